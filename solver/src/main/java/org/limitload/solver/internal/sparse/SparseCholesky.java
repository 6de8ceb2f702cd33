package org.limitload.solver.internal.sparse;

import org.limitload.solver.Workers;

/**
 * The Cholesky factor of a positive semidefinite matrix, which can be computed again and again for one pattern. Results
 * are the same to the last bit for any number of threads and either kernel. One call at a time may run on an object.
 */
public final class SparseCholesky {
    static final int MOST_RIGHT_SIDES = 4;

    private final int size;
    private final int values;
    private final Elimination elimination;
    private final Substitution substitution;
    private final double[][] ownHalves = new double[MOST_RIGHT_SIDES][];
    private boolean factored;

    /** Allocates the factor. */
    public SparseCholesky(SymbolicCholesky symbolic, Workers workers) {
        this(symbolic, workers, KernelChoice.forWork(symbolic.flops()));
    }

    SparseCholesky(SymbolicCholesky symbolic, Workers workers, DenseKernel.Source kernels) {
        size = symbolic.size();
        values = symbolic.assembly.targets.length;
        Schedule schedule = new Schedule(symbolic.tree, workers.threads());
        Factor factor = new Factor(symbolic.tree, workers);
        elimination = new Elimination(symbolic, schedule, factor, workers, kernels);
        substitution = new Substitution(symbolic, schedule, factor, workers);
    }

    /**
     * Factors the sum of the cliques. A dropped unknown is 0 in every solve, as if its row and column were deleted. An
     * entry off the diagonal that is not finite drops pivots too, but may leave NaN in the solutions.
     *
     * @param cliqueValues the cliques one after another, each as its lower triangle by rows
     * @param shift each diagonal entry is raised by this multiple of itself
     * @param pivotTolerance a pivot is dropped unless its diagonal entry is positive and it exceeds this multiple of it
     * @return how many pivots were dropped
     */
    public int factor(double[] cliqueValues, double shift, double pivotTolerance) {
        if (cliqueValues.length < values) {
            throw new IllegalArgumentException("the cliques have " + values + " values, not " + cliqueValues.length);
        }
        if (!(pivotTolerance >= 0)) {
            throw new IllegalArgumentException("the pivot tolerance must be at least 0, not " + pivotTolerance);
        }
        int dropped = elimination.run(cliqueValues, shift, pivotTolerance);
        factored = true;
        return dropped;
    }

    /** Tells whether the last factorisation dropped the row. */
    public boolean dropped(int row) {
        return elimination.dropped[row];
    }

    /** Replaces up to four distinct right sides by their solutions, in one pass each way over the factor. */
    public void solve(double[]... rightSides) {
        for (int k = 0; k < Math.min(rightSides.length, MOST_RIGHT_SIDES); k++) {
            if (ownHalves[k] == null) {
                ownHalves[k] = new double[size];
            }
        }
        forward(rightSides, ownHalves);
        backward(ownHalves, rightSides);
    }

    /**
     * Does the first half of a solve: sets each of the first halves to {@code inverse(L) v} for its right side v, in an
     * order of the factor's own. The product of two halves is that of one right side with the other's solution.
     */
    public void forward(double[][] rightSides, double[][] halves) {
        require(rightSides);
        substitution.forward(rightSides, halves);
    }

    /** Finishes what {@link #forward} began, for halves or for sums of their multiples, and uses them up. */
    public void backward(double[][] halves, double[][] solutions) {
        require(solutions);
        substitution.backward(halves, solutions);
    }

    private void require(double[][] sides) {
        if (!factored) {
            throw new IllegalStateException("nothing has been factored yet");
        }
        if (sides.length > MOST_RIGHT_SIDES) {
            throw new IllegalArgumentException("at most " + MOST_RIGHT_SIDES + " right sides go into one solve");
        }
        for (double[] side : sides) {
            if (side.length < size) {
                throw new IllegalArgumentException("a right side needs " + size + " entries, not " + side.length);
            }
        }
    }
}
