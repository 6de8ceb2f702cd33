package org.limitload.fem.internal.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.limitload.fem.Load;
import org.limitload.fem.Mechanism;
import org.limitload.fem.Model;
import org.limitload.fem.StressField;
import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.Freedom;
import org.limitload.fem.internal.Problem;
import org.limitload.meshes.Mesh;

/** The work of loads and of stresses on a mechanism, integrated exactly. */
public final class Work {
    private Work() {}

    /** Returns the work of the scaled loads at the load factor 1, or of the fixed loads. */
    public static double ofLoads(Problem problem, Mechanism mechanism, boolean scaled) {
        Mesh mesh = mechanism.mesh();
        double work = 0;
        for (int t = 0; problem.model().gravity().scaled() == scaled && t < mesh.triangles(); t++) {
            work += ofWeight(problem, mechanism, t);
        }
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (mesh.opposite(side) < 0 && !problem.boundary().loads(side).isEmpty()) {
                work += onSide(
                        problem.boundary().loads(side),
                        new Edge(mesh, side),
                        mechanism,
                        scaled ? 0 : 1,
                        scaled ? 1 : 0);
            }
        }
        double[] velocities = mechanism.punchVelocities();
        List<Freedom> freedoms = Freedom.all(problem.model());
        for (int i = 0; i < velocities.length; i++) {
            work += freedoms.get(i).punch().scaled() == scaled ? freedoms.get(i).action() * velocities[i] : 0;
        }
        return work;
    }

    /** Returns the work of each load by its name, with the scaled ones at a load factor. */
    public static Map<String, Double> ofEachLoad(Problem problem, Mechanism mechanism, double loadFactor) {
        Model model = problem.model();
        Mesh mesh = mechanism.mesh();
        Map<String, Double> works = new LinkedHashMap<>();
        for (int t = 0; t < mesh.triangles(); t++) {
            double weight = problem.unitWeight(t) * mesh.area(t);
            if (weight > 0) {
                double[] mean = meanVelocity(mechanism, t);
                weight *= model.gravity().scaled() ? loadFactor : 1;
                works.merge("weight", -weight * mean[1], Double::sum);
                if (model.gravity().horizontal() != 0) {
                    works.merge("seismic", weight * model.gravity().horizontal() * mean[0], Double::sum);
                }
            }
        }
        for (int i = 0; i < model.loads().size(); i++) {
            works.put("load-" + (i + 1), 0.0);
        }
        for (int side : new TreeSet<>(problem.boundary().loadedSides())) {
            List<Load> loads = problem.boundary().loads(side);
            for (int i = 0; i < loads.size(); i++) {
                double work = onSide(loads.subList(i, i + 1), new Edge(mesh, side), mechanism, 1, loadFactor);
                works.merge("load-" + (problem.boundary().loadNumbers(side).get(i) + 1), work, Double::sum);
            }
        }
        double[] velocities = mechanism.punchVelocities();
        List<Freedom> freedoms = Freedom.all(model);
        for (int i = 0; i < velocities.length; i++) {
            Freedom freedom = freedoms.get(i);
            double work = freedom.action() * velocities[i] * (freedom.punch().scaled() ? loadFactor : 1);
            works.merge("punch-" + (freedom.number() + 1), work, Double::sum);
        }
        return works;
    }

    private static double onSide(List<Load> loads, Edge edge, Mechanism mechanism, double fixed, double scaled) {
        double work = 0;
        for (int g = 0; g < Edge.PLACES.length; g++) {
            double[] load = edge.load(loads, Edge.PLACES[g], fixed, scaled);
            work += Edge.WEIGHTS[g] * edge.length() * Edge.dot(load, edge.value(mechanism, Edge.PLACES[g]));
        }
        return work;
    }

    /**
     * Returns each triangle's dissipation less the work that a field in equilibrium does on its straining and on its share
     * of the jumps. By the divergence theorem that work is the weight's, plus the tractions' on the velocity midway through
     * each jump.
     *
     * @param porePressure at each node, or empty. The field is then effective under {@code loadFactor - 1} times it
     */
    public static double[] gaps(
            Problem problem,
            StressField field,
            double loadFactor,
            double[] porePressure,
            Mechanism mechanism,
            double[] dissipation) {
        double[] punchVelocities = mechanism.punchVelocities();
        double weightFactor = problem.model().gravity().scaled() ? loadFactor : 1;
        double[] gaps = new double[dissipation.length];
        Arrays.setAll(gaps, t -> dissipation[t] - weightFactor * ofWeight(problem, mechanism, t));
        for (int side = 0; side < 3 * gaps.length; side++) {
            Edge edge = new Edge(field.mesh(), side);
            if (porePressure.length > 0) {
                // The pressure's gradient, by Gauss's theorem, is a body force.
                double pressure = (porePressure[field.mesh().from(side)]
                                + porePressure[field.mesh().to(side)])
                        / 2;
                double outflow = edge.length() * Edge.dot(edge.normal(), meanVelocity(mechanism, edge.triangle()));
                gaps[edge.triangle()] += (loadFactor - 1) * pressure * outflow;
            }
            Edge across = edge.across();
            if (across == null || across.side() > side) {
                double work = ofTraction(problem.boundary(), field, mechanism, punchVelocities, edge);
                gaps[edge.triangle()] -= work;
                if (across != null) {
                    gaps[across.triangle()] += work;
                }
            }
        }
        // Only rounding makes one negative.
        Arrays.setAll(gaps, t -> Math.max(0, gaps[t]));
        return gaps;
    }

    private static double ofTraction(
            Boundary boundary, StressField field, Mechanism mechanism, double[] punchVelocities, Edge edge) {
        Edge across = edge.across();
        double work = 0;
        for (int g = 0; g < Edge.PLACES.length; g++) {
            double share = Edge.PLACES[g];
            double[] traction = edge.traction(field, share);
            double power = boundary.hold(edge.side()) == Boundary.Hold.FULL
                    ? Edge.dot(traction, edge.holderVelocity(boundary, punchVelocities, share))
                    : Edge.dot(traction, edge.value(mechanism, share));
            if (across != null) {
                power = 0.5 * (power + Edge.dot(traction, across.value(mechanism, 1 - share)));
            }
            work += Edge.WEIGHTS[g] * power;
        }
        return work * edge.length();
    }

    private static double ofWeight(Problem problem, Mechanism mechanism, int triangle) {
        double[] mean = meanVelocity(mechanism, triangle);
        double weight = problem.unitWeight(triangle) * problem.mesh().area(triangle);
        return weight * (problem.model().gravity().horizontal() * mean[0] - mean[1]);
    }

    /** The mean of a polynomial over a triangle is the mean of its Bernstein coefficients. */
    private static double[] meanVelocity(Mechanism mechanism, int triangle) {
        int size = Bernstein.of(mechanism.degree()).size();
        double[] mean = new double[2];
        for (int i = 0; i < size; i++) {
            mean[0] += mechanism.coefficient(triangle, i, 0) / size;
            mean[1] += mechanism.coefficient(triangle, i, 1) / size;
        }
        return mean;
    }
}
