package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReleasedFoldersTest {
    /** Two versions solve the same program to about 1e-8, but may charge their residuals differently. */
    private static final double SAME_PROGRAM = 1e-5;

    @TempDir
    Path temp;

    /** {@code verify} does not read the reports and tables, so this is what keeps them as they were written. */
    @ParameterizedTest
    @EnumSource
    void everyFileIsAsItsListSays(Released released) throws IOException {
        List<String> found = new ArrayList<>();
        for (Path file : released.files()) {
            if (!file.endsWith("limitload.files")) {
                byte[] bytes = Files.readAllBytes(released.folder().resolve(file));
                CRC32C checksum = new CRC32C();
                checksum.update(bytes);
                found.add(String.format("%08x %s %s", checksum.getValue(), bytes.length, file)
                        .replace('\\', '/'));
            }
        }
        List<String> listed = Files.readAllLines(released.folder().resolve("limitload.files"));
        assertEquals(
                listed.stream().skip(1).sorted().toList(),
                found.stream().sorted().toList());
    }

    @ParameterizedTest
    @EnumSource
    void verifies(Released released) throws IOException {
        Run.of("verify", released.copyInto(temp))
                .exits(0)
                .prints("prove the lower bound", "proves the upper bound", "Every check passed");
    }

    @ParameterizedTest
    @EnumSource
    void itsCaseGivesTheSameAnswerAndReplacesTheFiles(Released released) throws IOException {
        Path copy = released.copyInto(temp);
        List<Path> results = released.files().stream()
                .filter(file -> file.endsWith("result.json"))
                .toList();
        assertFalse(results.isEmpty());
        for (Path result : results) {
            // Otherwise a sweep would keep the run.
            Files.delete(copy.resolve(result));
        }
        assertFalse(released.rerun(copy).exits(0).err().contains(".edited"));
        for (Path result : results) {
            Json stored = Json.read(released.folder().resolve(result));
            Json now = Json.read(copy.resolve(result));
            String both = result + ": " + stored + " and " + now;
            assertTrue(now.lower() <= stored.upper() && stored.lower() <= now.upper(), both);
            if (released.hasFixedMesh()) {
                assertEquals(stored.lower(), now.lower(), SAME_PROGRAM * stored.lower(), both);
                assertEquals(stored.upper(), now.upper(), SAME_PROGRAM * stored.upper(), both);
            }
            stored.leaves().keySet().stream()
                    .filter(key -> !key.startsWith("/steps/") && !key.startsWith("/warnings/"))
                    .forEach(key -> assertTrue(now.leaves().containsKey(key), key));
        }
        Run.of("verify", copy).exits(0);
    }

    @Test
    void theSweepResumesAndKeepsItsRuns() throws IOException {
        Path copy = Released.SWEEP.copyInto(temp);
        Run.of("sweep", copy.resolve("case.toml"), "--vary", "phi=0,5,10", "--out", copy)
                .exits(0)
                .says("2 of 3 runs had finished");
        for (Path file : Released.SWEEP.files()) {
            if (file.getNameCount() > 1) {
                assertEquals(-1, Files.mismatch(Released.SWEEP.folder().resolve(file), copy.resolve(file)), "" + file);
            }
        }
        double[] stored = Csv.read(Released.SWEEP.folder().resolve("sweep.csv")).numbers("lower");
        double[] lower = Csv.read(copy.resolve("sweep.csv")).numbers("lower");
        assertArrayEquals(stored, new double[] {lower[0], lower[2]});
        assertTrue(lower[0] < lower[1] && lower[1] < lower[2]);
        Run.of("verify", copy).exits(0);
    }
}
