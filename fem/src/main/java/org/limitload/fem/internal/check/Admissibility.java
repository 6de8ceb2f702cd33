package org.limitload.fem.internal.check;

import java.util.List;
import java.util.Locale;
import org.limitload.fem.Check;
import org.limitload.fem.Gravity;
import org.limitload.fem.StressField;
import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.Freedom;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.Stresses;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/** Checks that a stress field balances the loads and lies inside the criteria everywhere. */
public final class Admissibility {
    /** The imbalance that passes, against the largest stress: well under the last of the seven digits reported. */
    private static final double TOLERANCE = 1e-8;

    /** A stress above this multiple of the loads, such as a trapped pressure, does not widen the tolerance. */
    private static final double LOAD_MULTIPLE = 100;

    private final Problem problem;
    private final Mesh mesh;
    private final StressField field;
    private final double loadFactor;
    private final double rounding;
    /** For each triangle, its worst imbalance. */
    private final double[] imbalances;

    private double imbalance;
    private String imbalanceCause = "";
    private double utilisation;
    private Point utilisationPlace = new Point(0, 0);

    private Admissibility(Problem problem, StressField field, double loadFactor) {
        this.problem = problem;
        this.field = field;
        this.loadFactor = loadFactor;
        rounding = Stresses.ROUNDING * field.largest();
        mesh = field.mesh();
        imbalances = new double[mesh.triangles()];
    }

    /** Checks a field on the problem's mesh. */
    public static Check.OfStresses check(Problem problem, StressField field, double loadFactor) {
        if (!Double.isFinite(field.largest() + loadFactor)) {
            return new Check.OfStresses(Double.NaN, Double.NaN, "a stress or the load factor is not a finite number");
        }
        Admissibility whole = new Admissibility(problem, field, loadFactor);
        Check.OfStresses check = whole.run();
        if (check.failure() != null) {
            return check;
        }
        Problem rest = problem.lessUniformPressure();
        double pressure = rest.uniformPressure(loadFactor);
        Admissibility local = whole;
        if (pressure != 0) {
            local = new Admissibility(rest, Stresses.plusPressure(field, -pressure), loadFactor);
            local.run();
        }
        String failure = new LocalBalance(rest, local.field, loadFactor, local.imbalances).failure();
        return new Check.OfStresses(check.equilibriumError(), check.maxUtilisation(), failure);
    }

