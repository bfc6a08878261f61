package org.pallas.lib.plot;

import static org.pallas.api.plot.Attribute.ANCHOR;
import static org.pallas.api.plot.Attribute.COLORS;
import static org.pallas.api.plot.Attribute.COUNT;
import static org.pallas.api.plot.Attribute.EVERY;
import static org.pallas.api.plot.Attribute.FONT;
import static org.pallas.api.plot.Attribute.FORMAT;
import static org.pallas.api.plot.Attribute.GRID;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.LEVELS;
import static org.pallas.api.plot.Attribute.OUTSIDE;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.PROJECTION;

import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.plot.Attribute.Projection;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.chart.Chart;
import org.pallas.lib.plot.chart.Coordinates;
import org.pallas.lib.plot.style.Colors;
import org.pallas.lib.plot.style.Members;
import org.pallas.lib.plot.style.Palettes;
import org.pallas.lib.plot.style.SeriesStyle;

/** Graphs of heights over a grid. Each function may take a plotControl structure first. */
public final class GridPlots {

    private GridPlots() {}

    @Builtin(
            help =
                    "Draws a surface whose heights have a row for each y and a column for each x: plotSurface([myPlot,] x, y, z).")
    public static void plotSurface(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotSurface", arguments, 3, 3);
        call.draw(chart -> surface(call, chart));
    }

    @Builtin(help = "Adds a surface to the current one, from the arguments of plotSurface.")
    public static void plotAddSurface(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotAddSurface", arguments, 3, 3);
        call.add(chart -> surface(call, chart));
    }

    @Builtin(help = "Draws lines of equal height, from the arguments of plotSurface.")
    public static void plotContour(Workspace workspace, Value... arguments) {
        PlotCall call = new PlotCall(workspace, "plotContour", arguments, 3, 3);
        call.draw(chart -> contours(call, chart));
    }

    private static void surface(PlotCall call, Chart chart) {
        SeriesStyle style = chart.nextStyle("");
        String map = style.control().text("colorMap", 0);
        Part surface = Part.of(Kind.SURFACE)
                .with(COLORS, Palettes.shades(map.isEmpty() && style.turn() > 0 ? "plasma" : map, false))
                .with(PEN, style.pen(Colors.INK, 0));
        chart.add(Coordinates.grid(surface, call.value(0), call.value(1), call.value(2)));
        chart.set(PROJECTION, Projection.SPACE);
    }

    private static void contours(PlotCall call, Chart chart) {
        Members control = chart.control();
        SeriesStyle style = chart.nextStyle("");
        List<Integer> colors = !style.isColored()
                ? Palettes.shades(control.text("colorMap", 0), true)
                : IntStream.range(0, control.texts("lineColor").size())
                        .mapToObj(k -> control.color("lineColor", k, Colors.INK))
                        .toList();
        Part contours = Part.of(Kind.CONTOURS)
                .with(COLORS, colors)
                .with(PEN, style.pen(Colors.INK, 1.5))
                .with(EVERY, control.flag("contourLabels") ? 1 : 0)
                .with(FONT, control.part("z").part("numbers").font(Font.DEFAULT.sized(11.5)));
        double[] levels = control.numbers("zLevels");
        contours = levels.length > 1
                ? contours.with(LEVELS, levels.clone())
                : contours.with(COUNT, (int) control.number("zLevels", 0, 0));
        contours = control.text("contourFormat", 0).isEmpty()
                ? contours
                : contours.with(FORMAT, control.text("contourFormat", 0));
        chart.add(Coordinates.grid(contours, call.value(0), call.value(1), call.value(2)));
        chart.axis(Side.BOTTOM).suggest(GRID, Pen.NONE);
        chart.axis(Side.LEFT).suggest(GRID, Pen.NONE);
        Label title = control.part("z").part("label").label(Font.DEFAULT);
        chart.editLegend(legend -> title.text().isEmpty() ? legend : legend.with(LABEL, title));
        chart.editLegend(legend -> legend.has(ANCHOR)
                ? legend
                : legend.with(ANCHOR, new double[] {1, 1}).with(OUTSIDE, true).with(PEN, Pen.NONE));
    }
}
