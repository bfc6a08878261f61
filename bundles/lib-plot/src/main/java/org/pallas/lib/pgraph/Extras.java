package org.pallas.lib.pgraph;

import static org.pallas.api.plot.Attribute.ANCHOR;
import static org.pallas.api.plot.Attribute.ANGLE;
import static org.pallas.api.plot.Attribute.CLIPPED;
import static org.pallas.api.plot.Attribute.FITTED;
import static org.pallas.api.plot.Attribute.HEAD;
import static org.pallas.api.plot.Attribute.HEAD_SIZE;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.ON_PANEL;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.PROJECTION;
import static org.pallas.api.plot.Attribute.SYMBOL_PEN;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.X2;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Y2;
import static org.pallas.api.plot.Attribute.Z;
import static org.pallas.api.plot.Attribute.Z2;
import static org.pallas.lib.plot.chart.FigureSize.PIXELS_PER_INCH;

import java.util.Arrays;
import java.util.List;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Head;
import org.pallas.api.plot.Attribute.Projection;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Matrix;

/**
 * The lines, arrows, symbols, error bars and messages that globals add to a graph. Each is a row {@code r} of its
 * global, whose columns the methods here list.
 */
final class Extras {
    private static final int ARC_POINTS = 120;

    // The units of a place.
    private static final int AXIS_UNITS = 1;
    private static final int INCHES = 2;
    private static final int STEPS = 3;

    // The elements of _pcrop.
    private static final int CROP_CURVES = 0;
    private static final int CROP_LINES = 1;
    private static final int CROP_ARROWS = 2;
    private static final int CROP_ARCS = 3;
    private static final int CROP_SYMBOLS = 4;

    private final PqgGraph graph;
    private final Globals globals;

    private Extras(PqgGraph graph) {
        this.graph = graph;
        globals = graph.globals();
    }

    static void addTo(PqgGraph graph) {
        Extras extras = new Extras(graph);
        Globals globals = graph.globals();
        globals.rows("_pline", 9).forEach(extras::line);
        globals.rows("_perrbar", 9).forEach(extras::errorBar);
        // x, y, x2, y2, the head's ratio, size and type, colour, units, line type, thickness.
        for (double[] r : globals.rows("_parrow", 11)) {
            Part arrow = arrow(r[4], r[5], r[6], Globals.pen(r[9], Globals.color(r[7]), r[10]));
            extras.add(between(arrow, r[8], r[0], r[1], r[2], r[3]), CROP_ARROWS);
        }
        // x, y, symbol, size, colour, units, thickness.
        for (double[] r : globals.rows("_psym", 7)) {
            extras.add(at(symbol(r[2], r[3], r[4], r[6]), r[5], r[0], r[1]), CROP_SYMBOLS);
        }
        if (graph.chart().get(PROJECTION) == Projection.SPACE) {
            extras.inSpace();
        }
        extras.messages();
        extras.dateStamp();
        extras.border();
    }

    /** A part at a point in the units of the axes, in inches or in the page's steps. */
    static Part at(Part part, double units, double x, double y) {
        return part.with(ON_PANEL, units > AXIS_UNITS)
                .with(X, scaled(units, 0, x))
                .with(Y, scaled(units, 1, y));
    }

    private static Part between(Part segments, double units, double x, double y, double x2, double y2) {
        return at(segments, units, x, y).with(X2, scaled(units, 0, x2)).with(Y2, scaled(units, 1, y2));
    }

    private static double[] scaled(double units, int direction, double... values) {
        double steps = direction == 0 ? Globals.STEPS_ACROSS : Globals.STEPS_UP;
        double inches = direction == 0 ? Globals.PAGE_WIDTH : Globals.PAGE_HEIGHT;
        double page = units == STEPS ? steps : inches;
        return Arrays.stream(values)
                .map(value -> units > AXIS_UNITS ? value / page : value)
                .toArray();
    }

    /** Adds a mark, which one element of {@code _pcrop} may cut off. Marks placed on the page are never cut off. */
    private void add(Part mark, int crop) {
        graph.chart()
                .add(mark.with(FITTED, false)
                        .with(CLIPPED, !mark.get(ON_PANEL) && globals.number("_pcrop", crop) != 0));
    }

    /**
     * Kind, line type, x, y, three numbers, colour, thickness. Kinds 1 to 3 are lines in the three units, to the point
     * in the first two numbers. Kinds 4 and 5 are arcs with a radius and two angles, and 6 and 7 are parts of a radius
     * with two distances and an angle; the odd ones are in inches.
     */
    private void line(double[] r) {
        Pen pen = Globals.pen(r[1], Globals.color(r[7]), r[8]);
        Part segment = Part.of(Kind.SEGMENTS).with(PEN, pen);
        double units = r[0] <= 3 ? r[0] : AXIS_UNITS + r[0] % 2;
        if (r[0] <= 3) {
            add(between(segment, units, r[2], r[3], r[4], r[5]), CROP_LINES);
        } else if (r[0] <= 5) {
            add(arc(units, r[2], r[3], r[4], r[5], r[6]).with(PEN, pen), CROP_ARCS);
        } else {
            double cos = Math.cos(r[6]);
            double sin = Math.sin(r[6]);
            Part ray =
                    between(segment, units, r[2] + r[4] * cos, r[3] + r[4] * sin, r[2] + r[5] * cos, r[3] + r[5] * sin);
            add(ray, CROP_LINES);
        }
    }

