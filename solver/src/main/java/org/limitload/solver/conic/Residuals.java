package org.limitload.solver.conic;

/**
 * How far a point is from optimal. The residuals are {@code x: A'y - G'z}, {@code y: b + t f - A x}, {@code s: h - G x -
 * s} and {@code t: weight - f'y}, where the objective is {@code weight t}.
 */
final class Residuals {
    /** The share of its size by which x is taken to be off the optimum, so that a dual residual cannot hide by cancelling. */
    private static final double TRAVEL = 1e-2;

    /** Variables beyond this multiple of t have wandered where nothing holds them, and must not set the scale. */
    private static final double MOST_REACH = 1e3;

    final double[] x;
    final double[] y;
    final double[] s;
    double t;

    /** s'z. */
    double complementarity;

    /** h'z - b'y. */
    double dualObjective;

    /** The largest entry of the residuals y and s. */
    double primalError;

    /** The sum of the residual x in magnitude. */
    double dualError;

    /** The sum of A'y in magnitude. */
    double dualSize;

    /** How much the residuals may move the objective. */
    double effect;

    /** The part of the effect that is owed to the primal residuals. */
    double primalEffect;

    /** The largest of the terms that the two objectives sum. */
    double objectiveSize;

    /** The objective's weight. With one for each cone, the mean complementarity is the gap in t. */
    final double weight;

    /** The size of x that errors are measured against, at least 1. */
    double reach;

    /** The root mean square of x, from 1 to the reach. */
    double spread;

    private final ConeProgram program;
    private final Sweeps sweeps;
    private final Products products;

    Residuals(ConeProgram program, Sweeps sweeps, Products products, double weight) {
        this.weight = weight;
        this.program = program;
        this.sweeps = sweeps;
        this.products = products;
        x = new double[program.variables()];
        y = new double[program.equations];
        s = new double[program.limits.length];
    }

    void update(Vectors point) {
        Sweeps.Results blocks = sweeps.overBlocks(piece -> {
            int first = piece.firstVariable;
            int end = piece.endVariable;
            products.strain(piece, x, point.y);
            piece.results[0] = Vectors.total(x, first, end);
            products.flow(piece, x, 1, x, point.z);
            piece.results[1] = Vectors.total(x, first, end);
            piece.results[2] = Vectors.dot(x, point.x, first, end);
            piece.results[3] = Vectors.largest(point.x, first, end);
            piece.results[8] = Vectors.dot(point.x, point.x, first, end);
            first = piece.firstSlack;
            end = piece.endSlack;
            products.slack(piece, s, 1, program.limits, point.x);
            Vectors.add(s, -1, point.s, first, end);
            piece.results[4] = Vectors.largest(s, first, end);
            piece.results[5] = Vectors.dot(s, point.z, first, end);
            piece.results[6] = Vectors.dot(point.s, point.z, first, end);
            piece.results[7] = Vectors.dot(program.limits, point.z, first, end);
        });
        Sweeps.Results rows = sweeps.overRows(piece -> {
            products.imbalance(piece, y, 1, program.fixed, point.t, point.x);
            piece.results[0] = Vectors.largest(y, piece.from, piece.to);
            piece.results[1] = Vectors.dot(y, point.y, piece.from, piece.to);
            piece.results[2] = Vectors.dot(program.scaled, point.y, piece.from, piece.to);
            piece.results[3] = Vectors.dot(program.fixed, point.y, piece.from, piece.to);
        });
        t = weight - rows.sum(2);
        dualSize = blocks.sum(0);
        dualError = blocks.sum(1);

        reach = Math.max(1, Math.min(blocks.max(3), MOST_REACH * Math.max(1, Math.abs(point.t))));
        spread = Math.max(1, Math.min(reach, Math.sqrt(blocks.sum(8) / Math.max(1, x.length))));
        primalError = Math.max(blocks.max(4), rows.max(0));
        primalEffect = Math.abs(rows.sum(1) - blocks.sum(5));
        effect = primalEffect + Math.abs(blocks.sum(2) + t * point.t) + TRAVEL * reach * dualError;
        complementarity = blocks.sum(6);
        dualObjective = blocks.sum(7) - rows.sum(3);

        double terms = Math.max(Math.max(blocks.sum(7), Math.abs(rows.sum(3))), dualSize / 2);
        objectiveSize = Math.max(Math.max(complementarity, weight * Math.abs(point.t)), terms);
    }

    /** Returns the work of the residuals on a direction, which decides the step of the homogeneous embedding. */
    double work(Vectors direction) {
        double blocks = sweeps.overBlocks(
                        piece -> piece.results[0] = Vectors.dot(x, direction.x, piece.firstVariable, piece.endVariable)
                                - Vectors.dot(s, direction.z, piece.firstSlack, piece.endSlack))
                .sum(0);
        return t * direction.t + blocks + sweeps.dotOfRows(y, direction.y);
    }
}
