package org.limitload.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;

/** The programs from Debian that the tests use as real clients. */
public final class Tools {
    /** Reached only by a hang. */
    static final int PATIENCE_SECONDS = 180;

    private Tools() {}

    /** Skips the test if a package's file is missing, or fails it under CI=true. Returns the file. */
    public static String require(String debianPackage, String file) {
        if (!Files.exists(Path.of(file))) {
            assertFalse("true".equals(System.getenv("CI")), debianPackage + " is not installed");
            abort("the Debian package " + debianPackage + " is not installed");
        }
        return file;
    }

    public static String pvpython() {
        require("python3-paraview", "/usr/lib/python3/dist-packages/paraview");
        return "/usr/bin/pvpython";
    }

    /** Returns the words that give the command after them a display of its own. */
    public static List<String> withDisplay() {
        return List.of(
                require("xvfb", "/usr/bin/xvfb-run"), "-a", "-s", "-screen 0 1280x900x24 -nolisten tcp -noreset");
    }

    /** Returns the words that run a class of the tests in a new JVM. */
    public static List<String> java(Class<?> main, String... options) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(List.of(options));
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), main.getName()));
        return words;
    }

    /** Runs a command, given as words and lists of words, that must succeed; returns both its streams. */
    public static String run(Path folder, Object... command) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : List.of(part).stream())
                .map(Object::toString)
                .toList();
        Path log = Files.createTempFile(folder, "log", ".txt");
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), words + " hangs");
        } finally {
            end(process);
        }
        assertEquals(0, process.exitValue(), Files.readString(log));
        return Files.readString(log);
    }

    public static void end(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS / 3);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < deadline, "waited in vain for " + what);
            Thread.sleep(50);
        }
    }

    /** Returns the share of a picture that is coloured, rather than white, grey or black. */
    public static double coloured(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return Arrays.stream(pixels)
                        .filter(rgb -> Math.abs((rgb >> 8 & 0xff) - (rgb & 0xff)) > 20)
                        .count()
                / (double) pixels.length;
    }

    /** Fails unless a picture has a coloured body on a plain ground. A colour bar alone covers far less. */
    public static void assertShowsBody(BufferedImage image) {
        double share = coloured(image);
        assertTrue(share > 0.15 && share < 0.9, share + " of the picture is coloured");
    }

    public static BufferedImage picture(Path png) throws IOException {
        return ImageIO.read(png.toFile());
    }
}
