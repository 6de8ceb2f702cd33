package org.limitload.output.internal.fields;

import java.util.Locale;
import org.limitload.fem.Find;

/** The names of the files that hold a bound's field. */
public enum FieldFile {
    STRESS("stress"),
    MECHANISM("mechanism");

    /** The folder for the fields of the steps that did not give the best bounds. */
    public static final String STEPS = "steps";

    private final String stem;

    FieldFile(String stem) {
        this.stem = stem;
    }

    /** Returns the key of its bound in {@code result.json}. */
    public String bound(Find find) {
        return (this == STRESS) == find.stressesBoundFromBelow() ? "lower" : "upper";
    }

    /** Returns the word for it as the {@code proof} of a bound. */
    public String proof() {
        return stem;
    }

    public String best() {
        return stem + ".vtu";
    }

    public String series() {
        return stem + ".pvd";
    }

    /** Returns the name for a step, counted from 0. */
    public String ofStep(int step) {
        return String.format(Locale.ROOT, "%s/%s-%02d.vtu", STEPS, stem, step + 1);
    }
}
