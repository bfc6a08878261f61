package org.pallas.lib.plot;

import static org.pallas.api.plot.Attribute.FILL;
import static org.pallas.api.plot.Attribute.GRID;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.Y;

import java.util.Arrays;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Fill.Texture;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.chart.Bars;
import org.pallas.lib.plot.chart.Box;
import org.pallas.lib.plot.chart.Chart;
import org.pallas.lib.plot.chart.ChartAxis;
import org.pallas.lib.plot.chart.Coordinates;
import org.pallas.lib.plot.chart.Groups;
import org.pallas.lib.plot.chart.Histogram;
import org.pallas.lib.plot.style.Colors;
import org.pallas.lib.plot.style.SeriesStyle;
import org.pallas.support.Shapes;

/** Histograms, box plots and empirical distributions. Each function may take a plotControl structure first. */
public final class DistributionPlots {
    private DistributionPlots() {}

    @Builtin(help = "Draws the counts of x in v bins, or between the breakpoints v: plotHist([myPlot,] x, v).")
    public static void plotHist(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotHist", arguments, 2, 2);
        call.draw(chart -> histogram(chart, counted(call), Coordinates.name(call.value(0)), true));
    }

    @Builtin(help = "Like plotHist, with percentages.")
    public static void plotHistP(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotHistP", arguments, 2, 2);
        call.draw(chart -> histogram(chart, counted(call).percent(), Coordinates.name(call.value(0)), true));
    }

    @Builtin(
            help =
                    "Draws the frequencies f of the categories c, or of 1, 2 and so on for 0: plotHistF([myPlot,] f, c).")
    public static void plotHistF(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotHistF", arguments, 2, 2);
        call.draw(chart -> histogram(chart, Histogram.centred(call.numbers(0), call.numbers(1)), "", true));
    }

    @Builtin(help = "Adds a histogram to the current graph, from the arguments of plotHist.")
    public static void plotAddHist(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddHist", arguments, 2, 2);
        call.add(chart -> histogram(chart, counted(call), "", false));
    }

    @Builtin(help = "Adds a histogram to the current graph, from the arguments of plotHistP.")
    public static void plotAddHistP(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddHistP", arguments, 2, 2);
        call.add(chart -> histogram(chart, counted(call).percent(), "", false));
    }

    @Builtin(help = "Adds a histogram to the current graph, from the arguments of plotHistF.")
    public static void plotAddHistF(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddHistF", arguments, 2, 2);
        call.add(chart -> histogram(chart, Histogram.centred(call.numbers(0), call.numbers(1)), "", false));
    }

    @Builtin(
            help = "Draws a box for each column, plotBox([myPlot,] labels, y); for each category of a column,"
                    + " plotBox([myPlot,] groups, y); or by a formula, plotBox([myPlot,] df, formula).")
    public static void plotBox(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotBox", arguments, 2, 2);
        call.draw(chart -> boxes(call, chart));
    }

    @Builtin(help = "Adds boxes after those of the current graph, from the arguments of plotBox.")
    public static void plotAddBox(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddBox", arguments, 2, 2);
        call.add(chart -> boxes(call, chart));
    }

    @Builtin(
            help = "Draws the empirical distribution function of x, at its own values, at a number of even steps or"
                    + " at given points: plotCDFEmpirical([myPlot,] x [, bins]).")
    public static void plotCDFEmpirical(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotCDFEmpirical", arguments, 1, 2);
        double[] sorted =
                Arrays.stream(call.numbers(0)).filter(Double::isFinite).sorted().toArray();
        double[] bins = call.count() == 1 ? sorted : call.numbers(1);
        double[] points = call.count() == 2 && bins.length == 1
                ? Histogram.of(sorted, bins).edges()
                : Arrays.stream(bins).sorted().toArray();
        double[] x = new double[2 * points.length];
        double[] y = new double[x.length];
        int reached = 0;
        for (int k = 0; k < points.length; k++) {
            y[2 * k] = (double) reached / sorted.length;
            while (reached < sorted.length && sorted[reached] <= points[k]) {
                reached++;
            }
            y[2 * k + 1] = (double) reached / sorted.length;
            Arrays.fill(x, 2 * k, 2 * k + 2, points[k]);
        }
        call.draw(chart -> {
            chart.axis(Side.BOTTOM).suggestName(Coordinates.name(call.value(0)));
            chart.add(chart.nextStyle("").line().with(X, x).with(Y, y));
        });
    }

    private static Histogram counted(PlotCall call) {
        return Histogram.of(call.numbers(0), call.numbers(1));
    }

