package org.limitload.fem.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitload.fem.Bounds;
import org.limitload.fem.Check;
import org.limitload.fem.Mechanism;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.check.Collapse;
import org.limitload.fem.internal.check.Dissipation;
import org.limitload.fem.internal.check.Work;
import org.limitload.fem.internal.element.Ending;
import org.limitload.fem.internal.element.Formulation;
import org.limitload.fem.internal.element.KinematicProgram;
import org.limitload.solver.conic.ConeOutcome;

/** Finds and checks a mechanism on one mesh. */
final class UpperSearch {
    private final Problem problem;
    private final Run run;
    private Formulation formulation;
    private int iterations;
    private double seconds;

    /** The mechanism of a kinematic program, at some scale, with the load factor of its objective. */
    private record Optimum(ConeOutcome outcome, Mechanism mechanism, double loadFactor) {
        Ending ending() {
            return outcome.converged() ? Ending.CONVERGED : Ending.STOPPED;
        }

        List<String> warnings() {
            return outcome.converged() ? List.of() : List.of(Run.whyStopped("mechanism", outcome));
        }
    }

    /** Takes the problem as the checks do, and a formulation of the same less its uniform pressure. */
    UpperSearch(Problem problem, Formulation formulation, Run run) {
        this.problem = problem;
        this.formulation = formulation;
        this.run = run;
    }

    /** Seeks the mechanism that bounds the load factor most closely. */
    Attempt<UpperBound, Mechanism> loadFactor() {
        return run.inTime(() -> {
            Optimum optimum = solve();
            return switch (optimum.outcome.status()) {
                case UNBOUNDED -> noMechanism();
                case INFEASIBLE -> collapse(optimum.mechanism, List.of());
                default -> checked(optimum.mechanism, optimum.ending(), optimum.warnings());
            };
        });
    }

    /** Seeks a mechanism that the loads, which are all scaled, drive at the load factor 1. Only that is a bound. */
    Attempt<UpperBound, Mechanism> givenLoads() {
        return run.inTime(() -> {
            Optimum optimum = solve();
            if (optimum.outcome.status() == ConeOutcome.Status.UNBOUNDED) {
                return noMechanism();
            }
            if (optimum.loadFactor > 1) {
                double[] dissipation =
                        Dissipation.checkMotion(problem, optimum.mechanism).dissipation();
                return new Attempt<>(
                        optimum.ending(), null, optimum.warnings(), optimum.loadFactor, optimum.mechanism, dissipation);
            }
            Attempt<UpperBound, Mechanism> found = checked(optimum.mechanism, optimum.ending(), optimum.warnings());
            UpperBound bound = found.bound();
            if (bound == null) {
                return found;
            }
            boolean proves = bound.value() <= 1;
            return new Attempt<>(
                    found.ending(),
                    proves ? bound : null,
                    found.warnings(),
                    proves ? optimum.loadFactor : bound.value(),
                    found.field(),
                    found.plasticity());
        });
    }

    /** Takes the bound from a motion that nothing resists. */
    Attempt<UpperBound, Mechanism> of(FreeMotion motion) {
        List<String> warnings = List.of(motion.warning());
        return motion.scaledLoadsWork()
                ? checked(times(formulation.sense(), motion.mechanism()), Ending.CONVERGED, warnings)
                : run.inTime(() -> collapse(motion.mechanism(), warnings));
    }

    /** Returns the bound of a mechanism, which is scaled to unit work, if it passes its check. */
    Attempt<UpperBound, Mechanism> checked(Mechanism found, Ending ending, List<String> warnings) {
        double work = formulation.sense() * Work.ofLoads(Dissipation.asCharged(problem), found, true);
        Mechanism mechanism = work > 0 ? times(1 / work, found) : found;
        Check.OfMechanism check = Dissipation.check(problem, mechanism, formulation.sense());
        if (check.failure() != null) {
            return Attempt.failed(Ending.STOPPED, warnings, failed(check.failure()));
        }
        UpperBound bound = new UpperBound(
                check.loadFactor(), iterations, seconds, check.flowRuleError(), mechanism, check.dissipation());
        return new Attempt<>(ending, bound, warnings, bound.value(), mechanism, check.dissipation());
    }

