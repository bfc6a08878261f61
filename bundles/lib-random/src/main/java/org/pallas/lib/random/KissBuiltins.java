package org.pallas.lib.random;

import org.pallas.api.Builtin;
import org.pallas.api.value.Matrix;
import org.pallas.lib.random.engines.Generator;
import org.pallas.lib.random.engines.States;
import org.pallas.lib.random.engines.SubtractWithBorrow;

/** The rndKM functions. They have GAUSS's distributions and state size, but not its streams. */
public final class KissBuiltins {
    private KissBuiltins() {}

    @Builtin(help = "An r x c matrix of uniform numbers, and the new 500x1 state.")
    public static Drawn rndKMu(int r, int c, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(BulkDraws.uniforms(generator, r, c), generator);
    }

    @Builtin(help = "An r x c matrix of whole numbers below 2^32, and the new 500x1 state.")
    public static Drawn rndKMi(int r, int c, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.integers(generator, r, c), generator);
    }

    @Builtin(help = "An r x c matrix of standard normal numbers, and the new 500x1 state.")
    public static Drawn rndKMn(int r, int c, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.normal(generator, r, c, true), generator);
    }

    @Builtin(help = "An r x c matrix of beta numbers with the shapes a and b, and the new 500x1 state.")
    public static Drawn rndKMbeta(int r, int c, Matrix a, Matrix b, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.beta(generator, r, c, a, b), generator);
    }

    @Builtin(help = "An r x c matrix of gamma numbers with the shape alpha, and the new 500x1 state.")
    public static Drawn rndKMgam(int r, int c, Matrix alpha, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.gamma(generator, r, c, alpha), generator);
    }

    @Builtin(help = "An r x c matrix of negative binomial numbers with mean k p / (1 - p), and the new 500x1 state.")
    public static Drawn rndKMnb(int r, int c, Matrix k, Matrix p, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.negativeBinomial(generator, r, c, k, p), generator);
    }

    @Builtin(help = "An r x c matrix of Poisson numbers with mean lambda, and the new 500x1 state.")
    public static Drawn rndKMp(int r, int c, Matrix lambda, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.poisson(generator, r, c, lambda), generator);
    }

    @Builtin(help = "An r x c matrix of von Mises angles with mean m and concentration k, and the new 500x1 state.")
    public static Drawn rndKMvm(int r, int c, Matrix m, Matrix k, Matrix state) {
        Generator generator = restore(state);
        return Drawn.of(OlderDraws.vonMises(generator, r, c, m, k), generator);
    }

    private static Generator restore(Matrix state) {
        return state.isScalar()
                ? new SubtractWithBorrow(States.seed(state.re()[0]))
                : new SubtractWithBorrow(state.re());
    }
}
