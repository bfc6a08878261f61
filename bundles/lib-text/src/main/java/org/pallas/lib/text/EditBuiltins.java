package org.pallas.lib.text;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.support.Broadcast;
import org.pallas.support.NumberText;

/** Built-ins that change each string: its case, its ends, or a part of it. */
public final class EditBuiltins {
    private EditBuiltins() {}

    @Builtin(help = "The text of x in upper case.")
    public static Value upper(Value x) {
        return eachInItsKind(x, EditBuiltins::upperCase, "'x' of upper");
    }

    @Builtin(help = "The text of x in lower case.")
    public static Value lower(Value x) {
        return eachInItsKind(x, text -> recased(text, 'A', 'a'), "'x' of lower");
    }

    @Builtin(help = "Each string of sa without white space at either end.")
    public static Value strtrim(Value sa) {
        return EachText.map(sa, text -> trimmedRight(trimmedLeft(text)), "'sa' of strtrim");
    }

    @Builtin(help = "Each string of sa without white space at its start.")
    public static Value strtriml(Value sa) {
        return EachText.map(sa, EditBuiltins::trimmedLeft, "'sa' of strtriml");
    }

    @Builtin(help = "Each string of sa without white space at its end.")
    public static Value strtrimr(Value sa) {
        return EachText.map(sa, EditBuiltins::trimmedRight, "'sa' of strtrimr");
    }

    @Builtin(help = "Each string of sa cut to at most maxlen characters.")
    public static Value strtrunc(Value sa, Matrix maxlen) {
        return EachText.map(
                sa, maxlen, (text, i, j) -> text.substring(0, within(text, maxlen, i, j)), "'sa' of strtrunc");
    }

    @Builtin(help = "Each string of sa cut or padded with spaces to exactly maxlen characters.")
    public static Value strtruncpad(Value sa, Matrix maxlen) {
        return EachText.map(
                sa,
                maxlen,
                (text, i, j) ->
                        NumberText.pad(text.substring(0, within(text, maxlen, i, j)), count(maxlen, i, j), true),
                "'sa' of strtruncpad");
    }

    @Builtin(help = "Each string of sa without its first ntrunc characters.")
    public static Value strtruncl(Value sa, Matrix ntrunc) {
        return EachText.map(
                sa, ntrunc, (text, i, j) -> text.substring(within(text, ntrunc, i, j)), "'sa' of strtruncl");
    }

    @Builtin(help = "Each string of sa without its last ntrunc characters.")
    public static Value strtruncr(Value sa, Matrix ntrunc) {
        return EachText.map(
                sa,
                ntrunc,
                (text, i, j) -> text.substring(0, text.length() - within(text, ntrunc, i, j)),
                "'sa' of strtruncr");
    }

    @Builtin(
            help = "The len characters of each string of str from position start, or all the rest."
                    + " A negative start counts from the end.")
    public static Value strsect(Value str, Matrix start, @Nullable Matrix len) {
        Matrix lengths = len == null ? Matrix.scalar(Integer.MAX_VALUE) : len;
        if (start.isScalar() && lengths.isScalar()) {
            return EachText.map(str, text -> section(text, start.re()[0], lengths.re()[0]), "'str' of strsect");
        }
        Broadcast shape = Broadcast.of(start, lengths);
        return EachText.map(
                str,
                Matrix.zeros(shape.rows(), shape.cols()),
                (text, i, j) -> section(
                        text, start.re()[Broadcast.index(start, i, j)], lengths.re()[Broadcast.index(lengths, i, j)]),
                "'str' of strsect");
    }

    @Builtin(help = "Each string of str with every occurrence of search replaced.")
    public static Value strreplace(Value str, String search, String replace) {
        return EachText.map(
                str, text -> search.isEmpty() ? text : text.replace(search, replace), "'str' of strreplace");
    }

    @Builtin(help = "The string str with substr laid over it from position off. Spaces fill any gap.")
    public static String strput(String substr, String str, int off) {
        if (off < 1) {
            throw ErrorCode.NOT_POSITIVE.exception("'off' of strput is " + off);
        }
        String before = NumberText.pad(str.substring(0, Math.min(str.length(), off - 1)), off - 1, true);
        return before + substr + str.substring(Math.min(str.length(), before.length() + substr.length()));
    }

    static String upperCase(String text) {
        return recased(text, 'a', 'A');
    }

    /** Only ASCII letters change: other bytes belong to an encoding that is not known. */
    private static String recased(String text, char from, char to) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= from && letters[i] <= from + 'z' - 'a') {
                letters[i] = (char) (letters[i] - from + to);
            }
        }
        return new String(letters);
    }

    /** Unlike the other edits, a change of case leaves a character matrix a matrix. */
    private static Value eachInItsKind(Value x, UnaryOperator<String> edit, String what) {
        if (!(x instanceof Matrix matrix) || matrix.isDataframe()) {
            return EachText.map(x, edit, what);
        }
        double[] cells = matrix.re().clone();
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Double.isNaN(cells[i]) ? cells[i] : Cells.pack(edit.apply(Cells.unpack(cells[i])));
        }
        return Matrix.of(x.rows(), x.cols(), cells);
    }

    private static String section(String text, double start, double length) {
        long from = start < 0 ? text.length() + (long) start : (long) start - 1;
        if (from < 0 || from >= text.length() || !(length >= 1)) {
            return "";
        }
        return text.substring((int) from, (int) Math.min(text.length(), from + length));
    }

    private static int count(Matrix counts, int row, int col) {
        double count = counts.re()[Broadcast.index(counts, row, col)];
        if (!(count >= 0 && count <= Matrix.MAX_SIZE)) {
            throw ErrorCode.OUT_OF_RANGE.exception("a number of characters is " + NumberText.shortest(count));
        }
        return (int) count;
    }

    private static int within(String text, Matrix counts, int row, int col) {
        return Math.min(text.length(), count(counts, row, col));
    }

    private static String trimmedLeft(String text) {
        int start = 0;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    private static String trimmedRight(String text) {
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }
}
