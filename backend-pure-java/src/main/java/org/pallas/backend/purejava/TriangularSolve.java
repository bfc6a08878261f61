package org.pallas.backend.purejava;

import org.pallas.support.Parallel;

/** Solves triangular systems in place by halving them, which turns nearly all the work into products. */
record TriangularSolve(Product product, boolean lower, boolean unit) {
    private static final int BASE = 16;
    private static final int STRIP = 384;

    /** Replaces b with the solution of {@code t x = b}. */
    void solve(Block t, Block b) {
        if (t.rows() <= BASE) {
            substitute(t, b);
        } else if (b.cols() <= BASE) {
            halve(t, b);
        } else {
            int strips = 2 * ((b.cols() + 2 * STRIP - 1) / (2 * STRIP));
            int width = (b.cols() + strips - 1) / strips + BASE - 1 & -BASE;
            boolean threaded = (long) t.rows() * t.rows() * b.cols() >= 1 << 21;
            Parallel.blocks(b.cols(), threaded ? width : b.cols(), (from, to) -> solveStrip(t, b.colRange(from, to)));
        }
    }

    /** Leading rows of zeros stay zeros, which saves two thirds of the work of inverting a triangle. */
    private void solveStrip(Block t, Block b) {
        int first = 0;
        while (lower && first < t.rows() - 1 && isZero(b, first) && (unit || t.get(first, first) != 0)) {
            first++;
        }
        int n = t.rows() - first;
        halve(t.part(first, first, n, n), b.rowRange(first, t.rows()));
    }

    private static boolean isZero(Block b, int row) {
        for (int j = 0; j < b.cols(); j++) {
            if (b.get(row, j) != 0) {
                return false;
            }
        }
        return true;
    }

    private void halve(Block t, Block b) {
        int n = t.rows();
        if (n <= BASE) {
            substitute(t, b);
            return;
        }
        int half = n / 2;
        Block top = b.rowRange(0, half);
        Block bottom = b.rowRange(half, n);
        if (lower) {
            halve(t.part(0, 0, half, half), top);
            product.add(-1, t.part(half, 0, n - half, half), top, bottom, false);
            halve(t.part(half, half, n - half, n - half), bottom);
        } else {
            halve(t.part(half, half, n - half, n - half), bottom);
            product.add(-1, t.part(0, half, half, n - half), bottom, top, false);
            halve(t.part(0, 0, half, half), top);
        }
    }

    private void substitute(Block t, Block b) {
        int n = t.rows();
        double[] x = b.data();
        Tiles tiles = product.tiles((long) n * n * b.cols());
        for (int step = 0; step < n; step++) {
            int i = lower ? step : n - 1 - step;
            int row = b.index(i, 0);
            for (int k = lower ? 0 : i + 1, end = lower ? i : n; k < end; k++) {
                tiles.addMultiple(b.cols(), -t.get(i, k), x, b.index(k, 0), x, row);
            }
            if (!unit) {
                divide(x, row, row + b.cols(), t.get(i, i));
            }
        }
    }

    static void divide(double[] x, int from, int to, double divisor) {
        for (int j = from; j < to; j++) {
            x[j] /= divisor;
        }
    }
}
