package org.pallas.lib.distributions;

import static org.pallas.lib.distributions.Domain.firstInvalid;
import static org.pallas.lib.distributions.Domain.isProbability;
import static org.pallas.lib.distributions.Domain.isSize;

import org.apache.commons.numbers.gamma.GammaRatio;
import org.pallas.api.Builtin;
import org.pallas.api.Elementwise;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.support.NormalQuantile;

/** The distributions of test statistics: chi-squared, t and F, central and not, and the gamma and beta behind them. */
public final class SamplingBuiltins {

    private static final String ROOT = " nonc is the square root of the noncentrality.";

    private SamplingBuiltins() {}

    @Elementwise
    @Builtin(
            help =
                    "The probability that a chi-squared number with df degrees of freedom is above x; -1 for invalid arguments.")
    public static double cdfChic(double x, double df) {
        return x < 0 || df <= 0
                ? Domain.INVALID
                : Domain.anyMissing(x, df) ? Cells.MISSING : Tails.gamma(x / 2, df / 2, true);
    }

    @Elementwise
    @Builtin(help = "The gamma distribution function with the shape x at intlim; -1 for invalid arguments.")
    public static double cdfGam(double x, double intlim) {
        return x <= 0 || intlim < 0
                ? Domain.INVALID
                : Domain.anyMissing(x, intlim) ? Cells.MISSING : Tails.gamma(intlim, x, false);
    }

    @Elementwise
    @Builtin(help = "The beta distribution function at x with the shapes a and b; -1 for invalid arguments.")
    public static double cdfBeta(double x, double a, double b) {
        if (Domain.anyMissing(x, a, b)) {
            return Cells.MISSING;
        }
        return isProbability(x) && isSize(a) && isSize(b) ? Tails.beta(x, a, b, false) : Domain.INVALID;
    }

    @Elementwise
    @Builtin(
            help =
                    "The probability that an F number with dfn and dfd degrees of freedom is above x; -1 for invalid arguments.")
    public static double cdfFc(double x, double dfn, double dfd) {
        return x < 0 || dfn <= 0 || dfd <= 0
                ? Domain.INVALID
                : Domain.anyMissing(x, dfn, dfd) ? Cells.MISSING : Tails.f(x, dfn, dfd, true);
    }

    @Elementwise
    @Builtin(help = "The probability that Student's t with df degrees of freedom is above x; -1 if df is not positive.")
    public static double cdfTc(double x, double df) {
        return df <= 0 ? Domain.INVALID : Domain.anyMissing(x, df) ? Cells.MISSING : Tails.t(x, df);
    }

    @Elementwise
    @Builtin(help = "The point that Student's t with df degrees of freedom is above with probability p.")
    public static double cdfTci(double p, double df) {
        if (Domain.anyMissing(Domain.probability(p), Domain.scale(df))) {
            return Cells.MISSING;
        }
        double far = 2 * Math.min(p, 1 - p);
        double guess = -NormalQuantile.of(far / 2);
        if (far == 0 || far == 1) {
            return Math.copySign(guess, 0.5 - p);
        }
        double size = far < 0.5
                ? Inversion.solve(x -> 1 - Tails.tOutside(x, df) / far, guess)
                : Inversion.solve(x -> Tails.f(x * x, 1, df, false) - (1 - far), guess);
        return Math.copySign(size, 0.5 - p);
    }

    @Elementwise
    @Builtin(help = "The quantile p of the gamma distribution with the shape a.")
    public static double gammaii(double a, double p) {
        if (Domain.anyMissing(Domain.scale(a), Domain.probability(p))) {
            return Cells.MISSING;
        }
        return positiveQuantile((x, upper) -> Tails.gamma(x, a, upper), p, a);
    }

    @Elementwise
    @Builtin(help = "The quantile p of the chi-squared distribution with df degrees of freedom.")
    public static double cdfChii(double p, double df) {
        return 2 * gammaii(Domain.scale(df) / 2, p);
    }

    @Elementwise
    @Builtin(help = "The logarithm of the density at x of Student's t with df degrees of freedom.")
    public static double lnpdft(double x, double df) {
        if (Domain.scale(df) == Double.POSITIVE_INFINITY) {
            return Normal.logDensity(x);
        }
        double ratio = x * x / df;
        double spread = Double.isInfinite(ratio) ? 2 * Math.log(Math.abs(x)) - Math.log(df) : Math.log1p(ratio);
        return -Math.log(GammaRatio.delta(df / 2, 0.5) * Math.sqrt(Math.PI * df)) - (df + 1) / 2 * spread;
    }

