package org.pallas.lib.print;

import org.pallas.api.ErrorCode;
import org.pallas.support.NumberText;
import org.pallas.support.NumberText.Conversion;
import org.pallas.support.TextTable;

/** One element in its field, as print and printfm show it. */
final class Fields {
    private Fields() {}

    /** Text cut to a precision, unless that is negative, and padded to a width. */
    static String text(String text, int width, int precision, boolean left) {
        String cut = precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
        return NumberText.pad(cut, checked(width) + cut.length() - TextTable.displayWidth(cut), left);
    }

    /** A number. Denormals, which is what character elements are, show as DEN. */
    static String number(double x, Conversion conversion, PrintState state) {
        if (Double.isNaN(x)) {
            return text(state.missingSymbol, conversion.width(), -1, conversion.has('-'));
        }
        if (x != 0 && Math.abs(x) < Double.MIN_NORMAL && conversion.letter() != 'f') {
            return text(x > 0 ? "+DEN" : "-DEN", conversion.width(), -1, conversion.has('-'));
        }
        return NumberText.format(x, conversion);
    }

    /** What follows the real part of a complex element: blanks if the imaginary part is zero. */
    static String imaginary(double x, Conversion conversion, PrintState state) {
        if (x == 0) {
            return " ".repeat(checked(conversion.width()) + 4);
        }
        return (x < 0 ? " - " : " + ") + number(Math.abs(x), conversion, state) + state.imaginarySymbol;
    }

    /** A width or precision that is not absurd. */
    static int checked(int size) {
        if (Math.abs((long) size) > NumberText.MAX_FIELD) {
            throw ErrorCode.OUT_OF_RANGE.exception("a field width or precision is over " + NumberText.MAX_FIELD);
        }
        return size;
    }
}
