package org.limitload.output.internal.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to write into a folder. Files are drafted out of sight and take the place of our earlier ones on
 * {@link #commit}. Names are relative, with slashes. Closing drops what was not committed, and the folder itself if we
 * made it and it is empty. A draft that a file in use keeps out is {@link Pending}, and the next to take the folder
 * puts it in place.
 */
public final class Folder implements Closeable {
    static final String WORK = ".limitload-work";

    /** Files that people edit in order to run them again: once changed they are theirs, and stay where they are. */
    private static final String EDITABLE = "case.toml";

    /** Without links these leave first and arrive last, so that where one is, its whole result is. */
    private static final Comparator<String> SUMMARIES_LAST = Comparator.comparing(
            (String name) -> !name.contains("/") && (name.endsWith(".json") || name.endsWith(".csv")));

    private final Path root;
    private final Location location;
    private final FolderLock lock;
    private final Pending pending;
    private final SortedSet<String> drafted = new ConcurrentSkipListSet<>();
    private SortedMap<String, String> ours = new TreeMap<>();
    private @Nullable IOException obstacle;
    private Swap swap;
    private boolean tryLinks;

    private Folder(Location location, FolderLock lock) {
        this.root = location.root();
        this.location = location;
        this.lock = lock;
        this.pending = new Pending(location.work());
        this.swap = new Swap(root, location.work(), () -> {});
        // Windows renames nothing onto a link to a folder, and by default follows no link on a share.
        this.tryLinks = root.getFileSystem().getSeparator().equals("/");
    }

    /** Takes a folder, making it if need be, and waits while another run has it. */
    public static Folder take(Path path) throws IOException {
        Folder folder = attempt(path);
        while (folder == null) {
            Retry.pause();
            folder = attempt(path);
        }
        return folder;
    }

    /** Takes a folder, or returns null if another run has it. */
    public static @Nullable Folder attempt(Path path) throws IOException {
        Location location = Location.make(path);
        if (location == null) {
            return null;
        }
        FolderLock lock = FolderLock.attempt(location.work().resolve("lock"));
        return lock == null ? null : new Folder(location, lock).recovered();
    }

    /**
     * Completes the work of a run that was killed in this folder or met a file in use, if there was one and the folder
     * may be written.
     *
     * @throws IOException also if that file is still in use
     */
    public static void recover(Path path) throws IOException {
        Path work = path.resolve(WORK);
        if (Files.isDirectory(work)
                && Files.isWritable(work)
                && (Files.exists(work.resolve("names"))
                        || new Pending(work).find().isPresent())) {
            try (Folder folder = take(path)) {
                folder.requireNothingPending();
            }
        }
    }

    private Folder recovered() throws IOException {
        try {
            try {
                swap.settle();
            } catch (FileInUseException e) {
                pending.keep(swap.draft());
            }
            ours = Manifest.read(root);
            Optional<Path> waiting = pending.find();
            if (waiting.isPresent()) {
                commitPending(waiting.get());
            } else {
                pending.drop();
            }
            return this;
        } catch (IOException e) {
            release();
            throw e;
        }
    }

    /** The files are copied, so that they still wait whole if this fails or is killed. */
    private void commitPending(Path waiting) throws IOException {
        try {
            Set<String> names = Manifest.read(waiting).keySet();
            for (String name : names) {
                if (Files.isRegularFile(waiting.resolve(name))) {
                    Files.copy(waiting.resolve(name), draft(name));
                }
            }
            exchange(names::contains);
        } catch (IOException e) {
            obstacle = stillWaiting(e, waiting);
        }
        discard();
    }

    private IOException stillWaiting(IOException cause, Path waiting) {
        String remedy = cause instanceof FileInUseException ? "Close that file" : "Mend that";
        return new IOException(
                cause.getMessage() + ". Nothing is lost: the new files wait in " + waiting + ". " + remedy
                        + ", and the next command on this folder, such as 'limitload verify', puts them in place",
                cause);
    }

    /** Fails if an earlier draft still waits, which the next commit would drop. */
    public void requireNothingPending() throws IOException {
        if (obstacle != null) {
            throw obstacle;
        }
    }

    /** Lets a test stop the exchange after any step, with links or as on a file system without them. */
    Folder observed(boolean links, Runnable afterStep) {
        tryLinks = links;
        swap = new Swap(root, location.work(), afterStep);
        return this;
    }

    /** Returns where a committed file lies. */
    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** Returns the names of the files that we wrote. */
    public Set<String> names() {
        return new TreeSet<>(ours.keySet());
    }

    /** Returns whether a file is as we wrote it, line ends apart. */
    public boolean isIntact(String name) throws IOException {
        return ours.containsKey(name)
                && Files.isRegularFile(resolve(name), NOFOLLOW_LINKS)
                && Fingerprint.matches(resolve(name), ours.get(name));
    }

    /** Returns whether a file, whoever wrote it, has just these bytes, line ends apart. */
    public boolean holds(String name, byte[] content) throws IOException {
        Path file = resolve(name);
        return Files.isRegularFile(file) && LineEnds.sameContent(file, content);
    }

    /** Returns whether something of someone else's has this name, or that of a folder above it. */
    public boolean isTaken(String name) throws IOException {
        Path file = resolve(name);
        if (!Files.exists(file, NOFOLLOW_LINKS)) {
            Path above = file;
            while (above != null && !Files.exists(above)) {
                above = above.getParent();
            }
            return !Trees.staysInside(root, name) || above == null || !Files.isDirectory(above);
        }
        if (!Trees.staysInside(root, name) || !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return true;
        }
        if (ours.containsKey(name)) {
            return file.endsWith(EDITABLE) && !isIntact(name);
        }
        for (String own : ours.keySet()) {
            if (own.equalsIgnoreCase(name) && isIntact(own) && Files.isSameFile(file, resolve(own))) {
                return false;
            }
        }
        return true;
    }

    /** Fails if a file of this name cannot be committed without harm to someone else's. */
    public void requireFree(String name) throws IOException {
        if (isTaken(name)) {
            throw Manifest.inTheWay(resolve(name));
        }
    }

    /** Returns where to write the file that is to get this name. Several threads may ask at once. */
    public Path draft(String name) throws IOException {
        if (!Trees.staysInside(swap.draft(), name) || name.equals(Manifest.NAME) || !drafted.add(name)) {
            throw new FileSystemException(name, null, "a result cannot hold a file of this name; rename it");
        }
        return Trees.place(swap.draft(), name);
    }

    /**
     * Puts the drafted files in place, and removes our earlier ones unless they are to be kept. If it fails, the draft
     * is dropped, unless the cause is a file in use: then it waits, and the message says where.
     *
     * @return a note for each file of ours that someone had changed, and that was therefore saved under another name
     */
    public List<String> commit(Predicate<String> keep) throws IOException {
        return commit(keep, Set.of());
    }

    /**
     * Commits like {@link #commit(Predicate)}, but goes round some files if they are in use.
     *
     * @param optional drafted files that a later commit will write again, so that the old ones may stay for now
     */
    public List<String> commit(Predicate<String> keep, Set<String> optional) throws IOException {
        try {
            return exchange(keep);
        } catch (FileInUseException e) {
            if (optional.contains(e.name()) && drafted.remove(e.name())) {
                Files.delete(swap.draft().resolve(e.name()));
                return commit(keep.or(e.name()::equals), optional);
            }
            throw stillWaiting(e, pending.keep(swap.draft()));
        } catch (IOException e) {
            discard();
            throw e;
        } finally {
            drafted.clear();
        }
    }

    private List<String> exchange(Predicate<String> keep) throws IOException {
        SortedMap<String, String> next = new TreeMap<>();
        SortedSet<String> changing = new TreeSet<>(Set.of(Manifest.NAME));
        for (String name : drafted) {
            Path file = swap.draft().resolve(name);
            if (!isAlreadyThere(name, file)) {
                requireFree(name);
                Trees.flush(file);
                next.put(name, Fingerprint.of(file));
                changing.add(name);
            }
        }
        List<String> leaving = new ArrayList<>();
        for (String name : ours.keySet()) {
            if (keep.test(name) && !drafted.contains(name)) {
                next.put(name, ours.get(name));
            } else if (!isTaken(name)) {
                leaving.add(name);
            }
        }
        Manifest.write(Trees.place(swap.draft(), Manifest.NAME), next);
        Trees.flush(swap.draft().resolve(Manifest.NAME));
        List<String> notes = new ArrayList<>();
        for (String name : leaving) {
            saveIfEdited(name, notes);
        }
        changing.addAll(leaving);
        swap.exchange(changing.stream().sorted(SUMMARIES_LAST).toList(), tryLinks);
        ours = next;
        pending.drop();
        obstacle = null;
        return notes;
    }

    /** Drops the files drafted since the last commit. */
    public void discard() throws IOException {
        drafted.clear();
        swap.settle();
        ours = Manifest.read(root);
    }

    /** The user's own mesh file, lying in the folder, serves as its copy and stays theirs. */
    private boolean isAlreadyThere(String name, Path draft) throws IOException {
        return Files.isRegularFile(resolve(name)) && isTaken(name) && holds(name, Files.readAllBytes(draft));
    }

    private void saveIfEdited(String name, List<String> notes) throws IOException {
        Path file = resolve(name);
        try {
            if (!Files.exists(file) || isIntact(name)) {
                return;
            }
        } catch (FileSystemException e) {
            // A program may hold a file so that it cannot even be read.
            throw new FileInUseException(name, e);
        }
        Path copy = resolve(name + ".edited");
        for (int n = 2; Files.exists(copy, NOFOLLOW_LINKS) && !isCopy(copy, file); n++) {
            copy = resolve(name + ".edited-" + n);
        }
        if (!Files.exists(copy)) {
            Files.move(Files.copy(file, Trees.place(swap.draft(), WORK)), copy);
        }
        notes.add(name + " had been changed since it was written; that version is kept as " + copy);
    }

    /** An exchange that was refused may have saved the file already. */
    private static boolean isCopy(Path copy, Path file) throws IOException {
        return Files.isRegularFile(copy, NOFOLLOW_LINKS) && Files.mismatch(copy, file) < 0;
    }

    @Override
    public void close() throws IOException {
        try {
            swap.settle();
        } finally {
            release();
        }
    }

    private void release() throws IOException {
        lock.close();
        location.prune();
    }
}
