package org.pallas.io.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pallas.api.ErrorCode;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.NumberSpelling;

/**
 * How a text file separates and quotes its fields.
 *
 * @param quote the quote character, or 0 if there is none
 * @param declared whether the first line is Excel's {@code sep=;}, and so no data
 */
record Dialect(String delimiter, char quote, boolean declared) {
    /** Of two that fit equally well the earlier wins, since commas also occur inside numbers. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_LINES = 100;
    private static final String DECLARATION = "sep=";

    /** The dialect with this quote and delimiter. An empty delimiter is detected. */
    static Dialect of(TextSource text, String delimiter, String quote) {
        if (quote.length() > 1 || hasLineEnd(quote + delimiter) || (!quote.isEmpty() && delimiter.contains(quote))) {
            throw ErrorCode.INVALID_ARGUMENT.exception(
                    "a quote is one character that is not in the delimiter, and neither is a line end");
        }
        char mark = quote.isEmpty() ? 0 : quote.charAt(0);
        List<String> lines = lines(text.start(), mark);
        boolean declared = !lines.isEmpty()
                && lines.get(0).length() == DECLARATION.length() + 1
                && lines.get(0).startsWith(DECLARATION);
        String chosen = !delimiter.isEmpty()
                ? delimiter
                : declared ? lines.get(0).substring(DECLARATION.length()) : detect(lines);
        if (chosen.equals(quote)) {
            throw ErrorCode.INVALID_ARGUMENT.exception(
                    "'" + quote + "' cannot be both the quote and the delimiter of " + SafeFiles.quoted(text.file()));
        }
        return new Dialect(chosen, mark, declared);
    }

    private static boolean hasLineEnd(String text) {
        return text.contains("\n") || text.contains("\r");
    }

    /** Whether fields are separated by any number of spaces. */
    boolean isSpaced() {
        return delimiter.equals(" ");
    }

    private static String detect(List<String> lines) {
        char best = 0;
        int bestScore = 0;
        for (char candidate : CANDIDATES) {
            Map<Integer, Integer> linesByCount = new HashMap<>();
            int score = 0;
            for (String line : lines) {
                int count = line.length()
                        - line.replace(String.valueOf(candidate), "").length();
                if (count > 0) {
                    linesByCount.put(count, linesByCount.getOrDefault(count, 0) + 1);
                    score = Math.max(score, linesByCount.getOrDefault(count, 0));
                }
            }
            // A few semicolons or bars in a file of one column are text.
            if (score > bestScore && (candidate == ',' || score * 2 >= lines.size())) {
                best = candidate;
                bestScore = score;
            }
        }
        return best != 0 ? String.valueOf(best) : isSpacedTable(lines) ? " " : ",";
    }

    /** Whether all lines have the same number of words, and the last ends in a number after another word. */
    private static boolean isSpacedTable(List<String> lines) {
        String[] words = {};
        for (String line : lines) {
            String[] own = line.strip().split(" +");
            if (words.length > 0 && own.length != words.length) {
                return false;
            }
            words = own;
        }
        return words.length > 1 && !Double.isNaN(NumberSpelling.parsePlain(words[words.length - 1], false));
    }

    /** The first lines that are not blank, with each quoted part cut down to its opening quote. */
    private static List<String> lines(String text, char quote) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length() && lines.size() < SAMPLE_LINES; i++) {
            char c = text.charAt(i);
            if (quoted) {
                quoted = c != quote || (i + 1 < text.length() && text.charAt(i + 1) == quote);
                i += quoted && c == quote ? 1 : 0;
            } else if (c == '\n' || c == '\r') {
                addUnlessBlank(lines, line);
            } else {
                // A quote inside a word, as in 5'11", opens nothing.
                quoted = c == quote
                        && quote != 0
                        && (line.isEmpty() || !Character.isLetterOrDigit(line.charAt(line.length() - 1)));
                line.append(c);
            }
        }
        if (lines.size() < 2) {
            addUnlessBlank(lines, line);
        }
        return lines;
    }

    private static void addUnlessBlank(List<String> lines, StringBuilder line) {
        if (!line.toString().isBlank()) {
            lines.add(line.toString());
        }
        line.setLength(0);
    }
}
