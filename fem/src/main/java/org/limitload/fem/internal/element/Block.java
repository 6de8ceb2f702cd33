package org.limitload.fem.internal.element;

import java.util.Arrays;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.solver.conic.ConeProgram;
import org.limitload.solver.conic.ConeShape;

/** One block of a program while it is being written: its columns on a few equations, and its cones' limits. */
final class Block {
    private static final int MOST_ROWS = 16;
    private static final int MOST_VARIABLES = 4;

    private final ConeProgram.Builder program;
    private final Formulation formulation;
    private final int[] rows = new int[MOST_ROWS];
    private final double[] entries = new double[MOST_ROWS * MOST_VARIABLES];
    private double[] limits = new double[0];
    private double[] scratch = new double[0];
    private ConeShape shape = ConeShape.free(1);
    private int rowCount;

    Block(ConeProgram.Builder program, Formulation formulation) {
        this.program = program;
        this.formulation = formulation;
    }

    void begin(ConeShape newShape) {
        shape = newShape;
        rowCount = 0;
        if (limits.length < shape.slacks()) {
            limits = new double[shape.slacks()];
            scratch = new double[shape.slacks()];
        }
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
    }

    /** Lowers the limits from {@code first} on to those of a criterion at a place. */
    void limit(int first, YieldSurface surface, double x, double y) {
        surface.limits(x, y, scratch);
        for (int i = 0; i < surface.shape().slacks(); i++) {
            double limit = Math.min(scratch[i] / formulation.stressUnit(), Formulation.GREATEST_STRENGTH);
            limits[first + i] = Math.min(limits[first + i], limit);
        }
    }

    /** Adds to an equation's coefficients of the first three variables, or of as many as there are. */
    void add(int row, double first, double second, double third) {
        int n = shape.variables();
        int place = 0;
        while (place < rowCount && rows[place] != row) {
            place++;
        }
        if (place == rowCount) {
            rows[rowCount++] = row;
            Arrays.fill(entries, place * n, place * n + n, 0);
        }
        entries[place * n] += first;
        if (n >= 3) {
            entries[place * n + 1] += second;
            entries[place * n + 2] += third;
        }
    }

    /** Makes the block's first two variables, its normal stresses, effective ones under a trial pore pressure. */
    void addPorePressure(double pressure) {
        int n = shape.variables();
        for (int place = 0; pressure != 0 && place < rowCount; place++) {
            double amount = pressure / formulation.stressUnit() * (entries[place * n] + entries[place * n + 1]);
            program.addRightSide(rows[place], -amount, amount * formulation.loadFactorUnit());
        }
    }

    void end() {
        program.addBlock(shape, limits, rowCount, rows, entries);
    }
}
