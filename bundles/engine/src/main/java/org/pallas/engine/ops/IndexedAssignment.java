package org.pallas.engine.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Labels;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.SparseMatrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.DateParser;
import org.pallas.support.Frames;
import org.pallas.support.Shapes;

/** Writes into the part of a value that an index picks. */
public final class IndexedAssignment {
    private IndexedAssignment() {}

    /**
     * Writes into an exclusive target. Nothing is written if the source does not fit.
     *
     * @return what the variable must hold now: the target, or a value that has taken over its storage
     */
    public static Value write(Workspace workspace, Value target, Selection[] index, Value source) {
        if (target instanceof NdArray array) {
            return write(array, Indexing.offsets(array, index), source);
        }
        Selection rows = index[0];
        Selection cols = index[1];
        if (target instanceof SparseMatrix) {
            Matrix rowList = Indexing.oneBased(rows, target.rows());
            Matrix colList = Indexing.oneBased(cols, target.cols());
            return workspace.function("$sparseassign").call(workspace, target, rowList, colList, source);
        }
        checkShape(target, rows.count(), cols.count(), source);
        if (target instanceof Matrix matrix) {
            return matrix.isDataframe()
                    ? writeFrame(matrix, rows, cols, source)
                    : writeMatrix(matrix, rows, cols, cells(source));
        }
        if (target instanceof StringArray || target instanceof Text) {
            StringArray strings = Arguments.stringArray(target, "the target");
            scatter(Arguments.texts(source, "a value for a string array"), strings.items(), target.cols(), rows, cols);
            return target instanceof Text ? strings.simplified() : strings;
        }
        Struct[] items = Shapes.structs(target);
        Struct[] given = Shapes.structs(Ownership.share(source));
        if (!given[0].type().isNamed(items[0].type().name())) {
            throw ErrorCode.STRUCT_ASSIGNMENT.exception(source.describe() + " into " + target.describe());
        }
        Arrays.stream(given).forEach(Ownership::share);
        scatter(given, items, target.cols(), rows, cols);
        // A lone structure is shared with its source, so its holder gets a copy to own.
        return target instanceof Struct ? Ownership.exclusive(items[0]) : target;
    }

    /** {@code setarray}: writes the block of an exclusive array whose leading indices are the locator. */
    public static Value writeBlock(Value target, int[] locator, Value source) {
        NdArray array = Arguments.complexArray(target, "the target of setarray");
        int[] orders = array.orders();
        if (locator.length > orders.length) {
            throw ErrorCode.INDEX_OUT_OF_RANGE.exception(locator.length + " indices for a " + array.describe());
        }
        Selection[] index = new Selection[orders.length];
        for (int d = 0; d < index.length; d++) {
            index[d] = d < locator.length
                    ? Selection.range(locator[d], locator[d], orders[d], array)
                    : Selection.all(orders[d]);
        }
        return write(array, Indexing.offsets(array, index), source);
    }

    /** The single element that an index picks in an array of structures. */
    public static int element(Value array, Selection[] index) {
        if (index[0].count() != 1 || index[1].count() != 1) {
            throw ErrorCode.NOT_SCALAR.exception("the index of a structure whose member is assigned");
        }
        return index[0].get(0) * array.cols() + index[1].get(0);
    }

    private static void checkShape(Value target, int rows, int cols, Value source) {
        long size = (long) source.rows() * source.cols();
        boolean vectors = (rows == 1 || cols == 1) && (source.rows() == 1 || source.cols() == 1);
        if (size != 1
                && !(source.rows() == rows && source.cols() == cols)
                && !(vectors && size == (long) rows * cols)) {
            throw (source.rows() != rows ? ErrorCode.ROWS_DIFFER : ErrorCode.COLUMNS_DIFFER)
                    .exception("a " + source.describe() + " does not fit " + rows + "x" + cols + " elements of a "
                            + target.describe());
        }
    }

    private static Matrix cells(Value source) {
        if (!(source instanceof Text || source instanceof StringArray)) {
            return Arguments.complexMatrix(source, "a value for a matrix");
        }
        String[] texts = Arguments.texts(source, "the value");
        return Matrix.of(
                source.rows(),
                source.cols(),
                Arrays.stream(texts).mapToDouble(Cells::pack).toArray());
    }

    private static Matrix writeMatrix(Matrix target, Selection rows, Selection cols, Matrix source) {
        scatter(source.re(), target.re(), target.cols(), rows, cols);
        if (!target.isComplex() && !source.isComplex()) {
            return target;
        }
        double[] im = target.imOrZeros();
        scatter(source.imOrZeros(), im, target.cols(), rows, cols);
        return Matrix.of(target.rows(), target.cols(), target.re(), im).withColumns(target.columns());
    }

