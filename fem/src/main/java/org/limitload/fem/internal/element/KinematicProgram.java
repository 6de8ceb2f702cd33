package org.limitload.fem.internal.element;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limitload.fem.Load;
import org.limitload.fem.Mechanism;
import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;
import org.limitload.solver.conic.ConeProgram;
import org.limitload.solver.conic.ConeShape;

/**
 * The kinematic element, as the dual of the least dissipation. There is a stress for each coefficient of the strain rate
 * and of the jump along each edge, and an equation of virtual work for each coefficient of the velocity. The velocities
 * are those equations' multipliers.
 */
public final class KinematicProgram {
    private static final ConeShape REACTION = ConeShape.free(1);

    private final Formulation formulation;
    private final Problem problem;
    private final Mesh mesh;
    private final Frames frames;
    private final Bernstein basis;
    private final int degree;

    /** A triangle's equations are divided by its diameter, which makes them stresses. */
    private final double[] diameters;

    /** For each smooth chord of an arc, the equation that leaves its pressure no moment about its middle. */
    private final Map<Integer, Integer> arcRows = new HashMap<>();

    private final PunchRows punches;
    private final Map<List<YieldSurface>, ConeShape> interfaces = new HashMap<>();
    private final ConeProgram program;

    public KinematicProgram(Formulation formulation, int degree) {
        this.formulation = formulation;
        problem = formulation.problem();
        this.degree = degree;
        mesh = problem.mesh();
        frames = new Frames(mesh);
        basis = Bernstein.of(degree);
        diameters = new double[mesh.triangles()];
        Arrays.setAll(diameters, problem::diameter);
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (problem.boundary().isSmoothArc(side)) {
                arcRows.put(side, row(mesh.triangles(), 0) + arcRows.size());
            }
        }
        punches = new PunchRows(problem, row(mesh.triangles(), 0) + arcRows.size());
        program = assemble();
    }

    public ConeProgram program() {
        return program;
    }

    /** Returns the load factor of the program's objective, which is proportional to it. */
    public double loadFactor(double t) {
        return t * formulation.loadFactorUnit();
    }

    /** Returns the mechanism of the equations' multipliers, at some scale. */
    public Mechanism mechanism(double[] y) {
        double[] coefficients = new double[row(mesh.triangles(), 0)];
        Arrays.setAll(coefficients, i -> y[i] / diameters[i / (2 * basis.size())]);
        return Mechanism.ofCoefficients(mesh, degree, coefficients, punches.velocities(y));
    }

    private ConeProgram assemble() {
        ConeProgram.Builder builder = ConeProgram.builder(punches.end());
        Loading loading = new Loading(formulation, builder);
        Block block = new Block(builder, formulation);
        for (int t = 0; t < mesh.triangles(); t++) {
            addWeight(builder, loading, t);
            addStrainRate(block, t);
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                if (mesh.opposite(side) > side || problem.boundary().hold(side) == Boundary.Hold.FULL) {
                    addJump(block, side);
                }
            }
        }
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (mesh.opposite(side) < 0) {
                addBoundary(block, loading, side);
            }
        }
        arcRows.forEach((side, row) -> builder.position(row, frames.x(side, 0.5), frames.y(side, 0.5)));
        punches.addLoads(loading);
        return builder.build();
    }

    private void addWeight(ConeProgram.Builder builder, Loading loading, int triangle) {
        Point centroid = mesh.centroid(triangle);
        for (int i = 0; i < basis.size(); i++) {
            int row = row(triangle, i);
            loading.addWeight(row, triangle, mesh.area(triangle) / (basis.size() * diameters[triangle]));
            builder.position(row, centroid.x(), centroid.y()).position(row + 1, centroid.x(), centroid.y());
        }
    }

    private void addStrainRate(Block block, int triangle) {
        Bernstein below = Bernstein.of(degree - 1);
        YieldSurface surface = problem.surface(triangle);
        double scale = 0.5 * degree / (below.size() * diameters[triangle]);
        for (int i = 0; i < below.size(); i++) {
            block.begin(surface.shape());
            double b = below.centre(i, 1);
            double c = below.centre(i, 2);
            block.limit(0, surface, frames.x(triangle, b, c), frames.y(triangle, b, c));
            for (int corner = 0; corner < 3; corner++) {
                int row = row(
                        triangle,
                        basis.index(below.power(i, 1) + (corner == 1 ? 1 : 0), below.power(i, 2) + corner / 2));
                double gx = scale * frames.gradientX(triangle, corner);
                double gy = scale * frames.gradientY(triangle, corner);
                block.add(row, gx, 0, gy);
                block.add(row + 1, 0, gy, gx);
            }
            block.addPorePressure(formulation.porePressure(triangle, b, c));
            block.end();
        }
    }

    /** A jump's stress is (nn, tt, nt) in the edge's frame. Between two materials its traction must suit both. */
    private void addJump(Block block, int side) {
        int across = mesh.opposite(side);
        YieldSurface near = problem.surface(side / 3);
        YieldSurface far = across < 0 ? near : problem.surface(across / 3);
        double nx = frames.outX(side) / (degree + 1);
        double ny = frames.outY(side) / (degree + 1);
        double[] forceX = {nx, 0, -ny};
        double[] forceY = {ny, 0, nx};
        for (int step = 0; step <= degree; step++) {
            double share = Frames.centre(step, degree);
            boolean mixed = !near.equals(far);
            block.begin(mixed ? interfaces.computeIfAbsent(List.of(near, far), KinematicProgram::both) : near.shape());
            block.limit(0, near, frames.x(side, share), frames.y(side, share));
            if (mixed) {
                block.limit(near.shape().slacks(), far, frames.x(side, share), frames.y(side, share));
            }
            if (across >= 0) {
                addForce(block, across, degree - step, 1, forceX, forceY);
            }
            addReaction(block, side, step, forceX, forceY);
            block.addPorePressure(formulation.porePressure(side, share));
            block.end();
        }
    }

    private void addBoundary(Block block, Loading loading, int side) {
        double nx = frames.outX(side) / (degree + 1);
        double ny = frames.outY(side) / (degree + 1);
        double weight = mesh.length(side) / ((degree + 1) * diameters[side / 3]);
        for (int step = 0; step <= degree; step++) {
            int row = row(side / 3, basis.onSide(side % 3, step));
            for (Load load : problem.boundary().loads(side)) {
                double[] traction = frames.traction(load, side, Frames.centre(step, degree));
                loading.add(row, weight * traction[0], load.scaled());
                loading.add(row + 1, weight * traction[1], load.scaled());
            }
            if (problem.boundary().hold(side) == Boundary.Hold.NORMAL) {
                block.begin(REACTION);
                addReaction(block, side, step, new double[] {nx, 0, 0}, new double[] {ny, 0, 0});
                Integer arcRow = arcRows.get(side);
                if (arcRow != null) {
                    block.add(arcRow, weight * ((double) step / degree - 0.5), 0, 0);
                }
                block.end();
            }
        }
    }

    /** Adds a force that acts on a side from outside, and on its punch if it has one. */
    private void addReaction(Block block, int side, int step, double[] forceX, double[] forceY) {
        addForce(block, side, step, -1, forceX, forceY);
        if (problem.boundary().punch(side) >= 0) {
            // A rigid motion is linear along the side, so its coefficients are its values at the nodes.
            punches.addForce(block, side, (double) step / degree, forceX, forceY);
        }
    }

    private void addForce(Block block, int side, int step, double sign, double[] x, double[] y) {
        int row = row(side / 3, basis.onSide(side % 3, step));
        double scale = sign / diameters[side / 3];
        block.add(row, scale * x[0], scale * x[1], scale * x[2]);
        block.add(row + 1, scale * y[0], scale * y[1], scale * y[2]);
    }

    /** Returns the cones of two criteria on (nn, tt, nt) and a fourth variable, the second criterion's own tt. */
    private static ConeShape both(List<YieldSurface> pair) {
        ConeShape near = pair.get(0).shape();
        ConeShape far = pair.get(1).shape();
        int[] sizes = new int[near.cones() + far.cones()];
        Arrays.setAll(sizes, c -> c < near.cones() ? near.coneSize(c) : far.coneSize(c - near.cones()));
        double[] matrix = new double[4 * (near.slacks() + far.slacks())];
        for (int j = 0; j < 3; j++) {
            for (int i = 0; i < near.slacks(); i++) {
                matrix[4 * i + j] = near.entry(i, j);
            }
            for (int i = 0; i < far.slacks(); i++) {
                matrix[4 * (near.slacks() + i) + (j == 1 ? 3 : j)] = far.entry(i, j);
            }
        }
        return new ConeShape(4, sizes, matrix);
    }

    private int row(int triangle, int index) {
        return 2 * (triangle * basis.size() + index);
    }
}
