package org.pallas.lib.linalg;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.MayBeComplex;
import org.pallas.api.Planewise;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.linalg.algebra.Algebra;
import org.pallas.lib.linalg.algebra.Dense;
import org.pallas.lib.linalg.algebra.Spectra;

/** Singular values, and the ranks, norms and inverses that they give. */
public final class SingularValueBuiltins {
    private static final double RANK_TOLERANCE = 1e-13;

    private static final double WELL_CONDITIONED = 1e-10;

    private SingularValueBuiltins() {}

    /** The factors of {@code u s v'}. */
    public record Factors(Matrix u, Matrix s, Matrix v) {}

    /** An inverse, and whether it failed. */
    public record Inverse(Matrix y, double err) {}

    /** Whether x can be decomposed. If not, that is an error unless the program traps errors. */
    private static boolean usable(Workspace workspace, Matrix x) {
        Dense.requireElements(x, "the singular value decomposition");
        boolean finite = Dense.isFinite(x);
        if (!finite && !LinalgState.traps(workspace)) {
            throw new GaussException(
                    40, "Not all the singular values can be computed: the matrix has a missing or infinite value");
        }
        return finite;
    }

    private static void report(Workspace workspace, Matrix x) {
        workspace.setGlobal("_svderr", Matrix.truth(!Dense.isFinite(x)));
    }

    @Builtin(
            name = {"svds", "lapsvds"},
            help = "The singular values of x, largest first.")
    @Planewise
    public static Matrix svds(Workspace workspace, @MayBeComplex Matrix x) {
        return usable(workspace, x)
                ? Matrix.column(
                        Spectra.singular(Algebra.of(workspace), x, false).values())
                : Matrix.filled(Math.min(x.rows(), x.cols()), 1, Cells.MISSING);
    }

    @Builtin(
            name = {"svdusv", "lapsvdusv"},
            help = "The factors of x = u*s*v', with square u and v.")
    @Planewise
    public static Factors svdusv(Workspace workspace, @MayBeComplex Matrix x) {
        return decompose(workspace, x, x.rows());
    }

    @Builtin(
            name = {"svdcusv", "lapsvdcusv"},
            help = "The factors of x = u*s*v', with no more columns in u than x has.")
    @Planewise
    public static Factors svdcusv(Workspace workspace, @MayBeComplex Matrix x) {
        return decompose(workspace, x, Math.min(x.rows(), x.cols()));
    }

    private static Factors decompose(Workspace workspace, Matrix x, int width) {
        if (!usable(workspace, x)) {
            return new Factors(
                    Matrix.filled(x.rows(), width, Cells.MISSING),
                    Matrix.filled(width, x.cols(), Cells.MISSING),
                    Matrix.filled(x.cols(), x.cols(), Cells.MISSING));
        }
        Algebra algebra = Algebra.of(workspace);
        Spectra.Singular svd = width < x.rows() ? Spectra.singular(algebra, x, true) : Spectra.fullSingular(algebra, x);
        return new Factors(svd.u(), Dense.diagonal(svd.values(), width, x.cols()), svd.v());
    }

    @Builtin(help = "As svds, and sets _svderr.")
    @Planewise
    public static Matrix svd(Workspace workspace, @MayBeComplex Matrix x) {
        report(workspace, x);
        return svds(workspace, x);
    }

    @Builtin(help = "As svdusv, and sets _svderr.")
    @Planewise
    public static Factors svd1(Workspace workspace, @MayBeComplex Matrix x) {
        report(workspace, x);
        return svdusv(workspace, x);
    }

    @Builtin(help = "As svdcusv, and sets _svderr.")
    @Planewise
    public static Factors svd2(Workspace workspace, @MayBeComplex Matrix x) {
        report(workspace, x);
        return svdcusv(workspace, x);
    }

    @Builtin(help = "The Moore-Penrose inverse of x. Singular values below _svdtol count as zero.")
    public static Matrix pinv(Workspace workspace, @MayBeComplex Matrix x) {
        Inverse inverse = pinvmt(workspace, x, LinalgState.global(workspace, "_svdtol", RANK_TOLERANCE));
        if (inverse.err != LinalgState.global(workspace, "_svderr", 0)) {
            report(workspace, x);
        }
        return inverse.y;
    }

