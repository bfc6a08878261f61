package org.pallas.lib.optimize;

import java.util.Locale;
import org.pallas.lib.optimize.solver.Bounds;
import org.pallas.lib.optimize.solver.Differences;

/** Compares the derivatives that a user computes with numerical ones. */
final class DerivativeCheck {
    // Relative differences that the numerical derivatives' own errors can explain.
    private static final double GRADIENT_TOLERANCE = 1e-3;
    private static final double HESSIAN_TOLERANCE = 1e-2;

    /** A derivative near zero is judged against this share of the function instead. */
    private static final double NOISE = 1e-6;

    private DerivativeCheck() {}

    /**
     * A line for each element of the gradient that disagrees; empty if none does.
     *
     * @param setting a switch, or below 1 the relative difference to allow
     */
    static String gradientFaults(UserObjective objective, Bounds bounds, double[] x, double setting) {
        double[] given = objective.gradient(x);
        if (given == null) {
            return "";
        }
        double tolerance = Math.max(GRADIENT_TOLERANCE, setting < 1 ? setting : 0);
        double value = objective.value(x);
        double[] computed = new Differences(objective::value, bounds, x).gradient(x, value, null, false);
        StringBuilder faults = new StringBuilder();
        for (int i = 0; i < x.length; i++) {
            double allowed = tolerance * Math.abs(computed[i]) + NOISE * Math.abs(value) / size(x[i]);
            if (isFree(bounds, i) && Math.abs(given[i] - computed[i]) > allowed) {
                faults.append(line("gradient of parameter " + (i + 1), given[i], computed[i]));
            }
        }
        return faults.toString();
    }

    /** A line for each element in the lower half of the Hessian that disagrees; empty if none does. */
    static String hessianFaults(UserObjective objective, Bounds bounds, double[] x) {
        double[][] given = objective.hessian(x);
        if (given == null) {
            return "";
        }
        double value = objective.value(x);
        double[][] computed = new Differences(objective::value, bounds, x).hessian(x, value, (i, j) -> true);
        StringBuilder faults = new StringBuilder();
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j <= i; j++) {
                double scale = Math.max(Math.abs(computed[i][j]), Math.sqrt(Math.abs(computed[i][i] * computed[j][j])));
                double allowed = HESSIAN_TOLERANCE * scale + NOISE * Math.abs(value) / (size(x[i]) * size(x[j]));
                if (isFree(bounds, i) && isFree(bounds, j) && Math.abs(given[i][j] - computed[i][j]) > allowed) {
                    faults.append(
                            line("Hessian of parameters " + (i + 1) + " and " + (j + 1), given[i][j], computed[i][j]));
                }
            }
        }
        return faults.toString();
    }

    private static boolean isFree(Bounds bounds, int i) {
        return bounds.lower()[i] < bounds.upper()[i];
    }

    private static double size(double parameter) {
        return Math.max(Math.abs(parameter), 1);
    }

    private static String line(String what, double given, double computed) {
        return String.format(Locale.ROOT, "%s: analytic %.8g, numerical %.8g", what, given, computed) + "\n";
    }
}
