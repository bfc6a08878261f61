package org.pallas.lib.distributions;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.pallas.api.ErrorCode;

/** Either tail of the gamma and beta families, for valid parameters. */
final class Tails {
    /** The series of Commons Numbers need about the root of the shape in terms. Past this, a normal limit is exact enough. */
    private static final double HUGE_SHAPE = 1e11;

    private Tails() {}

    static double gamma(double x, double shape, boolean upper) {
        if (x == Double.POSITIVE_INFINITY || shape == Double.POSITIVE_INFINITY) {
            return upper == (x < shape) ? 1 : 0;
        }
        if (shape > HUGE_SHAPE) {
            double z = (Math.expm1(Math.log1p((x - shape) / shape) / 3) + 1 / (9 * shape)) * 3 * Math.sqrt(shape);
            return Normal.cdf(upper ? -z : z);
        }
        return upper ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
    }

    static double beta(double x, double a, double b, boolean upper) {
        return upper ? RegularizedBeta.complement(x, a, b) : RegularizedBeta.value(x, a, b);
    }

    /** The beta distribution at odds / (1 + odds), without the rounding of a point near 1. */
    static double betaOfOdds(double odds, double a, double b, boolean upper) {
        return odds <= 1 ? beta(odds / (1 + odds), a, b, upper) : beta(1 / (1 + odds), b, a, !upper);
    }

    static double f(double x, double top, double bottom, boolean upper) {
        if (bottom > 1e20) {
            return gamma(x * top / 2, top / 2, upper);
        }
        return top > 1e20
                ? gamma(bottom / x / 2, bottom / 2, !upper)
                : betaOfOdds(x * top / bottom, top / 2, bottom / 2, upper);
    }

    /** The upper tail of Student's t. */
    static double t(double x, double df) {
        double far = 0.5 * tOutside(Math.abs(x), df);
        return x > 0 ? far : 1 - far;
    }

    /** The probability that Student's t is further from 0 than x. */
    static double tOutside(double x, double df) {
        // The square of x could overflow. The tail is then a power, which for more degrees of freedom underflows.
        if (x > 1e100 && df < 4) {
            return Math.pow(Math.sqrt(df) / x, df) / (df / 2 * Beta.value(df / 2, 0.5));
        }
        return f(x * x, 1, df, true);
    }

    static double poissonMass(double count, double mean) {
        return RegularizedGamma.P.derivative(count + 1, mean);
    }

    static double binomialMass(double count, double trials, double p) {
        if (p == 0 || p == 1) {
            return count == trials * p ? 1 : 0;
        }
        return RegularizedBeta.derivative(p, count + 1, trials - count + 1) / (trials + 1);
    }

    /** The mean of a probability that depends on a Poisson count, summed outwards from the mode. */
    static double poissonMixture(double mean, DoubleUnaryOperator probability) {
        if (mean > 1e9) {
            throw ErrorCode.OUT_OF_RANGE.exception("the noncentrality must be below 40000");
        }
        double sum = 0;
        for (int direction = 1; direction >= -1; direction -= 2) {
            double before = 0;
            for (double j = Math.floor(mean) + Math.min(direction, 0); j >= 0; j += direction) {
                double weight = poissonMass(j, mean);
                double term = weight * probability.applyAsDouble(j);
                sum += term;
                if (!(weight > sum * 1e-18) || (term < before && term < sum * 1e-18)) {
                    break;
                }
                before = term;
            }
        }
        return Math.min(sum, 1);
    }

    /** The logarithm of the density of ln(s), where df s^2 is chi-squared, less a constant that is {@link #logScalePeak}. */
    static double logScaleShape(double y, double df) {
        return df * (y - Math.expm1(2 * y) / 2);
    }

    /** The logarithm of that density at its peak, y = 0. */
    static double logScalePeak(double df) {
        return Math.log(df * RegularizedGamma.P.derivative(df / 2, df / 2));
    }
}
