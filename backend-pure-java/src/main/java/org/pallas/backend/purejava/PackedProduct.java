package org.pallas.backend.purejava;

import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.IntConsumer;
import org.pallas.support.Parallel;

/** Large products, after Goto and van de Geijn: operands are copied into panels in the order that the kernel reads. */
final class PackedProduct {
    // A panel of a stays in the first-level cache while TASK columns of b stream from the second.
    private static final int DEPTH = 256;
    private static final int TASK = 144;
    private static final int SLAB = 15 * TASK;

    /** The columns that are packed at a time where they, and not the rows, are contiguous. */
    private static final int BAND = 32;

    private static final long THREADED_WORK = 1 << 22;

    private final Tiles tiles;
    private final int tileRows;
    private final int tileCols;
    private final int panelStep;
    private final Deque<double[]> spareBuffers = new LinkedBlockingDeque<>();

    PackedProduct(Tiles tiles) {
        this.tiles = tiles;
        this.tileRows = tiles.tileRows();
        this.tileCols = tiles.tileCols();
        this.panelStep = tiles.panelStep();
    }

    Tiles tiles() {
        return tiles;
    }

    /** Adds {@code alpha a b} to c; if {@code upper}, what lies below the diagonal may be left out. */
    void add(double alpha, Block a, Block b, Block c, boolean upper) {
        int passes = ceilDiv(a.cols(), DEPTH);
        int depth = ceilDiv(a.cols(), passes);
        int size =
                depth * (ceilDiv(Math.min(c.rows(), SLAB), tileRows) * panelStep + Math.min(c.cols(), SLAB) + tileCols);
        double[] spare = spareBuffers.pollFirst();
        double[] buffer = spare != null && spare.length >= size ? spare : new double[size];
        for (int i = 0; i < c.rows(); i += SLAB) {
            for (int j = upper ? i : 0; j < c.cols(); j += SLAB) {
                Block target = c.part(i, j, Math.min(SLAB, c.rows() - i), Math.min(SLAB, c.cols() - j));
                for (int k = 0; k < a.cols(); k += depth) {
                    int steps = Math.min(depth, a.cols() - k);
                    Block left = a.part(i, k, target.rows(), steps);
                    Block right = b.part(k, j, steps, target.cols());
                    addSlab(alpha, left, right, target, upper && i == j, buffer);
                }
            }
        }
        spareBuffers.addFirst(buffer);
    }

    private void addSlab(double alpha, Block a, Block b, Block c, boolean upper, double[] buffer) {
        int depth = a.cols();
        int down = ceilDiv(c.rows(), TASK);
        int across = ceilDiv(c.cols(), TASK);
        int bAt = ceilDiv(c.rows(), tileRows) * panelStep * depth;
        boolean threaded = (long) c.rows() * c.cols() * depth >= THREADED_WORK;
        run(threaded, down + across, task -> {
            if (task < down) {
                pack(alpha, a, task * TASK, tileRows, panelStep, buffer, 0);
            } else {
                pack(1, b.transposed(), (task - down) * TASK, tileCols, tileCols, buffer, bAt);
            }
        });
        run(
                threaded,
                down * across,
                task -> addTiles(c, task % down * TASK, task / down * TASK, upper, buffer, bAt, depth));
    }

    private static void run(boolean threaded, int count, IntConsumer task) {
        if (threaded) {
            Parallel.forEach(count, task);
            return;
        }
        for (int i = 0; i < count; i++) {
            task.accept(i);
        }
    }

    /** Copies one task's rows into panels of {@code height} rows, whose columns lie a step apart. */
    private static void pack(double alpha, Block x, int first, int height, int step, double[] buffer, int start) {
        int end = Math.min(x.rows(), first + TASK);
        int depth = x.cols();
        if ((end - first) % height != 0) {
            int last = start + end / height * step * depth;
            Arrays.fill(buffer, last, last + step * depth, 0);
        }
        // A band goes to all the panels before the next, so that memory is read in long runs.
        int band = x.colStep() == 1 ? depth : BAND;
        for (int k = 0; k < depth; k += band) {
            Block columns = x.colRange(k, Math.min(depth, k + band));
            for (int i = first; i < end; i += height) {
                int at = start + (i / height * depth + k) * step;
                int rows = Math.min(height, end - i);
                if (x.colStep() == 1) {
                    spreadRows(alpha, columns, i, rows, buffer, at, step);
                } else {
                    gather(alpha, columns, i, rows, buffer, at, step);
                }
            }
        }
    }

