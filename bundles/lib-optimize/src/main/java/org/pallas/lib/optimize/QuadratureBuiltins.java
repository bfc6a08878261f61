package org.pallas.lib.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Legendre;
import org.pallas.lib.optimize.solver.Vectors;

/** Gauss-Legendre integration in one to three dimensions, of the order in {@code _intord}. */
public final class QuadratureBuiltins {
    private static final int HIGHEST_ORDER = 1000;

    private QuadratureBuiltins() {}

    @Builtin(
            help =
                    "The integral of f(x) for each column of lims, which holds an upper and a lower limit. Further arguments go to f.")
    public static Matrix intquad1(Workspace workspace, Procedure f, Matrix lims, Value... extras) {
        return integrate(workspace, f, List.of(lims), false, extras);
    }

    @Builtin(
            help =
                    "The integral of f(x, y) over a rectangle for each column of upper and lower limits. Further arguments go to f.")
    public static Matrix intquad2(Workspace workspace, Procedure f, Matrix xlims, Matrix ylims, Value... extras) {
        return integrate(workspace, f, List.of(xlims, ylims), false, extras);
    }

    @Builtin(
            help =
                    "The integral of f(x, y, z) over a box for each column of upper and lower limits. Further arguments go to f.")
    public static Matrix intquad3(
            Workspace workspace, Procedure f, Matrix xlims, Matrix ylims, Matrix zlims, Value... extras) {
        return integrate(workspace, f, List.of(xlims, ylims, zlims), false, extras);
    }

    @Builtin(
            help = "The integral of f(x, y), where gl points to the upper and the lower limit of y as procedures of x.")
    public static Matrix intgrat2(Workspace workspace, Procedure f, Matrix xl, Matrix gl) {
        return integrate(workspace, f, List.of(xl, gl), true);
    }

    @Builtin(
            help =
                    "The integral of f(x, y, z), where gl points to the limits of y as procedures of x, and hl to those of z as procedures of x and y.")
    public static Matrix intgrat3(Workspace workspace, Procedure f, Matrix xl, Matrix gl, Matrix hl) {
        return integrate(workspace, f, List.of(xl, gl, hl), true);
    }

    private static Matrix integrate(
            Workspace workspace, Procedure f, List<Matrix> limits, boolean curved, Value... extras) {
        int count = limits.stream().mapToInt(Matrix::cols).max().orElseThrow();
        for (Matrix pair : limits) {
            if (pair.rows() != 2 || (pair.cols() != 1 && pair.cols() != count)) {
                throw ErrorCode.WRONG_SIZE.exception(
                        "limits of integration must be 2x1 or 2x" + count + ", not a " + pair.describe());
            }
        }
        Value setting = workspace.global("_intord");
        int order = setting == null ? 12 : Arguments.integer(setting, "_intord");
        if (order < 1 || order > HIGHEST_ORDER) {
            throw ErrorCode.OUT_OF_RANGE.exception("_intord must be from 1 to " + HIGHEST_ORDER);
        }
        Legendre rule = Legendre.of(order);
        if (limits.size() == 1) {
            return allAtOnce(workspace, f, rule, limits.get(0), extras);
        }
        return Matrix.column(Vectors.of(count, column -> {
            Grid grid = new Grid(List.of(), new double[] {1});
            for (Matrix pair : limits) {
                boolean constant = !curved || grid.coordinates.isEmpty();
                grid = grid.refine(
                        rule,
                        grid.limit(workspace, pair.get(1, column % pair.cols()), constant),
                        grid.limit(workspace, pair.get(0, column % pair.cols()), constant));
            }
            return Vectors.dot(grid.weights, grid.evaluate(workspace, f, extras));
        }));
    }

    /** One call with a row of nodes for each integral, so that f can use a column of parameters, one for each. */
    private static Matrix allAtOnce(Workspace workspace, Procedure f, Legendre rule, Matrix limits, Value[] extras) {
        int order = rule.nodes().length;
        int count = limits.cols();
        Grid grid = new Grid(List.of(), Vectors.of(count, i -> 1))
                .refine(rule, Vectors.of(count, i -> limits.get(1, i)), Vectors.of(count, i -> limits.get(0, i)));
        Matrix values = call(workspace, f, List.of(Matrix.of(count, order, grid.coordinates.get(0))), extras);
        boolean turned = count == 1 && values.cols() == 1 && values.rows() == order;
        int results = turned ? 1 : Math.max(count, values.rows());
        if (!turned && !values.isScalar() && (values.cols() != order || (count != 1 && values.rows() != count))) {
            throw ErrorCode.WRONG_SIZE.exception(
                    "the integrand returned a " + values.describe() + " for " + count + "x" + order + " points");
        }
        return Matrix.column(Vectors.of(
                results,
                i -> Vectors.dot(
                        Vectors.of(order, k -> grid.weights[i % count * order + k]),
                        Vectors.of(order, k -> values.re()[(i * order + k) % values.size()]))));
    }

    private static Matrix call(Workspace workspace, Procedure f, List<Matrix> points, Value[] extras) {
        Value[] arguments =
                Stream.concat(points.stream(), Arrays.stream(extras)).toArray(Value[]::new);
        return Arguments.matrix(f.call(workspace, arguments), "the integrand's value");
    }

    /** Points, as a vector for each dimension so far, and their weights. */
    private record Grid(List<double[]> coordinates, double[] weights) {
        double[] limit(Workspace workspace, double given, boolean constant) {
            return constant ? Vectors.of(weights.length, i -> given) : evaluate(workspace, workspace.procedure(given));
        }

        double[] evaluate(Workspace workspace, Procedure f, Value... extras) {
            Matrix values = call(
                    workspace,
                    f,
                    coordinates.stream().map(x -> Matrix.column(x.clone())).toList(),
                    extras);
            return values.isScalar()
                    ? Vectors.of(weights.length, i -> values.re()[0])
                    : UserMatrices.sized(values, weights.length);
        }

        Grid refine(Legendre rule, double[] lower, double[] upper) {
            int order = rule.nodes().length;
            int size = Matrix.checkedSize(weights.length, order);
            List<double[]> refined = new ArrayList<>();
            coordinates.forEach(x -> refined.add(Vectors.of(size, at -> x[at / order])));
            refined.add(Vectors.of(
                    size,
                    at -> (upper[at / order]
                                    + lower[at / order]
                                    + (upper[at / order] - lower[at / order]) * rule.nodes()[at % order])
                            / 2));
            return new Grid(
                    refined,
                    Vectors.of(
                            size,
                            at -> weights[at / order]
                                    * (upper[at / order] - lower[at / order])
                                    / 2
                                    * rule.weights()[at % order]));
        }
    }
}
