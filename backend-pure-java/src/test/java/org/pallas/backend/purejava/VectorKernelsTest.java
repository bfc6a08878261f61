package org.pallas.backend.purejava;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.api.numeric.NumericBackend;
import org.pallas.api.value.Matrix;
import org.pallas.backend.contract.BackendContract;

/** The backend with the kernels that it otherwise keeps for large work. */
class VectorKernelsTest extends BackendContract {
    private static final Accelerator LOADED = new Accelerator(VectorLoader.hasFusedMultiplyAdd());

    @Override
    protected NumericBackend backend() {
        LOADED.kernels();
        return new PureJavaBackend(LOADED);
    }

    @Test
    void loadsWhereTheProcessorHasFusedMultiplyAdd() {
        assertEquals(VectorLoader.hasFusedMultiplyAdd(), !(LOADED.kernels() instanceof PlainKernels));
    }

    @Test
    void addsMultiplesWithTheSameBitsAsPlainLoops() {
        double[] x = new Random(2).doubles(99, -1, 1).toArray();
        double[] y = x.clone();
        new PlainKernels().addMultiple(45, 0.7, x, 1, x, 50);
        LOADED.kernels().addMultiple(45, 0.7, y, 1, y, 50);
        assertArrayEquals(x, y);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 11, 53})
    void givesTheSameBitsAsTheTilesThatStandInForIt(int cols) {
        Matrix x =
                Matrix.of(601, cols, new Random(1).doubles(601L * cols, -1, 1).toArray());
        assertArrayEquals(
                new PureJavaBackend().multiply(x, true, x, false).re(),
                backend().multiply(x, true, x, false).re());
    }
}
