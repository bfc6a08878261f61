package org.pallas.lib.random;

import static org.pallas.lib.random.Draws.count;
import static org.pallas.lib.random.Draws.notNegative;
import static org.pallas.lib.random.Draws.positive;
import static org.pallas.lib.random.Draws.probability;
import static org.pallas.lib.random.Draws.standard;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;

/** Draws from named distributions. Each parameter is a scalar, a row, a column or a full matrix. */
public final class DistributionBuiltins {
    private DistributionBuiltins() {}

    @Builtin(help = "An r x c matrix of ones, with probability prob, and zeros." + Streams.STATE_HELP)
    public static Value[] rndBernoulli(Workspace workspace, int r, int c, Matrix prob, @Nullable Matrix state) {
        return standard(workspace, state, r, c, (s, p) -> s.uniform() <= p[0] ? 1 : 0, probability(prob));
    }

    @Builtin(help = "An r x c matrix of beta numbers with the shapes a and b." + Streams.STATE_HELP)
    public static Value[] rndBeta(Workspace workspace, int r, int c, Matrix a, Matrix b, @Nullable Matrix state) {
        return standard(workspace, state, r, c, (s, p) -> s.beta(p[0], p[1]), positive(a, "a"), positive(b, "b"));
    }

    @Builtin(
            help = "An r x c matrix of the successes in a number of trials, each of probability prob."
                    + Streams.STATE_HELP)
    public static Value[] rndBinomial(
            Workspace workspace, int r, int c, Matrix trials, Matrix prob, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> Counts.binomial(s, p[0], p[1]),
                count(trials, "trials"),
                probability(prob));
    }

    @Builtin(help = "A matrix of Cauchy numbers with a location and a scale." + Streams.STATE_HELP)
    public static Value[] rndCauchy(
            Workspace workspace, int rows, int cols, Matrix location, Matrix scale, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                rows,
                cols,
                (s, p) -> p[0] + p[1] * Math.tan(Math.PI * (s.uniform() - 0.5)),
                location,
                positive(scale, "scale"));
    }

    @Builtin(
            help =
                    "An r x c matrix of chi-squared numbers with df degrees of freedom; ncp is the square root of the noncentrality."
                            + Streams.STATE_HELP)
    public static Value[] rndChiSquare(
            Workspace workspace, int r, int c, Matrix df, @Default("0") double ncp, @Nullable Matrix state) {
        double mean = notNegative(Matrix.scalar(ncp * ncp), "the noncentrality").re()[0] / 2;
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> 2 * s.gamma(p[0] / 2 + (mean == 0 ? 0 : Counts.poisson(s, mean))),
                positive(df, "df"));
    }

    @Builtin(help = "A matrix of exponential numbers whose mean is scale." + Streams.STATE_HELP)
    public static Value[] rndExp(Workspace workspace, int rows, int cols, Matrix scale, @Nullable Matrix state) {
        return standard(workspace, state, rows, cols, (s, p) -> p[0] * s.exponential(), positive(scale, "scale"));
    }

    @Builtin(help = "An r x c matrix of gamma numbers with a shape and a scale." + Streams.STATE_HELP)
    public static Value[] rndGamma(
            Workspace workspace, int r, int c, Matrix shape, Matrix scale, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> p[1] * s.gamma(p[0]),
                positive(shape, "shape"),
                positive(scale, "scale"));
    }

    @Builtin(help = "An r x c matrix of the failures before one success of probability prob." + Streams.STATE_HELP)
    public static Value[] rndGeo(Workspace workspace, int r, int c, Matrix prob, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> Math.floor(s.exponential() / -Math.log1p(-p[0])),
                positive(probability(prob), "prob"));
    }

    @Builtin(
            help = "A matrix of Gumbel numbers, in the form for minima, with a location and a scale."
                    + Streams.STATE_HELP)
    public static Value[] rndGumbel(
            Workspace workspace, int rows, int cols, Matrix location, Matrix scale, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                rows,
                cols,
                (s, p) -> p[0] + p[1] * Math.log(s.exponential()),
                location,
                positive(scale, "scale"));
    }

    @Builtin(
            help = "An r x c matrix of the marked items among n drawn from m, of which k are marked."
                    + Streams.STATE_HELP)
    public static Value[] rndHyperGeo(
            Workspace workspace, int r, int c, Matrix m, Matrix k, Matrix n, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> Counts.hypergeometric(s, p[0], p[1], p[2]),
                count(m, "m"),
                count(k, "k"),
                count(n, "n"));
    }

    @Builtin(help = "An r x c matrix of Laplace numbers with the location loc and a scale." + Streams.STATE_HELP)
    public static Value[] rndLaplace(
            Workspace workspace, int r, int c, Matrix loc, Matrix scale, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> p[0] + p[1] * s.exponential() * (s.uniform() > 0.5 ? -1 : 1),
                loc,
                positive(scale, "scale"));
    }

    @Builtin(
            help = "An r x c matrix of numbers whose logarithm is normal with mean mu and standard deviation sigma."
                    + Streams.STATE_HELP)
    public static Value[] rndLogNorm(
            Workspace workspace, int r, int c, Matrix mu, Matrix sigma, @Nullable Matrix state) {
        return standard(
                workspace, state, r, c, (s, p) -> Math.exp(p[0] + p[1] * s.normal()), mu, notNegative(sigma, "sigma"));
    }

    @Builtin(help = "An r x c matrix of the failures before ns successes of probability prob." + Streams.STATE_HELP)
    public static Value[] rndNegBinomial(
            Workspace workspace, int r, int c, Matrix ns, Matrix prob, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> Counts.negativeBinomial(s, p[0], p[1]),
                positive(ns, "ns"),
                positive(probability(prob), "prob"));
    }

    @Builtin(help = "An r x c matrix of Poisson numbers with mean lambda." + Streams.STATE_HELP)
    public static Value[] rndPoisson(Workspace workspace, int r, int c, Matrix lambda, @Nullable Matrix state) {
        return standard(workspace, state, r, c, (s, p) -> Counts.poisson(s, p[0]), notNegative(lambda, "lambda"));
    }

    @Builtin(help = "An r x c matrix of Rayleigh numbers with the scale sigma." + Streams.STATE_HELP)
    public static Value[] rndRayleigh(Workspace workspace, int r, int c, Matrix sigma, @Nullable Matrix state) {
        return standard(
                workspace, state, r, c, (s, p) -> p[0] * Math.sqrt(2 * s.exponential()), positive(sigma, "sigma"));
    }

    @Builtin(help = "An r x c matrix of Weibull numbers with a shape and a scale." + Streams.STATE_HELP)
    public static Value[] rndWeibull(
            Workspace workspace, int r, int c, Matrix shape, Matrix scale, @Nullable Matrix state) {
        return standard(
                workspace,
                state,
                r,
                c,
                (s, p) -> p[1] * Math.pow(s.exponential(), 1 / p[0]),
                positive(shape, "shape"),
                positive(scale, "scale"));
    }
}
