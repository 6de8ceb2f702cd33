package org.limitload.output.internal.folder;

import java.io.IOException;
import java.nio.file.FileSystemException;

/**
 * The file system would not let a file be replaced. Windows says so of a file that another program holds open, but Java
 * reports that with no type of its own and in the system's language, so any refusal counts.
 */
final class FileInUseException extends IOException {
    private final String name;

    FileInUseException(String name, FileSystemException cause) {
        super(
                name + " cannot be replaced ("
                        + (cause.getReason() == null
                                ? "access is denied"
                                : cause.getReason().strip()) + "), most likely because another program has it open",
                cause);
        this.name = name;
    }

    /** Returns the file's name within the folder. */
    String name() {
        return name;
    }
}
