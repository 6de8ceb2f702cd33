package org.limitload.fem;

import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Stresses;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/** A field of in-plane stresses, with the components xx, yy and xy. */
public final class StressField extends Field {

    private final double rounding;

    private StressField(Mesh mesh, int degree, double[] coefficients) {
        super(mesh, degree, 3, coefficients);
        rounding = Stresses.ROUNDING * largest();
    }

    /** Returns the field with the given Bernstein coefficients. */
    public static StressField ofCoefficients(Mesh mesh, int degree, double[] coefficients) {
        return new StressField(mesh, degree, coefficients);
    }

    /** Returns the field that takes the given values at its {@link Field#nodes}. */
    public static StressField ofValues(Mesh mesh, int degree, double[] values) {
        return new StressField(mesh, degree, Bernstein.of(degree).interpolate(values, 3));
    }

    /** Returns the stress zz that goes with an in-plane stress of a triangle: 0 in plane stress. */
    public double outOfPlane(Model model, int triangle, double[] stress) {
        return model.surface(mesh().region(triangle)).outOfPlane(stress);
    }

    /** Returns demand over capacity for a stress at a point of a triangle: 0 with no stress, 1 on the criterion. */
    public double utilisation(Model model, int triangle, Point point, double[] stress) {
        return model.surface(mesh().region(triangle)).utilisation(stress, point.x(), point.y(), rounding);
    }
}
