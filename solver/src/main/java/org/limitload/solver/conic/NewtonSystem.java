package org.limitload.solver.conic;

/**
 * Finds directions that remove a share of the residuals and satisfy {@code dz + inverse(W)^2 ds = pull}. The blocks are
 * eliminated, which leaves the normal equations {@code A inverse(H) A'} with f as a border.
 */
final class NewtonSystem {
    /** One direction to find: its share of the residuals, and its pull as {@code weight} times {@code pull}. */
    record Request(double share, double weight, double[] pull, Vectors direction) {}

    private final Sweeps sweeps;
    private final Cones cones;
    private final Products products;
    private final Residuals residuals;
    private final BlockHessians hessians;
    private final NormalEquations equations;
    private final Refinement refinement;
    private final double[] workX;
    private final double[] workS;

    NewtonSystem(ConeProgram program, Sweeps sweeps, Workspace workspace, NormalEquations equations) {
        this.sweeps = sweeps;
        this.equations = equations;
        cones = workspace.cones;
        products = workspace.products;
        residuals = workspace.residuals;
        hessians = workspace.hessians;
        refinement = new Refinement(program, sweeps, products, residuals, hessians, equations);
        workX = workspace.workX;
        workS = workspace.workS;
    }

    /** Scales the cones at a point and factors. */
    void factor(Vectors point, Regularisation regularisation) {
        hessians.regularise(regularisation);
        sweeps.overBlocks(piece -> {
            cones.scale(piece, point.s, point.z);
            hessians.update(piece);
        });
        equations.factor(hessians.cliques, regularisation.shift());
        refinement.forget();
    }

    /** Finds the directions with one pass over the factor. */
    void solve(Request... requests) {
        sweeps.overBlocks(piece -> {
            for (Request request : requests) {
                Vectors d = request.direction;
                cones.stiffen(piece, d.z, request.weight, request.pull, request.share, residuals.s);
                products.flow(piece, d.x, request.share, residuals.x, d.z);
                hessians.solve(piece, d.x);
            }
        });
        sweeps.overRows(piece -> {
            for (Request request : requests) {
                products.imbalance(piece, request.direction.y, request.share, residuals.y, 0, request.direction.x);
            }
        });
        double[][] sides = new double[requests.length][];
        double[] works = new double[requests.length];
        for (int i = 0; i < requests.length; i++) {
            sides[i] = requests[i].direction.y;
            works[i] = requests[i].share * residuals.t;
        }
        equations.solve(sides, works);
        for (int i = 0; i < requests.length; i++) {
            requests[i].direction.t = works[i];
        }
        sweeps.overBlocks(piece -> {
            for (Request request : requests) {
                Vectors d = request.direction;
                products.strain(piece, workX, d.y);
                hessians.solve(piece, workX);
                Vectors.add(d.x, 1, workX, piece.firstVariable, piece.endVariable);
                completeCones(piece, request);
            }
        });
    }

    /** Improves a direction until no equation of {@code A dx - f dt} is off by more than the goal, and says if it could. */
    boolean refineLargest(Request request, double goal) {
        return complete(request, refinement.ofLargest(request, goal));
    }

    /** The same until the error moves the objective by no more than the goal, at the multipliers y. */
    boolean refineWork(Request request, double[] y, double goal) {
        return complete(request, refinement.ofWork(request, y, goal));
    }

    /** Returns how many solves refining has cost since the factorisation. */
    int refinements() {
        return refinement.solves();
    }

    private boolean complete(Request request, Refinement.Outcome outcome) {
        if (outcome.changed()) {
            sweeps.overBlocks(piece -> completeCones(piece, request));
        }
        return outcome.accurate();
    }

    /**
     * Takes the rounding out of {@code A'dy - G'dz}, block by block. Near the end W magnifies the last bit of dx into an
     * error of dz that would spoil the dual equations.
     */
    void polish(Request request) {
        Vectors d = request.direction;
        sweeps.overBlocks(piece -> {
            products.strain(piece, workX, d.y);
            Vectors.add(workX, request.share, residuals.x, piece.firstVariable, piece.endVariable);
            Vectors.add(workX, -hessians.delta(), d.x, piece.firstVariable, piece.endVariable);
            products.flow(piece, workX, 1, workX, d.z);
            hessians.solve(piece, workX);
            products.slack(piece, workS, 0, d.s, workX);
            cones.stiffen(piece, d.z, 1, d.z, 1, workS);
        });
    }

    private void completeCones(Sweeps.Piece piece, Request request) {
        Vectors d = request.direction;
        products.slack(piece, d.s, request.share, residuals.s, d.x);
        cones.stiffen(piece, d.z, request.weight, request.pull, 1, d.s);
    }
}
