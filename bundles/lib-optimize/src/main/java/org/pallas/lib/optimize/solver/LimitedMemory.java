package org.pallas.lib.optimize.solver;

import java.util.ArrayList;
import java.util.List;

/** Limited-memory BFGS (Nocedal, 1980) on the parameters that no bound holds, with a search along the projected path. */
public final class LimitedMemory {
    /** How many steps to remember, and the relative decrease and the projected gradient at which to stop. */
    public record Settings(int memory, int maxIterations, double decrease, double gradient) {}

    /** Where the search ended. */
    public record Result(Outcome outcome, double[] x, double value, double[] gradient, int iterations) {}

    private record Pair(double[] step, double[] change) {}

    private final Objective objective;
    private final Bounds bounds;
    private final List<Pair> history = new ArrayList<>();
    private double[] x;
    private double value;
    private double[] gradient;
    private int iterations;

    /** Prepares a search from the nearest point to the start that is within the bounds. */
    public LimitedMemory(Objective objective, Bounds bounds, double[] start) {
        this.objective = objective;
        this.bounds = bounds;
        x = bounds.clamp(start);
        value = objective.value(x);
        gradient = Vectors.of(x.length, i -> Double.NaN);
    }

    /** Searches. */
    public Result run(Settings settings, Progress progress) {
        Outcome outcome = bounds.isEmpty()
                ? Outcome.INFEASIBLE
                : Double.isFinite(value) ? iterate(settings, progress) : Outcome.BAD_START;
        return new Result(outcome, x, value, gradient, iterations);
    }

    private Outcome iterate(Settings settings, Progress progress) {
        Differences differences = new Differences(objective::value, bounds, x);
        gradient = differences.gradient(x, value, null, false);
        for (int slow = 0; Vectors.isFinite(gradient); ) {

            // One small decrease can be a short step in a valley; three in a row are not.
            if (Vectors.largest(x.length, this::projectedGradient) <= settings.gradient || slow == 3) {
                return Outcome.CONVERGED;
            }
            if (iterations >= settings.maxIterations) {
                return Outcome.TOO_MANY_ITERATIONS;
            }
            double[] from = x;
            double[] slopes = gradient;
            double before = value;
            if (!search(direction())) {
                if (history.isEmpty()) {
                    return slow > 0 ? Outcome.CONVERGED : Outcome.NO_PROGRESS;
                }
                history.clear();
                continue;
            }
            gradient = differences.gradient(x, value, null, false);
            history.add(new Pair(Vectors.plus(x, -1, from), Vectors.plus(gradient, -1, slopes)));
            if (history.size() > settings.memory) {
                history.remove(0);
            }
            slow = before - value <= settings.decrease * Math.max(Math.abs(value), 1) ? slow + 1 : 0;
            if (!progress.iterated(++iterations, x, value)) {
                return Outcome.OUT_OF_TIME;
            }
        }
        return Outcome.BAD_GRADIENT;
    }

    /** The gradient, cut to the room that the bounds leave. It is not added to x, beside which it could vanish. */
    private double projectedGradient(int i) {
        return Math.max(x[i] - bounds.upper()[i], Math.min(x[i] - bounds.lower()[i], gradient[i]));
    }

    private double[] free(double[] vector) {
        return Vectors.of(
                x.length, i -> x[i] == (gradient[i] > 0 ? bounds.lower()[i] : bounds.upper()[i]) ? 0 : vector[i]);
    }

    private double[] direction() {
        List<Pair> pairs = history.stream()
                .map(pair -> new Pair(free(pair.step), free(pair.change)))
                .filter(pair -> Vectors.dot(pair.step, pair.change) > 0)
                .toList();
        double[] direction = Vectors.times(-1, free(gradient));
        if (pairs.isEmpty()) {
            return Vectors.times(1 / Math.sqrt(Vectors.dot(direction, direction)), direction);
        }
        double[] shares = new double[pairs.size()];
        for (int k = shares.length - 1; k >= 0; k--) {
            Pair pair = pairs.get(k);
            shares[k] = Vectors.dot(pair.step, direction) / Vectors.dot(pair.step, pair.change);
            direction = Vectors.plus(direction, -shares[k], pair.change);
        }
        Pair last = pairs.get(shares.length - 1);
        direction =
                Vectors.times(Vectors.dot(last.step, last.change) / Vectors.dot(last.change, last.change), direction);
        for (int k = 0; k < shares.length; k++) {
            Pair pair = pairs.get(k);
            direction = Vectors.plus(
                    direction,
                    shares[k] - Vectors.dot(pair.change, direction) / Vectors.dot(pair.step, pair.change),
                    pair.step);
        }
        return direction;
    }

    /** Shortens the step until it is good enough, or lengthens it while it is almost as good as linear. */
    private boolean search(double[] direction) {
        double[] from = x;
        double base = value;
        double length = 1;
        for (int attempt = 0; attempt < 50; attempt++) {
            double[] trial = bounds.clamp(Vectors.plus(from, length, direction));
            double promised = Vectors.dot(gradient, Vectors.plus(trial, -1, from));
            double found = objective.value(trial);
            if (Double.isFinite(found) && found < Math.min(value, base + 1e-4 * promised)) {
                x = trial;
                value = found;
                if (length < 1 || found - base > 0.8 * promised) {
                    break;
                }
                length *= 3;
            } else if (value < base) {
                break;
            } else {
                length /= 3;
            }
        }
        return value < base;
    }
}
