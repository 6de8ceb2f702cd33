package org.limitload.fem.internal;

import java.util.Arrays;
import org.limitload.fem.Field;
import org.limitload.fem.StressField;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/** Arithmetic on stress fields. */
public final class Stresses {
    /**
     * The strength, as a share of the largest stress, that is granted for rounding. Without it a stress at the apex of a
     * cohesionless criterion would be inside or outside by the last bit.
     */
    public static final double ROUNDING = 1e-13;

    private Stresses() {}

    /** Returns a field with a uniform pressure added. */
    public static StressField plusPressure(StressField field, double pressure) {
        return pressure == 0 ? field : change(field, (triangle, place, stress) -> press(stress, pressure));
    }

    /** Returns a field with a multiple of a pressure added, which is given at the mesh's nodes or else is empty. */
    public static StressField plusPressure(StressField field, double[] atNodes, double factor) {
        Mesh mesh = field.mesh();
        return atNodes.length == 0
                ? field
                : change(field, (triangle, place, stress) -> {
                    double pressure = (1 - place[0] - place[1]) * atNodes[mesh.node(triangle, 0)]
                            + place[0] * atNodes[mesh.node(triangle, 1)]
                            + place[1] * atNodes[mesh.node(triangle, 2)];
                    press(stress, factor * pressure);
                });
    }

    /** Returns a field with each coefficient that lies outside a problem's criteria moved onto them. */
    public static StressField inside(Problem problem, StressField field) {
        return change(field, (triangle, place, stress) -> {
            Point at = field.point(triangle, place[0], place[1]);
            problem.surface(triangle).retreat(stress, at.x(), at.y());
        });
    }

    private interface Change {
        void apply(int triangle, double[] place, double[] stress);
    }

    private static void press(double[] stress, double pressure) {
        stress[0] -= pressure;
        stress[1] -= pressure;
    }

    private static StressField change(StressField field, Change change) {
        double[][] nodes = Field.nodes(field.degree());
        double[] stresses = field.coefficients();
        double[] stress = new double[3];
        for (int i = 0; 3 * i < stresses.length; i++) {
            System.arraycopy(stresses, 3 * i, stress, 0, 3);
            change.apply(i / nodes.length, nodes[i % nodes.length], stress);
            System.arraycopy(stress, 0, stresses, 3 * i, 3);
        }
        return StressField.ofCoefficients(field.mesh(), field.degree(), stresses);
    }

    public static StressField times(StressField field, double factor) {
        double[] stresses = field.coefficients();
        Arrays.setAll(stresses, i -> stresses[i] * factor + 0.0);
        return StressField.ofCoefficients(field.mesh(), field.degree(), stresses);
    }

    /** Returns the field that lies a share of the way from one to another on the same mesh. */
    public static StressField mix(StressField from, StressField to, double share) {
        double[] stresses = from.coefficients();
        double[] others = to.coefficients();
        Arrays.setAll(stresses, i -> stresses[i] + share * (others[i] - stresses[i]));
        return StressField.ofCoefficients(from.mesh(), from.degree(), stresses);
    }
}
