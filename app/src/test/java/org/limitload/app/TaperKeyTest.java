package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The key {@code taper}, through the commands. */
class TaperKeyTest {
    private static final String PATH = "along = [[0.3, 1], [0.7, 1]]";

    @TempDir
    Path folder;

    private Path tapered(String... replacements) throws IOException {
        String text = Cases.block(replacements).replace("along = [[0, 1], [1, 1]]", PATH + "\ntaper = 0.2");
        return Cases.write(folder, text);
    }

    private Json solve(Path file) {
        Json result = Run.of("solve", file, "--json", "--out", folder.resolve("out"))
                .exits(0)
                .json();
        Run.of("verify", folder.resolve("out")).exits(0);
        return result;
    }

    @Test
    void aTaperedLoadIsItsRampsTypedOutButHasOneLabel() throws IOException {
        Json typed = solve(
                Cases.write(folder, Cases.block("grid = [1, 1]", "grid = [10, 2]", "along = [[0, 1], [1, 1]]", """
                along = [[0.2, 1], [0.4, 1]]
                pressure = "5*x - 1"
                [[loads]]
                along = [[0.6, 1], [0.8, 1]]
                pressure = "4 - 5*x"
                [[loads]]
                along = [[0.4, 1], [0.6, 1]]""")));
        Json tapered = solve(tapered("grid = [1, 1]", "grid = [10, 2]"));
        assertEquals(typed.lower(), tapered.lower(), 1e-5);
        assertEquals(typed.upper(), tapered.upper(), 1e-5);
        assertTrue(
                Files.readString(folder.resolve("out/report.html")).contains("multiplies L1 (pressure 1, taper 0.2)."));
    }

    @Test
    void theWrittenMeshHasTheRampsForAGroup() throws IOException {
        Path file = tapered("grid = [1, 1]", "size = 0.5");
        Json direct = solve(file);
        Run.of("mesh", file, "--out", folder.resolve("meshed")).exits(0);
        String text = Files.readString(file)
                .replace("size = 0.5", "file = \"meshed/mesh.msh\"")
                .replace(PATH, "group = \"load-1\"");
        assertEquals(direct.lower(), solve(Cases.write(folder, text)).lower(), 1e-5);
        Run.of(
                        "mesh",
                        Cases.write(folder, text.replace("taper = 0.2", "taper = 0.213")),
                        "--out",
                        folder.resolve("out"))
                .exits(2)
                .says("block.toml:15", "has no node");
    }

    @Test
    void anEnvelopeTakesATaperedTractionButNoTaperThatVaries() throws IOException {
        Path file = tapered(
                "grid = [1, 1]",
                "grid = [10, 1]",
                "p = 1",
                "p = 1\nq = 0",
                "pressure = \"p\"",
                "traction = [\"q\", \"-p\"]",
                "roller",
                "fixed");
        Object[] envelope = {"envelope", file, "--x", "p", "--y", "q", "--directions", 4, "--out", folder.resolve("out")
        };
        Run.of(envelope).exits(0);
        Run.of("verify", folder.resolve("out")).exits(0);
        Files.writeString(file, Files.readString(file).replace("taper = 0.2", "taper = \"0.2 + 0.01*q\""));
        Run.of(envelope).exits(2).says("only scaled loads may depend");
    }
}
