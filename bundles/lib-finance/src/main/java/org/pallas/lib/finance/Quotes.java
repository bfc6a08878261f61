package org.pallas.lib.finance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;

/** The prices, sensitivities and implied volatilities of options that differ only in their strikes. */
public final class Quotes {
    /** The derivatives of a price in the spot (first and second), the passing of time, the volatility and the rate. */
    public record Greeks(Matrix delta, Matrix gamma, Matrix theta, Matrix vega, Matrix rho) {}

    private static final double TRADING_DAY = 1.0 / 252;
    private static final double LEAST_SIGMA = 1e-6;
    private static final double MOST_SIGMA = 20;

    private final Pricing pricing;
    private final List<Option> options;

    /** The volatility comes later. */
    Quotes(Pricing pricing, int sign, double spot, double[] strikes, double rate, double dividend, double years) {
        if (!(spot > 0 && years >= 0 && Double.isFinite(spot + rate + dividend + years))
                || !Arrays.stream(strikes).allMatch(k -> k > 0)) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "the price and the strikes must be positive, tau not negative, and none missing");
        }
        this.pricing = pricing;
        options = Arrays.stream(strikes)
                .mapToObj(strike -> new Option(sign, spot, strike, rate, dividend, years, 0))
                .toList();
    }

    Matrix prices(double sigma) {
        return each(sigma, pricing::price);
    }

    Greeks greeks(Workspace workspace, double sigma) {
        double step = Settings.number(workspace, "_fin_epsilon");
        if (!(step > 0 && step < 0.1)) {
            throw ErrorCode.OUT_OF_RANGE.exception("_fin_epsilon must be between 0 and 0.1");
        }
        double days = Settings.number(workspace, "_fin_annualTradingDays");
        double day = days > 0 ? 1 / days : TRADING_DAY;
        boolean dayAhead = Settings.number(workspace, "_fin_thetaType") == 1;
        Matrix theta = dayAhead
                ? each(sigma, o -> (pricing.price(o.withYears(o.years() - day)) - pricing.price(o)) / day)
                : greek(sigma, BlackScholes::theta, o -> -slope(t -> pricing.price(o.withYears(t)), o.years(), step));
        return new Greeks(
                greek(
                        sigma,
                        BlackScholes::delta,
                        o -> slope(s -> pricing.price(o.withSpot(s)), o.spot(), step * o.spot())),
                greek(sigma, BlackScholes::gamma, o -> gamma(o, step)),
                theta,
                greek(sigma, BlackScholes::vega, o -> slope(s -> pricing.price(o.withSigma(s)), sigma, step)),
                greek(sigma, BlackScholes::rho, o -> slope(r -> pricing.price(o.withRate(r)), o.rate(), step)));
    }

    private Matrix greek(double sigma, ToDoubleFunction<Option> exact, ToDoubleFunction<Option> byDifferences) {
        return each(sigma, o -> (pricing.isBlackScholes(o) && o.years() > 0 ? exact : byDifferences).applyAsDouble(o));
    }

    /** A price that no volatility gives has a missing result. */
    Matrix impliedVolatilities(double[] prices) {
        if (prices.length != options.size()) {
            throw ErrorCode.ROWS_DIFFER.exception(prices.length + " premiums have " + options.size() + " strikes");
        }
        double[] sigmas = new double[prices.length];
        Arrays.setAll(sigmas, i -> impliedVolatility(options.get(i), prices[i]));
        return Matrix.column(sigmas);
    }

    private double impliedVolatility(Option o, double price) {
        // Below this a tree's probabilities would leave [0, 1].
        double low = Math.max(
                LEAST_SIGMA,
                pricing.steps() == 0 ? 0 : Math.abs(o.rate() - o.dividend()) * Math.sqrt(o.years() / pricing.steps()));
        double high = MOST_SIGMA;
        if (!(pricing.price(o.withSigma(low)) < price && price < pricing.price(o.withSigma(high)))) {
            return Cells.MISSING;
        }
        while (high - low > 1e-14 * high) {
            double middle = Math.sqrt(low * high);
            if (pricing.price(o.withSigma(middle)) < price) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** A tree's price is linear between its nodes, so its curvature is taken across neighbouring ones. */
    private double gamma(Option o, double step) {
        double ratio =
                pricing.steps() == 0 ? 1 + Math.sqrt(step) : Math.exp(2 * o.spread() / Math.sqrt(pricing.steps()));
        double above = o.spot() * ratio;
        double below = o.spot() / ratio;
        double here = pricing.price(o);
        return 2
                * ((pricing.price(o.withSpot(above)) - here) / (above - o.spot())
                        - (here - pricing.price(o.withSpot(below))) / (o.spot() - below))
                / (above - below);
    }

    private static double slope(DoubleUnaryOperator f, double x, double step) {
        return (f.applyAsDouble(x + step) - f.applyAsDouble(x - step)) / ((x + step) - (x - step));
    }

    private Matrix each(double sigma, ToDoubleFunction<Option> value) {
        if (!(sigma > 0 && Double.isFinite(sigma))) {
            throw ErrorCode.NOT_POSITIVE.exception("the volatility");
        }
        return Matrix.column(
                options.stream().map(o -> o.withSigma(sigma)).mapToDouble(value).toArray());
    }
}
