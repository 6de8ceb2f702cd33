package org.limitload.meshes.internal;

import java.util.BitSet;
import org.limitload.meshes.Domain;
import org.limitload.meshes.Mesh;

/** Tells what the boundary sides of a domain's meshes stand for. Every domain can. */
public interface Sides {
    static Sides of(Domain domain) {
        return (Sides) domain;
    }

    /** Returns the boundary sides that are chords of arcs. It does not look at the mesh if the domain has no arc. */
    BitSet chords(Mesh mesh);
}
