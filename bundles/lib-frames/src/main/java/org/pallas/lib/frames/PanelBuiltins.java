package org.pallas.lib.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.Shapes;

/** Built-ins that check and transform panels. The group and the date default to the first category and date columns. */
public final class PanelBuiltins {
    /** The names of a panel's group and time columns, and of all its columns. */
    public record PanelNames(Text group, Text time, Value all) {}

    private PanelBuiltins() {}

    @Builtin(help = "Sorts a panel by group, and each group by date.")
    public static Matrix pdSort(Matrix df, @Nullable Value groupvar, @Nullable Value datevar) {
        return Shapes.select(df, new Panel(df, groupvar, datevar).sortedRows(), null);
    }

    @Builtin(help = "Whether every group of a panel has the same dates.")
    public static boolean pdAllBalanced(Matrix df, @Nullable Value groupvar, @Nullable Value datevar) {
        return all(new Panel(df, groupvar, datevar).balanced());
    }

    @Builtin(help = "Whether no group of a panel has a gap in its dates.")
    public static boolean pdAllConsecutive(Matrix df, @Nullable Value groupvar, @Nullable Value datevar) {
        return all(new Panel(df, groupvar, datevar).consecutive());
    }

    @Builtin(help = "For each group of a panel, whether it has every date of the panel.")
    public static Matrix pdIsBalanced(Matrix df, @Nullable Value groupvar, @Nullable Value datevar) {
        Panel panel = new Panel(df, groupvar, datevar);
        return Series.toFrame(List.of(panel.ids(), new Series(Column.number("balanced"), panel.balanced())));
    }

    @Builtin(help = "For each group of a panel, whether its dates have no gap.")
    public static Matrix pdIsConsecutive(Matrix df, @Nullable Value groupvar, @Nullable Value datevar) {
        Panel panel = new Panel(df, groupvar, datevar);
        return Series.toFrame(List.of(panel.ids(), new Series(Column.number("consecutive"), panel.consecutive())));
    }

    @Builtin(
            help =
                    "Gives every group of a panel the same dates: all that occur (\"fill\"), or those that all groups have (\"shared_times\").")
    public static Matrix pdBalance(
            Matrix df, @Default("fill") String balanceType, @Nullable Value groupvar, @Nullable Value datevar) {
        boolean fill = balanceType.equalsIgnoreCase("fill");
        if (!fill && !balanceType.equalsIgnoreCase("shared_times")) {
            throw ErrorCode.INVALID_ARGUMENT.exception(
                    "no way to balance '" + balanceType + "'; use \"fill\" or \"shared_times\"");
        }
        Panel panel = new Panel(df, groupvar, datevar);
        Groups times = panel.times();
        int[] kept = Selection.where(times.count(), t -> fill || times.rows(t).length == panel.count());
        int[] source = new int[Matrix.checkedSize(panel.count(), kept.length)];
        int[] groupOf = new int[source.length];
        int[] timeRow = new int[source.length];
        int[] rowAt = new int[times.count()];
        Series ids = panel.ids();
        for (int g = 0, at = 0; g < panel.count(); g++) {
            Arrays.fill(rowAt, -1);
            for (int row : panel.rows(g)) {
                if (rowAt[times.ofRows()[row]] >= 0) {
                    throw ErrorCode.INVALID_ARGUMENT.exception("row " + (row + 1) + " repeats a date of the group "
                            + Frames.cellText(ids.column(), ids.values()[g]));
                }
                rowAt[times.ofRows()[row]] = row;
            }
            for (int t : kept) {
                source[at] = rowAt[t];
                groupOf[at] = g;
                timeRow[at++] = times.firstRow(t);
            }
        }
        List<Series> columns = new ArrayList<>();
        for (int j = 0; j < df.cols(); j++) {
            columns.add(
                    j == panel.groupColumn()
                            ? ids.pick(groupOf)
                            : Series.of(df, j).pick(j == panel.dateColumn() ? timeRow : source));
        }
        return Series.toFrame(columns);
    }

    @Builtin(help = "Lags each variable of a panel by k rows of its group, or by k periods if byTime is set.")
    public static Matrix pdLag(
            Matrix df,
            @Default("1") int k,
            @Default("false") boolean byTime,
            @Nullable Value groupvar,
            @Nullable Value datevar) {
        Panel panel = new Panel(df, groupvar, datevar);
        int[] earlier = panel.earlier(k, byTime);
        return Series.change(df, panel.variables(null), (j, series) -> series.pick(earlier));
    }

    @Builtin(
            help =
                    "Takes d times the difference at lag k of each variable of a panel, by rows of its group or, if byTime is set, by periods.")
    public static Matrix pdDiff(
            Matrix df,
            @Default("1") int k,
            @Default("1") int d,
            @Default("false") boolean byTime,
            @Nullable Value groupvar,
            @Nullable Value datevar) {
        if (d < 0) {
            throw ErrorCode.OUT_OF_RANGE.exception("'d' of pdDiff is negative");
        }
        Panel panel = new Panel(df, groupvar, datevar);
        int[] earlier = panel.earlier(k, byTime);
        return Series.change(df, panel.variables(null), (j, series) -> {
            double[] values = series.values();
            for (int pass = 0; pass < Math.min(d, values.length); pass++) {
                double[] lagged = series.pick(earlier).values();
                for (int i = 0; i < values.length; i++) {
                    values[i] -= lagged[i];
                }
            }
            return series.asType(Column.Type.NUMBER);
        });
    }

    @Builtin(
            help =
                    "For each group of a panel, its first and last date, and those at which each variable in varlist is not missing.")
    public static Matrix pdTimeSpans(
            Matrix df, @Nullable Value varlist, @Nullable Value groupvar, @Nullable Value datevar) {
        Panel panel = new Panel(df, groupvar, datevar);
        Series dates = panel.dates();
        List<Series> columns = new ArrayList<>(List.of(panel.ids()));
        for (int j : Selection.join(new int[] {panel.dateColumn()}, panel.variables(varlist))) {
            int[] first = new int[panel.count()];
            int[] last = new int[panel.count()];
            for (int g = 0; g < first.length; g++) {
                int[] present = Arrays.stream(panel.rows(g))
                        .filter(i -> !Double.isNaN(df.get(i, j)))
                        .toArray();
                first[g] = present.length == 0 ? -1 : present[0];
                last[g] = present.length == 0 ? -1 : present[present.length - 1];
            }
            String name = df.columnsOrDefault().get(j).name();
            columns.add(dates.pick(first).named(j == panel.dateColumn() ? "Start " + name : name + " Start"));
            columns.add(dates.pick(last).named(j == panel.dateColumn() ? "End " + name : name + " End"));
        }
        return Series.toFrame(columns);
    }

    @Builtin(
            name = "__find_time_id_var",
            help =
                    "The names of a panel's group and time columns, and of all its columns. An empty name means the default.")
    public static PanelNames findTimeIdVar(Matrix data, @Nullable Value idname, @Nullable Value timename) {
        List<Column> columns = data.columnsOrDefault();
        int group = Panel.groupColumn(data, idname);
        int time = Panel.dateColumn(data, timename);
        return new PanelNames(
                Text.of(columns.get(group).name()),
                Text.of(columns.get(time).name()),
                MetadataBuiltins.getColNames(data, null));
    }

    static boolean all(double[] flags) {
        return Arrays.stream(flags).allMatch(flag -> flag != 0);
    }
}
