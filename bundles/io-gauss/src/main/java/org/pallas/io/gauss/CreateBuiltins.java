package org.pallas.io.gauss;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.ColumnNames;
import org.pallas.support.table.Formats;

/** The create command and its functions. They write an empty dataset and open it for update. */
public final class CreateBuiltins {
    private static final List<String> FLAGS = List.of("", "complex", "v89", "v92", "v96", "w32");
    private static final int MAX_COLUMNS = 10_000_000;
    private static final int NO_VARIABLES = 130;

    private CreateBuiltins() {}

    @Builtin(
            help =
                    "Creates a dataset of col columns named from vnames, with numbers of dtyp bytes; vtyp is 0 for character columns. Returns its handle, or -1.")
    public static Value datacreate(
            Workspace workspace, String filename, Value vnames, int col, int dtyp, @Nullable Matrix vtyp) {
        return createOpen(workspace, false, filename, vnames, col, dtyp, vtyp);
    }

    @Builtin(help = "Like datacreate, for a dataset of complex numbers.")
    public static Value datacreatecomplex(
            Workspace workspace, String filename, Value vnames, int col, int dtyp, @Nullable Matrix vtyp) {
        return createOpen(workspace, true, filename, vnames, col, dtyp, vtyp);
    }

    @Builtin(name = "$create", help = "Creates a dataset in the newest layout, and returns its handle or -1.")
    public static Value create(
            Workspace workspace,
            Value old,
            String flags,
            String filename,
            Value vnames,
            int col,
            int dtyp,
            @Nullable Matrix vtyp) {
        List<String> given = List.of(flags.split(" "));
        if (!FLAGS.containsAll(given)) {
            throw ErrorCode.INVALID_ARGUMENT.exception("create has no flag '" + flags + "'");
        }
        workspace.function("$checkClosed").invoke(workspace, new Value[] {old});
        // The command numbers a stem in capitals, as it does with any bare word.
        Value names = vnames instanceof Text stem && col > 1
                ? Text.of(Text.encode(Text.decode(stem.value()).toUpperCase(Locale.ROOT)))
                : vnames;
        return createOpen(workspace, given.contains("complex"), filename, names, col, dtyp, vtyp);
    }

    private static Value createOpen(
            Workspace workspace,
            boolean complex,
            String filename,
            Value vnames,
            int col,
            int dtyp,
            @Nullable Matrix vtyp) {
        if ((dtyp != 2 && dtyp != 4 && dtyp != 8) || col < 0 || col > MAX_COLUMNS) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "a dataset has up to " + MAX_COLUMNS + " columns of 2, 4 or 8 bytes");
        }
        List<String> names = ColumnNames.expand(vnames, col);
        if (names.isEmpty()) {
            throw new GaussException(NO_VARIABLES, "No output variables specified");
        }
        boolean[] character = new boolean[names.size()];
        for (int j = 0; vtyp != null && !vtyp.isEmpty() && j < character.length; j++) {
            character[j] = vtyp.re()[vtyp.size() < character.length ? 0 : j] == 0;
        }
        Path file = Formats.withExtension(workspace, filename, "dat");
        try {
            GaussTable.create(file, names, character, dtyp, complex, Matrix.empty());
        } catch (IOException failure) {
            return Matrix.scalar(-1);
        }
        return workspace.function("dataopen").call(workspace, Text.of(Text.encode(file.toString())), Text.of("update"));
    }

    @Builtin(
            name = "$createUsing",
            help = "Creates a dataset that a command file of numvar, outvar and outtyp describes.")
    public static Value createUsing(Workspace workspace, Value old, String flags, String filename, String comfile) {
        Path file = Formats.withExtension(workspace, comfile, "gcf");
        String commands;
        try {
            commands = Files.readString(file, StandardCharsets.ISO_8859_1)
                    .replaceAll("(?s)/\\*.*?\\*/|@.*?@|\\x1A.*", " ");
        } catch (IOException failure) {
            throw SafeFiles.readFailure(file, failure);
        }
        Value names = Text.of("");
        int count = 0;
        int size = Float.BYTES;
        for (String command : commands.split(";")) {
            String[] words = command.strip().toUpperCase(Locale.ROOT).split("[\\s,]+");
            String argument = words.length > 1 ? words[1] : "";
            if (words[0].equals("NUMVAR") && argument.matches("\\d{1,8}")) {
                count = Integer.parseInt(argument);
                names = Text.of(words.length > 2 ? words[2] : "X");
            } else if (words[0].equals("OUTVAR")) {
                names = StringArray.column(Arrays.copyOfRange(words, 1, words.length));
            } else if (words[0].equals("OUTTYP") && Layout.elementSizeOf(argument) > 0) {
                size = Layout.elementSizeOf(argument);
            } else if (!command.isBlank()) {
                throw ErrorCode.SYNTAX.exception("'" + command.strip() + "' in " + SafeFiles.quoted(file));
            }
        }
        return create(workspace, old, flags, filename, names, count, size, null);
    }
}
