package org.pallas.lib.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;

/** Built-ins that split strings into tokens and join them again. */
public final class TokenBuiltins {
    private static final String DELIMITERS = " \t,\n\r";

    private TokenBuiltins() {}

    /** The first token of a string, and what follows it. */
    public record Token(String token, String rest) {}

    @Builtin(help = "The first token of str, which spaces or commas end, and the rest of the string.")
    public static Token token(String str) {
        int start = skip(str, 0, true);
        int end = skip(str, start, false);
        return new Token(str.substring(start, end), str.substring(skip(str, end, true)));
    }

    @Builtin(help = "The tokens of str as a character vector, split at any of the delimiters in delim.")
    public static Matrix parse(String str, String[] delim) {
        List<String> tokens = List.of(str);
        for (String delimiter : delim) {
            tokens = tokens.stream()
                    .flatMap(token -> split(token, delimiter).stream())
                    .toList();
        }
        return Matrix.column(tokens.stream()
                .filter(token -> !token.isEmpty())
                .mapToDouble(Cells::pack)
                .toArray());
    }

    @Builtin(
            help = "A row of tokens for each string of str, split at sep. Without sep, white space and commas split,"
                    + " and quotes or parentheses hold a token together.")
    public static Value strsplit(Value str, @Nullable String sep) {
        List<List<String>> rows = new ArrayList<>();
        int cols = 1;
        for (String text : Arguments.texts(str, "'str' of strsplit")) {
            List<String> row = sep == null ? tokens(text) : split(text, sep);
            cols = Math.max(cols, row.size());
            rows.add(row);
        }
        StringArray table = table(rows, cols);
        return str instanceof Matrix frame && Frames.hasText(frame) ? Frames.fromStrings(table) : table;
    }

    @Builtin(help = "A row of exactly nCols tokens for each string of sv, cut short or padded with empty strings.")
    public static StringArray strsplitPad(String[] sv, int nCols) {
        return table(Arrays.stream(sv).map(TokenBuiltins::tokens).toList(), nCols);
    }

    @Builtin(help = "Each row of sa as one string, with delim between its elements and the quotes qchar around each.")
    public static Value strjoin(StringArray sa, String[] delim, @Nullable Value qchar) {
        return joined(sa, delim, qchar, false);
    }

    @Builtin(help = "Each row of sa as one string, with delim after each element and the quotes qchar around it.")
    public static Value strcombine(StringArray sa, String[] delim, @Nullable Value qchar) {
        return joined(sa, delim, qchar, true);
    }

    private static Value joined(StringArray sa, String[] delimiters, @Nullable Value qchar, boolean afterLast) {
        if (delimiters.length != 1 && (delimiters.length == 0 || delimiters.length != sa.cols())) {
            throw ErrorCode.NOT_CONFORMABLE.exception(delimiters.length + " delimiters for a " + sa.describe());
        }
        String[] quotes = quotes(qchar);
        String[] lines = new String[sa.rows()];
        for (int i = 0; i < lines.length; i++) {
            StringBuilder line = new StringBuilder();
            for (int j = 0; j < sa.cols(); j++) {
                line.append(quotes[0]).append(sa.get(i, j)).append(quotes[quotes.length - 1]);
                line.append(afterLast || j + 1 < sa.cols() ? delimiters[j % delimiters.length] : "");
            }
            lines[i] = line.toString();
        }
        return StringArray.column(lines).simplified();
    }

    private static String[] quotes(@Nullable Value qchar) {
        if (qchar == null || qchar.rows() == 0) {
            return new String[] {""};
        }
        if (qchar instanceof Matrix code && code.isScalar() && code.re()[0] >= 1 && code.re()[0] < 256) {
            return new String[] {ConversionBuiltins.chrs(code.re())};
        }
        String[] quotes = Arguments.texts(qchar, "the quote character");
        if (quotes.length > 2) {
            throw ErrorCode.WRONG_SIZE.exception("the quotes are one string or two, not a " + qchar.describe());
        }
        return quotes;
    }

    private static List<String> split(String text, String separator) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int at = text.indexOf(separator); at >= 0 && !separator.isEmpty(); at = text.indexOf(separator, start)) {
            tokens.add(text.substring(start, at));
            start = at + separator.length();
        }
        tokens.add(text.substring(start));
        return tokens;
    }

    /** The tokens between white space and commas. Quotes are dropped, and parentheses kept. */
    static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        int start = skip(text, 0, true);
        while (start < text.length()) {
            char first = text.charAt(start);
            int close = "\"'(".indexOf(first) < 0 ? -1 : text.indexOf(first == '(' ? ')' : first, start + 1);
            int end = close < 0 ? skip(text, start, false) : close + 1;
            tokens.add(close < 0 || first == '(' ? text.substring(start, end) : text.substring(start + 1, close));
            start = skip(text, end, true);
        }
        return tokens;
    }

    private static int skip(String text, int from, boolean delimiters) {
        int at = from;
        while (at < text.length() && (DELIMITERS.indexOf(text.charAt(at)) >= 0) == delimiters) {
            at++;
        }
        return at;
    }

    private static StringArray table(List<List<String>> rows, int cols) {
        String[] items = new String[Matrix.checkedSize(rows.size(), cols)];
        for (int at = 0; at < items.length; at++) {
            List<String> row = rows.get(at / cols);
            items[at] = at % cols < row.size() ? row.get(at % cols) : "";
        }
        return StringArray.of(rows.size(), cols, items);
    }
}
