package org.pallas.backend.purejava;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The loops in the Vector API. {@link VectorLoader} loads this class by name, and it is compiled on its own. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    // Twelve sums, two rows of b and one element of a fit the sixteen registers of AVX2.
    private static final int ROWS = 6;
    private static final int COLS = 2 * LANES;

    /** Where both panels can take the same step, the compiler needs one counter and checks no index inside the loop. */
    private static final int PANEL_STEP = COLS == 8 ? COLS : ROWS;

    @Override
    public int tileRows() {
        return ROWS;
    }

    @Override
    public int tileCols() {
        return COLS;
    }

    @Override
    public int panelStep() {
        return PANEL_STEP;
    }

    @Override
    public int narrowCols() {
        return LANES;
    }

    @Override
    public void addTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStep) {
        DoubleVector left0 = DoubleVector.fromArray(SPECIES, c, cAt);
        DoubleVector right0 = DoubleVector.fromArray(SPECIES, c, cAt + LANES);
        DoubleVector left1 = DoubleVector.fromArray(SPECIES, c, cAt + cStep);
        DoubleVector right1 = DoubleVector.fromArray(SPECIES, c, cAt + cStep + LANES);
        DoubleVector left2 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * cStep);
        DoubleVector right2 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * cStep + LANES);
        DoubleVector left3 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * cStep);
        DoubleVector right3 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * cStep + LANES);
        DoubleVector left4 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * cStep);
        DoubleVector right4 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * cStep + LANES);
        DoubleVector left5 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * cStep);
        DoubleVector right5 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * cStep + LANES);
        int gap = aAt - bAt;
        for (int q = bAt, p = aAt, end = bAt + depth * COLS; q < end; q += COLS, p += PANEL_STEP) {
            int at = COLS == PANEL_STEP ? q + gap : p;
            DoubleVector left = DoubleVector.fromArray(SPECIES, b, q);
            DoubleVector right = DoubleVector.fromArray(SPECIES, b, q + LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[at]);
            left0 = x.fma(left, left0);
            right0 = x.fma(right, right0);
            x = DoubleVector.broadcast(SPECIES, a[at + 1]);
            left1 = x.fma(left, left1);
            right1 = x.fma(right, right1);
            x = DoubleVector.broadcast(SPECIES, a[at + 2]);
            left2 = x.fma(left, left2);
            right2 = x.fma(right, right2);
            x = DoubleVector.broadcast(SPECIES, a[at + 3]);
            left3 = x.fma(left, left3);
            right3 = x.fma(right, right3);
            x = DoubleVector.broadcast(SPECIES, a[at + 4]);
            left4 = x.fma(left, left4);
            right4 = x.fma(right, right4);
            x = DoubleVector.broadcast(SPECIES, a[at + 5]);
            left5 = x.fma(left, left5);
            right5 = x.fma(right, right5);
        }
        left0.intoArray(c, cAt);
        right0.intoArray(c, cAt + LANES);
        left1.intoArray(c, cAt + cStep);
        right1.intoArray(c, cAt + cStep + LANES);
        left2.intoArray(c, cAt + 2 * cStep);
        right2.intoArray(c, cAt + 2 * cStep + LANES);
        left3.intoArray(c, cAt + 3 * cStep);
        right3.intoArray(c, cAt + 3 * cStep + LANES);
        left4.intoArray(c, cAt + 4 * cStep);
        right4.intoArray(c, cAt + 4 * cStep + LANES);
        left5.intoArray(c, cAt + 5 * cStep);
        right5.intoArray(c, cAt + 5 * cStep + LANES);
    }

    @Override
    public void narrowTile(int depth, double[] a, int aAt, int aStep, double[] b, int bAt, int bStep, double[] c) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, s5 = zero;
        for (int k = 0, p = aAt, q = bAt; k < depth; k++, p += aStep, q += bStep) {
            DoubleVector y = DoubleVector.fromArray(SPECIES, b, q);
            s5 = DoubleVector.broadcast(SPECIES, a[p + 5]).fma(y, s5);
            s0 = DoubleVector.broadcast(SPECIES, a[p]).fma(y, s0);
            s1 = DoubleVector.broadcast(SPECIES, a[p + 1]).fma(y, s1);
            s2 = DoubleVector.broadcast(SPECIES, a[p + 2]).fma(y, s2);
            s3 = DoubleVector.broadcast(SPECIES, a[p + 3]).fma(y, s3);
            s4 = DoubleVector.broadcast(SPECIES, a[p + 4]).fma(y, s4);
        }
        s0.intoArray(c, 0);
        s1.intoArray(c, LANES);
        s2.intoArray(c, 2 * LANES);
        s3.intoArray(c, 3 * LANES);
        s4.intoArray(c, 4 * LANES);
        s5.intoArray(c, 5 * LANES);
    }

    @Override
    public double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector sums = DoubleVector.zero(SPECIES);
        int whole = n & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            sums = DoubleVector.fromArray(SPECIES, x, xAt + i).fma(DoubleVector.fromArray(SPECIES, y, yAt + i), sums);
        }
        double sum = sums.reduceLanes(VectorOperators.ADD);
        for (int i = whole; i < n; i++) {
            sum += x[xAt + i] * y[yAt + i];
        }
        return sum;
    }

    @Override
    public void addMultiple(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector factor = DoubleVector.broadcast(SPECIES, alpha);
        int whole = n & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector.fromArray(SPECIES, x, xAt + i)
                    .mul(factor)
                    .add(DoubleVector.fromArray(SPECIES, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
        for (int i = whole; i < n; i++) {
            y[yAt + i] += alpha * x[xAt + i];
        }
    }

    @Override
    public void updateAndDot(Block a, int row, int from, Update update, double[] u, double[] dots) {
        double[] x = a.data();
        int at0 = a.index(row, 0), at1 = at0 + a.rowStep(), at2 = at1 + a.rowStep();
        int end = from + (a.cols() - from & -LANES);
        double[] v = update.v(), w = update.w();
        DoubleVector alpha0 = DoubleVector.broadcast(SPECIES, -update.first()[row]);
        DoubleVector beta0 = DoubleVector.broadcast(SPECIES, -update.second()[row]);
        DoubleVector alpha1 = DoubleVector.broadcast(SPECIES, -update.first()[row + 1]);
        DoubleVector beta1 = DoubleVector.broadcast(SPECIES, -update.second()[row + 1]);
        DoubleVector alpha2 = DoubleVector.broadcast(SPECIES, -update.first()[row + 2]);
        DoubleVector beta2 = DoubleVector.broadcast(SPECIES, -update.second()[row + 2]);
        DoubleVector sums0 = DoubleVector.zero(SPECIES), sums1 = sums0, sums2 = sums0;
        for (int j = from; j < end; j += LANES) {
            DoubleVector vj = DoubleVector.fromArray(SPECIES, v, j);
            DoubleVector wj = DoubleVector.fromArray(SPECIES, w, j);
            DoubleVector uj = DoubleVector.fromArray(SPECIES, u, j);
            DoubleVector updated = wj.fma(beta0, vj.fma(alpha0, DoubleVector.fromArray(SPECIES, x, at0 + j)));
            updated.intoArray(x, at0 + j);
            sums0 = uj.fma(updated, sums0);
            updated = wj.fma(beta1, vj.fma(alpha1, DoubleVector.fromArray(SPECIES, x, at1 + j)));
            updated.intoArray(x, at1 + j);
            sums1 = uj.fma(updated, sums1);
            updated = wj.fma(beta2, vj.fma(alpha2, DoubleVector.fromArray(SPECIES, x, at2 + j)));
            updated.intoArray(x, at2 + j);
            sums2 = uj.fma(updated, sums2);
        }
        dots[row] = sums0.reduceLanes(VectorOperators.ADD);
        dots[row + 1] = sums1.reduceLanes(VectorOperators.ADD);
        dots[row + 2] = sums2.reduceLanes(VectorOperators.ADD);
        for (int i = row; i < row + 3; i++) {
            dots[i] += update.applyAndDot(a, i, end, a.cols(), u);
        }
    }

    @Override
    public void addRows(Block a, int row, int from, double[] weights, double[] sum) {
        double[] x = a.data();
        int at0 = a.index(row, 0), at1 = at0 + a.rowStep(), at2 = at1 + a.rowStep();
        int end = from + (a.cols() - from & -LANES);
        DoubleVector weight0 = DoubleVector.broadcast(SPECIES, weights[row]);
        DoubleVector weight1 = DoubleVector.broadcast(SPECIES, weights[row + 1]);
        DoubleVector weight2 = DoubleVector.broadcast(SPECIES, weights[row + 2]);
        for (int j = from; j < end; j += LANES) {
            DoubleVector total = DoubleVector.fromArray(SPECIES, sum, j);
            total = DoubleVector.fromArray(SPECIES, x, at0 + j).fma(weight0, total);
            total = DoubleVector.fromArray(SPECIES, x, at1 + j).fma(weight1, total);
            total = DoubleVector.fromArray(SPECIES, x, at2 + j).fma(weight2, total);
            total.intoArray(sum, j);
        }
        for (int j = end; j < a.cols(); j++) {
            sum[j] += weights[row] * x[at0 + j] + weights[row + 1] * x[at1 + j] + weights[row + 2] * x[at2 + j];
        }
    }
}
