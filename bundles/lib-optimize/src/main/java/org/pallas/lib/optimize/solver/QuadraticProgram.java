package org.pallas.lib.optimize.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A strictly convex quadratic programme, by the dual method of Goldfarb and Idnani (1983). In the coordinates of the
 * Cholesky factor it is the search for the nearest point that meets the constraints.
 */
public final class QuadraticProgram {
    /** A normal with less than this share of its length outside the active ones depends on them. */
    private static final double DEPENDENT = 1e-11;

    /** The relative violation that counts as rounding error. */
    private static final double SLACK = 1e-13;

    /**
     * Linear constraints {@code rows x = levels} for the first so many rows, {@code >=} for the others, and bounds.
     */
    public record Constraints(double[][] rows, double[] levels, int equalities, Bounds bounds) {}

    /** A solution with a multiplier for each row, then for each lower and each upper bound. */
    public record Solution(Outcome outcome, double[] x, double[] multipliers) {}

    private final double[][] factor;
    private final Constraints constraints;
    private final int n;
    private final int count;
    private final double[][] normals;
    private final double[] multipliers;
    private final double[] signs;
    private final boolean[] settled;
    private final List<Integer> active = new ArrayList<>();
    // The active normals are triangle times basis, and the basis is orthonormal.
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private double[] x;
    private double[] reach;

    private QuadraticProgram(double[][] factor, double[] gradient, Constraints constraints) {
        this.factor = factor;
        this.constraints = constraints;
        n = gradient.length;
        count = constraints.rows.length + 2 * n;
        normals = new double[count][];
        multipliers = new double[count];
        signs = Vectors.of(count, k -> 1);
        settled = new boolean[count];
        x = Vectors.backward(factor, Vectors.forward(factor, Vectors.times(-1, gradient)));
        reach = Vectors.of(n, i -> Math.abs(x[i]));
    }

    /** Minimises {@code x'L L'x / 2 + gradient'x}, given the lower triangle L. */
    static Solution solve(double[][] factor, double[] gradient, Constraints constraints, int maxSteps) {
        QuadraticProgram program = new QuadraticProgram(factor, gradient, constraints);
        Outcome outcome = program.run(maxSteps);
        return new Solution(
                outcome,
                constraints.bounds.clamp(program.x),
                Vectors.of(program.count, k -> program.signs[k] * program.multipliers[k]));
    }

    /**
     * Minimises {@code x'Q x / 2 + gradient'x}. If Q is not positive definite, a series of problems that also pay
     * for distance from the last point leads from the start to a stationary point.
     */
    public static Solution solve(
            double[][] q, double[] gradient, Constraints constraints, double[] start, int maxSteps) {
        double[][] factor = Vectors.cholesky(q, -1e-10) == null ? null : Vectors.cholesky(q, 0);
        if (factor != null) {
            return solve(factor, gradient, constraints, maxSteps);
        }
        int n = start.length;
        double size = Vectors.largest(n * n, at -> q[at / n][at % n]);
        double pull = Math.max(Double.MIN_NORMAL, 1e-6 * (size > 0 ? size : Vectors.largest(n, i -> gradient[i]) + 1));
        double[] noMultipliers = new double[constraints.rows.length + 2 * n];
        while ((factor = Vectors.cholesky(withDiagonal(q, pull), 0)) == null) {
            pull *= 4;
            if (!Double.isFinite(pull)) {
                return new Solution(Outcome.NO_PROGRESS, start, noMultipliers);
            }
        }
        Solution last = new Solution(Outcome.TOO_MANY_ITERATIONS, start, noMultipliers);
        for (int round = 0; round < maxSteps; round++) {
            double[] from = last.x;
            last = solve(factor, Vectors.plus(gradient, -pull, from), constraints, maxSteps);
            double[] to = last.x;
            if (last.outcome != Outcome.CONVERGED
                    || Vectors.largest(n, i -> to[i] - from[i]) <= 1e-9 * Vectors.largest(n, i -> to[i])) {
                return last;
            }
        }
        return new Solution(Outcome.TOO_MANY_ITERATIONS, last.x, last.multipliers);
    }

    private static double[][] withDiagonal(double[][] q, double added) {
        double[][] sum = new double[q.length][];
        Arrays.setAll(sum, i -> Vectors.moved(q[i], i, added));
        return sum;
    }

    private Outcome run(int maxSteps) {
        if (constraints.bounds.isEmpty()) {
            return Outcome.INFEASIBLE;
        }
        for (int step = 0; step <= maxSteps; step++) {
            int worst = mostViolated();
            if (worst < 0) {
                return Outcome.CONVERGED;
            }
            if (step < maxSteps && !enforce(worst)) {
                return Outcome.INFEASIBLE;
            }
        }
        return Outcome.TOO_MANY_ITERATIONS;
    }

