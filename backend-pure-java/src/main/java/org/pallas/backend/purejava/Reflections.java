package org.pallas.backend.purejava;

import java.util.Arrays;

/**
 * Householder reflections, whose product is Q. Reflection j has its one on the diagonal of {@code rows}, and the rest
 * to the right of it. Vectors are rows throughout, so that every loop runs along memory.
 */
record Reflections(Product product, Block rows, double[] scales) {
    private static final int GROUP = 96;
    private static final int QR_BASE = 16;
    private static final double TINY = 0x1p-900;

    /** The QR factorisation, in place, of the matrix whose columns are the rows of a. */
    static Reflections factor(Product product, Block a) {
        int count = Math.min(a.rows(), a.cols());
        Reflections q = new Reflections(product, a, new double[count]);
        q.factor(0, count);
        q.apply(0, count, true, a.rowRange(count, a.rows()));
        return q;
    }

    private void factor(int from, int to) {
        if (to - from <= QR_BASE) {
            for (int j = from; j < to; j++) {
                scales[j] = make(product.kernels(), rows.data(), rows.index(j, j), rows.cols() - j);
                applyOne(j, rows.rowRange(j + 1, to));
            }
            return;
        }
        int middle = from + Math.min(GROUP, (to - from) / 2);
        factor(from, middle);
        apply(from, middle, true, rows.rowRange(middle, to));
        factor(middle, to);
    }

    /** Replaces a vector with its one remaining element and the reflection that leaves it, whose scale is returned. */
    static double make(Kernels kernels, double[] x, int at, int n) {
        double rest = norm(kernels, x, at + 1, n - 1);
        if (rest == 0) {
            return 0;
        }
        double first = x[at];
        if (rest + Math.abs(first) < TINY) {
            // Subnormal numbers have too few digits to make an orthogonal reflection.
            TriangularSolve.divide(x, at, at + n, TINY);
            double scale = make(kernels, x, at, n);
            x[at] *= TINY;
            return scale;
        }
        double remaining = -Math.copySign(Math.hypot(first, rest), first);
        TriangularSolve.divide(x, at + 1, at + n, first - remaining);
        x[at] = remaining;
        return (remaining - first) / remaining;
    }

    private static double norm(Kernels kernels, double[] x, int at, int n) {
        double squares = kernels.dot(n, x, at, x, at);
        if (squares > 1e-280 && squares < 1e280) {
            return Math.sqrt(squares);
        }
        double norm = 0;
        for (int i = 0; i < n; i++) {
            norm = Math.hypot(norm, x[at + i]);
        }
        return norm;
    }

    /** Replaces each row x of the vectors with {@code Q x}, or with {@code Q'x}. */
    void apply(boolean transpose, Block vectors) {
        apply(0, scales.length, transpose, vectors);
    }

    private void apply(int from, int to, boolean transpose, Block vectors) {
        int size = Math.min(vectors.rows(), to - from) < Product.THIN ? 1 : Math.min(GROUP, vectors.rows());
        int groups = (to - from + size - 1) / size;
        for (int g = 0; g < groups; g++) {
            int first = from + size * (transpose ? g : groups - 1 - g);
            if (size == 1) {
                applyOne(first, vectors);
            } else {
                applyGroup(first, Math.min(size, to - first), transpose, vectors.colRange(first, vectors.cols()));
            }
        }
    }

    private void applyOne(int j, Block vectors) {
        Kernels kernels = product.kernels();
        double[] x = vectors.data();
        int tail = rows.index(j, j + 1);
        int length = rows.cols() - j - 1;
        Tiles tiles = product.tiles((long) length * vectors.rows());
        for (int i = 0; i < vectors.rows(); i++) {
            int at = vectors.index(i, j);
            double share = scales[j] * (x[at] + kernels.dot(length, rows.data(), tail, x, at + 1));
            x[at] -= share;
            tiles.addMultiple(length, -share, rows.data(), tail, x, at + 1);
        }
    }

    /** Applies several at once as {@code I - V'T V} (Schreiber and Van Loan, 1989). */
    private void applyGroup(int first, int count, boolean transpose, Block vectors) {
        Block v = rows.part(first, first, count, rows.cols() - first).copy();
        for (int i = 0; i < count; i++) {
            Arrays.fill(v.data(), v.index(i, 0), v.index(i, i), 0);
            v.set(i, i, 1);
        }
        Block t = coupling(product.of(v, v.transposed()), first);
        Block shares = product.of(product.of(vectors, v.transposed()), transpose ? t : t.transposed());
        product.add(-1, shares, v, vectors, false);
    }

    private Block coupling(Block gram, int first) {
        Block t = Block.zeros(gram.rows(), gram.rows());
        for (int j = 0; j < t.rows(); j++) {
            for (int i = 0; i < j; i++) {
                double sum = product.kernels().dot(j - i, t.data(), t.index(i, i), gram.data(), gram.index(j, i));
                t.set(i, j, -scales[first + j] * sum);
            }
            t.set(j, j, scales[first + j]);
        }
        return t;
    }
}
