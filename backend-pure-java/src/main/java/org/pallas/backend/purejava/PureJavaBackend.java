package org.pallas.backend.purejava;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.pallas.api.Services;
import org.pallas.api.numeric.Eigen;
import org.pallas.api.numeric.Lu;
import org.pallas.api.numeric.NumericBackend;
import org.pallas.api.numeric.Qr;
import org.pallas.api.numeric.Svd;
import org.pallas.api.numeric.Triangle;
import org.pallas.api.value.Matrix;

/** The default backend. */
@Component(
        service = NumericBackend.class,
        property = {Services.KEY + "=pure-java", "service.ranking:Integer=100"})
public final class PureJavaBackend implements NumericBackend {
    /**
     * The multiplications from which a factorisation waits for the vector kernels. Their sums round differently from
     * plain ones, so this choice must depend on size alone.
     */
    private static final double VECTOR_WORK = 1 << 27;

    private final Product plain = new Product(new PlainKernels(), this::accelerator);
    private final double vectorWork;
    private volatile @Nullable Accelerator accelerator;

    /** A backend that uses the Vector API where the JVM has it. */
    public PureJavaBackend() {
        this.vectorWork = VECTOR_WORK;
    }

    /** A backend that uses an accelerator's kernels for nearly every size. */
    PureJavaBackend(Accelerator accelerator) {
        this.vectorWork = 0;
        this.accelerator = accelerator;
    }

    @Override
    public Matrix multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
        Block left = transposeA ? Block.of(a).transposed() : Block.of(a);
        Block right = transposeB ? Block.of(b).transposed() : Block.of(b);
        Block c = Block.zeros(left.rows(), right.cols());
        boolean symmetric = a.re() == b.re() && a.rows() == b.rows() && transposeA != transposeB;
        plain.add(1, left, right, c, symmetric);
        if (symmetric) {
            mirror(c);
        }
        return c.matrix();
    }

    private static void mirror(Block c) {
        int band = 16;
        for (int top = 0; top < c.rows(); top += band) {
            int bottom = Math.min(c.rows(), top + band);
            for (int j = 0; j < bottom; j++) {
                for (int i = Math.max(top, j + 1); i < bottom; i++) {
                    c.set(i, j, c.get(j, i));
                }
            }
        }
    }

    @Override
    public Lu lu(Matrix a) {
        int n = a.rows();
        Block factors = Block.of(a.re().clone(), n, n);
        int[] swaps = new int[n];
        Elimination.lu(product(a, n), factors, 0, n, swaps);
        return new Lu(factors.matrix(), swaps);
    }

    @Override
    public @Nullable Matrix cholesky(Matrix a) {
        int n = a.rows();
        Block u = Block.of(a.re().clone(), n, n);
        if (!Elimination.cholesky(product(a, n / 4), u)) {
            return null;
        }
        for (int i = 1; i < n; i++) {
            Arrays.fill(u.data(), i * n, i * n + i, 0);
        }
        return u.matrix();
    }

    @Override
    public Matrix solveTriangular(Matrix t, Triangle part, boolean transpose, Matrix b) {
        Block x = Block.of(b.re().clone(), b.rows(), b.cols());
        new TriangularSolve(product(t, b.cols()), (part == Triangle.UPPER) == transpose, part == Triangle.UNIT_LOWER)
                .solve(transpose ? Block.of(t).transposed() : Block.of(t), x);
        return x.matrix();
    }

    @Override
    public Matrix invertFactors(Matrix factors) {
        Matrix inverse = Matrix.identity(factors.rows());
        Product product = product(factors, factors.rows());
        new TriangularSolve(product, true, true).solve(Block.of(factors), Block.of(inverse));
        new TriangularSolve(product, false, false).solve(Block.of(factors), Block.of(inverse));
        return inverse;
    }

    @Override
    public Qr qr(Matrix a) {
        Block factors = Block.of(a).transposed().copy();
        Reflections q = Reflections.factor(product(a, Math.min(a.rows(), a.cols())), factors);
        return new Qr(factors.matrix(), q.scales());
    }

    @Override
    public Matrix multiplyQ(Qr qr, boolean transpose, Matrix b) {
        Block vectors = Block.of(b).transposed().copy();
        new Reflections(product(qr.factors(), b.cols()), Block.of(qr.factors()), qr.scales()).apply(transpose, vectors);
        return vectors.transposed().copy().matrix();
    }

    @Override
    public Eigen symmetricEigen(Matrix a, boolean vectors) {
        return Spectra.symmetric(product(a, a.rows()), a, vectors);
    }

    @Override
    public Svd svd(Matrix a, boolean vectors) {
        return Spectra.singular(product(a, Math.min(a.rows(), a.cols())), a, vectors);
    }

    /** The arithmetic for work that passes over a matrix so many times. */
    private Product product(Matrix a, int passes) {
        boolean large = passes >= 2 * Product.THIN && (double) a.size() * passes >= vectorWork;
        return large ? new Product(accelerator().kernels(), this::accelerator) : plain;
    }

    private Accelerator accelerator() {
        Accelerator made = accelerator;
        if (made == null) {
            synchronized (this) {
                made = accelerator != null ? accelerator : new Accelerator(VectorLoader.hasFusedMultiplyAdd());
                accelerator = made;
            }
        }
        return made;
    }
}