    private static Matrix writeFrame(Matrix target, Selection rows, Selection cols, Value source) {
        boolean text = source instanceof Text || source instanceof StringArray;
        Matrix given = cells(source);
        if (!text && !given.isDataframe()) {
            return writeMatrix(target, rows, cols, given);
        }
        List<Column> columns = new ArrayList<>(target.columnsOrDefault());
        Matrix converted = Matrix.zeros(rows.count(), cols.count());
        for (int j = 0; j < cols.count(); j++) {
            Column column = columns.get(cols.get(j));
            double[] values = new double[rows.count()];
            int[] from = new int[values.length];
            for (int i = 0; i < from.length; i++) {
                from[i] = given.isScalar() ? 0 : i * cols.count() + j;
            }
            boolean whole = rows.isAll(target.rows());
            column = text
                    ? takeText(column, whole, Arguments.texts(source, "the value"), from, values)
                    : takeCells(column, whole, given, from, values);
            columns.set(cols.get(j), column);
            for (int i = 0; i < values.length; i++) {
                converted.re()[i * cols.count() + j] = values[i];
            }
        }
        return writeMatrix(target, rows, cols, converted).withColumns(columns);
    }

    /** Fills the values with what the strings mean in a column, and returns the column with any new labels. */
    private static Column takeText(Column column, boolean whole, String[] texts, int[] from, double[] values) {
        if (column.type() == Column.Type.DATE) {
            Arrays.setAll(values, i -> DateParser.forColumn(texts[from[i]], column));
            return column;
        }
        if (!column.isLabelled() && !whole) {
            throw ErrorCode.TYPE_MISMATCH.exception(
                    "a string cannot go into the numeric column '" + column.name() + "'");
        }
        List<String> used = Arrays.stream(from)
                .mapToObj(k -> texts[k])
                .filter(label -> !label.isEmpty())
                .toList();
        Labels labels = column.labels().including(used);
        for (int i = 0; i < values.length; i++) {
            Integer key = labels.key(texts[from[i]]);
            values[i] = key == null ? Cells.MISSING : key;
        }
        return column.isLabelled() ? column.labelled(labels) : Column.string(column.name(), labels);
    }

    /** The same for cells of a dataframe. A whole column brings its type with it. */
    private static Column takeCells(Column column, boolean whole, Matrix frame, int[] from, double[] values) {
        if (from.length == 0) {
            return column;
        }
        Column own = frame.columnsOrDefault().get(from[0] % frame.cols());
        Column merged = whole ? own.named(column.name()) : Frames.merged(column, own);
        Arrays.setAll(values, i -> Frames.rekey(frame.re()[from[i]], own, merged));
        return merged;
    }

    private static NdArray write(NdArray target, int[] offsets, Value source) {
        NdArray given = Arguments.complexArray(source, "a value for an array");
        if (given.re().length != 1 && given.re().length != offsets.length) {
            throw ErrorCode.NOT_CONFORMABLE.exception("a " + source.describe() + " does not fit " + offsets.length
                    + " elements of a " + target.describe());
        }
        double[] im = target.im();
        double[] givenIm = given.im();
        NdArray result = target;
        if (im == null && givenIm != null) {
            im = new double[target.re().length];
            result = NdArray.of(target.orders(), target.re(), im);
        }
        for (int k = 0; k < offsets.length; k++) {
            int from = given.re().length == 1 ? 0 : k;
            target.re()[offsets[k]] = given.re()[from];
            if (im != null) {
                im[offsets[k]] = givenIm == null ? 0 : givenIm[from];
            }
        }
        return result;
    }

    private static void scatter(double[] source, double[] target, int width, Selection rows, Selection cols) {
        int count = cols.count();
        int step = source.length == 1 ? 0 : 1;
        int at = 0;
        if (count == 1 && rows.isRun()) {
            for (int i = 0, to = rows.get(0) * width + cols.get(0); i < rows.count(); i++, to += width, at += step) {
                target[to] = source[at];
            }
            return;
        }
        for (int i = 0; i < rows.count(); i++) {
            int start = rows.get(i) * width;
            if (step == 1 && count > 0 && cols.isRun()) {
                Shapes.copyRow(source, i * count, target, start + cols.get(0), count);
                continue;
            }
            for (int j = 0; j < count; j++) {
                target[start + cols.get(j)] = source[at];
                at += step;
            }
        }
    }

    private static <T> void scatter(T[] source, T[] target, int width, Selection rows, Selection cols) {
        for (int i = 0; i < rows.count(); i++) {
            for (int j = 0; j < cols.count(); j++) {
                target[rows.get(i) * width + cols.get(j)] = source[source.length == 1 ? 0 : i * cols.count() + j];
            }
        }
    }
}
