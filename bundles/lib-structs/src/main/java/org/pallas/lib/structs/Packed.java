package org.pallas.lib.structs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.StructArray;
import org.pallas.api.value.Value;
import org.pallas.support.Broadcast;
import org.pallas.support.Shapes;

/**
 * One matrix or array in a PV structure.
 *
 * @param index the number by which it can be unpacked, or 0
 * @param free the positions, from 1, of the elements that are parameters
 */
record Packed(String name, int index, boolean symmetric, Value value, double[] free) {
    private static final int GENERAL = 1;
    private static final int SYMMETRIC = 2;
    private static final int ARRAY = 3;

    /** A value whose parameters are the elements where the mask is not zero; of a symmetric one, the lower ones. */
    static Packed of(Value x, String name, @Nullable Value mask, int index, boolean symmetric) {
        Value value = x instanceof NdArray && !symmetric
                ? Arguments.array(x, "the packed array")
                : Arguments.matrix(x, "the packed matrix").withColumns(null);
        if (symmetric && x.rows() != x.cols()) {
            throw ErrorCode.NOT_SQUARE.exception("'" + name + "' is a " + x.describe());
        }
        double[] cells = cells(value);
        double[] chosen = mask == null
                ? new double[] {1}
                : Arguments.array(mask, "the mask").re();
        if (mask != null && chosen.length != 1 && (chosen.length != cells.length || mask.cols() != x.cols())) {
            throw Broadcast.mismatch(x, mask);
        }
        double[] free = IntStream.range(0, cells.length)
                .filter(at -> chosen[at % chosen.length] != 0 && (!symmetric || at % x.cols() <= at / x.cols()))
                .mapToDouble(at -> at + 1)
                .toArray();
        return new Packed(name, index, symmetric, value, free).withCells(cells.clone());
    }

    /** How many values a PV structure holds. */
    static int count(Struct pv) {
        return pv.get("type").rows();
    }

    /** Whether the members of a PV structure agree with each other. */
    static boolean isConsistent(Struct pv) {
        int count = count(pv);
        return count == 0
                || (pv.get("obj").rows() == count
                        && pv.get("table").rows() == count
                        && pv.get("names").rows() == count);
    }

    /** The value at a position of a PV structure. */
    static Packed at(Struct pv, int position) {
        Struct object = Shapes.structs(pv.get("obj"))[position];
        double type = Arguments.numbers(pv.get("type"), "PV.type")[position];
        return new Packed(
                Arguments.texts(pv.get("names"), "PV.names")[position],
                (int) Arguments.numbers(pv.get("table"), "PV.table")[position],
                type == SYMMETRIC,
                object.get(type == ARRAY ? "a" : "m"),
                Arguments.numbers(object.get("free"), "PV.obj.free"));
    }

    /** Every value of a PV structure, in a new list. */
    static List<Packed> all(Struct pv) {
        List<Packed> all = new ArrayList<>();
        for (int k = 0; k < count(pv); k++) {
            all.add(at(pv, k));
        }
        return all;
    }

    /** A structure of the same type as one that is given, holding these values. */
    static Struct toStruct(Struct pv, List<Packed> all) {
        if (all.isEmpty()) {
            return pv;
        }
        Struct blank = Shapes.structs(pv.get("obj"))[0].type().create();
        double[] types = new double[all.size()];
        double[] table = new double[all.size()];
        String[] names = new String[all.size()];
        Struct[] objects = new Struct[all.size()];
        int length = 0;
        for (int k = 0; k < objects.length; k++) {
            Packed packed = all.get(k);
            boolean array = packed.value instanceof NdArray;
            types[k] = array ? ARRAY : packed.symmetric ? SYMMETRIC : GENERAL;
            table[k] = packed.index;
            names[k] = packed.name;
            objects[k] = blank.with(array ? "a" : "m", packed.value).with("free", Matrix.column(packed.free));
            length += packed.free.length;
        }
        return pv.with("np", Matrix.scalar(length))
                .with("type", Matrix.column(types))
                .with("obj", StructArray.of(objects.length, 1, objects))
                .with("table", Matrix.column(table))
                .with("names", StringArray.column(names));
    }

    /** Copies its parameters to a vector, from an offset. */
    void copyParameters(double[] vector, int offset) {
        double[] cells = cells(value);
        for (int k = 0; k < free.length; k++) {
            vector[offset + k] = cells[position(k, cells)];
        }
    }

    /** The same value with its parameters taken from a vector, from an offset. */
    Packed withParameters(double[] vector, int offset) {
        double[] cells = cells(value).clone();
        for (int k = 0; k < free.length; k++) {
            cells[position(k, cells)] = vector[offset + k];
        }
        return withCells(cells);
    }

    /** The name of one parameter: that of the value with the element's indices. */
    String parameterName(int k, String prefix) {
        int[] orders = value instanceof NdArray array ? array.orders() : new int[] {value.rows(), value.cols()};
        String[] indices = new String[orders.length];
        int rest = position(k, cells(value));
        for (int d = orders.length - 1; d >= 0; d--) {
            indices[d] = Integer.toString(rest % orders[d] + 1);
            rest /= orders[d];
        }
        return prefix + "[" + String.join(",", indices) + "]";
    }

    private int position(int k, double[] cells) {
        if (!(free[k] >= 1 && free[k] <= cells.length)) {
            throw resized();
        }
        return (int) free[k] - 1;
    }

    private GaussException resized() {
        return ErrorCode.INVALID_ARGUMENT.exception("'" + name + "' in the PV structure has changed its size");
    }

    private Packed withCells(double[] cells) {
        int order = value.cols();
        if (symmetric && value.rows() != order) {
            throw resized();
        }
        for (int i = 0; i < order && symmetric; i++) {
            for (int j = 0; j < i; j++) {
                cells[j * order + i] = cells[i * order + j];
            }
        }
        Value changed = value instanceof NdArray array
                ? NdArray.of(array.orders(), cells, null)
                : Matrix.of(value.rows(), value.cols(), cells);
        return new Packed(name, index, symmetric, changed, free);
    }

    private static double[] cells(Value value) {
        return value instanceof NdArray array ? array.re() : Arguments.numbers(value, "a packed value");
    }
}
