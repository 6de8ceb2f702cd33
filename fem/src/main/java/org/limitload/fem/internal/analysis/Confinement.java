package org.limitload.fem.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.limitload.fem.Mechanism;
import org.limitload.fem.UpperBound;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.Problem;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/** Notices a mechanism that runs into a fixed boundary, as it does when a domain was cut off too close. */
final class Confinement {
    /** Material at a fixed boundary takes part when it moves at this share of the mechanism's typical speed. */
    private static final double MOVING = 0.05;

    /** A mechanism may well start where a floor ends, as at the toe of a cut, so this share of its size is let be. */
    private static final double NEAR_AN_END = 0.6;

    /** Below this share of the speed at which the loads do unit work, motion is the solver's noise. */
    private static final double AT_REST = 1e-2;

    private Confinement() {}

    static Optional<String> warning(Problem problem, UpperBound upper) {
        Mesh mesh = problem.mesh();
        BitSet fixedSides = fixedSides(problem);
        if (fixedSides.isEmpty()) {
            return Optional.empty();
        }
        double[] speeds = new double[mesh.triangles()];
        Arrays.setAll(speeds, t -> speed(upper.mechanism(), t));
        double flux = 0;
        double roots = 0;
        for (int t = 0; t < speeds.length; t++) {
            flux += mesh.area(t) * speeds[t];
            roots += mesh.area(t) * Math.sqrt(speeds[t]);
        }
        // A mean over the moving part alone, and one that the rush at a footing's edge does not decide.
        double typical = Math.max(Math.pow(flux / roots, 2), AT_REST / (problem.scaledStress() * problem.size()));
        double clearance = NEAR_AN_END * Math.sqrt(flux / typical);
        BitSet endNodes = freeEnds(problem);
        List<Point> ends = endNodes.stream().mapToObj(mesh::point).toList();
        // A mechanism that is only a little cramped comes out right at the top of a wall, touching nothing but that
        // node.
        BitSet movingEnds = new BitSet();
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (speeds[side / 3] > MOVING * typical && endNodes.get(mesh.from(side))) {
                movingEnds.set(mesh.from(side));
            }
        }
        return fixedSides.stream()
                .filter(side -> speeds[side / 3] > MOVING * typical
                        || movingEnds.get(mesh.from(side))
                        || movingEnds.get(mesh.to(side)))
                .filter(side ->
                        !isFloor(mesh, side) || ends.stream().allMatch(end -> distance(mesh, side, end) > clearance))
                .boxed()
                .max(Comparator.comparingDouble(side -> speeds[side / 3]))
                .map(side -> "The mechanism reaches the fixed boundary at " + mesh.point(mesh.from(side))
                        + ". If that boundary only cuts off ground that goes on, the domain is too small and both"
                        + " bounds may be too high: move it further away.");
    }

    private static BitSet fixedSides(Problem problem) {
        BitSet sides = new BitSet();
        for (int side = 0; side < 3 * problem.mesh().triangles(); side++) {
            if (isFixed(problem, side)) {
                sides.set(side);
            }
        }
        return sides;
    }

    /** Returns the nodes where a fixed support meets a free boundary. */
    private static BitSet freeEnds(Problem problem) {
        Mesh mesh = problem.mesh();
        BitSet fixed = new BitSet();
        BitSet free = new BitSet();
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            boolean open = mesh.opposite(side) < 0 && problem.boundary().hold(side) == Boundary.Hold.FREE;
            if (open || isFixed(problem, side)) {
                (open ? free : fixed).set(mesh.from(side));
                (open ? free : fixed).set(mesh.to(side));
            }
        }
        fixed.and(free);
        return fixed;
    }

    private static boolean isFloor(Mesh mesh, int side) {
        return mesh.x(mesh.to(side)) - mesh.x(mesh.from(side))
                > Math.abs(mesh.y(mesh.to(side)) - mesh.y(mesh.from(side)));
    }

    private static boolean isFixed(Problem problem, int side) {
        return problem.boundary().hold(side) == Boundary.Hold.FULL
                && problem.boundary().punch(side) < 0;
    }

    private static double speed(Mechanism mechanism, int triangle) {
        double[] velocity = mechanism.at(triangle, 1.0 / 3, 1.0 / 3);
        return Math.sqrt(velocity[0] * velocity[0] + velocity[1] * velocity[1]);
    }

    private static double distance(Mesh mesh, int side, Point point) {
        return Math.min(
                Math.hypot(mesh.x(mesh.from(side)) - point.x(), mesh.y(mesh.from(side)) - point.y()),
                Math.hypot(mesh.x(mesh.to(side)) - point.x(), mesh.y(mesh.to(side)) - point.y()));
    }
}
