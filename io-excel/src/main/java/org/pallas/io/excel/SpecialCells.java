package org.pallas.io.excel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.support.table.Cell;

/** What stands in a program for an empty cell and for each of Excel's errors: the argument {@code vls}. */
final class SpecialCells {
    /** The cells in the order of {@code vls}. */
    static final List<String> TEXTS =
            List.of("", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#REF!", "#NUM!", "#NULL!", "#ERR");

    /** The place of #N/A. */
    static final int NOT_AVAILABLE = 1;

    private final double[] numbers = new double[TEXTS.size()];
    private final String[] strings = new String[TEXTS.size()];

    SpecialCells(@Nullable Value vls) {
        Arrays.fill(numbers, Cells.MISSING);
        Arrays.fill(strings, "");
        if (vls == null || (long) vls.rows() * vls.cols() <= 1) {
            return;
        }
        if ((long) vls.rows() * vls.cols() != TEXTS.size()) {
            throw ErrorCode.WRONG_SIZE.exception("'vls' must be an empty string or have " + TEXTS.size() + " elements");
        }
        if (vls instanceof Matrix matrix) {
            System.arraycopy(matrix.re(), 0, numbers, 0, numbers.length);
        }
        System.arraycopy(Arguments.texts(vls, "'vls'"), 0, strings, 0, strings.length);
    }

    /** The place of a cell in {@code vls}, or -1 if it is an ordinary one. */
    static int kindOf(Cell cell) {
        return cell.isEmpty() || cell.text().startsWith("#") ? TEXTS.indexOf(cell.text()) : -1;
    }

    double number(int kind) {
        return numbers[kind];
    }

    String string(int kind) {
        return strings[kind];
    }

    /** The special cell that a number is written as, or -1. A missing value is an empty cell unless one takes it. */
    int kindOf(double number) {
        for (int kind = 0; kind < numbers.length; kind++) {
            if (numbers[kind] == number || (Double.isNaN(numbers[kind]) && Double.isNaN(number))) {
                return kind;
            }
        }
        return Double.isNaN(number) ? 0 : -1;
    }

    int kindOf(String text) {
        return Math.max(List.of(strings).indexOf(text), text.isEmpty() ? 0 : -1);
    }
}
