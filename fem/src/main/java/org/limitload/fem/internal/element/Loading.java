package org.limitload.fem.internal.element;

import org.limitload.fem.Gravity;
import org.limitload.fem.internal.Problem;
import org.limitload.solver.conic.ConeProgram;

/** Writes the right sides of a program, in the formulation's units of stress and of the load factor. */
final class Loading {
    private final Problem problem;
    private final Formulation formulation;
    private final ConeProgram.Builder program;

    Loading(Formulation formulation, ConeProgram.Builder program) {
        this.formulation = formulation;
        this.problem = formulation.problem();
        this.program = program;
    }

    /** Adds a load, which has the dimension of a stress, to an equation. */
    void add(int row, double load, boolean scaled) {
        double value = load / formulation.stressUnit();
        program.addRightSide(row, scaled ? 0 : value, scaled ? value * formulation.loadFactorUnit() : 0);
    }

    /** Adds a triangle's weight, times a length, to the equation in x at {@code row} and to that in y after it. */
    void addWeight(int row, int triangle, double length) {
        Gravity gravity = problem.model().gravity();
        double weight = problem.unitWeight(triangle) * length;
        add(row, weight * gravity.horizontal(), gravity.scaled());
        add(row + 1, -weight, gravity.scaled());
    }
}
