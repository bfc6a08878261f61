package org.pallas.lib.matrix.order;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.support.Parallel;
import org.pallas.support.Shapes;

/**
 * Deals the rows of a tall, narrow matrix into ranges of one numeric column, each small enough to be sorted within the
 * cache. That needs no memory but the result's, and fetches no row from far away.
 */
final class RowBuckets {
    private static final int LEAST_ROWS = 1 << 17;
    private static final int MOST_COLUMNS = 12;
    private static final int BUCKETS = 256;
    private static final int SAMPLE = 16 * BUCKETS;
    private static final int DIGIT_BITS = 16;
    private static final int BLOCK_ROWS = 1 << 15;

    private final Matrix x;
    private final int col;
    private final long flip;
    private final long low;
    private final long high;
    private final int shift;
    private final byte[] bucketOfDigit = new byte[1 << DIGIT_BITS];
    private final boolean balanced;

    private RowBuckets(Matrix x, int col, boolean descending) {
        this.x = x;
        this.col = col;
        flip = descending ? -1 : 0;
        long[] sample = new long[SAMPLE];
        for (int k = 0; k < SAMPLE; k++) {
            // An uneven step, which no period in the data follows.
            sample[k] = key((int) (k * 2_654_435_761L % x.rows()));
        }
        RadixSort.sort(sample);
        // Outliers and missing values join the outer buckets, so that they do not use up the digit.
        low = sample[SAMPLE / 32];
        high = sample[SAMPLE - SAMPLE / 32];
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - low) - DIGIT_BITS);
        int start = 0;
        int longest = 0;
        for (int bucket = 1, run = 1; bucket < BUCKETS; bucket++) {
            int end = digit(sample[bucket * SAMPLE / BUCKETS]);
            Arrays.fill(bucketOfDigit, start, end, (byte) (bucket - 1));
            run = end == start ? run + 1 : 1;
            longest = Math.max(longest, run);
            start = end;
        }
        Arrays.fill(bucketOfDigit, start, bucketOfDigit.length, (byte) (BUCKETS - 1));
        balanced = longest <= BUCKETS / 8;
    }

    /** The buckets for a column of numbers, or null if the matrix is small or wide, or too many of them are alike. */
    static @Nullable RowBuckets of(Matrix x, int col, boolean descending) {
        if (x.rows() < LEAST_ROWS || x.cols() > MOST_COLUMNS || x.isComplex()) {
            return null;
        }
        RowBuckets buckets = new RowBuckets(x, col, descending);
        return buckets.balanced ? buckets : null;
    }

    /** The whole matrix in order, given a way to sort a part of its rows. */
    Matrix sort(UnaryOperator<Matrix> sortPart) {
        int[][] next = new int[(x.rows() - 1) / BLOCK_ROWS + 1][BUCKETS];
        Parallel.blocks(x.rows(), BLOCK_ROWS, (from, to) -> count(from, to, next[from / BLOCK_ROWS]));
        int[] starts = new int[BUCKETS + 1];
        for (int bucket = 0, at = 0; bucket < BUCKETS; bucket++) {
            for (int[] block : next) {
                int rows = block[bucket];
                block[bucket] = at;
                at += rows * x.cols();
            }
            starts[bucket + 1] = at;
        }
        double[] sorted = new double[x.size()];
        Parallel.blocks(x.rows(), BLOCK_ROWS, (from, to) -> deal(from, to, next[from / BLOCK_ROWS], sorted));
        Parallel.forEach(BUCKETS, bucket -> {
            double[] part = Arrays.copyOfRange(sorted, starts[bucket], starts[bucket + 1]);
            if (part.length > 0) {
                Matrix rows = Matrix.of(part.length / x.cols(), x.cols(), part).withColumns(x.columns());
                System.arraycopy(sortPart.apply(rows).re(), 0, sorted, starts[bucket], part.length);
            }
        });
        return Matrix.of(x.rows(), x.cols(), sorted).withColumns(x.columns());
    }

    private void count(int from, int to, int[] counts) {
        for (int i = from; i < to; i++) {
            counts[bucket(i)]++;
        }
    }

    private void deal(int from, int to, int[] next, double[] target) {
        for (int i = from; i < to; i++) {
            int bucket = bucket(i);
            Shapes.copyRow(x.re(), i * x.cols(), target, next[bucket], x.cols());
            next[bucket] += x.cols();
        }
    }

    private int bucket(int row) {
        return bucketOfDigit[digit(key(row))] & 0xFF;
    }

    private int digit(long key) {
        return (int) ((Math.min(high, Math.max(low, key)) - low) >>> shift);
    }

    private long key(int row) {
        return Keys.number(x.re()[row * x.cols() + col]) ^ flip;
    }
}
