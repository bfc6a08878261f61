package org.pallas.engine.exec;

import org.jspecify.annotations.Nullable;
import org.pallas.api.GaussException;
import org.pallas.api.library.UnaryFunction;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Kernel;
import org.pallas.engine.ops.Ownership;

/**
 * Arithmetic on unboxed scalars, in which NaN means "not a plain number: evaluate it the general way". Every step gives
 * NaN for a NaN and has no side effect, so a whole expression needs one check, at its end. The interpreter and compiled
 * code both call these.
 */
public final class Scalars {
    private Scalars() {}

    /** The number in a real scalar that is no dataframe, and otherwise NaN. */
    public static double unbox(@Nullable Value value) {
        return value instanceof Matrix matrix && matrix.isScalar() && isPlain(matrix) ? matrix.re()[0] : Double.NaN;
    }

    /** Any operator. */
    public static double apply(Kernel kernel, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : kernel.apply(a, b);
    }

    /** An element-by-element built-in. An error is left to the general way, which knows its line. */
    public static double call(UnaryFunction function, double x) {
        try {
            return Double.isNaN(x) ? x : function.apply(x);
        } catch (GaussException outsideItsDomain) {
            return Double.NaN;
        }
    }

    // Compiled code finds the next ten by the names of their kernels.

    public static double eq(double a, double b) {
        return truth(a == b, a, b);
    }

    public static double ne(double a, double b) {
        return truth(a != b, a, b);
    }

    public static double lt(double a, double b) {
        return truth(a < b, a, b);
    }

    public static double le(double a, double b) {
        return truth(a <= b, a, b);
    }

    public static double gt(double a, double b) {
        return truth(a > b, a, b);
    }

    public static double ge(double a, double b) {
        return truth(a >= b, a, b);
    }

    public static double and(double a, double b) {
        return truth(a != 0 && b != 0, a, b);
    }

    public static double or(double a, double b) {
        return truth(a != 0 || b != 0, a, b);
    }

    public static double xor(double a, double b) {
        return truth((a != 0) != (b != 0), a, b);
    }

    public static double eqv(double a, double b) {
        return truth((a != 0) == (b != 0), a, b);
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    /** {@code x[i]}. */
    public static double element(@Nullable Value x, double i) {
        if (x instanceof Matrix matrix && matrix.isVector() && isPlain(matrix)) {
            int at = (int) i - 1;
            if (at >= 0 && at < matrix.size()) {
                return matrix.re()[at];
            }
        }
        return Double.NaN;
    }

    /** {@code x[i,j]}. */
    public static double element(@Nullable Value x, double i, double j) {
        if (x instanceof Matrix matrix && isPlain(matrix)) {
            int at = offset(matrix, i, j);
            if (at >= 0) {
                return matrix.re()[at];
            }
        }
        return Double.NaN;
    }

    /** {@code x[i] = value}, if it can be done in place; returns whether it was. */
    public static boolean store(double value, @Nullable Value x, double i) {
        if (x instanceof Matrix matrix && matrix.isVector() && isWritable(matrix, value)) {
            int at = (int) i - 1;
            if (at >= 0 && at < matrix.size()) {
                matrix.re()[at] = value;
                return true;
            }
        }
        return false;
    }

    /** {@code x[i,j] = value}, if it can be done in place; returns whether it was. */
    public static boolean store(double value, @Nullable Value x, double i, double j) {
        if (x instanceof Matrix matrix && isWritable(matrix, value)) {
            int at = offset(matrix, i, j);
            if (at >= 0) {
                matrix.re()[at] = value;
                return true;
            }
        }
        return false;
    }

    /** {@code rows(x)} or {@code cols(x)}. */
    public static double extent(@Nullable Value x, boolean rows) {
        if (x instanceof Matrix matrix) {
            return rows ? matrix.rows() : matrix.cols();
        }
        return Double.NaN;
    }

    private static int offset(Matrix matrix, double i, double j) {
        int row = (int) i - 1;
        int col = (int) j - 1;
        return row >= 0 && row < matrix.rows() && col >= 0 && col < matrix.cols() ? row * matrix.cols() + col : -1;
    }

    private static boolean isPlain(Matrix matrix) {
        return !matrix.isComplex() && !matrix.isDataframe();
    }

    private static boolean isWritable(Matrix matrix, double value) {
        return matrix.ownership() == Ownership.EXCLUSIVE && !matrix.isComplex() && !Double.isNaN(value);
    }
}
