package org.limitload.fem.internal.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.limitload.fem.Load;
import org.limitload.fem.Material;
import org.limitload.fem.Model;
import org.limitload.fem.StressField;
import org.limitload.fem.internal.Bernstein;
import org.limitload.fem.internal.Boundary;
import org.limitload.fem.internal.Problem;
import org.limitload.fem.internal.criteria.YieldSurface;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;
import org.limitload.solver.conic.ConeProgram;
import org.limitload.solver.conic.ConeShape;

/**
 * The static element: the largest load factor for which a stress field of one degree is in equilibrium, coefficient by
 * coefficient, with every coefficient inside the criterion. A block is the stress (xx, yy, xy) of one coefficient, and
 * every equation is scaled to be a stress.
 */
public final class StaticProgram {
    private static final ConeShape SLACK = new ConeShape(1, new int[] {1}, new double[] {-1});

    private final Formulation formulation;
    private final Problem problem;
    private final Mesh mesh;
    private final Boundary boundary;
    private final Frames frames;
    private final Bernstein basis;
    private final int degree;

    /** The equations of a triangle's divergence come first, two for each coefficient of the degree below. */
    private final int rowsInside;

    /** A side's first equation; the two sides of an edge share theirs, and the lower side gives the direction. */
    private final int[] sideRow;

    private final PunchRows punches;
    private final BitSet zeros;
    private final double greatestObjective;
    private final ConeProgram program;

    /**
     * Assembles the program.
     *
     * @throws InputException for degree 0 with weight, which constant stresses cannot carry
     */
    public StaticProgram(Formulation formulation, int degree) {
        this(formulation, degree, Double.POSITIVE_INFINITY);
    }

    /** Assembles the program with a limit on its objective, whose slack is then the last variable. */
    public StaticProgram(Formulation formulation, int degree, double greatestObjective) {
        problem = formulation.withoutNegligibleCohesion().problem();
        validate(problem.model(), problem.mesh(), degree);
        this.formulation = formulation;
        this.greatestObjective = greatestObjective;
        this.degree = degree;
        mesh = problem.mesh();
        boundary = problem.boundary();
        frames = new Frames(mesh);
        basis = Bernstein.of(degree);
        rowsInside = degree * (degree + 1);
        sideRow = new int[3 * mesh.triangles()];
        int next = rowsInside * mesh.triangles();
        for (int side = 0; side < sideRow.length; side++) {
            sideRow[side] = leads(side) ? next : sideRow[mesh.opposite(side)];
            next += leads(side) ? components(side) * points(side) + (boundary.isSmoothArc(side) ? 1 : 0) : 0;
        }
        punches = new PunchRows(problem, next);
        zeros = Unconfined.coefficients(problem, basis);
        program = assemble();
    }

    /** Refuses degree 0 with weight. */
    public static void validate(Model model, Mesh mesh, int degree) {
        for (int t = 0; degree == 0 && t < mesh.triangles(); t++) {
            Material material = model.regions().get(mesh.region(t)).material();
            if (material.unitWeight() > 0) {
                throw new InputException(
                        "stresses of degree 0 cannot carry weight; set stress_degree to 1 or more", material);
            }
        }
    }

    public ConeProgram program() {
        return program;
    }

    /** Returns whether some stresses can only be zero, at the apex of their criterion, and were left out. */
    public boolean hasStressesAtApex() {
        return !zeros.isEmpty();
    }

    /** Returns the load factor of the program's objective, which is proportional to it. */
    public double loadFactor(double t) {
        return t * formulation.loadFactorUnit();
    }

    /** Returns the field of the program's variables, each coefficient moved onto its criterion if it lies outside. */
    public StressField field(double[] x) {
        double[] coefficients = new double[3 * basis.size() * mesh.triangles()];
        double[] stress = new double[3];
        int at = 0;
        for (int c = zeros.nextClearBit(0); 3 * c < coefficients.length; c = zeros.nextClearBit(c + 1)) {
            for (int k = 0; k < 3; k++) {
                stress[k] = x[at++] * formulation.stressUnit();
            }
            int triangle = c / basis.size();
            for (int place = 0; place < places(); place++) {
                double b = weight(c % basis.size(), place, 1);
                double d = weight(c % basis.size(), place, 2);
                problem.surface(triangle).retreat(stress, frames.x(triangle, b, d), frames.y(triangle, b, d));
            }
            System.arraycopy(stress, 0, coefficients, 3 * c, 3);
        }
        return StressField.ofCoefficients(mesh, degree, coefficients);
    }

