package org.pallas.lib.random;

import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.pallas.api.SplittableState;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.random.engines.Congruential;
import org.pallas.lib.random.engines.Generator;
import org.pallas.lib.random.engines.Sfmt;
import org.pallas.lib.random.engines.States;

/** The two streams that rndseed starts: the default one, and the congruential one of the older functions. */
final class Streams implements SplittableState {
    /** Ends the help of a function that takes an optional state. */
    static final String STATE_HELP = " With a seed or state, also the new state.";

    private int[] key;
    private @Nullable Sfmt standard;
    private Congruential congruential;

    private Streams(int[] key, Congruential congruential) {
        this.key = key;
        this.congruential = congruential;
    }

    static Streams of(Workspace workspace) {
        return workspace.state(Streams.class, Streams::fromClock);
    }

    /** The generator of a state argument, or the default stream if there is none. */
    static Generator generator(Workspace workspace, @Nullable Matrix state) {
        return state == null ? of(workspace).standard() : States.restore(state.re());
    }

    /** The numbers, followed by the new state if the caller gave one. */
    static Value[] results(Value numbers, Generator generator, @Nullable Matrix state) {
        return state == null ? new Value[] {numbers} : new Value[] {numbers, Matrix.column(generator.state())};
    }

    /** Seeded on first use, because most threadfor iterations draw nothing. */
    Sfmt standard() {
        if (standard == null) {
            standard = new Sfmt(key);
        }
        return standard;
    }

    Congruential congruential() {
        return congruential;
    }

    void setCongruential(Congruential generator) {
        congruential = generator;
    }

    void seed(int seed) {
        key = new int[] {seed};
        standard = null;
        congruential = congruential.from(seed);
    }

    @Override
    public LongFunction<Streams> split() {
        int first = standard().word();
        int second = standard().word();
        Congruential constants = congruential;
        return index -> new Streams(
                new int[] {first, second, (int) index, (int) (index >>> 32)},
                constants.from(new SplittableRandom(((long) first << 32) + index).nextInt()));
    }

    private static Streams fromClock() {
        int seed = States.seed(-1);
        return new Streams(new int[] {seed}, Congruential.standard(seed));
    }
}
