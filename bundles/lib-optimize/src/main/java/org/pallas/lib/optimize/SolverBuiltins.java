package org.pallas.lib.optimize;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Equations;
import org.pallas.lib.optimize.solver.LimitedMemory;
import org.pallas.lib.optimize.solver.Objective;
import org.pallas.lib.optimize.solver.Outcome;
import org.pallas.lib.optimize.solver.QuadraticProgram;
import org.pallas.lib.optimize.solver.VectorFunction;
import org.pallas.lib.optimize.solver.Vectors;

/** The cores of the equation solvers, the quadratic programmes and {@code minimize}. */
public final class SolverBuiltins {
    private static final int QPROG_INCONSISTENT = -1;
    private static final int QPROG_TOO_MANY_ITERATIONS = 1;
    private static final int QPROG_INACCURATE = 2;
    private static final int QPROG_NOT_CONFORMABLE = 3;

    private SolverBuiltins() {}

    /** A root, the function there, and the return code of {@code eqSolve}. */
    public record Root(Matrix x, Matrix values, int code) {}

    /** The returns of {@code QProg}. */
    public record Programme(Matrix x, Matrix equalities, Matrix inequalities, Matrix lower, Matrix upper, int code) {}

    @Builtin(name = "_solveEquations", help = "Solves a system of equations under an eqSolvemtControl.")
    public static Root solveEquations(
            Workspace workspace, Struct control, Procedure procedure, Value start, Value... arguments) {
        Settings settings = new Settings(control);
        Value[] extras = UserCall.withoutControl(arguments, control.type().name());
        double[] x = UserCall.parameters(workspace, start);
        UserCall call = new UserCall(workspace, procedure, start, extras);
        double[] first = UserMatrices.real(call.at(x)).re();
        if (first.length == 0 || !Vectors.isFinite(first)) {
            throw ErrorCode.CONTAINS_NANS.exception("the equations have no real, finite values at the start");
        }
        VectorFunction raw =
                call.function(first.length, UserCall.optional(workspace, settings.get("jacobianProc"), start, extras));
        double[] scales = typical(settings, "typicalF", first.length);
        VectorFunction scaled = new VectorFunction() {
            @Override
            public double[] values(double[] at) {
                double[] values = raw.values(at);
                return Vectors.of(values.length, i -> values[i] / scales[i]);
            }

            @Override
            public double @Nullable [][] jacobian(double[] at) {
                double[][] rows = raw.jacobian(at);
                return rows == null
                        ? null
                        : IntStream.range(0, rows.length)
                                .mapToObj(i -> Vectors.of(at.length, j -> rows[i][j] / scales[i]))
                                .toArray(double[][]::new);
            }
        };
        Equations.Result found = Equations.solve(
                workspace.backend(),
                scaled,
                x,
                new Equations.Settings(
                        settings.limit("maxIters"),
                        settings.number("tolerance"),
                        settings.number("stepTolerance"),
                        typical(settings, "typicalX", x.length)),
                new IterationLog(workspace, settings.limit("printIters"), Double.POSITIVE_INFINITY));
        return new Root(
                Matrix.column(found.x()),
                Matrix.column(raw.values(found.x())),
                found.stop().ordinal() + 1);
    }

    private static double[] typical(Settings settings, String member, int count) {
        double[] given = settings.matrix(member).re();
        if (given.length > 1 && given.length != count) {
            throw ErrorCode.WRONG_SIZE.exception("'" + member + "' has " + given.length + " elements, not " + count);
        }
        return Vectors.of(
                count,
                i -> given.length > 0 && Math.abs(given[i % given.length]) > 0 ? Math.abs(given[i % given.length]) : 1);
    }

