package org.pallas.io.csv;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.Cell;
import org.pallas.support.table.NumberSpelling;
import org.pallas.support.table.StandardInput;
import org.pallas.support.table.StandardStreams;

/** Built-ins that read and write the cells of a delimited file as they stand, with no names or types. */
public final class CsvBuiltins {
    private static final int MAX_DIGITS = 17;

    private CsvBuiltins() {}

    @Builtin(
            help =
                    "The cells of a delimited file as a matrix, with missing values for text. Each range is a first row or column, and maybe a last.")
    public static Matrix csvReadM(
            Workspace workspace,
            Value file,
            @Nullable Matrix rowRange,
            @Nullable Matrix colRange,
            @Default("") String delimiter,
            @Default("\"") String quoteChar) {
        List<double[]> rows = new ArrayList<>();
        int width = read(workspace, file, rowRange, colRange, delimiter, quoteChar, (cells, dialect) -> {
            double[] row = new double[cells.size()];
            for (int j = 0; j < row.length; j++) {
                String text = cells.get(j).text().strip();
                row[j] = NumberSpelling.parse(
                        text, dialect.delimiter().equals(";") && text.lastIndexOf(',') > text.lastIndexOf('.'));
            }
            rows.add(row);
        });
        Matrix result = Matrix.filled(rows.size(), width, Cells.MISSING);
        for (int i = 0; i < rows.size(); i++) {
            System.arraycopy(rows.get(i), 0, result.re(), i * width, rows.get(i).length);
        }
        return result;
    }

    @Builtin(
            help =
                    "The cells of a delimited file as a string array. Each range is a first row or column, and maybe a last.")
    public static StringArray csvReadSA(
            Workspace workspace,
            Value file,
            @Nullable Matrix rowRange,
            @Nullable Matrix colRange,
            @Default("") String delimiter,
            @Default("\"") String quoteChar) {
        List<List<Cell>> rows = new ArrayList<>();
        int width =
                read(workspace, file, rowRange, colRange, delimiter, quoteChar, (cells, dialect) -> rows.add(cells));
        String[] items = new String[Matrix.checkedSize(rows.size(), width)];
        for (int at = 0; at < items.length; at++) {
            List<Cell> row = rows.get(at / width);
            items[at] = at % width < row.size() ? row.get(at % width).text() : "";
        }
        return StringArray.of(rows.size(), width, items);
    }

    @Builtin(
            help =
                    "Writes data to a delimited file with prec significant digits, or appends them. Returns 0, or reports the cause and returns 1.")
    public static int csvWriteM(
            Workspace workspace,
            Matrix data,
            Value filename,
            @Default(",") String sep,
            @Default("15") int prec,
            @Default("false") boolean append,
            @Default("\n") String newline) {
        if (prec < 1 || sep.isEmpty()) {
            throw ErrorCode.OUT_OF_RANGE.exception("csvWriteM needs a separator, and a precision of 1 or more");
        }
        CsvWriter writer = new CsvWriter(sep, newline, Math.min(prec, MAX_DIGITS));
        boolean toScreen = StandardStreams.is(filename, StandardStreams.OUT);
        boolean toStream = toScreen || StandardStreams.is(filename, StandardStreams.ERR);
        Path file = workspace.resolve(toStream ? "." : Arguments.text(filename, "'filename' of csvWriteM"));
        try {
            if (toStream) {
                StringWriter text = new StringWriter();
                writer.write(data, false, text);
                Consumer<String> stream = toScreen ? workspace.console()::print : workspace.console()::printError;
                stream.accept(text.toString());
            } else if (append) {
                write(writer, data, file, StandardOpenOption.APPEND);
            } else {
                SafeFiles.replace(file, temporary -> write(writer, data, temporary, StandardOpenOption.WRITE));
            }
            return 0;
        } catch (IOException failure) {
            if ((workspace.trap() & 1) == 0) {
                GaussException error = SafeFiles.writeFailure(file, failure);
                workspace.console().printError("error " + error.code() + " : " + error.getMessage() + "\n");
            }
            return 1;
        }
    }

    private static void write(CsvWriter writer, Matrix data, Path file, StandardOpenOption mode) throws IOException {
        try (Writer out = CsvWriter.bytes(Files.newOutputStream(file, StandardOpenOption.CREATE, mode))) {
            writer.write(data, false, out);
        }
    }

    /** Hands on the cells in the ranges row by row, and returns the length of the longest row. */
    private static int read(
            Workspace workspace,
            Value name,
            @Nullable Matrix rowRange,
            @Nullable Matrix colRange,
            String delimiter,
            String quote,
            BiConsumer<List<Cell>, Dialect> take) {
        int[] rows = range(rowRange);
        int[] cols = range(colRange);
        boolean fromInput = StandardStreams.is(name, StandardStreams.IN);
        Path file = fromInput
                ? Path.of("standard input")
                : workspace.resolve(Arguments.text(name, "the name of a CSV file"));
        int[] width = {0};
        try {
            TextSource text = fromInput ? TextSource.of(file, allOf(StandardInput.of(workspace))) : TextSource.of(file);
            Dialect dialect = Dialect.of(text, delimiter, quote);
            new CsvGrid(workspace.console(), text, dialect, false).scan((number, cells) -> {
                if (number >= rows[0] && !cells.isEmpty()) {
                    List<Cell> part =
                            cells.subList(Math.min(cols[0] - 1, cells.size()), Math.min(cols[1], cells.size()));
                    width[0] = Math.max(width[0], part.size());
                    take.accept(part, dialect);
                }
                return number < rows[1];
            });
        } catch (IOException failure) {
            throw SafeFiles.readFailure(file, failure);
        }
        return width[0];
    }

    private static String allOf(StandardInput input) {
        StringBuilder text = new StringBuilder();
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            text.append(line).append('\n');
        }
        return text.toString();
    }

    /** The first and the last of a range, from 1. A last of 0 or less means the end. */
    private static int[] range(@Nullable Matrix given) {
        int[] range = given == null || given.isEmpty() ? new int[] {1} : Arguments.integers(given, "a range");
        int last = range.length > 1 && range[1] > 0 ? range[1] : Integer.MAX_VALUE;
        if (range.length > 2 || range[0] < 1 || last < range[0]) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "a range is a first row or column from 1, and maybe a last that is not before it");
        }
        return new int[] {range[0], last};
    }
}
