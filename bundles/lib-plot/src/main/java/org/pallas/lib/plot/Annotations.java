package org.pallas.lib.plot;

import static org.pallas.api.plot.Attribute.ALIGNMENT;
import static org.pallas.api.plot.Attribute.ANCHOR;
import static org.pallas.api.plot.Attribute.CLIPPED;
import static org.pallas.api.plot.Attribute.FILL;
import static org.pallas.api.plot.Attribute.FITTED;
import static org.pallas.api.plot.Attribute.HEAD;
import static org.pallas.api.plot.Attribute.HEAD_SIZE;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.X2;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Y2;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Head;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.chart.Chart;
import org.pallas.lib.plot.chart.ChartAxis;
import org.pallas.lib.plot.chart.Coordinates;
import org.pallas.lib.plot.style.Choices;
import org.pallas.lib.plot.style.Colors;
import org.pallas.lib.plot.style.Members;
import org.pallas.lib.plot.style.SeriesStyle;
import org.pallas.support.Shapes;

/** What is added to a graph beside its series: rules, spans, error bars, shapes, arrows and text. */
public final class Annotations {
    private static final int GUIDE = 0x555555;
    private static final double CAP = 4;

    private Annotations() {}

    @Builtin(help = "Adds lines across the current graph at heights: plotAddHLine([myPlot,] y).")
    public static void plotAddHLine(Workspace workspace, Value... arguments) {
        addRules(new PlotCall(workspace, "plotAddHLine", arguments, 1, 1), false);
    }

    @Builtin(help = "Adds upright lines to the current graph: plotAddVLine([myPlot,] x).")
    public static void plotAddVLine(Workspace workspace, Value... arguments) {
        addRules(new PlotCall(workspace, "plotAddVLine", arguments, 1, 1), true);
    }

    @Builtin(
            help = "Shades ranges of y: plotAddHBar([myPlot,] yStart, y_end), or plotAddHBar([myPlot,] yLoc) where"
                    + " the second column is 1.")
    public static void plotAddHBar(Workspace workspace, Value... arguments) {
        addSpans(new PlotCall(workspace, "plotAddHBar", arguments, 1, 2), false);
    }

    @Builtin(help = "Like plotAddHBar, for ranges of x.")
    public static void plotAddVBar(Workspace workspace, Value... arguments) {
        addSpans(new PlotCall(workspace, "plotAddVBar", arguments, 1, 2), true);
    }

    @Builtin(help = "Adds bars that reach below and above points: plotAddErrorBar([myPlot,] x, y, below [, above]).")
    public static void plotAddErrorBar(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddErrorBar", arguments, 3, 4);
        call.add(chart -> {
            for (List<Value> columns : call.series(0, call.count())) {
                double[] x = chart.axis(Side.BOTTOM).positions(columns.get(0));
                double[] y = Coordinates.numbers(columns.get(1));
                double[] below = Coordinates.numbers(columns.get(2));
                double[] above = Coordinates.numbers(columns.get(columns.size() - 1));
                SeriesStyle style = chart.nextGuideStyle();
                chart.add(style.mark(Kind.SEGMENTS)
                        .with(PEN, style.pen(Colors.INK, 1.25))
                        .with(HEAD, Head.CAP)
                        .with(HEAD_SIZE, new double[] {CAP, CAP, 1})
                        .with(X, x)
                        .with(X2, x)
                        .with(
                                Y,
                                IntStream.range(0, y.length)
                                        .mapToDouble(i -> y[i] - below[i])
                                        .toArray())
                        .with(
                                Y2,
                                IntStream.range(0, y.length)
                                        .mapToDouble(i -> y[i] + above[i])
                                        .toArray()));
            }
        });
    }

    @Builtin(
            help = "Adds arrows: plotAddArrow([myAnnotation,] xStart, yStart, x_end, y_end, head_size). The size is"
                    + " in pixels; a second one is for a head at the start.")
    public static void plotAddArrow(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddArrow", arguments, 5, 5);
        double[] sizes = Arrays.copyOf(call.numbers(4), 2);
        addShapes(call, 0, Part.of(Kind.SEGMENTS).with(HEAD_SIZE, new double[] {sizes[1], sizes[0], 3}));
    }

    @Builtin(
            help = "Adds a \"line\", \"rectangle\" or \"ellipse\" for each row:"
                    + " plotAddShape([myAnnotation,] shape, xStart, yStart, x_end, y_end).")
    public static void plotAddShape(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddShape", arguments, 5, 5);
        String shape = Choices.word(call.text(0), "the shape", "line", "rectangle", "ellipse");
        addShapes(
                call,
                1,
                Part.of(
                        shape.equals("line")
                                ? Kind.SEGMENTS
                                : shape.equals("ellipse") ? Kind.ELLIPSES : Kind.RECTANGLES));
    }

