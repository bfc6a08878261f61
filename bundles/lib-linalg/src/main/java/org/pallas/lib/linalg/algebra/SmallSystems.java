package org.pallas.lib.linalg.algebra;

import org.jspecify.annotations.Nullable;
import org.pallas.api.numeric.Lu;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Matrix;

/** Plain loops for systems that are solved in less time than a call of a backend takes to set up. */
final class SmallSystems {
    private static final int MOST_MULTIPLICATIONS = 4096;

    private SmallSystems() {}

    static boolean suit(int order, int columns) {
        return (double) order * order * columns <= MOST_MULTIPLICATIONS;
    }

    /** Gaussian elimination, with or without row exchanges. */
    static Lu lu(Matrix matrix, boolean exchanges) {
        int n = matrix.rows();
        double[] a = matrix.re().clone();
        int[] swaps = new int[n];
        for (int j = 0; j < n; j++) {
            int pivot = j;
            for (int i = j + 1; exchanges && i < n; i++) {
                pivot = Math.abs(a[i * n + j]) > Math.abs(a[pivot * n + j]) ? i : pivot;
            }
            swaps[j] = pivot;
            for (int k = 0; k < n; k++) {
                double held = a[j * n + k];
                a[j * n + k] = a[pivot * n + k];
                a[pivot * n + k] = held;
            }
            for (int i = j + 1; i < n && a[j * n + j] != 0; i++) {
                a[i * n + j] /= a[j * n + j];
                subtract(a, a[i * n + j], j * n + j + 1, i * n + j + 1, n - j - 1);
            }
        }
        return new Lu(Matrix.of(n, n, a), swaps);
    }

    static @Nullable Matrix cholesky(Matrix a) {
        int n = a.rows();
        double[] u = new double[a.size()];
        for (int i = 0; i < n; i++) {
            System.arraycopy(a.re(), i * n + i, u, i * n + i, n - i);
        }
        for (int j = 0; j < n; j++) {
            double root = Math.sqrt(u[j * n + j]);
            if (!(root > 0)) {
                return null;
            }
            u[j * n + j] = root;
            divide(u, root, j * n + j + 1, n - j - 1);
            for (int i = j + 1; i < n; i++) {
                subtract(u, u[j * n + i], j * n + i, i * n + i, n - i);
            }
        }
        return Matrix.of(n, n, u);
    }

    static Matrix solveTriangular(Matrix t, Triangle part, boolean transpose, Matrix b) {
        int n = t.rows();
        int width = b.cols();
        boolean downwards = (part == Triangle.UPPER) == transpose;
        double[] x = b.re().clone();
        for (int step = 0; step < n; step++) {
            int i = downwards ? step : n - 1 - step;
            for (int k = downwards ? 0 : i + 1; k < (downwards ? i : n); k++) {
                subtract(x, transpose ? t.get(k, i) : t.get(i, k), k * width, i * width, width);
            }
            if (part != Triangle.UNIT_LOWER) {
                divide(x, t.get(i, i), i * width, width);
            }
        }
        return Matrix.of(n, width, x);
    }

    private static void subtract(double[] x, double factor, int from, int to, int count) {
        for (int k = 0; k < count; k++) {
            x[to + k] -= factor * x[from + k];
        }
    }

    private static void divide(double[] x, double divisor, int from, int count) {
        for (int k = from; k < from + count; k++) {
            x[k] /= divisor;
        }
    }
}
