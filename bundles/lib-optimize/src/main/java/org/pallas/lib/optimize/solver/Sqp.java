package org.pallas.lib.optimize.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.api.numeric.NumericBackend;

/**
 * Sequential quadratic programming with a BFGS Hessian and a line search on the l1 penalty function (Han, 1977; Powell,
 * 1978). Without constraints it is the BFGS method. When progress stops it turns to central differences, and then to a
 * computed Hessian.
 */
public final class Sqp {
    /** The violation, relative to the size of a constraint's terms, up to which it counts as met. */
    private static final double FEASIBLE = 1e-8;

    /** Armijo's condition: the share of the promised decrease that a step must give. */
    private static final double SUFFICIENT_DECREASE = 1e-4;
    /** With more parameters than this, a Hessian costs too much to compute only to confirm convergence. */
    private static final int CONFIRMED_SIZE = 40;

    /** Where the search ended. The multipliers are those of {@link QuadraticProgram.Solution}. */
    public record Result(
            Outcome outcome,
            double[] x,
            double value,
            double[] gradient,
            double[][] jacobian,
            double[] multipliers,
            int iterations) {}

    private record Point(double[] x, double value, double[] constraints) {}

    private final NumericBackend backend;
    private final Problem problem;
    private final double tolerance;
    private final int n;
    private final Differences differences;
    private Point point;
    private double[] gradient;
    private double[][] jacobian;
    private double[] multipliers;
    private double[] penalties;
    private Curvature curvature = Curvature.diagonal(new double[0]);

    /** Whether gradients are still by forward differences. */
    private boolean quick;

    /** The longest step, relative to the parameters' sizes. */
    private double radius = 1;

    /** The share of the constraints' violation that the last direction mends. */
    private double relaxation = 1;

    private int iterations;

    /** Prepares a search that ends when the relative gradient and the relative step are within the tolerance. */
    public Sqp(NumericBackend backend, Problem problem, double[] start, double tolerance) {
        this.backend = backend;
        this.problem = problem;
        this.tolerance = tolerance;
        n = start.length;
        point = firstPoint(problem, start);
        differences = new Differences(problem.objective()::value, problem.bounds(), point.x);
        gradient = Vectors.of(n, i -> Double.NaN);
        jacobian = new double[point.constraints.length][n];
        multipliers = new double[point.constraints.length + 2 * n];
        penalties = new double[point.constraints.length];
    }

    private static Point firstPoint(Problem problem, double[] start) {
        if (problem.linear().rows().length > 0) {
            double[][] identity = Objects.requireNonNull(
                    Curvature.diagonal(Vectors.of(start.length, i -> 1)).factor());
            QuadraticProgram.Solution nearest = QuadraticProgram.solve(
                    identity, Vectors.times(-1, start), problem.linear(), maxSteps(problem.linear()));
            if (nearest.outcome() == Outcome.CONVERGED) {
                Point moved = evaluate(problem, nearest.x());
                if (Double.isFinite(moved.value)) {
                    return moved;
                }
            }
        }
        return evaluate(problem, start);
    }

    private static int maxSteps(QuadraticProgram.Constraints constraints) {
        return 20 * (constraints.rows().length + constraints.bounds().lower().length);
    }

    private static Point evaluate(Problem problem, double[] at) {
        double[] x = problem.bounds().clamp(at);
        return new Point(x, problem.objective().value(x), problem.constraints().values(x));
    }

    /** Searches. */
    public Result run(int maxIterations, Progress progress) {
        Outcome outcome;
        if (problem.bounds().isEmpty()) {
            outcome = Outcome.INFEASIBLE;
        } else if (!Double.isFinite(point.value) || !Vectors.isFinite(point.constraints)) {
            outcome = Outcome.BAD_START;
        } else {
            outcome = iterate(maxIterations, progress);
        }
        return new Result(outcome, point.x, point.value, gradient, jacobian, multipliers, iterations);
    }

