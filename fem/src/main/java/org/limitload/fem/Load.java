package org.limitload.fem;

import org.limitload.meshes.InputException;
import org.limitload.meshes.Selection;

/**
 * A pressure (positive into the body) and a traction on a stretch of boundary. Loads that overlap add up.
 *
 * @param scaled whether the load factor multiplies it
 * @param taper the length of the linear ramp, centred on each end, that replaces the step there; 0 for none. An end at a
 *     support or a punch is left as it is
 */
public record Load(Selection where, Linear pressure, Linear tractionX, Linear tractionY, boolean scaled, double taper) {
    public Load {
        if (!(taper >= 0 && Double.isFinite(taper))) {
            throw new InputException("the taper of a load must be a length of 0 or more", where);
        }
    }

    /** Makes a load with no taper. */
    public Load(Selection where, Linear pressure, Linear tractionX, Linear tractionY, boolean scaled) {
        this(where, pressure, tractionX, tractionY, scaled, 0);
    }

    /** Returns a scaled pressure. */
    public static Load pressure(Selection where, Linear pressure) {
        return new Load(where, pressure, Linear.ZERO, Linear.ZERO, true);
    }

    /** Returns a scaled traction. */
    public static Load traction(Selection where, Linear x, Linear y) {
        return new Load(where, Linear.ZERO, x, y, true);
    }

    /** Returns this load, scaled or fixed. */
    public Load withScaled(boolean isScaled) {
        return new Load(where, pressure, tractionX, tractionY, isScaled, taper);
    }

    /** Returns this load with a ramp of the given length at each end. */
    public Load withTaper(double length) {
        return new Load(where, pressure, tractionX, tractionY, scaled, length);
    }
}
