package org.limitload.solver.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The program: maximise the scalar {@code t} subject to {@code A x = b + t f} and, for each block {@code k} of the
 * variables, {@code h_k - G_k x_k in K_k}. Equations may be redundant. To maximise {@code c'x} instead, add the
 * equation {@code c'x = t}.
 *
 * <p>A block meets few equations, and holds its columns of A as one dense matrix on those rows.
 */
public final class ConeProgram {
    final int blocks;
    final int equations;
    final ConeShape[] shapes;

    // Block k owns the range [start[k], start[k + 1]) of x, of h, of rows and of entries (by rows) in turn.
    final int[] variableStart;
    final int[] slackStart;
    final int[] rowStart;
    final int[] entryStart;
    final int[] rows;
    final double[] entries;
    final double[] limits;
    final double[] fixed;
    final double[] scaled;
    final double @Nullable [] positions;

    private ConeProgram(Builder built) {
        blocks = built.shapes.size();
        equations = built.equations;
        shapes = built.shapes.toArray(new ConeShape[0]);
        rowStart = Arrays.copyOf(built.rowStart, blocks + 1);
        variableStart = new int[blocks + 1];
        slackStart = new int[blocks + 1];
        entryStart = new int[blocks + 1];
        for (int k = 0; k < blocks; k++) {
            variableStart[k + 1] = variableStart[k] + shapes[k].variables;
            slackStart[k + 1] = slackStart[k] + shapes[k].slacks;
            entryStart[k + 1] = entryStart[k] + shapes[k].variables * (rowStart[k + 1] - rowStart[k]);
        }
        rows = built.rows.join();
        entries = built.entries.join();
        limits = built.limits.join();
        fixed = built.fixed.clone();
        scaled = built.scaled.clone();
        positions = built.positions == null ? null : built.positions.clone();
    }

    /** Starts a program with the given number of equations, all with a zero right side. */
    public static Builder builder(int equations) {
        return new Builder(equations);
    }

    public int equations() {
        return equations;
    }

    public int blocks() {
        return blocks;
    }

    /** Returns the length of x, which leaves out {@code t}. */
    public int variables() {
        return variableStart[blocks];
    }

    public ConeShape shape(int block) {
        return shapes[block];
    }

    /** Returns where the block's variables begin in x. */
    public int firstVariable(int block) {
        return variableStart[block];
    }

    /** Returns an entry of the block's {@code h}. */
    public double limit(int block, int slack) {
        return limits[slackStart[block] + slack];
    }

    /** Returns how many equations the block meets. */
    public int rowCount(int block) {
        return rowStart[block + 1] - rowStart[block];
    }

    /** Returns the number of the block's {@code i}-th equation. */
    public int row(int block, int i) {
        return rows[rowStart[block] + i];
    }

    /** Returns the coefficient of one of the block's variables in its {@code i}-th equation. */
    public double entry(int block, int i, int variable) {
        return entries[entryStart[block] + i * shapes[block].variables + variable];
    }

    /** Returns an entry of {@code b}. */
    public double fixed(int equation) {
        return fixed[equation];
    }

    /** Returns an entry of {@code f}. */
    public double scaled(int equation) {
        return scaled[equation];
    }

    /** Returns a copy of the ordering hint of {@link Builder#position}, two numbers an equation, if one was given. */
    public double @Nullable [] positions() {
        return positions == null ? null : positions.clone();
    }

    /** Collects the blocks and the right sides of a program. */
    public static final class Builder {
        private final int equations;
        private final double[] fixed;
        private final double[] scaled;
        private final List<ConeShape> shapes = new ArrayList<>();
        private int[] rowStart = new int[16];
        private final Pages<int[]> rows = new Pages<>(int[]::new);
        private final Pages<double[]> entries = new Pages<>(double[]::new);
        private final Pages<double[]> limits = new Pages<>(double[]::new);
        private double @Nullable [] positions;

        private Builder(int equations) {
            this.equations = equations;
            fixed = new double[equations];
            scaled = new double[equations];
        }

        /** Adds to an equation's entries of {@code b} and {@code f}. */
        public Builder addRightSide(int equation, double fixedPart, double scaledPart) {
            fixed[equation] += fixedPart;
            scaled[equation] += scaledPart;
            return this;
        }

        /** Places an equation in a plane where coupled equations lie close: a hint that speeds up the ordering. */
        public Builder position(int equation, double x, double y) {
            if (positions == null) {
                positions = new double[2 * equations];
            }
            positions[2 * equation] = x;
            positions[2 * equation + 1] = y;
            return this;
        }

        /**
         * Appends a block. The arrays are copied and may be longer than needed.
         *
         * @param blockLimits its {@code h}
         * @param rowCount how many equations it meets
         * @param blockRows those equations, each once
         * @param blockEntries its columns of A on those equations, by rows
         */
        public Builder addBlock(
                ConeShape shape, double[] blockLimits, int rowCount, int[] blockRows, double[] blockEntries) {
            if (rowCount < 0
                    || blockRows.length < rowCount
                    || blockEntries.length < rowCount * shape.variables
                    || blockLimits.length < shape.slacks) {
                throw new IllegalArgumentException(
                        "the arrays are too short for a block of this shape on " + rowCount + " equations");
            }
            for (int i = 0; i < rowCount; i++) {
                boolean repeated = false;
                for (int j = 0; j < i; j++) {
                    repeated |= blockRows[j] == blockRows[i];
                }
                if (repeated || blockRows[i] < 0 || blockRows[i] >= equations) {
                    throw new IllegalArgumentException("equation " + blockRows[i] + " is repeated or out of range");
                }
            }
            int block = shapes.size();
            if (block + 2 > rowStart.length) {
                rowStart = Arrays.copyOf(rowStart, 2 * rowStart.length);
            }
            rowStart[block + 1] = rowStart[block] + rowCount;
            rows.append(blockRows, rowCount);
            entries.append(blockEntries, rowCount * shape.variables);
            limits.append(blockLimits, shape.slacks);
            shapes.add(shape);
            return this;
        }

        public ConeProgram build() {
            return new ConeProgram(this);
        }
    }
}
