package org.pallas.lib.pgraph;

import static org.pallas.api.plot.Attribute.COLORS;
import static org.pallas.api.plot.Attribute.DECIMALS;
import static org.pallas.api.plot.Attribute.EVERY;
import static org.pallas.api.plot.Attribute.FILL;
import static org.pallas.api.plot.Attribute.FIRST_TICK;
import static org.pallas.api.plot.Attribute.FONT;
import static org.pallas.api.plot.Attribute.FROM;
import static org.pallas.api.plot.Attribute.LEVELS;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.PROJECTION;
import static org.pallas.api.plot.Attribute.SCALE;
import static org.pallas.api.plot.Attribute.STEP;
import static org.pallas.api.plot.Attribute.TO;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Z;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Projection;
import org.pallas.api.plot.Attribute.Scale;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.chart.Coordinates;
import org.pallas.lib.plot.style.Colors;
import org.pallas.lib.plot.style.Palettes;

/** The old graphs of curves, contours and surfaces. */
public final class PqgCurves {

    private static final int MAX_LEVELS = 500;

    private PqgCurves() {}

    @Builtin(help = "Draws each column of y against x, in the old graphics.")
    public static void xy(Workspace workspace, Matrix x, Matrix y) {
        curves(workspace, "xy", x, y).show();
    }

    @Builtin(help = "Like xy, with a logarithmic x-axis.")
    public static void logx(Workspace workspace, Matrix x, Matrix y) {
        logarithmic(curves(workspace, "logx", x, y), 0);
    }

    @Builtin(help = "Like xy, with a logarithmic y-axis.")
    public static void logy(Workspace workspace, Matrix x, Matrix y) {
        logarithmic(curves(workspace, "logy", x, y), 1);
    }

    @Builtin(help = "Like xy, with both axes logarithmic.")
    public static void loglog(Workspace workspace, Matrix x, Matrix y) {
        logarithmic(curves(workspace, "loglog", x, y), 0, 1);
    }

    @Builtin(help = "Draws curves in polar coordinates, with angles in radians, in the old graphics.")
    public static void polar(Workspace workspace, Matrix radius, Matrix theta) {
        PqgGraph graph = curves(workspace, "polar", theta, radius);
        graph.chart().set(PROJECTION, Projection.POLAR);
        graph.show();
    }

    @Builtin(help = "Draws curves in space, in the old graphics.")
    public static void xyz(Workspace workspace, Matrix x, Matrix y, Matrix z) {
        PqgGraph graph = curves(workspace, "xyz", x, y, z);
        graph.chart().set(PROJECTION, Projection.SPACE);
        graph.show();
    }

    @Builtin(help = "Draws only what the _p globals describe: lines, symbols, arrows and messages.")
    public static void draw(Workspace workspace) {
        new PqgGraph(workspace).show();
    }

    @Builtin(help = "Draws lines of equal height, in the old graphics; z has a row for each y and a column for each x.")
    public static void contour(Workspace workspace, Matrix x, Matrix y, Matrix z) {
        PqgGraph graph = new PqgGraph(workspace);
        Globals globals = graph.globals();
        Part heights = graph.state().axes[2];
        Part contours = Part.of(Kind.CONTOURS)
                .with(PEN, Globals.pen(Globals.SOLID, 0, globals.number("_plwidth", 0)))
                .with(EVERY, heights.get(EVERY))
                .with(DECIMALS, (int) globals.number("_pzpmax", 0))
                .with(
                        FONT,
                        graph.label("", globals.number("_pnumht", 0), 0.085, globals.mainColor(1))
                                .font())
                .with(COLORS, heightColors(globals));
        if (globals.numbers("_plev").length > 1 || globals.number("_plev", 0) != 0) {
            contours = contours.with(LEVELS, globals.numbers("_plev").clone());
        } else if (heights.get(STEP) > 0) {
            double steps =
                    Math.min(MAX_LEVELS, Math.abs(heights.get(TO) - heights.get(FROM)) / heights.get(STEP) + 1e-9);
            contours = contours.with(
                    LEVELS,
                    IntStream.rangeClosed(0, (int) steps)
                            .mapToDouble(k -> heights.get(FIRST_TICK) + k * heights.get(STEP))
                            .toArray());
        }
        graph.add(Coordinates.grid(contours, x, y, z));
        graph.show();
    }

    @Builtin(help = "Draws a mesh with its hidden lines removed, in the old graphics, from the arguments of contour.")
    public static void surface(Workspace workspace, Matrix x, Matrix y, Matrix z) {
        PqgGraph graph = new PqgGraph(workspace);
        Globals globals = graph.globals();
        Part mesh = Part.of(Kind.SURFACE)
                .with(PEN, Pen.solid(0, 0.8))
                .with(FILL, globals.number("_psurf", 0) == 1 ? Fill.NONE : Fill.solid(Colors.PAPER, 1))
                .with(COLORS, heightColors(globals));
        Matrix levels = Arguments.matrix(globals.value("_pzclr"), "_pzclr");
        graph.add(Coordinates.grid(hasLevels(levels) ? mesh.with(LEVELS, levels.columnValues(0)) : mesh, x, y, z));
        graph.chart().set(PROJECTION, Projection.SPACE);
        graph.show();
    }

    private static boolean hasLevels(Matrix colors) {
        return colors.cols() == 2 && colors.rows() > 1;
    }

    private static List<Integer> heightColors(Globals globals) {
        Matrix colors = Arguments.matrix(globals.value("_pzclr"), "_pzclr");
        if (colors.isScalar() && colors.re()[0] == 0) {
            return Palettes.shades("", true);
        }
        return Arrays.stream(hasLevels(colors) ? colors.columnValues(1) : colors.re())
                .mapToObj(Globals::color)
                .toList();
    }

    private static void logarithmic(PqgGraph graph, int... axes) {
        Arrays.stream(axes).forEach(axis -> graph.suggest(axis, SCALE, Scale.LOG));
        graph.show();
    }

    private static PqgGraph curves(Workspace workspace, String function, Value... coordinates) {
        PqgGraph graph = new PqgGraph(workspace);
        Globals globals = graph.globals();
        List<List<Value>> series = Coordinates.series(function, coordinates);
        for (int k = 0; k < series.size(); k++) {
            List<Value> columns = series.get(k);
            int color = globals.curveColor(k);
            double every = globals.number("_plctrl", k);
            double type = globals.number("_pltype", k);
            Part line = Part.of(Kind.LINE)
                    .with(X, Coordinates.numbers(columns.get(0)))
                    .with(Y, Coordinates.numbers(columns.get(1)));
            if (columns.size() > 2) {
                line = line.with(Z, Coordinates.numbers(columns.get(2)));
            }
            if (every >= 0) {
                line = line.with(PEN, Globals.pen(type == 0 ? k : type, color, globals.number("_plwidth", k)));
            }
            if (every != 0) {
                double symbol = globals.number("_pstype", k);
                line = Globals.withSymbol(line, symbol == 0 ? k + 1 : symbol, globals.number("_psymsiz", k), color)
                        .with(EVERY, (int) Math.abs(every));
            }
            graph.add(graph.named(line));
        }
        return graph;
    }
}
