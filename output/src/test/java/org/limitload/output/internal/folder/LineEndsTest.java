package org.limitload.output.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineEndsTest {
    @TempDir
    Path temp;

    private void assertSame(boolean expected, String written, String found) throws IOException {
        String fingerprint = Fingerprint.of(Files.writeString(temp.resolve("file"), written));
        Path file = Files.writeString(temp.resolve("file"), found);
        assertEquals(expected, Fingerprint.matches(file, fingerprint));
        assertEquals(expected, LineEnds.sameContent(file, written.getBytes(UTF_8)));
    }

    @Test
    void textIsTheSameWithEitherLineEnd() throws IOException {
        // With three bytes to a line, some CR is the last byte of a buffer.
        String text = "a\n".repeat(100_000) + "é";
        assertSame(true, text, text.replace("\n", "\r\n"));
        assertSame(true, text.replace("\n", "\r\n"), text);
    }

    @Test
    void anyOtherChangeCounts() throws IOException {
        assertSame(false, "a\nb\n", "a\r\nc\r\n");
        assertSame(false, "a\nb\n", "a\r\nb");
        assertSame(false, "a\n", "a\r\n\r");
        assertSame(false, "\0\n", "\0\r\n");
    }
}
