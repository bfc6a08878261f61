package org.pallas.lib.linalg.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Matrix;

/** Least squares with a step of iterative refinement. */
public final class LeastSquares {
    /** The normal equations are tried if every column has this share of its squared length outside the others. */
    private static final double WELL_CONDITIONED = 1e-8;

    private static final double SMALL_CORRECTION = 1e-12;
    private static final int MOST_CORRECTIONS = 3;
    private static final double SPLITTER = 0x1p27 + 1;

    private LeastSquares() {}

    /** The coefficients of y on x, or null if x's columns are dependent to within the tolerance. */
    public static @Nullable Matrix solve(Algebra algebra, Matrix y, Matrix x, double tolerance) {
        if (x.rows() < x.cols()) {
            return null;
        }
        boolean real = !x.isComplex() && !y.isComplex();
        Matrix quick = real ? byNormalEquations(algebra, y, x, tolerance) : null;
        if (quick != null) {
            return quick;
        }
        QrFactors qr = new QrFactors(algebra, x);
        if (qr.independent(tolerance).length < x.cols()) {
            return null;
        }
        Matrix rotated = qr.times(true, y);
        Matrix b = algebra.solve(qr.r(), Triangle.UPPER, false, Dense.resize(rotated, x.cols(), y.cols()));
        if (!real) {
            return b;
        }
        Arrays.fill(rotated.re(), 0, b.size(), 0);
        Matrix correction = correction(algebra, qr, y, x, b, qr.times(false, rotated));
        return Dense.isFinite(correction) ? add(b, 1, correction) : b;
    }

    /** Several times as fast as QR. The result counts only if its corrections die out, which shows it to be accurate. */
    private static @Nullable Matrix byNormalEquations(Algebra algebra, Matrix y, Matrix x, double tolerance) {
        Matrix moments = algebra.cross(x, x);
        Matrix u = Dense.isFinite(moments) ? algebra.cholesky(moments, Math.max(WELL_CONDITIONED, tolerance)) : null;
        if (u == null) {
            return null;
        }
        Matrix b = algebra.solveCholesky(u, algebra.cross(x, y));
        for (int step = 0; step < MOST_CORRECTIONS; step++) {
            Matrix residuals = add(y, -1, algebra.backend().multiply(x, false, b, false));
            Matrix correction = algebra.solveCholesky(u, algebra.cross(x, residuals));
            if (Dense.length(correction.re()) <= SMALL_CORRECTION * Dense.length(b.re())) {
                return add(b, 1, correction);
            }
            b = add(b, 1, correction);
        }
        return null;
    }

    /** Björck's (1967) step on the augmented system, with its two residuals summed in doubled precision. */
    private static Matrix correction(Algebra algebra, QrFactors qr, Matrix y, Matrix x, Matrix b, Matrix residuals) {
        int width = y.cols();
        int count = x.cols();
        double[] cells = x.re();
        Matrix misfit = Matrix.zeros(y.rows(), width);
        Matrix slope = Matrix.zeros(b.rows(), width);
        for (int c = 0; c < width; c++) {
            double[] sums = new double[count];
            double[] lost = new double[count];
            double[] coefficients = b.columnValues(c);
            for (int i = 0; i < x.rows(); i++) {
                double residual = residuals.get(i, c);
                misfit.re()[i * width + c] = misfit(cells, i * count, coefficients, y.get(i, c), residual);
                addRow(cells, i * count, residual, sums, lost);
            }
            for (int j = 0; j < count; j++) {
                slope.re()[j * width + c] = sums[j] + lost[j];
            }
        }
        Matrix rotated = Dense.resize(qr.times(true, misfit), b.rows(), width);
        Matrix total = add(rotated, 1, algebra.solve(qr.r(), Triangle.UPPER, true, slope));
        return algebra.solve(qr.r(), Triangle.UPPER, false, total);
    }

    /** {@code y - residual - x b} for the row of x that starts at a place. */
    private static double misfit(double[] x, int at, double[] b, double y, double residual) {
        double sum = y - residual;
        double lost = sumError(y, -residual, sum);
        for (int j = 0; j < b.length; j++) {
            double product = x[at + j] * b[j];
            double next = sum - product;
            lost += sumError(sum, -product, next) - productError(x[at + j], b[j], product);
            sum = next;
        }
        return sum + lost;
    }

    /** Adds a multiple of a row of x to sums that are held with their rounding errors. */
    private static void addRow(double[] x, int at, double factor, double[] sums, double[] lost) {
        for (int j = 0; j < sums.length; j++) {
            double product = x[at + j] * factor;
            double next = sums[j] + product;
            lost[j] += sumError(sums[j], product, next) + productError(x[at + j], factor, product);
            sums[j] = next;
        }
    }

    /** Knuth's exact error of a rounded sum. */
    private static double sumError(double a, double b, double sum) {
        double added = sum - a;
        return (a - (sum - added)) + (b - added);
    }

    /** Dekker's (1971) exact error of a rounded product. */
    private static double productError(double a, double b, double product) {
        double aHigh = SPLITTER * a - (SPLITTER * a - a);
        double bHigh = SPLITTER * b - (SPLITTER * b - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static Matrix add(Matrix a, double factor, Matrix b) {
        double[] sum = new double[a.size()];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a.re()[i] + factor * b.re()[i];
        }
        return Matrix.of(a.rows(), a.cols(), sum);
    }
}
