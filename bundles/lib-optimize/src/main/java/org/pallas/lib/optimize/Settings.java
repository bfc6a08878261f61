package org.pallas.lib.optimize;

import java.util.ArrayList;
import java.util.List;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Bounds;
import org.pallas.lib.optimize.solver.QuadraticProgram;
import org.pallas.lib.optimize.solver.Vectors;

/** Reads the members of a structure that describes a problem. */
record Settings(Struct struct) {
    /** GAUSS writes 1e200, 1e256 or 1e300 for "no bound". */
    private static final double UNBOUNDED = 1e200;

    Value get(String member) {
        return struct.get(member);
    }

    double number(String member) {
        return Arguments.number(get(member), "'" + member + "'");
    }

    /** A count, which may be given as a huge number for "no limit". */
    int limit(String member) {
        return (int) number(member);
    }

    Matrix matrix(String member) {
        return Arguments.matrix(get(member), "'" + member + "'");
    }

    /** Zero for each parameter that keeps its starting value. A scalar for several parameters leaves them all free. */
    double[] active(int n) {
        Matrix active = matrix("active");
        if (active.size() != n && active.size() > 1) {
            throw ErrorCode.WRONG_SIZE.exception(
                    "'active' has " + active.size() + " elements for " + n + " parameters");
        }
        return active.size() == n ? active.re() : Vectors.of(n, i -> 1);
    }

    static Bounds bounds(Matrix bounds, int n) {
        if (bounds.size() <= 1) {
            return Bounds.none(n);
        }
        if (bounds.cols() != 2 || (bounds.rows() != 1 && bounds.rows() != n)) {
            throw ErrorCode.WRONG_SIZE.exception("the bounds must be 1x2 or " + n + "x2, not a " + bounds.describe());
        }
        double[] lower = Vectors.of(n, i -> bounds.get(i % bounds.rows(), 0));
        double[] upper = Vectors.of(n, i -> bounds.get(i % bounds.rows(), 1));
        return new Bounds(
                Vectors.of(n, i -> lower[i] > -UNBOUNDED ? lower[i] : Double.NEGATIVE_INFINITY),
                Vectors.of(n, i -> upper[i] < UNBOUNDED ? upper[i] : Double.POSITIVE_INFINITY));
    }

    /** The constraints {@code a x = b} and {@code c x >= d}. A matrix that is empty, missing or a scalar 0 has none. */
    QuadraticProgram.Constraints linear(Bounds bounds) {
        List<double[]> rows = new ArrayList<>();
        List<Double> levels = new ArrayList<>();
        int n = bounds.lower().length;
        addRows("A", "B", n, rows, levels);
        int equalities = rows.size();
        addRows("C", "D", n, rows, levels);
        return new QuadraticProgram.Constraints(
                rows.toArray(new double[0][]), Vectors.of(levels.size(), levels::get), equalities, bounds);
    }

    private void addRows(String left, String right, int n, List<double[]> rows, List<Double> levels) {
        Matrix a = matrix(left);
        Matrix b = matrix(right);
        if (UserMatrices.isMissing(a) || (a.isScalar() && a.re()[0] == 0)) {
            return;
        }
        if (a.cols() != n || (b.size() > 1 && b.size() != a.rows())) {
            throw ErrorCode.NOT_CONFORMABLE.exception("the constraints have a " + a.describe() + " for " + left
                    + " and a " + b.describe() + " for " + right + ", with " + n + " parameters");
        }
        rows.addAll(List.of(UserMatrices.rows(a)));
        for (int i = 0; i < a.rows(); i++) {
            levels.add(UserMatrices.isMissing(b) ? 0 : b.re()[i % b.size()]);
        }
    }
}
