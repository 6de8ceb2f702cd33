package org.limitload.meshes;

import static org.limitload.meshes.Mesh.next;
import static org.limitload.meshes.Mesh.previous;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.limitload.meshes.internal.FanScale;
import org.limitload.meshes.internal.Metric;

/** Brings a mesh to a size field by splitting, collapsing and flipping edges and moving nodes. Borders are kept. */
final class Remesher {
    private static final double LONG = Math.sqrt(2);
    private static final double SHORT = 1 / LONG;

    /** A collapse may leave edges this long; were it more, splitting would undo it. */
    private static final double LONGEST_LEFT = 1.5;

    /** An edit may lower the worst quality round it, but not below this. */
    private static final double FAIR = 0.35;

    /** The least gain in quality that is worth a flip, so that flipping ends. */
    private static final double GAIN = 1.01;

    /** No edge is split below this share of the model, where the equations of its triangles would drown in rounding. */
    private static final double SHORTEST = 1e-6;

    /** Crossing the quadrilaterals at the end multiplies the triangles by this. */
    private static final double CROSSING = 2;

    /** A fan resolves nothing along its rays, so it must stay small against the features round it. */
    private static final double ROOM = 0.1;

    /** No split makes a triangle whose height is under this share of its length. */
    private static final double THINNEST = 2e-3;

    /** The fewest triangles at a hub or a bend of the boundary: one more than can just carry a stress there. */
    private static final int AT_BENDS = Bends.TRIANGLES + 1;

    private static final int MOST_ROUNDS = 14;
    private static final int POLISHING_ROUNDS = 3;

    private final Triangulation mesh;
    private final Skeleton skeleton;
    private final BitSet corners;
    private final Ruler ruler;
    private final double shortest;

    private Remesher(Mesh old, Skeleton skeleton, List<Metric> wanted, List<FanScale> fans) {
        this.mesh = Triangulation.of(old, skeleton.trace(old));
        this.skeleton = skeleton;
        this.corners = skeleton.corners(mesh, false);
        this.ruler = new Ruler(mesh, new SizeField(old, wanted, fans, skeleton.corners(mesh, true), this::room));
        this.shortest =
                SHORTEST * skeleton.scale().diameter() + 1e5 * skeleton.scale().ulp();
    }

    static Mesh remesh(Mesh old, Skeleton skeleton, List<Metric> wanted, List<FanScale> fans) {
        Remesher remesher = new Remesher(
                old,
                skeleton,
                wanted.stream().map(metric -> metric.times(1 / CROSSING)).toList(),
                fans);
        remesher.run();
        Quadrilaterals.cross(remesher.mesh, remesher.ruler);
        return remesher.mesh.toMesh(side -> false);
    }

    /** Returns the radius to which a fan may grow, which is a share of its shortest border. */
    private double room(int hub) {
        double length = Double.POSITIVE_INFINITY;
        for (int spoke : mesh.star(hub)) {
            for (int label : new int[] {mesh.label(spoke), mesh.label(previous(spoke))}) {
                length = label < 0
                        ? length
                        : Math.min(length, skeleton.border(label).span().chord());
            }
        }
        return ROOM * length;
    }

