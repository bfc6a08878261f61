package org.pallas.engine.exec;

import org.jspecify.annotations.Nullable;
import org.pallas.api.library.UnaryFunction;
import org.pallas.engine.ops.Kernel;

/** An expression without side effects as it is when everything in it is a real scalar. See {@link Scalars}. */
public sealed interface Scalar {
    /** The number, or NaN if the expression must be evaluated the general way. */
    double eval(Frame frame);

    /** The same. Most operands are leaves, and testing for one costs less than a call that may go anywhere. */
    static double valueOf(Scalar scalar, Frame frame) {
        if (scalar instanceof Local local) {
            return local.eval(frame);
        }
        return scalar instanceof Constant constant ? constant.value : scalar.eval(frame);
    }

    /** A number in the source. */
    record Constant(double value) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return value;
        }
    }

    /** A local variable. */
    record Local(int slot) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return frame.numbers[slot];
        }
    }

    /** A global variable. */
    record GlobalNumber(Global global) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return global.number;
        }
    }

    /** A member of a structure. */
    record Unboxed(Place place) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return Scalars.unbox(place.peek(frame));
        }
    }

    /** An operator. */
    record Operation(Kernel kernel, Scalar left, Scalar right) implements Scalar {
        @Override
        public double eval(Frame frame) {
            double a = valueOf(left, frame);
            return Double.isNaN(a) ? a : Scalars.apply(kernel, a, valueOf(right, frame));
        }
    }

    /** An element-by-element built-in. */
    record Function(UnaryFunction function, Scalar argument) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return Scalars.call(function, valueOf(argument, frame));
        }
    }

    /** An element of a vector, or with a column, of a matrix. */
    record Element(Place matrix, Scalar row, @Nullable Scalar col) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return col == null
                    ? Scalars.element(matrix.peek(frame), valueOf(row, frame))
                    : Scalars.element(matrix.peek(frame), valueOf(row, frame), valueOf(col, frame));
        }
    }

    /** The number of rows or columns. */
    record Extent(Place matrix, boolean rows) implements Scalar {
        @Override
        public double eval(Frame frame) {
            return Scalars.extent(matrix.peek(frame), rows);
        }
    }
}
