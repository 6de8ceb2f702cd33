package org.limitload.meshes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limitload.meshes.Wireframe.Edge;
import org.limitload.meshes.Wireframe.Vertex;

/** Snaps outlines and cuts to each other: vertices to vertices, then vertices to edges, then arcs to arcs. */
final class OutlineSnapper {
    /** Distances are ranked in steps of this share of the snap, so that rounding does not decide between equal ones. */
    private static final double RANK_STEP = 1e-3;

    private final Wireframe frame;
    private final SnapGuard guard;
    private final double snap;
    private final double tolerance;
    private final Predicate<Point> frozen;

    private record Pair(Vertex earlier, Vertex later, long rank) {}

    private record Approach(Vertex vertex, Edge edge, long rank) {}

    private OutlineSnapper(List<Shape> shapes, double snap, double tolerance, Predicate<Point> frozen) {
        this.frame = new Wireframe(shapes, tolerance, SnapGuard.FURTHEST * snap);
        this.guard = new SnapGuard(frame, snap, tolerance);
        this.snap = snap;
        this.tolerance = tolerance;
        this.frozen = frozen;
    }

    /** Returns the snapped shapes, and notes what moved. The points that are {@code frozen} stay as they are. */
    static List<Shape> snap(List<Shape> shapes, double snap, double tolerance, Predicate<Point> frozen, Moves moves) {
        OutlineSnapper snapper = new OutlineSnapper(shapes, snap, tolerance, frozen);
        snapper.pairs().forEach(snapper::merge);
        snapper.approaches().forEach(approach -> snapper.attach(approach.vertex(), approach.edge()));
        snapper.alignArcs();
        return snapper.frame.shapes(moves);
    }

