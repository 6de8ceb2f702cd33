package org.limitload.solver.conic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConeProgramTest {
    private static final ConeShape DISC = new ConeShape(2, new int[] {3}, new double[] {0, 0, -1, 0, 0, -1});

    /** Some blocks are empty, and some fill several of the builder's pages. */
    @Test
    void givesBackEveryBlock() {
        Random random = new Random(7);
        ConeProgram.Builder builder = ConeProgram.builder(3000);
        List<double[]> entries = new ArrayList<>();
        for (int block = 0; block < 1000; block++) {
            int rows = block % 400 == 1 ? 2999 : random.nextInt(6);
            entries.add(random.doubles(2L * rows).toArray());
            builder.addBlock(
                    DISC,
                    new double[] {block, 0, -block},
                    rows,
                    IntStream.range(block % 2, 3000).toArray(),
                    entries.get(block));
        }
        ConeProgram program = builder.build();
        for (int block = 0; block < 1000; block++) {
            assertEquals(-block, program.limit(block, 2));
            assertEquals(entries.get(block).length / 2, program.rowCount(block));
            for (int i = 0; i < entries.get(block).length; i++) {
                assertEquals(block % 2 + i / 2, program.row(block, i / 2));
                assertEquals(entries.get(block)[i], program.entry(block, i / 2, i % 2));
            }
        }
    }

    @Test
    void aRefusedBlockLeavesNothingBehind() {
        ConeProgram.Builder builder = ConeProgram.builder(2);
        double[] limits = {1, 0, 0};
        double[] entries = {3, 4};
        assertThrows(
                IllegalArgumentException.class, () -> builder.addBlock(DISC, new double[2], 1, new int[1], entries));
        assertThrows(
                IllegalArgumentException.class, () -> builder.addBlock(DISC, limits, 1, new int[1], new double[1]));
        assertThrows(IllegalArgumentException.class, () -> builder.addBlock(DISC, limits, 1, new int[0], entries));
        ConeProgram program =
                builder.addBlock(DISC, limits, 1, new int[] {1}, entries).build();
        assertEquals(1, program.blocks());
        assertEquals(1, program.row(0, 0));
        assertEquals(4, program.entry(0, 0, 1));
    }
}
