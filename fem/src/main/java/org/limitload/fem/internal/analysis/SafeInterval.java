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
import org.limitload.fem.Model;
import org.limitload.fem.Result;
import org.limitload.fem.Status;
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
        Result end = new AdaptiveLoop(model, run.settings().find(), run)
                .run(
                        new LoadFactor(model, upwards ? 1 : -1, run),
                        first,
                        enough.or(this::isUnstable),
                        soFar -> afterStep.accept(complete(soFar, Status.INTERRUPTED)));

        LowerBound lower = end.lower();
        boolean endless = end.status() == Status.UNBOUNDED;
        boolean nothing = lower == null && end.upper() == null;
        boolean open = hasFixedLoads && !isUnstable(end) && end.status() != Status.INTERRUPTED;
        if (open && nothing && other.safe() == null && !(early && bounds == Bounds.BOTH)) {
            other = fixedLoads(Bounds.BOTH);
        }
        boolean needsOtherEnd = nothing || (upwards && lower != null && lower.value() > 0);
        if (open && needsOtherEnd && other.safe() == null && other.collapse() == null) {
            other = otherEnd(nothing ? Bounds.BOTH : bounds, lower);
        }
        boolean unproved = endless && hasFixedLoads && other.safe() == null;
        Status stopped = run.outOfTime() ? Status.GAP_NOT_REACHED : Status.NOT_CONVERGED;
        return complete(end, isUnstable(end) ? Status.UNSTABLE : unproved ? stopped : end.status());
    }

    private boolean isUnstable(Result end) {
        UpperBound upper = end.upper();
        return other.collapse() != null
                || end.certificates().collapse() != null
                || (upwards && upper != null && upper.value() < 0);
    }

    private Certificates fixedLoads(Bounds bounds) {
        Run auxiliary = run.auxiliary(bounds);
        return new AdaptiveLoop(model, Find.LOAD_FACTOR, auxiliary)
                .run(new FixedLoads(model, auxiliary), first, result -> false, result -> {})
                .certificates();
    }

    private Certificates otherEnd(Bounds bounds, @Nullable LowerBound known) {
        Run auxiliary = run.auxiliary(bounds);
        double closeEnough = known == null
                ? 0
                : SHARE_OF_UPPER_END * known.value() * run.settings().gap().orElse(0);
        Predicate<Result> enough = result -> result.lower() != null
                && (!upwards
                        || result.atMost().orElseThrow()
                                        - Math.max(0, result.atLeast().orElse(0))
                                <= closeEnough);
        Result found = new AdaptiveLoop(model, upwards ? Find.LEAST_LOAD_FACTOR : Find.LOAD_FACTOR, auxiliary)
                .run(new LoadFactor(model, upwards ? -1 : 1, auxiliary), first, enough, result -> {});
        UpperBound upper = found.upper();
        UpperBound insufficient = upwards && upper != null && upper.value() > 0 ? upper : null;
        return new Certificates(
                found.lower(), null, insufficient, found.certificates().collapse());
    }

    /** Returns the result for one end, with what is known of the other. */
    private Result complete(Result end, Status status) {
        List<String> warnings = new ArrayList<>(end.warnings());
        LowerBound lower = end.lower();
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
        return new Result(status, end.find(), lower, end.upper(), end.steps(), warnings, safeFrom, certificates, null);
    }
}
