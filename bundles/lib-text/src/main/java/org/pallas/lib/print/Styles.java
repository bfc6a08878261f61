package org.pallas.lib.print;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;

/** The styles of the three types that {@code format} keeps apart. */
record Styles(Style matrix, Style stringArray, Style string) {
    static final Styles DEFAULT = new Styles(Style.MATRIX, Style.STRING_ARRAY, Style.STRING);

    /** The styles after a command's flags, and after its width and precision if it has them. */
    Styles with(String flags, @Nullable Integer width, @Nullable Integer precision) {
        List<String> all = List.of(flags.split(" "));
        boolean arrays = all.contains("sa");
        boolean strings = all.contains("str");
        boolean matrices = all.contains("mat") || !(arrays || strings);
        if (matrices && precision != null && precision < 0) {
            throw ErrorCode.OUT_OF_RANGE.exception("the precision of a matrix cannot be " + precision);
        }
        return new Styles(
                matrices ? changed(matrix, all, width, precision) : matrix,
                arrays ? changed(stringArray, all, width, precision) : stringArray,
                strings ? changed(string, all, width, precision) : string);
    }

    private static Style changed(
            Style style, List<String> flags, @Nullable Integer width, @Nullable Integer precision) {
        Style result = style.sized(
                width == null ? style.width() : Math.max(0, Fields.checked(width)),
                precision == null ? style.precision() : Fields.checked(precision));
        for (String flag : flags) {
            result = switch (flag) {
                case "", "mat", "sa", "str", "flush" -> result;
                default -> result.with(flag);
            };
        }
        return result;
    }
}
