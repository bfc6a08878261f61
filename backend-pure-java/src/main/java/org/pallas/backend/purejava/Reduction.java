package org.pallas.backend.purejava;

import org.pallas.support.Parallel;

/**
 * Householder reductions to tridiagonal and bidiagonal form, in place. Memory traffic sets their speed, so each step
 * applies the previous step's update and forms its own products in a single pass over the matrix.
 */
final class Reduction {
    private static final int TASK_ELEMENTS = 1 << 17;
    private static final int MAX_TASKS = 8;

    /** The rows that a kernel takes at once. */
    private static final int GROUP = 3;

    private static final double NEGLIGIBLE = 1e-100;

    private final Kernels kernels;
    private final Block a;
    private final double[] x;
    private final int length;

    /** The diagonal, the elements beside it, and the scales of the reflections stored in the rows of the matrix. */
    final double[] d;

    final double[] e;
    final double[] scales;

    private Update pending;

    /** For a matrix whose elements are at most about one. */
    Reduction(Kernels kernels, Block a) {
        this.kernels = kernels;
        this.a = a;
        this.x = a.data();
        this.length = a.cols();
        this.d = new double[a.rows()];
        this.e = new double[a.rows()];
        this.scales = new double[a.rows()];
        double[] zeros = new double[length];
        this.pending = new Update(zeros, zeros, zeros, zeros);
    }

    /** Reduces a symmetric matrix held in its upper half. Reflection j starts just right of the diagonal. */
    void tridiagonalise() {
        int n = length;
        for (int j = 0; j < n; j++) {
            pending.applyAndDot(a, j, j, length, pending.v());
            d[j] = a.get(j, j);
            if (j == n - 1) {
                break;
            }
            int next = j + 1;
            double[] u = reflect(j, next);
            e[j] = a.get(j, next);
            double[] dots = new double[n];
            double[] p = sumOverRows(next, (long) (n - j) * (n - j) / 2, (i, sum) -> passOverTriangle(i, u, dots, sum));
            double share = scales[j] * kernels.dot(n - next, p, next, u, next) / 2;
            for (int i = next; i < n; i++) {
                p[i] = scales[j] * (p[i] - share * u[i]);
            }
            pending = new Update(p, u, u, p);
        }
    }

    /** Updates a group of rows of the symmetric matrix, and adds their part of its product with u to sum. */
    private void passOverTriangle(int top, double[] u, double[] dots, double[] sum) {
        int end = Math.min(length, top + GROUP);
        if (end < length) {
            kernels.updateAndDot(a, top, end, pending, u, dots);
            kernels.addRows(a, top, end, u, sum);
        }
        for (int i = top; i < end; i++) {
            sum[i] += dots[i] + pending.applyAndDot(a, i, i, end, u);
            for (int j = i + 1; j < end; j++) {
                sum[j] += u[i] * a.get(i, j);
            }
        }
    }

    /**
     * Reduces the tall matrix whose columns are the rows here. The left reflections start on the diagonal; the right
     * ones go just right of the diagonal of {@code right}, and their scales into {@code rightScales}.
     */
    void bidiagonalise(Block right, double[] rightScales) {
        int n = a.rows();
        for (int j = 0; j < n; j++) {
            pending.applyAndDot(a, j, j, length, pending.v());
            double[] u = reflect(j, j);
            d[j] = a.get(j, j);
            if (j == n - 1) {
                break;
            }
            int top = j;
            int next = j + 1;
            double[] shares = new double[n];
            double[] row = new double[n];
            reflectRow(next, top, pending.applyAndDot(a, next, top, length, u), shares, row);
            double[] p = sumOverRows(
                    next + 1,
                    (long) (n - j) * (length - j),
                    (i, sum) -> passOverRectangle(i, top, u, shares, row, sum));
            // p used the row before it was scaled into a reflection, and the columns before the left reflection.
            double lead = row[next];
            rightScales[j] = reflectUnlessNegligible(row, next, n - next);
            e[j] = row[next];
            row[next] = 1;
            System.arraycopy(row, next, right.data(), right.index(j, next), n - next);
            double scale = rightScales[j];
            double weight = scale == 0 ? 0 : 1 / (lead - e[j]);
            double overlap = kernels.dot(n - next, shares, next, row, next);
            finishProduct(next, scale, weight, overlap, u, p);
            pending = new Update(shares, u, row, p);
        }
    }

    /** On its own, since a hot loop would get all of its caller compiled in mid-run. */
    private void finishProduct(int next, double scale, double weight, double overlap, double[] u, double[] p) {
        for (int i = next, column = a.index(next, 0); i < length; i++) {
            p[i] = scale * (x[column + i] + weight * p[i] - overlap * u[i]);
        }
    }

    /** Updates a group of rows, finds what the left reflection u does to them, and adds them to sum, weighted by row. */
    private void passOverRectangle(int first, int top, double[] u, double[] shares, double[] row, double[] sum) {
        if (first + GROUP <= a.rows()) {
            kernels.updateAndDot(a, first, top, pending, u, shares);
            for (int i = first; i < first + GROUP; i++) {
                reflectRow(i, top, shares[i], shares, row);
            }
            kernels.addRows(a, first, top + 1, row, sum);
            return;
        }
        for (int i = first; i < a.rows(); i++) {
            reflectRow(i, top, pending.applyAndDot(a, i, top, length, u), shares, row);
            kernels.addMultiple(length - top - 1, row[i], x, a.index(i, top + 1), sum, top + 1);
        }
    }

    /** Notes the multiple of the left reflection that row i loses, and what that leaves of its first element. */
    private void reflectRow(int i, int top, double dot, double[] shares, double[] row) {
        shares[i] = scales[top] * dot;
        row[i] = a.get(i, top) - shares[i];
    }

    private double[] reflect(int row, int from) {
        scales[row] = reflectUnlessNegligible(x, a.index(row, from), length - from);
        double[] u = new double[length];
        System.arraycopy(x, a.index(row, from), u, from, length - from);
        u[from] = 1;
        return u;
    }

    /** In a matrix of low rank the rounding errors shrink at each step, down to slow subnormal numbers. */
    private double reflectUnlessNegligible(double[] y, int at, int n) {
        boolean negligible = kernels.dot(n - 1, y, at + 1, y, at + 1) <= NEGLIGIBLE * NEGLIGIBLE;
        return negligible ? 0 : Reflections.make(kernels, y, at, n);
    }

    private interface RowWork {
        void run(int firstOfGroup, double[] sum);
    }

    private double[] sumOverRows(int from, long elements, RowWork work) {
        int tasks = (int) Math.min(MAX_TASKS, Long.highestOneBit(Math.max(1, elements / TASK_ELEMENTS)));
        double[][] sums = new double[tasks][length];
        // Dealing out the rows in turn balances a triangle.
        Parallel.forEach(tasks, task -> {
            for (int i = from + GROUP * task; i < a.rows(); i += GROUP * tasks) {
                work.run(i, sums[task]);
            }
        });
        for (int task = 1; task < tasks; task++) {
            kernels.addMultiple(length, 1, sums[task], 0, sums[0], 0);
        }
        return sums[0];
    }
}
