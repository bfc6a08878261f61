package org.pallas.lib.optimize;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.MayBeComplex;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Bounds;
import org.pallas.lib.optimize.solver.Differences;
import org.pallas.lib.optimize.solver.VectorFunction;
import org.pallas.lib.optimize.solver.Vectors;

/** Numerical gradients and Hessians of a user's procedure. */
public final class DerivativeBuiltins {
    private static final double FORWARD_STEP = 1e-8;
    private static final double SMALLEST_SIZE = 1e-2;

    private DerivativeBuiltins() {}

    @Builtin(
            name = {"gradp", "gradcplx"},
            help =
                    "The Jacobian of the procedure f at x0 by forward differences: a row for each result. Further arguments go to f.")
    public static Matrix gradp(Workspace workspace, Procedure f, @MayBeComplex Matrix x0, Value... extras) {
        return forward(
                new UserCall(workspace, withImaginary(f, x0), x0, extras),
                UserCall.parameters(workspace, realPart(x0)),
                null);
    }

    private static Matrix realPart(Matrix x) {
        return Matrix.of(x.rows(), x.cols(), x.re());
    }

    /** A complex derivative is the one along the real axis, so only the real part moves. */
    private static Procedure withImaginary(Procedure f, Matrix x0) {
        return !x0.isComplex()
                ? f
                : (workspace, arguments) -> {
                    Matrix x = Arguments.matrix(Objects.requireNonNull(arguments[0]), "the parameters");
                    arguments[0] = Matrix.of(x.rows(), x.cols(), x.re(), x0.im());
                    return f.invoke(workspace, arguments);
                };
    }

    private static Matrix forward(UserCall call, double[] x, double @Nullable [] mask) {
        Matrix base = Arguments.complexMatrix(call.at(x), "the procedure's result");
        int n = x.length;
        double[] re = new double[Matrix.checkedSize(base.size(), n)];
        double[] im = new double[re.length];
        double[] baseIm = base.imOrZeros();
        for (int j = 0; j < n; j++) {
            if (mask != null && mask[j] == 0) {
                continue;
            }
            double[] moved = x.clone();
            moved[j] += (x[j] < 0 ? -FORWARD_STEP : FORWARD_STEP) * Math.max(Math.abs(x[j]), SMALLEST_SIZE);
            Matrix next = Arguments.complexMatrix(call.at(moved), "the procedure's result");
            double[] nextRe = UserMatrices.sized(realPart(next), base.size());
            double[] nextIm = next.size() == base.size() ? next.imOrZeros() : baseIm;
            for (int i = 0; i < base.size(); i++) {
                re[i * n + j] = (nextRe[i] - base.re()[i]) / (moved[j] - x[j]);
                im[i * n + j] = nextIm[i] == baseIm[i] ? 0 : (nextIm[i] - baseIm[i]) / (moved[j] - x[j]);
            }
        }
        return Matrix.of(base.size(), n, re, im).realIfPossible();
    }

    @Builtin(name = "_centralJacobian", help = "The Jacobian of f at x0 by central differences.")
    public static Matrix centralJacobian(Workspace workspace, Procedure f, Value x0, Value... extras) {
        UserCall call = new UserCall(workspace, f, x0, extras);
        double[] x = UserCall.parameters(workspace, x0);
        double[] values = UserMatrices.real(call.at(x)).re();
        return UserMatrices.matrix(central(call.function(values.length, null), x, values), x.length);
    }

    private static double[][] central(VectorFunction function, double[] x, double[] values) {
        return Differences.jacobian(
                function,
                x,
                values,
                Bounds.none(x.length),
                Vectors.of(x.length, i -> Math.max(Math.abs(x[i]), SMALLEST_SIZE)));
    }

    @Builtin(
            name = {"hessp", "hesscplx"},
            help = "The Hessian at x0 of the procedure f, or of the sum of its results. Further arguments go to f.")
    public static Matrix hessp(Workspace workspace, Procedure f, @MayBeComplex Matrix x0, Value... extras) {
        UserCall call = new UserCall(workspace, withImaginary(f, x0), x0, extras);
        double[] x = UserCall.parameters(workspace, realPart(x0));
        if (!x0.isComplex()
                && !Arguments.complexMatrix(call.at(x), "the procedure's result")
                        .realIfPossible()
                        .isComplex()) {
            return hessian(at -> sum(UserMatrices.real(call.tryAt(at)).re(), null), x, null);
        }
        Matrix re = hessian(
                at -> sum(
                        Arguments.complexMatrix(call.at(at), "the procedure's result")
                                .re(),
                        null),
                x,
                null);
        Matrix im = hessian(
                at -> sum(
                        Arguments.complexMatrix(call.at(at), "the procedure's result")
                                .imOrZeros(),
                        null),
                x,
                null);
        return Matrix.of(x.length, x.length, re.re(), im.re()).realIfPossible();
    }

