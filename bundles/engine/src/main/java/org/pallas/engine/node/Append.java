package org.pallas.engine.node;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Value;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Instruction;
import org.pallas.engine.exec.Node;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.Variable;
import org.pallas.engine.ops.Pieces;
import org.pallas.syntax.tree.Position;

/** {@code x = x|y} or {@code x = x~y}, which copies nothing until x is read. */
public final class Append extends Instruction {
    private final Variable variable;
    private final Join join;

    private Append(Position at, Variable variable, Join join) {
        super(at);
        this.variable = variable;
        this.join = join;
    }

    /** The instruction for an assignment of that form, and otherwise null. */
    public static @Nullable Append of(Position at, Place target, Node value) {
        return target instanceof Variable variable && value instanceof Join join && variable.equals(join.first())
                ? new Append(at, variable, join)
                : null;
    }

    @Override
    public int execute(Frame frame) {
        Pieces held = variable.pieces(frame);
        held = held != null ? held : Pieces.of(variable.peek(frame), join.isVertical());
        if (held == null) {
            variable.set(frame, join.eval(frame));
            return next();
        }
        Value[] values = join.operands(frame, 1);
        Pieces grown = held;
        for (int k = 1; k < values.length && grown != null; k++) {
            grown = grown.with(values[k], join.isVertical());
        }
        if (grown != null) {
            variable.putPieces(frame, grown);
        } else {
            values[0] = held.assemble();
            variable.set(frame, join.combine(frame, values));
        }
        return next();
    }
}
