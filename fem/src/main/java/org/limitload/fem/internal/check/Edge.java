package org.limitload.fem.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Field;
import org.limitload.fem.Load;
import org.limitload.fem.StressField;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.LoadPieces;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;

/** One side of a triangle, on which fields and loads are evaluated at a share of the way along. */
record Edge(Mesh mesh, int side) {
    /** Gauss' four places on [0, 1], exact to degree 7: a cubic stress times a quartic velocity. */
    static final double[] PLACES = {0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263};

    static final double[] WEIGHTS = {0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
    };

    int triangle() {
        return side / 3;
    }

    double length() {
        return mesh.length(side);
    }

    /** Returns the neighbour's side, which runs the other way; null on the boundary. */
    @Nullable
    Edge across() {
        return mesh.opposite(side) < 0 ? null : new Edge(mesh, mesh.opposite(side));
    }

    /** Returns the outward unit normal. */
    double[] normal() {
        Point from = mesh.point(mesh.from(side));
        Point to = mesh.point(mesh.to(side));
        double length = length();
        return new double[] {(to.y() - from.y()) / length, (from.x() - to.x()) / length};
    }

    Point point(double share) {
        Point from = mesh.point(mesh.from(side));
        Point to = mesh.point(mesh.to(side));
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    double[] value(Field field, double share) {
        return switch (side % 3) {
            case 0 -> field.at(triangle(), share, 0);
            case 1 -> field.at(triangle(), 1 - share, share);
            default -> field.at(triangle(), 0, 1 - share);
        };
    }

    /** Returns the force per length that the outside exerts on the triangle. */
    double[] traction(StressField field, double share) {
        double[] stress = value(field, share);
        double[] n = normal();
        return new double[] {stress[0] * n[0] + stress[2] * n[1], stress[2] * n[0] + stress[1] * n[1]};
    }

    /** Returns the sum of the loads, the fixed and the scaled ones each times a factor. */
    double[] load(Boundary boundary, double share, double fixedFactor, double scaledFactor) {
        return load(boundary.loads(side), share, fixedFactor, scaledFactor);
    }

    /** Returns the same for some of this side's loads. */
    double[] load(List<Load> loads, double share, double fixedFactor, double scaledFactor) {
        double[] sum = new double[2];
        double[] n = normal();
        for (Load load : loads) {
            double factor = load.scaled() ? scaledFactor : fixedFactor;
            double pressure = LoadPieces.at(load.pressure(), mesh, side, share);
            sum[0] += factor * (LoadPieces.at(load.tractionX(), mesh, side, share) - pressure * n[0]);
            sum[1] += factor * (LoadPieces.at(load.tractionY(), mesh, side, share) - pressure * n[1]);
        }
        return sum;
    }

    /** Returns the place, measured from the centre of this side's punch. */
    double[] arm(Boundary boundary, double share) {
        int punch = boundary.punch(side);
        int from = mesh.from(side);
        int to = mesh.to(side);
        return new double[] {
            (1 - share) * boundary.armX(punch, from) + share * boundary.armX(punch, to),
            (1 - share) * boundary.armY(punch, from) + share * boundary.armY(punch, to)
        };
    }

    /** Returns the velocity of what holds this side: a punch, or else the base at rest. */
    double[] holderVelocity(Boundary boundary, double[] punchVelocities, double share) {
        int first = 3 * boundary.punch(side);
        if (first < 0) {
            return new double[2];
        }
        double[] arm = arm(boundary, share);
        double spin = punchVelocities[first + 2];
        return new double[] {punchVelocities[first] - spin * arm[1], punchVelocities[first + 1] + spin * arm[0]};
    }

    static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1];
    }
}