    /** Solves the formulation, and again in greater units while the answer rests on an understated strength. */
    private Optimum solve() {
        while (true) {
            Optimum optimum = solve(formulation);
            boolean inDoubt = switch (optimum.outcome.status()) {
                case UNBOUNDED -> false;
                case INFEASIBLE -> Collapse.failure(problem, optimum.mechanism) != null;
                default -> Formulation.nearsGreatestStrength(optimum.outcome.x());
            };
            Optional<Formulation> stronger = inDoubt ? formulation.stronger() : Optional.empty();
            if (stronger.isEmpty()) {
                return optimum;
            }
            formulation = stronger.get();
        }
    }

    private Optimum solve(Formulation stated) {
        KinematicProgram program = new KinematicProgram(stated, run.settings().velocityDegree());
        long start = System.nanoTime();
        ConeOutcome outcome = run.solve(program.program(), Bounds.UPPER, program::loadFactor);
        seconds += Run.secondsSince(start);
        iterations += outcome.iterations();
        Mechanism mechanism = stiffened(stated, program.mechanism(outcome.y()));
        return new Optimum(outcome, mechanism, program.loadFactor(outcome.last().dualValue()));
    }

    /**
     * The solver leaves a trace of straining in a material whose strength was understated, and the true strength would
     * make that costly. Returns the mechanism with such material exactly rigid, unless that is no better.
     */
    private Mechanism stiffened(Formulation stated, Mechanism found) {
        if (IntStream.range(0, problem.mesh().triangles()).noneMatch(stated::understates)) {
            return found;
        }
        Mechanism rigid = new RigidMotions(problem, stated::understates).nearest(found);
        return cost(rigid) <= cost(found) ? rigid : found;
    }

    private double cost(Mechanism mechanism) {
        Check.OfMechanism check = Dissipation.checkMotion(problem, mechanism);
        return check.failure() == null ? Arrays.stream(check.dissipation()).sum() : Double.POSITIVE_INFINITY;
    }

    /**
     * With the fixed loads driving a mechanism on their own, every negative number is an upper bound. One is proved by
     * adding enough of that mechanism to one on which the scaled loads work, if there is such a one.
     */
    private Attempt<UpperBound, Mechanism> collapse(Mechanism driven, List<String> warnings) {
        String failure = Collapse.failure(problem, driven);
        if (failure != null) {
            return Attempt.failed(Ending.STOPPED, List.of(), failed(failure));
        }
        UpperBound bound = null;
        Problem unloaded = new Problem(problem.model().withoutFixedLoads(), problem.mesh());
        Optimum base = formulation.sense() > 0 ? solve(Formulation.of(unloaded, 1)) : null;
        if (base != null && base.outcome.converged()) {
            Check.OfMechanism alone = Dissipation.checkMotion(problem, driven);
            double surplus =
                    alone.fixedWork() - Arrays.stream(alone.dissipation()).sum();
            Check.OfMechanism work = Dissipation.checkMotion(problem, base.mechanism);
            double cost = Arrays.stream(work.dissipation()).sum() + Math.abs(work.fixedWork());
            double amount = (2 * cost + work.scaledWork() * problem.loadFactorUnit()) / surplus;
            bound = checked(mix(1, base.mechanism, amount, driven), Ending.COLLAPSED, warnings)
                    .bound();
        }
        return new Attempt<>(Ending.COLLAPSED, bound, warnings, Double.NaN, driven, new double[0]);
    }

    private Attempt<UpperBound, Mechanism> noMechanism() {
        String what = formulation.sense() > 0 ? "do no work on any" : "hold back no";
        return Attempt.failed(Ending.EMPTY, List.of(), "The scaled loads " + what + " mechanism of this mesh.");
    }

    private static String failed(String cause) {
        return "The mechanism failed its check: " + cause + ".";
    }

    private static Mechanism times(double factor, Mechanism mechanism) {
        return mix(factor, mechanism, 0, mechanism);
    }

    private static Mechanism mix(double a, Mechanism one, double b, Mechanism other) {
        return Mechanism.ofCoefficients(
                one.mesh(),
                one.degree(),
                mix(a, one.coefficients(), b, other.coefficients()),
                mix(a, one.punchVelocities(), b, other.punchVelocities()));
    }

    private static double[] mix(double a, double[] one, double b, double[] other) {
        double[] sum = new double[one.length];
        Arrays.setAll(sum, i -> a * one[i] + b * other[i]);
        return sum;
    }
}
