package org.pallas.lib.plot.chart;

import static org.pallas.api.plot.Attribute.BACKDROP;
import static org.pallas.api.plot.Attribute.BOUNDS;
import static org.pallas.api.plot.Attribute.HEIGHT;
import static org.pallas.api.plot.Attribute.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Workspace;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.lib.plot.style.Colors;

/** The figure that a workspace is drawing on. It is finished when a graph would cover one that it holds. */
public final class Figures implements AutoCloseable {
    private static final double[] WHOLE = {0, 0, 1, 1};
    /** The pixels that each cell of a layout gets, until the figure's side would be too long. */
    private static final double PANEL_WIDTH = 330;

    private static final double PANEL_HEIGHT = 250;
    private static final double LONGEST_SIDE = 3000;

    private final FigureFiles files;
    private final List<Chart> charts = new ArrayList<>();
    private double[] cell = WHOLE;
    private boolean inset;
    private boolean cellUsed;
    /** The size that the program chose for later figures. */
    private @Nullable FigureSize canvas;
    /** The size of the figure being drawn. */
    private @Nullable FigureSize size;

    private @Nullable Part finished;

    private Figures(Workspace workspace) {
        files = new FigureFiles(workspace);
    }

    /** The figures of a workspace. Graphs are drawn from one thread at a time, which holds this object's lock. */
    public static Figures of(Workspace workspace) {
        return workspace.state(Figures.class, () -> new Figures(workspace));
    }

    /** Makes later graphs go to a part of the figure. An inset may lie on other graphs. */
    public synchronized void place(double[] bounds, boolean isInset) {
        cell = bounds;
        inset = isInset;
        cellUsed = false;
    }

    /** Makes later graphs fill the figure. */
    public synchronized void clearLayout() {
        place(WHOLE, false);
    }

    /** Sets the size of later figures; null lets the layout decide. */
    public synchronized void setCanvas(@Nullable FigureSize figureSize) {
        canvas = figureSize;
    }

    /** Adds a new graph at the current place. */
    public synchronized void add(Chart chart) {
        if (charts.stream()
                .anyMatch(other -> inset ? Arrays.equals(cell, other.get(BOUNDS)) : overlap(cell, other.get(BOUNDS)))) {
            finish();
        }
        chart.set(BOUNDS, cell);
        if (inset) {
            chart.set(BACKDROP, Fill.solid(Colors.PAPER, 1));
        }
        cellUsed = true;
        addAsItIs(chart, canvas);
    }

    /** Adds a graph that knows its own place, in a figure of a given size. */
    public synchronized void addAsItIs(Chart chart, @Nullable FigureSize figureSize) {
        charts.add(chart);
        size = figureSize;
        changed();
    }

    /** The graph at the current place, or else the latest; null if the figure is empty. */
    public synchronized @Nullable Chart current() {
        return charts.stream()
                .filter(chart -> Arrays.equals(cell, chart.get(BOUNDS)))
                .reduce((first, second) -> second)
                .orElse(charts.isEmpty() ? null : charts.get(charts.size() - 1));
    }

    /** Shows the figure as it now is to a person at the prompt. */
    public synchronized void changed() {
        if (files.isWatched()) {
            files.write(describe());
        }
    }

    /** The figure being drawn, or else the last one; null if there was none. */
    public synchronized @Nullable Part latest() {
        return charts.isEmpty() ? finished : describe();
    }

    /** Finishes the figure, and forgets a layout that it has used. */
    public synchronized void openWindow() {
        finish();
        if (cellUsed) {
            clearLayout();
        }
    }

    /** Writes the figure if it holds anything, and starts an empty one. */
    public synchronized void finish() {
        if (!charts.isEmpty()) {
            finished = describe();
            charts.clear();
            files.write(finished);
            files.next();
        }
    }

    @Override
    public void close() {
        finish();
    }

    /** Without a size from the program, a figure grows with its number of rows and columns. */
    private Part describe() {
        Part figure = Part.of(Kind.FIGURE)
                .withChildren(charts.stream().map(Chart::build).toList());
        if (size != null) {
            return size.applyTo(figure);
        }
        double[] first = charts.get(0).get(BOUNDS);
        return figure.with(WIDTH, Math.rint(Math.max(WIDTH.fallback(), Math.min(LONGEST_SIDE, PANEL_WIDTH / first[2]))))
                .with(HEIGHT, Math.rint(Math.max(HEIGHT.fallback(), Math.min(LONGEST_SIDE, PANEL_HEIGHT / first[3]))));
    }

    private static boolean overlap(double[] a, double[] b) {
        return IntStream.of(0, 1)
                .allMatch(d -> Math.min(a[d] + a[d + 2], b[d] + b[d + 2]) - Math.max(a[d], b[d]) > 1e-9);
    }
}
