package org.limitload.meshes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.limitload.meshes.internal.Sides.RampSide;

/**
 * The ramp at one end of a tapered mark. The skeleton holds its two halves as marks, after those of the geometry.
 *
 * @param centre the end of the tapered mark
 * @param starts whether the tapered mark starts there, going along the boundary with the body on the left
 * @param inner the number of the half that lies on the tapered mark
 * @param outer the number of the half that lies beyond it
 */
record Ramp(Taper taper, Point centre, boolean starts, int inner, int outer) {
    /** Returns its sides on a mesh, given the sides of each mark there. */
    List<RampSide> sides(Mesh mesh, IntFunction<BitSet> marked) {
        List<RampSide> sides = half(mesh, marked.apply(inner), starts, -0.5);
        sides.addAll(half(mesh, marked.apply(outer), !starts, 0.5));
        return sides;
    }

    /**
     * Returns a half, whose share falls to 0 with the distance from the centre. The distances are summed from the far
     * end, so that the share is exactly 0 there.
     */
    private List<RampSide> half(Mesh mesh, BitSet half, boolean forwards, double atCentre) {
        int last = half.stream()
                .filter(side -> !half.get(mesh.alongBoundary(side, forwards)))
                .findFirst()
                .orElseThrow();
        IntList chain = new IntList();
        double length = 0;
        for (int side = last; half.get(side); side = mesh.alongBoundary(side, !forwards)) {
            chain.add(side);
            length += mesh.length(side);
        }
        List<RampSide> sides = new ArrayList<>();
        double distance = 0;
        for (int side : chain.toArray()) {
            double far = atCentre * (distance / length);
            distance += mesh.length(side);
            double near = atCentre * (distance / length);
            sides.add(new RampSide(side, centre, forwards ? near : far, forwards ? far : near));
        }
        return sides;
    }
}
