package org.limitload.output.refusing;

import static org.limitload.output.refusing.RefusingFileSystem.unwrap;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The operations of a {@link RefusingFileSystem}. A file that is held open cannot be written, replaced, renamed or
 * deleted under any of its hard links, and no folder above it can be renamed.
 */
public final class RefusingProvider extends FileSystemProvider {
    private final RefusingFileSystem system;
    private final boolean followsLinks;
    private final Set<Path> open = ConcurrentHashMap.newKeySet();
    private volatile boolean unreadable;
    private volatile boolean disconnected;

    RefusingProvider(RefusingFileSystem system, boolean followsLinks) {
        this.system = system;
        this.followsLinks = followsLinks;
    }

    /** Holds a file open as another program would, which may let others read it. */
    public void hold(Path file, boolean sharesReading) {
        open.add(unwrap(file));
        unreadable = !sharesReading;
    }

    public void release(Path file) {
        open.remove(unwrap(file));
    }

    /** From now on no path exists, not even the root. */
    public void disconnect() {
        disconnected = true;
    }

    private Path reach(Path path) throws IOException {
        if (disconnected) {
            throw new NoSuchFileException(path.toString());
        }
        return unwrap(path);
    }

    private Path follow(Path path) throws IOException {
        if (!followsLinks && Files.isSymbolicLink(reach(path))) {
            throw new FileSystemException(path.toString(), null, "The symbolic link cannot be followed");
        }
        return reach(path);
    }

    private void requireFree(Path path) throws IOException {
        for (Path file : open) {
            if (Files.isRegularFile(reach(path), LinkOption.NOFOLLOW_LINKS) && Files.isSameFile(reach(path), file)) {
                throw new FileSystemException(path.toString(), null, "It is being used by another process");
            }
        }
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options, attributes);
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        if (unreadable || options.contains(StandardOpenOption.WRITE)) {
            requireFree(path);
        }
        return FileChannel.open(follow(path), options, attributes);
    }

    @Override
    public void delete(Path path) throws IOException {
        requireFree(path);
        Files.delete(reach(path));
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        requireFree(from);
        requireFree(to);
        if (open.stream().anyMatch(file -> file.startsWith(unwrap(from)))) {
            throw new AccessDeniedException(from.toString());
        }
        Files.move(reach(from), reach(to), options);
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) throws IOException {
        requireFree(to);
        Files.copy(follow(from), reach(to), options);
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        Files.createDirectory(reach(folder), attributes);
    }

    @Override
    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        Files.createSymbolicLink(reach(link), unwrap(target), attributes);
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
        Files.createLink(reach(link), reach(existing));
    }

    @Override
    public Path readSymbolicLink(Path link) throws IOException {
        return system.wrap(Files.readSymbolicLink(reach(link)));
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(follow(folder), filter)) {
            entries.forEach(entry -> found.add(system.wrap(entry)));
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return found.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        FileSystems.getDefault().provider().checkAccess(follow(path), modes);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return Files.readAttributes(options.length == 0 ? follow(path) : reach(path), type, options);
    }

    @Override
    public boolean isSameFile(Path one, Path other) throws IOException {
        return Files.isSameFile(follow(one), follow(other));
    }

    @Override
    public String getScheme() {
        return "refusing";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path getPath(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isHidden(Path path) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw new UnsupportedOperationException();
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {
        throw new UnsupportedOperationException();
    }
}
