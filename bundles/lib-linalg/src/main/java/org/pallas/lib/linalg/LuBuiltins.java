package org.pallas.lib.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.MayBeComplex;
import org.pallas.api.Planewise;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.Value;
import org.pallas.lib.linalg.algebra.Algebra;
import org.pallas.lib.linalg.algebra.Dense;
import org.pallas.lib.linalg.algebra.LuFactors;
import org.pallas.support.Planes;

/** Inverses, determinants and solutions by Gaussian elimination. */
public final class LuBuiltins {
    private LuBuiltins() {}

    /** Two triangular factors. */
    public record Factors(Matrix l, Matrix u) {}

    /** The factors of a finite matrix, or null if it is singular. Sets the last determinant. */
    static @Nullable LuFactors regular(Workspace workspace, Matrix x) {
        LinalgState state = LinalgState.of(workspace);
        LuFactors factors = Algebra.of(workspace).lu(x);
        boolean singular = factors.isSingular(state.luTolerance);
        state.determinant = singular ? new Complex(0, 0) : factors.determinant();
        return singular ? null : factors;
    }

    /** What a factorisation gives for a matrix with missing values: they spread, as they do in arithmetic. */
    static Matrix undefined(Workspace workspace, int code, int rows, int cols) {
        LinalgState.of(workspace).determinant = new Complex(Cells.MISSING, 0);
        return LinalgState.traps(workspace)
                ? Matrix.scalar(Cells.errorCode(code))
                : Matrix.filled(rows, cols, Cells.MISSING);
    }

    @Builtin(help = "The inverse of the square matrix x. If it is singular and errors are trapped, error code 50.")
    @Planewise
    public static Matrix inv(Workspace workspace, @MayBeComplex Matrix x) {
        Dense.requireSquare(x, "inv");
        if (!Dense.isFinite(x)) {
            return undefined(workspace, 50, x.rows(), x.cols());
        }
        LuFactors factors = regular(workspace, x);
        return factors == null
                ? LinalgState.trapped(workspace, 50, ErrorCode.SINGULAR, "inv cannot invert this " + x.describe())
                : factors.inverse();
    }

    @Builtin(help = "The determinant of the square matrix x, or of each plane of an array.")
    public static Value det(Workspace workspace, Value x) {
        if (x instanceof NdArray array && array.orders().length > 2) {
            Matrix[] planes = new Matrix[array.planes()];
            Arrays.setAll(planes, p -> determinant(workspace, array.plane(p)));
            NdArray stacked = Planes.stack(Planes.leading(array), planes);
            return NdArray.of(Planes.leading(array), stacked.re(), stacked.im());
        }
        return determinant(workspace, Arguments.complexMatrix(x, "'x' of det"));
    }

    private static Matrix determinant(Workspace workspace, Matrix x) {
        Dense.requireSquare(x, "det");
        if (Dense.isFinite(x)) {
            regular(workspace, x);
        } else {
            undefined(workspace, 0, 1, 1);
        }
        return detl(workspace);
    }

    @Builtin(help = "The determinant of the matrix last given to chol, crout, croutp, det, inv, invpd or solpd.")
    public static Matrix detl(Workspace workspace) {
        return Dense.scalar(LinalgState.of(workspace).determinant);
    }

    @Builtin(help = "The x that solves A*x = b, for a square A.")
    public static Matrix linsolve(Workspace workspace, @MayBeComplex Matrix b, @MayBeComplex Matrix a) {
        Dense.requireSquare(a, "linsolve");
        Dense.requireSameRows(b, a, "linsolve");
        return solve(workspace, b, a, 50);
    }

    static Matrix solve(Workspace workspace, Matrix b, Matrix a, int code) {
        if (!Dense.isFinite(a)) {
            return undefined(workspace, code, b.rows(), b.cols());
        }
        LuFactors factors = regular(workspace, a);
        return factors == null
                ? LinalgState.trapped(workspace, code, ErrorCode.SINGULAR, "the equations have no unique solution")
                : factors.solve(b);
    }

    @Builtin(
            help =
                    "Factors the square matrix x as l*u: u is upper triangular, and l lower triangular with its rows in pivot order.")
    public static Factors lu(Workspace workspace, @MayBeComplex Matrix x) {
        Dense.requireSquare(x, "lu");
        Dense.requireFinite(x, "lu");
        LuFactors factors = Algebra.of(workspace).lu(x);
        return new Factors(
                Dense.rows(unitLower(factors), Dense.inverse(factors.order())),
                Dense.upper(factors.lu().factors(), 0));
    }

    private static Matrix unitLower(LuFactors factors) {
        Matrix l = Dense.adjoint(Dense.upper(Dense.adjoint(factors.lu().factors()), 0));
        double[] im = l.imOrZeros();
        for (int at = 0; at < l.size(); at += l.cols() + 1) {
            l.re()[at] = 1;
            im[at] = 0;
        }
        return l;
    }

