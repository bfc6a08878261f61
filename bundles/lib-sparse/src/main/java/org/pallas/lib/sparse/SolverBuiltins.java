package org.pallas.lib.sparse;

import java.util.Arrays;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.SparseMatrix;
import org.pallas.api.value.Value;

/** Factorisations of sparse matrices, and solutions by them. */
public final class SolverBuiltins {
    private static final double TOLERANCE = 1e-14;
    private static final int REFINEMENTS = 2;

    // The scalar error codes under trap 1.
    private static final int NOT_POSITIVE_DEFINITE = 10;
    private static final int DEPENDENT_COLUMNS = 40;
    private static final int SINGULAR_SYSTEM = 41;
    private static final int NO_FACTORS = 50;

    private SolverBuiltins() {}

    /** Two factors. */
    public record Factors(Value left, Value right) {}

    private static final class Options {
        volatile double tolerance = TOLERANCE;
    }

    @Builtin(
            name = "$sysstate39",
            help = "Returns the singularity tolerance of / with a sparse matrix, and sets it unless given 0.")
    public static double tolerance(Workspace workspace, double tolerance) {
        Options options = workspace.state(Options.class, Options::new);
        double old = options.tolerance;
        options.tolerance = tolerance > 0 ? tolerance : old;
        return old;
    }

    /** {@code b / a}; by the normal equations if a is not square. Refinement recovers the accuracy that they lose. */
    static Matrix solve(Workspace workspace, Matrix b, SparseMatrix a) {
        boolean square = a.rows() == a.cols();
        SparseMatrix system = square ? a : Sparse.times(Sparse.transpose(a), a);
        Sparse.requireSquare(system, "the operator /");
        SparseLu lu = a.rows() < a.cols() ? null : SparseLu.of(system, tolerance(workspace, 0));
        if (lu == null) {
            return Sparse.trapped(
                    workspace,
                    square ? SINGULAR_SYSTEM : DEPENDENT_COLUMNS,
                    ErrorCode.SINGULAR.exception("the columns of the " + a.describe() + " after / are dependent"));
        }
        Matrix result = Matrix.zeros(a.cols(), b.cols());
        for (int c = 0; c < b.cols(); c++) {
            double[] x = new double[a.cols()];
            for (int step = 0; step <= (square ? 0 : REFINEMENTS); step++) {
                double[] residual = b.columnValues(c);
                Vectors.add(residual, -1, Sparse.times(a, false, x, 1));
                Vectors.add(x, 1, lu.solve(square ? residual : Sparse.times(a, true, residual, 1)));
            }
            for (int i = 0; i < x.length; i++) {
                result.re()[i * b.cols() + c] = x[i];
            }
        }
        return result;
    }

    @Builtin(help = "The lower triangular sparse L with L*L' = a, from the lower half of a.")
    public static Value spChol(Workspace workspace, SparseMatrix a) {
        Sparse.requireSquare(a, "spChol");
        SparseLdl ldl = SparseLdl.of(a);
        if (ldl == null || !Arrays.stream(ldl.d()).allMatch(pivot -> pivot > 0)) {
            return Sparse.trapped(
                    workspace,
                    NOT_POSITIVE_DEFINITE,
                    ErrorCode.NOT_POSITIVE_DEFINITE.exception("the matrix given to spChol"));
        }
        return Sparse.map(ldl.l(), (row, col, value) -> value * Math.sqrt(ldl.d()[col]));
    }

    @Builtin(
            help =
                    "The unit lower triangular L and the diagonal D with L*D*L' = a, from the lower half of the sparse matrix a.")
    public static Factors spLDL(Workspace workspace, SparseMatrix a) {
        Sparse.requireSquare(a, "spLDL");
        SparseLdl ldl = SparseLdl.of(a);
        return ldl == null
                ? singular(workspace, "spLDL met a zero pivot")
                : new Factors(ldl.l(), Sparse.diagonal(ldl.d()));
    }

    @Builtin(
            help =
                    "Sparse factors with l*u = a: a lower triangle with its rows in pivot order, and an upper one with its columns in an order that keeps both sparse.")
    public static Factors spLU(Workspace workspace, SparseMatrix a) {
        Sparse.requireSquare(a, "spLU");
        SparseLu lu = SparseLu.of(a, TOLERANCE);
        return lu == null
                ? singular(workspace, "the matrix given to spLU")
                : new Factors(
                        Sparse.select(lu.l(), inverse(lu.rows()), null),
                        Sparse.select(lu.u(), null, inverse(lu.cols())));
    }

    private static Factors singular(Workspace workspace, String cause) {
        Matrix code = Sparse.trapped(workspace, NO_FACTORS, ErrorCode.SINGULAR.exception(cause));
        return new Factors(code, code);
    }

    private static int[] inverse(int[] order) {
        int[] inverse = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            inverse[order[i]] = i;
        }
        return inverse;
    }
}
