package org.pallas.engine.ops;

import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;
import org.pallas.support.Shapes;

/** The positions, from 0, that one dimension of an index picks: a run, or a list. All are in range. */
public final class Selection {
    private final int start;
    private final int count;
    private final int @Nullable [] list;

    private Selection(int start, int count, int @Nullable [] list) {
        this.start = start;
        this.count = count;
        this.list = list;
    }

    /** Every position of a dimension. */
    public static Selection all(int extent) {
        return new Selection(0, extent, null);
    }

    /** One index, of which 0 means all. */
    public static Selection of(double index, int extent, Value target) {
        return index == 0 ? all(extent) : new Selection(position(index, extent, target), 1, null);
    }

    /** The indices from one to another, up or down. */
    public static Selection range(double first, double last, int extent, Value target) {
        int from = position(first, extent, target);
        int to = position(last, extent, target);
        if (from <= to) {
            return new Selection(from, to - from + 1, null);
        }
        int[] list = new int[from - to + 1];
        for (int i = 0; i < list.length; i++) {
            list[i] = from - i;
        }
        return new Selection(0, list.length, list);
    }

    /** The indices in a matrix, or for the columns of a dataframe, the names in strings. */
    public static Selection of(Value indices, int extent, Value target, boolean columns) {
        if (!(indices instanceof Matrix matrix) || (columns && Frames.hasText(matrix))) {
            if (columns && !(indices instanceof NdArray)) {
                int[] named = Frames.columnIndices(target, indices);
                return new Selection(0, named.length, named);
            }
            return of(Arguments.matrix(indices, "an index"), extent, target, false);
        }
        double[] numbers = matrix.re();
        if (numbers.length == 1) {
            return of(numbers[0], extent, target);
        }
        return new Selection(0, numbers.length, positions(numbers, extent, target));
    }

    private static int[] positions(double[] indices, int extent, Value target) {
        int[] list = new int[indices.length];
        for (int i = 0; i < list.length; i++) {
            list[i] = position(indices[i], extent, target);
        }
        return list;
    }

    /** Several selections, one after the other. */
    public static Selection join(Selection[] parts) {
        long total = 0;
        for (Selection part : parts) {
            total += part.count;
        }
        int[] list = new int[Matrix.checkedSize(total, 1)];
        int at = 0;
        for (Selection part : parts) {
            for (int i = 0; i < part.count; i++) {
                list[at++] = part.get(i);
            }
        }
        return new Selection(0, list.length, list);
    }

    private static int position(double index, int extent, Value target) {
        int position = (int) index - 1;
        if (position < 0 || position >= extent) {
            throw outOfRange(index, target);
        }
        return position;
    }

    private static GaussException outOfRange(double index, Value target) {
        return ErrorCode.INDEX_OUT_OF_RANGE.exception(
                (Double.isNaN(index) ? "a missing index" : "index " + NumberText.shortest(index)) + " in a "
                        + target.describe());
    }

    int count() {
        return count;
    }

    int get(int i) {
        return list == null ? start + i : list[i];
    }

    boolean isRun() {
        return list == null;
    }

    boolean isAll(int extent) {
        return list == null && count == extent;
    }

    int[] toArray() {
        return list == null ? Shapes.range(start, start + count) : list;
    }
}
