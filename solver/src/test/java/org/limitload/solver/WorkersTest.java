package org.limitload.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void runsEveryNestedTaskOnce(int threads) {
        AtomicIntegerArray runs = new AtomicIntegerArray(700);
        try (Workers workers = Workers.of(threads)) {
            workers.run(7, outer -> workers.run(100, inner -> runs.incrementAndGet(100 * outer + inner)));
        }
        assertTrue(IntStream.range(0, 700).allMatch(i -> runs.get(i) == 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void handsOverTheVeryFailure(int threads) {
        IllegalStateException failure = new IllegalStateException("in a task");
        IntConsumer task = i -> {
            if (i == 5) {
                throw failure;
            }
        };
        try (Workers workers = Workers.of(threads)) {
            assertSame(failure, assertThrows(IllegalStateException.class, () -> workers.run(9, task)));
        }
    }

    @Test
    @Timeout(60)
    void aThreadThatHasFinishedItsTaskHelpsWithTheOtherOnesLoops() {
        for (int slow = 0; slow < 2; slow++) {
            int nesting = slow;
            CyclicBarrier twoThreads = new CyclicBarrier(2);
            AtomicInteger met = new AtomicInteger();
            try (Workers workers = Workers.of(2)) {
                workers.run(2, outer -> {
                    await(twoThreads);
                    for (int loop = 0; outer == nesting && loop < 20; loop++) {
                        workers.run(2, inner -> {
                            await(twoThreads);
                            met.incrementAndGet();
                        });
                    }
                });
            }
            assertEquals(40, met.get());
        }
    }

    @Test
    @Timeout(60)
    void anInterruptedCallerWaitsForItsTasksAndStaysInterrupted() {
        Thread caller = Thread.currentThread();
        CyclicBarrier twoThreads = new CyclicBarrier(2);
        AtomicInteger finished = new AtomicInteger();
        try (Workers workers = Workers.of(2)) {
            workers.run(2, task -> {
                await(twoThreads);
                if (!Thread.currentThread().equals(caller)) {
                    while (caller.getState() != Thread.State.WAITING || finished.get() == 0) {
                        Thread.onSpinWait();
                    }
                    caller.interrupt();
                }
                finished.incrementAndGet();
            });
        }
        assertTrue(Thread.interrupted());
        assertEquals(2, finished.get());
    }

    @Test
    @Timeout(60)
    void closingEndsTheThreads() throws InterruptedException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        CyclicBarrier all = new CyclicBarrier(3);
        try (Workers workers = Workers.of(3)) {
            workers.run(3, task -> {
                threads.add(Thread.currentThread());
                await(all);
            });
        }
        assertTrue(threads.remove(Thread.currentThread()));
        assertEquals(2, threads.size());
        for (Thread thread : threads) {
            thread.join();
        }
    }

    @Test
    @Timeout(60)
    void severalCallersMayShareWorkers() {
        Random random = new Random(1);
        int[] counts = random.ints(3000, 0, 9).toArray();
        AtomicInteger runs = new AtomicInteger();
        try (Workers workers = Workers.of(4)) {
            IntStream.of(counts)
                    .parallel()
                    .forEach(count -> workers.run(count, outer -> workers.run(count, inner -> runs.incrementAndGet())));
        }
        assertEquals(IntStream.of(counts).map(count -> count * count).sum(), runs.get());
    }

    private static void await(CyclicBarrier barrier) {
        try {
            barrier.await(30, TimeUnit.SECONDS);
        } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
            throw new AssertionError("no other thread came", e);
        }
    }
}
