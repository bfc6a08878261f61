package org.pallas.io.gauss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pallas.io.gauss.AtogCommands.Variable;
import org.pallas.support.SafeFiles;

/** Cuts ATOG's input into rows of fields. */
final class AtogInput {

    private final InputStream in;
    private final AtogCommands commands;
    private final Consumer<String> warnings;
    private int recordLength;
    private boolean pastFirstRecord;
    private boolean afterComma;
    private boolean ended;

    /** The stream must support marks. */
    AtogInput(InputStream in, AtogCommands commands, Consumer<String> warnings) {
        this.in = in;
        this.commands = commands;
        this.warnings = warnings;
        this.recordLength = commands.recordLength;
    }

    /** The next whole row, with two fields for a complex number; or null at the end. */
    @Nullable
    List<String> row() throws IOException {
        if (recordLength > 0) {
            return packedRow();
        }
        int count = commands.variables.size() * (commands.complex ? 2 : 1);
        List<String> fields = new ArrayList<>(count);
        while (fields.size() < count) {
            String field = field();
            if (field == null) {
                if (!String.join("", fields).isEmpty()) {
                    warnings.accept("the last row is incomplete, and was dropped");
                }
                return null;
            }
            fields.add(field);
        }
        return fields;
    }

    private @Nullable String field() throws IOException {
        char delimiter = commands.delimiter;
        StringBuilder text = new StringBuilder();
        while (!ended) {
            int c = in.read();
            ended = c < 0 || c == SafeFiles.END_OF_FILE_MARK;
            if (ended) {
                boolean counts = delimiter > ' ' && !commands.closingDelimiter;
                return counts || !text.toString().isBlank() ? text.toString().strip() : null;
            }
            if (!separates(c)) {
                text.append((char) c);
            } else if (endsField(c, text)) {
                return text.toString().strip();
            }
        }
        return null;
    }

    private boolean separates(int c) {
        return switch (commands.delimiter) {
            case AtogCommands.SOFT -> c <= ' ' || c == ',';
            case '\r' -> c == ',' || c == '\n';
            default -> c == commands.delimiter;
        };
    }

    /** Whether a separator ends a field. Runs of soft ones count once, and a blank line is no record. */
    private boolean endsField(int separator, StringBuilder text) {
        boolean blank = text.toString().isBlank();
        boolean empty = blank
                && (commands.delimiter == AtogCommands.SOFT
                        || (commands.delimiter == '\r' && separator == '\n' && !afterComma));
        afterComma = separator == ',';
        return !empty;
    }

    private @Nullable List<String> packedRow() throws IOException {
        if (!pastFirstRecord && commands.check) {
            includeLineEnd();
        }
        pastFirstRecord = true;
        String text = new String(in.readNBytes(recordLength), StandardCharsets.ISO_8859_1);
        if (text.replace(SafeFiles.END_OF_FILE_MARK, ' ').isBlank() && text.length() < recordLength) {
            return null;
        }
        if (text.charAt(0) == '\r' || text.charAt(0) == '\n') {
            warnings.accept("some records begin with a line end, so their length may be wrong");
        }
        List<String> fields = new ArrayList<>();
        for (Variable variable : commands.variables) {
            if (variable.start() + variable.length() > text.length()) {
                warnings.accept("the last row is incomplete, and was dropped");
                return null;
            }
            fields.add(text.substring(variable.start(), variable.start() + variable.length())
                    .strip());
        }
        return fields;
    }

    /** A record length that leaves out the line end is lengthened. */
    private void includeLineEnd() throws IOException {
        in.mark(recordLength + 2);
        String start = new String(in.readNBytes(recordLength + 2), StandardCharsets.ISO_8859_1);
        in.reset();
        recordLength += start.startsWith("\r\n", recordLength) ? 2 : start.startsWith("\n", recordLength) ? 1 : 0;
    }
}
