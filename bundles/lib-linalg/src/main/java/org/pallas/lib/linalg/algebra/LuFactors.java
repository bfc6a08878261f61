package org.pallas.lib.linalg.algebra;

import java.util.Arrays;
import org.pallas.api.numeric.Lu;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;
import org.pallas.support.Parallel;
import org.pallas.support.Shapes;

/** What an LU factorisation gives. */
public record LuFactors(Algebra algebra, Lu lu) {
    private static final int BAND = 64;

    /** The row of the matrix that each row of the factors stands for. */
    public int[] order() {
        int[] swaps = lu.swaps();
        int[] order = Shapes.range(0, swaps.length);
        for (int i = 0; i < swaps.length; i++) {
            int held = order[i];
            order[i] = order[swaps[i]];
            order[swaps[i]] = held;
        }
        return order;
    }

    /**
     * Whether some pivot is no more than the tolerance times the terms that cancelled to leave it. Unlike a test of
     * its own size, this does not depend on the units of the rows and columns.
     */
    public boolean isSingular(double tolerance) {
        Matrix f = lu.factors();
        double[] sizes = f.isComplex() ? moduli(f) : f.re();
        int n = f.rows();
        double[] terms = new double[n];
        // A square at a time, since walking down a whole column of a large matrix misses the cache at every step.
        Parallel.blocks(n, BAND, (left, right) -> {
            for (int top = 0; top <= left; top += BAND) {
                for (int j = left; j < right; j++) {
                    terms[j] += cancelled(sizes, n, j, top, Math.min(j, top + BAND));
                }
            }
        });
        for (int j = 0; j < n; j++) {
            if (Math.abs(sizes[j * n + j]) <= tolerance * terms[j]) {
                return true;
            }
        }
        return false;
    }

    private static double cancelled(double[] sizes, int n, int j, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += Math.abs(sizes[j * n + k] * sizes[k * n + j]);
        }
        return sum;
    }

    private static double[] moduli(Matrix x) {
        double[] sizes = new double[x.size()];
        Arrays.setAll(sizes, at -> Dense.abs(x, at / x.cols(), at % x.cols()));
        return sizes;
    }

    /** The determinant. */
    public Complex determinant() {
        Complex product = diagonalProduct(lu.factors());
        boolean even = true;
        for (int i = 0; i < lu.swaps().length; i++) {
            even ^= lu.swaps()[i] != i;
        }
        return even ? product : new Complex(0 - product.re(), 0 - product.im());
    }

    /** The product of the diagonal, which overflows only if the result does. */
    public static Complex diagonalProduct(Matrix x) {
        double[] parts = x.im();
        double re = 1;
        double im = 0;
        int exponent = 0;
        for (int at = 0; at < x.size(); at += x.cols() + 1) {
            double next = parts == null ? re * x.re()[at] : re * x.re()[at] - im * parts[at];
            im = parts == null ? 0 : re * parts[at] + im * x.re()[at];
            re = next;
            double size = Math.abs(re) + Math.abs(im);
            if (size > 1e50 || (size < 1e-50 && size > 0)) {
                int shift = Math.getExponent(size);
                re = Math.scalb(re, -shift);
                im = Math.scalb(im, -shift);
                exponent += shift;
            }
        }
        return exponent == 0 ? new Complex(re, im) : new Complex(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }

    /** The solution of {@code a x = b}. */
    public Matrix solve(Matrix b) {
        return substitute(Dense.rows(b, order()));
    }

    /** The inverse. Its columns are exchanged last, so that the backend sees the zeros of a triangle. */
    public Matrix inverse() {
        int[] order = order();
        Matrix factors = lu.factors();
        Matrix inverse = factors.isComplex() || Algebra.isSmall(factors)
                ? substitute(Matrix.identity(order.length))
                : algebra.backend().invertFactors(factors);
        moveColumns(inverse.re(), order);
        double[] im = inverse.im();
        if (im != null) {
            moveColumns(im, order);
        }
        return inverse;
    }

    private static void moveColumns(double[] x, int[] order) {
        int first = 0;
        while (first < order.length && order[first] == first) {
            first++;
        }
        double[] held = new double[order.length - first];
        for (int row = 0; row < x.length && held.length > 0; row += order.length) {
            System.arraycopy(x, row + first, held, 0, held.length);
            for (int j = first; j < order.length; j++) {
                x[row + order[j]] = held[j - first];
            }
        }
    }

    private Matrix substitute(Matrix b) {
        Matrix forward = algebra.solve(lu.factors(), Triangle.UNIT_LOWER, false, b);
        return algebra.solve(lu.factors(), Triangle.UPPER, false, forward);
    }
}
