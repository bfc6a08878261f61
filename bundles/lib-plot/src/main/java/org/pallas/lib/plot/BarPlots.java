package org.pallas.lib.plot;

import static org.pallas.api.plot.Attribute.FIRST_TICK;
import static org.pallas.api.plot.Attribute.GRID;
import static org.pallas.api.plot.Attribute.STEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.chart.Bars;
import org.pallas.lib.plot.chart.Chart;
import org.pallas.lib.plot.chart.ChartAxis;
import org.pallas.lib.plot.chart.Coordinates;
import org.pallas.lib.plot.chart.Groups;
import org.pallas.lib.plot.style.Members;
import org.pallas.lib.plot.style.SeriesStyle;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;
import org.pallas.support.Shapes;

/** Bar graphs. Each function may take a plotControl structure first. */
public final class BarPlots {
    /** Up to this many evenly spaced numbers or dates, each bar has its own label. */
    private static final int FEW_BARS = 15;

    private BarPlots() {}

    @Builtin(help = "Draws a set of bars for each column: plotBar([myPlot,] labels, height). Labels of 0 number them.")
    public static void plotBar(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotBar", arguments, 2, 2);
        call.draw(chart -> bars(chart, call.value(0), call.value(1), false, true));
    }

    @Builtin(help = "Like plotBar, with horizontal bars.")
    public static void plotBarH(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotBarH", arguments, 2, 2);
        call.draw(chart -> bars(chart, call.value(0), call.value(1), true, true));
    }

    @Builtin(
            help =
                    "Adds bars to the current graph, beside those with the same labels or at the places that numbers give.")
    public static void plotAddBar(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddBar", arguments, 2, 2);
        call.add(chart -> bars(chart, call.value(0), call.value(1), false, false));
    }

    @Builtin(help = "Like plotAddBar, with horizontal bars.")
    public static void plotAddBarH(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddBarH", arguments, 2, 2);
        call.add(chart -> bars(chart, call.value(0), call.value(1), true, false));
    }

    @Builtin(
            help = "Draws how often each value of a column occurs: plotFreq([myPlot,] x, column [, sort, pct_axis])."
                    + " The column may be \"a + by(b)\".")
    public static void plotFreq(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotFreq", arguments, 2, 4);
        Formula formula = call.value(1) instanceof Text text && text.value().matches("(?i).*\\bby\\s*\\(.*")
                ? Formula.of(call)
                : new Formula(
                        Matrix.empty(),
                        Shapes.select(call.value(0), null, Frames.columnIndices(call.value(0), call.value(1))),
                        Matrix.empty());
        call.draw(chart -> frequencies(chart, formula, call.number(2, 0) != 0, call.number(3, 0) != 0));
    }

    /** Draws a set of bars for each column of the heights. */
    static void bars(Chart chart, Value labels, Value heights, boolean horizontal, boolean isNew) {
        int count = labels.rows() * labels.cols();
        boolean numbered = labels instanceof Matrix zero && !zero.isDataframe() && count == 1 && zero.re()[0] == 0;
        Value upright = heights.rows() == 1 && heights.cols() == count ? Shapes.transpose(heights) : heights;
        if (upright.rows() == 0 || (!numbered && upright.rows() != count)) {
            throw ErrorCode.ROWS_DIFFER.exception(count + " labels for a " + heights.describe() + " of bars");
        }
        ChartAxis axis = chart.axis(horizontal ? Side.LEFT : Side.BOTTOM);
        Value given = numbered
                ? Matrix.column(IntStream.rangeClosed(1, upright.rows())
                        .asDoubleStream()
                        .toArray())
                : Coordinates.labels(labels);
        double[] places = isNew ? firstPlaces(axis, given) : axis.positions(given);
        arrange(chart, horizontal);
        for (int j = 0; j < upright.cols(); j++) {
            Value column = Shapes.select(upright, null, new int[] {j});
            SeriesStyle style = chart.nextStyle(upright.cols() > 1 ? Coordinates.name(column) : "");
            chart.bars().add(places, Coordinates.numbers(column), style.area(Kind.RECTANGLES, 0.9));
        }
    }

    private static void arrange(Chart chart, boolean horizontal) {
        if (chart.bars().isEmpty()) {
            Members control = chart.control();
            Bars.Arrangement how = control.flag("barStacked") ? Bars.Arrangement.STACKED : Bars.Arrangement.BESIDE;
            chart.bars().arrange(how, control.number("barWidth", 0, Double.NaN), horizontal);
        }
    }

    /** Evenly spaced numbers, and many dates, stand where they belong on a scale. Other labels are just names. */
    private static double[] firstPlaces(ChartAxis axis, Value labels) {
        axis.suggest(GRID, Pen.NONE);
        if (!(labels instanceof Matrix matrix) || Frames.hasText(matrix)) {
            return Arrays.stream(Arguments.texts(labels, "the labels"))
                    .map(Text::decode)
                    .mapToDouble(axis::addCategory)
                    .toArray();
        }
        double[] numbers = matrix.re().clone();
        double step = Bars.spacing(numbers);
        boolean even = IntStream.range(1, numbers.length)
                .allMatch(k -> Math.abs(numbers[k] - numbers[k - 1] - step) < step * 1e-6);
        if (Coordinates.isDate(matrix) ? numbers.length > FEW_BARS : even) {
            Curves.adopt(axis, matrix, false);
            if (numbers.length <= FEW_BARS) {
                axis.suggest(STEP, step);
                axis.suggest(FIRST_TICK, numbers[0]);
            }
            return numbers;
        }
        Column column = matrix.columnsOrDefault().get(0);
        return Arrays.stream(numbers)
                .mapToObj(cell ->
                        Coordinates.isDate(matrix) ? Frames.cellText(column, cell) : NumberText.significant(cell, 8))
                .mapToDouble(axis::addCategory)
                .toArray();
    }

    private static void frequencies(Chart chart, Formula formula, boolean sorted, boolean percent) {
        Groups values = Groups.of(formula.right());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, values.size()).boxed().toList());
        if (sorted) {
            order.sort(Comparator.comparingInt(k -> -values.rows().get(k).length));
        }
        double[] placeOfRow = new double[formula.right().rows()];
        for (int k : order) {
            double place = chart.axis(Side.BOTTOM).addCategory(values.names().get(k));
            Arrays.stream(values.rows().get(k)).forEach(row -> placeOfRow[row] = place);
        }
        double unit = percent
                ? 100.0 / values.rows().stream().mapToInt(rows -> rows.length).sum()
                : 1;
        arrange(chart, false);
        Groups groups = formula.groups(chart);
        for (int g = 0; g < groups.size(); g++) {
            double[] counts = new double[values.size()];
            Arrays.stream(groups.select(g, placeOfRow))
                    .filter(place -> place > 0)
                    .forEach(place -> counts[(int) place - 1] += unit);
            double[] places =
                    IntStream.rangeClosed(1, counts.length).asDoubleStream().toArray();
            chart.bars()
                    .add(places, counts, chart.nextStyle(groups.names().get(g)).area(Kind.RECTANGLES, 0.9));
        }
        chart.axis(Side.BOTTOM).suggestName(Coordinates.name(formula.right()));
        chart.axis(Side.LEFT).suggestName(percent ? "Percent" : "Count");
    }
}
