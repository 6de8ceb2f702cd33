package org.limitload.output.internal.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** The CRC-32C and the count of the bytes written to it, which together show whether a file has been changed. */
final class Fingerprint extends OutputStream {
    private final CRC32C checksum = new CRC32C();
    private long size;

    private Fingerprint() {}

    static String of(Path file) throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        Files.copy(file, fingerprint);
        return fingerprint.text();
    }

    /** Returns whether a file has a fingerprint, or had it before its line ends were converted. */
    static boolean matches(Path file, String expected) throws IOException {
        if (of(file).equals(expected)) {
            return true;
        }
        for (LineEnds original : LineEnds.values()) {
            Fingerprint fingerprint = new Fingerprint();
            if (original.convert(file, fingerprint) && fingerprint.text().equals(expected)) {
                return true;
            }
        }
        return false;
    }

    private String text() {
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " " + size;
    }

    @Override
    public void write(int value) {
        checksum.update(value);
        size++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        checksum.update(bytes, offset, length);
        size += length;
    }
}
