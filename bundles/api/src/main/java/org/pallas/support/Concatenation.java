package org.pallas.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.StructArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/** The operators {@code ~} and {@code |}, on matrices, dataframes, strings and structures. */
public final class Concatenation {
    private Concatenation() {}

    /** The parts side by side. Strings become character elements, and empty parts are left out. */
    public static Value horizontal(Value... parts) {
        return join(parts, false);
    }

    /** The parts one above the other. Strings become character elements, and empty parts are left out. */
    public static Value vertical(Value... parts) {
        return join(parts, true);
    }

    /** The operators {@code $~} and {@code $|}: every part is taken as a string array. */
    public static StringArray strings(Value[] parts, boolean vertical) {
        List<StringArray> arrays = new ArrayList<>();
        for (Value part : parts) {
            if (part.rows() > 0) {
                arrays.add(Arguments.stringArray(part, "an operand of " + (vertical ? "$|" : "$~")));
            }
        }
        if (arrays.isEmpty()) {
            return StringArray.column();
        }
        Value[] present = arrays.toArray(new Value[0]);
        Broadcast shape = shape(present, vertical);
        String[] items = new String[shape.size()];
        int offset = 0;
        for (StringArray array : arrays) {
            offset = place(array.items(), array, items, shape.cols(), offset, vertical);
        }
        return StringArray.of(shape.rows(), shape.cols(), items);
    }

    private static Value join(Value[] all, boolean vertical) {
        Value[] parts = withoutEmpty(all);
        if (parts.length == 0) {
            return Matrix.empty();
        }
        boolean frames = false;
        boolean stringArrays = false;
        for (Value part : parts) {
            if (part instanceof Struct || part instanceof StructArray) {
                return structs(parts, vertical);
            }
            frames |= part instanceof Matrix matrix && matrix.isDataframe();
            stringArrays |= part instanceof StringArray && part.rows() * part.cols() > 1;
        }
        if (stringArrays && !frames) {
            return strings(parts, vertical);
        }
        Matrix[] matrices = new Matrix[parts.length];
        for (int k = 0; k < parts.length; k++) {
            matrices[k] = asMatrix(parts[k], frames);
        }
        if (!frames) {
            return matrices(matrices, vertical);
        }
        return vertical ? stackFrames(matrices) : joinFrames(matrices);
    }

    private static Value[] withoutEmpty(Value[] parts) {
        Value[] present = new Value[parts.length];
        int count = 0;
        for (Value part : parts) {
            if (part.rows() > 0) {
                present[count++] = part;
            }
        }
        return count == parts.length ? present : Arrays.copyOf(present, count);
    }

    private static Matrix asMatrix(Value part, boolean inFrame) {
        if (part instanceof Text || part instanceof StringArray) {
            StringArray strings = Arguments.stringArray(part, "the operand");
            return inFrame ? Frames.fromStrings(strings) : Matrix.scalar(Cells.pack(strings.items()[0]));
        }
        return Arguments.complexMatrix(part, "an operand of a concatenation");
    }

    private static Matrix matrices(Matrix[] parts, boolean vertical) {
        Broadcast shape = shape(parts, vertical);
        double[] re = new double[shape.size()];
        double[] im = null;
        int offset = 0;
        for (Matrix part : parts) {
            double[] imaginary = part.im();
            if (imaginary != null) {
                im = im == null ? new double[re.length] : im;
                place(imaginary, part, im, shape.cols(), offset, vertical);
            }
            if (vertical) {
                offset = place(part.re(), part, re, shape.cols(), offset, true);
            } else {
                placeBeside(part.re(), part.cols(), re, shape.cols(), offset);
                offset += part.cols();
            }
        }
        return Matrix.of(shape.rows(), shape.cols(), re, im);
    }

    private static void placeBeside(double[] part, int cols, double[] target, int width, int offset) {
        if (cols == 1) {
            for (int i = 0; i < part.length; i++) {
                target[i * width + offset] = part[i];
            }
            return;
        }
        for (int from = 0, at = offset; from < part.length; from += cols, at += width) {
            Shapes.copyRow(part, from, target, at, cols);
        }
    }

    private static Matrix joinFrames(Matrix[] parts) {
        List<Column> columns = new ArrayList<>();
        for (Matrix part : parts) {
            List<Column> own = part.columns();
            for (int j = 0; j < part.cols(); j++) {
                columns.add(own == null ? Column.number("X" + (columns.size() + 1)) : own.get(j));
            }
        }
        return matrices(parts, false).withColumns(Frames.uniquelyNamed(columns));
    }

    /** The first dataframe gives the names and types. The labels of later ones are merged into its own. */
    private static Matrix stackFrames(Matrix[] parts) {
        Matrix stacked = matrices(parts, true);
        List<Column> columns = null;
        int top = 0;
        for (Matrix part : parts) {
            List<Column> own = part.columns();
            if (own != null && columns == null) {
                columns = new ArrayList<>(own);
            } else if (own != null && columns != null) {
                for (int j = 0; j < own.size(); j++) {
                    Column merged = Frames.merged(columns.get(j), own.get(j));
                    columns.set(j, merged);
                    for (int i = 0; i < part.rows() && merged.isLabelled(); i++) {
                        stacked.re()[(top + i) * own.size() + j] = Frames.rekey(part.get(i, j), own.get(j), merged);
                    }
                }
            }
            top += part.rows();
        }
        return stacked.withColumns(columns);
    }

    private static Value structs(Value[] parts, boolean vertical) {
        Broadcast shape = shape(parts, vertical);
        Struct[] items = new Struct[shape.size()];
        int offset = 0;
        for (Value part : parts) {
            offset = place(Shapes.structs(part), part, items, shape.cols(), offset, vertical);
        }
        for (Struct item : items) {
            if (!item.type().isNamed(items[0].type().name())) {
                throw ErrorCode.TYPE_MISMATCH.exception(
                        "cannot concatenate " + items[0].describe() + " and " + item.describe());
            }
        }
        return StructArray.of(shape.rows(), shape.cols(), items);
    }

    private static Broadcast shape(Value[] parts, boolean vertical) {
        Value first = parts[0];
        long length = 0;
        for (Value part : parts) {
            if (vertical ? part.cols() != first.cols() : part.rows() != first.rows()) {
                throw (vertical ? ErrorCode.COLUMNS_DIFFER : ErrorCode.ROWS_DIFFER)
                        .exception(first.describe() + " and " + part.describe());
            }
            length += vertical ? part.rows() : part.cols();
        }
        int total = Matrix.checkedSize(length, 1);
        return vertical ? new Broadcast(total, first.cols()) : new Broadcast(first.rows(), total);
    }

    /** Copies a part's array into the result's, and returns the row or column where the next part starts. */
    private static int place(Object source, Value part, Object target, int width, int offset, boolean vertical) {
        int rows = part.rows();
        int cols = part.cols();
        if (vertical) {
            System.arraycopy(source, 0, target, offset * width, rows * cols);
            return offset + rows;
        }
        for (int i = 0; i < rows; i++) {
            System.arraycopy(source, i * cols, target, i * width + offset, cols);
        }
        return offset + cols;
    }
}