    private double[] row(int k) {
        int bound = k - constraints.rows.length;
        return bound < 0 ? constraints.rows[k] : Vectors.moved(new double[n], bound % n, bound < n ? 1 : -1);
    }

    /** How far a constraint is more than met. */
    private double surplus(int k) {
        int bound = k - constraints.rows.length;
        if (bound < 0) {
            return signs[k] * (Vectors.dot(constraints.rows[k], x) - constraints.levels[k]);
        }
        return bound < n
                ? x[bound] - constraints.bounds.lower()[bound]
                : constraints.bounds.upper()[bound - n] - x[bound - n];
    }

    /** The size of the terms whose rounding errors are in a constraint's surplus. */
    private double magnitude(int k) {
        int bound = k - constraints.rows.length;
        return bound < 0 ? Vectors.largest(n, i -> constraints.rows[k][i] * reach[i]) : reach[bound % n];
    }

    private double[] normal(int k) {
        if (normals[k] == null) {
            normals[k] = Vectors.forward(factor, row(k));
        }
        return Vectors.times(signs[k], normals[k]);
    }

    private int mostViolated() {
        int worst = -1;
        double furthest = 0;
        for (int k = 0; k < count; k++) {
            if (settled[k]) {
                continue;
            }
            if (k < constraints.equalities) {
                signs[k] = surplus(k) > 0 ? -signs[k] : signs[k];
                return k;
            }
            if (surplus(k) < -SLACK * magnitude(k)) {
                double[] normal = normal(k);
                double distance = -surplus(k) / Math.sqrt(Vectors.dot(normal, normal));
                worst = distance > furthest ? k : worst;
                furthest = Math.max(furthest, distance);
            }
        }
        return worst;
    }

    /** Moves until a constraint is met, letting go of those that stop holding the point back. */
    private boolean enforce(int k) {
        double[] normal = normal(k);
        while (true) {
            double[] shares = new double[active.size() + 1];
            double[] free = orthogonalise(normal, shares);
            double room = Vectors.dot(free, free);
            boolean dependent = room <= DEPENDENT * DEPENDENT * Vectors.dot(normal, normal);
            if (dependent && surplus(k) >= -1e4 * SLACK * magnitude(k)) {
                settled[k] = true;
                return true;
            }
            double[] rates = Vectors.backward(triangle.toArray(new double[0][]), shares);
            double length = dependent ? Double.POSITIVE_INFINITY : Math.max(0, -surplus(k)) / room;
            int leaving = -1;
            for (int a = 0; a < rates.length; a++) {
                if (active.get(a) >= constraints.equalities
                        && rates[a] > 0
                        && multipliers[active.get(a)] / rates[a] < length) {
                    length = multipliers[active.get(a)] / rates[a];
                    leaving = a;
                }
            }
            if (!Double.isFinite(length)) {
                return false;
            }
            if (!dependent) {
                x = Vectors.plus(x, length, Vectors.backward(factor, free));
                reach = Vectors.of(n, i -> Math.max(reach[i], Math.abs(x[i])));
            }
            for (int a = 0; a < rates.length; a++) {
                multipliers[active.get(a)] -= length * rates[a];
            }
            multipliers[k] += length;
            if (leaving < 0) {
                activate(k);
                return true;
            }
            release(leaving);
        }
    }

    /** What is left of a vector outside the basis. Gram-Schmidt needs a second pass to be accurate. */
    private double[] orthogonalise(double[] vector, double[] shares) {
        double[] rest = vector;
        for (int pass = 0; pass < 2; pass++) {
            for (int a = 0; a < basis.size(); a++) {
                double share = Vectors.dot(basis.get(a), rest);
                shares[a] += share;
                rest = Vectors.plus(rest, -share, basis.get(a));
            }
        }
        return rest;
    }

    private void activate(int k) {
        double[] shares = new double[active.size() + 1];
        double[] free = orthogonalise(normal(k), shares);
        shares[active.size()] = Math.sqrt(Vectors.dot(free, free));
        basis.add(Vectors.times(1 / shares[active.size()], free));
        triangle.add(shares);
        active.add(k);
        settled[k] = true;
    }

    private void release(int position) {
        multipliers[active.get(position)] = 0;
        List<Integer> later = List.copyOf(active.subList(position + 1, active.size()));
        for (List<?> list : List.of(active, basis, triangle)) {
            list.subList(position, list.size()).clear();
        }
        Arrays.fill(settled, constraints.equalities, count, false);
        active.forEach(k -> settled[k] = true);
        later.forEach(this::activate);
    }
}
