package org.pallas.lib.distributions.special;

import java.util.Arrays;
import org.pallas.api.Builtin;
import org.pallas.api.Elementwise;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;

/** Bessel functions. */
public final class BesselBuiltins {
    private static final int HIGHEST_ORDER = 1_000_000;

    private BesselBuiltins() {}

    @Elementwise
    @Builtin(help = "The Bessel function of the first kind, of the whole order n, at x.")
    public static double besselj(double n, double x) {
        if (Double.isNaN(n) || !Double.isFinite(x)) {
            return Double.isNaN(n + x) ? Cells.MISSING : 0;
        }
        return ((n < 0) == (x < 0) ? 1 : parity(n)) * Bessel.first(order(n), Math.abs(x));
    }

    @Elementwise
    @Builtin(help = "The Bessel function of the second kind, of the whole order n, at x; missing if x is negative.")
    public static double bessely(double n, double x) {
        if (Double.isNaN(n) || !(x >= 0)) {
            return Cells.MISSING;
        }
        return Double.isInfinite(x)
                ? 0
                : (n < 0 ? parity(n) : 1) * (x == 0 ? Double.NEGATIVE_INFINITY : Bessel.second(order(n), x));
    }

    @Elementwise
    @Builtin(
            help =
                    "The modified Bessel function of the second kind, of the whole order n, at x; missing if x is negative.")
    public static double besselk(double n, double x) {
        if (Double.isNaN(n) || !(x >= 0)) {
            return Cells.MISSING;
        }
        if (n != Math.rint(n)) {
            throw ErrorCode.NOT_INTEGER.exception("the order of besselk");
        }
        return x == 0 || Double.isInfinite(x) ? 1 / x : Bessel.modifiedSecond(order(n), x);
    }

    @Elementwise
    @Builtin(help = "The modified Bessel function of the first kind and order 0 at x, times exp(-abs(x)).")
    public static double mbesselei0(double x) {
        return Bessel.scaledModifiedFirst(0, Math.abs(x));
    }

    @Elementwise
    @Builtin(help = "The modified Bessel function of the first kind and order 1 at x, times exp(-abs(x)).")
    public static double mbesselei1(double x) {
        return Math.copySign(Bessel.scaledModifiedFirst(1, Math.abs(x)), x);
    }

    @Elementwise
    @Builtin(help = "The modified Bessel function of the first kind and order 0 at x.")
    public static double mbesseli0(double x) {
        return unscaled(mbesselei0(x), x);
    }

    @Elementwise
    @Builtin(help = "The modified Bessel function of the first kind and order 1 at x.")
    public static double mbesseli1(double x) {
        return unscaled(mbesselei1(x), x);
    }

    @Builtin(
            help =
                    "The modified Bessel functions of the first kind times exp(-x): a row for each x, a column for each of n orders from alpha.")
    public static Matrix mbesselei(double[] x, int n, double alpha) {
        if (n < 1 || !(alpha >= 0 && alpha < 1) || Arrays.stream(x).anyMatch(v -> v < 0)) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "n must be positive, alpha at least 0 and below 1, and x not negative");
        }
        Matrix result = Matrix.zeros(x.length, n);
        Arrays.setAll(result.re(), i -> Bessel.scaledModifiedFirst(alpha + i % n, x[i / n]));
        return result;
    }

    @Builtin(
            help =
                    "The modified Bessel functions of the first kind: a row for each x, a column for each of n orders from alpha.")
    public static Matrix mbesseli(double[] x, int n, double alpha) {
        Matrix result = mbesselei(x, n, alpha);
        Arrays.setAll(result.re(), i -> unscaled(result.re()[i], x[i / n]));
        return result;
    }

    /** The value times exp(abs(x)), which alone would overflow too soon. */
    private static double unscaled(double value, double x) {
        double root = Math.exp(Math.abs(x) / 2);
        return Double.isInfinite(x) ? Math.copySign(root, value) : value * root * root;
    }

    private static int order(double n) {
        if (Math.abs(n) > HIGHEST_ORDER) {
            throw ErrorCode.OUT_OF_RANGE.exception("the order of a Bessel function must be at most " + HIGHEST_ORDER);
        }
        return (int) Math.abs(n);
    }

    private static int parity(double n) {
        return order(n) % 2 == 0 ? 1 : -1;
    }
}
