package org.pallas.lib.random;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.pallas.api.ErrorCode;

/** Draws from discrete distributions: by inversion for small means, as GAUSS does, and by rejection for large ones. */
final class Counts {
    private static final double POISSON_INVERSION = 27;
    private static final double BINOMIAL_INVERSION = 30;
    private static final double NEGATIVE_BINOMIAL_INVERSION = 200;

    /** Above this size, a difference of logarithms of factorials has too few digits left to give a probability. */
    private static final double HUGE = 1e9;

    private Counts() {}

    /** For a large mean, Hormann's transformed rejection (1993). */
    static double poisson(Sampler sampler, double mean) {
        if (mean < POISSON_INVERSION) {
            return invert(sampler.uniform(), 0, Math.exp(-mean), k -> mean / (k + 1));
        }
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = 0.02483 * b - 0.059;
        for (int tries = 0; ; tries = Sampler.retry(tries)) {
            double u = sampler.uniform() - 0.5;
            double v = sampler.uniform();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
                return k;
            }
            double height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (k >= 0 && Math.log(height) <= lnPoissonMass(k, mean)) {
                return k;
            }
        }
    }

    static double binomial(Sampler sampler, double n, double p) {
        if (p > 0.5) {
            return n - binomial(sampler, n, 1 - p);
        }
        if (n * p < BINOMIAL_INVERSION) {
            return invert(sampler.uniform(), 0, Math.exp(n * Math.log1p(-p)), k -> (n - k) / (k + 1) * p / (1 - p));
        }
        return largeBinomial(sampler, n, p);
    }

    /** The failures before some successes of probability p. */
    static double negativeBinomial(Sampler sampler, double successes, double p) {
        if (successes * (1 - p) / p < NEGATIVE_BINOMIAL_INVERSION && p > 1e-3) {
            return invert(sampler.uniform(), 0, Math.pow(p, successes), k -> (k + successes) / (k + 1) * (1 - p));
        }
        return poisson(sampler, sampler.gamma(successes) * (1 - p) / p);
    }

    static double hypergeometric(Sampler sampler, double all, double marked, double drawn) {
        if (marked > all || drawn > all) {
            throw ErrorCode.OUT_OF_RANGE.exception("no more items can be marked or drawn than the population has");
        }
        double mean = all == 0 ? 0 : drawn * marked / all;
        double spread = Math.sqrt(mean * (1 - Math.max(marked, drawn) / Math.max(all, 1)));
        // Less than 1e-15 of the mass lies below this start, whose own probability cannot underflow.
        double start = Math.max(Math.max(0, drawn + marked - all), Math.floor(mean - 9 * spread - 20));
        double first = hypergeometricMass(start, all, marked, drawn);
        return invert(
                sampler.uniform(),
                start,
                first,
                k -> (marked - k) * (drawn - k) / ((k + 1) * (all - marked - drawn + k + 1)));
    }

    /** The least count whose distribution function reaches u, given each probability's ratio to the one before. */
    private static double invert(double u, double start, double first, DoubleUnaryOperator ratio) {
        double k = start;
        double mass = first;
        for (double total = mass; total < u; total += mass) {
            mass *= ratio.applyAsDouble(k);
            if (!(mass > total * 1e-17)) {
                break;
            }
            k++;
        }
        return k;
    }

    /** Kachitvichyanukul and Schmeiser's BTPE (1988): a triangle, two parallelograms and two exponential tails. */
    private static double largeBinomial(Sampler sampler, double n, double p) {
        double q = 1 - p;
        double peak = n * p + p;
        double mode = Math.floor(peak);
        double triangle = Math.floor(2.195 * Math.sqrt(n * p * q) - 4.6 * q) + 0.5;
        double middle = mode + 0.5;
        double left = middle - triangle;
        double right = middle + triangle;
        double c = 0.134 + 20.5 / (15.3 + mode);
        double leftSlope = (peak - left) / (peak - left * p);
        double rightSlope = (right - peak) / (right * q);
        double leftRate = leftSlope * (1 + leftSlope / 2);
        double rightRate = rightSlope * (1 + rightSlope / 2);
        double body = triangle * (1 + 2 * c);
        double withLeft = body + c / leftRate;
        for (int tries = 0; ; tries = Sampler.retry(tries)) {
            double u = sampler.uniform() * (withLeft + c / rightRate);
            double v = sampler.uniform();
            double x;
            if (u <= triangle) {
                return Math.floor(middle - triangle * v + u);
            } else if (u <= body) {
                x = left + (u - triangle) / c;
                v = v * c + 1 - Math.abs(middle - x) / triangle;
            } else if (u <= withLeft) {
                x = left + Math.log(v) / leftRate;
                v *= (u - body) * leftRate;
            } else {
                x = right - Math.log(v) / rightRate;
                v *= (u - withLeft) * rightRate;
            }
            double k = Math.floor(x);
            if (k >= 0 && k <= n && v <= 1 && Math.log(v) <= lnBinomialRatio(k, mode, n, p)) {
                return k;
            }
        }
    }

    private static double lnPoissonMass(double k, double mean) {
        return mean > HUGE
                ? Math.log(RegularizedGamma.P.derivative(k + 1, mean))
                : k * Math.log(mean) - mean - lnFactorial(k);
    }

    /** The logarithm of the probability of k successes over that of the mode. */
    private static double lnBinomialRatio(double k, double mode, double n, double p) {
        return n > HUGE
                ? Math.log(binomialMass(k, n, p) / binomialMass(mode, n, p))
                : lnChoose(n, k) - lnChoose(n, mode) + (k - mode) * Math.log(p / (1 - p));
    }

    private static double hypergeometricMass(double k, double all, double marked, double drawn) {
        if (all <= HUGE) {
            return Math.exp(lnChoose(marked, k) + lnChoose(all - marked, drawn - k) - lnChoose(all, drawn));
        }
        // Any p cancels out, and with this one no factor underflows.
        double p = (drawn + 1) / (all + 2);
        return binomialMass(k, marked, p) * binomialMass(drawn - k, all - marked, p) / binomialMass(drawn, all, p);
    }

    private static double binomialMass(double k, double n, double p) {
        return RegularizedBeta.derivative(p, k + 1, n - k + 1) / (n + 1);
    }

    private static double lnChoose(double n, double k) {
        return lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k);
    }

    private static double lnFactorial(double n) {
        return LogGamma.value(n + 1);
    }
}
