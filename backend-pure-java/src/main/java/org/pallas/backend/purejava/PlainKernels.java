package org.pallas.backend.purejava;

import java.util.Arrays;

/** Scalar loops: for small work, which ends before vector code is compiled, and for machines without it. */
final class PlainKernels implements Kernels {
    @Override
    public int tileRows() {
        return 4;
    }

    @Override
    public int tileCols() {
        return 4;
    }

    @Override
    public int narrowCols() {
        return 4;
    }

    @Override
    public void addTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStep) {
        DirectProduct.fourByFour(
                1,
                new Block(a, aAt, 4, depth, 1, 4),
                0,
                new Block(b, bAt, depth, 4, 4, 1),
                0,
                new Block(c, cAt, 4, 4, cStep, 1));
    }

    @Override
    public void narrowTile(int depth, double[] a, int aAt, int aStep, double[] b, int bAt, int bStep, double[] c) {
        Arrays.fill(c, 0);
        DirectProduct.fourByFour(
                1,
                new Block(a, aAt, 4, depth, 1, aStep),
                0,
                new Block(b, bAt, depth, 4, bStep, 1),
                0,
                Block.of(c, 4, 4));
    }

    @Override
    public double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = 0;
        for (; i < n - 3; i += 4) {
            s0 += x[xAt + i] * y[yAt + i];
            s1 += x[xAt + i + 1] * y[yAt + i + 1];
            s2 += x[xAt + i + 2] * y[yAt + i + 2];
            s3 += x[xAt + i + 3] * y[yAt + i + 3];
        }
        for (; i < n; i++) {
            s0 += x[xAt + i] * y[yAt + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    @Override
    public void updateAndDot(Block a, int row, int from, Update update, double[] u, double[] dots) {
        for (int i = row; i < row + 3; i++) {
            dots[i] = update.applyAndDot(a, i, from, a.cols(), u);
        }
    }

    @Override
    public void addRows(Block a, int row, int from, double[] weights, double[] sum) {
        double[] x = a.data();
        int first = a.index(row, 0);
        int second = first + a.rowStep();
        int third = second + a.rowStep();
        double w0 = weights[row], w1 = weights[row + 1], w2 = weights[row + 2];
        for (int j = from; j < a.cols(); j++) {
            sum[j] += w0 * x[first + j] + w1 * x[second + j] + w2 * x[third + j];
        }
    }
}