    private Check.OfStresses run() {
        Gradients gradients = new Gradients(field);
        double[] resultants = new double[3 * problem.model().punches().size()];
        int[] underPunches = new int[problem.model().punches().size()];
        for (int t = 0; t < mesh.triangles(); t++) {
            checkInterior(gradients, t);
            checkCriterion(t);
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                Edge edge = new Edge(mesh, side);
                checkTractions(edge);
                if (problem.boundary().punch(side) >= 0) {
                    addResultant(edge, resultants);
                    underPunches[problem.boundary().punch(side)] = t;
                }
                if (problem.boundary().isSmoothArc(side)) {
                    checkArc(edge);
                }
            }
        }
        checkPunches(resultants, underPunches);
        double largest = field.largest();
        double loads = problem.fixedStress() + Math.abs(loadFactor) * problem.scaledStress();
        double error = imbalance == 0 ? 0 : imbalance / largest;
        String failure = null;
        if (!(imbalance <= TOLERANCE * Math.min(largest, LOAD_MULTIPLE * loads))) {
            failure = String.format(Locale.ROOT, "%s, by %.2e of the largest stress", imbalanceCause, error);
        } else if (!(utilisation <= 1)) {
            failure = "the stress at " + utilisationPlace + " is outside the yield criterion: its utilisation is "
                    + utilisation;
        }
        return new Check.OfStresses(error, utilisation, failure);
    }

    /** The divergence is measured times the triangle's longest side, which makes it a stress. */
    private void checkInterior(Gradients gradients, int triangle) {
        Gravity gravity = problem.model().gravity();
        double weight = problem.unitWeight(triangle) * (gravity.scaled() ? loadFactor : 1);
        for (int node = 0; node < gradients.basis().size(); node++) {
            double[] shear = gradients.at(triangle, node, 2);
            double x = gradients.at(triangle, node, 0)[0] + shear[1] + weight * gravity.horizontal();
            double y = gradients.at(triangle, node, 1)[1] + shear[0] - weight;
            if (worsens(triangle, problem.diameter(triangle) * Math.sqrt(x * x + y * y))) {
                imbalanceCause = "the triangle at " + mesh.centroid(triangle) + " is out of equilibrium";
            }
        }
    }

    /**
     * A field and its linear strengths lie in the convex hull of their coefficients, so the criterion holds everywhere if
     * it holds for each coefficient at its node. A constant is taken at all three corners.
     */
    private void checkCriterion(int triangle) {
        Bernstein places = Bernstein.of(Math.max(1, field.degree()));
        double[] stress = new double[3];
        for (int node = 0; node < places.size(); node++) {
            for (int k = 0; k < 3; k++) {
                stress[k] = field.coefficient(triangle, field.degree() == 0 ? 0 : node, k);
            }
            Point place = field.point(triangle, places.node(node, 1), places.node(node, 2));
            double used = problem.surface(triangle).utilisation(stress, place.x(), place.y(), rounding);
            if (!(used <= utilisation) && !Double.isNaN(utilisation)) {
                utilisation = used;
                utilisationPlace = place;
            }
        }
    }

    private void checkTractions(Edge edge) {
        Edge across = edge.across();
        Boundary.Hold hold = problem.boundary().hold(edge.side());
        if (hold == Boundary.Hold.FULL || (across != null && across.side() < edge.side())) {
            return;
        }
        int intervals = Math.max(1, field.degree());
        for (int i = 0; i <= intervals; i++) {
            double share = (double) i / intervals;
            double[] own = edge.traction(field, share);
            double[] other = across != null
                    ? across.traction(field, 1 - share)
                    : edge.load(problem.boundary(), share, -1, -loadFactor);
            double x = own[0] + other[0];
            double y = own[1] + other[1];
            double error = hold == Boundary.Hold.FREE
                    ? Math.sqrt(x * x + y * y)
                    : Math.abs(edge.normal()[0] * y - edge.normal()[1] * x);
            if (worsens(edge.triangle(), error)) {
                imbalanceCause = "the traction at " + edge.point(share)
                        + (across != null ? " jumps between two triangles" : " does not match the boundary's");
            }
        }
    }

    /** The pressure of a smooth arc points at its centre, so on a chord it has no moment about the middle. */
    private void checkArc(Edge edge) {
        double moment = 0;
        for (int g = 0; g < Edge.PLACES.length; g++) {
            double share = Edge.PLACES[g];
            double reaction = Edge.dot(edge.normal(), edge.traction(field, share))
                    - Edge.dot(edge.normal(), edge.load(problem.boundary(), share, 1, loadFactor));
            moment += Edge.WEIGHTS[g] * (share - 0.5) * reaction;
        }
        if (worsens(edge.triangle(), Math.abs(moment))) {
            imbalanceCause = "the smooth contact at " + edge.point(0.5) + " grips a chord as it could not grip the arc";
        }
    }

    private void addResultant(Edge edge, double[] resultants) {
        int first = 3 * problem.boundary().punch(edge.side());
        for (int g = 0; g < Edge.PLACES.length; g++) {
            double[] traction = edge.traction(field, Edge.PLACES[g]);
            double[] arm = edge.arm(problem.boundary(), Edge.PLACES[g]);
            double length = Edge.WEIGHTS[g] * edge.length();
            resultants[first] += length * traction[0];
            resultants[first + 1] += length * traction[1];
            resultants[first + 2] += length * (arm[0] * traction[1] - arm[1] * traction[0]);
        }
    }

    private void checkPunches(double[] resultants, int[] triangles) {
        List<Freedom> freedoms = Freedom.all(problem.model());
        for (int i = 0; i < resultants.length; i++) {
            Freedom freedom = freedoms.get(i);
            double excess = resultants[i] - freedom.action() * (freedom.punch().scaled() ? loadFactor : 1);
            double error = Math.abs(excess) / freedom.divisor(problem.boundary().contactLength(freedom.number()));
            if (freedom.moves() && worsens(triangles[freedom.number()], error)) {
                imbalanceCause = "the contact does not balance " + freedom.words();
            }
        }
    }

    /** Keeps the worst imbalance; one that is not a number is the worst of all. */
    private boolean worsens(int triangle, double error) {
        imbalances[triangle] = Math.max(imbalances[triangle], error);
        boolean worse = !(error <= imbalance) && !Double.isNaN(imbalance);
        imbalance = worse ? error : imbalance;
        return worse;
    }
}
