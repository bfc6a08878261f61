package org.pallas.lib.random;

import org.pallas.api.value.Matrix;
import org.pallas.lib.random.engines.Generator;
import org.pallas.support.NormalQuantile;
import org.pallas.support.Parallel;

/** Matrices of uniform, whole and normal numbers, which take one step of a stream for each element. */
final class BulkDraws {
    private static final int CACHED_RUN = 1024;
    private static final int PARALLEL_BLOCK = 32 * CACHED_RUN;

    private BulkDraws() {}

    static Matrix uniforms(Generator generator, int rows, int cols) {
        Matrix x = Matrix.zeros(rows, cols);
        generator.fill(x.re(), x.size());
        return x;
    }

    static Matrix integers(Generator generator, int rows, int cols, double low, double high) {
        Matrix x = uniforms(generator, rows, cols);
        double[] values = x.re();
        for (int i = 0; i < values.length; i++) {
            values[i] = low + Math.floor((high - low + 1) * values[i]);
        }
        return x;
    }

    static Matrix normals(Generator generator, int rows, int cols) {
        Matrix x = uniforms(generator, rows, cols);
        double[] values = x.re();
        if (values.length < CACHED_RUN) {
            for (int i = 0; i < values.length; i++) {
                values[i] = NormalQuantile.of(values[i] > 0 ? values[i] : Generator.NEARLY_ZERO);
            }
        } else {
            Parallel.blocks(values.length, PARALLEL_BLOCK, (from, to) -> toNormal(values, from, to));
        }
        return x;
    }

    private static void toNormal(double[] values, int from, int to) {
        double[] uniform = new double[CACHED_RUN];
        double[] normal = new double[CACHED_RUN];
        for (int start = from; start < to; start += CACHED_RUN) {
            int count = Math.min(CACHED_RUN, to - start);
            for (int i = 0; i < count; i++) {
                uniform[i] = Math.max(values[start + i], Generator.NEARLY_ZERO);
            }
            NormalQuantile.fill(uniform, count, normal);
            System.arraycopy(normal, 0, values, start, count);
        }
    }
}
