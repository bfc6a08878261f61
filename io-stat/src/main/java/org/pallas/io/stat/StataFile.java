package org.pallas.io.stat;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pallas.api.value.Cells;
import org.pallas.support.table.Formats;

/** Reads the releases 104 to 119 of Stata's format. From 117 on, its parts stand between tags. */
final class StataFile implements StatTable.Source {
    // The type numbers of release 117. A smaller number is the width of a string.
    static final int LONG_STRING = 32768;
    static final int DOUBLE = 65526;
    static final int FLOAT = 65527;
    static final int LONG = 65528;
    static final int INT = 65529;
    static final int BYTE = 65530;

    /** Stata's missing values are this number and those above it. */
    static final double MISSING_DOUBLE = 0x1p1023;

    static final int MISSING_LONG = 2_147_483_621;
    static final int MAP_ENTRIES = 14;
    static final int MAX_FIXED_STRING = 2045;

    // The two kinds of long string.
    static final int BINARY_STRING = 129;
    static final int TEXT_STRING = 130;

    private static final String OPENING = "<stata_dta><header><release>";
    private static final int FIRST_TAGGED = 117;

    private final Input in;
    private final int release;
    private final List<Variable> variables = new ArrayList<>();
    private int[] types = {};
    private List<String> names = List.of();
    private List<String> formats = List.of();
    private List<String> labelNames = List.of();
    private long rows;
    private long dataStart;
    private long longStringsStart;

    StataFile(Path file, Input in) throws IOException {
        this.in = in;
        byte[] start = in.bytes(Math.min(in.remaining(), OPENING.length() + 3));
        if (!isTagged(start) && !isOld(start)) {
            throw Formats.foreign(file, "a Stata file");
        }
        release = isOld(start) ? start[0] : Integer.parseInt(Input.text(start, OPENING.length()));
        if (release < 104 || release > 119) {
            throw Formats.foreign(file, "in one of Stata's formats 104 to 119, but in " + release);
        }
        long labelsStart = release >= FIRST_TAGGED ? readTaggedHeader() : readOldHeader(start);
        in.seek(labelsStart);
        Map<String, Map<Double, String>> labels = readValueLabels();
        for (int j = 0; j < types.length; j++) {
            variables.add(new Variable(
                    names.get(j),
                    types[j] <= LONG_STRING,
                    labels.getOrDefault(labelNames.get(j), Map.of()),
                    StataDates.converter(formats.get(j))));
        }
    }

    static boolean isTagged(byte[] start) {
        return Input.text(start, 0).startsWith(OPENING);
    }

