package org.limitload.fem.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Bounds;
import org.limitload.fem.Certificates;
import org.limitload.fem.Find;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Method;
import org.limitload.fem.Model;
import org.limitload.fem.Result;
import org.limitload.fem.Status;
import org.limitload.fem.Step;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.Problem;
import org.limitload.meshes.Mesh;

/**
 * Answers a question about the load factor. The factors that a structure carries form an interval, since the mean of two
 * admissible stress fields is admissible. It may be empty, and it need not hold 0. So a bound on one end is reported
 * together with what is proved of the other.
 */
final class SafeInterval {
    /** The lower end is found to the wanted gap of itself or of this share of the upper end, since it may be all but 0. */
    private static final double SHARE_OF_UPPER_END = 0.1;

    private final Model model;
    private final Mesh first;
    private final Run run;
    private final boolean upwards;
    private final boolean hasFixedLoads;

    /** What is proved of the end that was not asked for. */
    private Certificates other = Certificates.NONE;

    SafeInterval(Model model, Mesh first, Run run) {
        this.model = model;
        this.first = first;
        this.run = run;
        upwards = run.settings().find() == Find.LOAD_FACTOR;
        hasFixedLoads = new Problem(model, first).fixedStress() > 0;
    }

    /** Runs the analysis, as {@link AdaptiveLoop#run} does. */
    Result run(Predicate<Result> enough, Consumer<Result> afterStep) {
        Bounds bounds = run.settings().bounds();
        boolean early = upwards && hasFixedLoads && bounds != Bounds.UPPER;
        if (early) {
            other = fixedLoads(bounds);
        }
        if (early && run.adapts() && isOpen()) {
            // One mesh now, so that a run which is cut short has something to say of the lower end.
            other = otherEnd(bounds, result -> true);
        }
        boolean rough =
                early && run.adapts() && other.safe() != null && other.safe().value() > 0;
        Result end = new AdaptiveLoop(model, run.settings().find(), run)
                .run(
                        new LoadFactor(model, upwards ? 1 : -1, run),
                        first,
                        enough.or(this::isUnstable),
                        soFar -> afterStep.accept(complete(soFar, Status.INTERRUPTED, false)));

        LowerBound lower = end.lower();
        boolean nothing = lower == null && end.upper() == null;
        boolean unsettled = hasFixedLoads && !isUnstable(end) && end.status() != Status.INTERRUPTED;
        if (unsettled
                && isOpen()
                && (nothing
                        ? !(early && bounds == Bounds.BOTH)
                        : lower == null && !upwards && bounds != Bounds.UPPER)) {
            other = fixedLoads(nothing ? Bounds.BOTH : bounds);
        }
        boolean refines =
                unsettled && (isOpen() || rough) && (nothing || (upwards && lower != null && lower.value() > 0));
        if (refines) {
            Certificates finer = otherEnd(nothing ? Bounds.BOTH : bounds, result -> isCloseEnough(result, lower));
            other = finer.safe() != null || finer.collapse() != null ? finer : other;
        }
        boolean unproved = end.status() == Status.UNBOUNDED && hasFixedLoads && other.safe() == null;
        Status stopped = run.outOfTime() ? Status.GAP_NOT_REACHED : Status.NOT_CONVERGED;
        Status status = isUnstable(end) ? Status.UNSTABLE : unproved ? stopped : end.status();
        return complete(end, status, refines && run.outOfTime());
    }

    /** Returns whether nothing is proved of the other end yet. */
    private boolean isOpen() {
        return other.safe() == null && other.collapse() == null;
    }

    private boolean isUnstable(Result end) {
        UpperBound upper = end.upper();
        return (other.collapse() != null && end.lower() == null)
                || end.certificates().collapse() != null
                || (upwards && upper != null && upper.value() < 0);
    }

    private Certificates fixedLoads(Bounds bounds) {
        Run auxiliary = run.auxiliary(bounds);
        return new AdaptiveLoop(model, Find.LOAD_FACTOR, auxiliary)
                .run(new FixedLoads(model, auxiliary), first, result -> false, result -> {})
                .certificates();
    }

    private boolean isCloseEnough(Result otherEnd, @Nullable LowerBound known) {
        double allowed = known == null
                ? 0
                : SHARE_OF_UPPER_END * known.value() * run.settings().gap().orElse(0);
        return otherEnd.lower() != null
                && (!upwards
                        || otherEnd.atMost().orElseThrow()
                                        - Math.max(0, otherEnd.atLeast().orElse(0))
                                <= allowed);
    }

    private Certificates otherEnd(Bounds bounds, Predicate<Result> enough) {
        Run auxiliary = run.auxiliary(bounds);
        Result found = new AdaptiveLoop(model, upwards ? Find.LEAST_LOAD_FACTOR : Find.LOAD_FACTOR, auxiliary)
                .run(new LoadFactor(model, upwards ? -1 : 1, auxiliary), first, enough, result -> {});
        UpperBound upper = found.upper();
        UpperBound insufficient = upwards && upper != null && upper.value() > 0 ? upper : null;
        return new Certificates(
                found.lower(), null, insufficient, found.certificates().collapse());
    }

    /** Returns the result for one end, with what is known of the other. */
    private Result complete(Result end, Status status, boolean cutShort) {
        List<String> warnings = new ArrayList<>(end.warnings());
        if (cutShort) {
            warnings.add(
                    "The time_limit ended the search for the other end of the safe interval, so more may be safe than is proved.");
        }
        LowerBound lower = end.lower();
        List<Step> steps = new ArrayList<>(end.steps());
        LowerBound atZero = other.safe() != null && other.safe().value() == 0 ? other.safe() : null;
        boolean bounded = end.certificates().ray() == null
                && !isUnstable(end)
                && run.settings().method() == Method.CONIC;
        if (bounded && atZero != null && (lower == null || (upwards && lower.value() < 0))) {
            // The fixed loads are carried alone, which is the best bound there is.
            lower = atZero;
            steps.add(0, new Step(atZero.field().mesh(), atZero, null, 0));
        }
        Certificates own = end.certificates();
        OptionalDouble safeFrom = OptionalDouble.empty();
        Certificates certificates = Certificates.NONE;
        if (isUnstable(end)) {
            certificates =
                    new Certificates(null, null, null, own.collapse() != null ? own.collapse() : other.collapse());
        } else if (status == Status.UNBOUNDED || (lower != null && upwards && lower.value() >= 0)) {
            LowerBound safe = other.safe();
            safe = safe != null && lower != null && safe.value() > lower.value() ? null : safe;
            double least = safe != null ? safe.value() : lower != null && hasFixedLoads ? lower.value() : 0;
            safeFrom = upwards ? OptionalDouble.of(Math.max(0, least)) : safeFrom;
            certificates = new Certificates(safe, own.ray(), other.insufficient(), null);
        } else if (lower != null && !upwards) {
            safeFrom = OptionalDouble.of(lower.value());
        } else if (own.ray() != null) {
            warnings.add(
                    "More of the scaled loads would do no harm, but no stress field was found that carries the fixed"
                            + " loads, so nothing is proved safe. A finer mesh or a higher degree may decide it.");
        } else if (upwards && hasFixedLoads && run.settings().bounds() != Bounds.UPPER) {
            warnings.add(
                    "A negative lower bound, or none, proves nothing about the fixed loads: they may be safe or not."
                            + " A finer mesh or a higher degree may decide it.");
        }
        return new Result(status, end.find(), lower, end.upper(), steps, warnings, safeFrom, certificates, null);
    }
}
