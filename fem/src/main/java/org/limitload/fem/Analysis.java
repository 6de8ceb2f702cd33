package org.limitload.fem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.adapt.Adaptation;
import org.limitload.fem.internal.analysis.Bracketing;
import org.limitload.fem.internal.analysis.Memory;
import org.limitload.fem.internal.analysis.Run;
import org.limitload.fem.internal.analysis.Verdict;
import org.limitload.fem.internal.element.KinematicProgram;
import org.limitload.fem.internal.element.StaticProgram;
import org.limitload.fem.internal.papers.PaperMethods;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Mesh;
import org.limitload.solver.Workers;
import org.limitload.solver.conic.ConeProgram;

/** Brackets a model's collapse between two checked bounds. */
public final class Analysis {
    /** A guard against meshes that change for ever without growing; real runs take a few steps. */
    private static final int MOST_STEPS = 40;

    private final Model model;
    private final Settings settings;
    private final Progress progress;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable LowerBound lower;
    private @Nullable UpperBound upper;

    private Analysis(Model model, Settings settings, Progress progress) {
        this.model = model;
        this.settings = settings;
        this.progress = progress;
    }

    /** Solves a model, with no word of its progress. */
    public static Result solve(Model model, Settings settings) {
        return solve(model, settings, Progress.NONE);
    }

    /**
     * Solves a model on its first mesh and, if the settings ask for a gap, on adapted meshes until that is reached. If
     * the thread is interrupted, the analysis ends after the mesh at hand.
     *
     * @throws InputException as {@link #validate} does
     */
    public static Result solve(Model model, Settings settings, Progress progress) {
        return solve(model, model.domain().mesh(), settings, progress);
    }

    /** Solves a model starting from the given mesh of its domain. */
    public static Result solve(Model model, Mesh mesh, Settings settings, Progress progress) {

        validate(model, mesh, settings);
        try (Workers workers = Workers.of(settings.threads())) {
            return new Analysis(model, settings, progress).run(mesh, new Run(settings, workers, progress));
        }
    }

    /**
     * Meshes a model and refuses what cannot be solved, without solving.
     *
     * @throws InputException if it cannot be meshed, conditions clash, a strength is negative, there is no load to scale,
     *     or the method or the degree does not suit it
     */
    public static void validate(Model model, Settings settings) {
        validate(model, model.domain().mesh(), settings);
    }

    /**
     * Returns the cone program of a bound on the load factor, on the model's first mesh. Its optimum times {@link
     * #loadFactorUnit} is the bound.
     *
     * @param bound {@link Bounds#LOWER} or {@link Bounds#UPPER}
     */
    public static ConeProgram program(Model model, Settings settings, Bounds bound) {
        Problem problem = new Problem(model, model.domain().mesh());
        return switch (bound) {
            case LOWER -> new StaticProgram(problem, settings.stressDegree()).program();
            case UPPER -> new KinematicProgram(problem, settings.velocityDegree()).program();
            case BOTH -> throw new IllegalArgumentException("a program belongs to one bound");
        };
    }

    /** Returns the load factor that the objective 1 of a {@link #program} stands for. */
    public static double loadFactorUnit(Model model) {
        return new Problem(model, model.domain().mesh()).loadFactorUnit();
    }

    /** Returns about how many bytes a solve on a mesh of this size takes. Where the heap is short, it makes do with less. */
    public static long memoryEstimate(long triangles, Settings settings) {
        return Memory.estimate(triangles, settings);
    }

    private static void validate(Model model, Mesh mesh, Settings settings) {
        Problem problem = new Problem(settings.find().modelAt(model, 1), mesh);
        if (problem.scaledStress() == 0) {
            throw new InputException(
                    settings.find() == Find.SAFETY_FACTOR
                            ? "the model has no load and no weight, so it has no factor of safety"
                            : "there is no scaled load for the load factor to multiply; make a load, a punch or gravity"
                                    + " scaled = true and not zero, or set find = \"safety-factor\"");
        }
        if (settings.bounds() != Bounds.UPPER) {
            StaticProgram.validate(model, mesh, settings.stressDegree());
            if (settings.method() != Method.CONIC) {
                PaperMethods.validate(problem, settings);
            }
        }
    }

    private Result run(Mesh first, Run run) {
        Bracketing bracketing = Bracketing.of(model, run);
        Adaptation adaptation = new Adaptation(model, settings);
        boolean adapts = settings.gap().isPresent() && settings.bounds() == Bounds.BOTH;
        for (Mesh mesh = adapts ? adaptation.first(first) : first; ; ) {
            progress.meshed(mesh);
            Verdict verdict = bracketing.on(mesh);
            keep(verdict);
            Result soFar = result(Status.INTERRUPTED, verdict);
            progress.step(soFar);
            boolean reached = soFar.gap().orElse(Double.POSITIVE_INFINITY)
                    <= settings.gap().orElse(0);
            boolean limited = verdict.status() == Status.NOT_CONVERGED
                    && settings.maxIterations().isPresent();
            if (!adapts || limited || verdict.settled()) {
                return result(verdict.status(), verdict);
            }
            if (reached) {
                return result(Status.SOLVED, verdict);
            }
            if (Thread.currentThread().isInterrupted()) {
                return soFar;
            }
            Optional<Mesh> next = steps.size() < MOST_STEPS
                    ? adaptation.next(verdict.step(), verdict.indicator(), verdict.restraint())
                    : Optional.empty();
            if (next.isEmpty()) {
                return result(Status.GAP_NOT_REACHED, verdict);
            }
            mesh = next.get();
        }
    }

    /** Keeps the best bounds. Where arcs are refined each mesh is another polygon, so both must come from one mesh. */
    private void keep(Verdict verdict) {
        Step step = verdict.step();
        steps.add(step);
        if (verdict.settled() || model.domain().curved()) {
            boolean closer = step.gap().isPresent()
                    && step.gap().getAsDouble() <= Result.gap(lower, upper).orElse(Double.POSITIVE_INFINITY);
            if (verdict.settled() || closer || lower == null || upper == null) {
                lower = step.lower();
                upper = step.upper();
            }
            return;
        }
        if (step.lower() != null && (lower == null || step.lower().value() >= lower.value())) {
            lower = step.lower();
        }
        if (step.upper() != null && (upper == null || step.upper().value() <= upper.value())) {
            upper = step.upper();
        }
    }

    private Result result(Status status, Verdict last) {
        Set<String> warnings = new LinkedHashSet<>(model.domain().warnings());
        warnings.addAll(last.warnings());
        if (settings.gap().isPresent() && settings.bounds() != Bounds.BOTH) {
            warnings.add("The mesh was not adapted, because a gap needs both bounds.");
        }
        return new Result(status, settings.find(), lower, upper, steps, List.copyOf(warnings));
    }
}
