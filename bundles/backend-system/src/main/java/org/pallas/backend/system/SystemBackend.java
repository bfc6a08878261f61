package org.pallas.backend.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.pallas.api.GaussException;
import org.pallas.api.Services;
import org.pallas.api.numeric.Eigen;
import org.pallas.api.numeric.Lu;
import org.pallas.api.numeric.NumericBackend;
import org.pallas.api.numeric.Qr;
import org.pallas.api.numeric.Svd;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Matrix;
import org.pallas.backend.system.FortranLibrary.Result;
import org.pallas.backend.system.FortranLibrary.Work;
import org.pallas.support.Parallel;
import org.pallas.support.Shapes;

/** OpenBLAS or MKL. Fortran sees a row-major matrix as its transpose, so most calls solve the transposed problem. */
@Component(
        service = NumericBackend.class,
        property = {Services.KEY + "=system", "service.ranking:Integer=10"})
public final class SystemBackend implements NumericBackend {
    /** Room for LAPACK's blocked algorithms, for each row or column. */
    private static final int BLOCK = 128;

    private static final int TILE = 32;

    private final List<String> names;
    private volatile @Nullable FortranLibrary library;

    /** A backend on the library that the environment's {@code PALLAS_BLAS} names, or else on a well-known one. */
    public SystemBackend() {
        this(Optional.ofNullable(System.getenv("PALLAS_BLAS"))
                .map(List::of)
                .orElse(List.of("openblas", "libopenblas", "mkl_rt", "flexiblas", "Accelerate")));
    }

    SystemBackend(List<String> names) {
        this.names = names;
    }

    /** Opened on first use, so that a missing library is an error in the program and not in the framework. */
    private FortranLibrary library() {
        FortranLibrary opened = library;
        if (opened == null) {
            opened = new FortranLibrary(names);
            library = opened;
        }
        return opened;
    }

    /** Calls a LAPACK routine, adding its last argument, and returns that. */
    private int lapack(String routine, Object... arguments) {
        int[] info = new int[1];
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = info;
        library().call(routine, all);
        return info[0];
    }

    private static void requireConverged(int info) {
        if (info != 0) {
            throw new GaussException(40, "Not all the eigenvalues or singular values can be computed");
        }
    }

    /** Always a copy, which LAPACK may overwrite. */
    private static Matrix transpose(Matrix x) {
        return Matrix.of(x.cols(), x.rows(), Shapes.transpose(x.re(), x.rows(), x.cols()));
    }

    /** Transposes a square matrix in place, since fresh memory costs more than the moves do. */
    private static Matrix flip(Matrix square) {
        int n = square.rows();
        Parallel.blocks(n, TILE, (top, bottom) -> {
            for (int left = top; left < n; left += TILE) {
                swapTile(square.re(), n, top, bottom, left);
            }
        });
        return square;
    }

    private static void swapTile(double[] x, int n, int top, int bottom, int left) {
        for (int i = top; i < bottom; i++) {
            for (int j = Math.max(left, i + 1), end = Math.min(n, left + TILE); j < end; j++) {
                double held = x[i * n + j];
                x[i * n + j] = x[j * n + i];
                x[j * n + i] = held;
            }
        }
    }

