package org.pallas.lib.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.Bounds;
import org.pallas.lib.optimize.solver.Differences;
import org.pallas.lib.optimize.solver.QuadraticProgram;
import org.pallas.lib.optimize.solver.VectorFunction;
import org.pallas.lib.optimize.solver.Vectors;

/** All of a problem's constraints in one function: linear and nonlinear equalities, then the same inequalities. */
final class UserConstraints implements VectorFunction {
    private static final int GROUPS = 4;

    private final List<VectorFunction> groups = new ArrayList<>();
    private final int[] starts = new int[GROUPS + 1];
    private final Bounds bounds;

    UserConstraints(
            Workspace workspace,
            Settings settings,
            QuadraticProgram.Constraints linear,
            Value start,
            Value[] extras,
            double[] x) {
        bounds = linear.bounds();
        for (String kind : List.of("eq", "ineq")) {
            boolean equal = kind.equals("eq");
            addLinear(linear, equal ? 0 : linear.equalities(), equal ? linear.equalities() : linear.rows().length);
            UserCall call = UserCall.optional(workspace, settings.get(kind + "Proc"), start, extras);
            if (call == null) {
                addLinear(linear, 0, 0);
            } else {
                int count = Arguments.complexMatrix(call.at(x), "the result of " + kind + "Proc")
                        .size();
                add(
                        call.function(
                                count, UserCall.optional(workspace, settings.get(kind + "Jacobian"), start, extras)),
                        count);
            }
        }
    }

    private void addLinear(QuadraticProgram.Constraints linear, int from, int to) {
        double[][] rows = Arrays.copyOfRange(linear.rows(), from, to);
        add(
                new VectorFunction() {
                    @Override
                    public double[] values(double[] x) {
                        return Vectors.of(rows.length, k -> Vectors.dot(rows[k], x) - linear.levels()[from + k]);
                    }

                    @Override
                    public double[][] jacobian(double[] x) {
                        return rows;
                    }
                },
                rows.length);
    }

    private void add(VectorFunction group, int count) {
        starts[groups.size() + 1] = starts[groups.size()] + count;
        groups.add(group);
    }

    int count() {
        return starts[GROUPS];
    }

    int equalities() {
        return starts[GROUPS / 2];
    }

    /** Where one of the four groups starts, which is where the one before it ends. */
    int start(int group) {
        return starts[group];
    }

    @Override
    public double[] values(double[] x) {
        double[] all = new double[count()];
        for (int g = 0; g < GROUPS && all.length > 0; g++) {
            System.arraycopy(groups.get(g).values(x), 0, all, starts[g], starts[g + 1] - starts[g]);
        }
        return all;
    }

    @Override
    public double[][] jacobian(double[] x) {
        double[] sizes = Vectors.of(x.length, i -> Math.max(Math.abs(x[i]), 0.01));
        return groups.stream()
                .flatMap(group -> Arrays.stream(Differences.jacobian(group, x, group.values(x), bounds, sizes)))
                .toArray(double[][]::new);
    }
}
