package org.pallas.lib.optimize;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Vectors;

/** Converts between the matrices of a user's procedures and the arrays of the solvers. */
final class UserMatrices {
    private UserMatrices() {}

    /** A procedure's result as a real matrix; a missing value if there is none, or it is complex. */
    static Matrix real(@Nullable Value result) {
        Matrix matrix = result == null
                ? Matrix.missing()
                : Arguments.complexMatrix(result, "the procedure's result").realIfPossible();
        return matrix.isComplex() ? Matrix.missing() : matrix;
    }

    /** The elements of a result that should have so many. A scalar missing value stands for them all. */
    static double[] sized(Matrix result, int count) {
        if (result.size() == count) {
            return result.re().clone();
        }
        if (!isMissing(result)) {
            throw ErrorCode.WRONG_SIZE.exception(
                    "the procedure returned a " + result.describe() + " after " + count + " values");
        }
        return Vectors.of(count, i -> Cells.MISSING);
    }

    static boolean isMissing(Matrix x) {
        return x.isEmpty() || (x.isScalar() && Double.isNaN(x.re()[0]));
    }

    /** The rows of a matrix of derivatives, which may come transposed; null if it is missing. */
    static double @Nullable [][] rows(Matrix x, int rows, int cols, String what) {
        if (isMissing(x)) {
            return null;
        }
        if (x.rows() == rows && x.cols() == cols) {
            return rows(x);
        }
        if (x.rows() == cols && x.cols() == rows) {
            return Vectors.transpose(rows(x), rows);
        }
        throw ErrorCode.WRONG_SIZE.exception(what + " must be " + rows + "x" + cols + ", not a " + x.describe());
    }

    static double[][] rows(Matrix x) {
        double[][] rows = new double[x.rows()][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(x.re(), i * x.cols(), (i + 1) * x.cols()));
        return rows;
    }

    static Matrix matrix(double[][] rows, int cols) {
        return Matrix.of(
                rows.length, cols, Vectors.of(Matrix.checkedSize(rows.length, cols), at -> rows[at / cols][at % cols]));
    }
}
