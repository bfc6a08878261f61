package org.pallas.backend.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.api.numeric.Eigen;
import org.pallas.api.numeric.Lu;
import org.pallas.api.numeric.NumericBackend;
import org.pallas.api.numeric.Qr;
import org.pallas.api.numeric.Svd;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;

/** Checks each operation against its definition, with a triple loop for every product. */
public abstract class BackendContract {
    private static final double TOLERANCE = 1e-12;

    private final Random random = new Random(17);

    /** For a backend's test. */
    protected BackendContract() {}

    /** The backend under test. */
    protected abstract NumericBackend backend();

    @ParameterizedTest
    @CsvSource({
        "1,1,1",
        "2,3,4",
        "7,5,1",
        "101,70,5",
        "3,90,37",
        "1,9,6",
        "13,1,13",
        "33,47,29",
        "5,20000,7",
        "3,1000,3",
        "24,64,3",
        "17,9000,19",
        "6000,40,5",
        "207,301,199",
        "2200,17,16",
        "16,17,2200"
    })
    void multiplies(int rows, int depth, int cols) {
        Matrix a = noise(rows, depth);
        Matrix b = noise(depth, cols);
        Matrix expected = times(a, b);
        assertClose(expected, backend().multiply(a, false, b, false));
        assertClose(expected, backend().multiply(transpose(a), true, b, false));
        assertClose(expected, backend().multiply(a, false, transpose(b), true));
        assertClose(expected, backend().multiply(transpose(a), true, transpose(b), true));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,2", "50,7", "20000,10", "9000,17", "140,211"})
    void makesMomentsExactlySymmetric(int rows, int cols) {
        Matrix x = noise(rows, cols);
        Matrix turned = transpose(x);
        for (Matrix moments :
                List.of(backend().multiply(x, true, x, false), backend().multiply(turned, false, turned, true))) {
            assertClose(times(turned, x), moments);
            assertArrayEquals(transpose(moments).re(), moments.re());
        }
    }

    @Test
    void spreadsMissingValuesThroughZeros() {
        Matrix product = backend()
                .multiply(
                        Matrix.of(2, 2, new double[] {0, 1, 0, 2}),
                        false,
                        Matrix.of(2, 2, new double[] {Cells.MISSING, 1, 1, 1}),
                        false);
        assertArrayEquals(new double[] {Double.NaN, 1, Double.NaN, 2}, product.re());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 65, 203})
    void eliminatesWithPartialPivoting(int n) {
        Matrix a = noise(n, n);
        Lu lu = backend().lu(a);
        Matrix l = part(lu.factors(), Triangle.UNIT_LOWER);
        double[] permuted = a.re().clone();
        for (int at = 0; at < permuted.length; at++) {
            int other = lu.swaps()[at / n] * n + at % n;
            double held = permuted[at];
            permuted[at] = permuted[other];
            permuted[other] = held;
        }
        assertClose(Matrix.of(n, n, permuted), times(l, part(lu.factors(), Triangle.UPPER)));
        assertEquals(1, largest(l));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 70, 190})
    void invertsTheProductOfTwoFactors(int n) {
        Matrix factors = backend().lu(dominant(n)).factors();
        Matrix product = times(part(factors, Triangle.UNIT_LOWER), part(factors, Triangle.UPPER));
        assertClose(Matrix.identity(n), times(product, backend().invertFactors(factors)));
    }

    @Test
    void takesTheFirstOfEqualPivotsAndFactorsSingularMatrices() {
        Lu lu = backend().lu(Matrix.of(2, 2, new double[] {1, 2, -1, -2}));
        assertArrayEquals(new int[] {0, 1}, lu.swaps());
        assertArrayEquals(new double[] {1, 2, -1, 0}, lu.factors().re());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 33, 270})
    void findsCholeskyFactorsFromTheUpperHalf(int n) {
        Matrix u = part(dominant(n), Triangle.UPPER);
        Matrix a = part(times(transpose(u), u), Triangle.UPPER);
        assertClose(u, Objects.requireNonNull(backend().cholesky(a)));
        a.re()[n * n - 1] = -1;
        assertNull(backend().cholesky(a));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "4,3", "70,1", "40,900", "180,170"})
    void solvesTriangles(int n, int width) {
        Matrix t = dominant(n);
        Matrix x = noise(n, width);
        Arrays.fill(x.re(), 0, n / 3 * width, 0);
        for (Triangle kind : Triangle.values()) {
            assertClose(x, backend().solveTriangular(t, kind, false, times(part(t, kind), x)));
            assertClose(x, backend().solveTriangular(t, kind, true, times(transpose(part(t, kind)), x)));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "5,1", "3,7", "60,33", "40,90", "230,210"})
    void factorsOrthogonally(int rows, int cols) {
        Matrix a = noise(rows, cols);
        Qr qr = backend().qr(a);
        Matrix r = part(transpose(qr.factors()), Triangle.UPPER);
        Matrix q = backend().multiplyQ(qr, false, Matrix.identity(rows));
        assertOrthonormal(q);
        assertClose(a, times(q, r));
        assertClose(r, backend().multiplyQ(qr, true, a));
        assertTrue(rows == 1 || r.get(0, 0) * a.get(0, 0) < 0, "LAPACK's sign");
    }

    /** Matrices with repeated, clustered, graded and vanishing values, which divide and conquer treats apart. */
    private List<Matrix> awkward(int rows, int cols) {
        List<Matrix> matrices = new ArrayList<>(List.of(
                noise(rows, cols),
                Matrix.zeros(rows, cols),
                Matrix.filled(rows, cols, 1e150),
                times(noise(rows, 2), noise(2, cols))));
        List<DoubleBinaryOperator> rules = List.of(
                (i, j) -> i == j ? 1e-170 : 0,
                (i, j) -> 1 / (i + j + 1),
                (i, j) -> i == j
                        ? Math.abs(i % 21 - 10)
                        : Math.abs(i - j) == 1 ? (Math.max(i, j) % 21 == 0 ? 1e-9 : 1) : 0,
                (i, j) -> i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0,
                (i, j) -> j == i + 1 || i == j + 3 ? i % 4 : 0,
                (i, j) -> Math.pow(0.3, i + j) * Math.cos(i * j));
        for (DoubleBinaryOperator rule : rules) {
            double[] x = new double[rows * cols];
            Arrays.setAll(x, at -> rule.applyAsDouble(Math.floorDiv(at, cols), at % cols));
            matrices.add(Matrix.of(rows, cols, x));
        }
        return matrices;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 63, 170})
    void findsSymmetricEigenvaluesFromTheLowerHalf(int n) {
        for (Matrix given : awkward(n, n)) {
            double[] whole = new double[n * n];
            Arrays.setAll(whole, at -> given.get(Math.max(at / n, at % n), Math.min(at / n, at % n)));
            Eigen eigen = backend().symmetricEigen(given, true);
            assertOrthonormal(eigen.vectors());
            assertClose(
                    Matrix.of(n, n, whole), times(scaled(eigen.vectors(), eigen.values()), transpose(eigen.vectors())));
            assertArrayEquals(Arrays.stream(eigen.values()).sorted().toArray(), eigen.values(), 0);
            assertClose(
                    Matrix.column(eigen.values()),
                    Matrix.column(backend().symmetricEigen(given, false).values()));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "4,1", "1,4", "2,2", "5,3", "9,10", "100,21", "30,75", "64,64", "190,160"})
    void findsSingularValues(int rows, int cols) {
        for (Matrix a : awkward(rows, cols)) {
            Svd svd = backend().svd(a, true);
            assertOrthonormal(svd.u());
            assertOrthonormal(svd.v());
            assertClose(a, times(scaled(svd.u(), svd.values()), transpose(svd.v())));
            assertArrayEquals(
                    Arrays.stream(svd.values())
                            .map(s -> -Math.abs(s))
                            .sorted()
                            .map(s -> -s)
                            .toArray(),
                    svd.values(),
                    0);
            assertClose(
                    Matrix.column(svd.values()),
                    Matrix.column(backend().svd(a, false).values()));
        }
    }

    @Test
    void givesVectorsTheSameSignsAsEveryOtherBackend() {
        Matrix a = Matrix.of(2, 2, new double[] {2, 1, 1, 2});
        double r = Math.sqrt(0.5);
        assertClose(
                Matrix.of(2, 2, new double[] {r, r, -r, r}),
                backend().symmetricEigen(a, true).vectors());
        assertClose(
                Matrix.of(2, 2, new double[] {r, r, r, -r}),
                backend().svd(a, true).u());
    }

    @Test
    void servesManyThreadsAndLeavesItsArgumentsAlone() {
        Matrix a = dominant(90);
        double[] before = a.re().clone();
        NumericBackend backend = backend();
        Matrix expected = times(a, a);
        IntStream.range(0, 40).parallel().forEach(i -> assertClose(expected, backend.multiply(a, false, a, false)));
        backend.lu(a);
        backend.cholesky(a);
        backend.solveTriangular(a, Triangle.LOWER, false, a);
        backend.multiplyQ(backend.qr(a), true, a);
        backend.symmetricEigen(a, true);
        backend.svd(a, true);
        assertArrayEquals(before, a.re());
    }

    private Matrix noise(int rows, int cols) {
        return Matrix.of(rows, cols, random.doubles((long) rows * cols, -1, 1).toArray());
    }

    /** A matrix whose triangles are all well conditioned. */
    private Matrix dominant(int n) {
        double[] x = noise(n, n).re();
        Arrays.setAll(x, at -> at % (n + 1) == 0 ? 2 + x[at] : x[at] / n);
        return Matrix.of(n, n, x);
    }

    private static Matrix part(Matrix x, Triangle kind) {
        double[] result = new double[x.size()];
        for (int at = 0; at < result.length; at++) {
            int below = at / x.cols() - at % x.cols();
            boolean inside = kind == Triangle.UPPER ? below <= 0 : below >= 0;
            result[at] = below == 0 && kind == Triangle.UNIT_LOWER ? 1 : inside ? x.re()[at] : 0;
        }
        return Matrix.of(x.rows(), x.cols(), result);
    }

    private static Matrix scaled(Matrix x, double[] columnFactors) {
        double[] result = new double[x.size()];
        Arrays.setAll(result, at -> x.re()[at] * columnFactors[at % x.cols()]);
        return Matrix.of(x.rows(), x.cols(), result);
    }

    private static Matrix transpose(Matrix x) {
        double[] result = new double[x.size()];
        Arrays.setAll(result, at -> x.get(at % x.rows(), at / x.rows()));
        return Matrix.of(x.cols(), x.rows(), result);
    }

    private static Matrix times(Matrix a, Matrix b) {
        double[] c = new double[a.rows() * b.cols()];
        for (int i = 0; i < a.rows(); i++) {
            for (int k = 0; k < a.cols(); k++) {
                for (int j = 0; j < b.cols(); j++) {
                    c[i * b.cols() + j] += a.get(i, k) * b.get(k, j);
                }
            }
        }
        return Matrix.of(a.rows(), b.cols(), c);
    }

    private static double largest(Matrix x) {
        return Arrays.stream(x.re()).map(Math::abs).max().orElse(0);
    }

    private static void assertOrthonormal(Matrix columns) {
        assertClose(Matrix.identity(columns.cols()), times(transpose(columns), columns));
    }

    private static void assertClose(Matrix expected, Matrix actual) {
        assertEquals(expected.describe(), actual.describe());
        assertArrayEquals(expected.re(), actual.re(), TOLERANCE * largest(expected) + Double.MIN_NORMAL);
    }
}
