package org.pallas.lib.plot.chart;

import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Z;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Period;
import org.pallas.api.plot.Part;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Broadcast;
import org.pallas.support.NumberText;
import org.pallas.support.Shapes;

/** Checks that the coordinates of a graph belong together, and pairs them up. */
public final class Coordinates {
    private Coordinates() {}

    /**
     * For each series, a column of each value. A value with one column serves all series, one number serves all
     * points, and a row is taken as a column where only that fits.
     */
    public static List<List<Value>> series(String function, Value... values) {
        int rows = Arrays.stream(values).mapToInt(Value::rows).max().orElse(0);
        Value[] upright = values.clone();
        for (int k = 0; k < values.length; k++) {
            if (values[k].rows() == 0) {
                throw ErrorCode.EMPTY_MATRIX.exception(function + " has nothing to draw");
            }
            if (values[k].rows() == 1 && values[k].cols() == rows && rows > 1) {
                upright[k] = Shapes.transpose(values[k]);
            }
        }
        Broadcast shape = Broadcast.of(upright);
        return IntStream.range(0, shape.cols())
                .mapToObj(j -> Arrays.stream(upright)
                        .map(value -> Shapes.select(
                                value, value.rows() == rows ? null : new int[rows], new int[] {j % value.cols()}))
                        .toList())
                .toList();
    }

    /** A copy of the numbers of a value. */
    public static double[] numbers(Value value) {
        return Arguments.numbers(value, "the data of a graph").clone();
    }

    /** Labels as they are, except that a matrix with character elements becomes strings. */
    public static Value labels(Value labels) {
        if (!(labels instanceof Matrix matrix)
                || matrix.isDataframe()
                || Arrays.stream(matrix.re()).noneMatch(Coordinates::isShortText)) {
            return labels;
        }
        String[] texts = Arrays.stream(matrix.re())
                .mapToObj(cell -> isShortText(cell) || Cells.unpack(cell).matches("\\p{Print}{8}")
                        ? Cells.unpack(cell)
                        : NumberText.significant(cell, 8))
                .toArray(String[]::new);
        return StringArray.of(matrix.rows(), matrix.cols(), texts);
    }

    /** Text of up to seven characters reads as a number that is absurdly small. */
    private static boolean isShortText(double cell) {
        return cell > 0 && cell < 1e-300;
    }

    /** A mark over a grid, whose heights have a row for each y and a column for each x. */
    public static Part grid(Part mark, Value x, Value y, Value z) {
        double[] across = numbers(x);
        double[] up = numbers(y);
        boolean turned = z.rows() != up.length && z.rows() == across.length;
        Value heights = turned ? Shapes.transpose(z) : z;
        if (heights.rows() != up.length || heights.cols() != across.length || Math.min(z.rows(), z.cols()) < 2) {
            throw ErrorCode.NOT_CONFORMABLE.exception("a grid of " + across.length + " x and " + up.length
                    + " y values, at least 2 of each, cannot have a " + z.describe() + " of heights");
        }
        return mark.with(X, across).with(Y, up).with(Z, numbers(heights));
    }

    /** The name of a dataframe's first column, unless it is a default one such as X1. */
    public static String name(Value value) {
        String name = value instanceof Matrix matrix && !matrix.isEmpty()
                ? matrix.columnsOrDefault().get(0).name()
                : "";
        return name.matches("X\\d+") ? "" : Text.decode(name);
    }

    /** Whether a value's first column holds dates. */
    public static boolean isDate(Value value) {
        return value instanceof Matrix matrix
                && !matrix.isEmpty()
                && matrix.columnsOrDefault().get(0).type() == Column.Type.DATE;
    }

    /** The unit of time in which dates seem to have been recorded. */
    public static Period period(double[] dates) {
        double seconds = Bars.spacing(dates);
        // The least time between dates in each period. A day may lose an hour to summer time.
        double[] shortest = {0, 1, 60, 3600, 82_800, 28 * 86_400, 89 * 86_400, 365 * 86_400};
        return Period.values()[
                (int) Arrays.stream(shortest)
                                .filter(length -> length <= seconds)
                                .count()
                        - 1];
    }
}
