package org.pallas.lib.plot.chart;

import static org.pallas.api.plot.Attribute.HEIGHT;
import static org.pallas.api.plot.Attribute.RESOLUTION;
import static org.pallas.api.plot.Attribute.WIDTH;

import java.util.Arrays;
import org.pallas.api.ErrorCode;
import org.pallas.api.plot.Part;
import org.pallas.lib.plot.style.Choices;

/** The width and height of a figure in pixels, and the dots that a bitmap of it has to an inch. */
public record FigureSize(double width, double height, double resolution) {
    /** A figure's pixels are those of a web page. */
    public static final double PIXELS_PER_INCH = 96;

    private static final double CENTIMETRES_PER_INCH = 2.54;
    private static final double MAX_PIXELS = 100_000;

    /** The size that a program gives in "px", "in", "cm" or "mm". The resolution means nothing for pixels. */
    public static FigureSize of(double[] sides, String units, double dpi) {
        String unit = Choices.word(units, "the unit", "px", "in", "cm", "mm");
        double scale =
                switch (unit) {
                    case "in" -> PIXELS_PER_INCH;
                    case "cm" -> PIXELS_PER_INCH / CENTIMETRES_PER_INCH;
                    case "mm" -> PIXELS_PER_INCH / CENTIMETRES_PER_INCH / 10;
                    default -> 1;
                };
        if (sides.length != 2
                || !(dpi > 0)
                || !Arrays.stream(sides).allMatch(side -> side * scale >= 1 && side * scale <= MAX_PIXELS)) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "a figure needs a width and a height of 1 to 100000 pixels, and a positive resolution");
        }
        return new FigureSize(sides[0] * scale, sides[1] * scale, unit.equals("px") ? PIXELS_PER_INCH : dpi);
    }

    /** The figure at this size. */
    public Part applyTo(Part figure) {
        return figure.with(WIDTH, width).with(HEIGHT, height).with(RESOLUTION, resolution);
    }
}
