package org.limitload.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitload.fem.Linear;
import org.limitload.fem.Load;
import org.limitload.fem.Material;
import org.limitload.fem.Model;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/** A model on one mesh, with the typical sizes that programs are scaled by and errors are measured against. */
public final class Problem {
    /** How negative a strength may be, against the terms that it sums, and still count as zero. */
    private static final double ROUNDING = 1e-12;

    /** The share of a fixed load's stress that counts as strength when the unit is chosen: friction draws on it. */
    private static final double CONFINEMENT = 0.3;

    private final Model model;
    private final Mesh mesh;
    private final Boundary boundary;
    private final double width;
    private final double height;
    private final double fixedStress;
    private final double scaledStress;
    private final double stressUnit;
    private final List<YieldSurface> surfaces;
    private final Map<Integer, Double> strengths;
    private final double fixedPressure;
    private final double scaledPressure;

    /**
     * Puts a model on a mesh of its domain.
     *
     * @throws InputException if a strength is negative somewhere, or conditions clash on an edge
     */
    public Problem(Model model, Mesh mesh) {
        this(
                model,
                mesh,
                new Boundary(model, mesh),
                IntStream.range(0, model.regions().size())
                        .mapToObj(model::surface)
                        .toList(),
                0,
                0);
    }

    private Problem(
            Model model,
            Mesh mesh,
            Boundary boundary,
            List<YieldSurface> surfaces,
            double fixedPressure,
            double scaledPressure) {
        this.model = model;
        this.mesh = mesh;
        this.boundary = boundary;
        this.surfaces = surfaces;
        this.fixedPressure = fixedPressure;
        this.scaledPressure = scaledPressure;
        width = extent(mesh::x);
        height = extent(mesh::y);
        strengths = greatestStrengths();
        fixedStress = loadStresses(false).max().orElse(0);
        scaledStress = loadStresses(true).max().orElse(0);
        stressUnit = typicalStrength(strengths.values());
    }

    /** Returns the problem of the scaled loads alone, with no cohesion. A stress field that solves it is a ray. */
    public Problem recession() {
        Model scaled = model.withoutFixedLoads();
        List<YieldSurface> cones =
                surfaces.stream().map(YieldSurface::recessionCone).toList();
        return new Problem(scaled, mesh, new Boundary(scaled, mesh), cones, 0, 0);
    }

    /**
     * Returns the problem without the pressure that acts all round, where no material feels it. Its mechanisms are this
     * problem's, and so are its stresses once {@link #uniformPressure} is added.
     */
    public Problem lessUniformPressure() {
        boolean ignored = model.punches().isEmpty()
                && strengths.keySet().stream()
                        .allMatch(region -> surfaces.get(region).ignoresPressure());
        double fixed = ignored ? UniformPressure.of(boundary, mesh, false) : 0;
        double scaled = ignored ? UniformPressure.of(boundary, mesh, true) : 0;
        if (fixed == 0 && scaled == 0) {
            return this;
        }
        Problem rest = new Problem(model, mesh, boundary.lessPressure(fixed, scaled), surfaces, fixed, scaled);
        // The programs need some load to scale.
        return rest.scaledStress > 0
                ? rest
                : new Problem(model, mesh, boundary.lessPressure(fixed, 0), surfaces, fixed, 0);
    }

    /** Returns the problem with no cohesion in the regions that have less than some. */
    public Problem withoutCohesionBelow(double least) {
        List<YieldSurface> kept = new ArrayList<>(surfaces);
        strengths.forEach((region, strength) -> {
            if (strength > 0 && strength < least) {
                kept.set(region, surfaces.get(region).recessionCone());
            }
        });
        return kept.equals(surfaces) ? this : new Problem(model, mesh, boundary, kept, fixedPressure, scaledPressure);
    }

    /** Returns the pressure that has been taken out of the loads, at a load factor. */
    public double uniformPressure(double loadFactor) {
        return fixedPressure + loadFactor * scaledPressure;
    }

