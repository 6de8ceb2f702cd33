package org.limitload.meshes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitload.meshes.Wireframe.Edge;
import org.limitload.meshes.Wireframe.Vertex;

/** Tells a slip in the coordinates from a small feature that is meant, by what a move would do to the shapes near it. */
final class SnapGuard {
    /** The share of its thickness that a shape keeps. */
    static final double KEPT = 0.9;

    /** How far a point may end from where it was typed, in snaps: it may go to a vertex, and with that to an edge. */
    static final double FURTHEST = 2;

    /** A vertex that would lose more of its shape's thickness than this is on the far side of that shape. */
    private static final double NEAR_SIDE = 0.5;

    /** The share of its length that an edge keeps. The end of a thin seam changes much when it is laid on a face. */
    private static final double EDGE_KEPT = 0.5;

    /**
     * A point lies across from an edge if its offset from that line is over this share of its distance. The points that
     * follow an edge on a finely drawn curve do not, and bound no thickness.
     */
    private static final double ACROSS = 0.25;

    private final Wireframe frame;
    private final double snap;
    private final double tolerance;

    SnapGuard(Wireframe frame, double snap, double tolerance) {
        this.frame = frame;
        this.snap = snap;
        this.tolerance = tolerance;
    }

    boolean mayMove(Vertex vertex, Point to) {
        return vertex.edges.stream().allMatch(edge -> Span.distance(edge.typedEnd(vertex), to) <= FURTHEST * snap)
                && !crossesAShape(vertex.at, to)
                && keeps(vertex, to, KEPT);
    }

    /** Returns whether an edge may be led through a vertex that stays where it is. */
    boolean mayBend(Edge edge, Vertex vertex) {
        Point foot = edge.span().nearest(vertex.at);
        return !crossesAShape(vertex.at, foot)
                && keeps(vertex, foot, NEAR_SIDE)
                && facing(edge)
                        .filter(other -> !other.endsAt(edge.from) && !other.endsAt(edge.to))
                        .map(Edge::span)
                        .allMatch(other -> other.distanceTo(vertex.at) >= KEPT * other.distanceTo(foot) - tolerance);
    }

    /** Returns whether the way between two points leads from one edge of a shape to another, as across a seam. */
    private boolean crossesAShape(Point from, Point to) {
        if (Span.distance(from, to) <= tolerance) {
            return false;
        }
        Span way = new Span(from, to, 0);
        Map<Integer, List<Span>> byShape = frame.near(way.box(tolerance)).stream()
                .collect(
                        Collectors.groupingBy(edge -> edge.shape, Collectors.mapping(Edge::span, Collectors.toList())));
        for (List<Span> spans : byShape.values()) {
            List<Point> contacts = new ArrayList<>();
            for (Span span : spans) {
                contacts.addAll(Crossings.of(way, span, tolerance));
                Stream.of(from, to)
                        .filter(end -> span.distanceTo(end) <= tolerance)
                        .forEach(contacts::add);
            }
            if (spans.stream().noneMatch(span -> contacts.stream().allMatch(at -> span.distanceTo(at) <= tolerance))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the vertex's shapes would keep a share of their typed thickness if it were at another place. */
    private boolean keeps(Vertex vertex, Point place, double share) {
        Point old = vertex.at;
        vertex.at = place;
        boolean keeps = vertex.edges.stream()
                .allMatch(edge -> keepsItsForm(edge)
                        && facing(edge)
                                .noneMatch(other -> closesIn(edge, other, share) || closesIn(other, edge, share)));
        vertex.at = old;
        return keeps;
    }

    /** An arc of nearly a whole circle swings far when an end moves a little. */
    private boolean keepsItsForm(Edge edge) {
        Span now = edge.span();
        return now.chord() >= EDGE_KEPT * edge.typed.chord()
                && Stream.of(0.25, 0.75).allMatch(at -> edge.typed.distanceTo(now.at(at)) <= FURTHEST * snap);
    }

    /** Returns the other edges of an edge's shape that are near enough for snapping to thin what lies between. */
    private Stream<Edge> facing(Edge edge) {
        return frame.near(edge.typed.box(2 * FURTHEST * snap / (1 - KEPT))).stream()
                .filter(other -> other != edge && other.shape == edge.shape);
    }

    /** Returns whether an end of one edge has come too near another. Sliding beside the other's line thins nothing. */
    private boolean closesIn(Edge edge, Edge other, double share) {
        Span now = other.span();
        return Stream.of(edge.from, edge.to).filter(end -> !other.endsAt(end)).anyMatch(end -> {
            double offset = other.typed.offset(edge.typedEnd(end));
            double distance = other.typed.distanceTo(edge.typedEnd(end));
            return Math.abs(offset) > ACROSS * distance
                    && Math.signum(offset) * now.offset(end.at) < share * Math.abs(offset) - tolerance
                    && (distance <= FURTHEST * snap || now.distanceTo(end.at) < share * distance - tolerance);
        });
    }
}
