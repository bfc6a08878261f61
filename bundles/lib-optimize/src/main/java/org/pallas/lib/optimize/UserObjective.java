package org.pallas.lib.optimize;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Bounds;
import org.pallas.lib.optimize.solver.Differences;
import org.pallas.lib.optimize.solver.Objective;
import org.pallas.lib.optimize.solver.VectorFunction;
import org.pallas.lib.optimize.solver.Vectors;

/**
 * A user's objective: the weighted sum of what a procedure returns, or its negative. Derivatives come from procedures
 * of their own, or, in the structure-based add-ons, with the value in a {@code modelResults}.
 */
final class UserObjective implements Objective {
    private static final List<String> MODEL_MEMBERS = List.of("function", "gradient", "hessian");

    private final UserCall call;
    private final boolean model;
    private final double sign;
    private final double[] weights;
    private final double[] active;
    private final @Nullable UserCall gradientCall;
    private final @Nullable UserCall hessianCall;
    private final int count;
    private boolean hasGradient = true;

    UserObjective(
            Workspace workspace, Settings settings, Procedure procedure, Value start, Value[] extras, double[] x) {
        call = new UserCall(workspace, procedure, start, extras);
        model = settings.number("usesModel") != 0;
        sign = settings.number("sign");
        active = settings.active(x.length);
        gradientCall = UserCall.optional(workspace, settings.get("gradProc"), start, extras);
        hessianCall = UserCall.optional(workspace, settings.get("hessProc"), start, extras);
        Matrix first = UserMatrices.real(part(x, 0));
        Matrix given = settings.matrix("weights");
        count = UserMatrices.isMissing(first) ? Math.max(1, given.size()) : first.size();
        boolean uniform = given.size() <= 1;
        if (!uniform && given.size() != count) {
            throw ErrorCode.NOT_CONFORMABLE.exception(
                    "there are " + given.size() + " weights for " + count + " values of the objective");
        }
        double each = UserMatrices.isMissing(given) || given.re()[0] == 0 ? 1 : given.re()[0];
        weights = uniform ? Vectors.of(count, i -> each) : given.re();
    }

    /** The value (0), the gradient (1) or the Hessian (2) as the user computes it. */
    private @Nullable Value part(double[] x, int order) {
        if (!model) {
            UserCall source = order == 0 ? call : order == 1 ? gradientCall : hessianCall;
            return source == null ? null : source.tryAt(x);
        }
        // Procedures often reuse the work of a lower order, so each is asked for along with those below it.
        Value result = call.tryAt(x, Matrix.column(Vectors.of(3, k -> k <= order ? 1 : 0)));
        if (result instanceof Struct results) {
            return results.get(MODEL_MEMBERS.get(order));
        }
        return order == 0 ? result : null;
    }

    /** The number of values that the procedure returns. */
    int count() {
        return count;
    }

    double[] weights() {
        return weights;
    }

    @Override
    public double value(double[] x) {
        Matrix terms = UserMatrices.real(part(x, 0));
        if (UserMatrices.isMissing(terms)) {
            return Double.NaN;
        }
        // Differences of the sum feel its rounding errors, which Kahan's summation keeps from growing with its length.
        double[] values = terms.size() == count || count == 1 ? terms.re() : UserMatrices.sized(terms, count);
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < values.length; i++) {
            double weight = weights[count == 1 ? 0 : i];
            double term = (weight == 0 ? 0 : weight * values[i]) - lost;
            double next = sum + term;
            lost = next - sum - term;
            sum = next;
        }
        return sign * sum;
    }

    /** The user's derivatives: a row for each value, or one row for their sum. */
    private double @Nullable [][] givenGradients(double[] x) {
        Matrix given = hasGradient ? UserMatrices.real(part(x, 1)) : Matrix.empty();
        hasGradient &= !given.isEmpty() && (model || gradientCall != null);
        return UserMatrices.rows(
                given, given.size() == x.length ? 1 : count == 1 ? given.rows() : count, x.length, "the gradient");
    }

    @Override
    public double @Nullable [] gradient(double[] x) {
        double[][] rows = givenGradients(x);
        if (rows == null || (rows.length < count && !hasUniformWeights())) {
            return null;
        }
        double[] sum = new double[x.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += active[j] == 0 ? 0 : sign * weights[count == 1 ? 0 : i] * rows[i][j];
            }
        }
        return sum;
    }

    private boolean hasUniformWeights() {
        return Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
    }

    @Override
    public double @Nullable [][] hessian(double[] x) {
        int n = x.length;
        Value given = part(x, 2);
        double[][] hessian;
        if (given instanceof NdArray planes && planes.re().length == (long) count * n * n) {
            hessian = new double[n][n];
            for (int at = 0; at < planes.re().length; at++) {
                hessian[at / n % n][at % n] += sign * weights[at / n / n] * planes.re()[at];
            }
        } else {
            double[][] rows =
                    hasUniformWeights() ? UserMatrices.rows(UserMatrices.real(given), n, n, "the Hessian") : null;
            if (rows == null) {
                return null;
            }
            hessian = new double[n][];
            Arrays.setAll(hessian, i -> Vectors.of(n, j -> sign * weights[0] * rows[i][j]));
        }
        return Vectors.isFinite(hessian) ? hessian : null;
    }

    /** The gradient of each value, before weights and sign. */
    double[][] scores(double[] x, Bounds bounds) {
        VectorFunction terms = new VectorFunction() {
            @Override
            public double[] values(double[] at) {
                return UserMatrices.sized(UserMatrices.real(part(at, 0)), count);
            }

            @Override
            public double @Nullable [][] jacobian(double[] at) {
                double[][] rows = givenGradients(at);
                return rows != null && rows.length == count ? rows : null;
            }
        };
        double[] sizes = new Differences(this::value, bounds, x).sizes(x, value(x));
        return Differences.jacobian(terms, x, terms.values(x), bounds, sizes);
    }
}
