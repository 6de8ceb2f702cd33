package org.limitload.output.internal.text;

/** The version of the program, as results record it. A test in {@code app} holds it equal to the build's. */
public final class Version {
    public static final String NUMBER = "0.1.0";

    private Version() {}
}
