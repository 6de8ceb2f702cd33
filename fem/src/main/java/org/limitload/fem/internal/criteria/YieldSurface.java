package org.limitload.fem.internal.criteria;

import java.util.List;
import org.limitload.fem.Linear;
import org.limitload.solver.conic.ConeShape;

/**
 * A convex set of in-plane stresses (xx, yy, xy) that holds zero, is isotropic, and grows with strengths that are linear
 * in the place. Its cones and its closed forms are worked out apart, so that the checks test the cones.
 */
public interface YieldSurface {
    /**
     * What a strain rate costs.
     *
     * @param dissipation the most work that an admissible stress does on the nearest rate that obeys the flow rule
     * @param violation the change in volume rate that makes it obey the flow rule
     */
    record Flow(double dissipation, double violation) {}

    /** Returns the cones {@code h - G stress in K}, whose variables are the stress components. */
    ConeShape shape();

    /** Writes the cones' {@code h} at a place, in the units of stress. */
    void limits(double x, double y, double[] h);

    /** Returns the strengths, none of which may be negative in the body; the first is the one in shear. */
    List<Linear> strengths();

    /** Returns the shear strength that a unit of pressure adds at the least: the sine of the friction angle. */
    double friction();

    /** Returns the recession cone: the stresses of which any multiple is admissible. It has every strength set to 0. */
    YieldSurface recessionCone();

    /** Returns whether a pressure that is added to a stress leaves it as admissible as it was, and so does a tension. */
    boolean ignoresPressure();

    /** Returns whether zero is the only admissible stress with a free plane at this place, as in dry sand. */
    boolean needsConfinement(double x, double y);

    /** Returns demand over capacity, with {@code rounding} added to the capacity. It exceeds 1 only outside. */
    double utilisation(double[] stress, double x, double y, double rounding);

    /** Moves a stress that lies outside to a nearby one on the surface. */
    void retreat(double[] stress, double x, double y);

    /** Returns a stress zz with which an admissible in-plane stress is admissible in three dimensions. */
    double outOfPlane(double[] stress);

    /** Returns the cost of a strain rate, whose {@code shear} is twice its component xy. */
    Flow flow(double xx, double yy, double shear, double x, double y);
}
