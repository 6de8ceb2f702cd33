package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A solve whose folder has passed {@code verify}. */
record Solved(Run run, Json json, Path out) {
    /** Returns the text of a case in {@code faults}, with each of several texts replaced by the one after it. */
    static String fault(String name, String... replacements) throws IOException {
        try (InputStream in = Solved.class.getResourceAsStream("faults/" + name + ".toml")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (int i = 0; i < replacements.length; i += 2) {
                assertTrue(text.contains(replacements[i]), replacements[i]);
                text = text.replace(replacements[i], replacements[i + 1]);
            }
            return text;
        }
    }

    static Solved of(Path folder, String text, Object... options) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Run run = Run.with(new Object[] {"solve", Cases.write(folder, text), "--out", out}, options);
        assertTrue(Files.exists(out.resolve("result.json")), run.err());
        Run.of("verify", out).exits(0);
        return new Solved(run, Json.read(out.resolve("result.json")), out);
    }

    Solved is(String status, int exit) {
        assertEquals(status, json.text("status"), run.err());
        run.exits(exit);
        return this;
    }

    /** Asserts that it is solved, with a bracket that overlaps a range and is no wider than a gap. */
    Solved brackets(double least, double most, double gap) {
        is("solved", 0);
        assertTrue(json.lower() <= most && json.upper() >= least, json.lower() + " to " + json.upper());
        assertTrue(json.number("gap") <= gap, json.text("gap"));
        return this;
    }

    /** Asserts that the terminal and the report both give these words as the answer. */
    Solved concludes(String... words) throws IOException {
        run.prints(words);
        return reports(words);
    }

    /** Asserts that the terminal, the report and the JSON all have a warning with these words. */
    Solved warns(String... words) throws IOException {
        run.says(words);
        for (String part : words) {
            assertTrue(json.leaves().values().stream().anyMatch(text -> text.contains(part)), part);
        }
        return reports(words);
    }

    Solved neverSays(String words) {
        assertFalse((run.out() + run.err()).contains(words), run.err());
        return this;
    }

    /** Asserts that {@code verify} fails once a text of {@code result.json} is replaced, and puts it back. */
    Solved failsWith(String pattern, String replacement, String cause) throws IOException {
        Path file = out.resolve("result.json");
        String text = Files.readString(file);
        Files.writeString(file, text.replaceFirst(pattern, replacement));
        Run.of("verify", out).exits(1).prints(cause);
        Files.writeString(file, text);
        return this;
    }

    private Solved reports(String... words) throws IOException {
        String page = Files.readString(out.resolve("report.html"));
        for (String part : words) {
            assertTrue(page.contains(part), part);
        }
        return this;
    }
}
