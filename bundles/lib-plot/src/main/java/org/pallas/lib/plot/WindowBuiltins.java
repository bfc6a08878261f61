package org.pallas.lib.plot;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Part;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.chart.FigureFiles;
import org.pallas.lib.plot.chart.FigureSize;
import org.pallas.lib.plot.chart.Figures;

/** Built-ins that lay out a figure, start the next one, and save one. */
public final class WindowBuiltins {

    private WindowBuiltins() {}

    @Builtin(help = "Makes later graphs go to cell ind, counted along the rows, of a grid on the figure.")
    public static void plotLayout(Workspace workspace, int gRows, int gCols, int ind) {
        if (gRows < 1 || gCols < 1 || ind < 1 || ind > (long) gRows * gCols) {
            throw ErrorCode.OUT_OF_RANGE.exception("a layout of " + gRows + " by " + gCols + " has no cell " + ind);
        }
        int row = (ind - 1) / gCols;
        int col = (ind - 1) % gCols;
        Figures.of(workspace)
                .place(new double[] {(double) col / gCols, 1 - (row + 1.0) / gRows, 1.0 / gCols, 1.0 / gRows}, false);
    }

    @Builtin(help = "Makes later graphs go to a box, given as shares of the figure from its lower left corner.")
    public static void plotCustomLayout(
            Workspace workspace, double xStart, double yStart, double width, double height) {
        if (!(width > 0 && height > 0 && Double.isFinite(xStart + yStart + width + height))) {
            throw ErrorCode.OUT_OF_RANGE.exception("a graph needs a place and a positive width and height");
        }
        Figures.of(workspace).place(new double[] {xStart, yStart, width, height}, true);
    }

    @Builtin(help = "Makes later graphs fill the figure.")
    public static void plotClearLayout(Workspace workspace) {
        Figures.of(workspace).clearLayout();
    }

    @Builtin(
            name = {"plotOpenWindow", "plotCloseAll"},
            help = "Finishes the current figure, so that the next graph starts another.")
    public static void plotOpenWindow(Workspace workspace) {
        Figures.of(workspace).openWindow();
    }

    @Builtin(
            help =
                    "Sets the width and height of later figures in \"px\", \"in\", \"cm\" or \"mm\"; \"fill\" restores the default.")
    public static void plotCanvasSize(
            Workspace workspace, String units, double @Nullable [] size, @Default("96") double dpi) {
        boolean fill = units.equalsIgnoreCase("fill");
        Figures.of(workspace).setCanvas(fill ? null : FigureSize.of(size == null ? new double[0] : size, units, dpi));
    }

    @Builtin(
            help =
                    "Saves the latest figure as SVG, PDF, PS, EPS, PNG, JPG, TIFF or its description (.plot), at a"
                            + " width and height in \"px\", \"in\", \"cm\" or \"mm\". Bitmaps in the last three have dpi dots an inch.")
    public static void plotSave(
            Workspace workspace,
            String filename,
            @Nullable Value size,
            @Nullable Value units,
            @Default("96") double dpi) {
        Part figure = Figures.of(workspace).latest();
        if (figure == null) {
            throw ErrorCode.INVALID_ARGUMENT.exception("plotSave has no graph to save");
        }
        // Programs give the size and its units in either order.
        boolean swapped = size instanceof Text;
        Value numbers = swapped ? units : size;
        Value unit = swapped ? size : units;
        if (numbers != null) {
            String unitName = unit == null ? "px" : Arguments.text(unit, "'units' of plotSave");
            figure = FigureSize.of(Arguments.numbers(numbers, "'size' of plotSave"), unitName, dpi)
                    .applyTo(figure);
        }
        String format = filename.substring(filename.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        FigureFiles.save(workspace, figure, workspace.resolve(filename), format);
    }
}