    @Builtin(
            help =
                    "The Moore-Penrose inverse of x, and 0 or, if it failed, 1. Singular values below tol count as zero.")
    public static Inverse pinvmt(Workspace workspace, @MayBeComplex Matrix x, double tol) {
        Dense.requireElements(x, "pinv");
        if (!Dense.isFinite(x)) {
            return new Inverse(Matrix.filled(/* rows= */ x.cols(), /* cols= */ x.rows(), Cells.MISSING), 1);
        }
        Algebra algebra = Algebra.of(workspace);
        Matrix plain = plainInverse(algebra, x, tol);
        if (plain != null) {
            return new Inverse(plain, 0);
        }
        Spectra.Singular svd = Spectra.singular(algebra, x, true);
        double[] values = svd.values();
        int rank = countAbove(values, tol);
        Matrix scaled = Dense.map(svd.v(), x.cols(), values.length, part -> {
            double[] result = new double[part.length];
            Arrays.setAll(result, at -> at % values.length < rank ? part[at] / values[at % values.length] : 0);
            return result;
        });
        return new Inverse(algebra.times(scaled, Dense.adjoint(svd.u())), 0);
    }

    /** The ordinary inverse, which takes a tenth of the time, if its size shows that no singular value is small. */
    private static @Nullable Matrix plainInverse(Algebra algebra, Matrix x, double tol) {
        if (x.rows() != x.cols() || x.isComplex()) {
            return null;
        }
        Matrix inverse = algebra.lu(x).inverse();
        double least = 1 / Dense.length(inverse.re());
        return least > 2 * tol && least > WELL_CONDITIONED * Dense.length(x.re()) ? inverse : null;
    }

    private static int countAbove(double[] values, double tolerance) {
        int rank = 0;
        while (rank < values.length && values[rank] > Math.max(0, tolerance)) {
            rank++;
        }
        return rank;
    }

    @Builtin(help = "The number of singular values of x above _svdtol.")
    public static int rank(Workspace workspace, @MayBeComplex Matrix x) {
        return countAbove(svds(workspace, x).re(), LinalgState.global(workspace, "_svdtol", RANK_TOLERANCE));
    }

    @Builtin(help = "The ratio of the largest singular value of x to the smallest; 1e300 if there is no such ratio.")
    public static double cond(Workspace workspace, @MayBeComplex Matrix x) {
        if (!Dense.isFinite(x)) {
            return 1e300;
        }
        double[] values = svds(workspace, x).re();
        return values[values.length - 1] == 0 ? 1e300 : values[0] / values[values.length - 1];
    }

    @Builtin(
            help =
                    "The norm of A: for a vector any p, for a matrix 1, 2, infinity, \"fro\" or \"nuc\". The default is 2.")
    public static double norm(Workspace workspace, @MayBeComplex Matrix a, @Nullable Value normType) {
        Dense.requireElements(a, "norm");
        double[] sizes = new double[a.size()];
        Arrays.setAll(sizes, at -> Dense.abs(a, at / a.cols(), at % a.cols()));
        if (normType != null && !(normType instanceof Matrix)) {
            String name = Arguments.text(normType, "the type of norm");
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "fro" -> Dense.length(sizes);
                case "nuc" ->
                    Dense.isFinite(a) ? Arrays.stream(svds(workspace, a).re()).sum() : Dense.length(sizes);
                default ->
                    throw ErrorCode.INVALID_ARGUMENT.exception("norm knows \"fro\" and \"nuc\", not \"" + name + "\"");
            };
        }
        double p = normType == null ? 2 : Arguments.number(normType, "the type of norm");
        if (a.isVector()) {
            return vectorNorm(sizes, p);
        }
        if (p == 2) {
            return Dense.isFinite(a) ? svds(workspace, a).re()[0] : Dense.length(sizes);
        }
        if (p != 1 && p != Double.POSITIVE_INFINITY) {
            throw ErrorCode.INVALID_ARGUMENT.exception("the norm of a matrix is 1, 2, __INFP, \"fro\" or \"nuc\"");
        }
        double[] sums = new double[p == 1 ? a.cols() : a.rows()];
        for (int at = 0; at < sizes.length; at++) {
            sums[p == 1 ? at % a.cols() : at / a.cols()] += sizes[at];
        }
        return vectorNorm(sums, Double.POSITIVE_INFINITY);
    }

    private static double vectorNorm(double[] sizes, double p) {
        if (p == 2) {
            return Dense.length(sizes);
        }
        if (p == 1 || p == 0) {
            return Arrays.stream(sizes)
                    .map(size -> p == 1 ? size : Math.signum(size))
                    .sum();
        }
        double scale = Arrays.stream(sizes).reduce(sizes[0], p > 0 ? Math::max : Math::min);
        if (Double.isInfinite(p) || scale == 0 || Double.isInfinite(scale)) {
            return scale;
        }
        return scale
                * Math.pow(
                        Arrays.stream(sizes)
                                .map(size -> Math.pow(size / scale, p))
                                .sum(),
                        1 / p);
    }
}
