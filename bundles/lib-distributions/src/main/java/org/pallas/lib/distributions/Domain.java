package org.pallas.lib.distributions;

import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.support.Broadcast;
import org.pallas.support.NumberText;

/** The ways in which GAUSS's distribution functions answer an invalid argument. A missing one gives a missing result. */
final class Domain {
    /** The result for an element whose arguments are invalid, in the oldest functions. */
    static final double INVALID = -1;

    /** Ends the help of a function that answers through {@link #map}. */
    static final String CODE_HELP = " An invalid argument gives its position as a scalar error code.";

    private Domain() {}

    static double scale(double value) {
        if (value <= 0) {
            throw outOfRange("a scale, shape or number of degrees of freedom must be positive", value);
        }
        return value;
    }

    static double probability(double p) {
        if (p < 0 || p > 1) {
            throw outOfRange("a probability must be from 0 to 1", p);
        }
        return p;
    }

    static boolean anyMissing(double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b);
    }

    static boolean anyMissing(double a, double b, double c) {
        return Double.isNaN(a) || Double.isNaN(b) || Double.isNaN(c);
    }

    /** The position, from 1, of the first test that fails, or 0. */
    static int firstInvalid(boolean... valid) {
        for (int i = 0; i < valid.length; i++) {
            if (!valid[i]) {
                return i + 1;
            }
        }
        return 0;
    }

    /** A function of each element, for which every argument is valid. */
    static Matrix map(ToDoubleFunction<double[]> function, Matrix... operands) {
        return map(point -> 0, function, operands);
    }

    /** A function of each element, or the scalar error code that numbers the first invalid argument. */
    static Matrix map(ToIntFunction<double[]> check, ToDoubleFunction<double[]> function, Matrix... operands) {
        Broadcast shape = Broadcast.of(operands);
        Matrix result = Matrix.zeros(shape.rows(), shape.cols());
        double[] point = new double[operands.length];
        for (int at = 0; at < result.size(); at++) {
            boolean missing = false;
            for (int k = 0; k < point.length; k++) {
                point[k] = operands[k].re()[Broadcast.index(operands[k], at / shape.cols(), at % shape.cols())];
                missing |= Double.isNaN(point[k]);
            }
            int invalid = missing ? 0 : check.applyAsInt(point);
            if (invalid > 0) {
                return Matrix.scalar(Cells.errorCode(invalid));
            }
            result.re()[at] = missing ? Cells.MISSING : function.applyAsDouble(point);
        }
        return result;
    }

    static boolean isProbability(double p) {
        return p >= 0 && p <= 1;
    }

    /** Whether it is positive, and small enough for its neighbours to differ from it. */
    static boolean isSize(double x) {
        return x > 0 && x <= 1e15;
    }

    private static GaussException outOfRange(String rule, double value) {
        return ErrorCode.OUT_OF_RANGE.exception(rule + ", not " + NumberText.shortest(value));
    }
}
