package org.limitload.fem;

import java.util.Set;
import org.limitload.meshes.Domain;
import org.limitload.meshes.Selection;

/** The classical problems of limit analysis, each still to be given a mesher. */
public final class Classics {
    public static final Material STEEL = new Material("steel", new VonMises(Linear.of(1)), 0);

    private Classics() {}

    /** Solves on a crossed grid. */
    public static Result solve(Model.Builder model, int nx, int ny, Settings.Builder settings) {
        return Analysis.solve(onGrid(model, nx, ny), settings.threads(1).build());
    }

    public static Model onGrid(Model.Builder model, int nx, int ny) {
        return model.mesher(geometry -> Domain.grid(geometry, nx, ny)).build();
    }

    public static Selection box(double left, double bottom, double right, double top) {
        return Selection.along(left, bottom, right, bottom, right, top, left, top);
    }

    public static Support fixed(double... path) {
        return new Support(Selection.along(path), Support.Type.FIXED);
    }

    public static Support roller(double... path) {
        return new Support(Selection.along(path), Support.Type.ROLLER);
    }

    public static Support symmetry(double... path) {
        return new Support(Selection.along(path), Support.Type.SYMMETRY);
    }

    public static Load pressure(double pressure, double... path) {
        return Load.pressure(Selection.along(path), Linear.of(pressure));
    }

    public static Load traction(double x, double y, double... path) {
        return Load.traction(Selection.along(path), Linear.of(x), Linear.of(y));
    }

    public static Material soil(double cohesion, double frictionAngle, double unitWeight) {
        return new Material("soil", new MohrCoulomb(Linear.of(cohesion), frictionAngle), unitWeight);
    }

    public static Model.Builder cutBar() {
        return Model.builder()
                .region(box(0, 0, 1, 1), STEEL)
                .support(symmetry(0, 1, 0, 0, 2.0 / 3, 0))
                .load(traction(0, 1, 0, 1, 1, 1));
    }

    /** Half of a bed of soil, with its axis at x = 0 and its surface at y = 0. */
    public static Model.Builder ground(Material soil, double width, double depth) {
        return Model.builder()
                .region(box(0, -depth, width, 0), soil)
                .support(symmetry(0, 0, 0, -depth))
                .support(fixed(0, -depth, width, -depth, width, 0));
    }

    public static Model.Builder stripLoad(double frictionAngle, double width, double depth) {
        return ground(soil(1, frictionAngle, 0), width, depth).load(pressure(1, 0, 0, 1, 0));
    }

    public static Model.Builder footing(Material soil, Punch.Contact contact, double width, double depth) {
        return ground(soil, width, depth)
                .punch(new Punch(Selection.along(0, 0, 1, 0), contact, Set.of(Punch.Motion.Y), 0, -1, 0, true));
    }

    public static Model.Builder footingOnSand() {
        return footing(soil(0, 30, 1), Punch.Contact.ROUGH, 10, 5);
    }

    /** A cut of height 1 whose face is at x = 0, with its weight fixed. */
    public static Model.Builder bank(Material soil) {
        return Model.builder().region(box(0, 0, 2, 1), soil).support(fixed(0, 0, 2, 0, 2, 1));
    }

    public static Model.Builder verticalCut() {
        return bank(soil(1, 0, 1)).gravity(new Gravity(true, 0));
    }

    public static Model.Builder inclinedFooting(double horizontal, double vertical) {
        Set<Punch.Motion> moves = Set.of(Punch.Motion.X, Punch.Motion.Y);
        return Model.builder()
                .region(box(-3, -2, 3, 0), soil(1, 0, 0))
                .support(fixed(-3, 0, -3, -2, 3, -2, 3, 0))
                .punch(new Punch(
                        Selection.along(-0.5, 0, 0.5, 0), Punch.Contact.ROUGH, moves, horizontal, -vertical, 0, true));
    }
}
