package org.limitload.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The result folders that version 0.1.0 wrote. They are never written again: users hold folders just like them. */
enum Released {
    /** A rough punch on heavy sand with a free surface, on a grid. */
    SOLVE("solve", true, "solve"),
    /** The factor of safety of a slope, in two steps. */
    ADAPTIVE("adaptive", false, "solve"),
    /** A plate in plane stress, with an arc. */
    STUDY("study", false, "study", "--levels", "2"),
    /** A strip load on a Gmsh mesh, with an accent in its title. */
    SWEEP("sweep", true, "sweep", "--vary", "phi=0,10"),
    /** A punch under two loads, on a grid. */
    ENVELOPE("envelope", true, "envelope", "--x", "H", "--y", "V", "--directions", "3");

    private final String name;
    private final boolean fixedMesh;
    private final String command;

    Released(String name, boolean fixedMesh, String... command) {
        this.name = name;
        this.fixedMesh = fixedMesh;
        this.command = String.join(" ", command);
    }

    /** Returns the checked-in folder, which no test may change. */
    Path folder() {
        return Path.of("src", "test", "released", name);
    }

    /** Returns whether the case states its mesh, so that every version solves the same program. */
    boolean hasFixedMesh() {
        return fixedMesh;
    }

    /** Returns the files' paths within the folder. */
    List<Path> files() throws IOException {
        try (Stream<Path> paths = Files.walk(folder())) {
            return paths.filter(Files::isRegularFile)
                    .map(folder()::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** Copies the folder into another, and returns the copy. */
    Path copyInto(Path parent) throws IOException {
        Path copy = parent.resolve(name);
        for (Path file : files()) {
            Files.createDirectories(copy.resolve(file).getParent());
            Files.copy(folder().resolve(file), copy.resolve(file));
        }
        return copy;
    }

    /** Gives again the command that wrote the folder, on the case that a copy of it holds. */
    Run rerun(Path copy) {
        return Run.with(command.split(" ", -1), copy.resolve("case.toml"), "--out", copy);
    }
}
