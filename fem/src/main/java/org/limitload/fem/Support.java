package org.limitload.fem;

import org.limitload.meshes.Selection;

/** A stretch of boundary that is held. Where a fixed support and a roller overlap, the edge is fixed. */
public record Support(Selection where, Type type) {
    /** How the boundary is held. */
    public enum Type {
        /** Bonded to a rigid base. The material may still shear along it. */
        FIXED,
        /** No normal motion and no shear. */
        ROLLER,
        /** Holds as {@link #FIXED} does. It is real rock and not where the model ends, so a mechanism may reach it. */
        BEDROCK,
        /** Holds as {@link #ROLLER} does. The body goes on as its mirror image, so a mechanism may reach it. */
        SYMMETRY;

        /** Returns whether it holds the boundary along its length too, and not only along its normal. */
        public boolean carriesShear() {
            return this == FIXED || this == BEDROCK;
        }
    }
}
