package org.limitload.fem.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.limitload.fem.Bounds;
import org.limitload.fem.Check;
import org.limitload.fem.LowerBound;
import org.limitload.fem.Method;
import org.limitload.fem.Settings;
import org.limitload.fem.StressField;
import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.adapt.Restraint;
import org.limitload.fem.internal.check.Admissibility;
import org.limitload.fem.internal.element.Ending;
import org.limitload.fem.internal.element.StaticProgram;
import org.limitload.fem.internal.element.StaticSolution;
import org.limitload.fem.internal.papers.PaperMethods;
import org.limitload.solver.conic.ConeOutcome;

/** Finds and checks the lower bound on one mesh. */
final class LowerSearch {
    /** An objective this small, in the program's units, is zero to the solver's accuracy. */
    static final double NEGLIGIBLE = 1e-8;

    /** Below this objective a field may be nothing but the solver's noise about an optimum of zero, which then stands. */
    private static final double FAINT = 1e-4;

    /** The multiple of the usual collapse load at which a ray is checked: against it, strengths are mere rounding. */
    private static final double ENDLESS = 1e12;

    private LowerSearch() {}

    static Attempt<LowerBound> run(Problem problem, Run run) {
        Settings settings = run.settings();
        StaticProgram program = new StaticProgram(problem, settings.stressDegree());
        long start = System.nanoTime();
        StaticSolution solution = settings.method() == Method.CONIC
                ? conic(program, run)
                : PaperMethods.solve(program, settings, run.workers(), run.progress());
        double seconds = Run.secondsSince(start);
        Ending ending = solution.ending();
        if (ending == Ending.EMPTY || solution.x().length != program.program().variables()) {
            return new Attempt<>(ending == Ending.EMPTY ? ending : Ending.STOPPED, null, solution.warnings());
        }
        double[] x = solution.x();
        double t = solution.t();
        Problem loaded = problem;
        if (ending == Ending.UNBOUNDED) {
            x = Arrays.stream(x).map(value -> value * ENDLESS).toArray();
            t = ENDLESS;
            loaded = new Problem(problem.model().withoutFixedLoads(), problem.mesh());
        } else if (ending == Ending.CONVERGED && problem.fixedStress() == 0 && t < NEGLIGIBLE) {
            x = new double[x.length];
            t = 0;
        }
        double value = program.loadFactor(t);
        StressField field = program.field(x);
        Effort effort = new Effort(
                settings.method(),
                solution.iterations(),
                seconds,
                solution.freeVariables(),
                solution.penaltyCoefficient());
        Attempt<LowerBound> attempt =
                effort.checked(Admissibility.check(loaded, field, value), field, value, solution.warnings());
        if (attempt.bound() == null) {
            return ending == Ending.CONVERGED && problem.fixedStress() == 0 && t < FAINT
                    ? unloaded(problem, settings)
                    : attempt;
        }
        boolean guidesAdapting = settings.gap().isPresent() && solution.y().length > 0;
        return new Attempt<>(
                ending,
                attempt.bound(),
                solution.warnings(),
                guidesAdapting ? Restraint.of(field, program.rates(solution.y())) : new double[0]);
    }

    /** Returns the bound 0, which zero stress proves where no load is fixed. */
    static Attempt<LowerBound> unloaded(Problem problem, Settings settings) {
        int degree = settings.stressDegree();
        double[] zeros =
                new double[3 * Bernstein.of(degree).size() * problem.mesh().triangles()];
        StressField field = StressField.ofCoefficients(problem.mesh(), degree, zeros);
        return new Effort(settings.method(), 0, 0, OptionalInt.empty(), OptionalDouble.empty())
                .checked(Admissibility.check(problem, field, 0), field, 0, List.of());
    }

    /** Returns a bound with another field and value, if that field passes at the load factor. */
    static Attempt<LowerBound> rechecked(
            Problem problem, LowerBound bound, StressField field, double loadFactor, double value) {
        return new Effort(
                        bound.method(),
                        bound.iterations(),
                        bound.seconds(),
                        bound.freeVariables(),
                        bound.penaltyCoefficient())
                .checked(Admissibility.check(problem, field, loadFactor), field, value, List.of());
    }

    /** What a bound tells of the search that found its field. */
    private record Effort(
            Method method,
            int iterations,
            double seconds,
            OptionalInt freeVariables,
            OptionalDouble penaltyCoefficient) {
        /** Makes a bound of a field only if it has passed its check. */
        Attempt<LowerBound> checked(Check.OfStresses check, StressField field, double value, List<String> warnings) {
            if (check.failure() != null) {
                return Attempt.failed(
                        Ending.STOPPED, warnings, "The stress field failed its check: " + check.failure() + ".");
            }
            LowerBound bound = new LowerBound(
                    value,
                    method,
                    iterations,
                    seconds,
                    check.equilibriumError(),
                    check.maxUtilisation(),
                    freeVariables,
                    penaltyCoefficient,
                    field,
                    null);
            return new Attempt<>(Ending.CONVERGED, bound, warnings);
        }
    }

    private static StaticSolution conic(StaticProgram program, Run run) {
        ConeOutcome outcome = run.solve(program.program(), Bounds.LOWER, program::loadFactor);
        Ending ending = switch (outcome.status()) {
            case OPTIMAL, NEARLY_OPTIMAL -> Ending.CONVERGED;
            case INFEASIBLE -> Ending.EMPTY;
            case UNBOUNDED -> Ending.UNBOUNDED;
            case ITERATION_LIMIT, STALLED -> Ending.STOPPED;
        };
        List<String> warnings = switch (ending) {
            case EMPTY -> List.of("No stress field on this mesh carries the fixed loads, at any load factor.");
            case STOPPED -> List.of(Run.whyStopped("lower", outcome));
            default -> List.of();
        };
        return new StaticSolution(
                ending,
                outcome.x(),
                outcome.t(),
                outcome.iterations(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                warnings,
                outcome.converged() ? outcome.y() : new double[0]);
    }
}
