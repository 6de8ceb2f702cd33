package org.limitload.fem.internal.criteria;

import java.util.Arrays;
import java.util.List;
import org.limitload.fem.Linear;
import org.limitload.solver.conic.ConeShape;

/**
 * {@code sqrt(J2) + alpha I1 <= k} in plane stress. With q = p / sqrt(3) and slope = 2 sqrt(3) alpha, it reads
 * {@code |(q, R)| <= k - slope q}: an ellipsoid while the slope is under 1.
 */
public final class PlateCone implements YieldSurface {
    private static final double ROOT_3 = Math.sqrt(3);

    private final Linear strength;
    private final double slope;
    private final ConeShape shape;

    public PlateCone(Linear strength, double alpha) {
        this.strength = strength;
        this.slope = 2 * ROOT_3 * alpha;
        double q = 0.5 / ROOT_3;
        shape = new ConeShape(3, new int[] {4}, new double[] {alpha, alpha, 0, -q, -q, 0, -0.5, 0.5, 0, 0, 0, -1});
    }

    @Override
    public ConeShape shape() {
        return shape;
    }

    @Override
    public void limits(double x, double y, double[] h) {
        Arrays.fill(h, 0, 4, 0);
        h[0] = strength(x, y);
    }

    @Override
    public List<Linear> strengths() {
        return List.of(strength);
    }

    @Override
    public double friction() {
        return Math.sqrt(Math.max(0, slope * slope - 1) / 3);
    }

    @Override
    public PlateCone recessionCone() {
        return new PlateCone(Linear.ZERO, slope / (2 * ROOT_3));
    }

    @Override
    public boolean ignoresPressure() {
        return false;
    }

    @Override
    public boolean needsConfinement(double x, double y) {
        return strength(x, y) == 0;
    }

    @Override
    public double utilisation(double[] stress, double x, double y, double rounding) {
        double q = MohrCircle.centre(stress) / ROOT_3;
        double radius = MohrCircle.radius(stress);
        double k = strength(x, y) + rounding + MohrCircle.blur(strength, x, y);
        return MohrCircle.utilisation(Math.sqrt(q * q + radius * radius), slope * q, k);
    }

    @Override
    public void retreat(double[] stress, double x, double y) {
        double k = strength(x, y);

        double q = MohrCircle.centre(stress) / ROOT_3;
        double radius = MohrCircle.radius(stress);
        double demand = Math.sqrt(q * q + radius * radius) + slope * q;
        if (demand <= k) {
            return;
        }
        if (k > 0 || slope <= 1) {
            double shrink = k / demand;
            MohrCircle.confine(stress, ROOT_3 * q * shrink, radius * shrink);
        } else {
            q = Math.min(q, 0);
            MohrCircle.confine(stress, ROOT_3 * q, -q * Math.sqrt(slope * slope - 1));
        }
    }

    @Override
    public double outOfPlane(double[] stress) {
        return 0;
    }

    /** The dissipation is k m, for the least m with {@code |(volume - slope m, distortion)| <= m}. */
    @Override
    public Flow flow(double xx, double yy, double shear, double x, double y) {
        double squaredDistortion = (xx - yy) * (xx - yy) + shear * shear;
        double given = ROOT_3 * (xx + yy);
        double opening = 1 - slope * slope;
        double volume = opening > 0 ? given : Math.max(given, Math.sqrt(-opening * squaredDistortion));
        double root = Math.sqrt(Math.max(0, volume * volume + opening * squaredDistortion));
        double squaredSize = volume * volume + squaredDistortion;
        double multiplier = 0;
        if (volume < 0) {
            multiplier = (root - slope * volume) / opening;
        } else if (squaredSize > 0) {
            multiplier = squaredSize / (root + slope * volume);
        }
        return new Flow(strength(x, y) * multiplier, (volume - given) / ROOT_3);
    }

    private double strength(double x, double y) {
        return Math.max(0, strength.at(x, y));
    }
}
