package org.limitload.solver.internal.sparse;

import java.util.concurrent.atomic.AtomicInteger;
import org.limitload.solver.Workers;

/** The numeric factorisation: each front gathers its children's borders and its cliques, and is factored and stored. */
final class Elimination {

    private final FrontTree tree;
    private final Assembly assembly;
    private final Schedule schedule;
    private final Factor factor;
    private final Workers workers;
    private final DenseKernel.Source kernels;
    private final int[] offsets;
    private final double[][] spaces;
    private final int[] mostPivots;

    /** By the caller's rows. */
    final boolean[] dropped;

    Elimination(
            SymbolicCholesky symbolic, Schedule schedule, Factor factor, Workers workers, DenseKernel.Source kernels) {
        tree = symbolic.tree;
        assembly = symbolic.assembly;
        this.schedule = schedule;
        this.factor = factor;
        this.workers = workers;
        this.kernels = kernels;
        Schedule.Layout layout = schedule.frontLayout();
        offsets = layout.offsets();
        spaces = layout.allocate(workers);
        mostPivots = new int[schedule.tasks()];
        for (int front = 0; front < tree.count(); front++) {
            int task = schedule.taskOfFront[front];
            mostPivots[task] = Math.max(mostPivots[task], tree.pivots(front));
        }
        dropped = new boolean[symbolic.size()];
    }

    /** Factors the matrix, and returns how many pivots were dropped. */
    int run(double[] values, double shift, double tolerance) {
        AtomicInteger count = new AtomicInteger();
        schedule.upwards(workers, task -> {
            // Made by the thread that uses it, so that it shares no cache line with another thread's.
            DenseFront work = new DenseFront(kernels.current(), spaces[task], mostPivots[task], workers);
            int found = 0;
            for (int front = schedule.taskStart[task]; front < schedule.taskStart[task + 1]; front++) {
                found += eliminate(front, spaces[task], work, values, shift, tolerance);
            }
            count.addAndGet(found);
        });
        return count.get();
    }

    private int eliminate(int front, double[] space, DenseFront work, double[] values, double shift, double tolerance) {
        if (schedule.opensItself(front)) {
            open(front, space);
        }
        addCliques(front, space, values);
        raiseDiagonal(front, space, values, shift, tolerance, work.floors);
        int pivots = tree.pivots(front);
        int rows = tree.rows(front);
        work.factor(offsets[front], pivots, rows);
        Panels.store(space, offsets[front], pivots, rows, factor.chunkOfFront[front], factor.start[front]);
        if (schedule.opensParent[front]) {
            open(tree.parent()[front], space);
        }
        if (schedule.passesOn(front)) {
            addBorder(front, space, space);
        }
        return noteDropped(front, space);
    }

    private void open(int front, double[] space) {
        Zeros.write(space, offsets[front], (int) Tiles.length(tree.rows(front)));
        IntArrays.Groups children = schedule.foreignChildren;
        for (int i = children.start()[front]; i < children.start()[front + 1]; i++) {
            int child = children.items()[i];
            addBorder(child, spaces[schedule.taskOfFront[child]], space);
        }
    }

    private void addCliques(int front, double[] space, double[] values) {
        IntArrays.Groups cliques = assembly.cliquesOfFront;
        int[] targets = assembly.targets;
        int base = offsets[front];
        int next = assembly.targetStart[front];
        for (int i = cliques.start()[front]; i < cliques.start()[front + 1]; i++) {
            int first = assembly.valueStart[cliques.items()[i]];
            int length = assembly.valueStart[cliques.items()[i] + 1] - first;
            for (int k = 0; k < length; k++) {
                space[base + targets[next + k]] += values[first + k];
            }
            next += length;
        }
    }

    private void raiseDiagonal(
            int front, double[] space, double[] values, double shift, double tolerance, double[] floors) {
        int first = tree.pivotStart()[front];
        for (int k = 0; k < tree.pivots(front); k++) {
            double diagonal = 0;
            for (int i = assembly.diagonalStart[first + k]; i < assembly.diagonalStart[first + k + 1]; i++) {
                diagonal += values[assembly.diagonalValues[i]];
            }
            space[offsets[front] + Tiles.row(k) + Tiles.SIDE * k] += shift * diagonal;
            floors[k] = diagonal > 0 ? tolerance * diagonal : Double.POSITIVE_INFINITY;
        }
    }

    private int noteDropped(int front, double[] space) {
        int count = 0;
        for (int k = 0; k < tree.pivots(front); k++) {
            boolean zero = space[offsets[front] + Tiles.row(k) + Tiles.SIDE * k] == 0;
            dropped[tree.rowOrder()[tree.pivotStart()[front] + k]] = zero;
            count += zero ? 1 : 0;
        }
        return count;
    }

    /** Adds a front's Schur complement to its parent: the first few rows singly, and then four at a time. */
    private void addBorder(int child, double[] from, double[] to) {
        int[] rows = assembly.parentRows;
        int first = tree.borderStart()[child];
        int border = tree.border(child);
        int pivots = tree.pivots(child);
        int source = offsets[child] + Tiles.SIDE * pivots;
        int target = offsets[tree.parent()[child]];
        for (int i = 0; i < border % 4; i++) {
            for (int j = 0; j <= i; j++) {
                to[target + Tiles.row(rows[first + i]) + Tiles.SIDE * rows[first + j]] +=
                        from[source + Tiles.row(pivots + i) + Tiles.SIDE * j];
            }
        }
        for (int i = border % 4; i < border; i += 4) {
            addFourRows(from, source, pivots + i, to, target, first, i);
        }
    }

    /** Adds the border's rows from {@code i} on, which are the child's from {@code row} on. */
    private void addFourRows(double[] from, int source, int row, double[] to, int target, int first, int i) {
        int[] rows = assembly.parentRows;
        int source0 = source + Tiles.row(row);
        int source1 = source + Tiles.row(row + 1);
        int source2 = source + Tiles.row(row + 2);
        int source3 = source + Tiles.row(row + 3);
        int target0 = target + Tiles.row(rows[first + i]);
        int target1 = target + Tiles.row(rows[first + i + 1]);
        int target2 = target + Tiles.row(rows[first + i + 2]);
        int target3 = target + Tiles.row(rows[first + i + 3]);
        for (int j = 0; j <= i; j++) {
            int column = Tiles.SIDE * rows[first + j];
            to[target0 + column] += from[source0 + Tiles.SIDE * j];
            to[target1 + column] += from[source1 + Tiles.SIDE * j];
            to[target2 + column] += from[source2 + Tiles.SIDE * j];
            to[target3 + column] += from[source3 + Tiles.SIDE * j];
        }
        to[target1 + Tiles.SIDE * rows[first + i + 1]] += from[source1 + Tiles.SIDE * (i + 1)];
        to[target2 + Tiles.SIDE * rows[first + i + 1]] += from[source2 + Tiles.SIDE * (i + 1)];
        to[target3 + Tiles.SIDE * rows[first + i + 1]] += from[source3 + Tiles.SIDE * (i + 1)];
        to[target2 + Tiles.SIDE * rows[first + i + 2]] += from[source2 + Tiles.SIDE * (i + 2)];
        to[target3 + Tiles.SIDE * rows[first + i + 2]] += from[source3 + Tiles.SIDE * (i + 2)];
        to[target3 + Tiles.SIDE * rows[first + i + 3]] += from[source3 + Tiles.SIDE * (i + 3)];
    }
}
