package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitload.app.Solved.fault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models on which an answer could mislead or stall. A range is a pair of bounds from a clean form of the model. */
class FaultsTest {
    private static final double PRANDTL = 2 + Math.PI;

    @TempDir
    Path folder;

    private Solved solve(String text, Object... options) throws IOException {
        return Solved.of(folder, text, options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"both", "lower", "upper"})
    void aFallingBlockIsUnstableThoughPressureAllRoundDoesNoHarm(String bounds) throws IOException {
        solve(fault("falls-but-unbounded"), "--bounds", bounds)
                .is("unstable", 3)
                .concludes("no load factor prevents it")
                .failsWith("\"unstable\"", "\"unbounded\"", "not the one that its fields prove");
    }

    @Test
    void aProppedFaceIsSafeOnlyWithinAnInterval() throws IOException {
        Solved face = solve(fault("propped-face"))
                .brackets(2, 2, 0.02)
                .concludes("proved safe only from", "collapses at its given loads")
                .warns("collapses at its given loads")
                .failsWith("\"safe_from\": [\\d.]+", "\"safe_from\": 0", "safe_from");
        double from = face.json().number("safe_from");
        assertTrue(from >= 1.3179 && from <= 1.3350 * 1.02, "safe from " + from);
        assertTrue(face.json().number("certificates/insufficient/value") <= 1.3350);
    }

    @Test
    void theActiveThrustIsTheLeastLoadFactor() throws IOException {
        solve(fault("active-thrust")).is("unstable", 3).concludes("least-load-factor");
        Solved thrust = solve(fault("active-thrust", "[-1, 0]", "[1, 0]"), "--find", "least-load-factor")
                .brackets(75, 75, 1e-5)
                .concludes("The least load factor that holds it up lies between 74.9999");
        assertEquals("mechanism", thrust.json().text("lower/proof"));
        assertEquals("stress", thrust.json().text("upper/proof"));
        assertEquals(-1, thrust.json().number("work/punch-1"), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e4, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12})
    void aSurchargeOfAnySizeGivesPrandtlsLoadOrTheReasonWhyNot(double surcharge) throws IOException {
        Solved footing = solve(fault("huge-surcharge"), "--set", "q=" + surcharge);
        assertTrue(footing.json().upper() >= PRANDTL && footing.json().upper() < 5.2);
        if (surcharge <= 1e8 || footing.json().has("lower/value")) {
            footing.brackets(PRANDTL, PRANDTL, 0.06);
        } else {
            footing.is("not-converged", 4).warns("take it out of the loads");
        }
    }

    @Test
    void aVeryStrongBlockIsAPunch() throws IOException {
        solve(fault("very-strong-block")).brackets(PRANDTL, PRANDTL, 0.01);
    }

    @Test
    void aSmoothShaftTurnsFreely() throws IOException {
        solve(fault("smooth-shaft")).brackets(0, 0, 0).warns("rotation of punch 1");
    }

    @Test
    void aPressureThatStepsDownOnSandFailsAtOnceUnlessItTapers() throws IOException {
        solve(fault("load-on-sand")).is("unstable", 3).warns("steps down to zero", "taper");
        solve(fault("load-on-sand", "pressure = 20", "pressure = 20\ntaper = 1"))
                .brackets(1.7505, 1.7506, 0.02);
    }

    @Test
    void aStrengthThatStartsFromZeroConverges() throws IOException {
        solve(fault("strength-from-zero"), "--max-triangles", 6000).brackets(0.5, 0.5, 0.02);
    }

    @Test
    void aSkinSlideIsFoundAndNamed() throws IOException {
        double exact = Math.tan(Math.toRadians(30)) / 0.6;
        Solved slide = solve(fault("skin-slide"))
                .brackets(exact, exact, 0.02)
                .warns("Only a skin of sand moves", "a little cohesion");
        assertEquals(20, slide.json().number("mechanism/surface/0/0"));
        assertEquals(30, slide.json().number("mechanism/surface/1/0"));
        assertTrue(slide.json().number("mechanism/depth") < 0.01);
    }

    @Test
    void aSoilWithNoStrengthFlowsUnlessItIsLevelAndConfined() throws IOException {
        solve(fault("strengthless-cap")).is("unstable", 3).warns("crust has no strength", "not level");
        String pond = fault(
                "strengthless-cap", "[[32, 8], [60, 8], [60, 10], [35, 10]]", "[[50, 8], [60, 8], [60, 10], [50, 10]]");
        solve(pond, "--gap", 0.1).is("solved", 0).neverSays("flows");
    }

    @Test
    void shakingThatHoldsASlopeUpIsWarnedOf() throws IOException {
        Solved held = solve(fault("seismic-into-slope"))
                .brackets(1.475, 1.485, 0.02)
                .warns("the shaking holds the structure up", "horizontal = -0.15")
                .failsWith("\"seismic\": -", "\"seismic\": ", "work.seismic");
        assertTrue(held.json().number("work/seismic") < 0);
        solve(fault("seismic-into-slope", "= 0.15", "= -0.15"))
                .brackets(0.7128, 0.7154, 0.02)
                .neverSays("shaking");
    }

    @Test
    void anAnswerThatLeansOnTensionIsWarnedOf() throws IOException {
        solve(fault("leans-on-tension"), "--gap", 0.04)
                .brackets(1.225, 1.235, 0.04)
                .warns("leans on tension", "tensile_strength");
        solve(
                        fault("leans-on-tension", "friction_angle = 15", "friction_angle = 15\ntensile_strength = 0"),
                        "--gap",
                        0.04)
                .brackets(0.7886, 0.7954, 0.04)
                .neverSays("leans on tension");
        solve(Files.readString(Cases.shipped("slope"))).neverSays("leans on tension");
    }

    @ParameterizedTest
    @CsvSource({
        "rounded-layer-end, 1.7572, 1.7655",
        "millimetre-gap, 1.6434, 1.6486",
        "load-ends-on-face, 1.6857, 1.6918"
    })
    void coordinatesTypedToTwoDecimalsWork(String name, double least, double most) throws IOException {
        solve(fault(name)).brackets(least, most, 0.02).warns("snap changed");
    }

    @Test
    void eachSideThatIsReachedIsNamedUnlessItIsReal() throws IOException {
        solve(fault("side-too-near"))
                .warns("reaches the right side", "reaches the base")
                .neverSays("left side");
        String onRock = fault("side-too-near", "[analysis]", """
                [[supports]]
                along = [[-20, -10], ["W", -10]]
                type = "bedrock"
                [analysis]""");
        solve(onRock).warns("reaches the right side").neverSays("reaches the base");
        solve(onRock, "--set", "W=90").brackets(1.2218, 1.2261, 0.02).neverSays("reaches the right side");
    }
}
