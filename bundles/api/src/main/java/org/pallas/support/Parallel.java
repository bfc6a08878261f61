package org.pallas.support;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits work over the calling thread and the JVM's common pool, whose size is the {@code threads} setting. Callers
 * split by the size of the data, never by the number of threads, so that results are the same on any machine.
 */
public final class Parallel {
    /** Work on the indices from one up to, but not including, another. */
    public interface Range {
        /** Does the work. */
        void run(int from, int to);
    }

    /** How long a thread waits without sleeping. Waking one takes about as long, and factorisations have thousands of short steps. */
    private static final long SPIN_NANOS = 60_000;

    private static final AtomicReference<@Nullable Job> LATEST = new AtomicReference<>();

    /** The helpers that have finished a job and look out for the next. */
    private static final AtomicInteger LINGERING = new AtomicInteger();

    private Parallel() {}

    /** How many threads work at once. */
    public static int threads() {
        return "0".equals(System.getProperty("java.util.concurrent.ForkJoinPool.common.parallelism"))
                ? 1
                : ForkJoinPool.getCommonPoolParallelism() + 1;
    }

    /** Runs the work on consecutive blocks of a length. */
    public static void blocks(int length, int blockLength, Range work) {
        int count = (int) (((long) length + blockLength - 1) / blockLength);
        forEach(count, block -> {
            int from = block * blockLength;
            work.run(from, from + Math.min(blockLength, length - from));
        });
    }

    /** Runs the task for each index below the count. If any fail, the failure with the lowest index is thrown. */
    public static void forEach(int count, IntConsumer task) {
        int helpers = count <= 1 || ForkJoinTask.inForkJoinPool() ? 0 : Math.min(count, threads()) - 1;
        if (helpers == 0) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        Job job = new Job(count, task);
        LATEST.set(job);
        ForkJoinTask<?>[] forked = new ForkJoinTask<?>[Math.max(0, helpers - LINGERING.get())];
        for (int i = 0; i < forked.length; i++) {
            forked[i] = ForkJoinTask.adapt(() -> help(job)).fork();
        }
        job.run();
        LATEST.compareAndSet(job, null);
        for (int i = forked.length - 1; i >= 0; i--) {
            forked[i].tryUnfork();
        }
        job.await();
    }

    /** Works on a job, and on those that follow it at once. */
    private static void help(Job first) {
        for (Job job = first; job != null; ) {
            job.run();
            LINGERING.incrementAndGet();
            long since = System.nanoTime();
            while (openJob() == null && System.nanoTime() - since < SPIN_NANOS) {
                Thread.onSpinWait();
            }
            // In this order, so that a caller who counted on this thread is not left alone.
            LINGERING.decrementAndGet();
            job = openJob();
        }
    }

    private static @Nullable Job openJob() {
        Job job = LATEST.get();
        return job != null && job.next.get() < job.count ? job : null;
    }

    private static final class Job implements Runnable {
        private final int count;
        private final IntConsumer task;
        private final AtomicLong next = new AtomicLong();
        private final AtomicInteger working = new AtomicInteger();
        private long failedAt = Long.MAX_VALUE;
        private @Nullable Throwable failure;

        Job(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            working.incrementAndGet();
            for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    task.accept((int) i);
                } catch (RuntimeException | Error thrown) {
                    fail(i, thrown);
                }
            }
            if (working.decrementAndGet() == 0) {
                synchronized (this) {
                    notifyAll();
                }
            }
        }

        private synchronized void fail(long index, Throwable thrown) {
            next.set(count);
            if (index < failedAt) {
                failedAt = index;
                failure = thrown;
            }
        }

        /** Waits, after the caller's own {@link #run}, for the tasks that other threads have taken. */
        void await() {
            long since = System.nanoTime();
            while (working.get() > 0 && System.nanoTime() - since < SPIN_NANOS) {
                Thread.onSpinWait();
            }
            finish();
        }

        private synchronized void finish() {
            boolean interrupted = false;
            while (working.get() > 0) {
                try {
                    wait();
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
