package org.pallas.io.stat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Column;
import org.pallas.api.value.Labels;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.support.Frames;

/** Writes release 118 of Stata's format: numbers and dates as doubles, categories as labelled longs. */
final class StataWriter {
    private static final int NAME_BYTES = 129;
    private static final int NAME_LETTERS = 32;
    private static final int FORMAT_BYTES = 57;
    private static final int LABEL_BYTES = 321;
    private static final int MAX_VARIABLES = 32767;

    private static final Set<String> RESERVED = Set.of(
            "_all", "_b", "byte", "_coef", "_cons", "double", "float", "if", "in", "int", "long", "_n", "_N", "_pi",
            "_pred", "_rc", "_skip", "strL", "using", "with");

    private final Matrix table;
    private final List<Column> columns;
    private final List<String> names = new ArrayList<>();
    private final int[] types;
    private final boolean[] wholeDays;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final ByteBuffer map =
            ByteBuffer.allocate(StataFile.MAP_ENTRIES * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

    StataWriter(Matrix table, Consumer<String> warn) {
        if (table.cols() > MAX_VARIABLES) {
            throw ErrorCode.RESULT_TOO_LARGE.exception("a Stata file holds at most " + MAX_VARIABLES + " variables");
        }
        this.table = table;
        columns = table.columnsOrDefault();
        types = new int[columns.size()];
        wholeDays = new boolean[columns.size()];
        Set<String> taken = new HashSet<>(RESERVED);
        for (int j = 0; j < types.length; j++) {
            Column column = columns.get(j);
            double[] values = table.columnValues(j);
            names.add(validName(column.name(), taken));
            if (!names.get(j).equals(column.name())) {
                warn.accept("Stata does not allow the name '" + column.name() + "', so the column is saved as "
                        + names.get(j));
            }
            if (Arrays.stream(values).anyMatch(value -> Math.abs(value) >= StataFile.MISSING_DOUBLE)) {
                warn.accept("Stata has no infinity, so column '" + column.name()
                        + "' is saved with missing values in its place");
            }
            wholeDays[j] = Arrays.stream(values).noneMatch(value -> Math.abs(value % Variable.DAY) > 0);
            types[j] = typeOf(column, values);
        }
    }

    void write(Path file) throws IOException {
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            section(out, "<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>");
            room(out, 2).putShort((short) types.length);
            text(out, "</K><N>", 0);
            room(out, 8).putLong(table.rows());
            text(out, "</N><label>\0\0</label><timestamp>\0</timestamp></header>", 0);
            section(out, "<map>");
            long mapStart = out.position() + buffer.position();
            text(out, "", map.capacity());
            text(out, "</map>", 0);
            section(out, "<variable_types>");
            for (int type : types) {
                room(out, 2).putShort((short) type);
            }
            text(out, "</variable_types>", 0);
            list(out, "varnames", NAME_BYTES, names::get);
            section(out, "<sortlist>");
            text(out, "\0".repeat(2 * (types.length + 1)) + "</sortlist>", 0);
            list(out, "formats", FORMAT_BYTES, this::format);
            list(out, "value_label_names", NAME_BYTES, j -> types[j] == StataFile.LONG ? names.get(j) : "");
            list(out, "variable_labels", LABEL_BYTES, j -> "");
            section(out, "<characteristics></characteristics>");
            writeData(out);
            writeLongStrings(out);
            writeLabels(out);
            section(out, "</stata_dta>");
            section(out, "");
            room(out, buffer.capacity());
            out.write(map.flip(), mapStart);
        }
    }

    private static int typeOf(Column column, double[] values) {
        if (column.type() == Column.Type.STRING) {
            int width = 1;
            for (double value : values) {
                width = Math.max(width, cellText(column, value).length());
            }
            return width > StataFile.MAX_FIXED_STRING ? StataFile.LONG_STRING : width;
        }
        boolean keys = column.isLabelled()
                && Arrays.stream(values)
                        .allMatch(value -> Double.isNaN(value)
                                || (value == (int) value && Math.abs(value) < StataFile.MISSING_LONG));
        return keys ? StataFile.LONG : StataFile.DOUBLE;
    }

