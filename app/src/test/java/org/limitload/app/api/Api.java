package org.limitload.app.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The {@link Signatures} of public types, by their binary names. As text, a type's facts are indented beneath it. */
record Api(SortedMap<String, Set<String>> types) {
    /** Prints the API of the jars that are named, which must be on the class path too. */
    public static void main(String[] jars) throws IOException, ClassNotFoundException {
        List<String> names = new ArrayList<>();
        for (String jar : jars) {
            try (ZipFile zip = new ZipFile(jar)) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.matches("org/limitload/.*\\.class") && !name.contains("internal"))
                        .forEach(name -> names.add(name.replace(".class", "").replace('/', '.')));
            }
        }
        System.out.print(of(names, Api.class.getClassLoader()).text());
    }

    static Api of(List<String> names, ClassLoader loader) throws ClassNotFoundException {
        SortedMap<String, Set<String>> types = new TreeMap<>();
        for (String name : names) {
            Class<?> type = Class.forName(name, false, loader);
            if (Signatures.isApi(type)) {
                types.put(name, Signatures.of(type));
            }
        }
        return new Api(types);
    }

    static Api read(Path file) throws IOException {
        SortedMap<String, Set<String>> types = new TreeMap<>();
        Set<String> facts = new TreeSet<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(" ")) {
                facts.add(line.strip());
            } else {
                facts = new TreeSet<>();
                types.put(line, facts);
            }
        }
        return new Api(types);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        types.forEach((name, facts) -> {
            text.append(name).append('\n');
            facts.forEach(fact -> text.append("  ").append(fact).append('\n'));
        });
        return text.toString();
    }

    /** Returns a line for each change in a loader's classes that could break code written against this API. */
    List<String> breaksIn(ClassLoader loader) {
        List<String> breaks = new ArrayList<>();
        types.forEach((name, released) -> {
            try {
                Set<String> now = of(List.of(name), loader).types().get(name);
                if (now == null) {
                    breaks.add(name + " is no longer public");
                } else {
                    released.stream()
                            .filter(fact -> !holds(fact, now))
                            .forEach(fact -> breaks.add(name + " has lost: " + fact));
                    now.stream()
                            .filter(fact -> fact.startsWith(Signatures.ABSTRACT) && !released.contains(fact))
                            .filter(fact -> released.contains(Signatures.EXTENSIBLE))
                            .forEach(fact -> breaks.add(name + " asks more of its subtypes: " + fact));
                }
            } catch (ClassNotFoundException e) {
                breaks.add(name + " is gone");
            }
        });
        return breaks;
    }

    /** A method may gain a body or stop returning null, and new components or constants may stand between the old. */
    private static boolean holds(String fact, Set<String> now) {
        if (fact.startsWith(Signatures.ORDER)) {
            List<String> released = List.of(fact.split(" "));
            return now.stream()
                    .filter(line -> line.startsWith(Signatures.ORDER))
                    .map(line -> List.of(line.split(" ")))
                    .anyMatch(words ->
                            words.stream().filter(released::contains).toList().equals(released));
        }
        return fact.startsWith(Signatures.ABSTRACT)
                || now.contains(fact)
                || now.contains(fact.replace(Signatures.NULLABLE, ""));
    }
}
