package org.limitload.solver.conic;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.limitload.solver.Workers;

/** What a run keeps for its program's blocks and equations, besides the factor. */
final class Workspace {
    final Cones cones;
    final Products products;
    final Residuals residuals;
    final BlockHessians hessians;
    final Vectors point;
    final Vectors direction;
    final Vectors perTheta;
    final Termination termination;
    final double[] pull;
    final double[] workX;
    final double[] workS;

    /** A workspace, and the normal equations of the same program. */
    record WithEquations(Workspace workspace, NormalEquations equations) {}

    private Workspace(ConeProgram program, ConeSolver settings, Sweeps sweeps, int emptyEquations) {
        cones = new Cones(program);
        products = new Products(program);
        residuals = new Residuals(program, sweeps, products, Math.max(1, cones.count()));
        hessians = new BlockHessians(program, cones, emptyEquations);
        point = new Vectors(program);
        direction = new Vectors(program);
        perTheta = new Vectors(program);
        termination = new Termination(program, settings, residuals);
        pull = new double[program.limits.length];
        workX = new double[program.variables()];
        workS = new double[program.limits.length];
    }

    /** Makes both at once: much of the equations' analysis takes one thread, and the first touch of memory is slow. */
    static WithEquations prepare(ConeProgram program, ConeSolver settings, Workers workers, Sweeps sweeps) {
        int[] empty = NormalEquations.emptyEquations(program);
        AtomicReference<NormalEquations> equations = new AtomicReference<>();
        AtomicReference<Workspace> workspace = new AtomicReference<>();
        workers.run(2, part -> {
            if (part == 0) {
                equations.set(new NormalEquations(program, empty, workers, sweeps));
            } else {
                workspace.set(new Workspace(program, settings, sweeps, empty.length));
            }
        });
        return new WithEquations(Objects.requireNonNull(workspace.get()), Objects.requireNonNull(equations.get()));
    }
}