    /**
     * Returns how much of the objective t a field owes to its imbalance, to first order: the work of the residuals {@code
     * A x - b - t f} on the multipliers y. It is large where the program has no interior, since y then grows without limit.
     */
    public double objectiveError(StressField field, double t, double[] y) {
        double[] residuals = new double[y.length];
        Arrays.setAll(residuals, row -> -program.fixed(row) - t * program.scaled(row));
        double[] stresses = field.coefficients();
        int block = 0;
        for (int c = zeros.nextClearBit(0); 3 * c < stresses.length; c = zeros.nextClearBit(c + 1), block++) {
            for (int i = 0; i < 3 * program.rowCount(block); i++) {
                residuals[program.row(block, i / 3)] +=
                        program.entry(block, i / 3, i % 3) * stresses[3 * c + i % 3] / formulation.stressUnit();
            }
        }
        double work = 0;
        for (int row = 0; row < punches.end(); row++) {
            work += residuals[row] * y[row];
        }
        return Math.abs(work);
    }

    /**
     * Returns the plastic rate that the equations' multipliers give each coefficient, laid out as the field is. The work
     * of a field on these rates is in the units of the load factor.
     */
    public double[] rates(double[] y) {
        double scaledWork = 0;
        for (int row = 0; row < y.length; row++) {
            scaledWork += program.scaled(row) * y[row];
        }
        double unit = Math.abs(formulation.loadFactorUnit()) / (formulation.stressUnit() * scaledWork);
        double[] rates = new double[3 * basis.size() * mesh.triangles()];
        int block = 0;
        for (int c = zeros.nextClearBit(0); 3 * c < rates.length; c = zeros.nextClearBit(c + 1), block++) {
            for (int i = 0; i < 3 * program.rowCount(block); i++) {
                rates[3 * c + i % 3] += unit * program.entry(block, i / 3, i % 3) * y[program.row(block, i / 3)];
            }
        }
        return rates;
    }

    private ConeProgram assemble() {
        ConeProgram.Builder builder = ConeProgram.builder(punches.end() + (Double.isFinite(greatestObjective) ? 1 : 0));
        Loading loading = new Loading(formulation, builder);
        Block block = new Block(builder, formulation);
        for (int t = 0; t < mesh.triangles(); t++) {
            double diameter = problem.diameter(t);
            addWeight(builder, loading, t, diameter);
            for (int i = 0; i < basis.size(); i++) {
                if (!zeros.get(t * basis.size() + i)) {
                    addCoefficient(block, t, i, diameter);
                }
            }
        }
        for (int side = 0; side < sideRow.length; side++) {
            for (int point = 0; leads(side) && point < points(side); point++) {
                addLoads(builder, loading, side, point);
            }
        }
        punches.addLoads(loading);
        if (Double.isFinite(greatestObjective)) {
            builder.addRightSide(punches.end(), greatestObjective, -1)
                    .addBlock(SLACK, new double[] {0}, 1, new int[] {punches.end()}, new double[] {1});
        }
        return builder.build();
    }

    private void addWeight(ConeProgram.Builder builder, Loading loading, int triangle, double diameter) {

        Point centroid = mesh.centroid(triangle);
        for (int row = rowsInside * triangle; row < rowsInside * (triangle + 1); row += 2) {
            loading.addWeight(row, triangle, -diameter / degree);
            builder.position(row, centroid.x(), centroid.y()).position(row + 1, centroid.x(), centroid.y());
        }
    }

    private void addCoefficient(Block block, int triangle, int index, double diameter) {
        YieldSurface surface = problem.surface(triangle);
        double scale = diameter / (2 * mesh.area(triangle));
        block.begin(surface.shape());
        for (int place = 0; place < places(); place++) {
            double b = weight(index, place, 1);
            double c = weight(index, place, 2);
            block.limit(0, surface, frames.x(triangle, b, c), frames.y(triangle, b, c));
        }
        for (int corner = 0; corner < 3; corner++) {
            if (basis.power(index, corner) > 0) {
                int below = Bernstein.of(degree - 1)
                        .index(basis.power(index, 1) - (corner == 1 ? 1 : 0), basis.power(index, 2) - corner / 2);
                int row = rowsInside * triangle + 2 * below;
                double gx = frames.gradientX(triangle, corner) * scale;
                double gy = frames.gradientY(triangle, corner) * scale;
                block.add(row, gx, 0, gy);
                block.add(row + 1, 0, gy, gx);
            }
            if (basis.power(index, (corner + 2) % 3) == 0) {
                addTraction(block, 3 * triangle + corner, basis.power(index, (corner + 1) % 3));
            }
        }
        block.addPorePressure(formulation.porePressure(triangle, basis.node(index, 1), basis.node(index, 2)));
        block.end();
    }

