package org.pallas.io.gauss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.Formats;
import org.pallas.support.table.NumberSpelling;

/** Reads a text file as one list of elements, whatever its lines. A word becomes a character element. */
final class TextNumbers {
    private static final String UTF8_MARK = "\u00EF\u00BB\u00BF";

    private double[] numbers = new double[1024];
    private int count;

    private TextNumbers() {}

    static Matrix read(Path file) throws IOException {
        TextNumbers result = new TextNumbers();
        StringBuilder token = new StringBuilder();
        boolean quoted = false;
        boolean ended = false;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(buffer); length > 0 && !ended; length = in.read(buffer)) {
                for (int i = 0; i < length && !ended; i++) {
                    char c = (char) (buffer[i] & 0xFF);
                    if (c == 0) {
                        throw Formats.foreign(file, "a GAUSS matrix or a text file of numbers");
                    }
                    ended = c == SafeFiles.END_OF_FILE_MARK;
                    quoted = c != '\n' && quoted != (c == '"');
                    if (ended || (!quoted && (c <= ' ' || c == ',' || c == ';'))) {
                        result.add(token);
                    } else {
                        token.append(c);
                    }
                }
            }
        }
        result.add(token);
        return Matrix.column(Arrays.copyOf(result.numbers, result.count));
    }

    /** The number that a word spells, or NaN. Fortran writes its exponents with a D. */
    static double parse(String word) {
        return NumberSpelling.parsePlain(word.replace('D', 'e').replace('d', 'e'), false);
    }

    private void add(StringBuilder token) {
        String text = token.substring(count == 0 && token.indexOf(UTF8_MARK) == 0 ? UTF8_MARK.length() : 0);
        token.setLength(0);
        if (text.isEmpty()) {
            return;
        }
        double number = parse(text);
        boolean missing = text.equals(".") || text.equals("NA") || text.equalsIgnoreCase("NaN") || text.equals("#N/A");
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, Matrix.checkedSize(count + count / 2L, 1));
        }
        numbers[count++] = missing || !Double.isNaN(number) ? number : Cells.pack(text.replace("\"", ""));
    }
}