    /** Bars that are added are translucent, so that those behind show. White outlines part the bars while they are few. */
    private static void histogram(Chart chart, Histogram histogram, String name, boolean isNew) {
        SeriesStyle style = chart.nextStyle("");
        Part mark = style.area(Kind.RECTANGLES, isNew ? 0.85 : 0.6);
        boolean solid =
                mark.get(FILL).texture() == Texture.SOLID && mark.get(FILL).opacity() > 0.5;
        if (solid && !style.isColored()) {
            mark = mark.with(PEN, style.pen(Colors.PAPER, histogram.counts().length <= 100 ? 0.75 : 0));
        }
        if (isNew) {
            chart.axis(Side.BOTTOM).suggestName(name);
            chart.axis(Side.BOTTOM).suggest(GRID, Pen.NONE);
        }
        chart.add(histogram.bars(mark, style.control().number("barWidth", 0, 1)));
    }

    private static void boxes(PlotCall call, Chart chart) {
        Value labels = Coordinates.labels(call.value(0));
        Value y = call.value(1);
        if (Formula.isIn(call)) {
            boxesByCategory(chart, Formula.of(call));
            return;
        }
        if (y.rows() > 1 && labels.rows() == y.rows() && labels.rows() != y.cols()) {
            boxesByCategory(chart, new Formula(y, labels, Matrix.empty()));
            return;
        }
        boolean numbered = labels instanceof Matrix zero && zero.isScalar() && zero.re()[0] == 0;
        if (y.rows() == 0 || (!numbered && labels.rows() * labels.cols() != y.cols())) {
            throw ErrorCode.COLUMNS_DIFFER.exception(
                    "a " + labels.describe() + " cannot label the boxes of a " + y.describe());
        }
        String[] names = Arguments.texts(call.call("ntos", labels), "the labels");
        ChartAxis axis = chart.axis(Side.BOTTOM);
        for (int j = 0; j < y.cols(); j++) {
            Value column = Shapes.select(y, null, new int[] {j});
            double place = axis.addCategory(numbered ? Coordinates.name(column) : Text.decode(names[j]));
            SeriesStyle style = chart.nextStyle("");
            box(
                    chart,
                    style,
                    Coordinates.numbers(column),
                    place,
                    style.control().number("boxWidth", 0, 0.5),
                    true);
            chart.add(Bars.spacer(place - 0.45, place + 0.45, false));
        }
    }

    private static void boxesByCategory(Chart chart, Formula formula) {
        Groups categories = Groups.of(formula.right());
        Groups groups = formula.groups(chart);
        Value y = formula.left();
        if (y.rows() == 0) {
            throw ErrorCode.EMPTY_MATRIX.exception("the formula of a box plot needs a left side");
        }
        int slots = y.cols() * groups.size();
        for (int slot = 0; slot < slots; slot++) {
            Value column = Shapes.select(y, null, new int[] {slot / groups.size()});
            double[] all = Coordinates.numbers(column);
            double[] values = new double[all.length];
            Arrays.fill(values, Double.NaN);
            Arrays.stream(groups.rows().get(slot % groups.size())).forEach(row -> values[row] = all[row]);
            SeriesStyle style = chart.nextStyle(((y.cols() > 1 ? Coordinates.name(column) + " " : "")
                            + groups.names().get(slot % groups.size()))
                    .strip());
            double width = style.control().number("boxWidth", 0, slots > 1 ? 0.75 : 0.5) / slots;
            for (int k = 0; k < categories.size(); k++) {
                double place =
                        chart.axis(Side.BOTTOM).category(categories.names().get(k));
                box(
                        chart,
                        style,
                        categories.select(k, values),
                        place + (slot - (slots - 1) / 2.0) * width,
                        slots > 1 ? width * 0.88 : width,
                        k == 0);
                chart.add(Bars.spacer(place - 0.45, place + 0.45, false));
            }
        }
        chart.axis(Side.BOTTOM).suggestName(Coordinates.name(formula.right()));
        chart.axis(Side.LEFT).suggestName(y.cols() == 1 ? Coordinates.name(y) : "");
    }

    private static void box(
            Chart chart, SeriesStyle style, double[] values, double place, double width, boolean named) {
        Box box = Box.of(values);
        Part look = style.area(Kind.RECTANGLES, 0.3);
        box.marks(named ? look : look.with(LABEL, Label.NONE), place, width).forEach(chart::add);
        double[] outliers = box.outliers();
        double[] x = new double[outliers.length];
        Arrays.fill(x, place);
        double reach = style.control().number("jitter", style.index(), 0) * width / 2;
        chart.add(style.points()
                .with(LABEL, Label.NONE)
                .with(X, Curves.jittered(x, reach))
                .with(Y, outliers));
    }
}
