package org.limitload.fem.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Check;
import org.limitload.fem.Mechanism;
import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.Freedom;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/**
 * Checks a mechanism against the supports and the flow rule, and bounds its dissipation from above: that of a polynomial
 * rate is at most the mean over its Bernstein coefficients, each with the strength at its polynomial's centre of mass.
 */
public final class Dissipation {
    /** The violation of the flow rule that passes, against all the straining and slipping there is. */
    private static final double TOLERANCE = 1e-8;

    /** Velocities that differ by less than this share of the largest are equal: a rigid motion then costs exactly 0. */
    private static final double ROUNDING = 1e-14;

    /** What violation is left is charged at this multiple of the loads' stress, to keep the bound on the safe side. */
    private static final double PRESSURE_MULTIPLE = 10;

    /** A pressure all round does no work on a true mechanism. From this multiple of the other stresses on, it is left out. */
    private static final double HUGE_PRESSURE = 1e4;

    /** Motion that is rounding only beside a far faster part is charged too, if it could matter by this share. */
    private static final double UNSEEN = 1e-7;

    private final Problem problem;
    private final Mesh mesh;
    private final Mechanism mechanism;
    private final double[] punchVelocities;
    private final double fastest;
    private final double noise;
    private final double[] dissipation;
    private final double[] violation;

    private double activity;
    private double unseen;

    private double worstViolation;
    private String worstCause = "";

    private Dissipation(Problem problem, Mechanism mechanism) {
        this.problem = problem;
        this.mechanism = mechanism;
        mesh = mechanism.mesh();
        punchVelocities = mechanism.punchVelocities();
        double largest = mechanism.largest();
        for (int i = 0; i < punchVelocities.length; i++) {
            largest = Math.max(largest, Math.abs(punchVelocities[i]) * (i % 3 == 2 ? problem.size() : 1));
        }
        fastest = largest;
        noise = ROUNDING * fastest;
        dissipation = new double[mesh.triangles()];
        violation = new double[mesh.triangles()];
    }

    /**
     * Checks a mechanism, of degree 1 or more, as the proof of a bound on the load factor.
     *
     * @param sense 1 if the scaled loads are to drive it, which bounds the factor from above; -1 if they hold it back
     */
    public static Check.OfMechanism check(Problem problem, Mechanism mechanism, int sense) {
        Check.OfMechanism motion = check(problem, mechanism, true);
        if (motion.failure() != null || sense * motion.scaledWork() > 0) {
            return motion;
        }
        return new Check.OfMechanism(
                Double.NaN,
                motion.scaledWork(),
                motion.fixedWork(),
                motion.flowRuleError(),
                motion.dissipation(),
                sense > 0
                        ? "the scaled loads do no work on the mechanism"
                        : "the scaled loads do not resist the mechanism");
    }

    /** Checks a mechanism on which the scaled loads need do no work. */
    public static Check.OfMechanism checkMotion(Problem problem, Mechanism mechanism) {
        return check(problem, mechanism, false);
    }

    private static Check.OfMechanism check(Problem problem, Mechanism mechanism, boolean bounding) {
        Dissipation sums = new Dissipation(asCharged(problem), mechanism);
        String fault = sums.fault();
        return fault == null
                ? sums.run(bounding)
                : new Check.OfMechanism(Double.NaN, Double.NaN, Double.NaN, Double.NaN, sums.dissipation, fault);
    }

    /** Returns a problem without its pressure all round, if that is huge. */
    public static Problem asCharged(Problem problem) {
        Problem rest = problem.lessUniformPressure();
        return isSwamped(rest) ? rest : problem;
    }

    /** Returns whether the charges depend on measures against a huge pressure or a very strong material. */
    public static boolean isExtreme(Problem problem) {
        return isSwamped(problem.lessUniformPressure())
                || IntStream.range(0, problem.mesh().triangles())
                        .anyMatch(t -> problem.strength(t) > Jumps.PENALTY * problem.stressUnit());
    }