    @Builtin(
            help = "Adds text at points: plotAddTextbox([myAnnotation,] text, x, y [, position]). The position, such"
                    + " as \"top left\" or \"center\", is that of the box as seen from the point.")
    public static void plotAddTextbox(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddTextbox", arguments, 3, 4);
        Members settings = call.settings("plotAnnotation");
        String position = call.count() == 4 ? call.text(3) : "";
        double[] place = Choices.place(position, 1, position.strip().equalsIgnoreCase("center") ? 0.5 : 0);
        String alignment = settings.text("alignment", 0);
        boolean bordered = !settings.part("line").text("color", 0).isEmpty();
        Part look = outside(Part.of(Kind.TEXT), settings, bordered ? 1 : 0)
                .with(ANCHOR, new double[] {1 - place[0], 1 - place[1]})
                .with(ALIGNMENT, alignment.equals("right") ? 1 : alignment.equals("center") ? 0.5 : 0);
        List<List<Value>> series =
                Coordinates.series(call.name(), call.call("ntos", call.value(0)), call.value(1), call.value(2));
        Label label = settings.part("text").label(Font.DEFAULT);
        call.annotate(chart -> series.forEach(columns -> addTexts(chart, look, label, columns)));
    }

    private static void addTexts(Chart chart, Part look, Label label, List<Value> columns) {
        String[] texts = Arguments.texts(columns.get(0), "the text");
        double[] x = chart.axis(Side.BOTTOM).positions(columns.get(1));
        double[] y = chart.axis(Side.LEFT).positions(columns.get(2));
        for (int i = 0; i < texts.length; i++) {
            chart.add(look.with(LABEL, label.saying(Text.decode(texts[i])))
                    .with(X, new double[] {x[i]})
                    .with(Y, new double[] {y[i]}));
        }
    }

    /** A mark of segments that cross the whole graph at some places. */
    static Part rules(Part mark, double[] places, boolean upright) {
        return spanning(mark, places, places, upright);
    }

    private static Part spanning(Part mark, double[] starts, double[] ends, boolean upright) {
        double[] before = new double[starts.length];
        double[] after = new double[starts.length];
        Arrays.fill(before, Double.NEGATIVE_INFINITY);
        Arrays.fill(after, Double.POSITIVE_INFINITY);
        return mark.with(upright ? X : Y, starts)
                .with(upright ? X2 : Y2, ends)
                .with(upright ? Y : X, before)
                .with(upright ? Y2 : X2, after);
    }

    private static void addRules(PlotCall call, boolean upright) {
        call.add(chart -> {
            double[] places = chart.axis(upright ? Side.BOTTOM : Side.LEFT).positions(call.value(0));
            SeriesStyle style = chart.nextGuideStyle();
            chart.add(rules(style.mark(Kind.SEGMENTS).with(PEN, style.pen(GUIDE, 1.25)), places, upright));
        });
    }

    private static void addSpans(PlotCall call, boolean upright) {
        call.add(chart -> {
            ChartAxis axis = chart.axis(upright ? Side.BOTTOM : Side.LEFT);
            List<List<Value>> series =
                    call.count() == 2 ? call.series(0, 2) : List.of(flaggedRuns(call.value(0), call.name()));
            for (List<Value> ends : series) {
                SeriesStyle style = chart.nextGuideStyle();
                // Indicators often cover more time than the data does, and must not stretch the axis.
                Part mark = style.mark(Kind.RECTANGLES)
                        .with(FILL, style.fill(GUIDE, 0.2))
                        .with(PEN, style.pen(GUIDE, 0))
                        .with(FITTED, call.count() == 2);
                chart.add(spanning(mark, axis.positions(ends.get(0)), axis.positions(ends.get(1)), upright));
            }
        });
    }

    /** The coordinates at which runs of ones in the second column start, and those of the rows that follow them. */
    private static List<Value> flaggedRuns(Value table, String function) {
        Matrix rows = Arguments.matrix(table, "the locations of " + function);
        if (rows.cols() != 2) {
            throw ErrorCode.WRONG_SIZE.exception(
                    "the locations of " + function + " need 2 columns, not " + rows.cols());
        }
        IntPredicate on = i -> i >= 0 && i < rows.rows() && rows.get(i, 1) > 0;
        int[] starts = IntStream.range(0, rows.rows())
                .filter(i -> on.test(i) && !on.test(i - 1))
                .toArray();
        int[] ends = IntStream.range(0, rows.rows())
                .filter(i -> on.test(i) && !on.test(i + 1))
                .map(i -> Math.min(i + 1, rows.rows() - 1))
                .toArray();
        return List.of(Shapes.select(rows, starts, new int[] {0}), Shapes.select(rows, ends, new int[] {0}));
    }

    private static void addShapes(PlotCall call, int first, Part shape) {
        Part look = outside(shape, call.settings("plotAnnotation"), 1.25);
        call.annotate(chart -> {
            for (List<Value> columns : call.series(first, first + 4)) {
                chart.add(look.with(X, chart.axis(Side.BOTTOM).positions(columns.get(0)))
                        .with(Y, chart.axis(Side.LEFT).positions(columns.get(1)))
                        .with(X2, chart.axis(Side.BOTTOM).positions(columns.get(2)))
                        .with(Y2, chart.axis(Side.LEFT).positions(columns.get(3))));
            }
        });
    }

    /** An annotation may lie anywhere on the figure: the axes neither stretch to it nor cut it off. */
    private static Part outside(Part mark, Members settings, double width) {
        return mark.with(FITTED, false)
                .with(CLIPPED, false)
                .with(PEN, settings.part("line").pen(Pen.solid(Colors.INK, width)))
                .with(FILL, Fill.solid(settings.color("bkdColor", 0, Colors.PAPER), settings.number("opacity", 0, 0)));
    }
}
