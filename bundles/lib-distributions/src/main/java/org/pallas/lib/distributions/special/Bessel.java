package org.pallas.lib.distributions.special;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Bessel functions of an order and an argument that are not negative. */
final class Bessel {
    /** From here on, Hankel's expansion of the orders 0 and 1 is exact to rounding. */
    private static final double LARGE = 25;

    private static final double EULER = 0.5772156649015329;

    private Bessel() {}

    static double first(int n, double x) {
        if (x >= LARGE && n < x) {
            return upwards(hankel(0, x, false), hankel(1, x, false), n, x, -1);
        }
        return sequence(n, x)[n];
    }

    static double second(int n, double x) {
        if (x >= LARGE) {
            return upwards(hankel(0, x, true), hankel(1, x, true), n, x, -1);
        }
        // Neumann's series in the functions of the first kind.
        double[] j = sequence(1, x);
        double log = Math.log(x / 2) + EULER;
        double zero = log * j[0];
        double one = log * j[1] - j[0] / x;
        for (int k = 1; 2 * k + 1 < j.length; k++) {
            double weight = (k % 2 == 0 ? 1.0 : -1.0) / k;
            zero -= 2 * weight * j[2 * k];
            one += weight * (j[2 * k - 1] - j[2 * k + 1]);
        }
        return upwards(zero * 2 / Math.PI, one * 2 / Math.PI, n, x, -1);
    }

    /** K, from the integral of exp(-x cosh t) cosh(n t), on which the trapezoid rule converges geometrically. */
    static double modifiedSecond(int n, double x) {
        double step = Math.min(0.2, 0.5 / Math.sqrt(x));
        double zero = 0.5;
        double one = 0.5;
        double term = 1;
        for (int k = 1; term > 1e-20; k++) {
            double half = Math.sinh(k * step / 2);
            term = Math.exp(-2 * x * half * half);
            zero += term;
            one += term * (1 + 2 * half * half);
        }
        // In two factors, because exp(-x) alone underflows where a high order does not.
        double root = Math.exp(-x / 2);
        return upwards(zero * step * root, one * step * root, n, x, 1) * root;
    }

    /** I times exp(-x). Its series has products of Poisson probabilities as terms, summed outwards from the largest. */
    static double scaledModifiedFirst(double order, double x) {
        if (x == 0 || Double.isNaN(x)) {
            return order == 0 ? 1 + x : x;
        }
        if (x > LARGE && x > order * order) {
            double sum = 1;
            double term = 1;
            for (int k = 1; Math.abs(term) > 1e-17; k++) {
                term *= ((2.0 * k - 1) * (2.0 * k - 1) - 4 * order * order) / (8 * k * x);
                sum += term;
            }
            return sum / Math.sqrt(2 * Math.PI * x);
        }
        double half = x / 2;
        double peak = Math.floor((Math.hypot(order, x) - order) / 2);
        double sum = 1;
        double term = 1;
        for (double k = peak + 1; term > 1e-18; k++) {
            term *= half * half / (k * (k + order));
            sum += term;
        }
        term = 1;
        for (double k = peak; k > 0 && term > 1e-18; k--) {
            term *= k * (k + order) / (half * half);
            sum += term;
        }
        return sum
                * RegularizedGamma.P.derivative(peak + 1, half)
                * RegularizedGamma.P.derivative(peak + order + 1, half);
    }

    /** J of every order up to n and some beyond, by Miller's backward recurrence on their ratios. */
    private static double[] sequence(int n, double x) {
        double top = Math.max(n, x);
        double[] j = new double[(int) (top + 30 + 12 * Math.cbrt(top))];
        for (int k = j.length - 2; k >= 1; k--) {
            double divisor = 2.0 * k - x * j[k + 1];
            j[k] = x / (divisor == 0 ? 1e-17 : divisor);
        }
        j[0] = 1;
        double total = 1;
        for (int k = 1; k < j.length; k++) {
            j[k] *= j[k - 1];
            total += k % 2 == 0 ? 2 * j[k] : 0;
        }
        for (int k = 0; k < j.length; k++) {
            j[k] /= total;
        }
        return j;
    }

    private static double upwards(double zero, double one, int n, double x, int sign) {
        double before = zero;
        double value = n == 0 ? zero : one;
        for (int k = 1; k < n && Double.isFinite(value); k++) {
            double next = 2.0 * k / x * value + sign * before;
            before = value;
            value = next;
        }
        return value;
    }

    private static double hankel(int n, double x, boolean secondKind) {
        double even = 1;
        double odd = 0;
        double term = 1;
        for (int k = 1; Math.abs(term) > 1e-18; k++) {
            term *= (4.0 * n * n - (2.0 * k - 1) * (2.0 * k - 1)) / (8 * k * x) * (k % 2 == 0 ? -1 : 1);
            even += k % 2 == 0 ? term : 0;
            odd += k % 2 == 0 ? 0 : term;
        }
        // The phase is not subtracted from x, which would round it.
        double sum = Math.cos(x) + Math.sin(x);
        double difference = Math.sin(x) - Math.cos(x);
        double cos = n == 0 ? sum : difference;
        double sin = n == 0 ? difference : -sum;
        return (secondKind ? even * sin + odd * cos : even * cos - odd * sin) / Math.sqrt(Math.PI * x);
    }
}
