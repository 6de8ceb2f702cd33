package org.limitload.output.internal.vtk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.limitload.meshes.InputException;

/**
 * The data that ParaView puts after the XML of a file. It begins after an underscore, and each array names its offset
 * from there: in bytes if it is raw, and in letters if it is base64.
 *
 * @param start the position in the file of offset 0
 */
record AppendedData(Path file, long start, boolean base64) {
    /** Room for a line end and an indent. */
    private static final int MAX_LEADING_SPACE = 1024;

    /** Finds the data that follows the opening tag, which ends at a position. */
    static AppendedData after(Path file, long position, boolean base64) throws IOException {
        String text = new String(read(file, position, MAX_LEADING_SPACE), US_ASCII);
        int underscore = text.indexOf('_');
        if (underscore < 0 || !text.substring(0, underscore).isBlank()) {
            throw new InputException("the appended data does not begin with an underscore");
        }
        return new AppendedData(file, position + underscore + 1, base64);
    }

    /** Returns the number of bytes from offset 0 to the end of the file. */
    long size() throws IOException {
        return Files.size(file) - start;
    }

    /** Returns the bytes from an offset on, without any closing tags after base64. */
    byte[] bytes(long offset, int count) throws IOException {
        byte[] bytes = read(file, start + offset, count);
        for (int i = 0; base64 && i < bytes.length; i++) {
            if (bytes[i] == '<') {
                return Arrays.copyOf(bytes, i);
            }
        }
        return bytes;
    }

    private static byte[] read(Path file, long position, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(position);
            return in.readNBytes(count);
        }
    }
}
