package org.limitload.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitload.fem.Classics.STEEL;
import static org.limitload.fem.Classics.box;
import static org.limitload.fem.Classics.traction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitload.meshes.Curve;
import org.limitload.meshes.Domain;
import org.limitload.meshes.Gmsh;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Selection;

class AdaptivityTest {
    /** The cut bar's collapse load lies between these checked bounds of a separate program. */
    private static final double BAR_LOWER = 1.38306;

    private static final double BAR_UPPER = 1.3860;

    private static Result adapt(Model model, double gap, int maxTriangles) {
        Result result = Analysis.solve(
                model,
                Settings.builder()
                        .gap(gap)
                        .maxTriangles(maxTriangles)
                        .threads(1)
                        .build());
        for (Step step : result.steps()) {
            assertTrue(step.mesh().triangles() <= maxTriangles);
            assertTrue(Objects.requireNonNull(step.lower()).equilibriumError() <= 1e-7);
        }
        return result;
    }

    private static void assertBrackets(Result result, double least, double most) {
        assertTrue(Objects.requireNonNull(result.lower()).value() <= most);
        assertTrue(Objects.requireNonNull(result.upper()).value() >= least);
    }

    /** On any crossed grid of squares, Prandtl's lower bound sticks at 4.47. */
    @Test
    void aGridGainsTheFanThatItLacks() {
        Result result = adapt(Classics.onGrid(Classics.stripLoad(0, 5, 3), 10, 6), 0.02, 2000);
        assertEquals(Status.SOLVED, result.status());
        assertBrackets(result, 2 + Math.PI, 2 + Math.PI);
    }

    /** The mechanism gathers at the load's edge here, while the stresses are held back far from it. */
    @Test
    void theLowerBoundKeepsUpWhereTheMechanismIsRigid() {
        Result result = adapt(Classics.stripLoad(30, 14, 7).build(), 0.01, 4000);
        assertEquals(Status.SOLVED, result.status());
        assertBrackets(result, 30.1396, 30.1397);
    }

    /** Large rigid triangles beside tiny plastic ones make the normal equations ill-conditioned. */
    @Test
    void theUpperBoundDoesNotJamOnASteeplyGradedMesh() {
        Result result = adapt(Classics.stripLoad(0, 5, 3).build(), 1e-7, 3200);
        assertTrue(result.steps().stream().anyMatch(step -> step.mesh().triangles() > 2500));
        for (Step step : result.steps()) {
            int iterations = Objects.requireNonNull(step.upper()).iterations();
            assertTrue(
                    iterations < 50,
                    iterations + " iterations on " + step.mesh().triangles() + " triangles");
        }
        assertBrackets(result, 2 + Math.PI, 2 + Math.PI);
    }

    @Test
    void anImportedMeshAdapts(@TempDir Path folder) throws IOException {
        Domain grid = Classics.onGrid(Classics.cutBar(), 6, 6).domain();
        Path file = folder.resolve("bar.msh");
        Gmsh.write(grid, grid.mesh(), List.of("bar"), List.of("one", "other"), file);
        Model model = Classics.cutBar()
                .mesher(geometry -> Domain.imported(geometry, file))
                .build();
        Result result = adapt(model, 0.01, 2000);
        assertEquals(Status.SOLVED, result.status());
        assertBrackets(result, BAR_LOWER, BAR_UPPER);
    }

    @Test
    void theWholeBarWithTwoCutsCarriesWhatItsQuarterDoes() {
        Model whole = Model.builder()
                .region(box(-1, -1, 1, 1), STEEL)
                .cut(Curve.of(-1, 0, -2.0 / 3, 0))
                .cut(Curve.of(1, 0, 2.0 / 3, 0))
                .load(traction(0, 1, -1, 1, 1, 1))
                .load(traction(0, -1, -1, -1, 1, -1))
                .build();
        Result result = adapt(whole, 0.02, 3000);
        assertEquals(Status.SOLVED, result.status());
        assertBrackets(result, BAR_LOWER, BAR_UPPER);
    }

    /** A wedge of the angle a, pressed on one face, collapses at 2 k (1 - cos a), by two zones of constant stress. */
    @Test
    void aThinWedgeIsNowhereOneTriangleThick() {
        double angle = Math.toRadians(12);
        double exact = 2 * (1 - Math.cos(angle));
        Model wedge = Model.builder()
                .region(Selection.along(0, 0, 1, 0, Math.cos(angle), Math.sin(angle)), STEEL)
                .support(Classics.fixed(1, 0, Math.cos(angle), Math.sin(angle)))
                .load(Classics.pressure(1, 0, 0, 1, 0))
                .build();
        Result result = adapt(wedge, 0.1, 1500);
        assertBrackets(result, exact * (1 - 1e-6), exact * (1 + 1e-6));
        assertEquals(Status.SOLVED, result.status());
        assertTrue(Objects.requireNonNull(result.steps().get(0).lower()).value() > 0.1 * exact);
    }

    @Test
    void constantStressesStayOnGrids() {
        Settings.Builder settings = Settings.builder().stressDegree(0).gap(1e-6).maxTriangles(600);
        Result result = Classics.solve(Classics.cutBar(), 3, 3, settings);
        assertEquals(1.372895, Objects.requireNonNull(result.lower()).value(), 1e-5);
    }

    @Test
    void noMeshExceedsTheLimitEvenIfTheFirstWould() {
        Model model = Classics.cutBar().build();
        assertTrue(model.domain().mesh().triangles() > 200);
        Result result = adapt(model, 1e-6, 200);
        assertEquals(Status.GAP_NOT_REACHED, result.status());
        assertTrue(result.mesh().triangles() > 160);
        assertBrackets(result, BAR_LOWER, BAR_UPPER);
        assertThrows(InputException.class, () -> adapt(model, 1e-6, 2));
    }
}
