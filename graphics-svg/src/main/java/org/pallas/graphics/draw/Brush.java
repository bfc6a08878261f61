package org.pallas.graphics.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Fill.Texture;
import org.pallas.api.plot.Pen;
import org.pallas.api.plot.Pen.Dash;
import org.pallas.graphics.text.TextBlock;

/** Drawing that is built from a canvas's few operations: textures, blocks of text, straight lines. */
record Brush(Canvas canvas) {

    private static final double HATCH_SPACING = 7;
    private static final double MAX_HATCHED = 5000;

    void line(double x1, double y1, double x2, double y2, Pen pen) {
        shape(new Line2D.Double(x1, y1, x2, y2), pen, Fill.NONE);
    }

    void shape(Shape shape, Pen pen, Fill fill) {
        boolean textured = fill.texture() != Texture.SOLID && fill.opacity() > 0;
        if (textured) {
            canvas.group("texture", shape, () -> hatch(shape.getBounds2D(), fill));
        }
        if (pen.width() > 0 || (fill.opacity() > 0 && !textured)) {
            canvas.shape(shape, pen, textured ? Fill.NONE : fill);
        }
    }

    /** Draws text with the given fractions of its width and height left of a point and above it, turned about it. */
    void text(TextBlock block, double x, double y, double across, double down, double degrees) {
        text(block, new Point2D.Double(x, y), new Point2D.Double(across, down), across, degrees);
    }

    /** The same, with its lines aligned as they are told. */
    void text(TextBlock block, Point2D point, Point2D anchor, double alignment, double degrees) {
        AffineTransform turn = AffineTransform.getRotateInstance(-Math.toRadians(degrees), point.getX(), point.getY());
        double x = point.getX() + (alignment - anchor.getX()) * block.width();
        double top = point.getY() - anchor.getY() * block.height();
        for (int k = 0; k < block.lines().size(); k++) {
            double baseline = top
                    + (k * TextBlock.LINE_HEIGHT + TextBlock.BASELINE)
                            * block.font().size();
            if (!block.lines().get(k).isEmpty()) {
                Point2D start = turn.transform(new Point2D.Double(x, baseline), null);
                canvas.text(block.lines().get(k), block.font(), start, alignment, degrees);
            }
        }
    }

    private void hatch(Rectangle2D bounds, Fill fill) {
        Rectangle2D box = bounds.createIntersection(new Rectangle2D.Double(0, 0, MAX_HATCHED, MAX_HATCHED));
        Texture texture = fill.texture();
        boolean across = texture == Texture.HORIZONTAL || texture == Texture.GRID || texture == Texture.DOTS;
        Path2D lines = new Path2D.Double();
        for (double y = box.getY() + 3; across && y < box.getMaxY(); y += texture == Texture.DOTS ? 4 : HATCH_SPACING) {
            lines.append(new Line2D.Double(box.getX(), y, box.getMaxX(), y), false);
        }
        for (double x = box.getX() - box.getHeight(); x < box.getMaxX(); x += HATCH_SPACING) {
            if (texture == Texture.VERTICAL || texture == Texture.GRID) {
                lines.append(new Line2D.Double(x, box.getY(), x, box.getMaxY()), false);
            }
            if (texture == Texture.RISING || texture == Texture.DIAGONAL_GRID) {
                lines.append(new Line2D.Double(x, box.getMaxY(), x + box.getHeight(), box.getY()), false);
            }
            if (texture == Texture.FALLING || texture == Texture.DIAGONAL_GRID) {
                lines.append(new Line2D.Double(x, box.getY(), x + box.getHeight(), box.getMaxY()), false);
            }
        }
        int color = Shades.mix(Shades.PAPER, fill.color(), fill.opacity());
        canvas.shape(lines, new Pen(color, 1, texture == Texture.DOTS ? Dash.DOT : Dash.SOLID), Fill.NONE);
    }
}
