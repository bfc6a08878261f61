package org.pallas.lib.pgraph;

import static org.pallas.api.plot.Attribute.ANCHOR;
import static org.pallas.api.plot.Attribute.AREA;
import static org.pallas.api.plot.Attribute.BACKDROP;
import static org.pallas.api.plot.Attribute.BOUNDS;
import static org.pallas.api.plot.Attribute.CLIPPED;
import static org.pallas.api.plot.Attribute.DECIMALS;
import static org.pallas.api.plot.Attribute.EYE;
import static org.pallas.api.plot.Attribute.FONT;
import static org.pallas.api.plot.Attribute.GRID;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.LEVELS;
import static org.pallas.api.plot.Attribute.MINOR_GRID;
import static org.pallas.api.plot.Attribute.MINOR_TICKS;
import static org.pallas.api.plot.Attribute.NAMES;
import static org.pallas.api.plot.Attribute.NUMBERED;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.PROJECTION;
import static org.pallas.api.plot.Attribute.STEP;
import static org.pallas.api.plot.Attribute.THROUGH_ZERO;
import static org.pallas.api.plot.Attribute.TICK_LENGTH;
import static org.pallas.api.plot.Attribute.VISIBLE;
import static org.pallas.api.plot.Attribute.VOLUME;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Z;
import static org.pallas.lib.plot.chart.FigureSize.PIXELS_PER_INCH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pallas.api.Workspace;
import org.pallas.api.plot.Attribute;
import org.pallas.api.plot.Attribute.Projection;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Pen;
import org.pallas.api.plot.Pen.Dash;
import org.pallas.lib.plot.chart.Chart;
import org.pallas.lib.plot.style.Colors;
import org.pallas.lib.plot.style.Members;

/** One graph of the old kind: its axes, title and legend as the globals describe them, and its place on the page. */
final class PqgGraph {
    private static final List<Side> SIDES = List.of(Side.BOTTOM, Side.LEFT, Side.HEIGHT);
    /** A font's size, as a multiple of the height of its capitals. */
    private static final double EM = 1.35;

    private static final double MIN_FONT = 10;

    private final Workspace workspace;
    private final Globals globals;
    private final PqgState state;
    private final Chart chart;
    private final double[] bounds;
    private final Part[] axes;
    private final List<Part> marks = new ArrayList<>();
    private int named;

    PqgGraph(Workspace workspace) {
        this.workspace = workspace;
        globals = new Globals(workspace);
        state = PqgState.of(workspace);
        chart = new Chart(
                new Members(workspace, workspace.structType("plotControl").create()));
        bounds = Objects.requireNonNullElse(
                globals.box("_pageshf", "_pagesiz", true), state.current().bounds());
        axes = state.axes.clone();
    }

    Globals globals() {
        return globals;
    }

    PqgState state() {
        return state;
    }

    Chart chart() {
        return chart;
    }

    /** Sets an attribute of the x, y or z axis, unless the program has. */
    <T> void suggest(int axis, Attribute<T> attribute, T value) {
        axes[axis] = axes[axis].has(attribute) ? axes[axis] : axes[axis].with(attribute, value);
    }

    /** Adds a mark of the data. */
    void add(Part mark) {
        marks.add(mark);
        chart.add(mark.with(CLIPPED, globals.number("_pcrop", 0) != 0));
    }

    /** The mark with the next of the names in {@code _plegstr}. */
    Part named(Part mark) {
        String[] names = globals.text("_plegstr").split("\0");
        double[] control = globals.numbers("_plegctl");
        double size = control.length == 4 && control[1] >= 1 ? control[1] : 5;
        return named < names.length ? mark.with(LABEL, label(names[named++], 0.04 + 0.012 * size, 0.1, 0)) : mark;
    }

    /** Text whose capitals have a height in inches, or else a usual one. Inches shrink with the panel. */
    Label label(String text, double inches, double usual, int color) {
        double size = (inches > 0 ? inches : usual) * PIXELS_PER_INCH * EM * Math.sqrt(bounds[2] * bounds[3]);
        return PqgText.label(text, state.fonts, Math.max(inches > 0 ? MIN_FONT : MIN_FONT * usual * 11, size), color);
    }

    /** Completes the graph from the globals, and puts it on the page. */
    void show() {
        boolean flat = chart.get(PROJECTION) == Projection.FLAT;
        for (int k = 0; k < (chart.get(PROJECTION) == Projection.SPACE ? 3 : 2); k++) {
            Part axis = axis(k, flat);
            chart.axis(SIDES.get(k)).replace(axis);
            if (flat
                    && globals.number("_pframe", 0) != 0
                    && globals.number("_pframe", 1) != 0
                    && !axis.get(THROUGH_ZERO)) {
                chart.axis(k == 0 ? Side.TOP : Side.RIGHT)
                        .replace(axis.with(NUMBERED, false)
                                .with(LABEL, Label.NONE)
                                .with(GRID, Pen.NONE)
                                .with(MINOR_GRID, Pen.NONE));
            }
        }
        if (globals.number("_pframe", 0) != 0 && globals.number("_paxes", 0) + globals.number("_paxes", 1) != 0) {
            chart.set(PEN, Pen.solid(flat ? globals.mainColor(0) : 0xBBBBBB, 1));
        }
        chart.set(LABEL, label(state.title, globals.number("_ptitlht", 0), 0.14, globals.mainColor(5)));
        chart.editLegend(this::legend);
        Extras.addTo(this);
        place();
        Page.add(workspace, chart);
    }