    private Outcome iterate(int maxIterations, Progress progress) {
        if (!differentiate()) {
            return Outcome.BAD_GRADIENT;
        }
        curvature = Curvature.diagonal(diagonal());
        quick = true;
        int sinceRestart = 1;
        int flat = 0;
        double restartValue = Double.NaN;
        double decrease = Double.POSITIVE_INFINITY;
        while (true) {
            double[] step = direction();
            boolean level = step != null && isFeasible() && relativeGradient() <= tolerance;
            boolean small = step != null && relativeStep(step) <= tolerance / 10;
            // Towards an optimum at infinity the step never gets small, but the function stops changing.
            flat = level && decrease <= tolerance * tolerance * Math.max(Math.abs(point.value), 1) ? flat + 1 : 0;
            boolean spent = decrease <= 1e-3 * tolerance * tolerance * Math.abs(point.value) || flat > 100 + 10 * n;
            boolean done = level && (small || spent);
            if (done
                    && !quick
                    && (sinceRestart == 0 || n > CONFIRMED_SIZE || isConstrained() || !Double.isNaN(restartValue))) {
                return finish(small ? step : null);
            }
            if (iterations >= maxIterations && !(done || (level && quick))) {
                return level ? Outcome.CONVERGED : Outcome.TOO_MANY_ITERATIONS;
            }
            Point next = step == null || done || (quick && (level || small)) ? null : search(step);
            if (next != null) {
                decrease = merit(point) - merit(next);
                if (!advance(next)) {
                    return Outcome.BAD_GRADIENT;
                }
                sinceRestart++;
                if (!progress.iterated(++iterations, point.x, point.value)) {
                    return Outcome.OUT_OF_TIME;
                }
                continue;
            }
            decrease = Double.POSITIVE_INFINITY;
            if (quick) {
                quick = false;
                if (!differentiate()) {
                    return Outcome.BAD_GRADIENT;
                }
            } else if (sinceRestart == 0 || Math.abs(restartValue - merit(point)) <= 1e-13 * Math.abs(point.value)) {
                return level ? Outcome.CONVERGED : judgeStall(step);
            } else {
                restart();
                restartValue = merit(point);
                sinceRestart = 0;
            }
        }
    }

    /** The last, small step costs one evaluation and usually gains several digits. */
    private Outcome finish(double @Nullable [] step) {
        Point last = step == null ? point : evaluate(problem, Vectors.plus(point.x, 1, step));
        if (merit(last) < merit(point)) {
            Point before = point;
            point = last;
            if (!differentiate()) {
                point = before;
                differentiate();
            }
        }
        return Outcome.CONVERGED;
    }

    /** No step helps. That is success if what a step could gain is lost in the function's rounding errors. */
    private Outcome judgeStall(double @Nullable [] step) {
        if (!isFeasible()) {
            return Outcome.INFEASIBLE;
        }
        boolean lost = step != null
                && Vectors.dot(step, curvature.times(step)) <= 1e-8 * Math.max(Math.abs(point.value), 1e-8)
                && (relativeStep(step) <= 1e-3 || relativeGradient() <= 1e-5);
        return lost ? Outcome.CONVERGED : Outcome.NO_PROGRESS;
    }

    private boolean differentiate() {
        gradient =
                differences.gradient(point.x, point.value, problem.objective().gradient(point.x), quick);
        double[] sizes = Vectors.of(n, i -> differences.size(point.x, i));
        jacobian = Differences.jacobian(problem.constraints(), point.x, point.constraints, problem.bounds(), sizes);
        return Vectors.isFinite(gradient) && Vectors.isFinite(jacobian);
    }

    private boolean advance(Point next) {
        double[] step = Vectors.plus(next.x, -1, point.x);
        double[] before = lagrangianGradient();
        point = next;
        if (!differentiate()) {
            return false;
        }
        curvature.update(step, Vectors.plus(lagrangianGradient(), -1, before));
        return true;
    }

    /** The curvature along each parameter, raised where it would allow a step far beyond the parameter's size. */
    private double[] diagonal() {
        return Vectors.of(n, i -> {
            if (differences.curvatures()[i] == 0
                    && problem.bounds().lower()[i] < problem.bounds().upper()[i]) {
                differences.slope(point.x, point.value, i);
            }
            double size = Math.max(Math.abs(point.x[i]), 1);
            double least = Math.max(Math.abs(gradient[i]) / size, 1e-6 * Math.abs(point.value) / size / size);
            double found = Math.max(Math.abs(differences.curvatures()[i]), least);
            return found > 0 && Double.isFinite(found) ? found : 1;
        });
    }

    private void restart() {
        double[][] hessian = isConstrained() ? null : problem.objective().hessian(point.x);
        if (hessian == null) {
            Differences lagrangian = new Differences(x -> lagrangian(evaluate(problem, x)), problem.bounds(), point.x);
            hessian = lagrangian.hessian(point.x, lagrangian(point), (i, j) -> true);
        }
        double[][] found = hessian;
        double[] fallback = diagonal();
        curvature = Curvature.of(backend, hessian, Vectors.of(n, i -> Math.max(Math.abs(found[i][i]), fallback[i])));
        radius = Math.max(radius, 1);
    }

    private double lagrangian(Point at) {
        return at.value - Vectors.dot(at.constraints, multipliers);
    }

    private double[] lagrangianGradient() {
        double[] sum = gradient;
        for (int k = 0; k < jacobian.length; k++) {
            sum = Vectors.plus(sum, -multipliers[k], jacobian[k]);
        }
        return sum;
    }

    private boolean isConstrained() {
        return Vectors.largest(multipliers.length, k -> multipliers[k]) > 0;
    }

    private double violation(Point at, int k) {
        return k < problem.equalities() ? Math.abs(at.constraints[k]) : Math.max(0, -at.constraints[k]);
    }

    private boolean isFeasible() {
        return Vectors.largest(
                        jacobian.length,
                        k -> violation(point, k) / Math.max(1, Vectors.largest(n, i -> jacobian[k][i] * point.x[i])))
                <= FEASIBLE;
    }

