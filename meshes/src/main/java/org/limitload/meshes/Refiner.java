package org.limitload.meshes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.shape.fractal.MortonCode;

/**
 * Ruppert's Delaunay refinement: a triangle that is too large or too sharp gets a node at its circumcentre, unless that
 * would crowd a constrained edge, which is then halved instead.
 */
final class Refiner {
    /** The smallest angle outside fans, with a margin over the 25 degrees that are promised. */
    private static final double SMALLEST_ANGLE = Math.toRadians(26);

    /** The largest circumradius over the size. Edges then average the size, and none exceeds 1.5 times it. */
    private static final double RADIUS = 0.75;

    /** The area of the mean triangle over the square of the size, as measured on large meshes. */
    private static final double MEAN_AREA = 0.43;

    /** No edge is made shorter than this many roundings of a coordinate. */
    private static final double SHORTEST = 1e3;

    /** Mending one bridge or bend can spoil another, so this is tried only a few times. */
    private static final int MENDING_ROUNDS = 8;

    /** Cells across the model, for the order in which triangles are visited. */
    private static final int CELLS = 128;

    private static final double SHARPEST = 4 * Math.pow(StrictMath.sin(SMALLEST_ANGLE), 2);

    private final Triangulation mesh;
    private final Delaunay delaunay;
    private final Skeleton skeleton;
    private final double size;
    private final BitSet hubs;
    private final int limit = Limits.triangles();
    private final IntList cavity = new IntList();
    private int[] visitedAt = new int[0];
    private int visit;
    private BitSet queue = new BitSet();

    private Refiner(Mesh sketch, Skeleton skeleton, double size) {
        this.mesh = Triangulation.of(sketch, skeleton.trace(sketch));
        this.delaunay = new Delaunay(mesh);
        this.skeleton = skeleton;
        this.size = size;
        this.hubs = Fans.make(mesh, skeleton, size, estimate(sketch, size));
    }

    /** Refines the constrained Delaunay triangulation of a skeleton. */
    static Mesh refine(Mesh sketch, Skeleton skeleton, double size) {
        Refiner refiner = new Refiner(sketch, skeleton, size);
        refiner.divideBorders();
        refiner.improveAll();
        for (int round = 0; round < MENDING_ROUNDS && (refiner.divideBridges() || refiner.divideBends()); round++) {
            refiner.improveAll();
        }
        return refiner.mesh.toMesh(side -> false);
    }

    /** Returns about how many triangles a size gives. */
    static double estimate(Mesh sketch, double size) {
        if (!(size > 0)) {
            throw new InputException("the mesh size is " + size + "; give a length above 0");
        }
        return sketch.area() / (MEAN_AREA * size * size)
                + sketch.borders().mapToDouble(sketch::length).sum() / size
                + sketch.triangles();
    }

    /** Returns the size that fills the area with about so many triangles. */
    static double sizeFor(Mesh sketch, int triangles) {
        return Math.sqrt(sketch.area() / (MEAN_AREA * triangles));
    }

    /** Divides the borders into equal parts of at most the size, by halves so that the flips stay few. */
    private void divideBorders() {
        for (boolean again = true; again; ) {
            again = false;
            for (int side = 0; side < 3 * mesh.triangles(); side++) {
                int parts = mesh.label(side) < 0
                        ? 1
                        : (int) Math.ceil(mesh.span(side).chord() / size - 1e-3);
                again |= parts > 1 && split(side, Math.floor(parts / 2.0) / parts);
            }
        }
    }

    /** Sweeps over all triangles, following up each change, until a sweep changes nothing. */
    private void improveAll() {
        for (int before = 0; before < mesh.nodes(); ) {
            before = mesh.nodes();
            queue.set(0, mesh.triangles());
            while (!queue.isEmpty()) {
                int[] round = alongCurve(queue);
                queue = new BitSet();
                IntStream.of(round).forEach(this::improve);
            }
        }
    }

