package org.limitload.fem;

import java.util.Locale;

/** The number that an analysis brackets. */
public enum Find {
    /** What the scaled loads are multiplied by at collapse. */
    LOAD_FACTOR,
    /** What the strengths are divided by at collapse, with every load at its given size. */
    SAFETY_FACTOR,
    /** The least that the scaled loads must be multiplied by to hold the structure up, as a prop's force. */
    LEAST_LOAD_FACTOR;

    /** Returns whether a stress field proves the smaller of the two bounds, and a mechanism the greater. */
    public boolean stressesBoundFromBelow() {
        return this != LEAST_LOAD_FACTOR;
    }

    /** Returns the word that case files and results use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the model that the field of a bound with this value is checked against. */
    public Model modelAt(Model model, double value) {
        return this == SAFETY_FACTOR ? model.atSafetyFactor(value) : model;
    }

    /** Returns the load factor, on {@link #modelAt}, that the field of a bound with this value proves. */
    public double loadFactorAt(double value) {
        return this == SAFETY_FACTOR ? 1 : value;
    }
}
