package org.pallas.backend.purejava;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Brings in the vector kernels once a program has enough work to repay the few tenths of a second that they take to
 * load and compile. Scalar tiles that give the same bits serve until then.
 */
final class Accelerator {
    // In multiplications: the total at which loading starts in the background, and one job that is worth waiting for.
    private static final long LOADING_WORK = 1L << 25;
    private static final long WAITING_WORK = 1L << 30;

    private final AtomicLong work = new AtomicLong();
    private final boolean fused;
    private final PackedProduct scalar;
    private final CompletableFuture<Optional<Kernels>> kernels = new CompletableFuture<>();
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicBoolean heated = new AtomicBoolean();
    private volatile @Nullable PackedProduct vector;

    /** For a processor with or without fused multiply-add. */
    Accelerator(boolean fused) {
        this.fused = fused;
        this.scalar = new PackedProduct(fused ? new FusedTiles() : new PlainKernels());
    }

    /** The packed product for a job of so many multiplications. */
    PackedProduct packed(long multiplications) {
        if (vector == null && work.addAndGet(multiplications) >= LOADING_WORK) {
            start();
            if (multiplications >= WAITING_WORK) {
                kernels.join();
            }
        }
        PackedProduct ready = vector;
        return ready != null ? ready : scalar;
    }

    /** The best kernels that this machine has, when they are ready. */
    Kernels kernels() {
        start();
        Kernels best = kernels.join().orElseGet(PlainKernels::new);
        if (!heated.getAndSet(true)) {
            VectorLoader.heatLoops(best);
        }
        return best;
    }

    private void start() {
        if (!started.getAndSet(true)) {
            Thread loader = new Thread(this::load, "vector kernels");
            loader.setDaemon(true);
            loader.start();
        }
    }

    private void load() {
        Kernels loaded = null;
        try {
            loaded = fused ? VectorLoader.load() : null;
            vector = loaded == null ? scalar : new PackedProduct(loaded);
        } finally {
            kernels.complete(Optional.ofNullable(loaded));
        }
    }
}