    /** Orders triangles along a space-filling curve, so that those made near each other lie together in memory. */
    private int[] alongCurve(BitSet triangles) {
        double cell = skeleton.scale().diameter() / CELLS;
        return triangles.stream()
                .mapToLong(triangle -> {
                    int node = mesh.from(3 * triangle);
                    int column = (int) ((mesh.x(node) - mesh.x(0)) / cell) + CELLS;
                    int row = (int) ((mesh.y(node) - mesh.y(0)) / cell) + CELLS;
                    return (long) MortonCode.encode(column, row) << 32 | triangle;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Halves the inner edges that join two nodes of the boundary: a member one triangle thick can carry nothing. */
    private boolean divideBridges() {
        BitSet outer = new BitSet();
        IntStream.range(0, 3 * mesh.triangles())
                .filter(side -> mesh.opposite(side) < 0)
                .forEach(side -> outer.set(mesh.from(side)));
        int before = mesh.nodes();
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (mesh.label(side) == Triangulation.FREE && outer.get(mesh.from(side)) && outer.get(mesh.to(side))) {
                split(side, 0.5);
            }
        }
        return mesh.nodes() > before;
    }

    /** Adds a node facing each bend that has too few triangles, and returns whether there was one. */
    private boolean divideBends() {
        int before = mesh.nodes();
        for (int node = 0; node < before; node++) {
            if (!hubs.get(node) && Bends.at(mesh, node) && mesh.star(node).length < Bends.TRIANGLES) {
                split(mesh.widestFacing(node), 0.5);
            }
        }
        return mesh.nodes() > before;
    }

    private void improve(int triangle) {
        int a = mesh.from(3 * triangle);
        int b = mesh.to(3 * triangle);
        int c = mesh.apex(3 * triangle);
        double bx = mesh.x(b) - mesh.x(a);
        double by = mesh.y(b) - mesh.y(a);
        double cx = mesh.x(c) - mesh.x(a);
        double cy = mesh.y(c) - mesh.y(a);
        double bb = bx * bx + by * by;
        double cc = cx * cx + cy * cy;
        double shortest = Math.min(Math.min(bb, cc), (bx - cx) * (bx - cx) + (by - cy) * (by - cy));
        double ux = (cy * bb - by * cc) / (2 * (bx * cy - by * cx));
        double uy = (bx * cc - cx * bb) / (2 * (bx * cy - by * cx));
        double radius = ux * ux + uy * uy;
        boolean bad = radius > RADIUS * RADIUS * size * size || SHARPEST * radius > shortest;
        if (bad
                && Double.isFinite(radius)
                && !hubs.get(a)
                && !hubs.get(b)
                && !hubs.get(c)
                && resolvable(Math.sqrt(radius))) {
            insert(new Point(mesh.x(a) + ux, mesh.y(a) + uy), triangle);
        }
    }

    private boolean resolvable(double length) {
        return length > SHORTEST * skeleton.scale().rounding();
    }

    private void insert(Point centre, int triangle) {
        findCavity(centre, triangle);
        int home = -1;
        for (int i = 0; i < cavity.size() && home < 0; i++) {
            home = delaunay.exit(cavity.get(i), centre) < 0 ? cavity.get(i) : -1;
        }
        for (int i = 0; i < 3 * cavity.size(); i++) {
            int side = 3 * cavity.get(i / 3) + i % 3;
            if (mesh.label(side) != Triangulation.FREE && (crowds(centre, side) || (home < 0 && hides(side, centre)))) {
                if (split(side, 0.5)) {
                    queue.set(triangle);
                }
                return;
            }
        }
        if (home >= 0) {
            int node = mesh.addNode(centre);
            delaunay.insert(node, home);
            enqueueRound(node);
        }
    }

    /** Collects the triangles whose circumcircles hold a point, as far as they are reached over free edges. */
    private void findCavity(Point point, int first) {
        if (visitedAt.length < mesh.triangles()) {
            visitedAt = Arrays.copyOf(visitedAt, mesh.triangles() * 3 / 2);
        }
        cavity.clear();
        cavity.add(first);
        visitedAt[first] = ++visit;
        for (int i = 0; i < 3 * cavity.size(); i++) {
            int side = 3 * cavity.get(i / 3) + i % 3;
            int beyond = mesh.opposite(side) / 3;
            if (mesh.label(side) == Triangulation.FREE && visitedAt[beyond] != visit) {
                visitedAt[beyond] = visit;
                if (mesh.inCircle(beyond, point.x(), point.y())) {
                    cavity.add(beyond);
                }
            }
        }
    }

    /** Returns whether a point lies in the circle that has a side as its diameter. */
    private boolean crowds(Point point, int side) {
        int a = mesh.from(side);
        int b = mesh.to(side);
        return (mesh.x(a) - point.x()) * (mesh.x(b) - point.x()) + (mesh.y(a) - point.y()) * (mesh.y(b) - point.y())
                < 0;
    }

    private boolean hides(int side, Point point) {
        return mesh.orientation(mesh.from(side), mesh.to(side), point) < 0;
    }

    private boolean split(int side, double share) {
        Span span = mesh.span(side);
        int node =
                resolvable(span.chord()) ? delaunay.splitAt(side, skeleton.along(span, mesh.label(side), share)) : -1;
        if (node >= 0) {
            enqueueRound(node);
        }
        return node >= 0;
    }

    private void enqueueRound(int node) {
        if (mesh.triangles() > limit) {
            Limits.requireTriangles(
                    mesh.triangles(),
                    "meshing had reached " + mesh.point(node) + ", and the mesh so far",
                    "give a larger size, or remove the thin sliver if there is one");
        }
        for (int spoke : mesh.star(node)) {
            queue.set(spoke / 3);
        }
    }
}
