package org.pallas.backend.purejava;

import java.util.Arrays;
import org.pallas.api.numeric.Eigen;
import org.pallas.api.numeric.Svd;
import org.pallas.api.value.Matrix;

/** Symmetric eigenvalues and singular values: reduce, solve the reduced matrix, and take its vectors back. */
final class Spectra {
    private Spectra() {}

    static Eigen symmetric(Product product, Matrix matrix, boolean vectors) {
        int n = matrix.rows();
        Block a = Block.of(matrix).transposed().copy();
        for (int i = 1; i < n; i++) {
            Arrays.fill(a.data(), i * n, i * n + i, 0);
        }
        double scale = a.normalise();
        Reduction reduction = new Reduction(product.kernels(), a);
        reduction.tridiagonalise();
        Tridiagonal tridiagonal = new Tridiagonal(reduction.d, reduction.e);
        if (!vectors) {
            tridiagonal.findValues();
            Arrays.sort(reduction.d);
            return new Eigen(times(reduction.d, scale), Matrix.empty());
        }
        Block unsorted = tridiagonal.findVectors(product);
        int[] order = Basis.ascending(reduction.d, 0, n);
        Block rows = Basis.select(unsorted, order, n);
        applyShifted(product, a, reduction.scales, rows);
        rows.transposed().copyTo(unsorted);
        return new Eigen(times(Basis.select(reduction.d, 0, order), scale), unsorted.matrix());
    }

    static Svd singular(Product product, Matrix matrix, boolean vectors) {
        boolean tall = matrix.rows() >= matrix.cols();
        Block a = (tall ? Block.of(matrix).transposed() : Block.of(matrix)).copy();
        double scale = a.normalise();
        Rows found = a.cols() >= 2 * a.rows() ? afterQr(product, a, vectors) : direct(product, a, vectors);
        Block turned = found.left.transposed();
        // The reduced matrix is no longer needed, and has the size of the longer vectors.
        Block longer = Block.of(vectors ? a.data() : new double[0], turned.rows(), turned.cols());
        turned.copyTo(longer);
        Matrix left = longer.matrix();
        Matrix right = found.right.transposed().copy().matrix();
        return new Svd(tall ? left : right, times(found.values, scale), tall ? right : left);
    }

    /** The decomposition of the tall matrix whose columns are a's rows. The vectors are rows too. */
    private record Rows(Block left, double[] values, Block right) {}

    private static Rows afterQr(Product product, Block a, boolean vectors) {
        int n = a.rows();
        Reflections q = Reflections.factor(product, a);
        Block r = a.colRange(0, n).copy();
        for (int i = 0; i < n; i++) {
            Arrays.fill(r.data(), i * n + i + 1, (i + 1) * n, 0);
        }
        Rows small = direct(product, r, vectors);
        if (!vectors) {
            return small;
        }
        Block left = Block.zeros(n, a.cols());
        small.left.copyTo(left.colRange(0, n));
        q.apply(false, left);
        return new Rows(left, small.values, small.right);
    }

    private static Rows direct(Product product, Block a, boolean vectors) {
        int n = a.rows();
        Block rightReflections = Block.zeros(n, n);
        double[] rightScales = new double[n];
        Reduction reduction = new Reduction(product.kernels(), a);
        reduction.bidiagonalise(rightReflections, rightScales);
        Bidiagonal bidiagonal = new Bidiagonal(reduction.d, reduction.e);
        if (!vectors) {
            return new Rows(Block.zeros(0, 0), bidiagonal.values(), Block.zeros(0, 0));
        }
        Block u = Block.zeros(n, n);
        Block v = Block.zeros(n, n);
        bidiagonal.divide(product, 0, u, v);
        int[] order = Basis.ascending(times(reduction.d.clone(), -1), 0, n);
        Block left = Basis.select(u, order, a.cols());
        Block right = Basis.select(v, order, n);
        new Reflections(product, a, reduction.scales).apply(false, left);
        applyShifted(product, rightReflections, rightScales, right);
        return new Rows(left, Basis.select(reduction.d, 0, order), right);
    }

    /** Applies reflections that start just right of the diagonal. */
    private static void applyShifted(Product product, Block reflections, double[] scales, Block vectors) {
        int n = reflections.rows();
        new Reflections(product, reflections.colRange(1, n), Arrays.copyOf(scales, n - 1))
                .apply(false, vectors.colRange(1, n));
    }

    private static double[] times(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }
}