    static boolean isOld(byte[] start) {
        return start.length > 3
                && start[0] >= 102
                && start[0] <= 115
                && (start[1] == 1 || start[1] == 2)
                && start[2] == 1;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public void read(FrameBuilder builder) throws IOException {
        Map<Long, String> longStrings = readLongStrings();
        in.seek(dataStart);
        builder.expect(rows);
        for (long i = 0; i < rows; i++) {
            builder.startRow();
            for (int j = 0; j < types.length; j++) {
                if (!builder.wants(j)) {
                    in.skip(width(types[j]));
                } else if (types[j] == LONG_STRING) {
                    int variableBytes = release == FIRST_TAGGED ? 4 : release - 116;
                    builder.text(
                            j,
                            longStrings.getOrDefault(
                                    key(in.unsigned(variableBytes), in.unsigned(8 - variableBytes)), ""));
                } else if (types[j] < LONG_STRING) {
                    builder.text(j, text(types[j]));
                } else {
                    builder.number(j, number(types[j]));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    static int width(int type) {
        return switch (type) {
            case LONG_STRING, DOUBLE -> 8;
            case FLOAT, LONG -> 4;
            case INT -> 2;
            case BYTE -> 1;
            default -> type;
        };
    }

    private double number(int type) throws IOException {
        ByteBuffer bytes = in.next(width(type));
        // Release 113 took the 26 values below each integer type's largest for more missing values.
        int reserved = release >= 113 ? 26 : 0;
        return switch (type) {
            case BYTE -> below(bytes.get(), Byte.MAX_VALUE - reserved);
            case INT -> below(bytes.getShort(), Short.MAX_VALUE - reserved);
            case LONG -> below(bytes.getInt(), Integer.MAX_VALUE - reserved);
            case FLOAT -> below(bytes.getFloat(), 0x1p127);
            default -> below(bytes.getDouble(), release <= 105 ? 0x1p333 : MISSING_DOUBLE);
        };
    }

    private static double below(double value, double missing) {
        return value < missing ? value : Cells.MISSING;
    }

    /** Returns where the value labels start. */
    private long readTaggedHeader() throws IOException {
        expect("</release><byteorder>");
        in.order(in.text(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        expect("</byteorder><K>");
        long count = in.unsigned(release == 119 ? 4 : 2);
        expect("</K><N>");
        rows = in.unsigned(release == FIRST_TAGGED ? 4 : 8);
        expect("</N><label>");
        in.skip(in.unsigned(release == FIRST_TAGGED ? 1 : 2));
        expect("</label><timestamp>");
        in.skip(in.unsigned(1));
        expect("</timestamp></header><map>");
        long[] map = new long[MAP_ENTRIES];
        for (int i = 0; i < map.length; i++) {
            map[i] = in.unsigned(8);
        }
        enter(map[2], "<variable_types>");
        in.require(count, 2);
        types = new int[(int) count];
        for (int j = 0; j < count; j++) {
            types[j] = (int) in.unsigned(2);
        }
        enter(map[3], "<varnames>");
        names = texts(nameBytes());
        enter(map[5], "<formats>");
        formats = texts(release == FIRST_TAGGED ? 49 : 57);
        enter(map[6], "<value_label_names>");
        labelNames = texts(nameBytes());
        enter(map[9], "<data>");
        skipData();
        expect("</data><strls>");
        longStringsStart = in.position();
        enter(map[12], "</stata_dta>");
        enter(map[11], "<value_labels>");
        return in.position();
    }

    private long readOldHeader(byte[] start) throws IOException {
        in.order(start[1] == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.seek(4);
        types = new int[(int) in.unsigned(2)];
        rows = in.unsigned(4);
        int labelBytes = release >= 108 ? 81 : 32;
        in.skip(labelBytes + (release >= 105 ? 18L : 0L));
        for (int j = 0; j < types.length; j++) {
            int code = (int) in.unsigned(1);
            int numeric = release >= 111 ? code - 251 : "bilfd".indexOf(code);
            types[j] = numeric >= 0 ? BYTE - numeric : release >= 111 ? code : code - 127;
        }
        names = texts(nameBytes());
        in.skip(2L * (types.length + 1));
        formats = texts(release >= 114 ? 49 : release >= 105 ? 12 : 7);
        labelNames = texts(nameBytes());
        in.skip((long) labelBytes * types.length);
        for (boolean more = release >= 105; more; ) {
            more = in.unsigned(1) != 0;
            in.skip(in.unsigned(release >= 110 ? 4 : 2));
        }
        skipData();
        return in.position();
    }

    private void skipData() throws IOException {
        long rowBytes = 0;
        for (int type : types) {
            if (type < 1 || (type > MAX_FIXED_STRING && width(type) == type)) {
                throw new EOFException();
            }
            rowBytes += width(type);
        }
        rows = types.length == 0 ? 0 : rows;
        dataStart = in.position();
        in.require(rows, rowBytes);
        in.skip(rows * rowBytes);
    }

    private Map<String, Map<Double, String>> readValueLabels() throws IOException {
        Map<String, Map<Double, String>> tables = new HashMap<>();
        boolean tagged = release >= FIRST_TAGGED;
        while (tagged ? in.text(5).equals("<lbl>") : in.remaining() > 0) {
            long length = in.unsigned(release >= 108 ? 4 : 2);
            Map<Double, String> labels = new HashMap<>();
            tables.put(text(nameBytes()), labels);
            in.skip(release >= 108 ? 3 : 1);
            if (release >= 108) {
                readLabelTable(labels);
            } else {
                ByteBuffer values = ByteBuffer.wrap(in.bytes(2 * length)).order(in.order());
                while (values.hasRemaining()) {
                    labels.put((double) values.getShort(), text(8));
                }
            }
            in.skip(tagged ? "</lbl>".length() : 0);
        }
        tables.remove("");
        return tables;
    }

    private void readLabelTable(Map<Double, String> labels) throws IOException {
        int count = in.int32();
        int textBytes = in.int32();
        ByteBuffer table = ByteBuffer.wrap(in.bytes(8L * count)).order(in.order());
        byte[] text = in.bytes(textBytes);
        for (int i = 0; i < count; i++) {
            int value = table.getInt(4 * (count + i));
            if (value < MISSING_LONG) {
                labels.put((double) value, Input.utf8(Input.text(text, table.getInt(4 * i))));
            }
        }
    }

    private Map<Long, String> readLongStrings() throws IOException {
        Map<Long, String> strings = new HashMap<>();
        in.seek(longStringsStart);
        while (release >= FIRST_TAGGED && in.text(3).equals("GSO")) {
            long key = key(in.unsigned(4), in.unsigned(release == FIRST_TAGGED ? 4 : 8));
            boolean binary = in.unsigned(1) == BINARY_STRING;
            long length = in.unsigned(4);
            strings.put(key, binary ? new String(in.bytes(length), StandardCharsets.ISO_8859_1) : text(length));
        }
        return strings;
    }

    private static long key(long variable, long observation) {
        return observation << 24 | variable;
    }

    private int nameBytes() {
        return release > FIRST_TAGGED ? 129 : release >= 110 ? 33 : 9;
    }

    private List<String> texts(int width) throws IOException {
        List<String> texts = new ArrayList<>();
        while (texts.size() < types.length) {
            texts.add(text(width));
        }
        return texts;
    }

    private String text(long width) throws IOException {
        return Input.utf8(in.text(width));
    }

    private void enter(long position, String tag) throws IOException {
        in.seek(position);
        expect(tag);
    }

    private void expect(String tag) throws IOException {
        if (!in.text(tag.length()).equals(tag)) {
            throw new EOFException();
        }
    }
}