    private Part axis(int k, boolean flat) {
        Font font = label("", globals.number("_pnumht", 0), 0.105, globals.mainColor(1))
                .font();
        double grid = globals.number("_pgrid", 0);
        double subdivisions = globals.numbers("_pgrid").length > 1 ? globals.number("_pgrid", 1) : 0;
        Pen gridPen =
                new Pen(0xBBBBBB, grid == 0 ? 0 : 1, grid == 1 ? Dash.DOT : grid == 2 ? Dash.CLOSE_DOT : Dash.SOLID);
        Part axis = axes[k].with(FONT, font)
                .with(LABEL, label(state.labels[k], globals.number("_paxht", 0), 0.12, globals.mainColor(2 + k)))
                .with(PEN, Pen.solid(globals.mainColor(0), 1))
                .with(VISIBLE, globals.number("_paxes", k) != 0)
                .with(NUMBERED, globals.number("_pnum", k) != 0)
                .with(THROUGH_ZERO, globals.number("_pcross", 0) != 0)
                .with(TICK_LENGTH, globals.number("_pticout", 0) != 0 || !flat ? 5.0 : -6.0)
                .with(DECIMALS, (int) globals.number("_p" + "xyz".charAt(k) + "pmax", 0))
                .with(GRID, grid == 0 && !flat ? Pen.solid(0xDDDDDD, 1) : gridPen)
                .with(MINOR_GRID, subdivisions == 1 ? new Pen(0xCCCCCC, 0.75, Dash.DOT) : Pen.NONE);
        if (!axis.has(MINOR_TICKS) && !axis.has(LEVELS)) {
            axis = axis.with(MINOR_TICKS, subdivisions == 0 ? 0 : 1);
        }
        List<String> names = state.tickNames.get(k);
        if (names.isEmpty()) {
            return axis;
        }
        axis = axis.with(
                NAMES,
                names.stream()
                        .map(name -> PqgText.label(name, state.fonts, font.size(), font.color()))
                        .toList());
        return axis.has(STEP) || axis.has(LEVELS) ? axis : axis.with(LEVELS, evenly(k == 0 ? X : Y, names.size()));
    }

    /** Places from the smallest coordinate of the data to the largest. */
    private double[] evenly(Attribute<double[]> coordinate, int count) {
        double[] limits = limits(coordinate);
        return IntStream.range(0, count)
                .mapToDouble(k -> limits[0] + (limits[1] - limits[0]) * k / Math.max(1, count - 1))
                .toArray();
    }

    /** The smallest and the largest coordinate of the data. */
    private double[] limits(Attribute<double[]> coordinate) {
        double[] all = marks.stream()
                .flatMapToDouble(mark -> Arrays.stream(mark.get(coordinate)))
                .filter(Double::isFinite)
                .toArray();
        return new double[] {
            Arrays.stream(all).min().orElse(0), Arrays.stream(all).max().orElse(1)
        };
    }

    private Part legend(Part legend) {
        double[] control = globals.numbers("_plegctl");
        if (control.length < 4) {
            return legend.with(VISIBLE, control[0] != 0);
        }
        return Extras.at(legend.with(ANCHOR, new double[2]), control[0], control[2], control[3]);
    }

    private void place() {
        double[] placed = bounds.clone();
        double[] margins = state.margins;
        double[] area = state.area != null ? state.area : globals.box("_plotshf", "_plotsiz", false);
        if (area != null) {
            chart.set(AREA, area);
        } else if (margins != null) {
            Arrays.setAll(placed, d -> (d < 2 ? bounds[d] : 0) + margins[d] * bounds[2 + d % 2]);
        }
        for (double[] zoom : globals.rows("_pzoom", 3)) {
            double factor = zoom[0] > 0 ? zoom[0] : 1;
            Arrays.setAll(placed, d -> d < 2 ? 0.5 + (placed[d] - zoom[1 + d] / 100) * factor : placed[d] * factor);
        }
        chart.set(BOUNDS, placed);
        boolean tinted = globals.numbers("_pmcolor").length == 9 && globals.mainColor(8) != 0;
        if (!state.current().transparent()) {
            chart.set(BACKDROP, Fill.solid(tinted ? globals.mainColor(8) : Colors.PAPER, 1));
        }
        chart.set(VOLUME, state.volume);
        double[] eye = state.eye;
        if (eye != null) {
            chart.set(EYE, state.eyeInData ? inVolume(eye) : eye);
        }
    }

    /** A point in the units of the data, as seen from the centre of the graph's box and in the units of its volume. */
    private double[] inVolume(double[] point) {
        List<double[]> limits = List.of(limits(X), limits(Y), limits(Z));
        double[] moved = new double[point.length];
        for (int d = 0; d < moved.length; d++) {
            double span = Math.max(Double.MIN_NORMAL, limits.get(d)[1] - limits.get(d)[0]);
            moved[d] = ((point[d] - limits.get(d)[0]) / span - 0.5) * state.volume[d];
        }
        return moved;
    }
}
