package org.limitload.fem.internal.check;

import java.util.function.DoubleUnaryOperator;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.meshes.Point;

/**
 * The cost of a jump in velocity. Between two materials it happens on the weaker side, or partly on each where that is
 * cheaper still. Any way of sharing it is a true mechanism, so an inexact search cannot make a bound unsafe.
 */
final class Jumps {
    /** The price of breaking the flow rule during the search, in strengths: above any pressure that is met. */
    static final double PENALTY = 1e4;

    /** How many times the jump's size one side may open while the other closes, as a thin plate can. */
    private static final double REACH = 8;

    /** Golden sections that take an interval down to rounding. */
    private static final int SECTIONS = 72;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final YieldSurface near;
    private final YieldSurface far;
    private final double opening;
    private final double slip;
    private final Point at;
    private final double price;
    private YieldSurface.Flow best = new YieldSurface.Flow(Double.POSITIVE_INFINITY, 0);

    private Jumps(YieldSurface near, YieldSurface far, double opening, double slip, Point at, double price) {
        this.near = near;
        this.far = far;
        this.opening = opening;
        this.slip = slip;
        this.at = at;
        this.price = price;
    }

    /**
     * Returns the cost of a jump.
     *
     * @param stress about the weakest material's at collapse
     * @param noise a violation this small is the solver's, and is not worth straining a very strong material to avoid
     */
    static YieldSurface.Flow flow(
            YieldSurface near, YieldSurface far, double opening, double slip, Point at, double stress, double noise) {
        if (near.equals(far)) {
            return near.flow(opening, 0, slip, at.x(), at.y());
        }
        double strength = Math.max(
                near.strengths().get(0).at(at.x(), at.y()),
                far.strengths().get(0).at(at.x(), at.y()));
        if (strength > PENALTY * stress) {
            YieldSurface.Flow cheap = search(near, far, opening, slip, at, PENALTY * stress);
            if (cheap.violation() <= noise) {
                return cheap;
            }
        }
        return search(near, far, opening, slip, at, strength > 0 ? PENALTY * strength : 1);
    }

    private static YieldSurface.Flow search(
            YieldSurface near, YieldSurface far, double opening, double slip, Point at, double price) {
        Jumps search = new Jumps(near, far, opening, slip, at, price);
        search.cost(opening, 1);
        search.cost(0, 0);
        double reach = REACH * (Math.abs(opening) + Math.abs(slip));
        least(share -> least(nearOpening -> search.cost(nearOpening, share), -reach, reach), 0, 1);
        return search.best;
    }

    /** Returns the cost, which is convex, when the near side takes an opening and a share of the slip. */
    private double cost(double nearOpening, double share) {
        YieldSurface.Flow one = near.flow(nearOpening, 0, share * slip, at.x(), at.y());
        YieldSurface.Flow other = far.flow(opening - nearOpening, 0, (1 - share) * slip, at.x(), at.y());
        double dissipation = one.dissipation() + other.dissipation();
        double violation = one.violation() + other.violation();
        double cost = dissipation + price * violation;
        if (cost < best.dissipation() + price * best.violation()) {
            best = new YieldSurface.Flow(dissipation, violation);
        }
        return cost;
    }

    /** Golden sections, because the minimum lies on a kink and is wanted to rounding, where Brent's method stops short. */
    private static double least(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        double left = high - GOLDEN * (high - low);
        double right = low + GOLDEN * (high - low);
        double atLeft = function.applyAsDouble(left);
        double atRight = function.applyAsDouble(right);
        for (int i = 0; i < SECTIONS; i++) {
            if (atLeft < atRight) {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - GOLDEN * (high - low);
                atLeft = function.applyAsDouble(left);
            } else {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + GOLDEN * (high - low);
                atRight = function.applyAsDouble(right);
            }
        }
        return Math.min(atLeft, atRight);
    }
}
