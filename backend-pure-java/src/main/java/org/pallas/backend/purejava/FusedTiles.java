package org.pallas.backend.purejava;

import java.util.Arrays;

/** Scalar tiles that round exactly as the vector ones do, and so can stand in for them until they are compiled. */
final class FusedTiles implements Tiles {
    @Override
    public int tileRows() {
        return 3;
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
        add(depth, a, aAt, 3, b, bAt, 4, c, cAt, cStep);
    }

    @Override
    public void narrowTile(int depth, double[] a, int aAt, int aStep, double[] b, int bAt, int bStep, double[] c) {
        Arrays.fill(c, 0);
        add(depth, a, aAt, aStep, b, bAt, bStep, c, 0, 4);
    }

    private static void add(
            int depth, double[] a, int aAt, int aStep, double[] b, int bAt, int bStep, double[] c, int cAt, int cStep) {
        int second = cAt + cStep;
        int third = second + cStep;
        double s00 = c[cAt], s01 = c[cAt + 1], s02 = c[cAt + 2], s03 = c[cAt + 3];
        double s10 = c[second], s11 = c[second + 1], s12 = c[second + 2], s13 = c[second + 3];
        double s20 = c[third], s21 = c[third + 1], s22 = c[third + 2], s23 = c[third + 3];
        for (int k = 0; k < depth; k++) {
            double x0 = a[aAt + aStep * k], x1 = a[aAt + aStep * k + 1], x2 = a[aAt + aStep * k + 2];
            double y = b[bAt + bStep * k];
            s00 = Math.fma(x0, y, s00);
            s10 = Math.fma(x1, y, s10);
            s20 = Math.fma(x2, y, s20);
            y = b[bAt + bStep * k + 1];
            s01 = Math.fma(x0, y, s01);
            s11 = Math.fma(x1, y, s11);
            s21 = Math.fma(x2, y, s21);
            y = b[bAt + bStep * k + 2];
            s02 = Math.fma(x0, y, s02);
            s12 = Math.fma(x1, y, s12);
            s22 = Math.fma(x2, y, s22);
            y = b[bAt + bStep * k + 3];
            s03 = Math.fma(x0, y, s03);
            s13 = Math.fma(x1, y, s13);
            s23 = Math.fma(x2, y, s23);
        }
        store(c, cAt, s00, s01, s02, s03);
        store(c, second, s10, s11, s12, s13);
        store(c, third, s20, s21, s22, s23);
    }

    private static void store(double[] c, int at, double s0, double s1, double s2, double s3) {
        c[at] = s0;
        c[at + 1] = s1;
        c[at + 2] = s2;
        c[at + 3] = s3;
    }
}
