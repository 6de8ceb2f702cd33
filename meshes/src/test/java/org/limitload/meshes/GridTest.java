package org.limitload.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {
    private static final Selection SQUARE = Selection.along(0, 0, 1, 0, 1, 1, 0, 1);

    private static Geometry marked(Selection mark) {
        return new Geometry(List.of(SQUARE), List.of(), List.of(), List.of(mark));
    }

    @Test
    void thePapersGridHasItsTrianglesAndItsLigament() {
        Selection ligament = Selection.along(0, 0, 1 - 1.0 / 3, 0);
        Domain domain = Domain.grid(marked(ligament), 36, 36);
        assertEquals(5184, domain.mesh().triangles());
        assertEquals(37 * 37 + 36 * 36, domain.mesh().nodes());
        assertEquals(24, domain.sides(domain.mesh(), ligament).length);
    }

    @Test
    void aMarkThatMissesTheGridIsRefused() {
        Selection ligament = Selection.along(0, 0, 0.7, 0);
        InputException refusal = assertThrows(InputException.class, () -> Domain.grid(marked(ligament), 6, 6));
        assertSame(ligament, refusal.culprit());
        assertTrue(refusal.getMessage().contains("(0.7, 0) misses the 6 x 6 grid"), refusal.getMessage());
    }

    @Test
    void aSlopeMustFollowTheDiagonals() {
        Geometry wedge = new Geometry(List.of(Selection.along(0, 0, 2, 0, 0, 1)), List.of(), List.of(), List.of());
        assertEquals(32, Domain.grid(wedge, 4, 4).mesh().triangles());
        assertThrows(InputException.class, () -> Domain.grid(wedge, 4, 2));
    }

    @Test
    void aCutIsJudgedAlikeAnywhereOnAFineGrid() {
        for (int i = 1; i < 18; i++) {
            double x = i / 20.0;
            double y = (i * 7 % 17 + 1) / 20.0;
            Mesh open = cutSquare(Curve.of(x, y, x + 0.1, y)).mesh();
            assertEquals(21 * 21 + 20 * 20 + 1, open.nodes());
            Curve askew = Curve.of(x, y, x + 0.1, y + 0.05);
            InputException refusal =
                    assertThrows(InputException.class, () -> cutSquare(askew).mesh());
            assertTrue(refusal.getMessage().contains("misses the edges"), refusal.getMessage());
        }
    }

    private static Domain cutSquare(Curve cut) {
        return Domain.grid(new Geometry(List.of(SQUARE), List.of(), List.of(cut), List.of()), 20, 20);
    }

    @Test
    void holesAreDroppedAndCutsOpenOnBothFaces() {
        Selection faces = Selection.along(0, 0.5, 0.5, 0.5);
        Curve hole = Curve.of(0.75, 0.75, 2, 0.75, 2, 2, 0.75, 2);
        Geometry geometry =
                new Geometry(List.of(SQUARE), List.of(hole), List.of(Curve.of(0, 0.5, 0.5, 0.5)), List.of(faces));
        Domain domain = Domain.grid(geometry, 4, 4);
        assertEquals(60, domain.mesh().triangles());
        assertEquals(25 + 16 - 2 + 2, domain.mesh().nodes());
        assertEquals(4, domain.sides(domain.mesh(), faces).length);
    }

    @Test
    void centresLieExactlyOnTheDiagonalsFarFromTheOrigin() {
        double x = 500_000.1;
        Selection far = Selection.along(x, 0.3, x + 1, 0.3, x + 1, 1.4, x, 1.4);
        Mesh mesh = Domain.grid(new Geometry(List.of(far), List.of(), List.of(), List.of()), 7, 9)
                .mesh();
        for (int t = 0; t < mesh.triangles(); t += 4) {
            Point a = mesh.point(mesh.node(t, 0));
            Point b = mesh.point(mesh.node(t + 2, 0));
            Point centre = mesh.point(mesh.node(t, 2));
            assertEquals(0, sum(a.x(), b.x()).compareTo(sum(centre.x(), centre.x())));
            assertEquals(0, sum(a.y(), b.y()).compareTo(sum(centre.y(), centre.y())));
        }
    }

    private static BigDecimal sum(double a, double b) {
        return new BigDecimal(a).add(new BigDecimal(b));
    }
}