    private static double sum(double[] values, @Nullable Matrix weights) {
        if (weights == null) {
            return values.length == 1 ? values[0] : Arrays.stream(values).sum();
        }
        if (values.length != weights.size() && !(values.length == 1 && Double.isNaN(values[0]))) {
            throw ErrorCode.NOT_CONFORMABLE.exception(
                    "there are " + weights.size() + " weights for " + values.length + " values");
        }
        return Vectors.dot(values, weights.re());
    }

    private static Matrix hessian(ToDoubleFunction<double[]> function, double[] x, @Nullable Matrix mask) {
        int n = x.length;
        if (mask != null && mask.size() != n * n) {
            throw ErrorCode.WRONG_SIZE.exception("the mask must be " + n + "x" + n + ", not a " + mask.describe());
        }
        double value = function.applyAsDouble(x);
        if (!Double.isFinite(value)) {
            return Matrix.filled(n, n, Cells.MISSING);
        }
        return UserMatrices.matrix(
                new Differences(function, Bounds.none(n), x)
                        .hessian(x, value, (i, j) -> mask == null || mask.re()[i * n + j] != 0),
                n);
    }

    @Builtin(
            name = {"gradMT", "gradMTT"},
            help = "The Jacobian of fct(par, data) in the parameters of the PV structure par.")
    public static Matrix gradMT(Workspace workspace, Procedure fct, Value par, Value... data) {
        return forward(new UserCall(workspace, fct, par, data), UserCall.parameters(workspace, par), null);
    }

    @Builtin(
            name = {"gradMTm", "gradMTTm"},
            help = "As gradMT, with zeros in the columns where the mask is zero.")
    public static Matrix gradMTm(Workspace workspace, Procedure fct, Value par, Value data, double[] mask) {
        double[] x = UserCall.parameters(workspace, par);
        if (mask.length != x.length) {
            throw ErrorCode.WRONG_SIZE.exception(
                    "the mask has " + mask.length + " elements for " + x.length + " parameters");
        }
        return forward(new UserCall(workspace, fct, par, data), x, mask);
    }

    private static Matrix weighted(
            Workspace workspace,
            Procedure fct,
            Value par,
            Value[] data,
            @Nullable Matrix mask,
            @Nullable Matrix weights) {
        UserCall call = new UserCall(workspace, fct, par, data);
        return hessian(
                at -> sum(UserMatrices.real(call.tryAt(at)).re(), weights), UserCall.parameters(workspace, par), mask);
    }

    @Builtin(
            name = {"hessMT", "hessMTT"},
            help = "The Hessian of the sum of fct(par, data) in the parameters of the PV structure par.")
    public static Matrix hessMT(Workspace workspace, Procedure fct, Value par, Value... data) {
        return weighted(workspace, fct, par, data, null, null);
    }

    @Builtin(
            name = {"hessMTm", "hessMTTm"},
            help = "As hessMT, with zeros where the lower half of the mask is zero.")
    public static Matrix hessMTm(Workspace workspace, Procedure fct, Value par, Value data, Matrix mask) {
        return weighted(workspace, fct, par, new Value[] {data}, mask, null);
    }

    @Builtin(help = "As hessMT, for a weighted sum.")
    public static Matrix hessMTw(Workspace workspace, Procedure fct, Value par, Value data, Matrix wgts) {
        return weighted(workspace, fct, par, new Value[] {data}, null, wgts);
    }

    @Builtin(help = "As hessMTm, for a weighted sum.")
    public static Matrix hessMTmw(Workspace workspace, Procedure fct, Value par, Value data, Matrix mask, Matrix wgts) {
        return weighted(workspace, fct, par, new Value[] {data}, mask, wgts);
    }

    @Builtin(
            name = {"hessMTg", "hessMTTg"},
            help = "The Hessian from gfct(par, data), which returns a gradient, or one for each observation.")
    public static Matrix hessMTg(Workspace workspace, Procedure gfct, Value par, Value... data) {
        return fromGradient(new UserCall(workspace, gfct, par, data), UserCall.parameters(workspace, par), null);
    }

    @Builtin(
            name = {"hessMTgw", "hessMTTgw"},
            help = "As hessMTg, with a weight for each observation.")
    public static Matrix hessMTgw(Workspace workspace, Procedure gfct, Value par, Value data, Matrix wgts) {
        return fromGradient(new UserCall(workspace, gfct, par, data), UserCall.parameters(workspace, par), wgts);
    }

    private static Matrix fromGradient(UserCall call, double[] x, @Nullable Matrix weights) {
        int n = x.length;
        VectorFunction gradient = at -> {
            Matrix given = UserMatrices.real(call.tryAt(at));
            double[][] rows = UserMatrices.rows(given, given.size() == n ? 1 : given.rows(), n, "the gradient");
            return Vectors.of(
                    n, j -> rows == null ? Cells.MISSING : sum(Vectors.of(rows.length, i -> rows[i][j]), weights));
        };
        double[][] h = central(gradient, x, gradient.values(x));
        return Matrix.of(n, n, Vectors.of(n * n, at -> (h[at / n][at % n] + h[at % n][at / n]) / 2));
    }
}
