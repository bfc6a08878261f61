package org.pallas.lib.linalg.algebra;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Workspace;
import org.pallas.api.numeric.NumericBackend;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Matrix;

/** The backend's operations, extended to complex matrices. A transpose is the conjugate one. */
public record Algebra(NumericBackend backend) {
    /** With the backend that the user chose. */
    public static Algebra of(Workspace workspace) {
        return new Algebra(workspace.backend());
    }

    /** The product {@code a b}. */
    public Matrix times(Matrix a, Matrix b) {
        if (a.isComplex()) {
            Matrix real = times(Matrix.of(a.rows(), a.cols(), a.re()), b);
            Matrix imaginary = times(Matrix.of(a.rows(), a.cols(), a.imOrZeros()), b);
            double[] re = real.re();
            double[] im = real.imOrZeros();
            double[] cross = imaginary.imOrZeros();
            for (int i = 0; i < re.length; i++) {
                re[i] -= cross[i];
                im[i] += imaginary.re()[i];
            }
            return Matrix.of(a.rows(), b.cols(), re, im);
        }
        return Dense.map(
                b, a.rows(), b.cols(), part -> backend.multiply(a, false, Matrix.of(b.rows(), b.cols(), part), false)
                        .re());
    }

    /** The product {@code a'b}. */
    public Matrix cross(Matrix a, Matrix b) {
        return a.isComplex() || b.isComplex() ? times(Dense.adjoint(a), b) : backend.multiply(a, true, b, false);
    }

    /** The solution of {@code t x = b} or {@code t'x = b}. */
    public Matrix solve(Matrix t, Triangle part, boolean transpose, Matrix b) {
        if (!t.isComplex() && !b.isComplex()) {
            return SmallSystems.suit(t.rows(), b.cols())
                    ? SmallSystems.solveTriangular(t, part, transpose, b)
                    : backend.solveTriangular(t, part, transpose, b);
        }
        return ComplexFactors.solve(
                transpose ? Dense.adjoint(t) : t,
                (part == Triangle.UPPER) == transpose,
                part == Triangle.UNIT_LOWER,
                b);
    }

    /** The solution of {@code u'u x = b}. */
    public Matrix solveCholesky(Matrix u, Matrix b) {
        return solve(u, Triangle.UPPER, false, solve(u, Triangle.UPPER, true, b));
    }

    /** The Cholesky factor, or null if a pivot is no more than the tolerance times its element of a. */
    public @Nullable Matrix cholesky(Matrix a, double tolerance) {
        Matrix u = a.isComplex()
                ? ComplexFactors.cholesky(a)
                : isSmall(a) ? SmallSystems.cholesky(a) : backend.cholesky(a);
        for (int i = 0; u != null && i < a.rows(); i++) {
            if (!(u.get(i, i) * u.get(i, i) > tolerance * a.get(i, i))) {
                return null;
            }
        }
        return u;
    }

    /** Gaussian elimination with row pivoting. */
    public LuFactors lu(Matrix a) {
        return new LuFactors(
                this,
                a.isComplex() ? ComplexFactors.lu(a, true) : isSmall(a) ? SmallSystems.lu(a, true) : backend.lu(a));
    }

    /** Gaussian elimination in the order of the rows, which no backend has. */
    public LuFactors luWithoutPivoting(Matrix a) {
        return new LuFactors(this, a.isComplex() ? ComplexFactors.lu(a, false) : SmallSystems.lu(a, false));
    }

    static boolean isSmall(Matrix square) {
        return SmallSystems.suit(square.rows(), square.rows());
    }
}