    private void run() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int changes = splitLongEdges();
            flipAll();
            changes += collapseShortEdges();
            flipAll();
            moveAll();
            if (changes <= mesh.nodes() / 200) {
                break;
            }
        }
        for (int round = 0; round < POLISHING_ROUNDS; round++) {
            flipAll();
            moveAll();
        }
        IntStream.range(0, mesh.nodes()).forEach(this::divideCorner);
    }

    /** Adds triangles where the tractions of two borders meet; one triangle cannot satisfy both at its corner. */
    private void divideCorner(int node) {
        int fewest = ruler.isHub(node) || Bends.at(mesh, node) ? AT_BENDS : corners.get(node) ? 2 : 0;
        for (int round = 1; round < fewest && mesh.star(node).length < fewest; round++) {
            split(mesh.widestFacing(node));
        }
    }

    /** Returns whether a side is alive and stands for its edge. */
    private boolean isEdge(int side) {
        return mesh.region(side / 3) != Triangulation.NONE && mesh.opposite(side) < side;
    }

    private double length(int side) {
        return ruler.length(mesh.from(side), mesh.to(side));
    }

    /** Splits the longest edges first, and each triangle at most once. */
    private int splitLongEdges() {
        long[] longest = IntStream.range(0, 3 * mesh.triangles())
                .filter(side ->
                        isEdge(side) && length(side) > LONG && mesh.span(side).chord() > shortest)
                .mapToLong(side -> (long) -Float.floatToIntBits((float) length(side)) << 32 | side)
                .sorted()
                .toArray();
        Limits.requireTriangles(mesh.triangles() + 2.0 * longest.length, "the adapted mesh", "ask for fewer");
        BitSet split = new BitSet();
        int before = mesh.nodes();
        for (long key : longest) {
            int side = (int) key;
            int other = mesh.opposite(side) < 0 ? side : mesh.opposite(side);
            if (!split.get(side / 3) && !split.get(other / 3) && length(side) > LONG && split(side)) {
                split.set(side / 3);
                split.set(other / 3);
            }
        }
        return mesh.nodes() - before;
    }

    private boolean split(int side) {
        int a = mesh.from(side);
        int b = mesh.to(side);
        Point point = skeleton.along(mesh.span(side), mesh.label(side), ruler.middle(a, b));
        if (!leavesRoom(side, point) || (mesh.opposite(side) >= 0 && !leavesRoom(mesh.opposite(side), point))) {
            return false;
        }
        int node = mesh.addNode(point);
        ruler.update(node, ruler.isHub(a) ? b : a);
        mesh.splitSide(side, node);
        return true;
    }

    private boolean leavesRoom(int side, Point point) {
        return ruler.plumpness(mesh.to(side), mesh.apex(side), point) > THINNEST
                && ruler.plumpness(mesh.apex(side), mesh.from(side), point) > THINNEST;
    }

    private int collapseShortEdges() {
        int collapsed = 0;
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (isEdge(side) && length(side) < SHORT) {
                double forwards = qualityAfterCollapse(mesh.from(side), mesh.to(side), side);
                double backwards = qualityAfterCollapse(mesh.to(side), mesh.from(side), side);
                if (Math.max(forwards, backwards) > 0) {
                    mesh.collapse(forwards > backwards ? mesh.from(side) : mesh.to(side), side);
                    collapsed++;
                }
            }
        }
        return collapsed;
    }

    /** Returns the worst quality that sliding a node onto its neighbour would leave, or 0 if that is not to be done. */
    private double qualityAfterCollapse(int node, int target, int side) {
        if (corners.get(node)) {
            return 0;
        }
        int[] star = mesh.star(node);
        if ((mesh.label(side) < 0 && borderSpoke(star) >= 0) || !staysManifold(star, target, side)) {
            return 0;
        }
        double worst = 1;
        for (int spoke : star) {
            int b = mesh.to(spoke);
            int c = mesh.apex(spoke);
            if (b != target && c != target) {
                if (tooLong(node, target, b) || tooLong(node, target, c)) {
                    return 0;
                }
                worst = Math.min(worst, ruler.quality(target, b, c));
            }
        }
        return worst >= Math.min(FAIR, worstQuality(star)) ? worst : 0;
    }

    private boolean tooLong(int node, int target, int other) {
        double length = ruler.length(target, other);
        return length > LONGEST_LEFT && length > ruler.length(node, other);
    }

    /** The two ends of an edge may have no common neighbour but the nodes that face it, or a cut would close. */
    private boolean staysManifold(int[] star, int target, int side) {
        int left = mesh.apex(side);
        int right = mesh.opposite(side) < 0 ? left : mesh.apex(mesh.opposite(side));
        int[] targetStar = mesh.star(target);
        for (int spoke : star) {
            for (int neighbour : new int[] {mesh.to(spoke), mesh.apex(spoke)}) {
                for (int other : targetStar) {
                    if (neighbour != left
                            && neighbour != right
                            && (mesh.to(other) == neighbour || mesh.apex(other) == neighbour)) {
                        return false;
                    }
                }
            }
        }
        // A triangle whose other two sides are both on borders cannot be dropped.
        return !(mesh.label(next(side)) >= 0 && mesh.label(previous(side)) >= 0) && star.length > 1;
    }

    private int borderSpoke(int[] star) {
        for (int spoke : star) {
            if (mesh.label(spoke) >= 0) {
                return spoke;
            }
        }
        return -1;
    }

    private double quality(int side) {
        return ruler.quality(mesh.from(side), mesh.to(side), mesh.apex(side));
    }

    private double worstQuality(int[] star) {
        double worst = 1;
        for (int spoke : star) {
            worst = Math.min(worst, quality(spoke));
        }
        return worst;
    }

    private void flipAll() {
        BitSet suspects = new BitSet();
        suspects.set(0, mesh.triangles());
        for (int sweep = 0; sweep < MOST_ROUNDS && !suspects.isEmpty(); sweep++) {
            BitSet now = suspects;
            suspects = new BitSet();
            for (int side = 0; side < 3 * mesh.triangles(); side++) {
                int other = mesh.opposite(side);
                if (other >= 0 && isEdge(side) && (now.get(side / 3) || now.get(other / 3)) && gainsByFlip(side)) {
                    mesh.flip(side);
                    suspects.set(side / 3);
                    suspects.set(other / 3);
                }
            }
        }
    }

    private boolean gainsByFlip(int side) {
        int near = mesh.apex(side);
        int far = mesh.apex(mesh.opposite(side));
        double before = GAIN * Math.min(quality(side), quality(mesh.opposite(side)));
        return ruler.quality(mesh.from(side), far, near) > before
                && ruler.quality(mesh.to(side), near, far) > before
                && mesh.canFlip(side);
    }

    private void moveAll() {
        for (int node = 0; node < mesh.nodes(); node++) {
            int[] star = mesh.star(node);
            if (star.length > 0 && !corners.get(node)) {
                Point old = mesh.point(node);
                double before = worstQuality(star);
                mesh.move(node, relaxed(node, star));
                if (worstQuality(star) >= Math.min(before, 2 * FAIR)) {
                    ruler.update(node, node);
                } else {
                    mesh.move(node, old);
                }
            }
        }
    }

    /** Returns where a node is drawn to by springs along its edges, each with the wanted length at rest. */
    private Point relaxed(int node, int[] star) {
        double x = mesh.x(node);
        double y = mesh.y(node);
        for (int spoke : star) {
            for (int neighbour : new int[] {mesh.to(spoke), mesh.apex(spoke)}) {
                double length = ruler.length(node, neighbour);
                double pull = Math.max(-1, 1 - 1 / length) / (2 * star.length);
                x += pull * (mesh.x(neighbour) - mesh.x(node));
                y += pull * (mesh.y(neighbour) - mesh.y(node));
            }
        }
        int spoke = borderSpoke(star);
        return spoke < 0
                ? new Point(x, y)
                : skeleton.border(mesh.label(spoke)).span().nearest(new Point(x, y));
    }
}
