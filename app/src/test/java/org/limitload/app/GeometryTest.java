package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds on first meshes, generated or from Gmsh, and refusals of geometry. */
class GeometryTest {
    private static final String NOTCHED_BLOCK = """
            Point(1) = {0, 0, 0, 0.3}; Point(2) = {1, 0, 0, 0.3}; Point(3) = {0.8, 0.4, 0, 0.3};
            Point(4) = {0.8, 1, 0, 0.3}; Point(5) = {0, 1, 0, 0.3};
            For i In {1:5}
              Line(i) = {i, i % 5 + 1};
            EndFor
            Curve Loop(1) = {1:5}; Plane Surface(1) = {1};
            Physical Curve("base", 1) = {1}; Physical Curve("top", 2) = {4}; Physical Surface("body", 3) = {1};
            """;

    @TempDir
    Path folder;

    /** The ranges are widened by 0.5 % where arcs become chords or the value is approximate. */
    @ParameterizedTest
    @CsvSource({
        "cut-bar-adaptive, 1.38306, 1.3860",
        "footing-on-sand, 14.75, 14.76",
        "footing-on-stiffening-clay, 7.761, 7.839",
        "holed-plate, 0.796, 0.804",
        "inclined-footing, 5.14159, 5.1416",
        "strip-load, 5.14159, 5.1416",
        "thick-cylinder, 191.13, 193.05",
        "vertical-cut, 3.7761, 3.7773"
    })
    void theFirstMeshBracketsTheKnownValue(String name, double least, double most) {
        Json result = Run.of("solve", Cases.shipped(name), "--no-adapt", "--json", "--out", folder)
                .exits(0)
                .json();
        assertTrue(result.lower() <= most && result.upper() >= least, result.toString());
        assertTrue(result.lower() > 0.6 * least && result.upper() < 1.7 * most, result.toString());
    }

    @Test
    void everyFormatOfGmshGivesTheSameBounds() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("block.geo"), NOTCHED_BLOCK);
        List<Json> results = new ArrayList<>();
        for (String options :
                List.of("msh22", "msh22 -bin", "msh40", "msh41", "msh41 -bin", "msh41 -order 2 -save_all")) {
            gmsh("gmsh block.geo -2 -v 0 -o block.msh -format " + options);
            Path file = Cases.write(folder, Cases.blockOnMesh("\"block.msh\""));
            results.add(Run.of("solve", file, "--json", "--out", folder.resolve("out"))
                    .exits(0)
                    .json());
            Run.of("verify", folder.resolve("out")).exits(0);
        }
        for (Json result : results) {
            // The column under the load collapses at 2 k = 3.
            assertTrue(result.lower() > 2.5 && result.lower() <= 3 && result.upper() >= 3, result.toString());
            assertEquals(results.get(0).lower(), result.lower(), 1e-6);
            assertEquals(results.get(0).upper(), result.upper(), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"bedrock, fixed", "symmetry, roller"})
    void aSupportHoldsAsItsPlainKindDoesAndIsDrawnAsItself(String type, String plain) throws IOException {
        List<Json> results = new ArrayList<>();
        for (String word : List.of(plain, type)) {
            Path file = Cases.write(
                    folder, Cases.block("roller", word, "pressure = \"p\"", "traction = [\"x - 0.5\", -1]"));
            results.add(Run.of("solve", file, "--json", "--out", folder.resolve(word))
                    .exits(0)
                    .json());
        }
        assertEquals(results.get(0).lower(), results.get(1).lower());
        assertEquals(results.get(0).upper(), results.get(1).upper());
        String report = Files.readString(folder.resolve(type).resolve("report.html"));
        assertTrue(report.replace(" ", "").contains("\"kind\":\"" + type + "\""));
    }

    private void gmsh(String command) throws InterruptedException {
        try {
            assertEquals(
                    0,
                    new ProcessBuilder(command.split(" ", -1))
                            .directory(folder.toFile())
                            .start()
                            .waitFor());
        } catch (IOException missing) {
            assertFalse("true".equals(System.getenv("CI")), "gmsh is not installed");
            abort("the Debian package gmsh is not installed");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0, 0], [1, 0], [1, 1], [0, 1]] | [[0, 0], [1, 0], [0, 1], [1, 1]] | 10 | itself at (0.5, 0.5)
            [[0, 0], [1, 0], [1, 1], [0, 1]] | [[0, 0], [1, 1], [3, 3]]         | 10 | (0, 0) has no area
            [[0, 1], [1, 1]]                 | [[0, 1], [1, 1.5]]               | 15 | leaves the boundary at (1, 1.5)
            """)
    void badGeometryIsRefusedWithItsLineAndPlace(String good, String bad, int line, String cause) throws IOException {
        Path file = Cases.write(folder, Cases.block(good, bad, "grid = [1, 1]", "size = 0.5"));
        Run.of("solve", file, "--out", folder.resolve("out")).exits(2).says("block.toml:" + line, cause);
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
