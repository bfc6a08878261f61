package org.pallas.graphics.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Pen;
import org.pallas.graphics.draw.Canvas;
import org.pallas.graphics.draw.FigurePainter;
import org.pallas.graphics.draw.Shades;
import org.pallas.graphics.text.Run;
import org.pallas.graphics.text.TextBlock;

/** A canvas over Java 2D. It draws text as outlines, so that no output depends on the reader's fonts. */
final class OutlineCanvas implements Canvas {
    /** Glyphs are made this large and then scaled, which avoids the rounding of small sizes. */
    private static final int GLYPH_SIZE = 100;

    private final boolean transparency;
    private final FontRenderContext context = new FontRenderContext(null, true, true);
    private final Map<String, String> installed = new HashMap<>();
    private Graphics2D graphics;

    private OutlineCanvas(Graphics2D graphics, boolean transparency) {
        this.graphics = graphics;
        this.transparency = transparency;
        for (String family : GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()) {
            installed.put(family.toLowerCase(Locale.ROOT), family);
        }
    }

    /** Drawing through Java 2D, which may fail for want of native libraries or fonts. */
    interface Job {
        void run() throws IOException;
    }

    /** Runs a job without a display, and words the failure of a system that cannot draw text. */
    static void headless(Job job) throws IOException {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            job.run();
        } catch (LinkageError | InternalError e) {
            throw new IOException(
                    "this format needs Java's desktop libraries, fontconfig and a font; SVG needs none", e);
        }
    }

    /** Draws a figure. Without transparency, a translucent colour becomes the one that it shows on white. */
    static void draw(Part figure, Graphics2D graphics, boolean transparency) {
        FigurePainter.draw(figure, new OutlineCanvas(graphics, transparency));
    }

    @Override
    public void shape(Shape shape, Pen pen, Fill fill) {
        if (shape.getPathIterator(null).isDone()) {
            return;
        }
        if (fill.opacity() > 0) {
            int alpha = (int) Math.round(Math.min(1, fill.opacity()) * 255);
            graphics.setColor(
                    transparency
                            ? new Color(alpha << 24 | fill.color(), true)
                            : new Color(Shades.mix(Shades.PAPER, fill.color(), alpha / 255.0)));
            graphics.fill(shape);
        }
        if (pen.width() > 0) {
            double[] lengths = Canvas.dashes(pen);
            float[] dashes = new float[lengths.length];
            for (int k = 0; k < dashes.length; k++) {
                dashes[k] = (float) lengths[k];
            }
            graphics.setColor(new Color(pen.color()));
            graphics.setStroke(new BasicStroke(
                    (float) Math.min(WIDEST, pen.width()),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashes.length == 0 ? null : dashes,
                    0));
            graphics.draw(shape);
        }
    }

    @Override
    public void stamp(Shape shape, List<Point2D> points, Pen pen, Fill fill) {
        for (Point2D point : points) {
            shape(
                    AffineTransform.getTranslateInstance(point.getX(), point.getY())
                            .createTransformedShape(shape),
                    pen,
                    fill);
        }
    }

    @Override
    public void text(List<Run> line, Font font, Point2D point, double anchor, double degrees) {
        Path2D outline = new Path2D.Double();
        double width = 0;
        for (Run run : line) {
            TextLayout layout = new TextLayout(run.text(), face(font, run), context);
            AffineTransform place = AffineTransform.getTranslateInstance(width, -run.rise() * GLYPH_SIZE);
            place.scale(run.scale(), run.scale());
            outline.append(layout.getOutline(place), false);
            width += layout.getAdvance() * run.scale();
        }
        AffineTransform place = AffineTransform.getTranslateInstance(point.getX(), point.getY());
        place.rotate(-Math.toRadians(degrees));
        place.scale(font.size() / GLYPH_SIZE, font.size() / GLYPH_SIZE);
        place.translate(-anchor * width, 0);
        shape(place.createTransformedShape(outline), Pen.NONE, Fill.solid(font.color(), 1));
    }

    @Override
    public void group(String name, @Nullable Shape clip, Runnable drawing) {
        if (clip == null) {
            drawing.run();
        } else if (!clip.getPathIterator(null).isDone()) {
            Graphics2D outer = graphics;
            graphics = (Graphics2D) outer.create();
            graphics.clip(clip);
            drawing.run();
            graphics.dispose();
            graphics = outer;
        }
    }

    /** The first installed family that has every character of a run. */
    private java.awt.Font face(Font font, Run run) {
        int style = (run.bold() ? java.awt.Font.BOLD : 0) | (run.italic() ? java.awt.Font.ITALIC : 0);
        for (String family : TextBlock.families(font)) {
            String name = installed.get(family.toLowerCase(Locale.ROOT));
            java.awt.Font face = name == null ? null : new java.awt.Font(name, style, GLYPH_SIZE);
            if (face != null && face.canDisplayUpTo(run.text()) < 0) {
                return face;
            }
        }
        return new java.awt.Font(java.awt.Font.SANS_SERIF, style, GLYPH_SIZE);
    }
}
