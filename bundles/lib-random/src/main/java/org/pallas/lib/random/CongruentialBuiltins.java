package org.pallas.lib.random;

import java.util.Arrays;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.lib.random.engines.Congruential;
import org.pallas.lib.random.engines.Generator;
import org.pallas.lib.random.engines.States;

/** The functions of the linear congruential generator, which older programs use. */
public final class CongruentialBuiltins {
    private CongruentialBuiltins() {}

    @Builtin(name = "$rndcon", help = "Sets the additive constant of the congruential generator.")
    public static void rndcon(Workspace workspace, double c) {
        Streams.of(workspace).setCongruential(stream(workspace).withConstant(States.seed(c)));
    }

    @Builtin(name = "$rndmult", help = "Sets the multiplier of the congruential generator.")
    public static void rndmult(Workspace workspace, double a) {
        Streams.of(workspace).setCongruential(stream(workspace).withMultiplier(States.seed(a)));
    }

    @Builtin(
            name = "$sysstate28",
            help = "The seed, multiplier and constant of the congruential generator. A vector of three replaces them.")
    public static Matrix parameters(Workspace workspace, Matrix values) {
        Matrix old = Matrix.column(Arrays.copyOf(stream(workspace).state(), 3));
        if (!values.isScalar()) {
            Streams.of(workspace).setCongruential(restore(workspace, values));
        }
        return old;
    }

    @Builtin(name = "$rndus", help = "An r x c matrix of uniform numbers from seed, and the new seed.")
    public static Drawn rndus(Workspace workspace, int r, int c, double seed) {
        Generator generator = stream(workspace).from(States.seed(seed));
        return new Drawn(
                BulkDraws.uniforms(generator, r, c), Matrix.scalar(generator.state()[0]));
    }

    @Builtin(name = "$rndns", help = "An r x c matrix of standard normal numbers from seed, and the new seed.")
    public static Drawn rndns(Workspace workspace, int r, int c, double seed) {
        Generator generator = stream(workspace).from(States.seed(seed));
        return new Drawn(
                OlderDraws.normal(generator, r, c, true),
                Matrix.scalar(generator.state()[0]));
    }

    @Builtin(name = "_rndng10", help = "An r x c matrix of normal numbers by the method of GAUSS 10 and earlier.")
    public static Matrix uncorrectedNormal(Workspace workspace, int r, int c) {
        return OlderDraws.normal(stream(workspace), r, c, false);
    }

    @Builtin(name = "_rndu", help = "An r x c matrix of uniform numbers, from the congruential stream.")
    public static Matrix uniform(Workspace workspace, int r, int c) {
        return BulkDraws.uniforms(stream(workspace), r, c);
    }

    @Builtin(name = "_rndn", help = "An r x c matrix of standard normal numbers, from the congruential stream.")
    public static Matrix normal(Workspace workspace, int r, int c) {
        return OlderDraws.normal(stream(workspace), r, c, true);
    }

    @Builtin(help = "An r x c matrix of gamma numbers with the shape alpha, from the congruential stream.")
    public static Matrix rndgam(Workspace workspace, int r, int c, Matrix alpha) {
        return OlderDraws.gamma(stream(workspace), r, c, alpha);
    }

    @Builtin(
            help =
                    "An r x c matrix of negative binomial numbers with mean k p / (1 - p), from the congruential stream.")
    public static Matrix rndnb(Workspace workspace, int r, int c, Matrix k, Matrix p) {
        return OlderDraws.negativeBinomial(stream(workspace), r, c, k, p);
    }

    @Builtin(help = "An r x c matrix of Poisson numbers with mean lambda, from the congruential stream.")
    public static Matrix rndp(Workspace workspace, int r, int c, Matrix lambda) {
        return OlderDraws.poisson(stream(workspace), r, c, lambda);
    }

    @Builtin(
            help = "An r x c matrix of von Mises angles with mean m and concentration k, from the congruential stream.")
    public static Matrix rndvm(Workspace workspace, int r, int c, Matrix m, Matrix k) {
        return OlderDraws.vonMises(stream(workspace), r, c, m, k);
    }

    @Builtin(help = "An r x c matrix of uniform numbers, and the new congruential state.")
    public static Drawn rndLCu(Workspace workspace, int r, int c, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(BulkDraws.uniforms(generator, r, c), generator);
    }

    @Builtin(help = "An r x c matrix of whole numbers below 2^32, and the new congruential state.")
    public static Drawn rndLCi(Workspace workspace, int r, int c, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.integers(generator, r, c), generator);
    }

    @Builtin(help = "An r x c matrix of standard normal numbers, and the new congruential state.")
    public static Drawn rndLCn(Workspace workspace, int r, int c, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.normal(generator, r, c, true), generator);
    }

    @Builtin(help = "An r x c matrix of beta numbers with the shapes a and b, and the new congruential state.")
    public static Drawn rndLCbeta(Workspace workspace, int r, int c, Matrix a, Matrix b, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.beta(generator, r, c, a, b), generator);
    }

    @Builtin(help = "An r x c matrix of gamma numbers with the shape alpha, and the new congruential state.")
    public static Drawn rndLCgam(Workspace workspace, int r, int c, Matrix alpha, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.gamma(generator, r, c, alpha), generator);
    }

    @Builtin(
            help =
                    "An r x c matrix of negative binomial numbers with mean k p / (1 - p), and the new congruential state.")
    public static Drawn rndLCnb(Workspace workspace, int r, int c, Matrix k, Matrix p, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.negativeBinomial(generator, r, c, k, p), generator);
    }

    @Builtin(help = "An r x c matrix of Poisson numbers with mean lambda, and the new congruential state.")
    public static Drawn rndLCp(Workspace workspace, int r, int c, Matrix lambda, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.poisson(generator, r, c, lambda), generator);
    }

    @Builtin(
            help =
                    "An r x c matrix of von Mises angles with mean m and concentration k, and the new congruential state.")
    public static Drawn rndLCvm(Workspace workspace, int r, int c, Matrix m, Matrix k, Matrix state) {
        Generator generator = restore(workspace, state);
        return Drawn.of(OlderDraws.vonMises(generator, r, c, m, k), generator);
    }

    private static Congruential stream(Workspace workspace) {
        return Streams.of(workspace).congruential();
    }

    private static Congruential restore(Workspace workspace, Matrix state) {
        double[] v = state.re();
        if (v.length != 1 && v.length != 3 && v.length != 4) {
            throw ErrorCode.WRONG_SIZE.exception("a congruential state has 1, 3 or 4 elements");
        }
        int seed = States.seed(v[0]);
        return v.length == 1
                ? stream(workspace).from(seed)
                : new Congruential(
                        seed, States.seed(v[1]), States.seed(v[2]), v.length == 4 ? States.seed(v[3]) : seed);
    }
}
