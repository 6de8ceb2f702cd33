package org.limitload.fem.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Bounds;
import org.limitload.fem.Certificates;
import org.limitload.fem.Check;
import org.limitload.fem.Find;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Mechanism;
import org.limitload.fem.Model;
import org.limitload.fem.Result;
import org.limitload.fem.Status;
import org.limitload.fem.Step;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.adapt.Adaptation;
import org.limitload.fem.internal.element.Ending;
import org.limitload.fem.internal.element.Formulation;
import org.limitload.fem.internal.warnings.Explanation;
import org.limitload.meshes.Mesh;

/** Answers what the settings ask of a model. What fails at once is said at once, with no search for a better mesh. */
public final class Question {
    private final Model model;
    private final Run run;
    private final Find find;
    private final Explanation explanation;
    private final List<String> warnings;

    public Question(Model model, Run run) {
        this.model = model;
        this.run = run;
        find = run.settings().find();
        explanation = new Explanation(model);
        warnings = new ArrayList<>(model.domain().warnings());
        if (run.settings().gap().isPresent() && !run.adapts()) {
            warnings.add("The mesh was not adapted, because a gap needs both bounds.");
        }
    }

    /** Returns the answer, starting from a mesh of the model. */
    public Result answer(Mesh given) {
        Adaptation adaptation = new Adaptation(model, run.settings());
        Mesh first = run.adapts() ? adaptation.first(given) : given;
        Problem problem = new Problem(find.modelAt(model, 1), first);
        ImmediateFailure failure = ImmediateFailure.find(problem).orElse(null);
        Skin skin = find == Find.SAFETY_FACTOR
                ? null
                : Skin.find(problem, run.settings())
                        .filter(face -> face.factor() < 1)
                        .orElse(null);
        if (skin != null) {
            warnings.add(skin.warning());
            if (!model.gravity().scaled()) {
                return collapsed(skin.mesh(), skin.mechanism(1));
            }
            if (find == Find.LOAD_FACTOR && problem.fixedStress() == 0) {
                return carriesNothing(skin);
            }
        }
        if (failure != null) {
            warnings.add(failure.warning());
            if (find == Find.SAFETY_FACTOR || !failure.scaled()) {
                Mesh graded = failure.node() < 0 ? first : adaptation.towards(first, failure.node(), failure.size());
                return collapsed(graded, mechanism(graded));
            }
        }

        Consumer<Result> afterStep = soFar -> run.progress().step(explained(soFar));
        if (find == Find.SAFETY_FACTOR) {
            return explained(new AdaptiveLoop(model, find, run)
                    .run(new SafetyFactor(model, run), first, result -> false, afterStep));
        }
        boolean onlyZero = skin != null || failure != null;
        Result result = new SafeInterval(model, first, run).run(soFar -> onlyZero, afterStep);
        if (onlyZero) {
            warnings.add("So no load factor but 0 can be safe, and any other bound shows only how coarse the mesh is.");
            boolean wide = result.gap().orElse(0) > run.settings().gap().orElse(Double.POSITIVE_INFINITY)
                    && result.lower() != null
                    && result.status() == Status.SOLVED;
            result = wide ? result.with(Status.GAP_NOT_REACHED, result.warnings()) : result;
        }
        return explained(result);
    }

    /** Returns the load factor 0 of a face that slides under any share of its weight. */
    private Result carriesNothing(Skin skin) {
        Problem problem = new Problem(model, skin.mesh());
        Formulation formulation = Formulation.of(problem, 1);
        Attempts attempts = run.both(
                skin.mesh(),
                new LowerSearch(problem, formulation, run)::unloaded,
                () -> new UpperSearch(problem, formulation, run)
                        .checked(skin.mechanism(1), Ending.CONVERGED, List.of()));
        LowerBound lower = attempts.lower().bound();
        UpperBound upper = attempts.upper().bound();
        lower = lower == null || upper == null ? lower : lower.withGaps(upper.dissipation());
        return explained(new Result(
                attempts.any(Ending.STOPPED) ? Status.NOT_CONVERGED : Status.SOLVED,
                find,
                lower,
                upper,
                List.of(new Step(skin.mesh(), lower, upper, Run.secondsSince(run.start()))),
                attempts.warnings(),
                lower == null ? OptionalDouble.empty() : OptionalDouble.of(0),
                Certificates.NONE,
                null));
    }

    /** Seeks the mechanism of a model that is known to fail at once. */
    private @Nullable Mechanism mechanism(Mesh mesh) {
        Run kinematic = run.auxiliary(Bounds.UPPER);
        if (find != Find.SAFETY_FACTOR) {
            return new LoadFactor(model, -1, kinematic).on(mesh).certificates().collapse();
        }
        Problem problem = new Problem(model.atSafetyFactor(1), mesh);
        UpperBound bound = Trial.of(problem, Trial.porePressure(problem, kinematic), kinematic)
                .mechanism()
                .bound();

        return bound == null ? null : bound.mechanism();
    }

    private Result collapsed(Mesh mesh, @Nullable Mechanism mechanism) {
        boolean proved = mechanism != null && Check.collapse(model, find, mechanism) == null;
        return explained(new Result(
                proved ? Status.UNSTABLE : Status.NOT_CONVERGED,
                find,
                null,
                null,
                List.of(new Step(mesh, null, null, Run.secondsSince(run.start()))),
                List.of(),
                OptionalDouble.empty(),
                proved ? new Certificates(null, null, null, mechanism) : Certificates.NONE,
                null));
    }

    private Result explained(Result result) {
        Set<String> all = new LinkedHashSet<>(warnings);
        all.addAll(result.warnings());
        return explanation.addTo(result.with(result.status(), List.copyOf(all)));
    }
}
