package org.limitload.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Result folders that were committed to git, and checked out with other line ends. */
class GitTest {
    @TempDir
    Path temp;

    private Path repository;
    private Path checkout;

    @BeforeEach
    void makeFolders() throws IOException {
        repository = Files.createDirectory(temp.resolve("repository"));
        checkout = temp.resolve("checkout");
    }

    private void git(String... arguments) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(repository.toFile())
                .redirectErrorStream(true);
        // Neither the user's settings nor a repository whose hook runs the tests may take part.
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_") || name.equals("XDG_CONFIG_HOME"));
        builder.environment().put("HOME", temp.toString());
        try {
            Process process = builder.start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertEquals(0, process.waitFor(), said);
        } catch (IOException e) {
            assertFalse("true".equals(System.getenv("CI")), "git is not installed");
            abort("git is not installed");
        }
    }

    private void checkOut(boolean crlf) throws InterruptedException {
        git("init", "-q");
        git("-c", "core.autocrlf=true", "add", ".");
        git("-c", "core.autocrlf=" + crlf, "-c", "core.eol=lf", "checkout-index", "-a", "--prefix=" + checkout + "/");
    }

    private void assertNothingTakenForEdits() throws IOException {
        try (Stream<Path> paths = Files.walk(checkout)) {
            assertEquals(
                    List.of(),
                    paths.filter(path -> path.toString().matches(".*(\\.edited|case-as-run).*"))
                            .toList());
        }
    }

    @Test
    void releasedFoldersVerifyResumeAndAreReplacedWithCrlf() throws Exception {
        Path sweepCase = Released.SWEEP.copyInto(repository).resolve("case.toml");
        Path solveCase = Released.SOLVE.copyInto(repository).resolve("case.toml");
        checkOut(true);
        Path sweep = checkout.resolve("sweep");
        for (Path file : Released.SWEEP.files()) {
            assertTrue(Files.readString(sweep.resolve(file)).contains("\r\n"), file.toString());
        }
        Run.of("verify", sweep).exits(0);
        Run.of("sweep", sweepCase, "--vary", "phi=0,10", "--out", sweep)
                .exits(0)
                .says("2 of 2 runs had finished");
        Released.SWEEP.rerun(sweep).exits(0).says("2 of 2 runs had finished");
        Run.of("verify", sweep).exits(0);

        Path solve = checkout.resolve("solve");
        Run.of("verify", solve).exits(0);
        Run.of("solve", solveCase, "--grid", "4x1", "--out", solve).exits(0);
        assertNothingTakenForEdits();
    }

    @Test
    void aMeshFileFromWindowsIsTheSameWithLf() throws Exception {
        Files.writeString(repository.resolve("block.msh"), Cases.BLOCK_MESH.replace("\n", "\r\n"));
        Cases.write(repository, Cases.blockOnMesh("\"block.msh\""));
        sweepIn(repository).exits(0);
        checkOut(false);
        assertEquals(Cases.BLOCK_MESH, Files.readString(checkout.resolve("out/k=1/block.msh")));
        sweepIn(checkout).exits(0).says("2 of 2 runs had finished");
        assertNothingTakenForEdits();
    }

    private static Run sweepIn(Path folder) {
        return Run.of("sweep", folder.resolve("block.toml"), "--vary", "k=1,2", "--out", folder.resolve("out"));
    }
}
