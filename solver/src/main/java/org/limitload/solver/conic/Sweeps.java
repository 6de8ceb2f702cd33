package org.limitload.solver.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.limitload.solver.Workers;

/**
 * Runs loops over a program's blocks or equations on all workers. The pieces depend on the program alone and their
 * partial results are merged in order, so the number of workers changes no bit.
 */
final class Sweeps {
    /** Small enough that several loops over one piece find it in the cache. */
    private static final int BLOCKS_A_PIECE = 256;

    private static final int ROWS_A_PIECE = 2048;

    /** How many numbers a piece may report. */
    private static final int RESULTS = 16;

    private final Workers workers;
    private final Piece[] blockPieces;
    private final Piece[] rowPieces;

    /** A run of blocks of one shape, with its ranges in x and in s; or a run of equations. */
    static final class Piece {
        final int from;
        final int to;
        final int firstVariable;
        final int endVariable;
        final int firstSlack;
        final int endSlack;
        final double[] results = new double[RESULTS];

        private Piece(int from, int to, int firstVariable, int endVariable, int firstSlack, int endSlack) {
            this.from = from;
            this.to = to;
            this.firstVariable = firstVariable;
            this.endVariable = endVariable;
            this.firstSlack = firstSlack;
            this.endSlack = endSlack;
        }
    }

    /** What the pieces of a finished sweep reported. It is valid until the next sweep of the same kind. */
    record Results(Piece[] pieces) {
        double sum(int result) {
            double sum = 0;
            for (Piece piece : pieces) {
                sum += piece.results[result];
            }
            return sum;
        }

        double max(int result) {
            double max = 0;
            for (Piece piece : pieces) {
                max = Math.max(max, piece.results[result]);
            }
            return max;
        }
    }

    Sweeps(ConeProgram program, Workers workers) {
        this.workers = workers;
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= program.blocks; to++) {
            if (to == program.blocks
                    || to - from == BLOCKS_A_PIECE
                    || !program.shapes[to].equals(program.shapes[from])) {
                int[] x = program.variableStart;
                int[] s = program.slackStart;
                pieces.add(new Piece(from, to, x[from], x[to], s[from], s[to]));
                from = to;
            }
        }
        blockPieces = pieces.toArray(new Piece[0]);
        rowPieces = new Piece[(program.equations + ROWS_A_PIECE - 1) / ROWS_A_PIECE];
        Arrays.setAll(
                rowPieces,
                i -> new Piece(i * ROWS_A_PIECE, Math.min(program.equations, (i + 1) * ROWS_A_PIECE), 0, 0, 0, 0));
    }

    Results overBlocks(Consumer<Piece> task) {
        return over(blockPieces, task);
    }

    Results overRows(Consumer<Piece> task) {
        return over(rowPieces, task);
    }

    double dotOfRows(double[] one, double[] other) {
        return overRows(piece -> piece.results[0] = Vectors.dot(one, other, piece.from, piece.to))
                .sum(0);
    }

    private Results over(Piece[] pieces, Consumer<Piece> task) {
        workers.run(pieces.length, i -> task.accept(pieces[i]));
        return new Results(pieces);
    }
}
