package org.limitload.fem.internal.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Notices that finer meshes have stopped bringing the bounds closer. */
public final class Stagnation {
    public static final String WARNING =
            "Adapting stopped because several finer meshes in a row hardly narrowed the gap. The mechanism may be"
                    + " shrinking to a point or a skin, or a bound may be 0, to which no gap is relative. Try higher degrees, or a little cohesion where there is none.";

    /** Progress is judged over at least this many steps, and this much growth of the mesh. */
    private static final int STEPS = 3;

    private static final double GROWTH = 4;

    /** The gap should fall as one over the triangles. If more than this share of it is left, it has stalled. */
    private static final double LEFT = 0.85;

    /** A guard against meshes that change for ever without growing; real runs take a few steps. */
    private static final int MOST_STEPS = 40;

    /** Bounds of two signs have a gap of 2 or more, which says nothing of how close they are. */
    private static final double MEANINGLESS = 2;

    private record State(int triangles, double gap, double width, boolean fromZero) {}

    private final List<State> states = new ArrayList<>();

    /** Hears of a mesh and of the best bounds so far, and returns whether to give up. The gap may be infinite. */
    public boolean isStalled(int triangles, double gap, OptionalDouble atLeast, OptionalDouble atMost) {
        double low = atLeast.orElse(Double.NEGATIVE_INFINITY);
        double high = atMost.orElse(Double.POSITIVE_INFINITY);
        State now = new State(triangles, Math.min(MEANINGLESS, gap), high - low, low == 0 || high == 0);
        states.add(now);
        for (int i = states.size() - 1 - STEPS; i >= 0; i--) {
            State then = states.get(i);
            if (GROWTH * then.triangles <= triangles) {
                return !(now.gap < LEFT * then.gap || (now.width < LEFT * then.width && !now.fromZero));
            }
        }
        return states.size() >= MOST_STEPS;
    }
}
