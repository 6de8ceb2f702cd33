package org.limitload.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitload.fem.Classics.bank;
import static org.limitload.fem.Classics.box;
import static org.limitload.fem.Classics.fixed;
import static org.limitload.fem.Classics.ground;
import static org.limitload.fem.Classics.onGrid;
import static org.limitload.fem.Classics.pressure;
import static org.limitload.fem.Classics.roller;
import static org.limitload.fem.Classics.soil;
import static org.limitload.fem.Classics.solve;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitload.meshes.Curve;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Point;
import org.limitload.meshes.Selection;

/** Huge stresses, tiny loads, very strong regions and programs with no interior give bounds that are true and of use. */
class ExtremesTest {
    private static void assertBrackets(double exact, double gap, Result result) {
        assertEquals(Status.SOLVED, result.status(), result.warnings().toString());
        double lower = result.lower().value();
        double upper = result.upper().value();
        assertTrue(lower <= exact * (1 + 1e-12) && exact <= upper * (1 + 1e-12), lower + " to " + upper);
        assertTrue(result.gap().orElseThrow() <= gap, lower + " to " + upper);
    }

    private static Model.Builder column(Material material) {
        return Model.builder().region(box(0, 0, 1, 1), material).support(roller(0, 1, 0, 0, 1, 0));
    }

    private static StressField uniform(Model model, double xx, double yy) {
        Mesh mesh = model.domain().mesh();
        double[] stresses = new double[3 * mesh.triangles()];
        Arrays.setAll(stresses, i -> i % 3 == 0 ? xx : i % 3 == 1 ? yy : 0);
        return StressField.ofCoefficients(mesh, 0, stresses);
    }

    /** The column carries 2 above the pressure all round. The fields are exact in binary. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e12})
    void aPressureAllRoundHidesNoImbalanceAndGrantsNoStrength(double pressure) {
        Model model = onGrid(
                column(soil(1, 0, 0))
                        .load(pressure(pressure, 0, 1, 1, 1, 1, 0).withScaled(false))
                        .load(pressure(1, 0, 1, 1, 1)),
                1,
                1);
        StressField atYield = uniform(model, -pressure, -pressure - 2);
        assertNull(Check.stresses(model, atYield, 2).failure());
        assertNotNull(Check.stresses(model, atYield, 2.001).failure());
        StressField beyond = uniform(model, -pressure, -pressure - 2.125);
        assertNotNull(Check.stresses(model, beyond, 2.125).failure());
    }

    /** Two columns stand apart. The one of sand fails under a load far too small to show beside the other's. */
    @Test
    void aTinyLoadMustBeCarriedToo() {
        Model model = onGrid(
                column(soil(1e6, 0, 0))
                        .region(box(2, 0, 3, 1), soil(0, 30, 0))
                        .support(fixed(2, 0, 3, 0))
                        .load(pressure(1, 0, 1, 1, 1))
                        .load(pressure(1e-10, 2, 1, 3, 1)),
                3,
                1);
        Mesh mesh = model.domain().mesh();
        double[] stresses = new double[3 * mesh.triangles()];
        Arrays.setAll(stresses, i -> i % 3 == 1 && mesh.region(i / 3) == 0 ? -1e6 : 0);
        String failure = Check.stresses(model, StressField.ofCoefficients(mesh, 0, stresses), 1e6)
                .failure();
        assertTrue(failure != null && failure.contains("the load there"), failure);
    }

    /** A cap on a column of strength 1 changes nothing, if the column is tall enough to shear beneath it. */
    @ParameterizedTest
    @CsvSource({"1e3, 0", "1e6, 40", "1e12, 0", "1e15, 40"})
    void aVeryStrongCapIsRigid(double cohesion, double friction) {
        Model.Builder model = Model.builder()
                .region(box(0, 0, 1, 2), soil(1, 0, 0))
                .region(box(0, 2, 1, 3), soil(cohesion, friction, 0))
                .support(fixed(0, 0, 1, 0))
                .load(pressure(1, 0, 3, 1, 3));
        assertBrackets(2, 1e-4, solve(model, 1, 3, Settings.builder()));
    }

    /** The strong column carries the load, and the weak one beside it is only in its way. */
    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e8, 1e12})
    void aVeryStrongRegionMayBeTheOneThatFails(double strength) {
        Model.Builder model = Model.builder()
                .region(box(0, 0, 1, 1), soil(strength, 0, 0))
                .region(box(2, 0, 3, 1), soil(1, 0, 0))
                .support(roller(0, 1, 0, 0, 1, 0))
                .support(fixed(2, 0, 3, 0))
                .load(pressure(1, 0, 1, 1, 1));
        assertBrackets(2 * strength, 1e-4, solve(model, 3, 1, Settings.builder()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e7})
    void aFactorOfSafetyIgnoresAPressureAllRound(double pressure) {
        Model.Builder model =
                ground(soil(1, 0, 0), 5, 3).load(pressure(pressure, 0, 0, 5, 0)).load(pressure(1, 0, 0, 1, 0));
        Settings settings = Settings.builder().find(Find.SAFETY_FACTOR).build();
        assertBrackets(2 + Math.PI, 0.06, Analysis.solve(model.build(), settings));
    }

    /** With no tension, a cut stands only to the height 2 c / gamma (Drucker, 1953), which a coarse mesh already proves. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void residualsDoNotLiftAProgramWithNoInterior(int degree) {
        Material brittle = new Material("clay", new MohrCoulomb(Linear.of(1), 0, Linear.ZERO), 1);
        Settings.Builder settings = Settings.builder().stressDegree(degree).bounds(Bounds.LOWER);
        double lower = solve(bank(brittle).gravity(new Gravity(true, 0)), 8, 4, settings)
                .lower()
                .value();
        assertTrue(lower <= 2 && lower > 1.99, "lower bound " + lower);
    }

    /** Randolph and Houlsby's smooth pile carries 9.14 to 9.20 times its diameter, which teeth would raise. */
    @Test
    void aSmoothPileSlipsRoundItsArc() {
        Curve circle = Curve.circle(new Point(0, 0), 0.5);
        Model pile = Model.builder()
                .region(box(-3, -3, 3, 3), soil(1, 0, 0))
                .hole(circle)
                .support(fixed(-3, -3, 3, -3, 3, 3, -3, 3, -3, -3))
                .punch(new Punch(
                        new Selection.Along(circle), Punch.Contact.SMOOTH, Set.of(Punch.Motion.X), 1, 0, 0, true))
                .build();
        Result result = Analysis.solve(pile, Settings.builder().gap(0.03).build());
        assertEquals(Status.SOLVED, result.status());
        assertTrue(result.lower().value() <= 9.20 && result.upper().value() >= 9.14);
    }
}
