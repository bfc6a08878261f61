package org.pallas.lib.distributions;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.pallas.api.ErrorCode;

/** Quantiles from distribution functions. */
final class Inversion {
    /** The probability below a point, or above it. */
    interface Tail {
        double at(double x, boolean upper);
    }

    private static final BrentSolver SOLVER = new BrentSolver(2e-16, Double.MIN_VALUE, 0);

    private Inversion() {}

    /** The quantile of a distribution on the positive numbers. The smaller tail is solved, for its digits. */
    static double quantile(Tail tail, double p, double guess) {
        return p <= 0.5
                ? solve(x -> tail.at(x, false) / p - 1, guess)
                : solve(x -> 1 - tail.at(x, true) / (1 - p), guess);
    }

    /** The positive root of a rising function. */
    static double solve(DoubleUnaryOperator f, double guess) {
        double low = Math.min(Math.max(guess, 1e-100), 1e100);
        double high = low;
        for (double factor = 1.5; !(f.applyAsDouble(low) < 0); factor *= factor) {
            if (low == Double.MIN_NORMAL) {
                return 0;
            }
            high = low;
            low = Math.max(low / factor, Double.MIN_NORMAL);
        }
        for (double factor = 1.5; !(f.applyAsDouble(high) >= 0); factor *= factor) {
            if (high == Double.MAX_VALUE) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high = Math.min(high * factor, Double.MAX_VALUE);
        }
        while (high / low > 2) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (f.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double scale = low;
        double ratio = Math.nextUp(high / low);
        DoubleUnaryOperator bounded = t -> Math.max(-1e100, Math.min(1e100, f.applyAsDouble(t * scale)));
        return bounded.applyAsDouble(ratio) < 0 ? high : scale * SOLVER.findRoot(bounded, 1, ratio);
    }

    /** The least whole number, from 0, at which a distribution function reaches p. */
    static double count(DoubleUnaryOperator cdf, double p) {
        // A probability that was computed from a count must give that count back.
        double level = p * (1 - 1e-14);
        double low = -1;
        double high = 0;
        while (cdf.applyAsDouble(high) < level) {
            if (high >= 0x1p52) {
                throw ErrorCode.OUT_OF_RANGE.exception("the quantile is above 2^53, where counts are not exact");
            }
            low = high;
            high = 2 * high + 1;
        }
        while (high - low > 1) {
            double middle = Math.floor((low + high) / 2);
            if (cdf.applyAsDouble(middle) < level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
