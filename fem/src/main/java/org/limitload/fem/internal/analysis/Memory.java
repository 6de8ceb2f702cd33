package org.limitload.fem.internal.analysis;

import org.limitload.fem.Bounds;
import org.limitload.fem.Settings;

/** Estimates the heap that a solve needs, from the sizes of its two programs. */
public final class Memory {
    private static final double BASE = 24e6;

    /** The vectors, matrices and Hessians that the solver keeps for one block. */
    private static final double BYTES_A_BLOCK = 1100;

    /** On a graded mesh the upper bound also keeps its conjugate gradients, and the fields of the meshes before. */
    private static final double BYTES_A_DUAL_BLOCK = 1850;

    /** Nested dissection of a plane mesh fills this many entries, times w^2 n log2(n), with w unknowns on an edge. */
    private static final double FILL = 1.7;

    private static final double PAPERS = 2.5;
    private static final double BYTES_A_SIDE = 200;

    private Memory() {}

    /** Returns the most that any mesh of up to this many triangles needs. */
    public static long estimate(long triangles, Settings settings) {
        long together = Math.min(triangles, Run.mostTrianglesAtOnce(settings));
        double atOnce = lower(together, settings) + upper(together, settings);
        return (long) (BASE + Math.max(atOnce, Math.max(lower(triangles, settings), upper(triangles, settings))));
    }

    private static double lower(long triangles, Settings settings) {
        int p = settings.stressDegree();
        return settings.bounds() == Bounds.UPPER
                ? 0
                : program((double) triangles, (p + 1) * (p + 2) / 2.0 * BYTES_A_BLOCK, 2 * (p + 1))
                        * timesConic(settings);
    }

    private static double upper(long triangles, Settings settings) {
        int r = settings.velocityDegree();
        return settings.bounds() == Bounds.LOWER
                ? 0
                : program((double) triangles, (r + 3) * (r + 1) / 2.0 * BYTES_A_DUAL_BLOCK, 2 * (r + 1));
    }

    /** The papers' methods hold a second factor and the equations by rows too, and a polygon has a row for each side. */
    private static double timesConic(Settings settings) {
        return switch (settings.method()) {
            case CONIC -> 1;
            case FDIPA, HBAR, PENALTY, PROJECTION -> PAPERS;
            case TRUST_REGION -> PAPERS + settings.polygonSides() * BYTES_A_SIDE / BYTES_A_BLOCK;
        };
    }

    private static double program(double triangles, double bytesATriangle, int unknownsAnEdge) {
        double levels = Math.log(Math.max(2, triangles)) / Math.log(2);
        return triangles * (bytesATriangle + Double.BYTES * FILL * unknownsAnEdge * unknownsAnEdge * levels);
    }
}
