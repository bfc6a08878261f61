package org.pallas.lib.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.MayBeComplex;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.linalg.algebra.Algebra;
import org.pallas.lib.linalg.algebra.ComplexQz;
import org.pallas.lib.linalg.algebra.ComplexSchur;
import org.pallas.lib.linalg.algebra.Dense;
import org.pallas.lib.linalg.algebra.LapackSchur;
import org.pallas.lib.linalg.algebra.Similarity;
import org.pallas.lib.linalg.algebra.Spectra;

/** Hessenberg and Schur forms, and the equation that they solve. */
public final class SchurBuiltins {
    private static final List<String> SORT_TYPES = List.of("udi", "udo", "lhp", "rhp", "ref", "cef");

    private SchurBuiltins() {}

    /** A reduced matrix and its transformation. */
    public record Reduced(Matrix form, Matrix z) {
        Reduced(Similarity similarity) {
            this(similarity.form(), similarity.vectors());
        }
    }

    /** The size below which an imaginary part counts as zero. */
    static double imaginaryTolerance(Workspace workspace) {
        return Arguments.number(
                workspace.function("sysstate").call(workspace, Matrix.scalar(21), Matrix.scalar(0)),
                "the imaginary tolerance");
    }

    /** The eigenvalues that a sort type puts first. */
    static @Nullable Predicate<Complex> chosen(Workspace workspace, @Nullable Value sortType) {
        if (sortType == null) {
            return null;
        }
        int type = sortType instanceof Matrix
                ? Arguments.integer(sortType, "the sort type")
                : SORT_TYPES.indexOf(Arguments.text(sortType, "the sort type").toLowerCase(Locale.ROOT)) + 1;
        double tolerance = type >= 5 ? imaginaryTolerance(workspace) : 0;
        // The complex iteration leaves a real eigenvalue an imaginary part of some rounding errors.
        Predicate<Complex> complex = z -> Math.abs(z.im()) > Math.max(tolerance, 1e-13 * Math.abs(z.re()));
        return switch (type) {
            case 1 -> z -> z.abs() < 1;
            case 2 -> z -> z.abs() >= 1;
            case 3 -> z -> z.re() < 0;
            case 4 -> z -> z.re() > 0;
            case 5 -> complex.negate();
            case 6 -> complex;
            default -> throw ErrorCode.INVALID_ARGUMENT.exception("the sort type is 1 to 6, or one of " + SORT_TYPES);
        };
    }

    @Builtin(help = "The upper Hessenberg H and the unitary Z with A = Z*H*Z'.")
    public static Reduced hess(@MayBeComplex Matrix a) {
        Dense.requireSquare(a, "hess");
        Dense.requireFinite(a, "hess");
        return new Reduced(Spectra.hessenberg(a));
    }

    @Builtin(
            help =
                    "The Schur form S and the unitary Z with A = Z*S*Z'. The flag is \"real\" or \"complex\"; the sort type, \"udi\", \"udo\", \"lhp\", \"rhp\", \"ref\" or \"cef\", names the eigenvalues to put first.")
    public static Reduced schur(
            Workspace workspace, @MayBeComplex Matrix a, @Default("real") String flag, @Nullable Value sortType) {
        Dense.requireSquare(a, "schur");
        Dense.requireFinite(a, "schur");
        if (!flag.equalsIgnoreCase("real") && !flag.equalsIgnoreCase("complex")) {
            throw ErrorCode.INVALID_ARGUMENT.exception(
                    "the flag of schur is \"real\" or \"complex\", not \"" + flag + "\"");
        }
        Predicate<Complex> first = chosen(workspace, sortType);
        double tolerance = a.isComplex() ? imaginaryTolerance(workspace) : 0;
        if (Arrays.stream(a.imOrZeros()).anyMatch(part -> Math.abs(part) > tolerance)) {
            return complexSchur(a, first);
        }
        Similarity real = LapackSchur.schur(a, first);
        return flag.equalsIgnoreCase("real") ? new Reduced(real) : schtoc(real.form(), real.vectors());
    }

    private static Reduced complexSchur(Matrix a, @Nullable Predicate<Complex> first) {
        ComplexQz qz = new ComplexQz(a, Matrix.identity(a.rows()));
        if (first != null) {
            qz.sort(first);
        }
        return new Reduced(qz.pencil().s(), qz.pencil().z());
    }

    @Builtin(help = "Turns the real Schur form sch, with its transformation trans, into a triangular complex one.")
    public static Reduced schtoc(Matrix sch, Matrix trans) {
        Dense.requireSquare(sch, "schtoc");
        Dense.requireSquare(trans, "schtoc");
        Dense.requireSameRows(sch, trans, "schtoc");
        return new Reduced(ComplexSchur.triangulate(sch, trans));
    }

    @Builtin(help = "The X that solves A*X + X*B = C.")
    public static Matrix sylvester(
            Workspace workspace, @MayBeComplex Matrix a, @MayBeComplex Matrix b, @MayBeComplex Matrix c) {
        for (Matrix square : List.of(a, b)) {
            Dense.requireSquare(square, "sylvester");
            Dense.requireFinite(square, "sylvester");
        }
        Dense.requireFinite(c, "sylvester");
        if (c.rows() != a.rows() || c.cols() != b.rows()) {
            throw ErrorCode.NOT_CONFORMABLE.exception(
                    "'C' of sylvester must be " + a.rows() + "x" + b.rows() + ", not a " + c.describe());
        }
        boolean complex = a.isComplex() || b.isComplex() || c.isComplex();
        Reduced left = complex ? complexSchur(a, null) : new Reduced(LapackSchur.schur(a, null));
        Reduced right = complex ? complexSchur(b, null) : new Reduced(LapackSchur.schur(b, null));
        Algebra algebra = Algebra.of(workspace);
        Matrix turned = algebra.times(algebra.cross(left.z, c), right.z);
        Matrix x = complex
                ? ComplexSchur.sylvester(left.form, right.form, turned)
                : LapackSchur.sylvester(left.form, right.form, turned);
        if (x == null) {
            return LinalgState.trapped(workspace, 50, ErrorCode.SINGULAR, "A and -B of sylvester share an eigenvalue");
        }
        return algebra.times(algebra.times(left.z, x), Dense.adjoint(right.z));
    }
}
