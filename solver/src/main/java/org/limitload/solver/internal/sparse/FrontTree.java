package org.limitload.solver.internal.sparse;

/**
 * The fronts of a factorisation in postorder. A front is a dense matrix on its pivots, which it eliminates, followed by
 * its border: the later rows that they meet, which it passes on to its parent.
 *
 * @param parent each front's parent, or -1
 * @param pivotStart front s eliminates {@code rowOrder[pivotStart[s] .. pivotStart[s + 1])}
 * @param borderStart the running sum of the borders' sizes
 * @param rowOrder the caller's rows in the order of their elimination
 */
record FrontTree(int[] parent, int[] pivotStart, int[] borderStart, int[] rowOrder) {

    int count() {
        return parent.length;
    }

    int pivots(int front) {
        return pivotStart[front + 1] - pivotStart[front];
    }

    int border(int front) {
        return borderStart[front + 1] - borderStart[front];
    }

    int rows(int front) {
        return pivots(front) + border(front);
    }

    boolean isLeaf(int front) {
        return front == 0 || parent[front - 1] != front;
    }

    /** Returns the sum of the squares of the columns' lengths, the usual count of a Cholesky's operations. */
    static double flops(int pivots, int border) {
        return sumOfSquares(pivots + border) - sumOfSquares(border);
    }

    private static double sumOfSquares(double n) {
        return n * (n + 1) * (2 * n + 1) / 6;
    }
}