    public Model model() {
        return model;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Boundary boundary() {
        return boundary;
    }

    public YieldSurface surface(int triangle) {
        return surfaces.get(mesh.region(triangle));
    }

    /** Returns the greatest shear strength, with no pressure, in a triangle's region. */
    public double strength(int triangle) {
        return strengths.getOrDefault(mesh.region(triangle), 0.0);
    }

    public double unitWeight(int triangle) {
        return model.regions().get(mesh.region(triangle)).material().unitWeight();
    }

    /** Returns the longer side of the box round the mesh. */
    public double size() {
        return Math.max(width, height);
    }

    /** Returns the stress that the fixed loads typically cause; 0 only if there are none. */
    public double fixedStress() {
        return fixedStress;
    }

    /** Returns the stress that the scaled loads typically cause at the load factor 1; 0 only if there are none. */
    public double scaledStress() {
        return scaledStress;
    }

    /** Returns the stress that the smallest of the scaled loads causes at the load factor 1; 0 only if there are none. */
    public double leastScaledStress() {
        return loadStresses(true).filter(stress -> stress > 0).min().orElse(0);
    }

    /** Returns a stress typical of collapse, which is positive. */
    public double stressUnit() {
        return stressUnit;
    }

    /** Returns the load factor at which the scaled loads cause about {@link #stressUnit}. */
    public double loadFactorUnit() {
        return scaledStress > 0 ? stressUnit / scaledStress : 1;
    }

    /** Returns the longest side of a triangle. */
    public double diameter(int triangle) {
        return Math.max(
                mesh.length(3 * triangle), Math.max(mesh.length(3 * triangle + 1), mesh.length(3 * triangle + 2)));
    }

    private double extent(IntToDoubleFunction coordinate) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int side = 0, sides = 3 * mesh.triangles(); side < sides; side++) {
            if (mesh.opposite(side) >= 0) {
                continue;
            }
            double value = coordinate.applyAsDouble(mesh.from(side));
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return most - least;
    }

    /** Returns the greatest of the first strength in each region that has a triangle. */
    private Map<Integer, Double> greatestStrengths() {
        Map<Integer, Double> greatest = new HashMap<>();
        boolean[] settled = new boolean[model.regions().size()];
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            int region = mesh.region(triangle);
            if (!settled[region]) {
                greatest.merge(region, greatestStrength(triangle), Math::max);
                settled[region] = uniform(surface(triangle).strengths());
            }
        }
        return greatest;
    }

    private static boolean uniform(List<Linear> strengths) {
        for (Linear strength : strengths) {
            if (strength.perX() != 0 || strength.perY() != 0) {
                return false;
            }
        }
        return true;
    }

    private double greatestStrength(int triangle) {
        List<Linear> strengths = surface(triangle).strengths();
        double greatest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            Point point = mesh.point(mesh.node(triangle, corner));
            for (Linear strength : strengths) {
                refuseNegative(strength, point, triangle);
            }
            greatest = Math.max(greatest, strengths.get(0).at(point.x(), point.y()));
        }
        return greatest;
    }

    private void refuseNegative(Linear strength, Point point, int triangle) {
        double terms = Math.abs(strength.perX() * point.x()) + Math.abs(strength.perY() * point.y());
        if (strength.at(point.x(), point.y()) < -ROUNDING * terms) {
            Material material = model.regions().get(mesh.region(triangle)).material();
            throw new InputException(
                    "a strength of " + material.name() + " is negative at " + point
                            + "; it must be 0 or more throughout the material",
                    material);
        }
    }

    /** Returns the stress that each of the scaled or of the fixed loads typically causes: a region's weight, a load, a punch. */
    private DoubleStream loadStresses(boolean scaled) {
        DoubleStream.Builder stresses = DoubleStream.builder();
        double reach = height + Math.abs(model.gravity().horizontal()) * width;
        for (int region : strengths.keySet()) {
            if (model.gravity().scaled() == scaled) {
                stresses.add(model.regions().get(region).material().unitWeight() * reach);
            }
        }
        double[] ofLoads = new double[model.loads().size()];
        for (int side : boundary.loadedSides()) {
            for (int i = 0; i < boundary.loads(side).size(); i++) {
                Load load = boundary.loads(side).get(i);
                int number = boundary.loadNumbers(side).get(i);
                double greater = Math.max(intensity(load, mesh.from(side)), intensity(load, mesh.to(side)));
                ofLoads[number] = Math.max(ofLoads[number], load.scaled() == scaled ? greater : 0);
            }
        }
        Arrays.stream(ofLoads).forEach(stresses);
        for (Freedom freedom : Freedom.all(model)) {
            if (freedom.moves() && freedom.punch().scaled() == scaled) {
                stresses.add(Math.abs(freedom.action()) / freedom.divisor(boundary.contactLength(freedom.number())));
            }
        }
        return stresses.build();
    }

    private double intensity(Load load, int node) {
        double x = mesh.x(node);
        double y = mesh.y(node);
        return Math.abs(load.pressure().at(x, y))
                + Math.hypot(load.tractionX().at(x, y), load.tractionY().at(x, y));
    }

    /** Returns the strength of the weakest region, for that is where collapse happens. */
    private double typicalStrength(Collection<Double> strengths) {
        return strengths.stream()
                .mapToDouble(strength -> strength + CONFINEMENT * fixedStress)
                .filter(value -> value > 0)
                .min()
                .orElse(scaledStress > 0 ? scaledStress : 1);
    }
}
