package org.limitload.solver.conic;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures the iterates, keeps the best, and decides when the method has finished. */
final class Termination {
    /** The relative residual that the side which matters must reach, and the one that will do if it cannot. */
    private static final double FEASIBLE = 1e-10;

    private static final double NEARLY_FEASIBLE = 2e-9;

    /** The primal side makes do with more: far from the origin, rounded nodes leave its redundant equations at odds. */
    private static final double NEARLY_FEASIBLE_PRIMAL = 8e-9;

    /** A point restarts the patience only if it cuts the shortfall to this share of that of the last one that did. */
    private static final double PROGRESS = 0.8;

    /** How many times the tolerance the gap may be when rounding ends the run. */
    private static final double NEARLY_OPTIMAL = 20;

    /** The share of the gap by which the primal residuals may move t, which keeps t under the optimum. */
    private static final double FLATTERY = 0.02;

    /** How many more iterations that may take. With no interior, residual and gap fall together and it cannot be had. */
    private static final int MOST_REPRIEVES = 2;

    /** The residual of a certificate, relative to its size. */
    private static final double CERTAIN = 1e-9;

    /** The same against its gain. It is all that is asked of a certificate from the side that does not matter. */
    private static final double PLAUSIBLE = 1e-6;

    /** An objective is measured against at least this share of its terms, which may cancel... */
    private static final double LEAST_SHARE = 1e-2;

    /** ...and against at least this, for it may be zero. */
    private static final double LEAST_OBJECTIVE = 1e-4;

    /** Iterations without a better point after which one that is nearly optimal is taken. */
    private static final int PATIENCE = 5;

    /** The share of the tolerance that the gap is aimed at, and the least that this may be lowered to. */
    private static final double AIM = 0.1;

    private static final double LOWEST_AIM = 1e-3;

    private final ConeSolver settings;
    private final Residuals residuals;
    private final boolean primal;
    private final double largestDatum;
    private double objective;
    private int reprieves;
    private double aim = AIM;
    private double lastResidual = Double.POSITIVE_INFINITY;
    private ConeSolver.@Nullable Iteration best;
    private ConeSolver.@Nullable Iteration lastProgress;
    private final double[] bestX;
    private final double[] bestY;

    Termination(ConeProgram program, ConeSolver settings, Residuals residuals) {
        this.settings = settings;
        this.residuals = residuals;
        primal = settings.side() == ConeSolver.Side.PRIMAL;
        largestDatum = Math.max(
                Vectors.largest(program.limits, 0, program.limits.length),
                Vectors.largest(program.fixed, 0, program.equations));
        bestX = new double[program.variables()];
        bestY = new double[program.equations];
    }

    ConeSolver.Iteration measure(int number, Vectors point, double step) {
        double weight = residuals.weight;
        objective =
                Math.max(LEAST_OBJECTIVE, Math.max(Math.abs(point.t), LEAST_SHARE * residuals.objectiveSize / weight));
        return new ConeSolver.Iteration(
                number,
                point.t,
                residuals.dualObjective / weight,
                (residuals.complementarity + residuals.effect) / (weight * objective),
                residuals.primalError / residuals.reach,
                residuals.dualError / Math.max(residuals.dualSize, LEAST_OBJECTIVE * weight),
                step);
    }

    /** Returns the complementarity that is small enough. Aiming lower would only make the equations harder to meet. */
    double leastTarget() {
        return aim * settings.tolerance() * objective;
    }

    /** Returns how well a direction must meet the primal equations: roughly, until the end is near. */
    double primalGoal(double target) {
        return Math.max(
                1e-2 * residuals.primalError, residuals.reach * Math.max(0.3 * FEASIBLE, 1e-3 * target / objective));
    }

    Optional<ConeOutcome> decide(ConeSolver.Iteration state, Vectors point) {
        double residual = primal ? state.primalResidual() : state.dualResidual();
        boolean optimal = state.gap() <= settings.tolerance() && residual <= FEASIBLE;
        if (optimal && (!primal || !flatters() || ++reprieves > MOST_REPRIEVES)) {
            return outcome(ConeOutcome.Status.OPTIMAL, point, 1, state);
        }
        if (largestDatum < CERTAIN * point.t && residuals.primalError < (primal ? CERTAIN : PLAUSIBLE) * point.t) {
            return outcome(ConeOutcome.Status.UNBOUNDED, point, 1 / point.t, state);
        }
        double rayError = residuals.dualError + Math.abs(residuals.weight - residuals.t);
        double gain = -residuals.dualObjective;
        if (rayError < PLAUSIBLE * gain && (primal || rayError < CERTAIN * Math.max(gain, residuals.dualSize))) {
            return outcome(ConeOutcome.Status.INFEASIBLE, point, 1 / gain, state);
        }
        // Where nothing bounds x the barrier pushes it on for ever, with a dual residual as large as the
        // complementarity.
        if (!primal && state.gap() <= settings.tolerance() && residual > lastResidual / 2) {
            aim = Math.max(LOWEST_AIM, aim / 3);
        }
        lastResidual = residual;
        boolean usable = residual <= (primal ? NEARLY_FEASIBLE_PRIMAL : NEARLY_FEASIBLE);
        if (usable && (best == null || shortfall(state) < shortfall(best))) {
            best = state;
            if (lastProgress == null || !primal || shortfall(state) < PROGRESS * shortfall(lastProgress)) {
                lastProgress = state;
            }
            System.arraycopy(point.x, 0, bestX, 0, bestX.length);
            System.arraycopy(point.y, 0, bestY, 0, bestY.length);
        }
        boolean nearly = best != null && best.gap() <= NEARLY_OPTIMAL * settings.tolerance();
        boolean stalled = !Double.isFinite(state.gap())
                || (lastProgress != null && nearly && state.number() >= lastProgress.number() + PATIENCE);
        if (!stalled && state.number() < settings.maxIterations()) {
            return Optional.empty();
        }
        ConeOutcome.Status status = ConeOutcome.Status.ITERATION_LIMIT;
        if (stalled) {
            status = nearly ? ConeOutcome.Status.NEARLY_OPTIMAL : ConeOutcome.Status.STALLED;
        }
        if (best == null) {
            return outcome(status, point, 1, state);
        }
        return Optional.of(new ConeOutcome(
                status, bestX, best.primalValue(), times(bestY, 1 / residuals.weight), best, state.number()));
    }

    /** Returns whether the primal residuals may lift t by more than it still falls short of the optimum. */
    private boolean flatters() {
        return residuals.primalEffect > FLATTERY * residuals.complementarity;
    }

    private double shortfall(ConeSolver.Iteration state) {
        return state.gap() / settings.tolerance() + (primal ? state.primalResidual() : state.dualResidual()) / FEASIBLE;
    }

    private Optional<ConeOutcome> outcome(
            ConeOutcome.Status status, Vectors point, double scale, ConeSolver.Iteration state) {
        double dualScale = status == ConeOutcome.Status.INFEASIBLE ? scale : 1 / residuals.weight;
        double primalScale = status == ConeOutcome.Status.UNBOUNDED ? scale : 1;
        return Optional.of(new ConeOutcome(
                status,
                times(point.x, primalScale),
                point.t * primalScale,
                times(point.y, dualScale),
                state,
                state.number()));
    }

    private static double[] times(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }
}
