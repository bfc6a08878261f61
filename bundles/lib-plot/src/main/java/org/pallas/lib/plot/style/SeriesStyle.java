package org.pallas.lib.plot.style;

import static org.pallas.api.plot.Attribute.FILL;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.ON_RIGHT;
import static org.pallas.api.plot.Attribute.ON_TOP;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.SYMBOL;
import static org.pallas.api.plot.Attribute.SYMBOL_PEN;
import static org.pallas.api.plot.Attribute.SYMBOL_SIZE;

import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.plot.Pen.Dash;

/**
 * How one series is drawn.
 *
 * @param index its place in the lists of the control structure
 * @param turn how many series the graph had before it, which picks its colour if the program chose none
 */
public record SeriesStyle(Members control, int index, int turn, Label name) {
    private static final double LINE_WIDTH = 1.75;
    private static final int NO_COLOR = -1;

    /** Whether the program chose its colour. */
    public boolean isColored() {
        return color(NO_COLOR) != NO_COLOR;
    }

    /** Its colour: the program's, or else the given one. */
    private int color(int fallback) {
        boolean chosen = !control.texts("lineColor")
                .equals(Colors.SERIES.stream().map(Colors::code).toList());
        return chosen ? control.color("lineColor", index, fallback) : fallback;
    }

    /** Its colour: the program's, or else the next of the palette. */
    private int color() {
        return color(Colors.SERIES.get(turn % Colors.SERIES.size()));
    }

    /** Its pen, with a colour and a width for when the program gave none. */
    public Pen pen(int color, double width) {
        return new Pen(
                color(color),
                control.number("lineThickness", index, width),
                Choices.dash(control.number("lineStyle", index, 1)));
    }

    /** Its fill, with a colour and an opacity for when the program gave none. */
    public Fill fill(int color, double opacity) {
        double chosen = control.number("fillOpacity", index, control.numbers("fillType").length > 0 ? 1 : opacity);
        return Choices.fill(
                control.number("fillType", index, 1),
                control.color("fillColor", index, color(color)),
                Math.max(0, Math.min(1, chosen)));
    }

    /** An empty mark with its name, on its axes. */
    public Part mark(Kind kind) {
        return Part.of(kind)
                .with(LABEL, name)
                .with(ON_TOP, control.text("whichX", index).equals("top"))
                .with(ON_RIGHT, control.text("whichY", index).equals("right"));
    }

    /** A line, with symbols if the program asked for them. Once the palette is used up, lines differ by their dashes. */
    public Part line() {
        Pen pen = pen(color(), LINE_WIDTH);
        boolean repeated = turn >= Colors.SERIES.size() && !isColored() && control.numbers("lineStyle").length == 0;
        Dash dash = repeated ? Choices.dash(1 + Math.floorDiv(turn, Colors.SERIES.size())) : pen.dash();
        return symbols(-1, 0).with(PEN, new Pen(pen.color(), pen.width(), dash));
    }

    /** Symbols without a line. They are translucent, so that crowded points stay apart. */
    public Part points() {
        return symbols(0, 0.55);
    }

    /** An area, outlined in its own colour. */
    public Part area(Kind kind, double opacity) {
        Fill fill = fill(color(), opacity);
        int edge = control.color("fillColor", index, color());
        return mark(kind).with(FILL, fill).with(PEN, pen(edge, kind == Kind.BAND && fill.opacity() > 0 ? 0 : 1));
    }

    private Part symbols(double symbol, double opacity) {
        int edge = color(control.color("fillColor", index, color()));
        return mark(Kind.LINE)
                .with(SYMBOL, Choices.symbol(control.number("lineSymbol", index, symbol)))
                .with(SYMBOL_SIZE, control.number("symbolWidth", index, 6.5))
                .with(SYMBOL_PEN, Pen.solid(edge, Math.min(2, control.number("lineThickness", index, 1))))
                .with(FILL, fill(color(), opacity));
    }
}
