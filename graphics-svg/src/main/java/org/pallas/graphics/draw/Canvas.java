package org.pallas.graphics.draw;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Pen;
import org.pallas.graphics.text.Run;

/** What a figure is drawn on. Coordinates are pixels from the upper left corner. Fills are even: they have no texture. */
public interface Canvas {
    /** The pixels at which pens and symbols stop growing. Far beyond it, Java 2D and PDF cannot hold their outlines. */
    double WIDEST = 10_000;

    /** Fills a shape, then draws its outline. */
    void shape(Shape shape, Pen pen, Fill fill);

    /** Draws a shape that is centred on the origin at each of many points. */
    void stamp(Shape shape, List<Point2D> points, Pen pen, Fill fill);

    /**
     * Draws one line of text whose baseline passes through a point.
     *
     * @param anchor 0 if the line starts at the point, 0.5 if it is centred on it, 1 if it ends there
     * @param degrees the anticlockwise turn about the point
     */
    void text(List<Run> line, Font font, Point2D point, double anchor, double degrees);

    /** Runs drawing that belongs together under a name, and is cut off outside a shape if there is one. */
    void group(String name, @Nullable Shape clip, Runnable drawing);

    /** The lengths of the dashes and gaps of a pen; none for a solid one. */
    static double[] dashes(Pen pen) {
        double[] units =
                switch (pen.dash()) {
                    case SOLID -> new double[0];
                    case DASH -> new double[] {5, 2.5};
                    case SHORT_DASH -> new double[] {2.5, 2};
                    case DOT -> new double[] {1, 2.2};
                    case CLOSE_DOT -> new double[] {1, 1};
                    case DASH_DOT -> new double[] {6, 2, 1, 2};
                    case DASH_DOT_DOT -> new double[] {6, 2, 1, 2, 1, 2};
                };
        return Arrays.stream(units)
                .map(unit -> unit * Math.max(1.2, Math.min(WIDEST, pen.width())))
                .toArray();
    }
}
