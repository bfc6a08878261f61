package org.pallas.io.stat;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pallas.api.value.Cells;

/** Reads the first dataset of a SAS transport file, of version 5 or 8: records of 80 bytes, and IBM's numbers. */
final class TransportFile implements StatTable.Source {
    static final int RECORD = 80;
    private static final int TEXT_TYPE = 2;

    private static final String HEADER = "HEADER RECORD*******";
    static final String OPENING = HEADER + "LIB";

    private final Input in;
    private final List<Variable> variables = new ArrayList<>();
    private final int[] widths;
    private final long dataStart;

    TransportFile(Input in) throws IOException {
        this.in = in;
        in.seek(0);
        if (in.remaining() % RECORD != 0) {
            throw new EOFException();
        }
        String member = find("MEMB");
        int descriptionBytes = Integer.parseInt(member.substring(74, 78));
        int count = Integer.parseInt(find("NAM").substring(48, 58).strip());
        in.require(count, descriptionBytes);
        widths = new int[count];
        for (int j = 0; j < count; j++) {
            byte[] description = in.bytes(descriptionBytes);
            String text = new String(description, StandardCharsets.ISO_8859_1);
            String longName = member.startsWith(HEADER + "MEMBV8")
                    ? text.substring(88, 120).trim()
                    : "";
            widths[j] = ByteBuffer.wrap(description).getChar(4);
            boolean isText = description[1] == TEXT_TYPE;
            if (widths[j] == 0 || (!isText && widths[j] > Long.BYTES)) {
                throw new EOFException();
            }
            variables.add(SasFormat.variable(
                    Input.utf8(longName.isEmpty() ? text.substring(8, 16).trim() : longName),
                    isText,
                    text.substring(56, 64).trim()));
        }
        in.skip(in.remaining() % RECORD);
        find("OBS");
        dataStart = in.position();
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public void read(FrameBuilder builder) throws IOException {
        long rows = countRows();
        builder.expect(rows);
        in.seek(dataStart);
        for (long i = 0; i < rows; i++) {
            builder.startRow();
            for (int j = 0; j < widths.length; j++) {
                if (variables.get(j).isText()) {
                    builder.text(j, Input.utf8(in.text(widths[j]).stripTrailing()));
                } else {
                    builder.number(j, number(in.unsigned(widths[j]) << 8 * (Long.BYTES - widths[j])));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** The rows run to the next dataset or the end, and blanks fill the last record. */
    private long countRows() throws IOException {
        in.seek(dataStart);
        long length = 0;
        while (in.remaining() > 0 && !in.text(RECORD).startsWith(HEADER + "MEMB")) {
            length += RECORD;
        }
        long rowBytes = Math.max(1, Arrays.stream(widths).asLongStream().sum());
        long rows = length / rowBytes;
        in.seek(dataStart + rows * rowBytes);
        if (!in.text(length % rowBytes).isBlank()) {
            throw new EOFException();
        }
        for (; rows > 0 && length - (rows - 1) * rowBytes < RECORD; rows--) {
            in.seek(dataStart + (rows - 1) * rowBytes);
            if (!in.text(rowBytes).equals(" ".repeat((int) rowBytes))) {
                break;
            }
        }
        return rows;
    }

    /** A sign, a power of 16 and a fraction. A missing value is a letter or a dot with no fraction. */
    private static double number(long bits) {
        long fraction = bits & (1L << 56) - 1;
        if (fraction == 0) {
            return bits << 1 == 0 ? 0 : Cells.MISSING;
        }
        double size = Math.scalb((double) fraction, 4 * ((int) (bits >>> 56 & 0x7F) - 64) - 56);
        return bits < 0 ? -size : size;
    }

    /** Reads on to the header record of a kind. */
    private String find(String kind) throws IOException {
        while (true) {
            String record = new String(in.bytes(RECORD), StandardCharsets.ISO_8859_1);
            if (record.startsWith(HEADER + kind)) {
                return record;
            }
        }
    }
}
