package org.limitload.solver.internal.sparse;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.limitload.solver.Workers;

/**
 * Cuts a tree of fronts into tasks for threads. A task is a range of fronts: whole subtrees, or one front above them.
 * Children are added to their parent in the same order however the tree is cut, so the cut does not change a result.
 */
final class Schedule {
    /** Enough subtrees that the threads finish them at about the same time. */
    private static final int TASKS_PER_THREAD = 8;

    /** With fewer stored entries than this, a task takes less time than waking a thread. */
    private static final long LEAST_TASK_ENTRIES = 50_000;

    private final FrontTree tree;

    /** Task t is the fronts {@code [taskStart[t], taskStart[t + 1])}. */
    final int[] taskStart;

    final int[] taskOfFront;

    /** For each front, its children in other tasks. Such a front is the first of its task. */
    final IntArrays.Groups foreignChildren;

    /** Whether a front is the first to pass its border to a parent in the same task, which has to be cleared then. */
    final boolean[] opensParent;

    /** The tasks in groups, each of which needs only the groups before it. */
    private final int[][] waves;

    Schedule(FrontTree tree, int threads) {
        this.tree = tree;
        int count = tree.count();
        long[] entries = new long[count + 1];
        int[] descendants = new int[count];
        for (int front = 0; front < count; front++) {
            entries[front + 1] = entries[front] + Panels.length(tree.pivots(front), tree.rows(front));
            if (tree.parent()[front] >= 0) {
                descendants[tree.parent()[front]] += descendants[front] + 1;
            }
        }
        long share = threads == 1 ? entries[count] : entries[count] / ((long) TASKS_PER_THREAD * threads);
        taskStart = cut(entries, descendants, Math.max(LEAST_TASK_ENTRIES, share));
        taskOfFront = new int[count];
        for (int task = 0; task < tasks(); task++) {
            Arrays.fill(taskOfFront, taskStart[task], taskStart[task + 1], task);
        }
        opensParent = new boolean[count];
        int[] foreignParent = new int[count];
        for (int front = 0; front < count; front++) {
            int parent = tree.parent()[front];
            foreignParent[front] = passesOn(front) ? -1 : parent;
            opensParent[front] = passesOn(front) && front - descendants[front] == parent - descendants[parent];
        }
        foreignChildren = IntArrays.group(foreignParent, count);
        waves = waves();
    }

    private int[] cut(long[] entries, int[] descendants, long limit) {
        int count = tree.count();
        boolean[] starts = new boolean[count + 1];
        starts[0] = true;
        starts[count] = true;
        int end = count;
        for (int front = count - 1; front >= 0; ) {
            int first = front - descendants[front];
            if (entries[front + 1] - entries[first] > limit) {
                starts[front + 1] = true;
                starts[front] = true;
                end = front--;
            } else {
                if (entries[end] - entries[first] > limit) {
                    end = front + 1;
                    starts[end] = true;
                }
                front = first - 1;
            }
        }
        int[] found = new int[count + 1];
        int length = 0;
        for (int front = 0; front <= count; front++) {
            if (starts[front]) {
                found[length++] = front;
            }
        }
        return Arrays.copyOf(found, length);
    }

    private int[][] waves() {
        int[] height = new int[tasks()];
        int count = 0;
        for (int task = 0; task < tasks(); task++) {
            int first = taskStart[task];
            for (int i = foreignChildren.start()[first]; i < foreignChildren.start()[first + 1]; i++) {
                height[task] = Math.max(
                        height[task], height[taskOfFront[foreignChildren.items()[i]]] + 1);
            }
            count = Math.max(count, height[task] + 1);
        }
        IntArrays.Groups groups = IntArrays.group(height, count);
        int[][] found = new int[count][];
        for (int wave = 0; wave < count; wave++) {
            found[wave] = Arrays.copyOfRange(groups.items(), groups.start()[wave], groups.start()[wave + 1]);
        }
        return found;
    }

    int tasks() {
        return taskStart.length - 1;
    }

    /** Tells whether a front has a parent in its own task. */
    boolean passesOn(int front) {
        int parent = tree.parent()[front];
        return parent >= 0 && taskOfFront[parent] == taskOfFront[front];
    }

    /** Tells whether a front has no child in its own task, so that none has opened it. */
    boolean opensItself(int front) {
        return tree.isLeaf(front) || !passesOn(front - 1);
    }

    /** Runs every task after those of its fronts' children. */
    void upwards(Workers workers, IntConsumer task) {
        for (int[] wave : waves) {
            workers.run(wave.length, i -> task.accept(wave[i]));
        }
    }

    /** Runs every task before those of its fronts' children. */
    void downwards(Workers workers, IntConsumer task) {
        for (int w = waves.length - 1; w >= 0; w--) {
            int[] wave = waves[w];
            workers.run(wave.length, i -> task.accept(wave[i]));
        }
    }

    /** Where each front lies in the workspace of its task, and how long those workspaces are. */
    record Layout(int[] offsets, int[] lengths) {
        long total() {
            long total = 0;
            for (int length : lengths) {
                total += length;
            }
            return total;
        }

        double[][] allocate(Workers workers) {
            double[][] spaces = new double[lengths.length][];
            workers.run(lengths.length, task -> spaces[task] = new double[lengths[task]]);
            return spaces;
        }
    }

    Layout frontLayout() {
        return layout(rows -> (int) Tiles.length(rows));
    }

    Layout vectorLayout() {
        return layout(Panels::vectorLength);
    }

    /**
     * A front lives from the end of its first child until it has been added to its parent. Fronts of even and of odd
     * depth go on two stacks, so that a child can be freed under its parent and nothing is ever moved.
     */
    private Layout layout(IntUnaryOperator lengthOfRows) {
        int[] stack = new int[tree.count()];
        for (int front = tree.count() - 1; front >= 0; front--) {
            stack[front] = passesOn(front) ? 1 - stack[tree.parent()[front]] : 0;
        }
        int[] offsets = new int[tree.count()];
        int[] lengths = new int[tasks()];
        for (int task = 0; task < tasks(); task++) {
            Stacks stacks = new Stacks();
            for (int front = taskStart[task]; front < taskStart[task + 1]; front++) {
                int parent = tree.parent()[front];
                if (opensItself(front)) {
                    offsets[front] = stacks.push(stack[front], lengthOfRows.applyAsInt(tree.rows(front)));
                }
                if (opensParent[front]) {
                    offsets[parent] = stacks.push(stack[parent], lengthOfRows.applyAsInt(tree.rows(parent)));
                }
                if (parent < 0 || passesOn(front)) {
                    stacks.tops[stack[front]] = offsets[front];
                }
            }
            for (int front = taskStart[task]; front < taskStart[task + 1]; front++) {
                offsets[front] += stack[front] * stacks.peaks[0];
            }
            lengths[task] = Math.addExact(stacks.peaks[0], stacks.peaks[1]);
        }
        return new Layout(offsets, lengths);
    }

    private static final class Stacks {
        private final int[] tops = new int[2];
        private final int[] peaks = new int[2];

        int push(int stack, int length) {
            int offset = tops[stack];
            tops[stack] = Math.addExact(offset, length);
            peaks[stack] = Math.max(peaks[stack], tops[stack]);
            return offset;
        }
    }
}
