package org.pallas.lib.optimize;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.AdaptiveIntegral;
import org.pallas.lib.optimize.solver.Vectors;
import org.pallas.support.NumberText;

/** Integration to a requested accuracy. */
public final class AdaptiveBuiltins {
    private static final int MOST_HALVINGS = 24;

    private AdaptiveBuiltins() {}

    private static double[] evaluate(UserCall call, double[] x) {
        Matrix values = Arguments.matrix(call.at(x), "the integrand's value");
        return values.isScalar() ? Vectors.of(x.length, i -> values.re()[0]) : UserMatrices.sized(values, x.length);
    }

    /** The integral; if it is not accurate enough, an error, or a missing value when errors are trapped. */
    private static double accurate(Workspace workspace, AdaptiveIntegral.Result result, String function) {
        if (result.converged() || Double.isNaN(result.value())) {
            return result.value();
        }
        if ((workspace.trap() & 1) != 0) {
            return Cells.MISSING;
        }
        throw ErrorCode.OUT_OF_RANGE.exception(function + " cannot reach the requested accuracy; its last estimate was "
                + NumberText.shortest(result.value()));
    }

    @Builtin(
            help =
                    "The integral of fct from x_min to x_max, which may be infinite. Further arguments go to fct, but for a last integrateControl.")
    public static double integrate1d(Workspace workspace, Procedure fct, double xMin, double xMax, Value... arguments) {
        Struct given = UserCall.control(arguments, "integrateControl");
        Settings control = new Settings(
                given != null
                        ? given
                        : Arguments.struct(
                                workspace.function("integrateControlCreate").call(workspace), "the control"));
        UserCall call = new UserCall(
                workspace,
                fct,
                Matrix.zeros(AdaptiveIntegral.ORDER, 1),
                UserCall.withoutControl(arguments, "integrateControl"));
        AdaptiveIntegral.Goal goal = new AdaptiveIntegral.Goal(
                control.number("absTol"), control.number("relTol"), control.limit("subDivisions"));
        return accurate(workspace, AdaptiveIntegral.of(x -> evaluate(call, x), xMin, xMax, goal), "integrate1d");
    }

    @Builtin(
            help =
                    "The integral of f between xlims[2] and xlims[1] by Simpson's rule, halving the step until the result changes by less than tol.")
    public static double intsimp(Workspace workspace, Procedure f, double[] xlims, double tol) {
        if (xlims.length != 2) {
            throw ErrorCode.WRONG_SIZE.exception("'xlims' of intsimp must hold an upper and a lower limit");
        }
        double width = xlims[0] - xlims[1];
        double trapezoid = width * mean(workspace, f, xlims);
        double simpson = Double.NaN;
        for (int level = 0; level < MOST_HALVINGS; level++) {
            int count = 1 << level;
            double finer = (trapezoid
                            + width * mean(workspace, f, Vectors.of(count, i -> xlims[1] + width * (i + 0.5) / count)))
                    / 2;
            double next = (4 * finer - trapezoid) / 3;
            // The first few levels can agree by chance on a periodic function.
            if (Double.isNaN(next)
                    || (level > 3 && Math.abs(next - simpson) <= Math.max(tol, 1e-15 * Math.abs(next)))) {
                return next + (next - simpson) / 15;
            }
            trapezoid = finer;
            simpson = next;
        }
        return accurate(workspace, new AdaptiveIntegral.Result(simpson, false), "intsimp");
    }

    private static double mean(Workspace workspace, Procedure f, double[] x) {
        return Arrays.stream(evaluate(new UserCall(workspace, f, Matrix.column(x)), x))
                        .sum()
                / x.length;
    }

    private static UnaryOperator<double[]> pointwise(Workspace workspace, Procedure f, Value pds) {
        return x -> Vectors.of(
                x.length, i -> Arguments.number(f.call(workspace, pds, Matrix.scalar(x[i])), "the integrand's value"));
    }

    private static AdaptiveIntegral.Goal goal(Value ctl) {
        Settings control = new Settings(Arguments.struct(ctl, "inthpControl", "'ctl'"));
        if (control.number("p") != 0
                && !(control.number("p") >= 1 && control.number("d") > 0 && control.number("d") <= Math.PI / 2)) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "in an inthpControl, p is 0, or at least 1 with d between 0 and pi/2");
        }
        return new AdaptiveIntegral.Goal(
                0, control.number("eps"), control.limit("maxEvaluations") / (4 * AdaptiveIntegral.ORDER));
    }

    @Builtin(help = "The integral of f(pds, x) over the whole line.")
    public static double inthp1(Workspace workspace, Procedure f, Value pds, Value ctl) {
        return accurate(
                workspace,
                AdaptiveIntegral.of(
                        pointwise(workspace, f, pds), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, goal(ctl)),
                "inthp1");
    }

    @Builtin(help = "The integral of f(pds, x) from each lower limit to infinity.")
    public static Matrix inthp2(Workspace workspace, Procedure f, Value pds, Value ctl, double[] lower) {
        return Matrix.column(Vectors.of(
                lower.length,
                i -> accurate(
                        workspace,
                        AdaptiveIntegral.of(
                                pointwise(workspace, f, pds), lower[i], Double.POSITIVE_INFINITY, goal(ctl)),
                        "inthp2")));
    }

    @Builtin(help = "The integral of an oscillating f(pds, x) from each lower limit to infinity.")
    public static Matrix inthp3(Workspace workspace, Procedure f, Value pds, Value ctl, double[] lower) {
        return Matrix.column(Vectors.of(
                lower.length,
                i -> accurate(
                        workspace,
                        AdaptiveIntegral.oscillating(pointwise(workspace, f, pds), lower[i], goal(ctl)),
                        "inthp3")));
    }

    @Builtin(help = "The integral of f(pds, x) for each column of lims, which holds an upper and a lower limit.")
    public static Matrix inthp4(Workspace workspace, Procedure f, Value pds, Value ctl, Matrix lims) {
        if (lims.rows() != 2) {
            throw ErrorCode.WRONG_SIZE.exception("'lims' of inthp4 must have two rows, not be a " + lims.describe());
        }
        return Matrix.column(Vectors.of(
                lims.cols(),
                i -> accurate(
                        workspace,
                        AdaptiveIntegral.of(pointwise(workspace, f, pds), lims.get(1, i), lims.get(0, i), goal(ctl)),
                        "inthp4")));
    }
}
