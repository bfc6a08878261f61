package org.pallas.engine.exec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Pieces;

/**
 * The locals of one call. A real scalar is kept unboxed in {@link #numbers}; a NaN there means that the value, if there
 * is one, is in the slot of the same number among the boxed values.
 */
public final class Frame {
    /** The unboxed scalars. Compiled code reads and writes them directly. */
    public final double[] numbers;

    /** The thread's view of the workspace. */
    public final Context context;

    /** The procedure's result if it is a real scalar, and otherwise NaN. */
    public double resultNumber = Double.NaN;

    @Nullable
    Value result;

    @Nullable
    Frame caller;

    @Nullable
    UserProcedure procedure;

    /** In an iteration of a {@code threadfor}, the frame that runs the loop. */
    @Nullable
    Frame outer;

    /** While a {@link Watcher} runs the frame, its code and the address that it is at. */
    @Nullable
    Code code;

    int address;
    Value @Nullable [] optional;
    int depth;
    private @Nullable Value @Nullable [] values;
    private @Nullable Pieces @Nullable [] pieces;
    private @Nullable Deque<Value> pushed;
    private @Nullable Deque<Integer> returnAddresses;

    /** A frame whose slots are all unset. */
    public Frame(Context context, int slots) {
        this(context, unset(slots));
    }

    private Frame(Context context, double[] numbers) {
        this.context = context;
        this.numbers = numbers;
    }

    private static double[] unset(int slots) {
        double[] numbers = new double[slots];
        for (int i = 0; i < slots; i++) {
            numbers[i] = Double.NaN;
        }
        return numbers;
    }

    /** A frame for another thread, with the same slots or with copies of them. */
    public Frame fork(Context other, boolean copy) {
        if (values == null) {
            values = new Value[numbers.length];
        }
        for (int slot = 0; pieces != null && slot < numbers.length; slot++) {
            assemble(slot);
        }
        Frame fork = new Frame(other, copy ? numbers.clone() : numbers);
        fork.values = copy ? values.clone() : values;
        fork.optional = optional;
        fork.procedure = procedure;
        fork.caller = caller;
        fork.depth = depth;
        fork.outer = this;
        other.frame = fork;
        return fork;
    }

    /** The boxed value in a slot, or null if it holds an unboxed scalar or nothing. */
    public @Nullable Value boxed(int slot) {
        return values == null ? null : values[slot];
    }

    boolean holdsOnlyNumbers() {
        return values == null;
    }

    /** The value in a slot, or null. */
    public @Nullable Value get(int slot) {
        double number = numbers[slot];
        if (!Double.isNaN(number)) {
            return Matrix.scalar(number);
        }
        if (pieces != null) {
            assemble(slot);
        }
        return boxed(slot);
    }

    /** Stores a number that is not NaN. */
    public void setNumber(int slot, double number) {
        if (Double.isNaN(numbers[slot]) && values != null) {
            box(slot, null);
        }
        numbers[slot] = number;
    }

    /** Stores a value, and leaves its ownership as it is. */
    public void put(int slot, Value value) {
        double number = Scalars.unbox(value);
        if (Double.isNaN(number)) {
            box(slot, value);
            numbers[slot] = number;
        } else {
            setNumber(slot, number);
        }
    }

    private void box(int slot, @Nullable Value value) {
        if (values == null) {
            values = new Value[numbers.length];
        }
        values[slot] = value;
        if (pieces != null) {
            pieces[slot] = null;
        }
    }

    @Nullable
    Pieces pieces(int slot) {
        return pieces == null ? null : pieces[slot];
    }

    void putPieces(int slot, Pieces grown) {
        box(slot, null);
        numbers[slot] = Double.NaN;
        if (pieces == null) {
            pieces = new Pieces[numbers.length];
        }
        pieces[slot] = grown;
    }

    private void assemble(int slot) {
        Pieces held = pieces(slot);
        if (held != null) {
            box(slot, held.assemble());
        }
    }

    /** The frame that runs the {@code threadfor} of which this is an iteration. */
    public Frame outer() {
        return Objects.requireNonNull(outer);
    }

    /** The frame of the caller, or null in the main program. */
    public @Nullable Frame caller() {
        return caller;
    }

    /** The running procedure, or null in the main program. */
    public @Nullable UserProcedure procedure() {
        return procedure;
    }

    /** The arguments that {@code ...} stands for. */
    public Value[] optionalArguments() {
        if (optional == null) {
            throw ErrorCode.SYNTAX.exception(
                    "optional arguments exist only in a procedure whose last parameter is ...");
        }
        return optional;
    }

    /** What the procedure returned: see {@link Procedure#invoke}. */
    public @Nullable Value result() {
        return Double.isNaN(resultNumber) ? result : Matrix.scalar(resultNumber);
    }

    /** The values that {@code goto}, {@code gosub} and {@code return} have left for {@code pop}. */
    Deque<Value> pushed() {
        if (pushed == null) {
            pushed = new ArrayDeque<>();
        }
        return pushed;
    }

    Deque<Integer> returnAddresses() {
        if (returnAddresses == null) {
            returnAddresses = new ArrayDeque<>();
        }
        return returnAddresses;
    }
}
