package org.pallas.engine.ops;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.support.Parallel;

/**
 * Does a chain's work on one thread's share of the elements. Shares and blocks depend on the shape alone, so results do
 * not depend on the number of threads.
 */
final class ChainRun {
    /** A few buffers of this many elements fit in the first-level cache. */
    private static final int BLOCK = 1024;

    private static final int LEAST_BLOCKS_PER_SHARE = 32;

    /** Each share allocates buffers, so long matrices get longer shares, and not more of them. */
    private static final int MOST_SHARES = 16;

    private final boolean watchDomain;
    private final int blockSize;
    private final Deque<double[]> spare = new ArrayDeque<>();
    private boolean leftReals;

    /** The sum of the blocks in which a NaN may stand for a complex number. Adding is faster than searching. */
    private double @Nullable [] suspects;

    private ChainRun(boolean watchDomain, int blockSize) {
        this.watchDomain = watchDomain;
        this.blockSize = blockSize;
    }

    /** The chain's matrix, or null if the domain is watched and it may be complex. */
    static @Nullable Matrix materialize(Chain chain, boolean watchDomain) {
        double[] out = new double[chain.rows * chain.cols];
        AtomicBoolean real = new AtomicBoolean(true);
        int share = shareSize(out.length, chain.cols < BLOCK ? wholeRows(chain.cols) : BLOCK);
        Parallel.blocks(out.length, share, (from, to) -> {
            ChainRun run = new ChainRun(watchDomain, BLOCK);
            run.write(chain, chain.cols, from, out, from, to - from);
            if (run.mayBeComplex()) {
                real.set(false);
            }
        });
        return real.get() ? Matrix.of(chain.rows, chain.cols, out) : null;
    }

    static ChainRun watchingDomain() {
        return new ChainRun(true, BLOCK);
    }

    /** Stores a run of the elements of a chain, or of a matrix of its shape. */
    void write(Object operand, int cols, int from, double[] out, int at, int count) {
        if (operand instanceof Matrix matrix) {
            System.arraycopy(matrix.re(), from, out, at, count);
            return;
        }
        Chain step = (Chain) operand;
        if (step.kernel == Kernel.MULTIPLY
                && (writeWeighted(step.left, step.right, from, out, at, count)
                        || writeWeighted(step.right, step.left, from, out, at, count))) {
            return;
        }
        for (int done = 0; done < count; done += Math.min(BLOCK, count - done)) {
            int n = Math.min(BLOCK, count - done);
            double[] block = block(operand, cols, from + done, n);
            System.arraycopy(block, 0, out, at + done, n);
            spare.push(block);
        }
    }

    /** Stores whole rows of {@code x .* w} in one pass, if x is a narrow matrix and w a column of weights for it. */
    private static boolean writeWeighted(Object a, Object b, int from, double[] out, int at, int count) {
        if (a instanceof Matrix x
                && b instanceof Matrix w
                && w.cols() == 1
                && w.rows() == x.rows()
                && x.cols() >= 4
                && x.cols() < Loops.SHORT_ROW
                && from % x.cols() == 0
                && count % x.cols() == 0
                && !x.isComplex()
                && !w.isComplex()) {
            Loops.scaleRows(x, w.re(), from / x.cols(), count / x.cols(), out, at);
            return true;
        }
        return false;
    }

    /** The reduction of each column, or null if it meets a missing or complex value. */
    static @Nullable Matrix reduce(Chain chain, Reduction reduction) {
        int cols = chain.cols;
        int size = chain.rows * cols;
        int block = wholeRows(cols);
        int share = shareSize(size, block);
        double[][] partial = new double[(size - 1) / share + 1][];
        Parallel.blocks(size, share, (from, to) -> {
            partial[from / share] = new ChainRun(true, block).reduceShare(chain, reduction, from, to);
        });
        double[] totals = partial[0];
        for (int k = 1; k < partial.length; k++) {
            reduction.combine(partial[k], totals, cols);
        }
        return Loops.hasNaN(totals, cols) ? null : Matrix.column(totals);
    }

    /** About a block of elements, but whole rows. */
    private static int wholeRows(int cols) {
        return Math.max(1, BLOCK / cols) * cols;
    }

    private static int shareSize(int size, int block) {
        long blocks = Math.max(LEAST_BLOCKS_PER_SHARE, size / block / MOST_SHARES + 1);
        return size < Chain.PARALLEL_SIZE ? size : (int) Math.min(size, block * blocks);
    }

    boolean mayBeComplex() {
        return leftReals || (suspects != null && Loops.hasNaN(suspects, blockSize));
    }

    /** Blocks are whole rows, so each place in a block stays in one column. */
    private double[] reduceShare(Chain chain, Reduction reduction, int from, int to) {
        int cols = chain.cols;
        double[] places = new double[blockSize];
        Arrays.fill(places, reduction.start());
        for (int at = from; at < to; at += Math.min(blockSize, to - at)) {
            int n = Math.min(blockSize, to - at);
            double[] block = block(chain, cols, at, n);
            reduction.combine(block, places, n);
            spare.push(block);
        }
        double[] totals = Arrays.copyOf(places, cols);
        if (cols == 1 && reduction == Reduction.SUM) {
            totals[0] = Loops.sum(places, blockSize);
        } else {
            for (int k = cols; k < blockSize; k++) {
                totals[k % cols] = reduction.combine(totals[k % cols], places[k]);
            }
        }
        if (mayBeComplex()) {
            totals[0] = Double.NaN;
        }
        return totals;
    }

    /** A buffer with n elements of an operand, which the caller gives back to the spares. */
    private double[] block(Object operand, int cols, int from, int n) {
        if (!(operand instanceof Chain step)) {
            Matrix matrix = (Matrix) operand;
            leftReals |= watchDomain && matrix.isComplex();
            double[] out = buffer();
            Loops.sweep(matrix, cols, from, out, n);
            return out;
        }
        double[] out;
        if (step.function != null) {
            out = block(step.left, cols, from, n);
            step.function.apply(out, 0, out, 0, n);
        } else {
            out = combine(step, Objects.requireNonNull(step.kernel), from, n);
        }
        if (watchDomain && step.mayLeaveReals()) {
            suspects = suspects != null ? suspects : new double[blockSize];
            Loops.add(suspects, out, suspects, n);
        }
        return out;
    }

    private double[] combine(Chain step, Kernel kernel, int from, int n) {
        int left = soleElement(step.left, step.cols, from, n);
        int right = soleElement(step.right, step.cols, from, n);
        double[] operand = block(left >= 0 ? step.right : step.left, step.cols, from, n);
        double[] out;
        if (left >= 0) {
            out = buffer();
            kernel.apply(((Matrix) step.left).re()[left], operand, out, n);
        } else if (right >= 0) {
            out = buffer();
            kernel.apply(operand, ((Matrix) step.right).re()[right], out, n);
        } else {
            out = block(step.right, step.cols, from, n);
            kernel.apply(operand, out, out, n);
        }
        spare.push(operand);
        return out;
    }

    /** The place of the one element that an operand gives to a whole block, or -1: a scalar's, or a column's in one row. */
    private static int soleElement(Object operand, int cols, int from, int n) {
        if (!(operand instanceof Matrix matrix) || matrix.cols() != 1) {
            return -1;
        }
        return matrix.isScalar() ? 0 : from % cols + n <= cols && !matrix.isComplex() ? from / cols : -1;
    }

    private double[] buffer() {
        double[] free = spare.poll();
        return free != null ? free : new double[blockSize];
    }
}
