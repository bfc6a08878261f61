package org.pallas.graphics.draw;

import static org.pallas.api.plot.Attribute.COLORS;
import static org.pallas.api.plot.Attribute.COUNT;
import static org.pallas.api.plot.Attribute.EVERY;
import static org.pallas.api.plot.Attribute.FONT;
import static org.pallas.api.plot.Attribute.FORMAT;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.LEVELS;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.SIDE;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Z;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Label.Markup;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.graphics.axis.Range;
import org.pallas.graphics.axis.TickNumbers;
import org.pallas.graphics.axis.Ticks;
import org.pallas.graphics.text.TextBlock;

/** Lines of equal height on a grid, found by marching squares. */
final class Contours {
    private static final int DEFAULT_LEVELS = 12;
    private static final int MAX_LEVELS = 500;

    private final Part mark;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] levels;

    Contours(Part mark) {
        this.mark = mark;
        x = mark.get(X);
        y = mark.get(Y);
        z = mark.get(Z);
        Range heights = Range.of(Part.of(Kind.AXIS).with(SIDE, Side.HEIGHT), List.of(mark), false);
        int count = Math.min(MAX_LEVELS, mark.get(COUNT));
        if (mark.has(LEVELS)) {
            levels = Arrays.stream(mark.get(LEVELS))
                    .filter(Double::isFinite)
                    .distinct()
                    .sorted()
                    .toArray();
        } else if (count > 0) {
            levels = IntStream.rangeClosed(1, count)
                    .mapToDouble(k -> heights.min() + (heights.max() - heights.min()) * k / (count + 1))
                    .toArray();
        } else {
            levels = Arrays.stream(Ticks.round(heights.min(), heights.max(), DEFAULT_LEVELS))
                    .filter(level -> level > heights.min() && level < heights.max())
                    .toArray();
        }
    }

    /** A line for each level, highest first, labelled with its height, for a legend. */
    List<Part> keys() {
        List<Part> keys = new ArrayList<>();
        List<String> texts = texts();
        for (int k = levels.length - 1; k >= 0; k -= Math.max(1, (levels.length + 15) / 16)) {
            keys.add(Part.of(Kind.LINE)
                    .with(PEN, pen(k))
                    .with(LABEL, new Label(texts.get(k), Markup.HTML, mark.get(FONT))));
        }
        return keys;
    }

    void draw(Brush brush, Placement placement) {
        List<Rectangle2D> taken = new ArrayList<>();
        List<Runnable> labels = new ArrayList<>();
        List<String> texts = texts();
        for (int k = 0; k < levels.length; k++) {
            TextBlock text = TextBlock.of(new Label(texts.get(k), Markup.HTML, mark.get(FONT)));
            for (List<Point2D> line : trace(levels[k], placement)) {
                brush.shape(Polylines.through(line), pen(k), Fill.NONE);
                Rectangle2D box =
                        mark.get(EVERY) > 0 && k % mark.get(EVERY) == 0 ? labelPlace(line, text, taken) : null;
                if (box != null) {
                    taken.add(box);
                    labels.add(() -> {
                        brush.shape(box, Pen.NONE, Fill.solid(Shades.PAPER, 0.85));
                        brush.text(text, box.getCenterX(), box.getCenterY(), 0.5, 0.5, 0);
                    });
                }
            }
        }
        labels.forEach(Runnable::run);
    }

    private List<String> texts() {
        return TickNumbers.of(levels, mark.get(COUNT) > 0 && !mark.has(FORMAT) ? mark.with(FORMAT, "%.3g") : mark);
    }

    private Pen pen(int level) {
        Pen pen = mark.get(PEN);
        int color = Shades.along(mark.get(COLORS), (double) level / Math.max(1, levels.length - 1));
        return new Pen(color, pen.width(), pen.dash());
    }

    /** A box on the line that is clear of those taken, or null if the line is too short or too crowded. */
    private static @Nullable Rectangle2D labelPlace(List<Point2D> line, TextBlock text, List<Rectangle2D> taken) {
        Rectangle2D extent = Polylines.through(line).getBounds2D();
        if (extent.getWidth() + extent.getHeight() < 2.5 * text.width()) {
            return null;
        }
        for (double share : new double[] {0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8}) {
            Point2D at = line.get((int) (share * line.size()));
            double width = text.width() + 4;
            Rectangle2D box = new Rectangle2D.Double(
                    at.getX() - width / 2,
                    at.getY() - text.font().size() / 2,
                    width,
                    text.font().size());
            if (taken.stream().noneMatch(box::intersects)) {
                return box;
            }
        }
        return null;
    }

    /** The lines of one level. Each crossing is known by its grid edge, so that pieces join exactly. */
    private List<List<Point2D>> trace(double level, Placement placement) {
        Map<Integer, List<Integer>> links = new LinkedHashMap<>();
        for (int i = 0; i + 1 < y.length; i++) {
            for (int j = 0; j + 1 < x.length; j++) {
                linkCell(i * x.length + j, level, links);
            }
        }
        List<List<Point2D>> lines = new ArrayList<>();
        // Open lines first, from their ends; what is left then are loops.
        for (int neighbours = 1; neighbours <= 2; neighbours++) {
            for (Map.Entry<Integer, List<Integer>> start : links.entrySet()) {
                if (start.getValue().size() == neighbours) {
                    lines.add(follow(start.getKey(), links, level, placement));
                }
            }
        }
        return lines;
    }

    /** An edge is twice the index of its first node, plus one if it runs along y. */
    private void linkCell(int node, double level, Map<Integer, List<Integer>> links) {
        int above = node + x.length;
        double sum = z[node] + z[node + 1] + z[above] + z[above + 1];
        int[] crossed = new int[4];
        int count = 0;
        for (int edge : new int[] {2 * node, 2 * (node + 1) + 1, 2 * above, 2 * node + 1}) {
            if (Double.isFinite(sum) && z[edge / 2] >= level != z[otherNode(edge)] >= level) {
                crossed[count++] = edge;
            }
        }
        // At a saddle, the mean of the corners decides which way the two lines pass.
        int shift = count == 4 && sum / 4 >= level != z[node] >= level ? 1 : 0;
        for (int k = 0; k < count; k += 2) {
            int a = crossed[k + shift];
            int b = crossed[(k + shift + 1) % count];
            links.computeIfAbsent(a, edge -> new ArrayList<>()).add(b);
            links.computeIfAbsent(b, edge -> new ArrayList<>()).add(a);
        }
    }

    private List<Point2D> follow(int start, Map<Integer, List<Integer>> links, double level, Placement placement) {
        List<Point2D> line = new ArrayList<>();
        int edge = start;
        while (true) {
            int from = edge / 2;
            int to = otherNode(edge);
            double share = (level - z[from]) / (z[to] - z[from]);
            int cols = x.length;
            line.add(placement.place(
                    x[from % cols] + share * (x[to % cols] - x[from % cols]),
                    y[from / cols] + share * (y[to / cols] - y[from / cols]),
                    level));
            List<Integer> onward = Objects.requireNonNull(links.get(edge));
            if (onward.isEmpty()) {
                return line;
            }
            int next = onward.remove(0);
            Objects.requireNonNull(links.get(next)).remove(Integer.valueOf(edge));
            edge = next;
        }
    }

    private int otherNode(int edge) {
        return edge / 2 + (edge % 2 == 0 ? 1 : x.length);
    }
}
