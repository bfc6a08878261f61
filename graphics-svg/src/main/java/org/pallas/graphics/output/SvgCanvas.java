package org.pallas.graphics.output;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Pen;
import org.pallas.graphics.draw.Canvas;
import org.pallas.graphics.text.Run;
import org.pallas.graphics.text.TextBlock;

/** A canvas that becomes an SVG document. Text stays text, and each group has its name as its class. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();
    /** The identifier of each clipping outline and symbol, by its definition. */
    private final Map<String, String> defined = new HashMap<>();

    SvgCanvas(double width, double height) {
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
                .append(attribute("width", number(width)))
                .append(attribute("height", number(height)))
                .append(attribute("viewBox", "0 0 " + number(width) + " " + number(height)))
                .append(attribute("font-family", families(Font.DEFAULT)))
                .append(" fill=\"none\" stroke-linejoin=\"round\">\n");
    }

    String document() {
        return svg + "</svg>\n";
    }

    @Override
    public void shape(Shape shape, Pen pen, Fill fill) {
        String outline = outline(shape);
        if (!outline.isEmpty()) {
            svg.append("<path")
                    .append(attribute("d", outline))
                    .append(paint(pen, fill))
                    .append("/>\n");
        }
    }

    @Override
    public void stamp(Shape shape, List<Point2D> points, Pen pen, Fill fill) {
        String id = define("<defs><path id=\"%s\" d=\"" + outline(shape) + "\"/></defs>\n");
        svg.append("<g").append(paint(pen, fill)).append(">\n");
        for (Point2D point : points) {
            svg.append("<use xlink:href=\"#")
                    .append(id)
                    .append('"')
                    .append(position(point))
                    .append("/>\n");
        }
        svg.append("</g>\n");
    }

    @Override
    public void text(List<Run> line, Font font, Point2D point, double anchor, double degrees) {
        svg.append("<text").append(position(point)).append(attribute("font-size", number(font.size())));
        svg.append(attribute("fill", color(font.color())));
        svg.append(font.family().isEmpty() ? "" : attribute("font-family", families(font)));
        svg.append(anchor == 0 ? "" : attribute("text-anchor", anchor == 1 ? "end" : "middle"));
        if (degrees != 0) {
            svg.append(attribute(
                    "transform",
                    "rotate(" + number(-degrees) + " " + number(point.getX()) + " " + number(point.getY()) + ")"));
        }
        svg.append(" xml:space=\"preserve\">");
        double rise = 0;
        for (Run run : line) {
            String style = (run.rise() == rise ? "" : attribute("dy", number((rise - run.rise()) * font.size())))
                    + (run.scale() == 1 ? "" : attribute("font-size", number(run.scale() * font.size())))
                    + (run.bold() ? attribute("font-weight", "bold") : "")
                    + (run.italic() ? attribute("font-style", "italic") : "");
            String text = run.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            svg.append(style.isEmpty() ? text : "<tspan" + style + ">" + text + "</tspan>");
            rise = run.rise();
        }
        svg.append("</text>\n");
    }

    @Override
    public void group(String name, @Nullable Shape clip, Runnable drawing) {
        String clipping = clip == null
                ? ""
                : attribute(
                        "clip-path",
                        "url(#" + define("<clipPath id=\"%s\"><path d=\"" + outline(clip) + "\"/></clipPath>\n") + ")");
        int before = svg.length();
        svg.append("<g").append(attribute("class", name)).append(clipping).append(">\n");
        int opened = svg.length();
        drawing.run();
        if (svg.length() == opened) {
            svg.setLength(before);
        } else {
            svg.append("</g>\n");
        }
    }

    /** Writes a definition once. Its identifier comes from its content, so that figures can share a web page. */
    private String define(String definition) {
        return defined.computeIfAbsent(definition, text -> {
            String id = "p" + Integer.toUnsignedString(text.hashCode(), Character.MAX_RADIX) + defined.size();
            svg.append(text.replace("%s", id));
            return id;
        });
    }

    private static String outline(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        String last = "";
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(points);
            int count = type == PathIterator.SEG_CLOSE ? 0 : Math.max(1, type);
            StringJoiner coordinates = new StringJoiner(" ");
            for (int k = 0; k < 2 * count; k++) {
                coordinates.add(number(points[k]));
            }
            if (type != PathIterator.SEG_LINETO || !last.equals(coordinates.toString())) {
                data.append("MLQCZ".charAt(type)).append(coordinates);
            }
            last = coordinates.toString();
        }
        return data.toString();
    }

    private static String paint(Pen pen, Fill fill) {
        StringBuilder paint = new StringBuilder();
        if (fill.opacity() > 0) {
            paint.append(attribute("fill", color(fill.color())));
            paint.append(fill.opacity() < 1 ? attribute("fill-opacity", number(fill.opacity())) : "");
        }
        if (pen.width() > 0) {
            paint.append(attribute("stroke", color(pen.color())))
                    .append(attribute("stroke-width", number(Math.min(WIDEST, pen.width()))));
            StringJoiner dashes = new StringJoiner(" ");
            Arrays.stream(Canvas.dashes(pen)).forEach(length -> dashes.add(number(length)));
            paint.append(dashes.length() == 0 ? "" : attribute("stroke-dasharray", dashes.toString()));
        }
        return paint.toString();
    }

    private static String families(Font font) {
        return String.join(", ", TextBlock.families(font));
    }

    private static String position(Point2D point) {
        return attribute("x", number(point.getX())) + attribute("y", number(point.getY()));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String color(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