    /** Equal angles give a whole circle. */
    private static Part arc(double units, double x, double y, double radius, double from, double to) {
        double step = (from == to ? 2 * Math.PI : to - from) / ARC_POINTS;
        double[] across = new double[ARC_POINTS + 1];
        double[] up = new double[ARC_POINTS + 1];
        Arrays.setAll(across, k -> x + radius * Math.cos(from + k * step));
        Arrays.setAll(up, k -> y + radius * Math.sin(from + k * step));
        return Part.of(Kind.LINE)
                .with(ON_PANEL, units > AXIS_UNITS)
                .with(X, scaled(units, 0, across))
                .with(Y, scaled(units, 1, up));
    }

    /** x, its two limits, y, its two limits, line type, colour, thickness. */
    private void errorBar(double[] r) {
        Part bar = Part.of(Kind.SEGMENTS)
                .with(PEN, Globals.pen(r[6], Globals.color(r[7]), r[8]))
                .with(HEAD, Head.CAP)
                .with(HEAD_SIZE, new double[] {4, 4, 1});
        add(between(bar, AXIS_UNITS, r[1], r[3], r[2], r[3]), CROP_CURVES);
        add(between(bar, AXIS_UNITS, r[0], r[4], r[0], r[5]), CROP_CURVES);
    }

    /** The tens of the type choose the head, and its units the ends that have one. */
    private static Part arrow(double ratio, double inches, double type, Pen pen) {
        int ends = (int) type % 10;
        int shape = (int) type / 10;
        double length = inches * PIXELS_PER_INCH;
        return Part.of(Kind.SEGMENTS)
                .with(PEN, pen)
                .with(HEAD, shape == 0 ? Head.SOLID : shape == 2 ? Head.OPEN : Head.HOLLOW)
                .with(HEAD_SIZE, new double[] {ends == 2 ? length : 0, ends > 0 ? length : 0, ratio > 0 ? ratio : 3});
    }

    private static Part symbol(double type, double size, double color, double thickness) {
        return Globals.withSymbol(Part.of(Kind.LINE), type, size, Globals.color(color))
                .with(SYMBOL_PEN, Globals.pen(Globals.SOLID, Globals.color(color), thickness));
    }

    /** Each row starts with one or two points of three coordinates. */
    private void inSpace() {
        boolean flagged = globals.value("_pline3d").cols() == 10;
        for (double[] r : globals.rows("_pline3d", flagged ? 10 : 9)) {
            add(
                    throughSpace(Part.of(Kind.SEGMENTS).with(PEN, Globals.pen(r[7], Globals.color(r[6]), r[8])), r),
                    CROP_LINES);
        }
        for (double[] r : globals.rows("_parrow3", 12)) {
            add(throughSpace(arrow(r[6], r[7], r[8], Globals.pen(r[10], Globals.color(r[9]), r[11])), r), CROP_ARROWS);
        }
        for (double[] r : globals.rows("_psym3d", 7)) {
            add(at(symbol(r[3], r[4], r[5], r[6]), AXIS_UNITS, r[0], r[1]).with(Z, new double[] {r[2]}), CROP_SYMBOLS);
        }
    }

    private static Part throughSpace(Part segment, double[] r) {
        return between(segment, AXIS_UNITS, r[0], r[1], r[3], r[4])
                .with(Z, new double[] {r[2]})
                .with(Z2, new double[] {r[5]});
    }

    /** x, y, height, angle, units, colour, thickness. */
    private void messages() {

        String[] messages = globals.text("_pmsgstr").split("\0");
        List<double[]> controls = globals.rows("_pmsgctl", 7);
        for (int k = 0; k < Math.min(messages.length, controls.size()); k++) {
            double[] r = controls.get(k);
            Label message = graph.label(messages[k], r[2], 0.11, Globals.color(r[5]));
            message = r[6] > 0 ? message.saying("<b>" + message.text() + "</b>") : message;
            graph.chart().add(at(text(), r[4], r[0], r[1]).with(ANGLE, r[3]).with(LABEL, message));
        }
    }

    private void dateStamp() {
        String stamp = globals.text("_pdate");
        if (!stamp.isEmpty()) {
            Workspace workspace = globals.workspace();
            String today =
                    Arguments.text(workspace.function("datestring").call(workspace, Matrix.scalar(0)), "the date");
            Label label = graph.label(stamp + today, 0.07, 0.07, globals.mainColor(7));
            graph.chart()
                    .add(at(text(), INCHES, 0.03, Globals.PAGE_HEIGHT)
                            .with(ANCHOR, new double[] {0, 1})
                            .with(LABEL, label));
        }
    }

    private void border() {
        if (globals.number("_pbox", 0) != 0) {
            Part border = Part.of(Kind.RECTANGLES).with(PEN, Pen.solid(Globals.color(globals.number("_pbox", 0)), 1));
            add(
                    between(border, INCHES, 0.01, 0.01, Globals.PAGE_WIDTH - 0.01, Globals.PAGE_HEIGHT - 0.01),
                    CROP_CURVES);
        }
    }

    private static Part text() {
        return Part.of(Kind.TEXT).with(FITTED, false).with(CLIPPED, false);
    }
}
