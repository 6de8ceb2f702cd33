package org.limitload.solver.conic;

/**
 * The terms that keep the Newton system solvable when variables are free or equations redundant. They are proximal: they
 * change the direction, never the program. A delta on H leaves {@code delta dx} in the dual equations, and the rounding of
 * the normal equations leaves about {@code epsilon dy / delta} in the primal ones, so the side that matters decides.
 */
final class Regularisation {
    /** The share of itself by which the normal equations' diagonal is raised: just above the rounding of a pivot. */
    private static final double SHIFT = 1e-14;

    /** The same for the dual side, where the shift holds back rigid bodies whose multipliers are large. */
    private static final double DUAL_SHIFT = 1e-15;

    /** The delta for the primal side, and the most for the dual side, relative to the program's own curvature. */
    private static final double FIRM = 1e-4;

    /** The least delta for the dual side. */
    private static final double SLIGHT = 1e-8;

    /** On the dual side, delta is this share of the relative complementarity, so its error stays under the gap. */
    private static final double SHARE_OF_GAP = 1e-2;

    /** Beyond this mean complementarity the iterates are running along a ray. */
    private static final double GROWTH = 1e3;

    /** How far delta may be raised when refinement cannot reach its goal. */
    private static final double MOST_BOOST = 100;

    /** How far the dual side's delta may be raised to save refining, and the number of solves that calls for it. */
    private static final double MOST_LIFT = 10;

    private static final int MANY_SOLVES = 3;

    private final ConeSolver.Side side;
    private final Residuals residuals;
    private double boost = 1;
    private double lift = 1;

    Regularisation(ConeSolver.Side side, Residuals residuals) {
        this.side = side;
        this.residuals = residuals;
    }

    /** Returns the delta that every block gets. */
    double delta() {
        if (firm()) {
            return curvature(residuals.reach) * (boost * FIRM);
        }
        // Along a certificate the gap stays wide while the point grows, and the growth measures the progress instead.
        double gap = Math.min(residuals.complementarity, GROWTH * residuals.weight) / residuals.objectiveSize;
        // The error in the objective is a sum over the blocks, so the few largest x do not decide it.
        double harmless = curvature(residuals.spread) * Math.min(FIRM, SHARE_OF_GAP * gap);
        return Math.max(boost * boost * SLIGHT * curvature(residuals.reach), lift * harmless);
    }

    /** Returns the share of itself by which the normal equations' diagonal is raised. */
    double shift() {
        return firm() ? SHIFT : DUAL_SHIFT;
    }

    /**
     * Returns what is added to the normal equations' diagonal besides the shift. A redundant equation that meets only stiff
     * directions has almost no diagonal of its own, and the last bit of its residual would drive its multiplier to infinity.
     */
    double diagonal() {
        return SHIFT / Math.max(1, curvature(residuals.reach));
    }

    /** Hears whether a direction met the primal equations well enough, and how many solves refining took. */
    void adjust(boolean accurate, int solves) {
        if (solves >= MANY_SOLVES) {
            lift = Math.min(MOST_LIFT, 3 * lift);
        } else if (solves == 0) {
            lift = Math.max(1, lift / 2);
        }
        if (!accurate) {
            boost = Math.min(MOST_BOOST, 3 * boost);
        } else if (!firm()) {
            boost = Math.max(1, boost / 3);
        }
    }

    /** Returns the size of H in a block that is neither stiff nor slack: a typical z over an x of the given size. */
    private double curvature(double size) {
        return residuals.objectiveSize / (residuals.weight * size * size);
    }

    private boolean firm() {
        return side == ConeSolver.Side.PRIMAL;
    }
}
