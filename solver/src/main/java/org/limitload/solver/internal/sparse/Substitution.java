package org.limitload.solver.internal.sparse;

import org.limitload.solver.Workers;

/**
 * The solves with L and its transpose. Each front works on a dense vector of its own rows, which it adds to its
 * parent's on the way up and fills from its parent's on the way down.
 */
final class Substitution {
    private final FrontTree tree;
    private final int[] parentRows;
    private final Schedule schedule;
    private final Factor factor;
    private final Workers workers;
    private final int[] offsets;

    /** By task and right side. */
    private final double[][][] spaces;

    Substitution(SymbolicCholesky symbolic, Schedule schedule, Factor factor, Workers workers) {
        tree = symbolic.tree;
        parentRows = symbolic.assembly.parentRows;
        this.schedule = schedule;
        this.factor = factor;
        this.workers = workers;
        Schedule.Layout layout = schedule.vectorLayout();
        offsets = layout.offsets();

        spaces = new double[schedule.tasks()][][];
        for (int task = 0; task < spaces.length; task++) {
            spaces[task] = new double[SparseCholesky.MOST_RIGHT_SIDES][layout.lengths()[task]];
        }
    }

    /** Sets each half to {@code inverse(L)} times its side, in the order of elimination. */
    void forward(double[][] sides, double[][] halves) {
        schedule.upwards(workers, task -> {
            int first = schedule.taskStart[task];
            int end = schedule.taskStart[task + 1];
            for (int k = 0; k < sides.length; k++) {
                gather(sides[k], halves[k], tree.pivotStart()[first], tree.pivotStart()[end]);
            }
            for (int front = first; front < end; front++) {
                forward(front, spaces[task], halves, sides.length);
            }
        });
    }

    /** Sets each side to {@code inverse(L')} times its half, which is used up. */
    void backward(double[][] halves, double[][] sides) {
        schedule.downwards(workers, task -> {
            int first = schedule.taskStart[task];
            int end = schedule.taskStart[task + 1];
            for (int front = end - 1; front >= first; front--) {
                backward(front, spaces[task], halves, sides.length);
            }
            for (int k = 0; k < sides.length; k++) {
                scatter(halves[k], sides[k], tree.pivotStart()[first], tree.pivotStart()[end]);
            }
        });
    }

    private void gather(double[] side, double[] to, int first, int end) {
        int[] rowOrder = tree.rowOrder();
        for (int i = first; i < end; i++) {
            to[i] = side[rowOrder[i]];
        }
    }

    private void scatter(double[] from, double[] side, int first, int end) {
        int[] rowOrder = tree.rowOrder();
        for (int i = first; i < end; i++) {
            // Adding zero turns the -0 of a dropped unknown into 0.
            side[rowOrder[i]] = from[i] + 0.0;
        }
    }

    private void forward(int front, double[][] vectors, double[][] halves, int count) {
        int pivots = tree.pivots(front);
        int base = offsets[front];
        if (schedule.opensItself(front)) {
            for (int k = 0; k < count; k++) {
                open(front, vectors[k], halves[k]);
                addForeignBorders(front, k, vectors[k]);
            }
        }
        Panels.forward(factor.chunkOfFront[front], factor.start[front], pivots, tree.rows(front), vectors, count, base);
        for (int k = 0; k < count; k++) {
            System.arraycopy(vectors[k], base, halves[k], tree.pivotStart()[front], pivots);
            if (schedule.opensParent[front]) {
                open(tree.parent()[front], vectors[k], halves[k]);
            }
            if (schedule.passesOn(front)) {
                addBorder(front, vectors[k], vectors[k]);
            }
        }
    }

    private void open(int front, double[] vector, double[] side) {
        int pivots = tree.pivots(front);
        int base = offsets[front];
        System.arraycopy(side, tree.pivotStart()[front], vector, base, pivots);
        Zeros.write(vector, base + pivots, Panels.vectorLength(tree.rows(front)) - pivots);
    }

    private void addForeignBorders(int front, int side, double[] vector) {
        IntArrays.Groups children = schedule.foreignChildren;
        for (int i = children.start()[front]; i < children.start()[front + 1]; i++) {
            int child = children.items()[i];
            addBorder(child, spaces[schedule.taskOfFront[child]][side], vector);
        }
    }

    private void addBorder(int child, double[] from, double[] to) {
        int first = tree.borderStart()[child];
        int border = tree.border(child);
        int source = offsets[child] + tree.pivots(child);
        int target = offsets[tree.parent()[child]];
        for (int i = 0; i < border; i++) {
            to[target + parentRows[first + i]] += from[source + i];
        }
    }

    private void backward(int front, double[][] vectors, double[][] halves, int count) {
        int pivots = tree.pivots(front);
        int rows = tree.rows(front);
        int base = offsets[front];
        int parent = tree.parent()[front];
        for (int k = 0; k < count; k++) {
            System.arraycopy(halves[k], tree.pivotStart()[front], vectors[k], base, pivots);
            if (parent >= 0) {
                takeBorder(front, spaces[schedule.taskOfFront[parent]][k], vectors[k]);
            }
            // What an earlier solve left beyond the rows is multiplied by zero, but might not be finite.
            vectors[k][base + rows] = 0;
            vectors[k][base + rows + 1] = 0;
            vectors[k][base + rows + 2] = 0;
        }
        Panels.backward(factor.chunkOfFront[front], factor.end[front], pivots, rows, vectors, count, base);
        for (int k = 0; k < count; k++) {
            System.arraycopy(vectors[k], base, halves[k], tree.pivotStart()[front], pivots);
        }
    }

    private void takeBorder(int child, double[] from, double[] to) {
        int first = tree.borderStart()[child];
        int border = tree.border(child);
        int source = offsets[tree.parent()[child]];
        int target = offsets[child] + tree.pivots(child);
        for (int i = 0; i < border; i++) {
            to[target + i] = from[source + parentRows[first + i]];
        }
    }
}
