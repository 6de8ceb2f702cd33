package org.limitload.solver.conic;

import java.util.ArrayList;
import java.util.List;
import org.limitload.solver.conic.NewtonSystem.Request;

/**
 * Krylov methods that bring a direction's dx, dy and dt closer to the equations {@code A dx - f dt}, with the factor as
 * preconditioner. A rigid body that moves is a mode which the factor's rounding and shift resist far more than the
 * matrix does. There are few such modes, so a few steps mend what plain iterative refinement would not.
 */
final class Refinement {
    /** Residuals pay only while they are a few solves: what is left, the next iteration sees as a residual. */
    private static final int MOST_RESIDUALS = 5;

    /** Gradients serve every direction of an iteration, so there may be more of them. */
    private static final int MOST_GRADIENTS = 10;

    private final ConeProgram program;
    private final Sweeps sweeps;
    private final Products products;
    private final Residuals residuals;
    private final BlockHessians hessians;
    private final NormalEquations equations;
    private final double[] error;
    private final List<Correction> corrections = new ArrayList<>();

    /** How many of the corrections belong to the present factor. */
    private int known;

    /** Whether a direction was changed, and whether it now meets its goal. */
    record Outcome(boolean changed, boolean accurate) {}

    Refinement(
            ConeProgram program,
            Sweeps sweeps,
            Products products,
            Residuals residuals,
            BlockHessians hessians,
            NormalEquations equations) {
        this.program = program;
        this.sweeps = sweeps;
        this.products = products;
        this.residuals = residuals;
        this.hessians = hessians;
        this.equations = equations;
        error = new double[program.equations];
    }

    /** Hears of a new factor. */
    void forget() {
        known = 0;
    }

    /** Returns how many solves refining has cost with the present factor. */
    int solves() {
        return known;
    }

    /** Takes the largest error down to the goal, by generalised conjugate residuals. The error's length never grows. */
    Outcome ofLargest(Request request, double goal) {
        forget();
        double size = measure(request);
        while (size > goal && known < MOST_RESIDUALS && extend(false)) {
            size = apply(corrections.get(known - 1), request.direction());
        }
        return new Outcome(known > 0, size <= goal);
    }

    /**
     * Takes the error's work on y, by which it moves the objective, down to the goal. These are conjugate gradients,
     * which first use up those found for earlier directions.
     */
    Outcome ofWork(Request request, double[] y, double goal) {
        measure(request);
        if (workIsWithin(y, goal)) {
            return new Outcome(false, true);
        }
        for (Correction earlier : corrections.subList(0, known)) {
            apply(earlier, request.direction());
        }
        boolean accurate = known > 0 && workIsWithin(y, goal);
        while (!accurate && known < MOST_GRADIENTS && extend(true)) {
            apply(corrections.get(known - 1), request.direction());
            accurate = workIsWithin(y, goal);
        }
        return new Outcome(known > 0, accurate);
    }

    private boolean workIsWithin(double[] y, double goal) {
        return Math.abs(sweeps.dotOfRows(error, y)) <= goal;
    }

    /** Works out a direction's error, and returns its largest entry. */
    private double measure(Request request) {
        Vectors d = request.direction();
        return sweeps.overRows(piece -> {
                    products.imbalance(piece, error, request.share(), residuals.y, d.t, d.x);
                    piece.results[0] = Vectors.largest(error, piece.from, piece.to);
                })
                .max(0);
    }

    /** Adds the multiple of a correction that leaves the error orthogonal to its test, and returns the largest entry left. */
    private double apply(Correction correction, Vectors direction) {
        double length = correction.share(error);
        direction.t += length * correction.t;
        sweeps.overBlocks(
                piece -> Vectors.add(direction.x, length, correction.x, piece.firstVariable, piece.endVariable));
        return sweeps.overRows(piece -> {
                    Vectors.add(direction.y, length, correction.y, piece.from, piece.to);
                    Vectors.add(error, length, correction.image, piece.from, piece.to);
                    piece.results[0] = Vectors.largest(error, piece.from, piece.to);
                })
                .max(0);
    }

    /** Adds the factor's answer to the present error to the corrections, unless rounding has made it useless. */
    private boolean extend(boolean gradient) {
        if (known == corrections.size()) {
            corrections.add(new Correction());
        }
        Correction next = corrections.get(known);
        System.arraycopy(error, 0, next.y, 0, error.length);
        double[] work = {0};
        equations.solve(new double[][] {next.y}, work);
        next.t = work[0];
        sweeps.overBlocks(piece -> {
            products.strain(piece, next.x, next.y);
            hessians.solve(piece, next.x);
        });
        sweeps.overRows(piece -> products.imbalance(piece, next.image, 0, error, next.t, next.x));
        for (Correction earlier : corrections.subList(0, known)) {
            next.add(earlier.share(next.image), earlier);
        }
        next.test = gradient ? next.y : next.image;
        next.pivot = sweeps.dotOfRows(next.image, next.test);
        // The image of y is -M y, and M is positive.
        boolean useful = (gradient ? next.pivot < 0 : next.pivot > 0) && Double.isFinite(next.share(error));
        known += useful ? 1 : 0;
        return useful;
    }

    /** A change of a direction that keeps its dual equations, and its image {@code f t - A x}. */
    private final class Correction {
        final double[] x = new double[program.variables()];
        final double[] y = new double[program.equations];
        final double[] image = new double[program.equations];
        double t;

        /** What later images and errors are made orthogonal to, and its product with the image. */
        double[] test = image;

        double pivot;

        /** Returns the multiple of the image that makes a vector orthogonal to the test. */
        double share(double[] vector) {
            return -sweeps.dotOfRows(vector, test) / pivot;
        }

        void add(double factor, Correction other) {
            t += factor * other.t;
            sweeps.overBlocks(piece -> Vectors.add(x, factor, other.x, piece.firstVariable, piece.endVariable));
            sweeps.overRows(piece -> {
                Vectors.add(y, factor, other.y, piece.from, piece.to);
                Vectors.add(image, factor, other.image, piece.from, piece.to);
            });
        }
    }
}
