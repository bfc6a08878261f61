package org.pallas.lib.pgraph;

import static org.pallas.api.plot.Attribute.FILL;
import static org.pallas.api.plot.Attribute.LEVELS;
import static org.pallas.api.plot.Attribute.NAMES;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.Y;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Fill.Texture;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Label.Markup;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Matrix;
import org.pallas.lib.plot.chart.Bars;
import org.pallas.lib.plot.chart.Box;
import org.pallas.lib.plot.chart.Histogram;
import org.pallas.support.NumberText;
import org.pallas.support.Shapes;

/** The old bar graphs, histograms and box plots. */
public final class PqgBars {
    /** The shadings of {@code _pbartyp}, from 1. */
    private static final List<Texture> SHADINGS =
            List.of(Texture.DOTS, Texture.GRID, Texture.RISING, Texture.FALLING, Texture.DIAGONAL_GRID, Texture.SOLID);

    private PqgBars() {}

    /** The upper edge, the middle and the count of each bin. */
    public record Bins(Matrix breakpoints, Matrix midpoints, Matrix counts) {}

    @Builtin(help = "Draws a set of bars for each column of ht, labelled val or numbered, in the old graphics.")
    public static void bar(Workspace workspace, Matrix val, Matrix ht) {
        PqgGraph graph = new PqgGraph(workspace);
        double[] places = labelled(graph, val, ht.rows());
        double width = graph.globals().number("_pbarwid", 0);
        graph.chart()
                .bars()
                .arrange(
                        width < 0 ? Bars.Arrangement.BESIDE : Bars.Arrangement.OVERLAPPING,
                        Math.min(1, Math.abs(width)),
                        false);
        for (int j = 0; j < ht.cols(); j++) {
            graph.chart().bars().add(places, ht.columnValues(j), graph.named(look(graph.globals(), j)));
        }
        graph.show();
    }

    @Builtin(
            help =
                    "Draws the counts of x in v bins, or up to the breakpoints v. Returns the breakpoints, midpoints and counts.")
    public static Bins hist(Workspace workspace, double[] x, double[] v) {
        Histogram histogram = Histogram.of(x, v);
        show(workspace, histogram);
        return bins(histogram);
    }

    @Builtin(help = "Like hist, but draws percentages. It still returns counts.")
    public static Bins histp(Workspace workspace, double[] x, double[] v) {
        Histogram histogram = Histogram.of(x, v);
        show(workspace, histogram.percent());
        return bins(histogram);
    }

    @Builtin(help = "Draws the frequencies f of the categories c, or of 1, 2 and so on for 0, in the old graphics.")
    public static void histf(Workspace workspace, double[] f, double[] c) {
        show(workspace, Histogram.centred(f, c));
    }

    @Builtin(
            help =
                    "Draws a box for each column of y, labelled grp or numbered, and leaves its five numbers in _pboxlim.")
    public static void box(Workspace workspace, Matrix grp, Matrix y) {
        PqgGraph graph = new PqgGraph(workspace);
        Globals globals = graph.globals();
        double[] places = labelled(graph, grp, y.cols());
        double[] control = Arrays.copyOf(globals.numbers("_pboxctl"), 5);
        Matrix limits = Matrix.zeros(y.cols(), 5);
        for (int j = 0; j < y.cols(); j++) {
            Box box = whiskers(Box.of(y.columnValues(j)), control);
            System.arraycopy(
                    new double[] {box.low(), box.lower(), box.median(), box.upper(), box.high()},
                    0,
                    limits.re(),
                    5 * j,
                    5);
            int color = control[1] == 0 ? globals.curveColor(j) : Globals.color(control[1]);
            double symbols = globals.number("_plctrl", j);
            if (symbols >= 0) {
                Part look = Part.of(Kind.RECTANGLES)
                        .with(PEN, Globals.pen(Globals.SOLID, color, globals.number("_plwidth", j)));
                box.marks(look, places[j], Math.max(0.02, control[0])).forEach(graph::add);
            }
            double[] shown = symbols == 0 ? new double[0] : symbols == 1 ? box.outliers() : box.sorted();
            double[] x = new double[shown.length];
            Arrays.fill(x, places[j]);
            Part points = Part.of(Kind.LINE).with(X, x).with(Y, shown);
            graph.add(Globals.withSymbol(
                    points,
                    Math.max(1, globals.number("_pstype", j)),
                    globals.number("_psymsiz", j),
                    globals.curveColor(j)));
        }
        graph.add(Bars.spacer(0.55, y.cols() + 0.45, false));
        workspace.setGlobal("_pboxlim", Shapes.transpose(limits));
        graph.show();
    }

    private static Box whiskers(Box box, double[] control) {
        if (control[2] == 2) {
            double reach = Box.REACH * (box.upper() - box.lower());
            return box.reaching(box.lower() - reach, box.upper() + reach);
        }
        boolean percentiles = control[2] == 3;
        return box.reaching(
                Box.quantile(box.sorted(), percentiles ? control[3] / 100 : 0),
                Box.quantile(box.sorted(), percentiles ? control[4] / 100 : 1));
    }

    /** The places 1, 2 and so on, with the labels at their ticks unless those are a single 0. */
    private static double[] labelled(PqgGraph graph, Matrix labels, int count) {
        boolean numbered = labels.isScalar() && labels.re()[0] == 0;
        if (count == 0 || (!numbered && labels.size() != count)) {
            throw ErrorCode.NOT_CONFORMABLE.exception(labels.size() + " labels for " + count + " places");
        }
        double[] places = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
        Font font = graph.label(
                        "",
                        graph.globals().number("_pnumht", 0),
                        0.105,
                        graph.globals().mainColor(1))
                .font();
        graph.suggest(0, LEVELS, places);
        if (!numbered) {
            graph.suggest(
                    0,
                    NAMES,
                    Arrays.stream(labels.re())
                            .mapToObj(value -> new Label(NumberText.significant(value, 6), Markup.PLAIN, font))
                            .toList());
        }
        return places;
    }

    private static Part look(Globals globals, int set) {
        List<double[]> types = globals.rows("_pbartyp", 2);
        int color = types.isEmpty() ? globals.curveColor(set) : Globals.color(types.get(set % types.size())[1]);
        int shading = types.isEmpty() ? SHADINGS.size() : (int) types.get(set % types.size())[0];
        Fill fill = shading < 1 ? Fill.NONE : new Fill(color, 1, SHADINGS.get((shading - 1) % SHADINGS.size()));
        return Part.of(Kind.RECTANGLES).with(PEN, Pen.solid(color, 1)).with(FILL, fill);
    }

    private static void show(Workspace workspace, Histogram histogram) {
        PqgGraph graph = new PqgGraph(workspace);
        graph.add(graph.named(histogram.bars(
                look(graph.globals(), 0), Math.min(1, Math.abs(graph.globals().number("_pbarwid", 0))))));
        graph.show();
    }

    private static Bins bins(Histogram histogram) {
        double[] edges = histogram.edges();
        return new Bins(
                Matrix.column(Arrays.copyOfRange(edges, 1, edges.length)),
                Matrix.column(histogram.middles()),
                Matrix.column(histogram.counts().clone()));
    }
}
