package org.pallas.lib.finance;

import org.apache.commons.numbers.gamma.Erfc;

/** The price of a European option, and its derivatives. */
final class BlackScholes {
    private BlackScholes() {}

    static double price(Option o) {
        return o.spot() * delta(o) - strikePaid(o);
    }

    static double delta(Option o) {
        return o.sign() * Math.exp(-o.dividend() * o.years()) * normal(o.sign() * moneyness(o));
    }

    static double gamma(Option o) {
        return density(o) / (o.spot() * o.spread());
    }

    static double theta(Option o) {
        return o.dividend() * o.spot() * delta(o) - o.rate() * strikePaid(o) - vega(o) * o.sigma() / (2 * o.years());
    }

    static double vega(Option o) {
        return o.spot() * density(o) * Math.sqrt(o.years());
    }

    static double rho(Option o) {
        return o.years() * strikePaid(o);
    }

    /** The present value of the strike that the holder expects to pay; negative for a put. */
    private static double strikePaid(Option o) {
        return o.sign() * o.strike() * Math.exp(-o.rate() * o.years()) * normal(o.sign() * (moneyness(o) - o.spread()));
    }

    private static double density(Option o) {
        double d = moneyness(o);
        return Math.exp(-o.dividend() * o.years() - d * d / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double moneyness(Option o) {
        return (Math.log(o.spot() / o.strike()) + (o.rate() - o.dividend()) * o.years()) / o.spread() + o.spread() / 2;
    }

    private static double normal(double x) {
        return Erfc.value(-x / Math.sqrt(2)) / 2;
    }
}
