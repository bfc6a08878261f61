package org.pallas.lib.random;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.random.engines.Generator;
import org.pallas.support.Broadcast;
import org.pallas.support.Shapes;

/** Random vectors, random matrices and samples of rows. */
public final class MultivariateBuiltins {
    private MultivariateBuiltins() {}

    @Builtin(help = "num rows from the normal distribution with mean mu and covariance cov." + Streams.STATE_HELP)
    public static Value[] rndMVn(Workspace workspace, int num, Matrix mu, Matrix cov, @Nullable Matrix state) {
        if (!mu.isScalar() && mu.size() != cov.cols()) {
            throw Broadcast.mismatch(mu, cov);
        }
        Generator generator = Streams.generator(workspace, state);
        Matrix x = correlated(workspace, generator, num, cov);
        for (int i = 0; i < x.size(); i++) {
            x.re()[i] += mu.re()[i % mu.size()];
        }
        return Streams.results(x, generator, state);
    }

    @Builtin(
            help = "num rows from Student's t distribution with the scale matrix cov and df degrees of freedom."
                    + Streams.STATE_HELP)
    public static Value[] rndMVt(Workspace workspace, int num, Matrix cov, double df, @Nullable Matrix state) {
        Draws.positive(Matrix.scalar(df), "df");
        Generator generator = Streams.generator(workspace, state);
        Matrix x = correlated(workspace, generator, num, cov);
        Sampler sampler = new Sampler(generator);
        for (int i = 0; i < x.rows(); i++) {
            double scale = Math.sqrt(df / 2 / sampler.gamma(df / 2));
            for (int j = 0; j < x.cols(); j++) {
                x.re()[i * x.cols() + j] *= scale;
            }
        }
        return Streams.results(x, generator, state);
    }

    @Builtin(
            help = "numMats Wishart matrices, one above the other, with the scale cov and df degrees of freedom."
                    + Streams.STATE_HELP)
    public static Value[] rndWishart(Workspace workspace, int numMats, Matrix cov, double df, @Nullable Matrix state) {
        Generator generator = Streams.generator(workspace, state);
        Matrix root = root(workspace, cov);
        Matrix x = Matrix.zeros(Matrix.checkedSize(numMats, root.rows()), root.cols());
        for (int i = 0; i < numMats; i++) {
            System.arraycopy(wishart(workspace, generator, root, df).re(), 0, x.re(), i * root.size(), root.size());
        }
        return Streams.results(x, generator, state);
    }

    @Builtin(help = "An inverse Wishart matrix with the scale cov and df degrees of freedom.")
    public static Value rndWishartInv(Workspace workspace, Matrix cov, double df) {
        Procedure invert = workspace.function("invpd");
        Matrix root = root(workspace, Arguments.matrix(invert.call(workspace, cov), "'cov' of rndWishartInv"));
        return invert.call(workspace, wishart(workspace, Streams.of(workspace).standard(), root, df));
    }

    @Builtin(help = "A random sample of size rows of x, with replacement if replace is not 0.")
    public static Value sampleData(Workspace workspace, Value x, int size, @Default("false") boolean replace) {
        int n = x.rows();
        if (size < 0 || (size > n && (!replace || n == 0))) {
            throw ErrorCode.OUT_OF_RANGE.exception("cannot take a sample of " + size + " from " + n + " rows");
        }
        Generator generator = Streams.of(workspace).standard();
        int[] chosen = new int[size];
        int[] left = Shapes.range(0, replace ? 0 : n);
        for (int i = 0; i < size; i++) {
            int at = (int) (generator.uniform() * (replace ? n : n - i));
            chosen[i] = replace ? at : left[at];
            if (!replace) {
                left[at] = left[n - i - 1];
            }
        }
        return Shapes.select(x, chosen, null);
    }

    private static Matrix correlated(Workspace workspace, Generator generator, int rows, Matrix cov) {
        Matrix root = root(workspace, cov);
        Matrix z = BulkDraws.normals(generator, rows, root.cols());
        return z.isEmpty() ? z : workspace.backend().multiply(z, false, root, false);
    }

    /** Bartlett's decomposition. GAUSS draws the diagonal first. */
    private static Matrix wishart(Workspace workspace, Generator generator, Matrix root, double df) {
        int k = root.rows();
        Draws.positive(Matrix.scalar(df - (k - 1)), "df less the order of the matrix, plus 1,");
        Sampler sampler = new Sampler(generator);
        Matrix upper = Matrix.zeros(k, k);
        for (int i = 0; i < k; i++) {
            upper.re()[i * k + i] = Math.sqrt(2 * sampler.gamma((df - i) / 2));
        }
        for (int i = 0; i < k; i++) {
            for (int j = i + 1; j < k; j++) {
                upper.re()[i * k + j] = sampler.normal();
            }
        }
        Matrix half = workspace.backend().multiply(upper, false, root, false);
        return workspace.backend().multiply(half, true, half, false);
    }

    private static Matrix root(Workspace workspace, Matrix cov) {
        Matrix root = Arguments.matrix(workspace.function("chol").call(workspace, cov), "the Cholesky factor");
        if (root.isEmpty() || Double.isNaN(root.re()[0])) {
            throw ErrorCode.NOT_POSITIVE_DEFINITE.exception("the covariance matrix");
        }
        return root;
    }
}
