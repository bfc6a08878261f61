package org.pallas.lib.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.StructType;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Bounds;
import org.pallas.lib.optimize.solver.Differences;
import org.pallas.lib.optimize.solver.Outcome;
import org.pallas.lib.optimize.solver.Problem;
import org.pallas.lib.optimize.solver.QuadraticProgram;
import org.pallas.lib.optimize.solver.Sqp;
import org.pallas.lib.optimize.solver.Vectors;

/** The core under every optimiser's interface. Those are written in GAUSS, and fill a {@code _optProblem}. */
public final class OptimiserBuiltins {
    private static final int BAD_USER_GRADIENT = 8;

    private OptimiserBuiltins() {}

    @Builtin(name = "_optimise", help = "Solves an _optProblem from a start, and returns an _optResult.")
    public static Struct optimise(
            Workspace workspace, Struct problem, Procedure procedure, Value start, Value... arguments) {
        Settings settings = new Settings(problem);
        IterationLog log = new IterationLog(workspace, settings.limit("printIters"), settings.number("maxTime"));
        Value[] extras =
                UserCall.withoutControl(arguments, Arguments.text(problem.get("controlType"), "the control type"));
        double[] given = UserCall.parameters(workspace, start);
        int n = given.length;
        Bounds bounds = Settings.bounds(settings.matrix("bounds"), n);
        double[] active = settings.active(n);
        for (int i = 0; i < n; i++) {
            bounds.lower()[i] = active[i] == 0 ? given[i] : bounds.lower()[i];
            bounds.upper()[i] = active[i] == 0 ? given[i] : bounds.upper()[i];
        }
        QuadraticProgram.Constraints linear = settings.linear(bounds);
        double[] x = bounds.clamp(given);
        UserObjective objective = new UserObjective(workspace, settings, procedure, start, extras, x);
        UserConstraints constraints = new UserConstraints(workspace, settings, linear, start, extras, x);
        boolean trusted = checkDerivatives(workspace, settings.number("gradCheck"), objective, bounds, x);
        Sqp.Result found = new Sqp(
                        workspace.backend(),
                        new Problem(objective, constraints, constraints.equalities(), linear),
                        x,
                        settings.number("dirTol"))
                .run(trusted ? settings.limit("maxIters") : 0, log);

        double sign = settings.number("sign");
        Struct result = workspace
                .structType("_optResult")
                .create()
                .with("x", Matrix.column(found.x()))
                .with("fct", Matrix.scalar(Double.isNaN(found.value()) ? Cells.MISSING : sign * found.value()))
                .with("gradient", Matrix.column(Vectors.of(n, i -> sign * found.gradient()[i])))
                .with("retcode", Matrix.scalar(trusted ? returnCode(found.outcome()) : BAD_USER_GRADIENT))
                .with("numIterations", Matrix.scalar(found.iterations()))
                .with("numObs", Matrix.scalar(Arrays.stream(objective.weights()).sum()))
                .with("free", Matrix.column(Vectors.of(n, i -> bounds.lower()[i] < bounds.upper()[i] ? 1 : 0)));
        result = withMultipliers(result, found, constraints);
        if (Double.isFinite(found.value())) {
            result = withSecondOrder(result, settings, objective, bounds, found);
            // Programs read globals that their objective sets, and expect those of the solution.
            objective.value(found.x());
        }
        return result.with("elapsedTime", Matrix.scalar(log.elapsedMinutes()));
    }

    private static int returnCode(Outcome outcome) {
        return switch (outcome) {
            case CONVERGED -> 0;
            case TOO_MANY_ITERATIONS -> 2;
            case BAD_GRADIENT -> 4;
            case NO_PROGRESS -> 6;
            case BAD_START -> 7;
            case INFEASIBLE -> 9;
            case OUT_OF_TIME -> 11;
        };
    }

    /** Prints the user's derivatives where they seem wrong. Only the gradient must be right: many approximate a Hessian. */
    private static boolean checkDerivatives(
            Workspace workspace, double setting, UserObjective objective, Bounds bounds, double[] x) {
        if (setting == 0) {
            return true;
        }
        String faults = DerivativeCheck.gradientFaults(objective, bounds, x, setting);
        workspace.console().print(faults + DerivativeCheck.hessianFaults(objective, bounds, x));
        return faults.isEmpty();
    }

