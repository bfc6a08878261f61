package org.pallas.engine.exec;

import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StructPointer;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Ownership;

/** Somewhere a value is kept: a variable, a member of a structure, or part of either. */
public abstract class Place {
    /** For the kinds of place. */
    protected Place() {}

    /** The value here, or null if nothing has been assigned. */
    public abstract @Nullable Value find(Frame frame);

    /** The value if it is boxed and can be reached without side effects or errors, and otherwise null. */
    public @Nullable Value peek(Frame frame) {
        return null;
    }

    /** As {@link #peek}, but only if nothing that holds the value is shared. */
    public @Nullable Value peekOwned(Frame frame) {
        return null;
    }

    /** Stores a value, and leaves its ownership as it is. */
    public abstract void put(Frame frame, Value value);

    /** How messages name it. */
    public abstract String name();

    /** The value here, which must have been assigned. */
    public final Value get(Frame frame) {
        Value value = find(frame);
        if (value == null) {
            throw ErrorCode.NOT_INITIALIZED.exception("'" + name() + "'");
        }
        return value;
    }

    /** Assigns a value. */
    public void set(Frame frame, Value value) {
        put(frame, Ownership.share(value));
    }

    /** Assigns a number that is not NaN. */
    public void setNumber(Frame frame, double number) {
        set(frame, Matrix.scalar(number));
    }

    /** The value here, made the place's own so that it can be written into. */
    public Value exclusive(Frame frame) {
        Value value = get(frame);
        if (value.ownership() == Ownership.EXCLUSIVE || value instanceof StructPointer) {
            return value;
        }
        Value own = Ownership.exclusive(value);
        put(frame, own);
        return own;
    }

    /** This place with its indices as they are now, for a pointer to keep. */
    public Place frozen(Frame frame) {
        return this;
    }
}