    private double relativeGradient() {
        double[] sum = lagrangianGradient();
        int bounds = jacobian.length;
        return Vectors.largest(
                        n,
                        i -> (sum[i] - multipliers[bounds + i] + multipliers[bounds + n + i])
                                * Math.max(Math.abs(point.x[i]), 1))
                / Math.max(Math.abs(point.value), 1);
    }

    private double relativeStep(double[] step) {
        return Vectors.largest(n, i -> step[i] / differences.size(point.x, i));
    }

    private double merit(Point at) {
        double merit = at.value;
        for (int k = 0; k < penalties.length; k++) {
            merit += penalties[k] * violation(at, k);
        }
        return Double.isFinite(merit) ? merit : Double.NaN;
    }

    /** The step of the quadratic model. If the linearised constraints conflict, it mends only a part of each. */
    private double @Nullable [] direction() {
        double[][] factor = curvature.factor();
        for (double share : new double[] {1, 0.5, 0.1, 0.01, 0}) {
            QuadraticProgram.Solution solution = factor == null ? null : model(factor, point.constraints, share);
            if (solution != null && solution.outcome() == Outcome.CONVERGED && Vectors.isFinite(solution.x())) {
                relaxation = share;
                multipliers = solution.multipliers();
                penalties = Vectors.of(penalties.length, k -> {
                    double needed = 1.5 * Math.abs(multipliers[k]);
                    return Math.max(needed, (needed + penalties[k]) / 2);
                });
                return solution.x();
            }
        }
        return null;
    }

    private QuadraticProgram.Solution model(double[][] factor, double[] values, double share) {
        double[] levels = Vectors.of(
                values.length, k -> k < problem.equalities() || values[k] < 0 ? -share * values[k] : -values[k]);
        Bounds room = new Bounds(
                Vectors.plus(problem.bounds().lower(), -1, point.x),
                Vectors.plus(problem.bounds().upper(), -1, point.x));
        QuadraticProgram.Constraints constraints =
                new QuadraticProgram.Constraints(jacobian, levels, problem.equalities(), room);
        return QuadraticProgram.solve(factor, gradient, constraints, maxSteps(constraints));
    }

    /** A point along the step that is enough better, or null. */
    private @Nullable Point search(double[] step) {
        double base = merit(point);
        double slope = Vectors.dot(gradient, step) - relaxation * (base - point.value);
        if (!(slope < 0)) {
            return null;
        }
        // A long first step can land on a plateau, such as a probability of one, from which there is no way back.
        double longest = radius / Vectors.largest(n, i -> step[i] / Math.max(Math.abs(point.x[i]), 1));
        double length = Math.min(1, longest);
        for (int attempt = 0; attempt < 60 && length * relativeStep(step) > Vectors.EPSILON; attempt++) {
            Point trial = evaluate(problem, Vectors.plus(point.x, length, step));
            double change = merit(trial) - base;
            if (change < SUFFICIENT_DECREASE * length * slope) {
                radius = attempt == 0 && longest <= 1 ? 2 * radius : attempt > 0 ? Math.max(1, radius / 2) : radius;
                return attempt == 0 && jacobian.length == 0 ? extend(trial, step, slope, length, longest) : trial;
            }
            Point corrected = attempt == 0 && length == 1 ? correct(trial, step) : null;
            if (corrected != null && merit(corrected) - base < SUFFICIENT_DECREASE * slope) {
                return corrected;
            }
            if (-length * slope < Vectors.EPSILON * Math.abs(base)) {
                break;
            }
            double parabola = -slope * length * length / (2 * (change - slope * length));
            length = Double.isNaN(parabola) ? length / 4 : Math.max(length / 10, Math.min(length / 2, parabola));
        }
        return null;
    }

    /** Goes further while the function falls almost as fast as it did at first. */
    private Point extend(Point first, double[] step, double slope, double firstLength, double longest) {
        Point best = first;
        for (double length = firstLength; length < longest && best.value - point.value < 0.8 * length * slope; ) {
            length = Math.min(3 * length, longest);
            Point trial = evaluate(problem, Vectors.plus(point.x, length, step));
            if (!(merit(trial) < best.value)) {
                break;
            }
            best = trial;
        }
        return best;
    }

    /** The second-order correction, for a good step that curved constraints make look bad. */
    private @Nullable Point correct(Point trial, double[] step) {
        double[][] factor = jacobian.length > 0 && Vectors.isFinite(trial.constraints) ? curvature.factor() : null;
        if (factor == null) {
            return null;
        }
        QuadraticProgram.Solution solution =
                model(factor, Vectors.plus(trial.constraints, -1, Vectors.times(jacobian, step)), 1);
        boolean near = relativeStep(Vectors.plus(solution.x(), -1, step)) < relativeStep(step);
        return solution.outcome() == Outcome.CONVERGED && near
                ? evaluate(problem, Vectors.plus(point.x, 1, solution.x()))
                : null;
    }
}
