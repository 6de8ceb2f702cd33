package org.limitload.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitload.fem.Classics.STEEL;
import static org.limitload.fem.Classics.bank;
import static org.limitload.fem.Classics.box;
import static org.limitload.fem.Classics.cutBar;
import static org.limitload.fem.Classics.fixed;
import static org.limitload.fem.Classics.footing;
import static org.limitload.fem.Classics.footingOnSand;
import static org.limitload.fem.Classics.ground;
import static org.limitload.fem.Classics.onGrid;
import static org.limitload.fem.Classics.pressure;
import static org.limitload.fem.Classics.roller;
import static org.limitload.fem.Classics.soil;
import static org.limitload.fem.Classics.solve;
import static org.limitload.fem.Classics.stripLoad;
import static org.limitload.fem.Classics.traction;
import static org.limitload.fem.Classics.verticalCut;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Selection;

/** Every way in which an analysis can end, and every refusal. */
class StatusTest {
    private static Model.Builder loadedBank(double unitWeight) {
        return bank(soil(1, 0, unitWeight)).load(pressure(1, 0, 1, 2, 1));
    }

    private static Model.Builder freeBlock() {
        return Model.builder().region(box(0, 0, 1, 1), STEEL).load(pressure(1, 0, 1, 1, 1));
    }

    private static void assertWarns(String words, Result result) {
        assertTrue(
                result.warnings().stream().anyMatch(text -> text.contains(words)),
                result.warnings().toString());
    }

