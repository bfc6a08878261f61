package org.pallas.lib.frames;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;

/** A dataframe in long form, with the columns that give each row's group and time. Its rows may be in any order. */
final class Panel {
    private final Matrix data;
    private final int groupColumn;
    private final int dateColumn;
    private final Groups groups;

    /** The rows of each group, by time. */
    private final int[][] rows;

    Panel(Matrix data, @Nullable Value groupvar, @Nullable Value datevar) {
        this.data = data;
        groupColumn = groupColumn(data, groupvar);
        dateColumn = dateColumn(data, datevar);
        groups = Groups.of(data, new int[] {groupColumn});
        int[] sorted = sortedRows();
        rows = new int[groups.count()][];
        for (int g = 0, at = 0; g < rows.length; at += rows[g++].length) {
            rows[g] = Arrays.copyOfRange(sorted, at, at + groups.rows(g).length);
        }
    }

    static int groupColumn(Matrix data, @Nullable Value given) {
        return find(data, given, Column::isLabelled, "category or string column; name the group variable");
    }

    static int dateColumn(Matrix data, @Nullable Value given) {
        return find(data, given, column -> column.type() == Column.Type.DATE, "date column; name the date variable");
    }

    private static int find(Matrix data, @Nullable Value given, Predicate<Column> isDefault, String lacking) {
        if (!Selection.isAbsent(given)) {
            return Selection.one(data, given);
        }
        List<Column> columns = data.columnsOrDefault();
        int[] found = Selection.where(columns.size(), j -> isDefault.test(columns.get(j)));
        if (found.length == 0) {
            throw ErrorCode.INVALID_ARGUMENT.exception("the panel has no " + lacking);
        }
        return found[0];
    }

    int count() {
        return rows.length;
    }

    int[] rows(int group) {
        return rows[group];
    }

    int[] sortedRows() {
        return Groups.of(data, new int[] {groupColumn, dateColumn}).sortedRows();
    }

    int groupColumn() {
        return groupColumn;
    }

    int dateColumn() {
        return dateColumn;
    }

    /** The columns that are listed, or else all but the group and the date. */
    int[] variables(@Nullable Value varlist) {
        return varlist == null || Selection.isAbsent(varlist)
                ? Selection.others(data, groupColumn, dateColumn)
                : Frames.columnIndices(data, varlist);
    }

    /** The group column, with one row for each group. */
    Series ids() {
        return Series.of(data, groupColumn).pick(groups.firstRows());
    }

    Series dates() {
        return Series.of(data, dateColumn);
    }

    /** The rows, grouped by time. */
    Groups times() {
        return Groups.of(data, new int[] {dateColumn});
    }

    /** The number of each row's period. */
    double[] periods() {
        Series dates = dates();
        if (Arrays.stream(dates.values()).anyMatch(Double::isNaN)) {
            throw ErrorCode.CONTAINS_NANS.exception("the date variable '" + dates.name() + "' has missing values");
        }
        return Periods.number(dates);
    }

    /** For each group, 1 if it has each of the panel's times once. */
    double[] balanced() {
        Groups times = times();
        return test(own -> own.length == times.count()
                && IntStream.range(0, own.length).allMatch(t -> times.ofRows()[own[t]] == t));
    }

    /** For each group, 1 if no period is left out between its first and its last. */
    double[] consecutive() {
        double[] periods = periods();
        return test(own -> IntStream.range(1, own.length).allMatch(t -> periods[own[t]] - periods[own[t - 1]] == 1));
    }

    /** For each row, the row of its group that is some rows, or some periods, earlier; or -1. */
    int[] earlier(int lag, boolean byTime) {
        int[] result = new int[data.rows()];
        double[] periods = byTime ? periods() : null;
        for (int[] own : rows) {
            double[] positions = new double[own.length];
            for (int t = 0; t < own.length; t++) {
                positions[t] = (periods == null ? t : periods[own[t]]) + 0.0;
            }
            for (int t = 0; t < own.length; t++) {
                int found = Arrays.binarySearch(positions, positions[t] - lag);
                result[own[t]] = found < 0 ? -1 : own[found];
            }
        }
        return result;
    }

    private double[] test(Predicate<int[]> test) {
        return Arrays.stream(rows).mapToDouble(own -> test.test(own) ? 1 : 0).toArray();
    }
}