    private static void spreadRows(double alpha, Block x, int row, int rows, double[] to, int toAt, int step) {
        int r = 0;
        for (; r + 3 <= rows; r += 3) {
            spreadThree(alpha, x, row + r, to, toAt + r, step);
        }
        for (; r < rows; r++) {
            spread(alpha, x.data(), x.index(row + r, 0), x.cols(), to, toAt + r, step);
        }
    }

    /** Rows that lie side by side. */
    private static void gather(double alpha, Block x, int row, int rows, double[] to, int toAt, int step) {
        double[] from = x.data();
        int r = 0;
        for (; r + 4 <= rows; r += 4) {
            for (int k = 0, p = x.index(row + r, 0), at = toAt + r; k < x.cols(); k++, p += x.colStep(), at += step) {
                to[at + 3] = alpha * from[p + 3];
                to[at] = alpha * from[p];
                to[at + 1] = alpha * from[p + 1];
                to[at + 2] = alpha * from[p + 2];
            }
        }
        for (; r < rows; r++) {
            for (int k = 0, p = x.index(row + r, 0), at = toAt + r; k < x.cols(); k++, p += x.colStep(), at += step) {
                to[at] = alpha * from[p];
            }
        }
    }

    /** Reading several rows at once keeps several streams from memory going. */
    private static void spreadThree(double alpha, Block x, int row, double[] to, int toAt, int step) {
        double[] from = x.data();
        int first = x.index(row, 0);
        int second = first + x.rowStep();
        int third = second + x.rowStep();
        for (int k = 0, at = toAt; k < x.cols(); k++, at += step) {
            to[at] = alpha * from[first + k];
            to[at + 1] = alpha * from[second + k];
            to[at + 2] = alpha * from[third + k];
        }
    }

    private static void spread(double alpha, double[] from, int fromAt, int count, double[] to, int toAt, int step) {
        for (int k = 0; k < count; k++) {
            to[toAt + k * step] = alpha * from[fromAt + k];
        }
    }

    private void addTiles(Block c, int top, int left, boolean upper, double[] buffer, int bAt, int depth) {
        int bottom = Math.min(c.rows(), top + TASK);
        int right = Math.min(c.cols(), left + TASK);
        double[] edge = new double[tileRows * tileCols];
        for (int i = top; i < bottom; i += tileRows) {
            int rows = Math.min(tileRows, bottom - i);
            for (int j = upper ? Math.max(left, i / tileCols * tileCols) : left; j < right; j += tileCols) {
                int cols = Math.min(tileCols, right - j);
                boolean whole = rows == tileRows && cols == tileCols;
                if (!whole) {
                    copyRows(rows, cols, c.data(), c.index(i, j), c.rowStep(), edge, 0, tileCols);
                }
                tiles.addTile(
                        depth,
                        buffer,
                        i / tileRows * panelStep * depth,
                        buffer,
                        bAt + j * depth,
                        whole ? c.data() : edge,
                        whole ? c.index(i, j) : 0,
                        whole ? c.rowStep() : tileCols);
                if (!whole) {
                    copyRows(rows, cols, edge, 0, tileCols, c.data(), c.index(i, j), c.rowStep());
                }
            }
        }
    }

    private static void copyRows(
            int rows, int cols, double[] from, int fromAt, int fromStep, double[] to, int toAt, int toStep) {
        for (int r = 0; r < rows; r++) {
            System.arraycopy(from, fromAt + r * fromStep, to, toAt + r * toStep, cols);
        }
    }

    private static int ceilDiv(int size, int part) {
        return (size + part - 1) / part;
    }
}
