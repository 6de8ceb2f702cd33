package org.limitload.fem;

import java.util.Locale;

/** How an analysis ended. Whatever it is, every bound in the result has passed its check. */
public enum Status {
    SOLVED,
    /** The safe interval has no end on the side that is sought. {@link Result#certificates} prove it. */
    UNBOUNDED,
    /** The fixed loads alone cause collapse, and the scaled loads do not prevent it. A mechanism proves it. */
    UNSTABLE,
    /** Adapting ended with a wider gap than was asked for, or the time ran out. A warning says why. */
    GAP_NOT_REACHED,
    /** A bound was not found, or its optimiser stopped short. */
    NOT_CONVERGED,
    /** The caller stopped the analysis between two meshes. */
    INTERRUPTED;

    /** Returns the word that results use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
