package org.pallas.lib.finance;

import java.util.Arrays;
import org.pallas.api.ErrorCode;

/** A way to price an option: by formula if there are no steps, and otherwise on a binomial tree. */
record Pricing(boolean american, int steps) {
    private static final int MOST_STEPS = 100_000;

    static Pricing formula(boolean american) {
        return new Pricing(american, 0);
    }

    static Pricing tree(boolean american, int steps) {
        if (steps < 1 || steps > MOST_STEPS) {
            throw ErrorCode.OUT_OF_RANGE.exception("a binomial tree needs from 1 to " + MOST_STEPS + " steps");
        }
        return new Pricing(american, steps);
    }

    double price(Option option) {
        if (option.years() <= 0) {
            return option.payoff(option.spot());
        }
        return steps > 0 ? onTree(option) : american ? quadratic(option) : BlackScholes.price(option);
    }

    /** Whether the price is Black and Scholes's: early exercise pays only for a call's dividend or a put's interest. */
    boolean isBlackScholes(Option o) {
        return steps == 0
                && (!american
                        || (o.sign() > 0 ? o.dividend() <= 0 && o.rate() >= 0 : o.rate() <= 0 && o.dividend() >= 0));
    }

    /** Barone-Adesi and Whaley's approximation (1987). */
    private static double quadratic(Option o) {
        if ((o.sign() > 0 ? o.dividend() : o.rate()) <= 0) {
            return Math.max(BlackScholes.price(o), o.payoff(o.spot()));
        }
        double variance = o.sigma() * o.sigma();
        double drift = 2 * (o.rate() - o.dividend()) / variance - 1;
        double discounting = o.rate() == 0 ? 1 / o.years() : o.rate() / -Math.expm1(-o.rate() * o.years());
        double power = (o.sign() * Math.sqrt(drift * drift + 8 * discounting / variance) - drift) / 2;
        // The critical price lies beyond the strike, where holding and exercising are worth the same.
        double near = 0;
        double far = 30;
        double critical = o.strike();
        double premium = 0;
        for (int i = 0; i < 60; i++) {
            double middle = (near + far) / 2;
            critical = o.strike() * Math.exp(o.sign() * middle);
            Option there = o.withSpot(critical);
            premium = critical / power * (o.sign() - BlackScholes.delta(there));
            if (BlackScholes.price(there) + premium > o.payoff(critical)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return o.sign() * (o.spot() - critical) >= 0
                ? o.payoff(o.spot())
                : BlackScholes.price(o) + premium * Math.pow(o.spot() / critical, power);
    }

    /** Cox, Ross and Rubinstein's tree. */
    private double onTree(Option o) {
        double jump = o.spread() / Math.sqrt(steps);
        double up =
                (Math.expm1((o.rate() - o.dividend()) * o.years() / steps) - Math.expm1(-jump)) / (2 * Math.sinh(jump));
        if (up < -1e-9 || up > 1 + 1e-9) {
            throw ErrorCode.OUT_OF_RANGE.exception("the tree needs more steps for so small a volatility");
        }
        double discount = Math.exp(-o.rate() * o.years() / steps);
        double[] payoffs = new double[2 * steps + 1];
        Arrays.setAll(payoffs, i -> o.payoff(o.spot() * Math.exp(Math.min(600, (i - steps) * jump))));
        double[] values = new double[steps + 1];
        Arrays.setAll(values, j -> payoffs[2 * j]);
        for (int step = steps - 1; step >= 0; step--) {
            for (int j = 0; j <= step; j++) {
                double held = discount * (values[j] + up * (values[j + 1] - values[j]));
                values[j] = american ? Math.max(held, payoffs[steps - step + 2 * j]) : held;
            }
        }
        return values[0];
    }
}
