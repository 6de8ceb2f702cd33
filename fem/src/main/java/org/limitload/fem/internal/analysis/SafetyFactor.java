package org.limitload.fem.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limitload.fem.Check;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Model;
import org.limitload.fem.Status;
import org.limitload.fem.Step;
import org.limitload.fem.StressField;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.check.Work;
import org.limitload.fem.internal.element.Ending;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Mesh;

/**
 * Brackets the factor of safety F. With the strengths divided by F and every load scaled, a stress field with a load
 * factor of 1 or more makes F a lower bound, and a mechanism with 1 or less makes it an upper bound.
 */
final class SafetyFactor implements Bracketing {
    /** How closely each bound's own root is found when no gap is asked for. */
    private static final double TOLERANCE = 1e-5;

    /** The share of a wanted gap that each root may waste. */
    private static final double SHARE_OF_GAP = 0.04;

    private final Model model;
    private final Run run;
    private final double tolerance;

    /** Where the next mesh's searches start: what the last mesh found. */
    private double guess = 1;

    private double slope = -1;

    SafetyFactor(Model model, Run run) {
        this.model = model;
        this.run = run;
        tolerance = Math.max(TOLERANCE, SHARE_OF_GAP * run.settings().gap().orElse(0));
    }

    @Override
    public Verdict on(Mesh mesh) {
        long start = System.nanoTime();
        double first = guess;
        Problem problem = new Problem(model.atSafetyFactor(first), mesh);
        Optional<FreeMotion> free = FreeMotion.find(problem, run.settings().velocityDegree());
        Run.Attempts common = LoadFactor.attempt(problem, free, run);
        List<String> warnings = new ArrayList<>(problem.boundary().warnings());
        if (free.isPresent()) {
            warnings.add(free.get().warning() + " No strength can hold it, so there is no factor of safety.");
            Step step = new Step(mesh, null, null, Run.secondsSince(start));
            return new Verdict(step, Status.UNSTABLE, warnings, new double[0], true);
        }
        StrengthSearch<LowerBound> below = new StrengthSearch<>(true, tolerance, slope, LowerBound::value);
        StrengthSearch<UpperBound> above = new StrengthSearch<>(false, tolerance, slope, UpperBound::value);
        Run.Attempts attempts = run.both(
                mesh,
                () -> lower(
                        mesh, below.run(first, common.lower(), f -> at(f, mesh).map(p -> LowerSearch.run(p, run)))),
                () -> upper(above.run(first, common.upper(), f -> at(f, mesh).map(p -> UpperSearch.run(p, run)))));
        if (attempts.any(Ending.UNBOUNDED)) {
            Step step = new Step(mesh, null, null, Run.secondsSince(start));
            return new Verdict(step, Status.UNBOUNDED, warnings, new double[0], true);
        }
        warnings.addAll(attempts.warnings());
        LowerBound lower = attempts.lower().bound();
        UpperBound upper = attempts.upper().bound();
        double[] indicator = upper == null ? LoadFactor.areas(mesh) : upper.dissipation();
        if (lower != null && upper != null) {
            indicator = gaps(problem, common, lower, upper);
            lower = lower.withGaps(indicator);
            guess = Math.sqrt(lower.value() * upper.value());
            slope = above.slope();
        }
        if (upper != null) {
            Confinement.warning(problem, upper).ifPresent(warnings::add);
        }
        boolean solved = !attempts.any(Ending.STOPPED) && !attempts.any(Ending.EMPTY);
        Step step = new Step(mesh, lower, upper, Run.secondsSince(start));
        return new Verdict(
                step, solved ? Status.SOLVED : Status.NOT_CONVERGED, warnings, indicator, common.restraint(), false);
    }

    /** Returns nothing where the factor is so small that a criterion loses its meaning. */
    private Optional<Problem> at(double factor, Mesh mesh) {
        try {
            return Optional.of(new Problem(model.atSafetyFactor(factor), mesh));
        } catch (InputException outOfRange) {
            return Optional.empty();
        }
    }

    /** Scales the field down to the loads as given. Zero stress is admissible, so it stays inside the criterion. */
    private Attempt<LowerBound> lower(Mesh mesh, StrengthSearch.Found<LowerBound> found) {
        LowerBound bound = found.attempt().bound();
        if (bound == null) {
            return found.attempt();
        }
        double[] coefficients = bound.field().coefficients();
        Arrays.setAll(coefficients, i -> coefficients[i] / bound.value());
        Attempt<LowerBound> scaled = LowerSearch.rechecked(
                new Problem(model.atSafetyFactor(found.factor()), mesh),
                bound,
                StressField.ofCoefficients(mesh, bound.field().degree(), coefficients),
                1,
                found.factor());
        return scaled.bound() == null
                ? scaled
                : new Attempt<>(
                        found.attempt().ending(),
                        scaled.bound(),
                        found.attempt().warnings());
    }

    private static Attempt<UpperBound> upper(StrengthSearch.Found<UpperBound> found) {
        UpperBound bound = found.attempt().bound();
        if (bound == null) {
            return found.attempt();
        }
        return new Attempt<>(
                found.attempt().ending(),
                new UpperBound(
                        found.factor(),
                        bound.iterations(),
                        bound.seconds(),
                        bound.flowRuleError(),
                        bound.mechanism(),
                        bound.dissipation()),
                found.attempt().warnings());
    }

    /**
     * Shares the gap in F among the triangles as the gap in the load factor is shared at one common F. Without cohesion
     * the load factor there is 0 or endless; the mechanism's cost in the lower bound's stronger soil then stands in.
     */
    private double[] gaps(Problem problem, Run.Attempts common, LowerBound lower, UpperBound upper) {
        LowerBound low = common.lower().bound();
        UpperBound high = common.upper().bound();
        double[] shares = low != null && high != null && low.value() > 0 && !common.any(Ending.UNBOUNDED)
                ? Work.gaps(problem, low.field(), low.value(), high.mechanism(), high.dissipation())
                : Check.mechanism(model.atSafetyFactor(lower.value()), upper.mechanism())
                        .dissipation();
        double sum = Arrays.stream(shares).sum();
        double gap = upper.value() - lower.value();
        if (gap < 0) {
            throw new IllegalStateException("the lower bound " + lower.value() + " exceeds the upper " + upper.value());
        }
        return Arrays.stream(shares)
                .map(share -> gap * (sum > 0 ? share / sum : 1.0 / shares.length))
                .toArray();
    }
}
