package org.pallas.lib.matrix.order;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Value;
import org.pallas.lib.matrix.Operands;
import org.pallas.lib.matrix.order.Keys.Kind;
import org.pallas.support.Concatenation;
import org.pallas.support.Frames;
import org.pallas.support.Shapes;

/** Sorting. Every sort is stable, and puts missing values first. */
public final class SortBuiltins {
    private record SortKey(int col, Kind kind) {
        boolean isNumber(Value x) {
            Column column = Operands.column(x, col);
            return kind == Kind.NUMBER && (column == null || column.type() != Column.Type.STRING);
        }
    }

    private SortBuiltins() {}

    @Builtin(
            name = {"sortc", "sorthc"},
            help = "The rows of x sorted on the columns c, given by index or name; descending if sortOrder is -1.")
    public static Value sortc(Value x, @Nullable Value c, @Default("1") int sortOrder) {
        return sortmc(x, c == null ? Matrix.scalar(1) : c, sortOrder);
    }

    @Builtin(
            name = {"sortcc", "sorthcc"},
            help = "The rows of x sorted on the character column c.")
    public static Value sortcc(Value x, int c) {
        return sortmc(x, Matrix.scalar(-Operands.position(c, x.cols(), "column") - 1), 1);
    }

    @Builtin(
            help = "The rows of x sorted on the columns v, the first foremost; descending if sortOrder is -1."
                    + " A negative index marks a character column.")
    public static Value sortmc(Value x, Value v, @Default("1") int sortOrder) {
        if (Math.abs(sortOrder) != 1) {
            throw ErrorCode.OUT_OF_RANGE.exception("the sort order must be 1 or -1, not " + sortOrder);
        }
        if (x.rows() == 0) {
            return x;
        }
        boolean byIndex = v instanceof Matrix indices && !Frames.hasText(indices);
        int[] columns = byIndex ? Arguments.integers(v, "a sort column") : Frames.columnIndices(x, v);
        SortKey[] keys = new SortKey[columns.length];
        for (int k = 0; k < keys.length; k++) {
            int col = byIndex ? Operands.position(Math.abs(columns[k]), x.cols(), "column") : columns[k];
            keys[k] = new SortKey(col, Kind.of(columns[k] >= 0));
        }
        boolean descending = sortOrder < 0;
        if (x instanceof Matrix matrix && keys.length > 0 && keys[0].isNumber(x)) {
            RowBuckets buckets = RowBuckets.of(matrix, keys[0].col(), descending);
            if (buckets != null) {
                return buckets.sort(part -> Shapes.select(part, order(part, keys, descending), null));
            }
        }
        return Shapes.select(x, order(x, keys, descending), null);
    }

    @Builtin(help = "The columns of x sorted on the numeric row r.")
    public static Value sortr(Value x, int r) {
        return sortColumns(x, r, Kind.NUMBER);
    }

    @Builtin(help = "The columns of x sorted on the character row r.")
    public static Value sortrc(Value x, int r) {
        return sortColumns(x, r, Kind.CHARACTERS);
    }

    @Builtin(help = "The indices that put the vector x in ascending order.")
    public static Matrix sortind(Value x) {
        return Operands.indices(RadixSort.sort(Keys.of(x, Kind.NUMBER)));
    }

    @Builtin(help = "The indices that put the character vector x in ascending order.")
    public static Matrix sortindc(Value x) {
        return Operands.indices(RadixSort.sort(Keys.of(x, Kind.CHARACTERS)));
    }

    @Builtin(help = "The rank of each element of x, from 1; ties rank in their order. A flag of 0 means characters.")
    public static Matrix rankindx(Value x, @Default("true") boolean flag) {
        int[] order = RadixSort.sort(Keys.of(x, Kind.of(flag)));
        double[] ranks = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            ranks[order[k]] = k + 1;
        }
        return Matrix.column(ranks);
    }

    @Builtin(help = "The rows of the string arrays sa1 and sa2 together, in the order of column ikey.")
    public static Value intrleavsa(StringArray sa1, StringArray sa2, int ikey) {
        return sortcc(Concatenation.strings(new Value[] {sa1, sa2}, true), ikey);
    }

    private static int @Nullable [] order(Value x, SortKey[] keys, boolean descending) {
        int[] order = null;
        for (int k = keys.length - 1; k >= 0; k--) {
            order = refined(order, Keys.ofColumn(x, keys[k].col(), keys[k].kind()), descending);
        }
        return order;
    }

    /** Sorts an order again on other keys, keeping it among their ties. */
    private static int[] refined(int @Nullable [] order, long[] keys, boolean descending) {
        long[] arranged = order == null ? keys : new long[keys.length];
        for (int i = 0; i < keys.length && (order != null || descending); i++) {
            long key = keys[order == null ? i : order[i]];
            arranged[i] = descending ? ~key : key;
        }
        int[] moves = RadixSort.sort(arranged);
        for (int i = 0; i < moves.length && order != null; i++) {
            moves[i] = order[moves[i]];
        }
        return moves;
    }

    private static Value sortColumns(Value x, int r, Kind kind) {
        int row = Operands.position(r, x.rows(), "row");
        return Shapes.select(x, null, RadixSort.sort(Keys.of(Shapes.rowRange(x, row, row + 1), kind)));
    }
}
