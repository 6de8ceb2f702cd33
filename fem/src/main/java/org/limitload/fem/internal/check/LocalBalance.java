package org.limitload.fem.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Field;
import org.limitload.fem.StressField;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.Stresses;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/**
 * Holds the residuals of a stress field against the strengths and the loads near them. Against the largest stress alone,
 * one huge stress would hide a residual that carries the load.
 */
final class LocalBalance {
    /** The residual that passes, against the scaled loads or the weakest material's strength, whichever is more. */
    private static final double OF_ANSWER = 1e-6;

    /** The residual that passes against the weakest material's strength, and against the stresses of a loaded triangle. */
    private static final double OF_LOCAL = 1e-3;

    private final Problem problem;
    private final Mesh mesh;
    private final StressField field;
    private final double loadFactor;

    /** Each region's criterion with no cohesion. */
    private final List<YieldSurface> cones;

    /** For each triangle, its worst imbalance or the furthest that a stress lies outside the criterion. */
    private final double[] residuals;

    /** For each triangle, its largest stress plus its cohesion. */
    private final double[] sizes;

    /** For each region, the greatest shear strength under this field's pressure; 0 if the field does not need it. */
    private final double[] strengths;

    /** Takes each triangle's worst imbalance, which it keeps. */
    LocalBalance(Problem problem, StressField field, double loadFactor, double[] imbalances) {
        this.problem = problem;
        this.field = field;
        this.loadFactor = loadFactor;
        mesh = field.mesh();
        residuals = imbalances;
        cones = IntStream.range(0, problem.model().regions().size())
                .mapToObj(region -> problem.model().surface(region).recessionCone())
                .toList();
        sizes = new double[mesh.triangles()];
        strengths = new double[problem.model().regions().size()];
        boolean[] needed = new boolean[strengths.length];
        double[][] nodes = Field.nodes(field.degree());
        for (int t = 0; t < mesh.triangles(); t++) {
            for (int i = 0; i < nodes.length; i++) {
                needed[mesh.region(t)] |= measure(t, i, field.point(t, nodes[i][0], nodes[i][1]));
            }
        }
        for (int region = 0; region < strengths.length; region++) {
            strengths[region] = needed[region] ? strengths[region] : 0;
        }
    }

    /** Takes in one coefficient, and returns whether it rests on a strength. */
    private boolean measure(int triangle, int node, Point at) {
        YieldSurface surface = problem.surface(triangle);
        double xx = field.coefficient(triangle, node, 0);
        double yy = field.coefficient(triangle, node, 1);
        double xy = field.coefficient(triangle, node, 2);
        double[] inside = {xx, yy, xy};
        surface.retreat(inside, at.x(), at.y());
        double excess = Math.abs(inside[0] - xx) + Math.abs(inside[1] - yy) + Math.abs(inside[2] - xy);
        residuals[triangle] = Math.max(residuals[triangle], excess);

        double size = Math.abs(xx) + Math.abs(yy) + Math.abs(xy);
        double cohesion = Math.max(0, surface.strengths().get(0).at(at.x(), at.y()));
        sizes[triangle] = Math.max(sizes[triangle], size + cohesion);
        int region = mesh.region(triangle);
        strengths[region] = Math.max(strengths[region], cohesion + surface.friction() * Math.max(0, -(xx + yy) / 2));
        // Stresses that need neither cohesion nor weight may be nothing but the solver's noise about zero.
        boolean needsCohesion = cones.get(region).utilisation(inside, at.x(), at.y(), Stresses.ROUNDING * size) > 1;
        return needsCohesion || (weight(triangle) > 0 && surface.friction() > 0);
    }

    /** Returns the cause and the place of a failure, or null. */
    @Nullable
    String failure() {
        int weakest = -1;
        for (int region = 0; region < strengths.length; region++) {
            if (strengths[region] > 0 && (weakest < 0 || strengths[region] < strengths[weakest])) {
                weakest = region;
            }
        }
        double strength = weakest < 0 ? problem.stressUnit() : strengths[weakest];
        double loads = Math.abs(loadFactor) * problem.scaledStress();
        double tolerance = OF_ANSWER * Math.max(strength, loads);
        tolerance = weakest < 0 ? tolerance : Math.min(tolerance, OF_LOCAL * strength);
        for (int t = 0; t < residuals.length; t++) {
            if (!(residuals[t] <= tolerance)) {
                String against = weakest < 0
                        ? "the loads"
                        : "the strength of "
                                + problem.model()
                                        .regions()
                                        .get(weakest)
                                        .material()
                                        .name();
                return failure(t, against, weakest < 0 ? Math.max(strength, loads) : strength);
            }
            if (residuals[t] > OF_LOCAL * sizes[t]) {
                double load = load(t);
                if (load > 0 && residuals[t] > OF_LOCAL * (sizes[t] + load)) {
                    return failure(t, "the load there", load);
                }
            }
        }
        return null;
    }

    private String failure(int triangle, String against, double size) {
        return String.format(
                Locale.ROOT,
                "the stresses at %s are off by %.2e, which is too much beside %s, %.3g",
                mesh.centroid(triangle),
                residuals[triangle],
                against,
                size);
    }

    private double weight(int triangle) {
        return problem.unitWeight(triangle) * (problem.model().gravity().scaled() ? Math.abs(loadFactor) : 1);
    }

    /** Returns the stress that the weight of a triangle and the loads on its sides cause in it. */
    private double load(int triangle) {
        double load = weight(triangle) * problem.diameter(triangle);
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            for (int end = 0; mesh.opposite(side) < 0 && end < 2; end++) {
                double[] traction = new Edge(mesh, side).load(problem.boundary(), end, 1, loadFactor);
                load = Math.max(load, Math.hypot(traction[0], traction[1]));
            }
        }
        return load;
    }
}
