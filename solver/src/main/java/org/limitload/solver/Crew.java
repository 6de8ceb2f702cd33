package org.limitload.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help the callers of {@link Workers#run}. A caller that waits for its last tasks helps with the loops
 * nested in them. A fork-join pool puts it to sleep instead, which leaves the slower of two bounds on one thread.
 */
final class Crew {
    /** About what sleeping and being woken costs. The loops of an iteration follow one another sooner than this. */
    private static final long SPIN_NANOS = 50_000;

    /** Most waits for another thread's last task end within this, during which the processor is only lent out. */
    private static final long YIELD_NANOS = 1_000_000;

    /** The loop whose task a thread is running. */
    private static final ThreadLocal<@Nullable Loop> ENCLOSING = new ThreadLocal<>();

    private final int mostHelpers;

    // These three are guarded by this crew's lock.
    private final List<Loop> open = new ArrayList<>();
    private int helpers;
    private boolean dismissed;

    /** Counts the loops that were opened or finished, which is all that a waiting thread needs to hear of. */
    private final AtomicInteger events = new AtomicInteger();

    Crew(int mostHelpers) {
        this.mostHelpers = mostHelpers;
    }

    void run(int count, IntConsumer task) {
        Loop loop = new Loop(count, task, mostHelpers + 1, ENCLOSING.get());
        open(loop);
        work(loop);
        for (Loop nested = next(loop); nested != null; nested = next(loop)) {
            work(nested);
        }
        loop.rethrow();
    }

    synchronized void dismiss() {
        dismissed = true;
        announce();
    }

    private synchronized void open(Loop loop) {
        int wanted = loop.unfinished() - 1;
        for (Loop other : open) {
            wanted += other.unfinished();
        }
        while (helpers < Math.min(mostHelpers, wanted) && !dismissed) {
            new Helper(this::help, ++helpers).start();
        }
        open.add(loop);
        announce();
    }

    private synchronized void finish(Loop loop) {
        open.remove(loop);
        announce();
    }

    private void announce() {
        events.incrementAndGet();
        notifyAll();
    }

    private void help() {
        for (Loop loop = next(null); loop != null; loop = next(null)) {
            work(loop);
        }
    }

    private void work(Loop loop) {
        Loop outer = ENCLOSING.get();
        ENCLOSING.set(loop);
        boolean last = loop.drain(Thread.currentThread() instanceof Helper helper ? helper.seat : 0);
        ENCLOSING.set(outer);
        if (last) {
            finish(loop);
        }
    }

    /**
     * Waits for a loop with tasks to spare, nested in the awaited one if there is one. Returns null once that has
     * finished, or when a helper is to end. An interruption is kept for the caller, whose tasks cannot be left running.
     */
    private @Nullable Loop next(@Nullable Loop awaited) {
        boolean interrupted = false;
        try {
            while (awaited == null || awaited.unfinished() > 0) {
                int seen = events.get();
                Loop found = find(awaited);
                if (found != null) {
                    return found;
                }
                spin(seen);
                try {
                    if (!sleep(seen, awaited)) {
                        break;
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            return null;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized @Nullable Loop find(@Nullable Loop within) {
        for (int i = 0; i < open.size(); i++) {
            Loop loop = open.get(i);
            if (loop.hasSpare() && (within == null || loop.liesIn(within))) {
                return loop;
            }
        }
        return null;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only saves time: nothing relies on it.
    private void spin(int seen) {
        long start = System.nanoTime();
        while (events.get() == seen && System.nanoTime() - start < SPIN_NANOS) {
            Thread.onSpinWait();
        }
        while (events.get() == seen && System.nanoTime() - start < YIELD_NANOS) {
            Thread.yield();
        }
    }

    /** Sleeps until something happens, and returns whether to go on looking for work. */
    private synchronized boolean sleep(int seen, @Nullable Loop awaited) throws InterruptedException {
        while (events.get() == seen && (awaited == null || awaited.unfinished() > 0)) {
            if (awaited == null && dismissed) {
                return false;
            }
            wait();
        }
        return true;
    }

    private static final class Helper extends Thread {
        private final int seat;

        Helper(Runnable work, int seat) {
            super(work, "limitload-worker-" + seat);
            this.seat = seat;
            setDaemon(true);
        }
    }
}
