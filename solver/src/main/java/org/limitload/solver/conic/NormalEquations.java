package org.limitload.solver.conic;

import java.util.Arrays;
import org.limitload.solver.Workers;
import org.limitload.solver.internal.sparse.SparseCholesky;
import org.limitload.solver.internal.sparse.SymbolicCholesky;

/**
 * The system {@code M y - f t = r, f'y = w}, where M is the sum of the blocks' cliques. With {@code M = L L'} the border
 * f is eliminated between the two halves of a solve, so it takes one pass over L for each factorisation and none back.
 */
final class NormalEquations {
    private static final int MOST_SIDES = 2;

    /** A pivot under this share of its diagonal entry is below any shift, so it is rounding and is dropped. */
    private static final double LEAST_PIVOT = 1e-16;

    private final ConeProgram program;
    private final Sweeps sweeps;
    private final SparseCholesky cholesky;
    private final double[][] halves;

    /** {@code inverse(L) f}, and its square. */
    private final double[] border;

    private double squaredBorder;
    private boolean borderKnown;

    NormalEquations(ConeProgram program, int[] empty, Workers workers, Sweeps sweeps) {
        this.program = program;
        this.sweeps = sweeps;

        int[] start = Arrays.copyOf(program.rowStart, program.blocks + 1 + empty.length);
        int[] rows = Arrays.copyOf(program.rows, program.rows.length + empty.length);
        for (int i = 0; i < empty.length; i++) {
            rows[program.rows.length + i] = empty[i];
            start[program.blocks + 1 + i] = program.rows.length + i + 1;
        }
        cholesky = new SparseCholesky(
                SymbolicCholesky.analyse(program.equations, start, rows, program.positions, workers), workers);
        halves = new double[MOST_SIDES][program.equations];
        border = new double[program.equations];
    }

    /** Returns the equations that no block meets. One may still fix t or be impossible, so each gets a clique of its own. */
    static int[] emptyEquations(ConeProgram program) {
        boolean[] met = new boolean[program.equations];
        for (int row : program.rows) {
            met[row] = true;
        }
        int[] empty = new int[program.equations];
        int count = 0;
        for (int row = 0; row < met.length; row++) {
            if (!met[row]) {
                empty[count++] = row;
            }
        }
        return Arrays.copyOf(empty, count);
    }

    /** Factors M with its diagonal raised by a share of itself. */
    void factor(double[] cliques, double shift) {
        cholesky.factor(cliques, shift, LEAST_PIVOT);
        borderKnown = false;
    }

    /** Replaces one or two right sides r by their y, and their works w by their t. */
    void solve(double[][] sides, double[] works) {
        int count = sides.length;
        if (borderKnown) {
            cholesky.forward(sides, halves);
        } else {
            cholesky.forward(with(sides, count, program.scaled), with(halves, count, border));
            squaredBorder = sweeps.dotOfRows(border, border);
            borderKnown = true;
        }
        for (int k = 0; k < count; k++) {
            double[] half = halves[k];
            double t = (works[k] - sweeps.dotOfRows(border, half)) / squaredBorder;
            sweeps.overRows(piece -> Vectors.add(half, t, border, piece.from, piece.to));
            works[k] = t;
        }
        cholesky.backward(halves, sides);
    }

    private static double[][] with(double[][] vectors, int count, double[] last) {
        double[][] all = Arrays.copyOf(vectors, count + 1);
        all[count] = last;
        return all;
    }
}
