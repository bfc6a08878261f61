package org.pallas.engine.ops;

import java.math.BigInteger;
import java.util.Objects;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.SparseMatrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Broadcast;
import org.pallas.support.Concatenation;
import org.pallas.support.NumberText;
import org.pallas.support.Planes;
import org.pallas.support.Shapes;
import org.pallas.syntax.tree.Operator;

/** Sends each operator to the code for its operands' types. */
public final class Operators {
    private Operators() {}

    /** An infix operator. */
    public static Value apply(Workspace workspace, Operator op, Value a, Value b) {
        if (a instanceof SparseMatrix || b instanceof SparseMatrix) {
            return workspace.function("$sparseoperator").call(workspace, Text.of(op.symbol()), a, b);
        }
        if (a instanceof NdArray || b instanceof NdArray) {
            return ArrayOperators.apply(workspace, op, a, b);
        }
        return switch (op) {
            case BESIDE -> Concatenation.horizontal(Ownership.sharedIfStruct(a), Ownership.sharedIfStruct(b));
            case ABOVE -> Concatenation.vertical(Ownership.sharedIfStruct(a), Ownership.sharedIfStruct(b));
            case STRING_BESIDE, STRING_ABOVE -> Concatenation.strings(new Value[] {a, b}, op == Operator.STRING_ABOVE);
            case STRING_JOIN -> TextOperators.join(a, b);
            case MULTIPLY -> Products.multiply(workspace, operand(a, op), false, operand(b, op), false);
            case DIVIDE -> divide(workspace, operand(a, op), operand(b, op));
            case KRONECKER -> Products.kronecker(operand(a, op), operand(b, op));
            case DIRECT_PRODUCT -> Products.direct(operand(a, op), operand(b, op));
            case ADD, SUBTRACT, DOT_MULTIPLY, DOT_DIVIDE, POWER, MODULO, DOT_AND, DOT_OR, DOT_XOR, DOT_EQV ->
                Arithmetic.apply(workspace, kernel(op), operand(a, op), operand(b, op));
            case AND, OR, XOR, EQV -> Matrix.scalar(kernel(op).apply(truth(a, op), truth(b, op)));
            default -> Comparisons.apply(op, a, b);
        };
    }

    /** A transpose, {@code not} or a factorial. The other prefix operators are resolved to infix ones. */
    public static Value apply(Workspace workspace, Operator op, Value x) {
        if (op == Operator.TRANSPOSE || op == Operator.BOOKKEEPING_TRANSPOSE) {
            return transpose(workspace, op, x);
        }
        if (op == Operator.NOT) {
            return apply(workspace, Operator.DOT_EQV, x, Matrix.scalar(0));
        }
        if (x instanceof NdArray array) {
            return NdArray.of(
                    array.orders(),
                    factorials(Arguments.array(array, "the operand of !").re()),
                    null);
        }
        return Matrix.of(x.rows(), x.cols(), factorials(Arguments.numbers(x, "the operand of !")));
    }

    /** Whether the condition of an {@code if} or a {@code do} holds. */
    public static boolean isTrue(Value condition) {
        return realScalar(condition, "a condition") != 0;
    }

    /** {@code start:end}, which counts up or down in whole numbers. */
    public static Matrix range(double start, double end) {
        double first = start < 0 ? Math.ceil(start) : Math.floor(start);
        double last = end < 0 ? Math.ceil(end) : Math.floor(end);
        return range(first, last < first ? -1 : 1, last);
    }

    /** {@code start:step:end}. */
    public static Matrix range(double start, double step, double end) {
        // The slack keeps the last element of 0:0.1:0.3, whose quotient falls just short of 3.
        double steps = Math.floor((end - start) / step + 1e-10);
        if (step == 0 || !(steps >= 0)) {
            throw ErrorCode.OUT_OF_RANGE.exception("steps of " + NumberText.shortest(step) + " do not lead from "
                    + NumberText.shortest(start) + " to " + NumberText.shortest(end));
        }
        double[] values = new double[Matrix.checkedSize((long) (steps + 1), 1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = start + i * step;
        }
        return Matrix.column(values);
    }

    static Kernel kernel(Operator op) {
        return Objects.requireNonNull(Kernel.of(op));
    }

    static Matrix operand(Value value, Operator op) {
        return value instanceof Matrix matrix ? matrix : Arguments.complexMatrix(value, "an operand of " + op.symbol());
    }

    private static double truth(Value value, Operator op) {
        return value instanceof Matrix matrix && matrix.isScalar()
                ? matrix.re()[0]
                : realScalar(value, "an operand of '" + op.symbol() + "' (write '." + op.symbol() + "' for matrices)");
    }

    private static double realScalar(Value value, String what) {
        Matrix matrix = Arguments.complexMatrix(value, what);
        if (!matrix.isScalar()) {
            throw ErrorCode.NOT_SCALAR.exception(what + " is a " + value.describe());
        }
        return matrix.re()[0];
    }

    private static Value divide(Workspace workspace, Matrix b, Matrix a) {
        if (a.isScalar() || b.isScalar()) {
            return Arithmetic.apply(workspace, Kernel.DIVIDE, b, a);
        }
        if (a.rows() != b.rows()) {
            throw Broadcast.mismatch(b, a);
        }
        return workspace.function("$divide").call(workspace, b, a);
    }

    private static Value transpose(Workspace workspace, Operator op, Value x) {
        if (x instanceof Matrix matrix) {
            return op == Operator.TRANSPOSE ? conjugateTranspose(matrix) : Shapes.transpose(matrix);
        }
        if (x instanceof SparseMatrix) {
            return workspace.function("$sparsetranspose").call(workspace, x);
        }
        if (x instanceof NdArray) {
            return Objects.requireNonNull(
                    Planes.map(new Value[] {x}, plane -> transpose(workspace, op, Objects.requireNonNull(plane[0]))));
        }
        return Shapes.transpose(Ownership.sharedIfStruct(x));
    }

    static Matrix conjugateTranspose(Matrix x) {
        if (x.isVector() && !x.isComplex() && x.ownership() == Ownership.SHARED) {
            return Matrix.of(x.cols(), x.rows(), x.re());
        }
        Matrix transposed = Shapes.transpose(x);
        double[] im = transposed.im();
        if (im != null) {
            Loops.negate(im, im, im.length);
        }
        return transposed;
    }

    private static double[] factorials(double[] values) {
        double[] result = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double n = Math.floor(values[i] + 0.5);
            if (n < 0) {
                throw ErrorCode.OUT_OF_RANGE.exception("the factorial of " + NumberText.shortest(values[i]));
            }
            BigInteger product = BigInteger.ONE;
            // 171! is the first that overflows.
            for (int k = 2; k <= Math.min(n, 171); k++) {
                product = product.multiply(BigInteger.valueOf(k));
            }
            result[i] = Double.isNaN(n) ? values[i] : product.doubleValue();
        }
        return result;
    }
}
