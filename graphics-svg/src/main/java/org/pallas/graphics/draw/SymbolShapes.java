package org.pallas.graphics.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.pallas.api.plot.Attribute.Symbol;

/** The outlines of the symbols at points, centred on the origin. */
final class SymbolShapes {
    private SymbolShapes() {}

    static Shape of(Symbol symbol, double size) {
        double r = size > 0 ? Math.min(Canvas.WIDEST, size) / 2 : 0;
        return switch (symbol) {
            case NONE -> new Path2D.Double();
            case CIRCLE -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
            case SQUARE -> polygon(4, 45, r * 1.25, 1);
            case DIAMOND -> polygon(4, 0, r * 1.25, 1);
            case TRIANGLE_UP -> polygon(3, 90, r * 1.3, 1);
            case TRIANGLE_DOWN -> polygon(3, 270, r * 1.3, 1);
            case TRIANGLE_LEFT -> polygon(3, 180, r * 1.3, 1);
            case TRIANGLE_RIGHT -> polygon(3, 0, r * 1.3, 1);
            case HEXAGON -> polygon(6, 90, r * 1.1, 1);
            case STAR -> polygon(10, 90, r * 1.35, 0.42);
            case SIX_POINTED_STAR -> polygon(12, 90, r * 1.3, 0.58);
            case PLUS -> strokes(r * 1.2, 0, 90);
            case CROSS -> strokes(r * 1.2, 45, 135);
            case DASH -> strokes(r * 1.2, 0);
            case BAR -> strokes(r * 1.2, 90);
        };
    }

    /** A regular polygon, with every second corner drawn in by a factor. */
    private static Shape polygon(int corners, double firstDegrees, double radius, double inner) {
        List<Point2D> points = new ArrayList<>();
        for (int k = 0; k < corners; k++) {
            points.add(at(firstDegrees + 360.0 * k / corners, k % 2 == 0 ? radius : radius * inner));
        }
        Path2D path = Polylines.through(points);
        path.closePath();
        return path;
    }

    private static Shape strokes(double radius, double... directions) {
        Path2D path = new Path2D.Double();
        for (double degrees : directions) {
            path.append(new Line2D.Double(at(degrees, radius), at(degrees, -radius)), false);
        }
        return path;
    }

    private static Point2D at(double degrees, double radius) {
        return new Point2D.Double(
                radius * Math.cos(Math.toRadians(degrees)), -radius * Math.sin(Math.toRadians(degrees)));
    }
}
