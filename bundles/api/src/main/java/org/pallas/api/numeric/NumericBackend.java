package org.pallas.api.numeric;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;

/**
 * Dense linear algebra. The {@link org.pallas.api.Services#KEY} of the service is the name that {@code --backend}
 * takes. Arguments are real, conformable and not empty, and are never changed; those of a factorisation are finite.
 * Implementations are thread-safe. Methods added in later releases will have a default.
 */
public interface NumericBackend {
    /** The product of a and b, each taken transposed if its flag says so. For {@code x'x} both are one object. */
    Matrix multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB);

    /** Gaussian elimination of a square matrix, pivoting on the first largest element of each column. */
    Lu lu(Matrix a);

    /** The upper triangular u with {@code u'u = a}, read from a's upper half; null if a is not positive definite. */
    @Nullable
    Matrix cholesky(Matrix a);

    /** The x that solves {@code t x = b}, or {@code t'x = b}. Only the named part of the square matrix t is read. */
    Matrix solveTriangular(Matrix t, Triangle part, boolean transpose, Matrix b);

    /** The inverse of the product of the unit lower and the upper triangle of an LU factorisation's factors. */
    default Matrix invertFactors(Matrix factors) {
        Matrix lower = solveTriangular(factors, Triangle.UNIT_LOWER, false, Matrix.identity(factors.rows()));
        return solveTriangular(factors, Triangle.UPPER, false, lower);
    }

    /** The Householder QR factorisation, without pivoting. */
    Qr qr(Matrix a);

    /** The product of the full, square Q of a factorisation, or of its transpose, and b. */
    Matrix multiplyQ(Qr qr, boolean transpose, Matrix b);

    /** The eigenvalues of a symmetric matrix, read from its lower half, and its eigenvectors if asked for. */
    Eigen symmetricEigen(Matrix a, boolean vectors);

    /** The singular values, and as many left and right singular vectors if asked for. */
    Svd svd(Matrix a, boolean vectors);
}
