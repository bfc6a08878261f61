package org.pallas.lib.random;

import org.pallas.api.value.Matrix;
import org.pallas.lib.random.engines.Generator;

/** What the rndLC and rndKM functions return: random numbers, and the state or seed that continues their stream. */
public record Drawn(Matrix x, Matrix state) {
    /** Numbers that the generator has just given, with the state that they left it in. */
    static Drawn of(Matrix x, Generator generator) {
        return new Drawn(x, Matrix.column(generator.state()));
    }
}
