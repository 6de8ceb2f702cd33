package org.limitload.fem.internal.element;

import org.limitload.fem.Load;
import org.limitload.fem.internal.LoadPieces;
import org.limitload.meshes.Mesh;

/** The directions and places in a mesh that both elements use. */
final class Frames {
    private final Mesh mesh;

    Frames(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Returns the x of a side's outward normal times its length. */
    double outX(int side) {
        return mesh.y(mesh.to(side)) - mesh.y(mesh.from(side));
    }

    double outY(int side) {
        return mesh.x(mesh.from(side)) - mesh.x(mesh.to(side));
    }

    /** Returns the x of the gradient of a corner's weight times twice the area: the far side's inward normal. */
    double gradientX(int triangle, int corner) {
        return -outX(3 * triangle + (corner + 1) % 3);
    }

    double gradientY(int triangle, int corner) {
        return -outY(3 * triangle + (corner + 1) % 3);
    }

    double x(int side, double share) {
        return mix(mesh.x(mesh.from(side)), mesh.x(mesh.to(side)), share);
    }

    double y(int side, double share) {
        return mix(mesh.y(mesh.from(side)), mesh.y(mesh.to(side)), share);
    }

    /** Returns the x of the place where a triangle's corners 1 and 2 have the weights b and c. */
    double x(int triangle, double b, double c) {
        return x(3 * triangle, b) + c * (mesh.x(mesh.node(triangle, 2)) - mesh.x(mesh.node(triangle, 0)));
    }

    double y(int triangle, double b, double c) {
        return y(3 * triangle, b) + c * (mesh.y(mesh.node(triangle, 2)) - mesh.y(mesh.node(triangle, 0)));
    }

    /** Returns the traction {x, y} of a load at a place on a side. */
    double[] traction(Load load, int side, double share) {
        double push = LoadPieces.at(load.pressure(), mesh, side, share) / mesh.length(side);
        return new double[] {
            LoadPieces.at(load.tractionX(), mesh, side, share) - push * outX(side),
            LoadPieces.at(load.tractionY(), mesh, side, share) - push * outY(side)
        };
    }

    static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }

    /** Returns the centre of mass of a side's Bernstein polynomial, where a linear factor of it is integrated exactly. */
    static double centre(int step, int degree) {
        return (step + 1.0) / (degree + 2);
    }
}
