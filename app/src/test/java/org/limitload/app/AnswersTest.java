package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitload.app.Solved.fault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms of the safe interval, their certificates, and the ways in which a run ends. */
class AnswersTest {
    /** The block, of strength 1.5, with a fixed pressure q on its sides. It stands from q - 3 to q + 3. */
    private static final String SQUEEZED = Cases.block("p = 1", "p = 1\nq = 5", "[mesh]", """
            [[loads]]
            along = [[0, 0], [0, 1]]
            pressure = "q"
            scaled = false
            [[loads]]
            along = [[1, 0], [1, 1]]
            pressure = "q"
            scaled = false
            [mesh]""");

    /** The block in a box, with a weight: it carries any pressure and any suction. */
    private static final String BOXED = Cases.block(
            "[[0, 0], [1, 0]]", "[[0, 1], [0, 0], [1, 0], [1, 1]]", "[[regions]]", "unit_weight = 9\n[[regions]]");

    @TempDir
    Path folder;

    private Solved solve(String text, Object... options) throws IOException {
        return Solved.of(folder, text, options);
    }

    @Test
    void anIntervalThatHoldsZeroIsSafeFromZeroWithAFieldToProveIt() throws IOException {
        Solved block = solve(SQUEEZED, "--set", "q=2").brackets(5, 5, 1e-5).neverSays("safe only");
        assertEquals(0, block.json().number("safe_from"));
        Files.copy(
                block.out().resolve("stress.vtu"),
                block.out().resolve("safe.vtu"),
                StandardCopyOption.REPLACE_EXISTING);
        Run.of("verify", block.out()).exits(1).prints("safe.vtu");
    }

    @Test
    void bothEndsOfAnIntervalAreFound() throws IOException {
        Solved greatest = solve(SQUEEZED).brackets(8, 8, 1e-5).concludes("collapses at its given loads");
        assertEquals(2, greatest.json().number("safe_from"), 1e-5);
        solve(SQUEEZED, "--find", "least-load-factor").brackets(2, 2, 1e-5);
        solve(SQUEEZED, "--set", "q=3.5").concludes("proved safe only from").neverSays("given loads");
    }

    @Test
    void boundsNamesTheTheoremForTheLeastFactorToo() throws IOException {
        Solved stress = solve(SQUEEZED, "--find", "least-load-factor", "--bounds", "lower", "--method", "fdipa");
        stress.is("solved", 0).concludes("is at most 2.0000");
        assertEquals("null", stress.json().text("lower"));
        solve(SQUEEZED, "--find", "least-load-factor", "--bounds", "upper")
                .concludes("No factor is proved to be enough");
    }

    @Test
    void anEndlessIntervalHasARayAndASafeField() throws IOException {
        Solved boxed = solve(BOXED).is("unbounded", 3).concludes("never cause collapse");
        assertEquals(0, boxed.json().number("safe_from"));
        boxed.failsWith("\"safe\"", "\"other\"", "not the one that its fields prove");
        Files.copy(
                boxed.out().resolve("safe.vtu"),
                boxed.out().resolve("unbounded.vtu"),
                StandardCopyOption.REPLACE_EXISTING);
        Run.of("verify", boxed.out()).exits(1).prints("unbounded.vtu");
        solve(BOXED, "--find", "least-load-factor").is("unbounded", 3).concludes("There is no least load factor");
        solve(BOXED, "--find", "safety-factor").is("unbounded", 3).failsWith("1000000", "10", "FAILED");
    }

    /** Sand of 30 degrees, with 5 + p on its sides and p on top, stands while 5 + p is at most 3 p. */
    @Test
    void anEndlessIntervalMayStartAboveZero() throws IOException {
        String sand = SQUEEZED.replace(
                        "\"tresca\"\nshear_strength = \"k\"", "\"mohr-coulomb\"\ncohesion = 0\nfriction_angle = 30")
                .replace("[[0, 1], [1, 1]]", "[[0, 0], [0, 1], [1, 1], [1, 0]]");
        Solved confined = solve(sand).is("unbounded", 3).concludes("proved safe only from", "upwards");
        assertEquals(2.5, confined.json().number("safe_from"), 1e-5);
    }

