package org.limitload.fem.internal.element;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitload.fem.internal.Problem;
import org.limitload.meshes.Mesh;

/**
 * How a problem is put to the optimisers: in which units, and what the objective t stands for.
 *
 * <p>The load factor is {@code lambda = t loadFactorUnit}. With a trial pore pressure w the criteria act on the stress
 * {@code sigma + (lambda - 1) w I}. That changes nothing at {@code lambda = 1}, so the optimum is 1 or more just when the
 * loads can be carried. But it stays finite and continuous where friction alone carries the loads, and where it would
 * otherwise jump from infinity to 0.
 *
 * @param stressUnit the stress that a variable of 1 stands for
 * @param sense 1 to seek the greatest load factor, and -1 the least
 * @param porePressure w at each node, 0 or more; or empty
 */
public record Formulation(Problem problem, double stressUnit, int sense, double[] porePressure) {
    /**
     * No strength is stated as more than this many units. A stress field that obeys the lesser strength is admissible,
     * and a far greater one would leave the solver no digits for the material that fails.
     */
    static final double GREATEST_STRENGTH = 1e4;

    /** A strength of less than this many units is lost among the residuals of the solver. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Returns the formulation for the greatest load factor, or with the sense -1 for the least. */
    public static Formulation of(Problem problem, int sense) {
        return new Formulation(problem, problem.stressUnit(), sense, new double[0]);
    }

    public Formulation withPorePressure(double[] atNodes) {
        return new Formulation(problem, stressUnit, sense, atNodes);
    }

    /** Returns the load factor that the objective 1 stands for. */
    public double loadFactorUnit() {
        return sense * (problem.scaledStress() > 0 ? stressUnit / problem.scaledStress() : 1);
    }

    /** Returns whether a triangle's shear strength is stated as less than it is. */
    public boolean understates(int triangle) {
        return problem.strength(triangle) > GREATEST_STRENGTH * stressUnit;
    }

    /** Returns whether a program's variables come near enough to the greatest strength to be held back by it. */
    public static boolean nearsGreatestStrength(double[] x) {
        return Arrays.stream(x).anyMatch(value -> Math.abs(value) > GREATEST_STRENGTH / 3);
    }

    /** Returns the formulation in the units of the weakest material whose strength is understated, if there is one. */
    public Optional<Formulation> stronger() {
        return IntStream.range(0, problem.mesh().triangles())
                .filter(this::understates)
                .mapToDouble(problem::strength)
                .boxed()
                .min(Double::compare)
                .map(unit -> new Formulation(problem, unit, sense, porePressure));
    }

    /** Returns the formulation with no cohesion where that is too small for the solver to see, which is safe for stresses. */
    Formulation withoutNegligibleCohesion() {
        return new Formulation(problem.withoutCohesionBelow(NEGLIGIBLE * stressUnit), stressUnit, sense, porePressure);
    }

    /** Returns w where a triangle's corners 1 and 2 have the weights b and c. */
    public double porePressure(int triangle, double b, double c) {
        Mesh mesh = problem.mesh();
        return porePressure.length == 0
                ? 0
                : (1 - b - c) * porePressure[mesh.node(triangle, 0)]
                        + b * porePressure[mesh.node(triangle, 1)]
                        + c * porePressure[mesh.node(triangle, 2)];
    }

    /** Returns w at a share of the way along a side. */
    double porePressure(int side, double share) {
        Mesh mesh = problem.mesh();
        return porePressure.length == 0
                ? 0
                : Frames.mix(porePressure[mesh.from(side)], porePressure[mesh.to(side)], share);
    }
}
