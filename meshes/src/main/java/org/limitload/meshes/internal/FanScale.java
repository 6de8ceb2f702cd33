package org.limitload.meshes.internal;

/**
 * What is known of the fields round a node, which decides the radius of its fan if it has one.
 *
 * @param radial from 0 to 1, how much of the fan's error is along its rays. That part falls as the fan shrinks, and
 *     the rest as it gains rays
 * @param largestRadius the radius that the fan may have at most
 */
public record FanScale(double radial, double largestRadius) {
    /** Fields that are constant along each ray, as in Prandtl's fan. */
    public static final FanScale NONE = new FanScale(0, Double.POSITIVE_INFINITY);
}