    @ParameterizedTest
    @EnumSource(Bounds.class)
    void aConfinedBodyIsUnbounded(Bounds bounds) {
        for (Material soil : List.of(soil(1, 0, 0), soil(1, 30, 1), soil(0, 30, 0))) {
            Result result = solve(
                    ground(soil, 1, 1).load(pressure(1, 0, 0, 1, 0)),
                    4,
                    4,
                    Settings.builder().bounds(bounds));
            assertEquals(Status.UNBOUNDED, result.status());
            assertNull(result.lower());
            assertNull(result.upper());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {4.5, 8, 20})
    void aCutTooHighIsUnstable(double unitWeight) {
        Result result = solve(loadedBank(unitWeight), 12, 6, Settings.builder());
        assertEquals(Status.UNSTABLE, result.status());
        assertTrue(result.upper().value() < 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aPlateFarTooHeavyIsUnstable(int degree) {
        Model.Builder plate = Model.builder()
                .plane(Plane.STRESS)
                .region(box(0, -2, 4, 0), new Material("heavy", STEEL.criterion(), 9))
                .support(fixed(0, 0, 0, -2, 4, -2, 4, 0))
                .load(pressure(1, 1, 0, 2, 0));
        assertEquals(
                Status.UNSTABLE,
                solve(plate, 4, 2, Settings.builder().velocityDegree(degree)).status());
    }

    @Test
    void aNegativeLowerBoundProvesNothing() {
        Result result = solve(loadedBank(3.7), 4, 2, Settings.builder());
        assertEquals(Status.SOLVED, result.status());
        assertTrue(result.lower().value() < 0 && result.upper().value() > 0);
        assertWarns("proves nothing", result);
    }

    /** The strip carries 5.14 in truth, but a grid with no fan carries only 4.47. */
    @Test
    void aCoarseMeshWithNoStressFieldIsNotUnstable() {
        Model.Builder model = ground(soil(1, 0, 0), 8, 2)
                .load(pressure(5, 0, 0, 1, 0).withScaled(false))
                .load(pressure(1, 7, 0, 8, 0));
        Result result = solve(model, 8, 2, Settings.builder());
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertNull(result.lower());
        assertTrue(result.upper().value() > 0);
        assertWarns("proves nothing", result);
    }

    @Test
    void balancedLoadsNeedNoSupport() {
        Result result = solve(freeBlock().load(pressure(1, 0, 0, 1, 0)), 3, 3, Settings.builder());
        assertEquals(Status.SOLVED, result.status());
        assertEquals(2, result.lower().value(), 1e-6);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void unbalancedLoadsGiveZeroAndNameTheMotion() {
        Result sliding = solve(
                freeBlock().support(roller(0, 0, 0, 1)),
                3,
                3,
                Settings.builder().gap(0.01));
        assertEquals(Status.SOLVED, sliding.status());
        assertEquals(0, sliding.lower().value());
        assertEquals(0, sliding.upper().value());
        assertWarns("motion: translation in y of the body.", sliding);

        Model.Builder couple = Model.builder()
                .region(box(0, 0, 1, 1), STEEL)
                .load(traction(1, 0, 0, 1, 1, 1))
                .load(traction(-1, 0, 0, 0, 1, 0));
        Result turning = solve(couple, 3, 3, Settings.builder());
        assertEquals(0, turning.upper().value());
        assertWarns("motion: rotation of the body.", turning);
    }

    @Test
    void aSmoothPunchSlidesFreely() {
        Punch punch =
                new Punch(Selection.along(1, 0, 2, 0), Punch.Contact.SMOOTH, Set.of(Punch.Motion.X), 1, 0, 0, true);
        Result result = solve(ground(STEEL, 4, 2).punch(punch), 4, 2, Settings.builder());
        assertEquals(0, result.upper().value());
        assertWarns("translation in x of punch 1", result);
    }

    @Test
    void aFallingBodyIsUnstableWhateverPullsAcrossIt() {
        Model.Builder model = Model.builder()
                .region(box(0, 0, 1, 1), soil(1, 0, 1))
                .support(roller(0, 0, 0, 1))
                .load(pressure(1, 1, 0, 1, 1));
        Result result = solve(model, 2, 2, Settings.builder());
        assertEquals(Status.UNSTABLE, result.status());
        assertWarns("translation in y", result);
    }

    @Test
    void equilibriumAloneMayFixTheLoadFactor() {
        Model.Builder hanging =
                Model.builder().region(box(0, 0, 1, 1), soil(5, 0, 3)).load(traction(0, 2, 0, 1, 1, 1));
        Result result = solve(hanging, 2, 2, Settings.builder());
        assertEquals(1.5, result.lower().value(), 1e-9);
        assertEquals(1.5, result.upper().value(), 1e-9);
        assertTrue(result.lower().value() <= result.upper().value());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8})
    void aSolverStoppedEarlyIsNeverSolved(int iterations) {
        Result result = solve(cutBar(), 12, 12, Settings.builder().maxIterations(iterations));
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertTrue(result.lower() == null || result.lower().value() < 1.382817);
        assertTrue(result.upper() == null || result.upper().value() > 1.407778);
        assertWarns("limit of " + iterations, result);
    }

    @Test
    void aGapBeyondTheLimitOfTrianglesIsNotReached() {
        Result result = solve(cutBar(), 6, 6, Settings.builder().gap(1e-5).maxTriangles(300));
        assertEquals(Status.GAP_NOT_REACHED, result.status());
        assertTrue(result.lower().value() < 1.386 && result.upper().value() > 1.383);
    }

    @Test
    void anInterruptEndsTheAnalysisWithTheMeshAtHand() {
        Progress interrupter = new Progress() {
            @Override
            public void step(Result soFar) {
                Thread.currentThread().interrupt();
            }
        };
        Result result = Analysis.solve(
                onGrid(cutBar(), 3, 3), Settings.builder().gap(1e-5).build(), interrupter);
        assertTrue(Thread.interrupted());
        assertEquals(Status.INTERRUPTED, result.status());
        assertEquals(1, result.steps().size());
        assertTrue(result.gap().isPresent());
    }

    @Test
    void aSmallDomainIsWarnedOfAndAnAmpleOneIsNot() {
        assertWarns("too small", solve(stripLoad(30, 4, 1), 16, 4, Settings.builder()));
        assertWarns("too small", solve(footing(STEEL, Punch.Contact.ROUGH, 2, 3), 8, 12, Settings.builder()));
        assertEquals(
                List.of(), solve(stripLoad(0, 5, 3), 10, 6, Settings.builder()).warnings());
        Material clay = new Material("clay", new Tresca(Linear.of(1)), 1);
        Model.Builder cut = bank(clay).gravity(new Gravity(true, 0));
        assertEquals(List.of(), solve(cut, 12, 6, Settings.builder()).warnings());
        assertEquals(
                List.of(),
                Analysis.solve(bank(clay).gravity(new Gravity(true, 0)).build(), Settings.defaults())
                        .warnings());
        assertEquals(
                List.of(),
                Analysis.solve(footingOnSand().build(), Settings.defaults()).warnings());
        assertWarns(
                "too small",
                Analysis.solve(
                        footing(soil(0, 30, 1), Punch.Contact.ROUGH, 3, 5).build(), Settings.defaults()));
    }

    @Test
    void whatCannotBeSolvedIsRefusedWithItsCause() {
        Material fading = new Material("clay", new Tresca(new Linear(1, 0, 1)), 0);
        assertSame(
                fading,
                refusal("negative at", ground(fading, 2, 2).load(pressure(1, 0, 0, 1, 0)), 1)
                        .culprit());
        refusal("no scaled load", bank(soil(1, 0, 1)), 1);
        refusal("cannot carry weight", verticalCut(), 0);
        Model.Builder clash = footing(STEEL, Punch.Contact.ROUGH, 2, 2).support(fixed(0, 0, 2, 0));
        refusal("a support and a punch", clash, 1);
        refusal("a load and a punch", footing(STEEL, Punch.Contact.ROUGH, 2, 2).load(pressure(1, 0, 0, 2, 0)), 1);
    }

    private static InputException refusal(String cause, Model.Builder model, int degree) {
        InputException refusal = assertThrows(
                InputException.class,
                () -> solve(model, 2, 2, Settings.builder().stressDegree(degree)));
        assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
        return refusal;
    }
}
