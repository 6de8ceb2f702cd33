package org.limitload.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MemoryEstimateTest {
    private static long estimate(long triangles, int threads) {
        return Analysis.memoryEstimate(
                triangles, Settings.builder().threads(threads).build());
    }

    /** An adaptive run passes through every smaller size, and the largest mesh that fits is found by bisection. */
    @Test
    void neverFallsAsTheMeshGrows() {
        for (int threads : new int[] {1, 2, 7}) {
            for (long triangles = 100; triangles < 1_000_000; triangles += triangles / 20) {
                assertTrue(estimate(triangles, threads) <= estimate(triangles + triangles / 20, threads));
            }
        }
    }

    @Test
    void countsBothBoundsOnlyWhereTheyRunAtOnce() {
        assertTrue(estimate(5000, 2) > estimate(5000, 1));
        assertEquals(estimate(500_000, 1), estimate(500_000, 2));
    }
}
