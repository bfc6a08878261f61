package org.pallas.lib.distributions;

import static org.pallas.lib.distributions.Domain.firstInvalid;
import static org.pallas.lib.distributions.Domain.isProbability;
import static org.pallas.lib.distributions.Domain.isSize;

import org.pallas.api.Builtin;
import org.pallas.api.value.Matrix;

/** The binomial, Poisson, negative binomial and hypergeometric distributions. */
public final class DiscreteBuiltins {

    private DiscreteBuiltins() {}

    @Builtin(help = "The probability of at most some successes in trials of probability prob." + Domain.CODE_HELP)
    public static Matrix cdfBinomial(Matrix successes, Matrix trials, Matrix prob) {
        return Domain.map(DiscreteBuiltins::checkBinomial, v -> binomial(v[0], v[1], v[2]), successes, trials, prob);
    }

    @Builtin(help = "The probability of exactly some successes in trials of probability prob." + Domain.CODE_HELP)
    public static Matrix pdfBinomial(Matrix successes, Matrix trials, Matrix prob) {
        return Domain.map(
                DiscreteBuiltins::checkBinomial,
                v -> isCount(v[0]) ? Tails.binomialMass(v[0], v[1], v[2]) : 0,
                successes,
                trials,
                prob);
    }

    @Builtin(
            help = "The fewest successes, in trials of probability prob, at which the distribution function reaches p."
                    + Domain.CODE_HELP)
    public static Matrix cdfBinomialInv(Matrix p, Matrix trials, Matrix prob) {
        return Domain.map(
                v -> firstInvalid(isProbability(v[0]), isCount(v[1]), isProbability(v[2])),
                v -> v[0] == 1 && v[2] > 0 ? v[1] : Inversion.count(k -> binomial(k, v[1], v[2]), v[0]),
                p,
                trials,
                prob);
    }

    @Builtin(help = "The probability that a Poisson number with mean lambda is at most x." + Domain.CODE_HELP)
    public static Matrix cdfPoisson(Matrix x, Matrix lambda) {
        return Domain.map(v -> firstInvalid(v[0] >= 0, isMean(v[1])), v -> poisson(v[0], v[1]), x, lambda);
    }

    @Builtin(help = "The probability that a Poisson number with mean lambda is x." + Domain.CODE_HELP)
    public static Matrix pdfPoisson(Matrix x, Matrix lambda) {
        return Domain.map(
                v -> firstInvalid(isCount(v[0]), isMean(v[1])), v -> Tails.poissonMass(v[0], v[1]), x, lambda);
    }

    @Builtin(
            help = "The least count at which the Poisson distribution function with mean lambda reaches p."
                    + Domain.CODE_HELP)
    public static Matrix cdfPoissonInv(Matrix p, Matrix lambda) {
        return Domain.map(
                v -> firstInvalid(v[0] >= 0 && v[0] < 1, isMean(v[1])),
                v -> Inversion.count(k -> poisson(k, v[1]), v[0]),
                p,
                lambda);
    }

    @Builtin(help = "The probability of at most f failures before s successes of probability prob." + Domain.CODE_HELP)
    public static Matrix cdfNegBinomial(Matrix f, Matrix s, Matrix prob) {
        return Domain.map(
                v -> firstInvalid(isMean(v[0]), isSize(v[1]), v[2] > 0 && v[2] <= 1),
                v -> negativeBinomial(v[0], v[1], v[2]),
                f,
                s,
                prob);
    }

    @Builtin(
            help =
                    "The fewest failures, before s successes of probability prob, at which the distribution function reaches p."
                            + Domain.CODE_HELP)
    public static Matrix cdfNegBinomialInv(Matrix p, Matrix s, Matrix prob) {
        return Domain.map(
                v -> firstInvalid(v[0] >= 0 && v[0] < 1, isSize(v[1]), v[2] > 0 && v[2] <= 1),
                v -> Inversion.count(k -> negativeBinomial(k, v[1], v[2]), v[0]),
                p,
                s,
                prob);
    }

    @Builtin(
            help = "The probability of exactly x marked items among n drawn from m, of which k are marked."
                    + Domain.CODE_HELP)
    public static Matrix pdfHyperGeo(Matrix x, Matrix m, Matrix k, Matrix n) {
        return Domain.map(
                DiscreteBuiltins::checkHypergeometric, v -> hypergeometricMass(v[0], v[1], v[2], v[3]), x, m, k, n);
    }

    @Builtin(
            help = "The probability of at most x marked items among n drawn from m, of which k are marked."
                    + Domain.CODE_HELP)
    public static Matrix cdfHyperGeo(Matrix x, Matrix m, Matrix k, Matrix n) {
        return Domain.map(
                DiscreteBuiltins::checkHypergeometric,
                v -> hypergeometric(Math.floor(v[0]), v[1], v[2], v[3]),
                x,
                m,
                k,
                n);
    }

    private static boolean isMean(double x) {
        return x == 0 || isSize(x);
    }

    private static boolean isCount(double x) {
        return isMean(x) && x == Math.rint(x);
    }

    private static int checkBinomial(double[] v) {
        return firstInvalid(v[0] >= 0, isCount(v[1]) && v[1] >= v[0], isProbability(v[2]));
    }

    private static int checkHypergeometric(double[] v) {
        return firstInvalid(
                v[0] >= 0,
                isCount(v[1]) && v[1] >= Math.max(v[0], 1),
                isCount(v[2]) && v[2] <= v[1],
                isCount(v[3]) && v[3] <= v[1]);
    }

    private static double binomial(double x, double trials, double p) {
        double k = Math.floor(x);
        return k >= trials ? 1 : Tails.beta(p, k + 1, trials - k, true);
    }

    private static double poisson(double x, double mean) {
        return Tails.gamma(mean, Math.floor(x) + 1, true);
    }

    private static double negativeBinomial(double failures, double successes, double p) {
        return Tails.beta(p, successes, Math.floor(failures) + 1, false);
    }

    /** A ratio of binomial probabilities, none of which is extreme at this p. */
    private static double hypergeometricMass(double x, double all, double marked, double drawn) {
        if (!isCount(x) || x > marked || x > drawn || drawn - x > all - marked) {
            return 0;
        }
        double p = drawn / all;
        return Tails.binomialMass(x, marked, p)
                * Tails.binomialMass(drawn - x, all - marked, p)
                / Tails.binomialMass(drawn, all, p);
    }

    /** Sums the tail that falls away from x. */
    private static double hypergeometric(double x, double all, double marked, double drawn) {
        boolean lower = x < drawn * marked / all;
        double sum = 0;
        double term = 1;
        for (double k = lower ? x : x + 1; term > sum * 1e-17; k += lower ? -1 : 1) {
            term = hypergeometricMass(k, all, marked, drawn);
            sum += term;
        }
        return lower ? sum : 1 - sum;
    }
}