    @Builtin(help = "The quantile p of the beta distribution with the shapes a and b." + Domain.CODE_HELP)
    public static Matrix cdfBetaInv(Matrix p, Matrix a, Matrix b) {
        return Domain.map(
                v -> firstInvalid(isProbability(v[0]), isSize(v[1]), isSize(v[2])),
                v -> 1
                        / (1
                                + 1
                                        / positiveQuantile(
                                                (odds, upper) -> Tails.betaOfOdds(odds, v[1], v[2], upper),
                                                v[0],
                                                v[1] / v[2])),
                p,
                a,
                b);
    }

    @Builtin(
            help = "The noncentral chi-squared distribution function at x with df degrees of freedom." + ROOT
                    + Domain.CODE_HELP)
    public static Matrix cdfChinc(Matrix x, Matrix df, Matrix nonc) {
        return Domain.map(
                v -> firstInvalid(v[0] >= 0, isSize(v[1]), v[2] >= 0),
                v -> chiSquared(v[0], v[1], v[2], false),
                x,
                df,
                nonc);
    }

    @Builtin(
            help = "The quantile p of the noncentral chi-squared distribution with df degrees of freedom." + ROOT
                    + Domain.CODE_HELP)
    public static Matrix cdfChincInv(Matrix p, Matrix df, Matrix nonc) {
        return Domain.map(
                v -> firstInvalid(isProbability(v[0]), isSize(v[1]), v[2] >= 0),
                v -> positiveQuantile((x, upper) -> chiSquared(x, v[1], v[2], upper), v[0], v[1] + v[2] * v[2]),
                p,
                df,
                nonc);
    }

    @Builtin(
            help = "The noncentral F distribution function at x with dfn and dfd degrees of freedom." + ROOT
                    + Domain.CODE_HELP)
    public static Matrix cdfFnc(Matrix x, Matrix dfn, Matrix dfd, Matrix nonc) {
        return Domain.map(
                v -> firstInvalid(v[0] >= 0, isSize(v[1]), isSize(v[2]), v[3] >= 0),
                v -> f(v[0], v[1], v[2], v[3], false),
                x,
                dfn,
                dfd,
                nonc);
    }

    @Builtin(
            help = "The quantile p of the noncentral F distribution with dfn and dfd degrees of freedom." + ROOT
                    + Domain.CODE_HELP)
    public static Matrix cdfFncInv(Matrix p, Matrix dfn, Matrix dfd, Matrix nonc) {
        return Domain.map(
                v -> firstInvalid(isProbability(v[0]), isSize(v[1]), isSize(v[2]), v[3] >= 0),
                v -> positiveQuantile((x, upper) -> f(x, v[1], v[2], v[3], upper), v[0], 1 + v[3] * v[3] / v[1]),
                p,
                dfn,
                dfd,
                nonc);
    }

    @Builtin(
            help =
                    "The distribution function at x of Student's t with df degrees of freedom and its numerator shifted by nonc."
                            + Domain.CODE_HELP)
    public static Matrix cdfTnc(Matrix x, Matrix df, Matrix nonc) {
        return Domain.map(
                v -> firstInvalid(true, isSize(v[1]), Double.isFinite(v[2])), v -> t(v[0], v[1], v[2]), x, df, nonc);
    }

    private static double positiveQuantile(Inversion.Tail tail, double p, double guess) {
        return p == 0 ? 0 : p == 1 ? Double.POSITIVE_INFINITY : Inversion.quantile(tail, p, guess);
    }

    private static double chiSquared(double x, double df, double root, boolean upper) {
        return Tails.poissonMixture(root * root / 2, j -> Tails.gamma(x / 2, df / 2 + j, upper));
    }

    private static double f(double x, double top, double bottom, double root, boolean upper) {
        return Tails.poissonMixture(
                root * root / 2, j -> Tails.betaOfOdds(x * top / bottom, top / 2 + j, bottom / 2, upper));
    }

    /** An integral over the logarithm of the denominator. Unlike the usual series, it has no cancellation in the tails. */
    private static double t(double x, double df, double shift) {
        if (Double.isInfinite(x)) {
            return x > 0 ? 1 : 0;
        }
        if (x > shift) {
            double above = t(-x, df, -shift);
            if (above < 0.9) {
                return 1 - above;
            }
        }
        double reach = 40 / Math.sqrt(df);
        double log = Quadrature.logIntegral(
                y -> Tails.logScaleShape(y, df) + Normal.logCdf(x * Math.exp(y) - shift),
                -reach - 800 / df,
                Math.log1p(reach + 50 / df));
        return Math.exp(log + Tails.logScalePeak(df));
    }
}
