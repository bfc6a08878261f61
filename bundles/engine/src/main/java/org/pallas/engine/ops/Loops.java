package org.pallas.engine.ops;

import org.pallas.api.value.Matrix;

/** The inner loops of the operators. Each is compiled early and on its own: java.options keeps them from being inlined. */
final class Loops {
    /** Rows shorter than this do not repay the setting up of a loop each. */
    static final int SHORT_ROW = 24;

    /** So many short rows stay in the first-level cache. */
    private static final int SCALED_ROWS = 64;

    /** Adding and then subtracting this rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LARGEST_WHOLE = 0x1p50;

    private Loops() {}

    static void add(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    static void add(double[] a, double b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b;
        }
    }

    static void subtract(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    static void multiply(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void multiply(double[] a, double b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b;
        }
    }

    static void divide(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    static void power(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Kernel.power(a[i], b[i]);
        }
    }

    static void modulo(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Kernel.modulo(a[i], b[i]);
        }
    }

    /** Whole numbers take no division: the rounded quotient is off by one at most, and the rest is exact. */
    static void modulo(double[] a, double b, double[] out, int n) {
        boolean wholeDivisor = b >= 1 && b < LARGEST_WHOLE && b == Math.rint(b);
        double inverse = 1 / b;
        for (int i = 0; i < n; i++) {
            double x = a[i];
            if (wholeDivisor && x > 0 && x < LARGEST_WHOLE && x + ROUNDER - ROUNDER == x) {
                double rest = x - b * (x * inverse - 0.5 + ROUNDER - ROUNDER);
                out[i] = rest < 0 ? rest + b : rest >= b ? rest - b : rest;
            } else {
                out[i] = Kernel.modulo(x, b);
            }
        }
    }

    static void less(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] < b[i] ? 1 : 0;
        }
    }

    /** Negation leaves a missing value's bits alone. */
    static void negate(double[] a, double[] out, int n) {
        multiply(a, -1, out, n);
    }

    /** Four partial sums break the chain of dependent additions. */
    static double sum(double[] a, int n) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < n; i += 4) {
            s0 += a[i];
            s1 += a[i + 1];
            s2 += a[i + 2];
            s3 += a[i + 3];
        }
        for (; i < n; i++) {
            s0 += a[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    static void max(double[] a, double[] best, int n) {
        for (int i = 0; i < n; i++) {
            best[i] = Math.max(best[i], a[i]);
        }
    }

    static void min(double[] a, double[] best, int n) {
        for (int i = 0; i < n; i++) {
            best[i] = Math.min(best[i], a[i]);
        }
    }

    static boolean hasNaN(double[] a, int n) {
        for (int i = 0; i < n; i++) {
            if (Double.isNaN(a[i])) {
                return true;
            }
        }
        return false;
    }

    /** The elements that an operand gives to n places of a result that is {@code cols} wide, from a flat position. */
    static void sweep(Matrix operand, int cols, int from, double[] out, int n) {
        double[] source = operand.re();
        if (operand.cols() == cols && operand.rows() > 1) {
            System.arraycopy(source, from, out, 0, n);
            return;
        }
        int row = from / cols;
        int col = from % cols;
        if (cols < SHORT_ROW && !operand.isScalar()) {
            if (operand.cols() == 1) {
                sweepColumn(source, cols, row, col, out, n);
            } else {
                sweepRow(source, col, out, n);
            }
            return;
        }
        for (int done = 0; done < n; row++) {
            int run = Math.min(n - done, cols - col);
            if (operand.cols() == 1) {
                double value = source[operand.rows() == 1 ? 0 : row];
                for (int i = done; i < done + run; i++) {
                    out[i] = value;
                }
            } else {
                System.arraycopy(source, col, out, done, run);
            }
            done += run;
            col = 0;
        }
    }

    private static void sweepColumn(double[] source, int cols, int top, int left, double[] out, int n) {
        // One column of the result at a time, which makes the inner loop long.
        for (int first = 0; first < cols; first++) {
            for (int i = first, from = top + (left + first) / cols; i < n; i += cols, from++) {
                out[i] = source[from];
            }
        }
    }

    private static void sweepRow(double[] row, int left, double[] out, int n) {
        for (int i = 0; i < Math.min(n, row.length); i++) {
            out[i] = row[(left + i) % row.length];
        }
        for (int done = row.length; done < n; done *= 2) {
            System.arraycopy(out, 0, out, done, Math.min(done, n - done));
        }
    }

    /** Some rows of x, which has four columns or more, each times its weight. */
    static void scaleRows(Matrix x, double[] weights, int top, int rows, double[] out, int at) {
        double[] source = x.re();
        int cols = x.cols();
        // Four columns at a time make the inner loop long. The last four may overlap those before.
        for (int band = 0; band < rows; band += SCALED_ROWS) {
            for (int left = 0; left < cols; left += 4) {
                int col = Math.min(left, cols - 4);
                int from = (top + band) * cols + col;
                int to = at + band * cols + col;
                for (int i = top + band, end = top + Math.min(rows, band + SCALED_ROWS);
                        i < end;
                        i++, from += cols, to += cols) {
                    double weight = weights[i];
                    out[to + 3] = source[from + 3] * weight;
                    out[to] = source[from] * weight;
                    out[to + 1] = source[from + 1] * weight;
                    out[to + 2] = source[from + 2] * weight;
                }
            }
        }
    }
}
