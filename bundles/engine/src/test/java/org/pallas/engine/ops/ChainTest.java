package org.pallas.engine.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.value.Matrix;
import org.pallas.support.Broadcast;

/** Blocked evaluation against the operation on one pair, at shapes where blocks end in the middle of rows. */
class ChainTest {
    @ParameterizedTest
    @CsvSource({
        "70001,1,70001,1",
        "14001,5,14001,1",
        "3001,1,3001,23",
        "20001,4,20001,1",
        "9001,11,1,11",
        "35,2049,35,1",
        "35,1,35,2049",
        "35,1,1,2049",
        "263,307,1,307",
        "263,307,263,1",
        "263,1,1,307",
        "1,1,40,2049",
        "9,7,9,1",
        "1,7,9,1"
    })
    void everyKernelSweepsItsOperands(int rowsA, int colsA, int rowsB, int colsB) {
        Matrix a = random(rowsA, colsA);
        Matrix b = random(rowsB, colsB);
        for (Kernel kernel : Kernel.values()) {
            Matrix result = Arithmetic.real(kernel, a, b);
            double[] expected = new double[Math.max(rowsA, rowsB) * Math.max(colsA, colsB)];
            for (int k = 0; k < expected.length; k++) {
                int i = k / result.cols();
                int j = k % result.cols();
                expected[k] = kernel.apply(a.re()[Broadcast.index(a, i, j)], b.re()[Broadcast.index(b, i, j)]);
            }
            assertArrayEquals(expected, result.re(), kernel.name());
        }
    }

    private static Matrix random(int rows, int cols) {
        return Matrix.of(
                rows,
                cols,
                new Random(rows)
                        .ints((long) rows * cols, -3, 4)
                        .asDoubleStream()
                        .toArray());
    }
}