    /** A scaled pressure all round does no work, and must not hide a tiny scaled load that holds the block. */
    @Test
    void aTinyScaledLoadStillHoldsAStructureUp() throws IOException {
        String held = SQUEEZED.replace("pressure = \"p\"", "pressure = 1e-7").replace("[mesh]", """
                [[loads]]
                along = [[0, 0], [0, 1], [1, 1], [1, 0]]
                pressure = 1
                [mesh]""");
        assertEquals(2e7, solve(held).brackets(8e7, 8e7, 1e-5).json().number("safe_from"), 100);
    }

    @Test
    void anEmptyIntervalShowsTheMechanismThatProvesIt() throws IOException {
        String loaded = fault("falls-but-unbounded", "[[0, 0], [0, 1], [2, 1]]", "[[1.5, 1], [2, 1]]");
        Solved bank = solve(loaded, "--no-adapt").is("unstable", 3).concludes("the one shown means nothing");
        assertEquals(0, bank.json().number("work/load-1"));
        assertTrue(Files.readString(bank.out().resolve("report.html")).contains("Mechanism of collapse"));
    }

    @Test
    void sandUnderScaledWeightStandsOrCarriesNothing() throws IOException {
        String shaken = fault(
                "load-on-sand",
                "[[loads]]\nalong = [[32, 6], [40, 6]]\npressure = 20",
                """
                [parameters]
                k = 0.3
                [gravity]
                scaled = true
                horizontal = "k"
                """,
                "safety-factor",
                "load-factor");
        solve(shaken).is("unbounded", 3).warns("An earthquake shakes both ways");
        solve(shaken, "--set", "k=-0.3").brackets(0, 0, 0).warns("slides at once");
    }

    @Test
    void aTableShowsWhereARunIsSafeFrom() throws IOException {
        Path out = folder.resolve("sweep");
        Run.of("sweep", Cases.write(folder, SQUEEZED), "--vary", "q=1,5", "--out", out)
                .exits(0)
                .prints("Not every run is safe from the load factor 0");
        assertTrue(Files.readAllLines(out.resolve("sweep.csv")).get(0).endsWith(",safe_from"));
    }

    @Test
    void sandThatIsTooSteepIsUnstableAtOnce() throws IOException {
        String loaded = fault("skin-slide", "[analysis]\nfind = \"safety-factor\"", """
                [[punches]]
                along = [[50, 6], [52, 6]]
                contact = "rough"
                moves = ["y"]
                force = [0, -1]
                [analysis]""");
        solve(loaded).is("unstable", 3).warns("slopes at 31.0 degrees");
    }

    @Test
    void aScaledPressureThatStepsDownOnSandCarriesNothing() throws IOException {
        Solved road = solve(fault("load-on-sand"), "--find", "load-factor").warns("no load factor but 0 can be safe");
        assertEquals(0, road.json().lower());
        assertFalse(road.json().has("steps/1/triangles"));
    }

    @Test
    void theTimeLimitEndsARunWithItsBestBounds() throws IOException {
        String footing = Files.readString(Cases.shipped("strip-load"));
        solve(footing, "--time-limit", 1e-9).is("gap-not-reached", 4).warns("time_limit");
        Json timed = solve(footing, "--gap", 1e-9, "--time-limit", 2)
                .is("gap-not-reached", 4)
                .json();
        assertTrue(!timed.has("lower/value") || timed.lower() <= 2 + Math.PI);
    }

    /** A block with no tensile strength carries no shear on its top, and no gap is relative to 0. */
    @Test
    void adaptingStopsWhenItGainsNothing() throws IOException {
        String overhang = Cases.block(
                "\"tresca\"\nshear_strength = \"k\"",
                        "\"mohr-coulomb\"\ncohesion = 1\nfriction_angle = 0\ntensile_strength = 0",
                "pressure = \"p\"", "traction = [1, 0]",
                "roller", "fixed");
        Solved torn = solve(overhang, "--gap", 0.01);
        assertEquals(0, torn.json().lower());
        assertTrue(torn.json().number("triangles") < 2000);
    }

    @Test
    void boundsThatAreFarApartOfferAGap() throws IOException {
        solve(Files.readString(Cases.shipped("footing-on-sand")), "--no-adapt")
                .is("solved", 0)
                .warns("far apart", "--gap");
    }
}
