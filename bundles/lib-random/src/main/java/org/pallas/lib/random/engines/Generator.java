package org.pallas.lib.random.engines;

import org.pallas.api.ErrorCode;

/** A stream of uniform numbers whose state can be handed to a program as a vector. */
public interface Generator {
    /** Stands in for a draw of 0 where that would give an infinite result: half the smallest step. */
    double NEARLY_ZERO = 0x1p-33;

    /** The next number in [0, 1). */
    double uniform();

    /** The state, from which the stream can be continued. */
    double[] state();

    /** The next number, but never 0. */
    default double positiveUniform() {
        double u = uniform();
        return u > 0 ? u : NEARLY_ZERO;
    }

    /** Writes the next numbers to the start of an array. */
    default void fill(double[] target, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = uniform();
        }
    }

    /** Passes over some numbers. Generators that can jump do so. */
    default void skip(long count) {
        if (count > 1L << 32) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "this generator cannot skip more than 2^32 numbers; mrg32k3a and wh states can");
        }
        for (long i = 0; i < count; i++) {
            uniform();
        }
    }
}
