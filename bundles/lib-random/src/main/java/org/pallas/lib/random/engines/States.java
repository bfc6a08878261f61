package org.pallas.lib.random.engines;

import java.util.Locale;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;

/**
 * Makes generators from names, seeds and state vectors. A state vector holds a number for the generator and the
 * layout's version, a position, and unsigned 32-bit words. Programs save them, so a number never changes its meaning.
 */
public final class States {
    static final int SFMT = 101;
    static final int TWISTER = 201;
    static final int MRG = 301;
    static final int WICHMANN_HILL = 401;
    static final int SOBOL = 501;
    static final int NIEDERREITER = 601;
    static final int BORROW = 701;
    static final int HEADER = 2;

    private States() {}

    /** The 32 bits of a seed. For -1 they come from the clock. */
    public static int seed(double seed) {
        if (!Double.isFinite(seed)) {
            throw ErrorCode.OUT_OF_RANGE.exception("a seed must be a finite number");
        }
        return seed == -1
                ? Long.hashCode(System.nanoTime() * 31 + System.currentTimeMillis())
                : (int) (long) (seed % 0x1p32);
    }

    /** The generator that rndCreateState names. */
    public static Generator create(String name, double seed) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith("mt2203-")) {
            return new MersenneTwister(seed(seed), stream(lower, 6024));
        }
        if (lower.startsWith("wh-")) {
            return new WichmannHill(seed(seed), stream(lower, 273));
        }
        return switch (lower) {
            case "sfmt19937" -> new Sfmt(seed(seed));
            case "mt19937" -> new MersenneTwister(seed(seed));
            case "mrg32k3a" -> new Mrg32k3a(seed(seed));
            case "sobol" -> new QuasiRandom(SOBOL, seed, 0);
            case "niederreiter" -> new QuasiRandom(NIEDERREITER, seed, 0);
            default ->
                throw ErrorCode.INVALID_ARGUMENT.exception("unknown generator '" + name
                        + "'; use sfmt19937, mt19937, mrg32k3a, mt2203-N, wh-N, sobol or niederreiter");
        };
    }

    /** The default generator for a seed, or the one that a state vector continues. */
    public static Generator restore(double[] state) {
        if (state.length == 1) {
            return new Sfmt(seed(state[0]));
        }
        int kind = state.length == 0 ? 0 : (int) state[0];
        return switch (kind) {
            case SFMT -> new Sfmt(state);
            case TWISTER -> new MersenneTwister(state);
            case MRG -> new Mrg32k3a(state);
            case WICHMANN_HILL -> new WichmannHill(state);
            case SOBOL, NIEDERREITER -> new QuasiRandom(kind, words(state, 1)[0], (long) state[1]);
            default -> throw invalid();
        };
    }

    static double[] of(int kind, double position, int[] words) {
        double[] state = new double[HEADER + words.length];
        state[0] = kind;
        state[1] = position;
        for (int i = 0; i < words.length; i++) {
            state[HEADER + i] = unsigned(words[i]);
        }
        return state;
    }

    static int[] words(double[] state, int count) {
        if (state.length != HEADER + count) {
            throw invalid();
        }
        int[] words = new int[count];
        for (int i = 0; i < count; i++) {
            words[i] = (int) (long) state[HEADER + i];
        }
        return words;
    }

    static int position(double[] state, int most) {
        if (!(state[1] >= 0 && state[1] <= most)) {
            throw invalid();
        }
        return (int) state[1];
    }

    static double unsigned(int word) {
        return (double) Integer.toUnsignedLong(word);
    }

    private static int stream(String name, int count) {
        String digits = name.substring(name.indexOf('-') + 1);
        int number = digits.matches("\\d{1,4}") ? Integer.parseInt(digits) : 0;
        if (number < 1 || number > count) {
            throw ErrorCode.OUT_OF_RANGE.exception("the stream number of '" + name + "' must be from 1 to " + count);
        }
        return number;
    }

    private static GaussException invalid() {
        return ErrorCode.INVALID_ARGUMENT.exception(
                "the state must be a seed, or come from rndCreateState or an earlier call");
    }
}