    private static Struct withMultipliers(Struct result, Sqp.Result found, UserConstraints constraints) {
        int n = found.x().length;
        int count = constraints.count();
        double[] multipliers = found.multipliers();
        List<String> groups = List.of("lineq", "nlineq", "linineq", "nlinineq");
        Struct filled = result;
        for (int g = 0; g < groups.size(); g++) {
            double[] part = Arrays.copyOfRange(multipliers, constraints.start(g), constraints.start(g + 1));
            filled = filled.with(
                    groups.get(g),
                    g >= 2
                            ? unlessIdle(Matrix.column(part))
                            : part.length == 0 ? Matrix.missing() : Matrix.column(part));
        }
        double[][] binding = IntStream.range(0, count)
                .filter(k -> k < constraints.equalities() || multipliers[k] != 0)
                .mapToObj(k -> found.jacobian()[k])
                .toArray(double[][]::new);
        return filled.with(
                        "bounds",
                        unlessIdle(Matrix.of(n, 2, Vectors.of(2 * n, at -> multipliers[count + at % 2 * n + at / 2]))))
                .with("binding", UserMatrices.matrix(binding, n))
                .with("eqRows", UserMatrices.matrix(Arrays.copyOf(found.jacobian(), constraints.equalities()), n))
                .with(
                        "ineqRows",
                        UserMatrices.matrix(Arrays.copyOfRange(found.jacobian(), constraints.equalities(), count), n));
    }

    private static Matrix unlessIdle(Matrix multipliers) {
        return Arrays.stream(multipliers.re()).anyMatch(multiplier -> multiplier != 0) ? multipliers : Matrix.missing();
    }

    private static Struct withSecondOrder(
            Struct result, Settings settings, UserObjective objective, Bounds bounds, Sqp.Result found) {
        if (settings.number("secondOrder") == 0) {
            return result;
        }
        double[] x = found.x();
        int n = x.length;
        double[][] hessian = objective.hessian(x);
        if (hessian == null) {
            hessian = new Differences(objective::value, bounds, x).hessian(x, found.value(), (i, j) -> true);
        }
        Matrix products = Matrix.missing();
        if (objective.count() > 1) {
            products = Matrix.zeros(n, n);
            double[][] scores = objective.scores(x, bounds);
            for (int k = 0; k < scores.length; k++) {
                for (int at = 0; at < n * n && objective.weights()[k] != 0; at++) {
                    products.re()[at] += objective.weights()[k] * (scores[k][at / n] * scores[k][at % n]);
                }
            }
        }
        return result.with("hessian", UserMatrices.matrix(hessian, n)).with("xproduct", products);
    }

    @Builtin(
            name = "_optControl",
            help = "The last argument if it is a structure of the same type as the defaults, or else the defaults.")
    public static Struct control(Struct defaults, Value... arguments) {
        Struct given = UserCall.control(arguments, defaults.type().name());
        return given != null ? given : defaults;
    }

    @Builtin(
            name = "_optCopy",
            help = "The target with each member replaced by the source's of the same name, unless that is empty.")
    public static Struct copy(Struct target, Struct source) {
        Struct result = target;
        for (StructType.Member member : source.type().members()) {
            Value value = source.get(member.name());
            boolean shared = target.type().members().stream()
                    .anyMatch(other -> other.name().equalsIgnoreCase(member.name()));
            if (shared && value.rows() > 0) {
                result = result.with(member.name(), value);
            }
        }
        return result;
    }

    @Builtin(name = "_optNames", help = "So many labels as a string array: those given, or else numbered ones.")
    public static StringArray names(Value given, int count, String prefix, boolean padded) {
        String[] labels =
                given.rows() * given.cols() == count ? Arguments.texts(given, "the parameter names") : new String[0];
        if (labels.length > 0 && !labels[0].isEmpty()) {
            return StringArray.column(labels);
        }
        String format = padded ? "%s%0" + Integer.toString(count).length() + "d" : "%s%d";
        return StringArray.column(IntStream.rangeClosed(1, count)
                .mapToObj(i -> String.format(Locale.ROOT, format, prefix, i))
                .toList());
    }
}
