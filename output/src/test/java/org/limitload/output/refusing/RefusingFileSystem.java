package org.limitload.output.refusing;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.Arrays;
import java.util.Set;

/** A view of the default file system that refuses what Windows and network shares refuse. */
public final class RefusingFileSystem extends FileSystem {
    /** What is imitated. */
    public enum Kind {
        /** A local disk under Windows. */
        WINDOWS,
        /** A UNC path under Windows, below a folder that may not be listed. */
        UNC,
        /** A Windows disk mounted under Linux: it has links, and still guards open files. */
        MOUNTED,
        /** A mounted share on which links can be made, but not followed. */
        MOUNTED_SHARE
    }

    private final Kind kind;
    private final RefusingProvider provider;

    public RefusingFileSystem(Kind kind) {
        this.kind = kind;
        this.provider = new RefusingProvider(this, kind == Kind.WINDOWS || kind == Kind.MOUNTED);
    }

    /** Returns a path of the default file system as one of this. */
    public Path wrap(Path real) {
        return (Path) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Path.class}, new View(real));
    }

    static Path unwrap(Path path) {
        return Proxy.isProxyClass(path.getClass()) ? ((View) Proxy.getInvocationHandler(path)).real : path;
    }

    private final class View implements InvocationHandler {
        private final Path real;

        View(Path real) {
            this.real = real;
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return RefusingFileSystem.this;
            }
            if (method.getName().equals("toRealPath") && kind == Kind.UNC) {
                throw new AccessDeniedException(real.toString());
            }
            Object[] plain = Arrays.stream(arguments == null ? new Object[0] : arguments)
                    .map(argument -> argument instanceof Path path ? unwrap(path) : argument)
                    .toArray();
            try {
                Object result = method.invoke(real, plain);
                return result instanceof Path path ? wrap(path) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
    }

    @Override
    public RefusingProvider provider() {
        return provider;
    }

    @Override
    public String getSeparator() {
        return kind == Kind.WINDOWS || kind == Kind.UNC ? "\\" : "/";
    }

    @Override
    public Path getPath(String first, String... more) {
        return wrap(Path.of(first, more));
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        throw new UnsupportedOperationException();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