    /** Returns the pairs of near vertices, the nearest first. */
    private List<Pair> pairs() {
        List<Vertex> vertices = frame.vertices();
        BoxIndex index = new BoxIndex(vertices.size(), i -> BoxIndex.box(vertices.get(i).at));
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex earlier = vertices.get(i);
            for (int j : index.near(BoxIndex.box(earlier.at, snap))) {
                double distance = Span.distance(earlier.at, vertices.get(j).at);
                if (j > i && distance <= snap && !shareAShape(earlier, vertices.get(j))) {
                    pairs.add(new Pair(earlier, vertices.get(j), rank(distance)));
                }
            }
        }
        pairs.sort(Comparator.comparingLong(Pair::rank));
        return pairs;
    }

    private static boolean shareAShape(Vertex one, Vertex other) {
        return one.edges.stream().anyMatch(edge -> other.isCornerOf(edge.shape));
    }

    /** The later vertex moves if it may, unless that would bend an edge on which it lies. */
    private void merge(Pair pair) {
        Vertex earlier = pair.earlier();
        Vertex later = pair.later();
        if (earlier.edges.isEmpty() || later.edges.isEmpty() || shareAShape(earlier, later)) {
            return;
        }
        boolean laterFirst = staysOnHosts(later, earlier.at) || !staysOnHosts(earlier, later.at);
        Vertex first = laterFirst ? later : earlier;
        Vertex second = laterFirst ? earlier : later;
        if (isFree(first) && guard.mayMove(first, second.at)) {
            Wireframe.merge(first, second);
        } else if (isFree(second) && guard.mayMove(second, first.at)) {
            Wireframe.merge(second, first);
        }
    }

    private boolean staysOnHosts(Vertex vertex, Point place) {
        return vertex.hosts.stream().allMatch(host -> host.span().distanceTo(place) <= tolerance);
    }

    /** Where two arcs of one circle meet there is no corner, and moving the point would only dent the circle. */
    private boolean isFree(Vertex vertex) {
        Span first = vertex.edges.get(0).typed;
        boolean onACircle = vertex.edges.size() > 1
                && vertex.edges.stream()
                        .allMatch(edge -> edge.typed.curved() && Math.abs(first.offset(edge.through)) <= tolerance);
        return !onACircle && !frozen.test(vertex.at);
    }

    /**
     * Returns each vertex with the nearest edge of each other shape near it. Earlier shapes come first, so that the ends
     * of several layers all go to the face and not to each other's edges.
     */
    private List<Approach> approaches() {
        List<Approach> approaches = new ArrayList<>();
        for (Vertex vertex : frame.vertices()) {
            Map<Integer, Approach> nearest = new HashMap<>();
            for (Edge edge : frame.near(BoxIndex.box(vertex.at, snap))) {
                if (!vertex.touches(edge.shape)) {
                    Approach approach =
                            new Approach(vertex, edge, rank(edge.span().distanceTo(vertex.at)));
                    nearest.merge(edge.shape, approach, (a, b) -> b.rank() < a.rank() ? b : a);
                }
            }
            approaches.addAll(nearest.values());
        }
        approaches.sort(Comparator.<Approach>comparingInt(approach -> approach.edge().shape)
                .thenComparingLong(Approach::rank));
        return approaches;
    }

    /** Moves a vertex onto an edge. If the vertex cannot leave its place, the edge comes to it. */
    private void attach(Vertex vertex, Edge edge) {
        Span span = edge.span();
        double distance = span.distanceTo(vertex.at);
        if (distance > snap || !isInside(span, span.nearest(vertex.at))) {
            return;
        }
        if (distance > tolerance) {
            if (!isFree(vertex)) {
                return;
            }
            List<Point> allowed = places(vertex, span)
                    .filter(place -> guard.mayMove(vertex, place))
                    .limit(1)
                    .toList();
            if (!allowed.isEmpty()) {
                vertex.at = allowed.get(0);
            } else if (!guard.mayBend(edge, vertex)) {
                return;
            }
        }
        vertex.hosts.add(edge);
    }

    /** Returns the places on a span for a vertex, the best first. Along one of its own lines, a level stays level. */
    private Stream<Point> places(Vertex vertex, Span target) {
        Stream<Point> slides = Stream.concat(vertex.hosts.stream(), vertex.edges.stream())
                .flatMap(edge -> Crossings.of(stretchRound(edge.span(), vertex.at), target, tolerance).stream())
                .sorted(Comparator.comparingLong(place -> rank(Span.distance(vertex.at, place))));
        return Stream.concat(slides, Stream.of(target.nearest(vertex.at)))
                .filter(place -> Span.distance(vertex.at, place) <= snap
                        && isInside(target, place)
                        && staysOnHosts(vertex, place));
    }

    /** Returns a span, or if it is straight the stretch of its line that reaches well beyond the snap from a point. */
    private Span stretchRound(Span span, Point point) {
        if (span.curved()) {
            return span;
        }
        double fraction = span.fraction(point);
        double reach = 1 + 2 * snap / span.chord();
        return new Span(span.at(fraction - reach), span.at(fraction + reach), 0);
    }

    private boolean isInside(Span span, Point point) {
        return Math.min(Span.distance(span.from(), point), Span.distance(span.to(), point)) > tolerance;
    }

    /** Lays an arc on another shape's if its ends are on that circle and its middle is near. */
    private void alignArcs() {
        for (int i = frame.edges().size() - 1; i >= 0; i--) {
            Edge edge = frame.edges().get(i);
            if (edge.typed.curved() && !frozen.test(edge.through)) {
                frame.near(BoxIndex.box(edge.through, snap)).stream()
                        .filter(other -> other.shape != edge.shape && other.typed.curved())
                        .map(Edge::span)
                        .filter(arc -> Math.abs(arc.offset(edge.from.at)) <= tolerance
                                && Math.abs(arc.offset(edge.to.at)) <= tolerance
                                && arc.distanceTo(edge.through) <= snap)
                        .min(Comparator.comparingDouble(arc -> arc.distanceTo(edge.through)))
                        .ifPresent(arc -> edge.through = arc.nearest(edge.through));
            }
        }
    }

    private long rank(double distance) {
        return Math.round(distance / (RANK_STEP * snap));
    }
}
