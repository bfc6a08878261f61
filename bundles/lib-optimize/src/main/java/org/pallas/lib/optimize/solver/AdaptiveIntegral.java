package org.pallas.lib.optimize.solver;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;

/** Adaptive quadrature: the interval whose two halves disagree most with its whole is the next to be halved. */
public final class AdaptiveIntegral {
    /** The nodes of the rule on each interval. */
    public static final int ORDER = 10;

    private static final int FIRST_INTERVALS = 8;
    private static final Legendre RULE = Legendre.of(ORDER);

    /** An integral, and whether it is as accurate as was asked. */
    public record Result(double value, boolean converged) {}

    /** How accurate an integral must be, absolutely or relatively, and how many intervals may be halved for that. */
    public record Goal(double absolute, double relative, int divisions) {}

    private record Interval(double from, double to, double left, double right, double error) {}

    private final UnaryOperator<double[]> function;
    private final double lower;
    private final double upper;

    private AdaptiveIntegral(UnaryOperator<double[]> function, double lower, double upper) {
        this.function = function;
        this.lower = lower;
        this.upper = upper;
    }

    /** Integrates a function, given for many points at once, between limits that may be infinite. */
    public static Result of(UnaryOperator<double[]> function, double lower, double upper, Goal goal) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            return new Result(Double.NaN, false);
        }
        if (lower > upper) {
            Result reversed = of(function, upper, lower, goal);
            return new Result(-reversed.value, reversed.converged);
        }
        return lower == upper ? new Result(0, true) : new AdaptiveIntegral(function, lower, upper).run(goal);
    }

    /**
     * Integrates an oscillating function up to infinity. Fading it out smoothly cancels its tail far faster than
     * cutting it off would, so the fade moves outwards until the integral stays the same.
     */
    public static Result oscillating(UnaryOperator<double[]> function, double lower, Goal goal) {
        double previous = Double.NaN;
        for (double reach = 16; reach <= 4.0 * goal.divisions; reach *= 2) {
            double span = reach;
            Result faded = of(
                    x -> {
                        double[] values = function.apply(x);
                        return Vectors.of(x.length, i -> values[i] * fade((x[i] - lower) / span));
                    },
                    lower,
                    lower + span,
                    new Goal(goal.absolute, goal.relative / 10, goal.divisions));
            if (!faded.converged
                    || Math.abs(faded.value - previous) <= goal.relative * Math.abs(faded.value) + goal.absolute) {
                return faded;
            }
            previous = faded.value;
        }
        return new Result(previous, false);
    }

    private static double fade(double t) {
        return 1 / (1 + Math.exp(4 / (1 - t) - 4 / t));
    }

    private Result run(Goal goal) {
        PriorityQueue<Interval> intervals =
                new PriorityQueue<>(Comparator.comparingDouble(interval -> -interval.error));
        for (int k = 0; k < FIRST_INTERVALS; k++) {
            double from = (double) k / FIRST_INTERVALS;
            double to = (k + 1.0) / FIRST_INTERVALS;
            intervals.add(halve(from, to, rule(from, to)));
        }
        for (int divisions = 0; ; divisions++) {
            double sum = 0;
            double size = 0;
            double error = 0;
            for (Interval interval : intervals) {
                sum += interval.left + interval.right;
                size += Math.abs(interval.left) + Math.abs(interval.right);
                error += interval.error;
            }
            boolean converged =
                    error <= Math.max(goal.absolute, goal.relative * Math.abs(sum) + 50 * Vectors.EPSILON * size);
            if (converged || divisions >= goal.divisions || !Double.isFinite(sum)) {
                return new Result(sum, converged && Double.isFinite(sum));
            }
            Interval worst = intervals.remove();
            double middle = (worst.from + worst.to) / 2;
            intervals.add(halve(worst.from, middle, worst.left));
            intervals.add(halve(middle, worst.to, worst.right));
        }
    }

    private Interval halve(double from, double to, double whole) {
        double left = rule(from, (from + to) / 2);
        double right = rule((from + to) / 2, to);
        return new Interval(from, to, left, right, Math.abs(left + right - whole));
    }

    /** The rule on a part of the unit interval, mapped so that nodes crowd to the ends and tame a singularity there. */
    private double rule(double from, double to) {
        double[] x = new double[ORDER];
        double[] weights = new double[ORDER];
        for (int i = 0; i < ORDER; i++) {
            double t = from + (to - from) * (1 + RULE.nodes()[i]) / 2;
            double done = t * t * (3 - 2 * t);
            double left = (1 - t) * (1 - t) * (1 + 2 * t);
            double stretch;
            if (Double.isFinite(lower) && Double.isFinite(upper)) {
                stretch = upper - lower;
                x[i] = t < 0.5 ? lower + done * stretch : upper - left * stretch;
            } else if (Double.isFinite(lower)) {
                stretch = 1 / (left * left);
                x[i] = lower + done / left;
            } else if (Double.isFinite(upper)) {
                stretch = 1 / (done * done);
                x[i] = upper - left / done;
            } else {
                stretch = 1 / (left * left) + 1 / (done * done);
                x[i] = 1 / left - 1 / done;
            }
            weights[i] = RULE.weights()[i] * (to - from) * 3 * t * (1 - t) * stretch;
        }
        return Vectors.dot(weights, function.apply(x));
    }
}
