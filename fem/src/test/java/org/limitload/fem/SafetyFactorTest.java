package org.limitload.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitload.meshes.Domain;
import org.limitload.meshes.Selection;

class SafetyFactorTest {
    private static Settings.Builder settings() {
        return Settings.builder().find(Find.SAFETY_FACTOR).threads(1);
    }

    /** With no friction the factor of safety is the load factor on all the loads. */
    @Test
    void inClayItIsTheLoadFactor() {
        Result factor = solve(bank(soil(1, 0, 2)), 8, 4, settings());
        Result load = solve(bank(soil(1, 0, 2)).gravity(new Gravity(true, 0)), 8, 4, Settings.builder());
        assertEquals(Status.SOLVED, factor.status());
        assertEquals(load.lower().value(), factor.lower().value(), 1e-4);
        assertEquals(load.upper().value(), factor.upper().value(), 1e-4);
    }

    /** A sample under the pressures 1 and q fails where sin(phi) (q + 1) / 2 + c cos(phi) = (q - 1) / 2. */
    @ParameterizedTest
    @CsvSource({"1, 30, 3", "0.2, 35, 6", "0, 40, 2", "0, 20, 4"})
    void bothCohesionAndFrictionAreReduced(double cohesion, double angle, double q) {
        Model model = onGrid(
                Model.builder()
                        .region(box(0, 0, 1, 1), soil(cohesion, angle, 0))
                        .support(roller(0, 1, 0, 0, 1, 0))
                        .load(pressure(q, 0, 1, 1, 1))
                        .load(pressure(1, 1, 0, 1, 1).withScaled(false)),
                1,
                1);
        double exact = (cohesion + 0.5 * (q + 1) * Math.tan(Math.toRadians(angle))) / (0.5 * (q - 1));
        // tan(phi) = t / F and c / F turn the condition into (c + p t) / F = R sqrt(1 + (t / F)^2).
        exact = Math.sqrt(exact * exact - Math.pow(Math.tan(Math.toRadians(angle)), 2));
        Result result = Analysis.solve(model, settings().build());
        double lower = result.lower().value();
        double upper = result.upper().value();
        assertEquals(Status.SOLVED, result.status(), result.warnings().toString());
        assertTrue(lower <= exact && exact <= upper, lower + " " + exact + " " + upper);
        assertEquals(lower, upper, 1e-4 * exact);
        assertNull(Check.stresses(model.atSafetyFactor(lower), result.lower().field(), 1)
                .failure());
        assertTrue(Check.mechanism(model.atSafetyFactor(upper), result.upper().mechanism())
                        .loadFactor()
                <= 1);
    }

    /** A slope of dry sand fails in its skin, at tan(phi) over its own gradient. */
    @Test
    void aSandSlopeIsBracketed() {
        Model slope = Model.builder()
                .region(Selection.along(0, -2, 6, -2, 6, -1, 4, -1, 2, 0, 0, 0), soil(0, 35, 18))
                .support(fixed(0, 0, 0, -2, 6, -2, 6, -1))
                .mesher(geometry -> Domain.unstructured(geometry, 0.7))
                .build();
        Result result = Analysis.solve(slope, settings().stressDegree(2).build());
        double exact = 2 * Math.tan(Math.toRadians(35));
        assertEquals(Status.SOLVED, result.status(), result.warnings().toString());
        assertTrue(result.lower().value() <= exact && exact <= result.upper().value());
        assertTrue(result.gap().orElseThrow() < 0.3);
    }

    /** The unloaded part of a sample with no weight and no tensile strength has no stress, and takes no part. */
    @Test
    void aPartWithNoStressDoesNotHoldTheSearchBack() {
        Material brittle = new Material("brittle", new MohrCoulomb(Linear.of(1), 30, Linear.ZERO), 0);
        Model.Builder model = Model.builder()
                .region(box(0, 0, 1, 1), brittle)
                .region(box(2, 0, 3, 1), brittle)
                .support(roller(0, 1, 0, 0, 1, 0))
                .support(fixed(2, 0, 3, 0))
                .load(pressure(1, 0, 1, 1, 1));
        Result result = solve(model, 3, 1, settings());
        double tangent = Math.tan(Math.toRadians(30));
        double exact = Math.sqrt(Math.pow(2 + tangent, 2) - tangent * tangent);
        assertEquals(exact, result.lower().value(), 1e-4);
        assertEquals(exact, result.upper().value(), 1e-4);
    }

    @Test
    void levelGroundHasNoLimit() {
        assertEquals(
                Status.UNBOUNDED,
                solve(ground(soil(1, 0, 1), 2, 1), 2, 1, settings()).status());
    }

    @Test
    void aFallingBodyHasNoFactor() {
        Result result = solve(Model.builder().region(box(0, 0, 1, 1), soil(1, 0, 1)), 1, 1, settings());
        assertEquals(Status.UNSTABLE, result.status());
        assertNull(result.lower());
    }
}