    private static String validName(String name, Set<String> taken) {
        StringBuilder letters = new StringBuilder();
        Text.decode(name).chars().forEach(c -> letters.append(Character.isLetterOrDigit(c) ? (char) c : '_'));
        String stem = (letters.isEmpty() || Character.isDigit(letters.charAt(0)) ? "_" : "") + letters;
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : "_" + number;
            String valid = stem.substring(0, Math.min(stem.length(), NAME_LETTERS - suffix.length())) + suffix;
            if (taken.add(valid)) {
                return Text.encode(valid);
            }
        }
    }

    private static String cellText(Column column, double value) {
        return Double.isNaN(value) ? "" : Input.utf8(Frames.cellText(column, value));
    }

    private String format(int j) {
        if (columns.get(j).type() == Column.Type.DATE) {
            return wholeDays[j] ? "%td" : "%tc";
        }
        return types[j] <= StataFile.LONG_STRING ? "%" + Math.min(Math.max(9, types[j]), 40) + "s" : "%10.0g";
    }

    private void writeData(FileChannel out) throws IOException {
        section(out, "<data>");
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < types.length; j++) {
                double value = table.get(i, j);
                if (columns.get(j).type() == Column.Type.DATE) {
                    value += Variable.SECONDS_FROM_1960;
                    value = wholeDays[j] ? value / Variable.DAY : Math.rint(value * 1000);
                }
                switch (types[j]) {
                    case StataFile.DOUBLE ->
                        room(out, 8)
                                .putDouble(
                                        Math.abs(value) < StataFile.MISSING_DOUBLE ? value : StataFile.MISSING_DOUBLE);
                    case StataFile.LONG ->
                        room(out, 4).putInt(Double.isNaN(value) ? StataFile.MISSING_LONG : (int) value);
                    case StataFile.LONG_STRING ->
                        room(out, 8).putLong(Double.isNaN(value) ? 0 : (i + 1L) << 16 | j + 1);
                    default -> text(out, cellText(columns.get(j), value), types[j]);
                }
            }
        }
        text(out, "</data>", 0);
    }

    private void writeLongStrings(FileChannel out) throws IOException {
        section(out, "<strls>");
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < types.length; j++) {
                if (types[j] == StataFile.LONG_STRING && !Double.isNaN(table.get(i, j))) {
                    String text = cellText(columns.get(j), table.get(i, j)) + '\0';
                    text(out, "GSO", 0);
                    room(out, 17)
                            .putInt(j + 1)
                            .putLong(i + 1L)
                            .put((byte) StataFile.TEXT_STRING)
                            .putInt(text.length());
                    text(out, text, 0);
                }
            }
        }
        text(out, "</strls>", 0);
    }

    private void writeLabels(FileChannel out) throws IOException {
        section(out, "<value_labels>");
        for (int j = 0; j < types.length; j++) {
            if (types[j] != StataFile.LONG) {
                continue;
            }
            Labels labels = columns.get(j).labels();
            List<String> texts = labels.texts().stream()
                    .map(label -> Input.utf8(label) + '\0')
                    .toList();
            String all = String.join("", texts);
            text(out, "<lbl>", 0);
            room(out, 4).putInt(8 + 8 * texts.size() + all.length());
            text(out, names.get(j), NAME_BYTES + 3);
            room(out, 8).putInt(texts.size()).putInt(all.length());
            int offset = 0;
            for (String text : texts) {
                room(out, 4).putInt(offset);
                offset += text.length();
            }
            for (int i = 0; i < texts.size(); i++) {
                room(out, 4).putInt(labels.keyAt(i));
            }
            text(out, all + "</lbl>", 0);
        }
        text(out, "</value_labels>", 0);
    }

    private void list(FileChannel out, String tag, int width, IntFunction<String> item) throws IOException {
        section(out, "<" + tag + ">");
        for (int j = 0; j < types.length; j++) {
            text(out, item.apply(j), width);
        }
        text(out, "</" + tag + ">", 0);
    }

    /** Starts a part of the file, and enters its place in the map. */
    private void section(FileChannel out, String opening) throws IOException {
        map.putLong(out.position() + buffer.position());
        text(out, opening, 0);
    }

    /** Writes bytes, and zeros up to a width. */
    private void text(FileChannel out, String bytes, int width) throws IOException {
        for (int i = 0; i < Math.max(width, bytes.length()); i++) {
            room(out, 1).put(i < bytes.length() ? (byte) bytes.charAt(i) : 0);
        }
    }

    private ByteBuffer room(FileChannel out, int count) throws IOException {
        if (buffer.remaining() < count) {
            buffer.flip();
            while (buffer.hasRemaining()) {
                out.write(buffer);
            }
            buffer.clear();
        }
        return buffer;
    }
}
