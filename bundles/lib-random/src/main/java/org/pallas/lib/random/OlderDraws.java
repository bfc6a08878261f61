package org.pallas.lib.random;

import org.pallas.api.value.Matrix;
import org.pallas.lib.random.engines.Generator;

/** The distributions that the rndLC and rndKM functions share. */
final class OlderDraws {
    private OlderDraws() {}

    static Matrix integers(Generator generator, int r, int c) {
        return BulkDraws.integers(generator, r, c, 0, 0x1p32 - 1);
    }

    static Matrix normal(Generator generator, int r, int c, boolean corrected) {
        Matrix x = Matrix.zeros(r, c);
        KindermanRamage.fill(generator, x.re(), corrected);
        return x;
    }

    static Matrix beta(Generator generator, int r, int c, Matrix a, Matrix b) {
        return Draws.fill(
                generator, r, c, (s, p) -> s.olderBeta(p[0], p[1]), Draws.positive(a, "a"), Draws.positive(b, "b"));
    }

    static Matrix gamma(Generator generator, int r, int c, Matrix alpha) {
        return Draws.fill(generator, r, c, (s, p) -> s.olderGamma(p[0]), Draws.positive(alpha, "alpha"));
    }

    static Matrix negativeBinomial(Generator generator, int r, int c, Matrix k, Matrix failure) {
        return Draws.fill(
                generator,
                r,
                c,
                (s, p) -> Counts.negativeBinomial(s, p[0], 1 - p[1]),
                Draws.positive(k, "k"),
                Draws.checked(failure, "p", "at least 0 and below 1", v -> v >= 0 && v < 1));
    }

    static Matrix poisson(Generator generator, int r, int c, Matrix lambda) {
        return Draws.fill(generator, r, c, (s, p) -> Counts.poisson(s, p[0]), Draws.notNegative(lambda, "lambda"));
    }

    static Matrix vonMises(Generator generator, int r, int c, Matrix m, Matrix k) {
        return Draws.fill(generator, r, c, (s, p) -> s.vonMises(p[0], p[1]), m, Draws.notNegative(k, "k"));
    }
}
