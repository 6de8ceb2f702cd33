package org.limitload.fem.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Find;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Model;
import org.limitload.fem.Result;
import org.limitload.fem.Status;
import org.limitload.fem.Step;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.adapt.Adaptation;
import org.limitload.fem.internal.adapt.Optima;
import org.limitload.fem.internal.adapt.Stagnation;
import org.limitload.meshes.Mesh;

/** Brackets one quantity on a first mesh and, if a gap is wanted, on adapted meshes until that is reached. */
final class AdaptiveLoop {
    private final Model model;
    private final Find find;
    private final Run run;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable LowerBound lower;
    private @Nullable UpperBound upper;

    AdaptiveLoop(Model model, Find find, Run run) {
        this.model = model;
        this.find = find;
        this.run = run;
    }

    /**
     * Runs the steps.
     *
     * @param enough whether a result needs no better mesh, whatever its gap
     * @param afterStep hears of the result after each mesh, marked as interrupted
     */
    Result run(Bracketing bracketing, Mesh first, Predicate<Result> enough, Consumer<Result> afterStep) {
        Adaptation adaptation = new Adaptation(model, run.settings());
        Stagnation stagnation = new Stagnation();
        for (Mesh mesh = first; ; ) {
            run.progress().meshed(mesh);
            Verdict verdict = bracketing.on(mesh);
            keep(verdict);
            Result soFar = result(Status.INTERRUPTED, verdict, "");
            afterStep.accept(soFar);

            Optima optima = verdict.optima();
            boolean reached = soFar.gap().orElse(Double.POSITIVE_INFINITY)
                    <= run.settings().gap().orElse(0);
            boolean stopped = verdict.status() == Status.NOT_CONVERGED;
            if (run.adapts() && reached) {
                return result(Status.SOLVED, verdict, "");
            }
            if (run.outOfTime() && (stopped || (run.adapts() && optima != null))) {
                return result(Status.GAP_NOT_REACHED, verdict, "The run ended at its time_limit. Raise that to go on.");
            }
            boolean limited = stopped && run.settings().maxIterations().isPresent();
            if (!run.adapts() || optima == null || limited || enough.test(soFar)) {
                return result(verdict.status(), verdict, "");
            }
            if (Thread.currentThread().isInterrupted()) {
                return soFar;
            }
            double gap = verdict.step().gap().orElse(optima.gap());
            if (stagnation.isStalled(mesh.triangles(), soFar.gap().orElse(gap), soFar.atLeast(), soFar.atMost())) {
                return result(Status.GAP_NOT_REACHED, verdict, Stagnation.WARNING);
            }
            Optional<Mesh> next = adaptation.next(verdict.step(), optima);
            if (next.isEmpty()) {
                return result(Status.GAP_NOT_REACHED, verdict, adaptation.whyEnded());
            }
            mesh = next.get();
        }
    }

    /** Keeps the best bounds. Where arcs are refined each mesh is another polygon, so both must come from one mesh. */
    private void keep(Verdict verdict) {
        Step step = verdict.step();
        steps.add(step);
        boolean certified = verdict.status() == Status.UNBOUNDED || verdict.status() == Status.UNSTABLE;
        if (certified || model.domain().curved()) {
            double best = new Step(step.mesh(), lower, upper, 0).gap().orElse(Double.POSITIVE_INFINITY);
            boolean closer = step.gap().isPresent() && step.gap().getAsDouble() <= best;
            boolean decisive = step.upper() != null
                    && find == Find.LOAD_FACTOR
                    && step.upper().value() < 0;
            boolean something = step.lower() != null || step.upper() != null;
            if (certified || closer || decisive || (something && (lower == null || upper == null))) {
                lower = step.lower();
                upper = step.upper();
            }
            return;
        }
        int sense = find.stressesBoundFromBelow() ? 1 : -1;
        if (step.lower() != null && (lower == null || sense * step.lower().value() >= sense * lower.value())) {
            lower = step.lower();
        }
        if (step.upper() != null && (upper == null || sense * step.upper().value() <= sense * upper.value())) {
            upper = step.upper();
        }
    }

    private Result result(Status status, Verdict last, String whyEnded) {
        Set<String> warnings = new LinkedHashSet<>(last.warnings());
        if (!whyEnded.isEmpty()) {
            warnings.add(whyEnded);
        }
        return new Result(
                status,
                find,
                lower,
                upper,
                steps,
                List.copyOf(warnings),
                OptionalDouble.empty(),
                last.certificates(),
                null);
    }
}
