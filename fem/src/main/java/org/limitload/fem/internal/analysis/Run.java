package org.limitload.fem.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limitload.fem.Bounds;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Method;
import org.limitload.fem.Progress;
import org.limitload.fem.Settings;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.element.Ending;
import org.limitload.meshes.Mesh;
import org.limitload.solver.Workers;
import org.limitload.solver.conic.ConeOutcome;
import org.limitload.solver.conic.ConeProgram;
import org.limitload.solver.conic.ConeSolver;

/** What every search of one analysis shares. */
public record Run(Settings settings, Workers workers, Progress progress) {
    /** Solves a cone program for one of the bounds, whose objective stands for a load factor. */
    ConeOutcome solve(ConeProgram program, Bounds bound, DoubleUnaryOperator loadFactor) {
        boolean lower = bound == Bounds.LOWER;
        ConeSolver solver = new ConeSolver(
                lower ? ConeSolver.Side.PRIMAL : ConeSolver.Side.DUAL,
                ConeSolver.DEFAULT_TOLERANCE,
                settings.maxIterations().orElse(ConeSolver.DEFAULT_ITERATIONS));
        return solver.solve(
                program,
                workers,
                state -> progress.iteration(new Progress.Iteration(
                        bound,
                        Method.CONIC,
                        state.number(),
                        loadFactor.applyAsDouble(lower ? state.primalValue() : state.dualValue()),
                        state.gap(),
                        lower ? state.primalResidual() : state.dualResidual(),
                        state.step())));
    }

    /** Runs the searches for the bounds that are wanted, both at once where that pays. */
    Attempts both(Mesh mesh, Supplier<Attempt<LowerBound>> lower, Supplier<Attempt<UpperBound>> upper) {
        AtomicReference<Attempt<LowerBound>> low = new AtomicReference<>(Attempt.notWanted());
        AtomicReference<Attempt<UpperBound>> high = new AtomicReference<>(Attempt.notWanted());
        List<Runnable> searches = new ArrayList<>();
        if (settings.bounds() != Bounds.UPPER) {
            searches.add(() -> low.set(lower.get()));
        }
        if (settings.bounds() != Bounds.LOWER) {
            searches.add(() -> high.set(upper.get()));
        }
        if (Memory.affordsBoth(mesh.triangles(), settings, Memory.heap())) {
            workers.run(searches.size(), i -> searches.get(i).run());
        } else {
            searches.forEach(Runnable::run);
        }
        return new Attempts(Objects.requireNonNull(low.get()), Objects.requireNonNull(high.get()));
    }

    /** The searches for the two bounds of one mesh. */
    record Attempts(Attempt<LowerBound> lower, Attempt<UpperBound> upper) {
        boolean any(Ending ending) {
            return lower.ending() == ending || upper.ending() == ending;
        }

        /** Returns how much each triangle holds back the lower bound, as a share of the gap; empty if not known. */
        double[] restraint() {
            LowerBound low = lower.bound();
            UpperBound high = upper.bound();
            if (low == null || high == null) {
                return new double[0];
            }
            double[] shares = Arrays.stream(lower.restraint())
                    .map(part -> part / (high.value() - low.value()))
                    .toArray();
            return Arrays.stream(shares).allMatch(share -> share >= 0 && Double.isFinite(share))
                    ? shares
                    : new double[0];
        }

        List<String> warnings() {
            return Stream.concat(lower.warnings().stream(), upper.warnings().stream())
                    .distinct()
                    .toList();
        }
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) * 1e-9;
    }

    /** Returns the sentence that tells why a solve of a bound did not converge. */
    static String whyStopped(String bound, ConeOutcome outcome) {
        String cause = outcome.status() == ConeOutcome.Status.ITERATION_LIMIT
                ? "reached its limit of "
                : "could make no more progress after ";
        return "The solver of the " + bound + " bound " + cause + outcome.iterations() + " iterations.";
    }
}
