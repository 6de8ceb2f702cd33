package org.limitload.fem.internal.check;

import org.limitload.fem.internal.Problem;

/** The loads on the boundary, as the checks see them. */
public final class Tractions {
    private Tractions() {}

    /** Returns x and y of the scaled or the fixed loads, at a share of the way along a side. */
    public static double[] ofLoads(Problem problem, int side, double share, boolean scaled) {
        return new Edge(problem.mesh(), side).load(problem.boundary(), share, scaled ? 0 : 1, scaled ? 1 : 0);
    }
}
