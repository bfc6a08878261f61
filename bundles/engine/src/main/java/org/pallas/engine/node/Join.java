package org.pallas.engine.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Node;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.ProgramException;
import org.pallas.engine.ops.Operators;
import org.pallas.support.Concatenation;
import org.pallas.syntax.tree.Operator;
import org.pallas.syntax.tree.Position;

/** A run of {@code ~} or of {@code |}. Plain matrices are copied once, and not once for each operator after them. */
final class Join extends Node {
    private final Operator op;
    private final List<Node> parts = new ArrayList<>();
    private final List<Position> operators = new ArrayList<>();

    private Join(Operator op, Node first) {
        this.op = op;
        parts.add(first);
    }

    static Node of(Position at, Operator op, Node left, Node right) {
        Join join = left instanceof Join run && run.op == op ? run : new Join(op, left);
        join.parts.add(right);
        join.operators.add(at);
        return join;
    }

    /** The variable that the run starts with, if it does. */
    @Nullable
    Place first() {
        return parts.get(0).place();
    }

    boolean isVertical() {
        return op == Operator.ABOVE;
    }

    @Override
    public Value eval(Frame frame) {
        return combine(frame, operands(frame, 0));
    }

    /** The value of each part from one on. */
    Value[] operands(Frame frame, int from) {
        Value[] values = new Value[parts.size()];
        for (int k = from; k < values.length; k++) {
            values[k] = parts.get(k).eval(frame);
        }
        return values;
    }

    Value combine(Frame frame, Value[] values) {
        boolean vertical = isVertical();
        boolean plain = true;
        boolean scalars = true;
        for (Value value : values) {
            plain &= value instanceof Matrix matrix
                    && !matrix.isDataframe()
                    && (vertical ? value.cols() == values[0].cols() : value.rows() == values[0].rows());
            scalars &= value instanceof Matrix matrix && matrix.isScalar() && !matrix.isComplex();
        }
        if (plain && scalars) {
            double[] cells = new double[values.length];
            for (int k = 0; k < cells.length; k++) {
                cells[k] = ((Matrix) values[k]).re()[0];
            }
            return vertical ? Matrix.column(cells) : Matrix.row(cells);
        }
        if (plain) {
            return vertical ? Concatenation.vertical(values) : Concatenation.horizontal(values);
        }
        Value result = values[0];
        for (int k = 1; k < values.length; k++) {
            try {
                result = Operators.apply(frame.context, op, result, values[k]);
            } catch (RuntimeException failure) {
                throw ProgramException.place(failure, operators.get(k - 1));
            }
        }
        return result;
    }
}