    /** Adds the traction of the coefficient that lies {@code step} places along a side. */
    private void addTraction(Block block, int side, int step) {
        double length = mesh.length(side);
        double nx = frames.outX(side) / length;
        double ny = frames.outY(side) / length;
        double sign = leads(side) ? 1 : -1;
        int components = components(side);
        int first = leads(side) ? step : degree - step;
        for (int point = first; components > 0 && point < first + points(side) - degree; point++) {
            int row = sideRow[side] + components * point;
            block.add(row, -sign * nx * ny, sign * nx * ny, sign * (nx * nx - ny * ny));
            if (components == 2) {
                block.add(row + 1, sign * nx * nx, sign * ny * ny, sign * 2 * nx * ny);
            }
            if (boundary.isSmoothArc(side)) {
                double arm = arm(side, point);
                block.add(arcRow(side), arm * nx * nx, arm * ny * ny, arm * 2 * nx * ny);
            }
        }
        if (boundary.punch(side) >= 0) {
            double w = length / (degree + 1);
            punches.addForce(block, side, Frames.centre(step, degree), new double[] {w * nx, 0, w * ny}, new double[] {
                0, w * ny, w * nx
            });
        }
    }

    private void addLoads(ConeProgram.Builder builder, Loading loading, int side, int point) {
        int components = components(side);
        int row = sideRow[side] + components * point;
        for (int k = 0; k < components; k++) {
            builder.position(row + k, frames.x(side, 0.5), frames.y(side, 0.5));
        }
        if (boundary.isSmoothArc(side)) {
            builder.position(arcRow(side), frames.x(side, 0.5), frames.y(side, 0.5));
        }
        for (Load load : mesh.opposite(side) < 0 ? boundary.loads(side) : List.<Load>of()) {
            double[] traction = frames.traction(load, side, point / Math.max(1.0, points(side) - 1));
            double nx = frames.outX(side) / mesh.length(side);
            double ny = frames.outY(side) / mesh.length(side);
            loading.add(row, nx * traction[1] - ny * traction[0], load.scaled());
            if (components == 2) {
                loading.add(row + 1, nx * traction[0] + ny * traction[1], load.scaled());
            } else if (boundary.isSmoothArc(side)) {
                loading.add(arcRow(side), arm(side, point) * (nx * traction[0] + ny * traction[1]), load.scaled());
            }
        }
    }

    /** Returns the equation that leaves the pressure on a smooth chord of an arc no moment about its middle. */
    private int arcRow(int side) {
        return sideRow[side] + points(side);
    }

    /** Returns how far one of a side's points lies from its middle, as a share of its length. */
    private double arm(int side, int point) {
        return points(side) == 1 ? 0 : point / (points(side) - 1.0) - 0.5;
    }

    private boolean leads(int side) {
        return mesh.opposite(side) < 0 || side < mesh.opposite(side);
    }

    /** Returns how many components of the traction are prescribed: the shear first, then the normal stress. */
    private int components(int side) {
        return switch (boundary.hold(side)) {
            case FREE -> 2;
            case NORMAL -> 1;
            case FULL -> 0;
        };
    }

    /** Returns at how many points a side's traction is matched. A constant must match a varying load at both ends. */
    private int points(int side) {
        if (degree == 0 && mesh.opposite(side) < 0) {
            for (Load load : boundary.loads(side)) {
                if (!Arrays.equals(frames.traction(load, side, 0), frames.traction(load, side, 1))) {
                    return 2;
                }
            }
        }
        return degree + 1;
    }

    /** Returns at how many places a coefficient obeys the criterion: its node, or for a constant all three corners. */
    private int places() {
        return degree == 0 ? 3 : 1;
    }

    private double weight(int index, int place, int corner) {
        if (degree == 0) {
            return place == corner ? 1 : 0;
        }
        return basis.node(index, corner);
    }
}
