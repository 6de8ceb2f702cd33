package org.limitload.fem.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.limitload.fem.Linear;
import org.limitload.fem.Load;
import org.limitload.meshes.Mesh;

/** The part of the fixed or of the scaled loads that is one pressure on all the free boundary. */
final class UniformPressure {
    private UniformPressure() {}

    /** Returns the greatest pressure that some load reaches all along each free side, or 0. */
    static double of(Boundary boundary, Mesh mesh, boolean scaled) {
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < 3 * mesh.triangles() && least > 0; side++) {
            if (mesh.opposite(side) < 0 && boundary.hold(side) == Boundary.Hold.FREE) {
                List<Load> loads = boundary.loads(side);
                int greatest = greatest(loads, mesh, side, scaled);
                least = Math.min(least, greatest < 0 ? 0 : least(loads.get(greatest), mesh, side));
            }
        }
        return least > 0 && Double.isFinite(least) ? least : 0;
    }

    /** Returns a side's loads less a pressure. It comes off one load, so that the two cancel with no rounding. */
    static List<Load> subtract(List<Load> loads, Mesh mesh, int side, double pressure, boolean scaled) {
        int greatest = greatest(loads, mesh, side, scaled);
        if (greatest < 0) {
            return loads;
        }
        Load load = loads.get(greatest);
        Linear own = load.pressure();
        Linear rest = new Linear(own.constant() - pressure, own.perX(), own.perY());
        List<Load> less = new ArrayList<>(loads);
        less.set(greatest, new Load(load.where(), rest, load.tractionX(), load.tractionY(), scaled));
        return less;
    }

    private static int greatest(List<Load> loads, Mesh mesh, int side, boolean scaled) {
        return IntStream.range(0, loads.size())
                .filter(i -> loads.get(i).scaled() == scaled)
                .boxed()
                .max(Comparator.comparingDouble(i -> least(loads.get(i), mesh, side)))
                .orElse(-1);
    }

    private static double least(Load load, Mesh mesh, int side) {
        return Math.min(LoadPieces.at(load.pressure(), mesh, side, 0), LoadPieces.at(load.pressure(), mesh, side, 1));
    }
}