    @Builtin(name = "_quadraticProgram", help = "Solves the problem in a qprogMTIn.")
    public static Programme quadraticProgram(Struct problem) {
        Settings settings = new Settings(problem);
        Matrix q = settings.matrix("q");
        Matrix r = settings.matrix("r");
        Matrix start = settings.matrix("start");
        int n = q.rows();
        QuadraticProgram.Constraints constraints = null;
        if (n > 0 && q.cols() == n && r.size() == n && (start.size() == n || start.size() <= 1)) {
            constraints = conformable(settings, n);
        }
        if (constraints == null) {
            Matrix none = Matrix.missing();
            return new Programme(none, none, none, none, none, QPROG_NOT_CONFORMABLE);
        }
        if (!Vectors.isFinite(q.re(), r.re(), constraints.levels()) || !Vectors.isFinite(constraints.rows())) {
            throw ErrorCode.CONTAINS_NANS.exception("the quadratic programme has a missing or infinite value");
        }
        double[][] symmetric = new double[n][];
        Arrays.setAll(symmetric, i -> Vectors.of(n, j -> q.get(i, j) / 2 + q.get(j, i) / 2));
        QuadraticProgram.Solution found = QuadraticProgram.solve(
                symmetric,
                Vectors.of(n, i -> -r.re()[i]),
                constraints,
                start.size() == n && Vectors.isFinite(start.re()) ? start.re() : new double[n],
                settings.limit("maxit"));
        double[] u = found.multipliers();
        int rows = constraints.rows().length;
        return new Programme(
                Matrix.column(found.x()),
                slice(u, 0, constraints.equalities()),
                slice(u, constraints.equalities(), rows),
                slice(u, rows, rows + n),
                slice(u, rows + n, u.length),
                returnCode(found));
    }

    private static int returnCode(QuadraticProgram.Solution found) {
        if (found.outcome() == Outcome.INFEASIBLE) {
            return QPROG_INCONSISTENT;
        }
        if (found.outcome() == Outcome.NO_PROGRESS || !Vectors.isFinite(found.x())) {
            return QPROG_INACCURATE;
        }
        return found.outcome() == Outcome.CONVERGED ? 0 : QPROG_TOO_MANY_ITERATIONS;
    }

    private static QuadraticProgram.@Nullable Constraints conformable(Settings settings, int n) {
        try {
            return settings.linear(Settings.bounds(settings.matrix("bounds"), n));
        } catch (GaussException mismatch) {
            // QProg reports this in its return code.
            return null;
        }
    }

    private static Matrix slice(double[] values, int from, int to) {
        return from == to ? Matrix.scalar(0) : Matrix.column(Arrays.copyOfRange(values, from, to));
    }

    @Builtin(
            name = "_minimiseLimited",
            help = "Minimises by limited-memory BFGS under a minimizeControl, and returns a minimizeOut.")
    public static Struct minimiseLimited(
            Workspace workspace, Struct control, Procedure procedure, Matrix start, Value... arguments) {
        Settings settings = new Settings(control);
        double[] x = UserCall.parameters(workspace, start);
        UserCall call = new UserCall(
                workspace,
                procedure,
                start,
                UserCall.withoutControl(arguments, control.type().name()));
        long[] calls = {0};
        Objective objective = at -> {
            calls[0]++;
            return Arguments.number(UserMatrices.real(call.tryAt(at)), "the value of minimize's objective");
        };
        LimitedMemory.Result found = new LimitedMemory(
                        objective, Settings.bounds(settings.matrix("bounds"), x.length), x)
                .run(
                        new LimitedMemory.Settings(
                                Math.max(1, settings.limit("m")),
                                settings.limit("maxIters"),
                                settings.number("factr") * Math.ulp(1.0),
                                settings.number("pgtol")),
                        new IterationLog(workspace, settings.limit("printEvery"), Double.POSITIVE_INFINITY));
        int code =
                switch (found.outcome()) {
                    case CONVERGED -> 0;
                    case TOO_MANY_ITERATIONS, OUT_OF_TIME -> 1;
                    case NO_PROGRESS -> 2;
                    case BAD_START, BAD_GRADIENT, INFEASIBLE -> 3;
                };
        return workspace
                .structType("minimizeOut")
                .create()
                .with("x", Matrix.column(found.x()))
                .with("fval", Matrix.scalar(found.value()))
                .with("gradient", Matrix.column(found.gradient()))
                .with("retcode", Matrix.scalar(code))
                .with("iterations", Matrix.scalar(found.iterations()))
                .with("fnEvals", Matrix.scalar((double) calls[0]));
    }
}