    @Builtin(help = "The x that solves l*u*x = b, for the factors that lu returns.")
    public static Matrix lusol(
            Workspace workspace, @MayBeComplex Matrix b, @MayBeComplex Matrix l, @MayBeComplex Matrix u) {
        Dense.requireSquare(l, "lusol");
        Dense.requireSameRows(b, l, "lusol");
        // The last element that is not zero tells where a row belongs.
        int[] order = new int[l.rows()];
        Arrays.fill(order, -1);
        for (int i = 0; i < order.length; i++) {
            int last = order.length - 1;
            while (last >= 0 && Dense.abs(l, i, last) == 0) {
                last--;
            }
            if (last < 0 || order[last] >= 0) {
                throw ErrorCode.SINGULAR.exception(
                        "'l' of lusol is not a regular lower triangle in any order of its rows");
            }
            order[last] = i;
        }
        return utrisol(workspace, ltrisol(workspace, Dense.rows(b, order), Dense.rows(l, order)), u);
    }

    @Builtin(help = "The x that solves l*x = b, for a lower triangular l.")
    public static Matrix ltrisol(Workspace workspace, @MayBeComplex Matrix b, @MayBeComplex Matrix l) {
        return substitute(workspace, b, l, Triangle.LOWER, "ltrisol");
    }

    @Builtin(
            name = {"utrisol", "qrsol"},
            help = "The x that solves u*x = b, for an upper triangular u.")
    public static Matrix utrisol(Workspace workspace, @MayBeComplex Matrix b, @MayBeComplex Matrix u) {
        return substitute(workspace, b, u, Triangle.UPPER, "a triangular solve");
    }

    @Builtin(help = "The x that solves r'x = b. It takes the upper triangular r, or its transpose.")
    public static Matrix qrtsol(Workspace workspace, @MayBeComplex Matrix b, @MayBeComplex Matrix r) {
        boolean isUpper = IntStream.range(0, r.size())
                .allMatch(at -> at / r.cols() <= at % r.cols() || Dense.abs(r, at / r.cols(), at % r.cols()) == 0);
        return substitute(workspace, b, isUpper ? Dense.adjoint(r) : r, Triangle.LOWER, "qrtsol");
    }

    private static Matrix substitute(Workspace workspace, Matrix b, Matrix t, Triangle part, String function) {
        Dense.requireSquare(t, function);
        Dense.requireSameRows(b, t, function);
        return Algebra.of(workspace).solve(t, part, false, b);
    }

    @Builtin(
            help =
                    "The Crout factors of x without pivoting, in one matrix: the lower triangle, and above it the upper one, whose diagonal is ones.")
    public static Matrix crout(Workspace workspace, @MayBeComplex Matrix x) {
        Dense.requireSquare(x, "crout");
        Dense.requireFinite(x, "crout");
        return croutForm(workspace, Algebra.of(workspace).luWithoutPivoting(x));
    }

    @Builtin(
            help =
                    "The Crout factors of x with row pivoting, in x's own order of rows; a last row gives the pivot order.")
    public static Matrix croutp(Workspace workspace, @MayBeComplex Matrix x) {
        Dense.requireSquare(x, "croutp");
        Dense.requireFinite(x, "croutp");
        LuFactors factors = Algebra.of(workspace).lu(x);
        int[] order = factors.order();
        int n = order.length;
        Matrix packed = Dense.resize(Dense.rows(croutForm(workspace, factors), Dense.inverse(order)), n + 1, n);
        for (int j = 0; j < n; j++) {
            packed.re()[n * n + j] = order[j] + 1;
        }
        return packed;
    }

    /** Moves the pivots from the upper factor to the lower. */
    private static Matrix croutForm(Workspace workspace, LuFactors factors) {
        LinalgState state = LinalgState.of(workspace);
        if (factors.isSingular(state.luTolerance)) {
            throw ErrorCode.SINGULAR.exception("a pivot of the Crout factorisation is zero");
        }
        state.determinant = factors.determinant();
        Matrix f = factors.lu().factors();
        int n = f.rows();
        double[] re = new double[f.size()];
        double[] im = new double[f.size()];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Complex z = Dense.get(f, i, j);
                z = j < i ? z.times(Dense.get(f, j, j)) : j > i ? z.divide(Dense.get(f, i, i)) : z;
                re[i * n + j] = z.re();
                im[i * n + j] = z.im();
            }
        }
        return Matrix.of(n, n, re, im).realIfPossible();
    }

    @Builtin(
            name = {"$sysstate13", "$sysstate32"},
            help = "Returns the singularity tolerance of LU factorisations, and sets it unless given 0.")
    public static double luTolerance(Workspace workspace, double tolerance) {
        LinalgState state = LinalgState.of(workspace);
        double old = state.luTolerance;
        state.luTolerance = tolerance > 0 ? tolerance : old;
        return old;
    }
}