    private static boolean isSwamped(Problem rest) {
        return rest.uniformPressure(0) > HUGE_PRESSURE * rest.stressUnit()
                || rest.uniformPressure(1) - rest.uniformPressure(0) > HUGE_PRESSURE * rest.scaledStress();
    }

    private @Nullable String fault() {
        List<Freedom> freedoms = Freedom.all(problem.model());
        if (punchVelocities.length != freedoms.size()) {
            return "the mechanism does not give three velocities for each punch";
        }
        for (int i = 0; i < punchVelocities.length; i++) {
            if (punchVelocities[i] != 0 && !freedoms.get(i).moves()) {
                return "the mechanism moves " + freedoms.get(i).words() + ", where it is held";
            }
        }
        return Double.isFinite(noise) ? null : "a velocity is not a finite number";
    }

    private Check.OfMechanism run(boolean bounding) {
        Gradients gradients = new Gradients(mechanism);
        for (int t = 0; t < mesh.triangles(); t++) {
            addStraining(gradients, t);
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                if (mesh.opposite(side) > side || problem.boundary().hold(side) != Boundary.Hold.FREE) {
                    addJump(new Edge(mesh, side));
                }
            }
        }
        double fixedWork = Work.ofLoads(problem, mechanism, false);
        double scaledWork = Work.ofLoads(problem, mechanism, true);
        double plain = (Arrays.stream(dissipation).sum() - fixedWork) / scaledWork;
        double scaledStress = bounding && Double.isFinite(plain) && (plain > 0 || scaledWork < 0)
                ? Math.abs(plain) * problem.scaledStress()
                : 0;
        double pressure = PRESSURE_MULTIPLE * (problem.fixedStress() + scaledStress + problem.stressUnit());
        double power = Arrays.stream(dissipation).sum()
                + Math.abs(fixedWork)
                + Math.abs(scaledWork) * problem.loadFactorUnit();
        double hidden = pressure * unseen > UNSEEN * power ? pressure * unseen : 0;
        Arrays.setAll(dissipation, t -> dissipation[t] + pressure * violation[t]);
        double total = Arrays.stream(dissipation).sum() + hidden;
        double violated = Arrays.stream(violation).sum();
        double error = violated == 0 ? 0 : violated / activity;
        String failure = null;
        if (!(error <= TOLERANCE)) {
            failure = String.format(Locale.ROOT, "%s; in all, by %.2e of the mechanism's straining", worstCause, error);
        } else if (!Double.isFinite(total)) {
            failure = "the dissipation is not finite";
        }
        return new Check.OfMechanism(
                (total - fixedWork) / scaledWork + 0.0, scaledWork, fixedWork, error, dissipation, failure);
    }

    private void addStraining(Gradients gradients, int triangle) {
        Bernstein basis = gradients.basis();
        double[] values = new double[3 * basis.size()];
        for (int node = 0; node < basis.size(); node++) {
            double[] u = gradients.at(triangle, node, 0);
            double[] v = gradients.at(triangle, node, 1);
            values[3 * node] = u[0];
            values[3 * node + 1] = v[1];
            values[3 * node + 2] = u[1] + v[0];
        }
        double[] rates = basis.interpolate(values, 3);
        double weight = mesh.area(triangle) / basis.size();
        double floor = noise * mechanism.degree() * problem.diameter(triangle) / mesh.area(triangle);
        for (int i = 0; i < basis.size(); i++) {
            double size = Math.abs(rates[3 * i]) + Math.abs(rates[3 * i + 1]) + Math.abs(rates[3 * i + 2]);
            if (size > floor) {
                Point at = mechanism.point(triangle, basis.centre(i, 1), basis.centre(i, 2));
                YieldSurface.Flow flow = problem.surface(triangle)
                        .flow(rates[3 * i], rates[3 * i + 1], rates[3 * i + 2], at.x(), at.y());
                if (add(triangle, triangle, weight, size, flow)) {
                    worstCause = "the strain rate at " + at + " breaks the flow rule";
                }
            } else if (size > floor * speed(triangle) / fastest) {
                unseen += weight * size;
            }
        }
    }

    private void addJump(Edge edge) {
        int degree = mechanism.degree();
        Edge across = edge.across();
        int neighbour = across == null ? edge.triangle() : across.triangle();
        boolean slides = problem.boundary().hold(edge.side()) == Boundary.Hold.NORMAL;
        double[] n = edge.normal();
        double[] openings = new double[degree + 1];
        double[] slips = new double[degree + 1];
        for (int step = 0; step <= degree; step++) {
            double[] near = coefficient(edge, step);
            double[] far = across != null
                    ? coefficient(across, degree - step)
                    : edge.holderVelocity(problem.boundary(), punchVelocities, (double) step / degree);
            openings[step] = (far[0] - near[0]) * n[0] + (far[1] - near[1]) * n[1];
            slips[step] = slides ? 0 : (far[1] - near[1]) * n[0] - (far[0] - near[0]) * n[1];
        }
        if (problem.boundary().isSmoothArc(edge.side())) {
            activity += edge.length() * removeTurning(openings);
        }
        for (int step = 0; step <= degree; step++) {
            double opening = openings[step];
            double slip = slips[step];
            double size = Math.abs(opening) + Math.abs(slip);
            if (size > noise) {
                Point at = edge.point((step + 1.0) / (degree + 2));
                YieldSurface.Flow flow = slides
                        ? new YieldSurface.Flow(0, size)
                        : Jumps.flow(
                                problem.surface(edge.triangle()),
                                problem.surface(neighbour),
                                opening,
                                slip,
                                at,
                                problem.stressUnit(),
                                TOLERANCE * fastest);
                if (add(edge.triangle(), neighbour, edge.length() / (degree + 1), size, flow)) {
                    worstCause = slides
                            ? "the body moves across its support at " + at
                            : "the jump in velocity at " + at + " breaks the flow rule";
                }
            } else if (size > ROUNDING * Math.max(speed(edge.triangle()), speed(neighbour))) {
                unseen += size * edge.length() / (degree + 1);
            }
        }
    }

    /** Sliding round an arc turns a chord about its middle. Takes that part out of its openings, and returns its size. */
    private static double removeTurning(double[] openings) {
        int degree = openings.length - 1;
        double moment = 0;
        double squares = 0;
        for (int step = 0; step <= degree; step++) {
            moment += (step - 0.5 * degree) * openings[step];
            squares += (step - 0.5 * degree) * (step - 0.5 * degree);
        }
        for (int step = 0; step <= degree; step++) {
            openings[step] -= (step - 0.5 * degree) * moment / squares;
        }
        return Math.abs(moment / squares);
    }

    private double speed(int triangle) {
        double largest = 0;
        for (int i = 0; i < 2 * Bernstein.of(mechanism.degree()).size(); i++) {
            largest = Math.max(largest, Math.abs(mechanism.coefficient(triangle, i / 2, i % 2)));
        }
        return largest;
    }

    /** Returns the coefficient on an edge whose power of the edge's end is {@code step}. */
    private double[] coefficient(Edge edge, int step) {
        int[] powers = new int[3];
        powers[edge.side() % 3] = mechanism.degree() - step;
        powers[(edge.side() + 1) % 3] = step;
        int index = Bernstein.of(mechanism.degree()).index(powers[1], powers[2]);
        return new double[] {
            mechanism.coefficient(edge.triangle(), index, 0), mechanism.coefficient(edge.triangle(), index, 1)
        };
    }

    /** Shares a cost between two triangles, and returns whether its violation is the worst so far. */
    private boolean add(int one, int other, double weight, double size, YieldSurface.Flow flow) {
        activity += weight * size;
        dissipation[one] += 0.5 * weight * flow.dissipation();
        dissipation[other] += 0.5 * weight * flow.dissipation();
        double violated = weight * flow.violation();
        violation[one] += 0.5 * violated;
        violation[other] += 0.5 * violated;
        boolean worst = violated > worstViolation;
        worstViolation = Math.max(worstViolation, violated);
        return worst;
    }
}
