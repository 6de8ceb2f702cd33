package org.limitload.output.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitload.output.refusing.RefusingFileSystem;

class FolderTest {
    private static final Map<String, String> OLD =
            Map.of("result.json", "old", "stress.vtu", "old", "gone.vtu", "old", "a/one", "old", "b/two", "old");
    private static final Map<String, String> NEW =
            Map.of("result.json", "new", "stress.vtu", "new", "come.vtu", "new", "a/one", "new", "c/d/three", "new");

    @TempDir
    Path temp;

    private static List<String> write(Folder folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.draft(file.getKey()), file.getValue());
        }
        return folder.commit(name -> false);
    }

    private static List<String> write(Path root, Map<String, String> files) throws IOException {
        try (Folder folder = Folder.take(root)) {
            return write(folder, files);
        }
    }

    /** Returns what a reader who follows links finds, apart from our own bookkeeping. */
    private static Map<String, String> visible(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(path).toString().replace('\\', '/');
                if (!name.startsWith(Folder.WORK) && !name.equals(Manifest.NAME)) {
                    files.put(name, Files.readString(path));
                }
            }
        }
        return files;
    }

    private static void assertTidy(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                assertFalse(Files.isSymbolicLink(path) || path.endsWith(Folder.WORK), path.toString());
                assertFalse(Files.isDirectory(path) && visible(path).isEmpty(), path + " is empty");
            }
        }
    }

    /** Copies as {@code cp -R} does, which leaves just what a kill at this moment would. */
    private Path snapshot(Path root, int number) {
        Path copy = temp.resolve("copy-" + number);
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.resolve(root.relativize(path)), LinkOption.NOFOLLOW_LINKS);
            }
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return copy;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopAfterAnyStepLeavesNoMixAndIsRepaired(boolean links) throws IOException {
        Path root = temp.resolve("out");
        write(root, OLD);
        List<Path> stops = new ArrayList<>();
        try (Folder folder = Folder.take(root).observed(links, () -> stops.add(snapshot(root, stops.size())))) {
            write(folder, NEW);
        }
        assertEquals(NEW, visible(root));
        assertTidy(root);
        assertTrue(stops.size() > 10);
        for (Path stop : stops) {
            Map<String, String> seen = visible(stop);
            if (links || seen.containsKey("result.json")) {
                assertTrue(seen.equals(OLD) || seen.equals(NEW), stop + ": " + seen);
            }
            assertTrue(Set.copyOf(seen.values()).size() <= 1, stop + ": " + seen);
            Folder.recover(stop);
            assertTrue(Set.of(OLD, NEW).contains(visible(stop)), stop + ": " + visible(stop));
            write(stop, Map.of("last", "run"));
            assertEquals(Map.of("last", "run"), visible(stop));
            assertTidy(stop);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopWhileARefusedExchangeIsUndoneIsRepaired(boolean links) throws IOException {
        Path root = temp.resolve("out");
        write(root, OLD);
        RefusingFileSystem system = new RefusingFileSystem(RefusingFileSystem.Kind.MOUNTED);
        system.provider().hold(root.resolve("gone.vtu"), true);
        List<Path> stops = new ArrayList<>();
        try (Folder folder =
                Folder.take(system.wrap(root)).observed(links, () -> stops.add(snapshot(root, stops.size())))) {
            assertThrows(IOException.class, () -> write(folder, NEW));
        }
        assertEquals(OLD, visible(root));
        assertTrue(stops.size() > 6);
        for (Path stop : stops) {
            assertTrue(Set.copyOf(visible(stop).values()).size() <= 1, stop + ": " + visible(stop));
            Folder.take(stop).close();
            assertTrue(Set.of(OLD, NEW).contains(visible(stop)), stop + ": " + visible(stop));
            assertTidy(stop);
        }
    }

    @Test
    void aKilledExchangeThatMeetsAFileInUseLosesNeitherSet() throws IOException {
        Path root = temp.resolve("out");
        write(root, OLD);
        List<Path> stops = new ArrayList<>();
        try (Folder folder = Folder.take(root).observed(false, () -> stops.add(snapshot(root, stops.size())))) {
            write(folder, NEW);
        }
        Path stop = stops.stream()
                .filter(copy -> !Files.exists(copy.resolve("result.json")))
                .findFirst()
                .orElseThrow();
        RefusingFileSystem system = new RefusingFileSystem(RefusingFileSystem.Kind.WINDOWS);
        system.provider().hold(stop.resolve("gone.vtu"), true);
        assertThrows(IOException.class, () -> Folder.recover(system.wrap(stop)));
        assertEquals(OLD, visible(stop));
        Folder.recover(stop);
        assertEquals(NEW, visible(stop));
        assertTidy(stop);
    }

    @Test
    void processesThatCompeteAndAreKilledLeaveOneWholeSet() throws Exception {
        Path root = temp.resolve("out");
        Random random = new Random(1);
        for (int round = 0; round < 3; round++) {
            List<Process> writers = List.of(startWriter(root), startWriter(root));
            try {
                for (Process writer : writers) {
                    assertEquals('!', writer.getInputStream().read());
                }
                Thread.sleep(100 + random.nextInt(100));
                assertTrue(writers.stream().allMatch(Process::isAlive));
            } finally {
                for (Process writer : writers) {
                    writer.destroyForcibly().waitFor();
                }
            }
            assertTrue(Set.of(OLD, NEW).contains(visible(root)), visible(root).toString());
        }
        write(root, OLD);
        assertEquals(OLD, visible(root));
        assertTidy(root);
    }

    private static Process startWriter(Path root) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = System.getProperty("java.class.path");
        return new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", path, Writer.class.getName(), root.toString())
                .redirectErrorStream(true)
                .start();
    }

    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws Exception {
            for (int i = 0; i < 10_000; i++) {
                write(Path.of(arguments[0]), i % 2 == 0 ? OLD : NEW);
                if (i == 0) {
                    System.out.println("!");
                }
                Thread.sleep(1);
            }
        }
    }

    @Test
    void aDraftThatFailsLeavesTheEarlierSet() throws IOException {
        write(temp, OLD);
        try (Folder folder = Folder.take(temp)) {
            Files.writeString(folder.draft("result.json"), "half of it, and then the disk was full");
            assertNull(Folder.attempt(temp));
        }
        assertEquals(OLD, visible(temp));
        assertTidy(temp);
    }

    @Test
    void nothingCommittedLeavesNoFolder() throws IOException {
        Folder.take(temp.resolve("results/case")).close();
        assertFalse(Files.exists(temp.resolve("results")));
        assertTrue(Files.exists(temp));
    }

    @Test
    void otherPeoplesFilesStay() throws IOException {
        write(temp, OLD);
        Files.writeString(temp.resolve("b/notes.txt"), "mine");
        Files.writeString(temp.resolve("ring.msh"), "mine");
        write(temp, Map.of("ring.msh", "mine"));
        write(temp, Map.of());
        assertEquals(Map.of("b/notes.txt", "mine", "ring.msh", "mine"), visible(temp));
    }

    @ParameterizedTest
    @ValueSource(strings = {"come.vtu", "c", Manifest.NAME})
    void aFileInTheWayIsRefused(String name) throws IOException {
        Files.writeString(temp.resolve(name), "mine");
        String message = assertThrows(IOException.class, () -> write(temp, NEW)).getMessage();
        assertTrue(message.contains("did not write"), message);
        assertEquals("mine", Files.readString(temp.resolve(name)));
        assertFalse(Files.exists(temp.resolve("result.json")));
    }

    @Test
    void changesToOurFilesAreNotLost() throws IOException {
        write(temp, Map.of("report.html", "ours", "case.toml", "ours"));
        Files.writeString(temp.resolve("report.html"), "mine");
        Files.writeString(temp.resolve("case.toml"), "mine");
        assertEquals(1, write(temp, Map.of("report.html", "next")).size());
        assertEquals(Map.of("report.html", "next", "report.html.edited", "mine", "case.toml", "mine"), visible(temp));
    }

    @Test
    void theListCannotNameAFileOutsideTheFolder() throws IOException {
        Path root = temp.resolve("out");
        Path outside = Files.writeString(temp.resolve("thesis.txt"), "mine");
        write(root, OLD);
        Files.createSymbolicLink(root.resolve("up"), temp);
        for (String name : List.of("../thesis.txt", outside.toString(), "up/thesis.txt")) {
            String line = Fingerprint.of(outside) + " " + name + "\n";
            Files.writeString(root.resolve(Manifest.NAME), line, StandardOpenOption.APPEND);
        }
        write(root, NEW);
        assertEquals("mine", Files.readString(outside));
    }
}
