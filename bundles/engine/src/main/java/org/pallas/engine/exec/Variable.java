package org.pallas.engine.exec;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Pieces;

/** A local or a global. While it grows by concatenation it holds {@link Pieces}, which are joined when it is read. */
public abstract sealed class Variable extends Place permits Local, Global {
    Variable() {}

    /** The pieces of its value, or null if that is whole. */
    public abstract @Nullable Pieces pieces(Frame frame);

    /** Replaces its value. */
    public abstract void putPieces(Frame frame, Pieces pieces);

    @Override
    public final @Nullable Value peekOwned(Frame frame) {
        return peek(frame);
    }
}
