package org.limitload.meshes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lays the paths of supports, loads and punches on the boundary. Each corner goes to a near vertex of the boundary or
 * corner of an earlier path, or else to the nearest point; between corners the path follows the boundary.
 */
final class PathSnapper {
    /** The share by which the length of a path, and with it the total of a load, may change. */
    private static final double STRETCH = 1 - SnapGuard.KEPT;

    private final List<Span> boundary;
    private final BoxIndex index;
    private final Moves outlines;
    private final double snap;
    private final double tolerance;

    /** How far from the boundary a path may be typed: the snap, and as much again as the boundary has moved. */
    private final double reach;

    /** How far each typed corner may go along the boundary, which the shortest path that has it decides. */
    private final Map<Point, Double> allowances = new HashMap<>();

    /** The corners of earlier paths, by the span of the boundary that they lie on. */
    private final Map<Span, List<Point>> anchors = new HashMap<>();

    private final Map<Point, Point> placed = new HashMap<>();

    private PathSnapper(List<Span> boundary, Moves outlines, double snap, double tolerance) {
        this.boundary = boundary;
        this.index = new BoxIndex(boundary.size(), i -> boundary.get(i).box(tolerance));
        this.outlines = outlines;
        this.snap = snap;
        this.tolerance = tolerance;
        this.reach = snap + outlines.furthest();
    }

    /**
     * Returns the paths on the boundary. One that cannot be laid there is returned as typed, to be refused later.
     *
     * @param outlines how the outlines have moved
     */
    static List<Shape> snap(
            List<Shape> paths,
            List<Span> boundary,
            Moves outlines,
            double snap,
            double tolerance,
            List<String> warnings) {
        PathSnapper snapper = new PathSnapper(boundary, outlines, snap, tolerance);
        for (Shape path : paths) {
            double allowance = STRETCH / 2 * length(path.spans()) + tolerance;
            path.corners().forEach(corner -> snapper.allowances.merge(corner, allowance, Math::min));
        }
        List<Shape> snapped = new ArrayList<>();
        paths.forEach(path -> snapped.add(snapper.lay(path, warnings)));
        return snapped;
    }

    private Shape lay(Shape path, List<String> warnings) {
        List<Point> typed = path.corners();
        List<Point> corners =
                typed.stream().flatMap(corner -> place(corner).stream()).toList();
        if (corners.size() < typed.size()) {
            return path;
        }
        Moves moves = new Moves(tolerance);
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < path.spans().size(); i++) {
            Span span = path.spans().get(i);
            Point from = corners.get(i);
            Point to = corners.get(i + 1);
            Optional<List<Span>> route = Route.find(near(span), span, reach, from, to, tolerance);
            if (route.isEmpty()) {
                return path;
            }
            moves.point(path, span.from(), from);
            moves.point(path, span.to(), to);
            noteBends(path, new Span(from, to, span.sweep()), route.get(), moves);
            spans.addAll(route.get());
        }
        if (Math.abs(length(spans) - length(path.spans())) > STRETCH * length(path.spans()) + 2 * tolerance) {
            return path;
        }
        for (int i = 0; i < corners.size(); i++) {
            Point corner = corners.get(i);
            placed.put(typed.get(i), corner);
            through(corner)
                    .forEach(span -> anchors.computeIfAbsent(span, key -> new ArrayList<>())
                            .add(corner));
        }
        warnings.addAll(moves.warnings());
        return moves.isEmpty() ? path : path.with(spans);
    }

    private static void noteBends(Shape path, Span direct, List<Span> route, Moves moves) {
        for (Span piece : route) {
            moves.bend(path, direct, piece.to());
            if (piece.curved() || direct.curved()) {
                moves.bend(path, direct, piece.at(0.5));
            }
        }
    }

    private Optional<Point> place(Point typed) {
        if (placed.containsKey(typed)) {
            return Optional.of(placed.get(typed));
        }
        Point start = outlines.placeOf(typed);
        Comparator<Point> nearest = Comparator.comparingDouble(point -> Span.distance(start, point));
        double allowance = allowances.getOrDefault(typed, snap);
        return IntStream.of(index.near(BoxIndex.box(start, reach)))
                .mapToObj(i -> boundary.get(i).nearest(start))
                .filter(foot -> Span.distance(start, foot) <= reach)
                .min(nearest)
                .map(foot -> anchorsBeside(foot).stream()
                        .filter(anchor -> Span.distance(foot, anchor) <= tolerance
                                || (Span.distance(start, anchor) <= snap && Span.distance(foot, anchor) <= allowance))
                        .min(nearest)
                        .orElse(foot));
    }

    /** Only points on the same span attract, so that nothing jumps across a thin member. */
    private List<Point> anchorsBeside(Point foot) {
        List<Point> found = new ArrayList<>();
        for (Span span : through(foot)) {
            found.addAll(List.of(span.from(), span.to()));
            found.addAll(anchors.getOrDefault(span, List.of()));
        }
        return found;
    }

    private List<Span> through(Point point) {
        return IntStream.of(index.near(BoxIndex.box(point)))
                .mapToObj(boundary::get)
                .filter(span -> span.distanceTo(point) <= tolerance)
                .toList();
    }

    private List<Span> near(Span span) {
        return IntStream.of(index.near(span.box(reach))).mapToObj(boundary::get).toList();
    }

    private static double length(List<Span> spans) {
        return spans.stream().mapToDouble(Span::length).sum();
    }
}
