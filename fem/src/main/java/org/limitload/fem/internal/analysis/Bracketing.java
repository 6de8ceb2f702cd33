package org.limitload.fem.internal.analysis;

import org.limitload.meshes.Mesh;

/** Brackets one quantity of a model, on one mesh after another. */
interface Bracketing {
    Verdict on(Mesh mesh);
}
