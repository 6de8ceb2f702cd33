package org.limitload.fem.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitload.fem.Bounds;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Method;
import org.limitload.fem.Model;
import org.limitload.fem.Progress;
import org.limitload.fem.Settings;
import org.limitload.fem.Status;
import org.limitload.fem.Step;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.check.Work;
import org.limitload.fem.internal.element.Ending;
import org.limitload.meshes.Mesh;

/** Brackets the load factor. */
final class LoadFactor implements Bracketing {

    private final Model model;
    private final Run run;

    LoadFactor(Model model, Run run) {
        this.model = model;
        this.run = run;
    }

    @Override
    public Verdict on(Mesh mesh) {
        long start = System.nanoTime();
        Problem problem = new Problem(model, mesh);
        Optional<FreeMotion> free = FreeMotion.find(problem, run.settings().velocityDegree());
        Run.Attempts attempts = attempt(problem, free, run);
        List<String> warnings = new ArrayList<>(problem.boundary().warnings());
        free.ifPresent(motion -> warnings.add(motion.warning()));
        if (!attempts.any(Ending.COLLAPSED) && unbounded(problem, attempts)) {
            Step step = new Step(mesh, null, null, Run.secondsSince(start));
            return new Verdict(step, Status.UNBOUNDED, warnings, new double[0], true);
        }
        LowerBound lower =
                attempts.any(Ending.UNBOUNDED) ? null : attempts.lower().bound();
        UpperBound upper = attempts.upper().bound();
        Status status =
                attempts.any(Ending.STOPPED) || attempts.any(Ending.EMPTY) ? Status.NOT_CONVERGED : Status.SOLVED;
        double unit = problem.loadFactorUnit();
        if (attempts.any(Ending.COLLAPSED) || (upper != null && upper.value() < 0)) {
            status = Status.UNSTABLE;
        } else if (run.settings().bounds() != Bounds.UPPER
                && problem.fixedStress() > 0
                && (lower == null || lower.value() < 0)) {
            warnings.add(
                    "A negative lower bound, or none, proves nothing about the fixed loads: they may be safe or not."
                            + " A finer mesh or a higher degree may decide it.");
        }
        warnings.addAll(attempts.warnings());
        double[] indicator = upper == null ? areas(mesh) : upper.dissipation();
        if (lower != null && upper != null && lower.value() > upper.value()) {
            lower = uncrossed(problem, lower, upper.value());
        }
        if (lower != null && upper != null) {
            indicator = Work.gaps(problem, lower.field(), lower.value(), upper.mechanism(), upper.dissipation());
            lower = lower.withGaps(indicator);
        }
        boolean nothing = upper != null && problem.fixedStress() == 0 && upper.value() < LowerSearch.NEGLIGIBLE * unit;
        if (upper != null && status != Status.UNSTABLE && free.isEmpty() && !nothing) {
            Confinement.warning(problem, upper).ifPresent(warnings::add);
        }

        Step step = new Step(mesh, lower, upper, Run.secondsSince(start));
        return new Verdict(
                step, status, warnings, indicator, attempts.restraint(), status == Status.UNSTABLE || nothing);
    }

    /** Searches for the bounds that the settings ask for. */
    static Run.Attempts attempt(Problem problem, Optional<FreeMotion> free, Run run) {
        return run.both(
                problem.mesh(),
                () -> lower(problem, free, run),
                () -> free.map(motion -> UpperSearch.of(motion, problem, run))
                        .orElseGet(() -> UpperSearch.run(problem, run)));
    }

    private static Attempt<LowerBound> lower(Problem problem, Optional<FreeMotion> free, Run run) {
        if (free.isPresent() && !free.get().scaledLoadsWork()) {
            return new Attempt<>(Ending.EMPTY, null, List.of());
        }
        return free.isPresent() && problem.fixedStress() == 0
                ? LowerSearch.unloaded(problem, run.settings())
                : LowerSearch.run(problem, run);
    }

    static double[] areas(Mesh mesh) {
        return IntStream.range(0, mesh.triangles()).mapToDouble(mesh::area).toArray();
    }

    /** A mesh with no mechanism proves nothing, so a stress field is sought for the proof even if it was not asked for. */
    private boolean unbounded(Problem problem, Run.Attempts attempts) {
        Settings settings = run.settings();
        boolean triedConic = settings.bounds() != Bounds.UPPER && settings.method() == Method.CONIC;
        if (attempts.upper().ending() == Ending.EMPTY && !triedConic && !attempts.any(Ending.UNBOUNDED)) {
            Settings conic =
                    settings.toBuilder().method(Method.CONIC).stressDegree(1).build();
            return LowerSearch.run(problem, new Run(conic, run.workers(), Progress.NONE))
                            .ending()
                    == Ending.UNBOUNDED;
        }
        return attempts.any(Ending.UNBOUNDED);
    }

    /** Where equilibrium alone fixes the load factor, the bounds are equal but for rounding. More than that is a fault. */
    private static LowerBound uncrossed(Problem problem, LowerBound lower, double upper) {
        LowerBound lowered = LowerSearch.rechecked(problem, lower, lower.field(), upper, upper)
                .bound();
        if (lowered == null) {
            throw new IllegalStateException("the lower bound " + lower.value() + " exceeds the upper bound " + upper);
        }
        return lowered;
    }
}
