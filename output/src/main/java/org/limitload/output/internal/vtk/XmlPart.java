package org.limitload.output.internal.vtk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The bytes of a VTU file with its {@link AppendedData} left out, since raw data is not XML. */
final class XmlPart extends InputStream {
    private static final String OPENING = "<AppendedData";

    private final InputStream file;
    private final InputStream closingTags = new ByteArrayInputStream("</AppendedData></VTKFile>".getBytes(US_ASCII));
    private long position;
    private int matched;
    private boolean ended;

    XmlPart(InputStream file) {
        this.file = file;
    }

    /** Returns where in the file the XML ends, once it has been read. */
    long end() {
        return position;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (ended) {
            return closingTags.read(buffer, offset, length);
        }
        int count = file.read(buffer, offset, length);
        for (int i = 0; i < count; i++) {
            byte letter = buffer[offset + i];
            position++;
            if (matched < OPENING.length()) {
                matched = letter == '<' ? 1 : letter == OPENING.charAt(matched) ? matched + 1 : 0;
            } else if (letter == '>') {
                ended = true;
                return i + 1;
            }
        }
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
