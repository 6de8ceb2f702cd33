package org.limitload.app;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
    /** The JVM passes over a pattern that matches nothing, so a renamed class would silently cost speed. */
    @Test
    void everyClassAndPackageThatTheyNameExists() throws IOException {
        List<String> names = Pattern.compile(",(org\\.limitload\\.[\\w.]+)")
                .matcher(Files.readString(Path.of("src/main/launcher/jvm.options")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(names.isEmpty());
        for (String name : names) {
            String resource = name.replace('.', '/') + (name.endsWith(".") ? "" : ".class");
            assertNotNull(getClass().getClassLoader().getResource(resource), name);
        }
    }
}
