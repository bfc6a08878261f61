package org.pallas.engine.ops;

import java.util.Arrays;
import java.util.List;
import org.pallas.api.Workspace;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.SparseMatrix;
import org.pallas.api.value.StructArray;
import org.pallas.api.value.Value;
import org.pallas.support.Shapes;

/** Reads the part of a value that an index picks. */
public final class Indexing {
    private Indexing() {}

    /** The part; there is a selection for each dimension of an array, and two for anything else. */
    public static Value read(Workspace workspace, Value x, Selection[] index) {
        if (x instanceof NdArray array) {
            return read(array, index);
        }
        Selection rows = index[0];
        Selection cols = index[1];
        if (x instanceof Matrix matrix) {
            return read(matrix, rows, cols);
        }
        if (x instanceof SparseMatrix) {
            return workspace
                    .function("$sparseindex")
                    .call(workspace, x, oneBased(rows, x.rows()), oneBased(cols, x.cols()));
        }
        if (x instanceof StructArray array && rows.count() == 1 && cols.count() == 1) {
            return array.items()[rows.get(0) * x.cols() + cols.get(0)];
        }
        return Shapes.select(Ownership.sharedIfStruct(x), rows.toArray(), cols.toArray());
    }

    private static Matrix read(Matrix x, Selection rows, Selection cols) {
        int width = x.cols();
        if (!rows.isRun() || !cols.isRun() || x.isComplex()) {
            return Shapes.select(
                    x, rows.isAll(x.rows()) ? null : rows.toArray(), cols.isAll(width) ? null : cols.toArray());
        }
        int height = rows.count();
        int count = cols.count();
        int first = rows.get(0) * width + cols.get(0);
        double[] source = x.re();
        double[] out;
        if (count == width || height == 1) {
            out = Arrays.copyOfRange(source, first, first + height * count);
        } else if (count == 1) {
            out = new double[height];
            for (int i = 0; i < height; i++) {
                out[i] = source[first + i * width];
            }
        } else {
            out = new double[height * count];
            for (int i = 0; i < height; i++) {
                Shapes.copyRow(source, first + i * width, out, i * count, count);
            }
        }
        List<Column> columns = x.columns();
        Matrix part = Matrix.of(height, count, out);
        return columns == null
                ? part
                : part.withColumns(count == width ? columns : columns.subList(cols.get(0), cols.get(0) + count));
    }

    private static Value read(NdArray x, Selection[] index) {
        int[] offsets = offsets(x, index);
        int[] orders = new int[index.length];
        for (int d = 0; d < orders.length; d++) {
            orders[d] = index[d].count();
        }
        double[] im = x.im();
        double[] re = pick(x.re(), offsets);
        double[] imaginary = im == null ? null : pick(im, offsets);
        return NdArray.of(orders, re, imaginary);
    }

    /** The flat positions that an index picks in an array, in order. */
    static int[] offsets(NdArray x, Selection[] index) {
        int[] offsets = {0};
        for (int d = 0; d < index.length; d++) {
            int count = index[d].count();
            int[] next = new int[Matrix.checkedSize(offsets.length, count)];
            for (int k = 0; k < offsets.length; k++) {
                for (int i = 0; i < count; i++) {
                    next[k * count + i] = offsets[k] * x.orders()[d] + index[d].get(i);
                }
            }
            offsets = next;
        }
        return offsets;
    }

    private static double[] pick(double[] source, int[] offsets) {
        double[] out = new double[offsets.length];
        for (int k = 0; k < out.length; k++) {
            out[k] = source[offsets[k]];
        }
        return out;
    }

    /** A selection as the sparse bundle takes it. */
    static Matrix oneBased(Selection selection, int extent) {
        if (selection.isAll(extent)) {
            return Matrix.scalar(0);
        }
        double[] indices = new double[selection.count()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = selection.get(i) + 1;
        }
        return Matrix.column(indices);
    }
}
