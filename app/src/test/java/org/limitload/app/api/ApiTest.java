package org.limitload.app.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    /** Each line is a public type before and after a change; X stands for its name. */
    private static final String BREAKING = """
            class X { public void f() {} }                    | class X { }
            class X { protected void f() {} }                 | class X { void f() {} }
            class X { public void f() {} }                    | class X { protected void f() {} }
            class X { public void f() {} }                    | class X { public static void f() {} }
            class X { public void f() {} }                    | class X { public final void f() {} }
            class X { public void f() {} }                    | class X { public void f() throws Exception {} }
            class X { public void f() throws Exception {} }   | class X { public void f() {} }
            class X { public void f(int... a) {} }            | class X { public void f(int[] a) {} }
            class X { public List<String> a; }                | class X { public List<Object> a; }
            class X { public int a; }                         | class X { public final int a = 0; }
            class X { }                                       | final class X { }
            class X { }                                       | abstract class X { }
            class X { }                                       | class X { public X(int a) {} }
            class X { }                                       | class Renamed { }
            class X<T> { }                                    | class X<T extends Number> { }
            class X implements Cloneable { }                  | class X { }
            abstract class X { }                              | abstract class X { protected abstract void f(); }
            interface X { }                                   | interface X { void f(); }
            interface X { }                                   | interface X extends Runnable { }
            interface X { default void f() {} }               | interface X { void f(); }
            interface X { }                                   | sealed interface X { record A() implements X {} }
            interface X { int f(); }                          | interface X { long f(); }
            interface X { String f(); }                       | interface X { @Nullable String f(); }
            enum X { A, B }                                   | enum X { A }
            enum X { A, B }                                   | enum X { B, A }
            record X(int a) { }                               | record X(int a, int b) { }
            record X(int a, int b) { }                        | record X(int b, int a) { }
            """;

    private static final String HARMLESS = """
            class X { }                                       | class X { public int a; public void f() {} }
            class X { public void f() {} }                    | class X { public void f() throws Error {} }
            final class X { }                                 | class X implements Cloneable { }
            interface X { void f(); }                         | interface X { default void f() {} }
            interface X { void f(); }                         | interface X extends Above { } interface Above { void f(); }
            interface X { }                                   | interface X { default void f() {} }
            sealed interface X { enum A implements X {} }     | sealed interface X { int ordinal(); enum A implements X {} }
            enum X { A, B }                                   | enum X { A, C, B }
            record X(int a) { }                               | record X(int b, int a) { public X(int a) { this(0, a); } }
            """;

    @TempDir
    Path temp;

    @Test
    void whatWasReleasedIsStillThere() throws IOException {
        Api released = Api.read(Path.of("src", "test", "released", "api.txt"));
        for (String module : List.of("meshes", "solver", "fem", "output", "app")) {
            assertTrue(released.types().keySet().stream().anyMatch(name -> name.startsWith("org.limitload." + module)));
        }
        assertEquals("", String.join("\n", released.breaksIn(getClass().getClassLoader())));
    }

    @Test
    void theComparisonTellsBreaksFromAdditions() throws Exception {
        List<String> changes = (BREAKING + HARMLESS).lines().toList();
        List<String> names =
                IntStream.range(0, changes.size()).mapToObj(i -> "All$X" + i).toList();
        try (URLClassLoader before = compile(changes, 0);
                URLClassLoader after = compile(changes, 1)) {
            Path listing = Files.writeString(
                    temp.resolve("api.txt"), Api.of(names, before).text());
            assertEquals(List.of(), Api.read(listing).breaksIn(before));
            List<String> broken = Api.read(listing).breaksIn(after).stream()
                    .map(line -> names.indexOf(line.substring(0, line.indexOf(' '))))
                    .distinct()
                    .sorted()
                    .map(changes::get)
                    .toList();
            assertEquals(BREAKING.lines().toList(), broken);
        }
    }

    private URLClassLoader compile(List<String> changes, int side) throws IOException {
        StringBuilder source = new StringBuilder("import java.util.List; import org.jspecify.annotations.Nullable;\n");
        source.append("public class All {\n");
        for (int i = 0; i < changes.size(); i++) {
            source.append(
                    "public static " + changes.get(i).split("\\|", -1)[side].replace("X", "X" + i) + "\n");
        }
        Path folder = Files.createDirectory(temp.resolve("side-" + side));
        Path file = Files.writeString(folder.resolve("All.java"), source.append("}"));
        String path = System.getProperty("java.class.path");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", path, file.toString()));
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }
}
