package org.pallas.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.StructArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/**
 * Rearranges the elements of matrices, dataframes, string arrays and arrays of structures alike. Indices count from 0
 * and must be in range. Selecting rows or columns keeps a dataframe's metadata; the other operations drop it.
 */
public final class Shapes {
    private static final int TILE = 32;
    private static final int SHORT_ROW = 8;
    private static final int PARALLEL_SIZE = 1 << 17;

    private Shapes() {}

    /** The indices from one up to, but not including, another. */
    public static int[] range(int from, int to) {
        int[] indices = new int[Math.max(0, to - from)];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = from + i;
        }
        return indices;
    }

    /** The given rows and columns; null stands for all. */
    public static Value select(Value x, int @Nullable [] rows, int @Nullable [] cols) {
        if (x instanceof Matrix matrix) {
            return select(matrix, rows, cols);
        }
        int[] rowList = rows == null ? range(0, x.rows()) : rows;
        int[] colList = cols == null ? range(0, x.cols()) : cols;
        return gather(x, rowList.length, colList.length, i -> {
            return rowList[i / colList.length] * x.cols() + colList[i % colList.length];
        });
    }

    /** The given rows and columns of a matrix; null stands for all. */
    public static Matrix select(Matrix x, int @Nullable [] rows, int @Nullable [] cols) {
        double[] im = x.im();
        Matrix result = Matrix.of(
                rows == null ? x.rows() : rows.length,
                cols == null ? x.cols() : cols.length,
                select(x.re(), x, rows, cols),
                im == null ? null : select(im, x, rows, cols));
        List<Column> columns = x.columns();
        if (columns == null || cols == null) {
            return result.withColumns(columns);
        }
        List<Column> kept = new ArrayList<>(cols.length);
        for (int col : cols) {
            kept.add(columns.get(col));
        }
        return result.withColumns(Frames.uniquelyNamed(kept));
    }

    private static double[] select(double[] source, Matrix shape, int @Nullable [] rows, int @Nullable [] cols) {
        int width = shape.cols();
        int height = rows == null ? shape.rows() : rows.length;
        int count = cols == null ? width : cols.length;
        double[] target = new double[Matrix.checkedSize(height, count)];
        if (count == 1) {
            int col = cols == null ? 0 : cols[0];
            for (int i = 0; i < height; i++) {
                target[i] = source[(rows == null ? i : rows[i]) * width + col];
            }
        } else if (cols != null) {
            for (int i = 0; i < height; i++) {
                int start = (rows == null ? i : rows[i]) * width;
                for (int j = 0; j < count; j++) {
                    target[i * count + j] = source[start + cols[j]];
                }
            }
        } else if (rows == null || count == 0) {
            System.arraycopy(source, 0, target, 0, target.length);
        } else if (target.length < PARALLEL_SIZE) {
            copyRows(source, width, rows, 0, height, target);
        } else {
            Parallel.blocks(
                    height, PARALLEL_SIZE / width + 1, (from, to) -> copyRows(source, width, rows, from, to, target));
        }
        return target;
    }

    private static void copyRows(double[] source, int width, int[] rows, int from, int to, double[] target) {
        for (int i = from, at = from * width; i < to; i++, at += width) {
            copyRow(source, rows[i] * width, target, at, width);
        }
    }

    /** Copies a row of at least one element. A short one takes no call, so that the processor works on many at once. */
    public static void copyRow(double[] source, int start, double[] target, int at, int width) {
        if (width > SHORT_ROW) {
            System.arraycopy(source, start, target, at, width);
        } else if (width >= 4) {
            copyFour(source, start, target, at);
            copyFour(source, start + width - 4, target, at + width - 4);
        } else {
            target[at] = source[start];
            target[at + width / 2] = source[start + width / 2];
            target[at + width - 1] = source[start + width - 1];
        }
    }

    /** With the last first, two checks of the index serve all four. */
    private static void copyFour(double[] source, int start, double[] target, int at) {
        target[at + 3] = source[start + 3];
        target[at] = source[start];
        target[at + 1] = source[start + 1];
        target[at + 2] = source[start + 2];
    }

    /** The rows from one up to, but not including, another. */
    public static Value rowRange(Value x, int from, int to) {
        if (!(x instanceof Matrix matrix)) {
            return select(x, range(from, to), null);
        }
        int cols = x.cols();
        double[] im = matrix.im();
        return Matrix.of(
                        to - from,
                        cols,
                        Arrays.copyOfRange(matrix.re(), from * cols, to * cols),
                        im == null ? null : Arrays.copyOfRange(im, from * cols, to * cols))
                .withColumns(matrix.columns());
    }

    /** A value of the same kind whose element at each row-major position comes from the position given for it. */
    public static Value gather(Value x, int rows, int cols, IntUnaryOperator source) {
        int size = Matrix.checkedSize(rows, cols);
        if (x instanceof Matrix matrix) {
            double[] im = matrix.im();
            return Matrix.of(
                    rows, cols, gather(matrix.re(), size, source), im == null ? null : gather(im, size, source));
        }
        if (x instanceof StringArray || x instanceof Text) {
            String[] from = Arguments.texts(x, "the argument");
            String[] items = new String[size];
            Arrays.setAll(items, i -> from[source.applyAsInt(i)]);
            return StringArray.of(rows, cols, items).simplified();
        }
        Struct[] from = structs(x);
        Struct[] items = new Struct[size];
        Arrays.setAll(items, i -> from[source.applyAsInt(i)]);
        return StructArray.of(rows, cols, items);
    }

    private static double[] gather(double[] from, int size, IntUnaryOperator source) {
        double[] items = new double[size];
        for (int i = 0; i < size; i++) {
            items[i] = from[source.applyAsInt(i)];
        }
        return items;
    }

    /** The elements of a structure or an array of them. */
    public static Struct[] structs(Value x) {
        if (x instanceof StructArray array) {
            return array.items();
        }
        if (x instanceof Struct struct) {
            return new Struct[] {struct};
        }
        throw Arguments.mismatch(x, "the argument", "a matrix, a string array or a structure");
    }

    /** The transpose, without conjugating. */
    public static Value transpose(Value x) {
        if (x instanceof Matrix matrix) {
            return transpose(matrix);
        }
        return gather(x, x.cols(), x.rows(), i -> i % x.rows() * x.cols() + i / x.rows());
    }

    /** The transpose of a matrix, without conjugating. */
    public static Matrix transpose(Matrix x) {
        double[] im = x.im();
        return Matrix.of(
                x.cols(),
                x.rows(),
                transpose(x.re(), x.rows(), x.cols()),
                im == null ? null : transpose(im, x.rows(), x.cols()));
    }

    /** A transposed copy of a row-major array, made in tiles that stay in the cache. */
    public static double[] transpose(double[] source, int rows, int cols) {
        if (rows == 1 || cols == 1) {
            return source.clone();
        }
        double[] target = new double[source.length];
        if (source.length < PARALLEL_SIZE) {
            transposeRows(source, rows, cols, 0, rows, target);
        } else {
            int height = (PARALLEL_SIZE / 2 / cols / TILE + 1) * TILE;
            Parallel.blocks(rows, height, (from, to) -> transposeRows(source, rows, cols, from, to, target));
        }
        return target;
    }

    private static void transposeRows(double[] source, int rows, int cols, int from, int to, double[] target) {
        for (int top = from; top < to; top += TILE) {
            int height = Math.min(to - top, TILE);
            for (int j = 0; j < cols; j++) {
                copyColumn(source, top * cols + j, cols, target, j * rows + top, height);
            }
        }
    }

    private static void copyColumn(double[] source, int start, int step, double[] target, int at, int count) {
        for (int i = at, from = start; i < at + count; i++, from += step) {
            target[i] = source[from];
        }
    }
}