    @Override
    public Matrix multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
        int rows = transposeA ? a.cols() : a.rows();
        int cols = transposeB ? b.rows() : b.cols();
        int depth = transposeA ? a.rows() : a.cols();
        double[] c = new double[Matrix.checkedSize(rows, cols)];
        if (a.re() == b.re() && a.rows() == b.rows() && transposeA != transposeB) {
            library()
                    .call(
                            "dsyrk",
                            'L',
                            transposeA ? 'N' : 'T',
                            rows,
                            depth,
                            1.0,
                            a.re(),
                            a.cols(),
                            0.0,
                            new Result(c, false),
                            rows);
            for (int i = 1; i < rows; i++) {
                for (int j = 0; j < i; j++) {
                    c[i * rows + j] = c[j * rows + i];
                }
            }
        } else {
            library()
                    .call(
                            "dgemm",
                            transposeB ? 'T' : 'N',
                            transposeA ? 'T' : 'N',
                            cols,
                            rows,
                            depth,
                            1.0,
                            b.re(),
                            b.cols(),
                            a.re(),
                            a.cols(),
                            0.0,
                            new Result(c, false),
                            cols);
        }
        return Matrix.of(rows, cols, c);
    }

    @Override
    public Lu lu(Matrix a) {
        int n = a.rows();
        Matrix factors = transpose(a);
        int[] swaps = new int[n];
        lapack("dgetrf", n, n, new Result(factors.re(), true), n, swaps);
        Arrays.setAll(swaps, i -> swaps[i] - 1);
        return new Lu(flip(factors), swaps);
    }

    @Override
    public @Nullable Matrix cholesky(Matrix a) {
        int n = a.rows();
        double[] u = new double[a.size()];
        for (int i = 0; i < n; i++) {
            System.arraycopy(a.re(), i * n + i, u, i * n + i, n - i);
        }
        return lapack("dpotrf", 'L', n, new Result(u, true), n) == 0 ? Matrix.of(n, n, u) : null;
    }

    @Override
    public Matrix solveTriangular(Matrix t, Triangle part, boolean transpose, Matrix b) {
        double[] x = b.re().clone();
        library()
                .call(
                        "dtrsm",
                        'R',
                        part == Triangle.UPPER ? 'L' : 'U',
                        transpose ? 'T' : 'N',
                        part == Triangle.UNIT_LOWER ? 'U' : 'N',
                        b.cols(),
                        b.rows(),
                        1.0,
                        t.re(),
                        t.rows(),
                        new Result(x, true),
                        b.cols());
        return Matrix.of(b.rows(), b.cols(), x);
    }

    @Override
    public Matrix invertFactors(Matrix factors) {
        int n = factors.rows();
        double[] x = new double[factors.size()];
        for (int i = 0; i < n; i++) {
            System.arraycopy(factors.re(), i * n, x, i * n, i);
            x[i * n + i] = 1;
        }
        lapack("dtrtri", 'U', 'U', n, new Result(x, true), n);
        library().call("dtrsm", 'R', 'L', 'N', 'N', n, n, 1.0, factors.re(), n, new Result(x, true), n);
        return Matrix.of(n, n, x);
    }

    @Override
    public Qr qr(Matrix a) {
        Matrix factors = transpose(a);
        double[] scales = new double[Math.min(a.rows(), a.cols())];
        int room = Matrix.checkedSize(a.cols(), BLOCK);
        lapack(
                "dgeqrf",
                a.rows(),
                a.cols(),
                new Result(factors.re(), true),
                a.rows(),
                new Result(scales, false),
                new Work(room),
                room);
        return new Qr(factors, scales);
    }

    @Override
    public Matrix multiplyQ(Qr qr, boolean transpose, Matrix b) {
        double[] x = b.re().clone();
        int room = Matrix.checkedSize(b.cols() + BLOCK, BLOCK);
        lapack(
                "dormqr",
                'R',
                transpose ? 'N' : 'T',
                b.cols(),
                b.rows(),
                qr.scales().length,
                qr.factors().re(),
                b.rows(),
                qr.scales(),
                new Result(x, true),
                b.cols(),
                new Work(room),
                room);
        return Matrix.of(b.rows(), b.cols(), x);
    }

    @Override
    public Eigen symmetricEigen(Matrix a, boolean vectors) {
        int n = a.rows();
        // LAPACK reduces a lower half faster than an upper one.
        Matrix found = transpose(a);
        double[] values = new double[n];
        int room = Matrix.checkedSize(n + BLOCK, vectors ? 2L * n + BLOCK : BLOCK);
        requireConverged(lapack(
                "dsyevd",
                vectors ? 'V' : 'N',
                'L',
                n,
                new Result(found.re(), true),
                n,
                new Result(values, false),
                new Work(room),
                room,
                new Work(5L * n + 3),
                5 * n + 3));
        return new Eigen(values, vectors ? flip(found) : Matrix.empty());
    }

    @Override
    public Svd svd(Matrix a, boolean vectors) {
        int count = Math.min(a.rows(), a.cols());
        int kept = vectors ? count : 0;
        double[] values = new double[count];
        Matrix u = Matrix.zeros(kept, a.rows());
        Matrix v = Matrix.zeros(a.cols(), kept);
        int room = Matrix.checkedSize(
                1, 4L * kept * kept + (long) BLOCK * 3 * count + a.rows() + a.cols() + BLOCK * BLOCK);
        requireConverged(lapack(
                "dgesdd",
                vectors ? 'S' : 'N',
                a.rows(),
                a.cols(),
                transpose(a).re(),
                a.rows(),
                new Result(values, false),
                new Result(u.re(), false),
                a.rows(),
                new Result(v.re(), false),
                count,
                new Work(room),
                room,
                new Work(8L * count)));
        return new Svd(transpose(u), values, v);
    }
}
