package org.pallas.lib.random;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.random.engines.Generator;
import org.pallas.lib.random.engines.States;

/** Seeds, states, and the uniform, integer and normal numbers that take one step of a stream each. */
public final class UniformBuiltins {
    private UniformBuiltins() {}

    @Builtin(name = "$rndseed", help = "Restarts the random number streams from seed.")
    public static void rndseed(Workspace workspace, double seed) {
        Streams.of(workspace).seed(States.seed(seed));
    }

    @Builtin(
            help =
                    "A state for the generator brng, started from seed. For sobol and niederreiter, seed is the dimension.")
    public static Matrix rndCreateState(String brng, double seed) {
        return Matrix.column(States.create(brng, seed).state());
    }

    @Builtin(help = "The state after numSkip more uniform numbers.")
    public static Matrix rndStateSkip(long numSkip, Matrix state) {
        if (numSkip < 0) {
            throw ErrorCode.OUT_OF_RANGE.exception("rndStateSkip cannot go backwards");
        }
        Generator generator = States.restore(state.re());
        generator.skip(numSkip);
        return Matrix.column(generator.state());
    }

    @Builtin(help = "An r x c matrix of uniform numbers in [0, 1). With a seed or state, also the new state.")
    public static Value[] rndu(Workspace workspace, int r, int c, @Nullable Matrix state) {
        Generator generator = Streams.generator(workspace, state);
        return Streams.results(BulkDraws.uniforms(generator, r, c), generator, state);
    }

    @Builtin(help = "An r x c matrix of standard normal numbers. With a seed or state, also the new state.")
    public static Value[] rndn(Workspace workspace, int r, int c, @Nullable Matrix state) {
        Generator generator = Streams.generator(workspace, state);
        return Streams.results(BulkDraws.normals(generator, r, c), generator, state);
    }

    @Builtin(
            help =
                    "An r x c matrix of whole numbers from range[1] to range[2], or below 2^32. With a seed or state, also the new state.")
    public static Value[] rndi(Workspace workspace, int r, int c, @Nullable Matrix range, @Nullable Matrix state) {
        double[] limits = range == null ? new double[] {0, 0x1p32 - 1} : range.re();
        if (limits.length != 2 || !(limits[0] <= limits[1]) || Double.isInfinite(limits[1] - limits[0])) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "the range of rndi must be a finite minimum and a maximum, in that order");
        }
        Generator generator = Streams.generator(workspace, state);
        Matrix x = BulkDraws.integers(generator, r, c, Math.floor(limits[0]), Math.floor(limits[1]));
        if (range == null) {
            // These are the generator's own words, which a uniform number reads as signed and shifts by a half.
            double[] words = x.re();
            Arrays.setAll(words, i -> (double) ((long) words[i] ^ (1L << 31)));
        }
        return Streams.results(x, generator, state);
    }
}
