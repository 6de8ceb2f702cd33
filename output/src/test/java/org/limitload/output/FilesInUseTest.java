package org.limitload.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.limitload.output.ResultFolder.Contents;
import org.limitload.output.Samples.Sample;
import org.limitload.output.refusing.RefusingFileSystem;
import org.limitload.output.refusing.RefusingFileSystem.Kind;
import org.limitload.output.refusing.RefusingProvider;

/** Result folders on file systems that refuse: files that other programs hold open, and network shares. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FilesInUseTest {
    private static final String WORK = ".limitload-work";

    private final Sample earlier = Samples.twoSteps();
    private final Sample later = Samples.ofDegree(0);

    @TempDir
    Path temp;

    private Path out;
    private RefusingProvider disk;

    private void mount(Kind kind) {
        RefusingFileSystem system = new RefusingFileSystem(kind);
        out = system.wrap(temp.resolve("out"));
        disk = system.provider();
    }

    /** Returns the files by name, without those of the work folder. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Path real = Path.of(folder.toString());
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(real)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                if (!real.relativize(file).startsWith(WORK)) {
                    assertFalse(Files.isSymbolicLink(file), file.toString());
                    files.put(real.relativize(file).toString(), Files.readString(file));
                }
            }
        }
        return files;
    }

    private Map<String, String> filesOf(Sample sample) throws IOException {
        return contents(sample.write(temp.resolve("unhindered")));
    }

    /** Returns the folder in which the refusal says that the new files wait. */
    private static Path assertRefused(String name, Executable writing) {
        String message = assertThrows(IOException.class, writing).getMessage();
        assertTrue(message.contains(name + " cannot be replaced") && message.contains("Close that file"), message);
        return Path.of(message.replaceAll(".* wait in (.*)\\. Close .*", "$1"));
    }

    private SweepFolder sweep(double... values) throws IOException {
        List<CaseAsRun> cases = DoubleStream.of(values)
                .mapToObj(phi -> new CaseAsRun("", "phi = " + phi, Map.of("phi", phi), Map.of()))
                .toList();
        return ResultFolder.open(out, Contents.SWEEP, Samples.CASE, 1).sweep(List.of("phi"), cases);
    }

    private void sweepOneRun() throws IOException {
        try (SweepFolder first = sweep(10)) {
            first.add(0, later.model(), later.result());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOWS, result.json, true",
        "WINDOWS, case.toml, true",
        "WINDOWS, stress.vtu, false",
        "UNC, steps/stress-01.vtu, true",
        "MOUNTED, stress.vtu, true",
        "MOUNTED, result.json, true",
        "MOUNTED_SHARE, mechanism.vtu, true"
    })
    void neitherResultIsLostAndTheNextCommandPutsTheNewOneInPlace(Kind kind, String name, boolean readable)
            throws IOException {
        mount(kind);
        Map<String, String> before = contents(earlier.write(out));
        disk.hold(out.resolve(name), readable);
        Path waiting = assertRefused(name, () -> later.write(out));
        assertEquals(waiting, assertRefused(name, () -> Verification.runs(out)));
        assertRefused(name, () -> ResultFolder.open(out, Contents.MESH, Samples.CASE, 1));
        assertEquals(before, contents(out));
        assertEquals(filesOf(later), contents(waiting));

        disk.release(out.resolve(name));
        assertEquals(List.of(out), Verification.runs(out));
        assertEquals(filesOf(later), contents(out));
        assertFalse(Files.exists(out.resolve(WORK)));
    }

    @Test
    void whatIsSavedFromTheOtherProgramIsKeptOnce() throws IOException {
        mount(Kind.WINDOWS);
        Path report = Files.writeString(earlier.write(out).resolve("report.html"), "mine");
        disk.hold(report, true);
        assertRefused("report.html", () -> later.write(out));
        disk.release(report);
        Verification.runs(out);
        Map<String, String> expected = filesOf(later);
        expected.put("report.html.edited", "mine");
        assertEquals(expected, contents(out));
    }

    @Test
    void aWaitingFileMayBeOpenToo() throws IOException {
        mount(Kind.WINDOWS);
        Path field = earlier.write(out).resolve("stress.vtu");
        disk.hold(field, true);
        Path waiting = assertRefused("stress.vtu", () -> later.write(out)).resolve("stress.vtu");
        disk.hold(waiting, true);
        disk.release(field);
        Verification.runs(out);
        assertEquals(filesOf(later), contents(out));

        disk.hold(field, true);
        assertRefused("stress.vtu", () -> earlier.write(out));
        disk.release(field);
        disk.release(waiting);
        Verification.runs(out);
        assertEquals(filesOf(earlier), contents(out));
        assertFalse(Files.exists(out.resolve(WORK)));
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "MOUNTED"})
    void aSweepGoesOnWhileItsTableIsOpen(Kind kind) throws IOException {
        mount(kind);
        sweepOneRun();
        Path table = out.resolve("sweep.csv");
        disk.hold(table, true);
        try (SweepFolder longer = sweep(10, 20, 30)) {
            longer.add(1, later.model(), later.result());
            longer.add(2, later.model(), later.result());
            Path waiting = assertRefused("sweep.csv", longer::finish);
            assertEquals(4, Files.readAllLines(waiting.resolve("sweep.csv")).size());
        }
        assertEquals(2, Files.readAllLines(table).size());
        assertEquals(
                List.of(), Verification.of(out.resolve("phi=30"), later.model()).failures());

        disk.release(table);
        try (SweepFolder again = sweep(10, 20, 30)) {
            assertEquals(4, Files.readAllLines(table).size());
            assertTrue(Stream.of(0, 1, 2).allMatch(run -> again.finished(run).isPresent()));
            assertEquals(List.of(), again.finish());
        }
    }

    @Test
    void aTableThatIsClosedBeforeTheSweepEndsCostsNothing() throws IOException {
        mount(Kind.WINDOWS);
        sweepOneRun();
        disk.hold(out.resolve("sweep.csv"), true);
        try (SweepFolder longer = sweep(10, 20)) {
            longer.add(1, later.model(), later.result());
            disk.release(out.resolve("sweep.csv"));
            assertEquals(List.of(), longer.finish());
        }
        assertEquals(3, Files.readAllLines(out.resolve("sweep.csv")).size());
    }

    @Test
    void aRunThatAnOpenFieldKeepsOutIsNotSolvedAgain() throws IOException {
        mount(Kind.WINDOWS);
        sweepOneRun();
        Map<String, String> before = contents(out);
        disk.hold(out.resolve("phi=10/stress.vtu"), true);
        try (SweepFolder other = sweep(20)) {
            assertRefused("phi=10/stress.vtu", () -> other.add(0, later.model(), later.result()));
        }
        assertEquals(before, contents(out));
        disk.release(out.resolve("phi=10/stress.vtu"));
        try (SweepFolder again = sweep(20)) {
            assertTrue(again.finished(0).isPresent());
        }
        assertFalse(Files.exists(out.resolve("phi=10")));
    }

    @ParameterizedTest
    @EnumSource(names = {"UNC", "MOUNTED_SHARE"})
    void aShareTakesOneResultAfterAnother(Kind kind) throws IOException {
        mount(kind);
        earlier.write(out);
        assertEquals(filesOf(later), contents(later.write(out)));
        assertEquals(List.of(), Verification.of(out, later.model()).failures());
        assertFalse(Files.exists(out.resolve(WORK)));
    }

    @Test
    void aShareThatCannotBeReachedIsRefusedBeforeTheSolve() {
        mount(Kind.WINDOWS);
        disk.disconnect();
        String message = assertThrows(IOException.class, () -> ResultFolder.open(out, Contents.RESULT, Samples.CASE, 1))
                .getMessage();
        assertTrue(message.contains("cannot be reached"), message);
    }
}
