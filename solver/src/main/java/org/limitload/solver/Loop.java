package org.limitload.solver;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one call of {@link Workers#run}. Each seat has a stretch of them, which its thread takes from the front
 * and the others, once they have finished their own, from the back.
 */
final class Loop {
    /** The distance between stretches that keeps each on a cache line of its own. */
    private static final int APART = 16;

    private final IntConsumer task;
    private final int seats;
    private final @Nullable Loop outer;

    /** The tasks that nobody has taken: the first in the upper half of a number, and the end in the lower. */
    private final AtomicLongArray stretches;

    private final AtomicInteger unfinished;
    private volatile @Nullable Throwable failure;

    Loop(int count, IntConsumer task, int threads, @Nullable Loop outer) {
        this.task = task;
        this.outer = outer;
        seats = Math.min(threads, count);
        unfinished = new AtomicInteger(count);
        stretches = new AtomicLongArray(APART * (seats + 1));
        for (int seat = 0; seat < seats; seat++) {
            long first = (long) count * seat / seats;
            long end = count * (seat + 1L) / seats;
            stretches.set(place(seat), first << Integer.SIZE | end);
        }
    }

    /** Runs tasks while there are any to take, and returns whether that has finished the loop. */
    boolean drain(int seat) {
        int done = 0;
        for (int i = 0; i < seats; i++) {
            int place = place((seat + i) % seats);
            for (int number = take(place, i == 0); number >= 0; number = take(place, i == 0)) {
                attempt(number);
                done++;
            }
        }
        return done > 0 && unfinished.addAndGet(-done) == 0;
    }

    int unfinished() {
        return unfinished.get();
    }

    boolean hasSpare() {
        for (int seat = 0; seat < seats; seat++) {
            long stretch = stretches.get(place(seat));
            if (first(stretch) < end(stretch)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether this loop was started by a task of the other, however indirectly. */
    boolean liesIn(Loop other) {
        return outer != null && (outer.equals(other) || outer.liesIn(other));
    }

    /** Throws what a task threw, if one did. */
    void rethrow() {
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }

    /** Returns the number of a task, or -1 if the stretch is used up. */
    private int take(int place, boolean fromFront) {
        while (true) {
            long stretch = stretches.get(place);
            if (first(stretch) == end(stretch)) {
                return -1;
            }
            if (stretches.compareAndSet(place, stretch, fromFront ? stretch + (1L << Integer.SIZE) : stretch - 1)) {
                return fromFront ? first(stretch) : end(stretch) - 1;
            }
        }
    }

    private void attempt(int number) {
        try {
            if (failure == null) {
                task.accept(number);
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private static int place(int seat) {
        return APART * (seat + 1);
    }

    private static int first(long stretch) {
        return (int) (stretch >> Integer.SIZE);
    }

    private static int end(long stretch) {
        return (int) stretch;
    }
}
