package org.pallas.engine.exec;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Pieces;

/** A global variable. As in a {@link Frame}, a real scalar is kept unboxed. */
public final class Global extends Variable {
    /** The value if it is a real scalar, and otherwise NaN. Compiled code reads it directly. */
    public double number = Double.NaN;

    private final String name;
    private @Nullable Value boxed;
    private @Nullable Pieces pieces;
    private boolean assigned;

    /** A variable with no value. */
    public Global(String name) {
        this.name = name;
    }

    /** The value, or null. */
    public @Nullable Value value() {
        double unboxed = number;
        if (!Double.isNaN(unboxed)) {
            return Matrix.scalar(unboxed);
        }
        Value whole = boxed;
        return whole != null ? whole : assembled();
    }

    /** Several threads may be the first to read it. */
    private synchronized @Nullable Value assembled() {
        Pieces held = pieces;
        if (held != null) {
            store(held.assemble());
        }
        return boxed;
    }

    /** Replaces the value, or with null removes it. */
    public void store(@Nullable Value value) {
        double unboxed = Scalars.unbox(value);
        boxed = Double.isNaN(unboxed) ? value : null;
        number = unboxed;
        pieces = null;
    }

    /** Notes that some code assigns it. */
    public void markAssigned() {
        assigned = true;
    }

    /** Whether it has a value, or code that would give it one. */
    public boolean isDefined() {
        return assigned || value() != null;
    }

    @Override
    public @Nullable Value find(Frame frame) {
        return value();
    }

    @Override
    public @Nullable Value peek(Frame frame) {
        return boxed;
    }

    @Override
    public void put(Frame frame, Value value) {
        store(value);
    }

    @Override
    public void setNumber(Frame frame, double value) {
        if (Double.isNaN(number)) {
            boxed = null;
            pieces = null;
        }
        number = value;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable Pieces pieces(Frame frame) {
        return pieces;
    }

    @Override
    public synchronized void putPieces(Frame frame, Pieces grown) {
        store(null);
        pieces = grown;
    }
}
