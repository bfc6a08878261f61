package org.pallas.graphics.draw;

import static org.pallas.api.plot.Attribute.HEIGHT;
import static org.pallas.api.plot.Attribute.WIDTH;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;

/** Draws a whole figure. Panels in one row or column get the same margins, so that their axes line up. */
public final class FigurePainter {
    private FigurePainter() {}

    /** Draws the figure on white paper. */
    public static void draw(Part figure, Canvas canvas) {
        Rectangle2D paper = new Rectangle2D.Double(0, 0, figure.get(WIDTH), figure.get(HEIGHT));
        Brush brush = new Brush(canvas);
        brush.shape(paper, Pen.NONE, Fill.solid(Shades.PAPER, 1));
        List<PanelLayout> panels = figure.children().stream()
                .filter(part -> part.kind() == Kind.PANEL)
                .map(panel -> new PanelLayout(panel, paper))
                .toList();
        List<Margins> needed = panels.stream().map(PanelLayout::measure).toList();
        for (PanelLayout panel : panels) {
            Margins margins = shared(panel.bounds(), panels, needed);
            canvas.group("panel", null, () -> panel.draw(brush, margins));
        }
    }

    /** The widest side margins in the column of a box, and the highest top and bottom ones in its row. */
    private static Margins shared(Rectangle2D box, List<PanelLayout> panels, List<Margins> needed) {
        double left = 0;
        double right = 0;
        double top = 0;
        double bottom = 0;
        for (int k = 0; k < panels.size(); k++) {
            Rectangle2D other = panels.get(k).bounds();
            if (Math.abs(other.getX() - box.getX()) + Math.abs(other.getWidth() - box.getWidth()) < 1) {
                left = Math.max(left, needed.get(k).left());
                right = Math.max(right, needed.get(k).right());
            }
            if (Math.abs(other.getY() - box.getY()) + Math.abs(other.getHeight() - box.getHeight()) < 1) {
                top = Math.max(top, needed.get(k).top());
                bottom = Math.max(bottom, needed.get(k).bottom());
            }
        }
        return new Margins(left, right, top, bottom);
    }
}
