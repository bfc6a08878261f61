package org.pallas.backend.purejava;

import java.util.function.Supplier;
import org.pallas.support.Parallel;

/** Picks the way to multiply. The choice depends on shapes alone, so results do not depend on threads or timing. */
final class Product {
    /** With fewer rows, columns or steps than this, packing costs more than it saves. */
    static final int THIN = 8;

    private static final long PACKED_WORK = 1 << 13;
    private static final long TASK_WORK = 1 << 19;
    private static final int SMALL_RESULT = 192 * 192;
    private static final int LONG_SUM = 4096;
    private static final int MAX_PARTIAL_SUMS = 32;

    private final Kernels kernels;
    private final Supplier<Accelerator> accelerator;

    Product(Kernels kernels, Supplier<Accelerator> accelerator) {
        this.kernels = kernels;
        this.accelerator = accelerator;
    }

    Kernels kernels() {
        return kernels;
    }

    /** The fastest loops that are ready, for a job of so many multiplications. */
    Tiles tiles(long work) {
        return work < PACKED_WORK / THIN
                ? kernels
                : accelerator.get().packed(work).tiles();
    }

    Block of(Block a, Block b) {
        Block c = Block.zeros(a.rows(), b.cols());
        add(1, a, b, c, false);
        return c;
    }

    /** Adds {@code alpha a b} to c, whose rows are contiguous. If {@code upper}, only its upper half counts. */
    void add(double alpha, Block a, Block b, Block c, boolean upper) {
        long size = (long) c.rows() * c.cols();
        int depth = a.cols();
        if (size * depth < PACKED_WORK) {
            DirectProduct.add(alpha, a, b, c, upper);
        } else if (size <= SMALL_RESULT && depth >= 2 * LONG_SUM && size * depth >= 2 * TASK_WORK) {
            addInParts(alpha, a, b, c, upper);
        } else if (packs(a, c)
                || NarrowProduct.suits(a, b)
                || upper
                || size * depth < 2 * TASK_WORK
                || c.rows() < 2 * THIN) {
            addWhole(alpha, a, b, c, upper);
        } else {
            int height = (int) Math.max(THIN, TASK_WORK / c.cols() / depth & -THIN);
            Parallel.blocks(
                    c.rows(),
                    height,
                    (from, to) -> DirectProduct.add(alpha, a.rowRange(from, to), b, c.rowRange(from, to), false));
        }
    }

    private static boolean packs(Block a, Block c) {
        int narrowest = Math.min(c.rows(), c.cols());
        return narrowest >= THIN
                && a.cols() >= THIN
                && (narrowest >= 2 * THIN || Math.max(Math.max(c.rows(), c.cols()), a.cols()) >= 8 * THIN)
                && (long) c.rows() * c.cols() * a.cols() >= PACKED_WORK;
    }

    private void addWhole(double alpha, Block a, Block b, Block c, boolean upper) {
        long work = (long) c.rows() * c.cols() * a.cols();
        if (NarrowProduct.suits(a, b)) {
            NarrowProduct.add(tiles(work), alpha, a, b, c, upper);
        } else if (packs(a, c)) {
            accelerator.get().packed(work).add(alpha, a, b, c, upper);
        } else {
            DirectProduct.add(alpha, a, b, c, upper);
        }
    }

    /** A small result of long sums, as in {@code x'x}: the threads share out the sums. */
    private void addInParts(double alpha, Block a, Block b, Block c, boolean upper) {
        long depth = a.cols();
        Block[] parts = new Block[(int) Math.min(MAX_PARTIAL_SUMS, depth / LONG_SUM)];
        Parallel.forEach(parts.length, p -> {
            int from = (int) (depth * p / parts.length);
            int to = (int) (depth * (p + 1) / parts.length);
            parts[p] = Block.zeros(c.rows(), c.cols());
            addWhole(alpha, a.colRange(from, to), b.rowRange(from, to), parts[p], upper);
        });
        for (Block part : parts) {
            for (int i = 0; i < c.rows(); i++) {
                for (int j = 0; j < c.cols(); j++) {
                    c.data()[c.index(i, j)] += part.get(i, j);
                }
            }
        }
    }
}
