package org.pallas.lib.linalg.algebra;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.pallas.api.numeric.Lu;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;
import org.pallas.support.Shapes;

/** Factorisations of complex matrices, which neither the backends nor the Java LAPACK have. */
final class ComplexFactors {
    private ComplexFactors() {}

    /** Gaussian elimination, with or without row exchanges. */
    static Lu lu(Matrix x, boolean pivot) {
        ComplexGrid a = new ComplexGrid(x);
        int[] swaps = Shapes.range(0, a.rows);
        for (int j = 0; j < a.rows; j++) {
            for (int i = j + 1; pivot && i < a.rows; i++) {
                swaps[j] = a.size(i, j) > a.size(swaps[j], j) ? i : swaps[j];
            }
            a.swapRows(j, swaps[j]);
            for (int i = j + 1; i < a.rows && a.size(j, j) != 0; i++) {
                a.set(i, j, a.get(i, j).divide(a.get(j, j)));
                a.subtractRow(i, a.get(i, j), j, j + 1);
            }
        }
        return new Lu(a.matrix(), swaps);
    }

    static @Nullable Matrix cholesky(Matrix x) {
        ComplexGrid a = new ComplexGrid(x);
        for (int j = 0; j < a.rows; j++) {
            Complex root = new Complex(Math.sqrt(a.get(j, j).re()), 0);
            if (!(root.re() > 0)) {
                return null;
            }
            a.divideRow(j, root);
            a.set(j, j, root);
            for (int i = j + 1; i < a.rows; i++) {
                a.subtractRow(i, ComplexGrid.conjugate(a.get(j, i)), j, i);
            }
        }
        return Dense.upper(a.matrix(), 0);
    }

    static Matrix solve(Matrix t, boolean lower, boolean unit, Matrix b) {
        ComplexGrid x = new ComplexGrid(b);
        int n = t.rows();
        for (int step = 0; step < n; step++) {
            int i = lower ? step : n - 1 - step;
            for (int k = lower ? 0 : i + 1; k < (lower ? i : n); k++) {
                x.subtractRow(i, Dense.get(t, i, k), k, 0);
            }
            if (!unit) {
                x.divideRow(i, Dense.get(t, i, i));
            }
        }
        return x.matrix();
    }

    /** The upper Hessenberg form, whose subdiagonal is real. */
    static Similarity hessenberg(Matrix x) {
        ComplexGrid h = new ComplexGrid(x);
        ComplexGrid z = new ComplexGrid(Matrix.identity(h.rows));
        for (int j = 0; j < h.rows - 1; j++) {
            ComplexGrid.Reflection reflection = h.clearBelow(j + 1, j);
            h.multiplyRight(reflection);
            z.multiplyRight(reflection);
        }
        return new Similarity(h.matrix(), z.matrix());
    }

    /** Reduces a Hermitian matrix, read from its lower half, to a real tridiagonal one. */
    static Similarity tridiagonal(Matrix x) {
        ComplexGrid whole = new ComplexGrid(x);
        for (int i = 0; i < whole.rows; i++) {
            whole.set(i, i, new Complex(x.get(i, i), 0));
            for (int j = 0; j < i; j++) {
                whole.set(j, i, ComplexGrid.conjugate(whole.get(i, j)));
            }
        }
        Similarity reduced = hessenberg(whole.matrix());
        return new Similarity(Matrix.of(whole.rows, whole.rows, reduced.form().re()), reduced.vectors());
    }

    /** The singular values of a tall matrix, by way of a real bidiagonal one. */
    static Spectra.Singular singular(Algebra algebra, Matrix x, boolean vectors) {
        ComplexGrid b = new ComplexGrid(x);
        int n = b.cols;
        ComplexGrid right = new ComplexGrid(Matrix.identity(n));
        Deque<ComplexGrid.Reflection> left = new ArrayDeque<>();
        for (int j = 0; j < n; j++) {
            left.push(b.clearBelow(j, j));
            if (j < n - 1) {
                right.multiplyRight(b.clearRight(j, j + 1));
            }
        }
        Spectra.Singular real = Spectra.singular(
                algebra, Matrix.of(n, n, Arrays.copyOf(b.matrix().re(), n * n)), vectors);
        if (!vectors) {
            return real;
        }
        ComplexGrid u = new ComplexGrid(Dense.resize(real.u(), b.rows, n));
        left.forEach(u::multiplyLeft);
        return new Spectra.Singular(u.matrix(), real.values(), algebra.times(right.matrix(), real.v()));
    }
}
