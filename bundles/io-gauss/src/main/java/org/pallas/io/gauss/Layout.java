package org.pallas.io.gauss;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;

/**
 * What the header of a matrix file or a dataset says.
 *
 * @param orders the rows and columns, or an array's orders
 * @param names the names of a dataset's columns; none for a matrix
 * @param character whether each column of a dataset is marked as character data
 * @param rowCountAt where the header stores a dataset's number of rows, or -1
 */
record Layout(
        ByteOrder order,
        long dataStart,
        long[] orders,
        int elementSize,
        boolean complex,
        List<String> names,
        boolean[] character,
        int rowCountAt) {
    /** The bytes of a number that the outtyp of a command file asks for, or 0 if it names no type. */
    static int elementSizeOf(String outtyp) {
        return switch (outtyp.toUpperCase(Locale.ROOT)) {
            case "2", "I" -> Short.BYTES;
            case "4", "F" -> Float.BYTES;
            case "8", "D" -> Double.BYTES;
            default -> 0;
        };
    }

    boolean isDataset() {
        return !names.isEmpty();
    }

    int cols() {
        return (int) orders[orders.length - 1];
    }

    /** The rows; for an array, those of all its planes. */
    long rows() {
        long rows = 1;
        for (int d = 0; d < orders.length - 1; d++) {
            rows = Math.multiplyExact(rows, orders[d]);
        }
        return rows;
    }

    /** The bytes of a row, with its imaginary parts. */
    long rowBytes() {
        return (long) cols() * elementSize * (complex ? 2 : 1);
    }
}
