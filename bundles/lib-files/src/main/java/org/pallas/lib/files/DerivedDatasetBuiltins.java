package org.pallas.lib.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.data.Field;
import org.pallas.api.data.Table;
import org.pallas.api.data.TableSource;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Concatenation;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;
import org.pallas.support.SafeFiles;
import org.pallas.support.Shapes;
import org.pallas.support.TextTable;
import org.pallas.support.table.Formats;

/** Built-ins that sort, merge, sample and list whole datasets. */
public final class DatasetTools {
    private static final int LIST_WIDTH = 10;
    private static final int DEFAULT_DECIMALS = 3;

    /** A dataset in memory, with what is needed to write one like it. */
    private record Loaded(List<String> names, double[] numeric, int elementSize, Matrix rows) {
        Loaded with(Matrix other) {
            return new Loaded(names, numeric, elementSize, other);
        }
    }

    private DatasetTools() {}

    @Builtin(
            help =
                    "Writes a dataset sorted on keyvar. keytyp is 1 for numbers or 2 for characters, and negative for descending order.")
    public static void sortd(Workspace workspace, Value infile, Value outfile, Value keyvar, int keytyp) {
        Loaded data = load(workspace, ask(workspace, infile, "Name of input file"));
        save(workspace, ask(workspace, outfile, "Name of output file"), sorted(workspace, data, keyvar, keytyp));
    }

    @Builtin(
            help = "Writes the rows of two datasets that have the same variables as one, sorted on keyvar as by sortd.")
    public static void intrleav(
            Workspace workspace, Value infile1, Value infile2, Value outfile, Value keyvar, int keytyp) {
        Loaded first = load(workspace, ask(workspace, infile1, "Name of first input file"));
        Loaded second = load(workspace, ask(workspace, infile2, "Name of second input file"));
        if (!first.names().toString().equalsIgnoreCase(second.names().toString())) {
            throw ErrorCode.COLUMNS_DIFFER.exception("the variables are " + first.names() + " and " + second.names());
        }
        Loaded both =
                new Loaded(first.names(), first.numeric(), Math.max(first.elementSize(), second.elementSize()), (Matrix)
                        Concatenation.vertical(first.rows(), second.rows()));
        save(workspace, ask(workspace, outfile, "Name of output file"), sorted(workspace, both, keyvar, keytyp));
    }

    @Builtin(
            help =
                    "Writes the rows of two datasets side by side where their first columns match. keytyp is 1 for numbers or 2 for characters.")
    public static void mergeby(Workspace workspace, Value infile1, Value infile2, Value outfile, int keytyp) {
        Loaded first = load(workspace, ask(workspace, infile1, "Name of first input file"));
        Loaded second = load(workspace, ask(workspace, infile2, "Name of second input file"));
        boolean character = isCharacterKey(workspace, keytyp);
        Map<String, Integer> rowsByKey = new HashMap<>();
        for (int i = 0; i < second.rows().rows(); i++) {
            rowsByKey.putIfAbsent(keyText(second.rows(), i, 0, character), i);
        }
        int[] left = IntStream.range(0, first.rows().rows())
                .filter(i -> rowsByKey.containsKey(keyText(first.rows(), i, 0, character)))
                .toArray();
        int[] right = Arrays.stream(left)
                .map(i -> rowsByKey.getOrDefault(keyText(first.rows(), i, 0, character), 0))
                .toArray();
        int width = second.names().size();
        List<String> names = new ArrayList<>(first.names());
        names.addAll(second.names().subList(1, width));
        double[] numeric = DoubleStream.concat(
                        Arrays.stream(first.numeric()), Arrays.stream(second.numeric(), 1, width))
                .toArray();
        Matrix rows = (Matrix) Concatenation.horizontal(
                Shapes.select(first.rows(), left, null), Shapes.select(second.rows(), right, Shapes.range(1, width)));
        save(
                workspace,
                ask(workspace, outfile, "Name of output file"),
                new Loaded(names, numeric, Math.max(first.elementSize(), second.elementSize()), rows));
    }

    @Builtin(
            help =
                    "Writes a random sample, with replacement, of percent per cent of a dataset's rows, and returns their number. Under trap 1 a failure gives -1 for the input or -2 for the output.")
    public static int exctsmpl(Workspace workspace, Value infile, Value outfile, double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw ErrorCode.OUT_OF_RANGE.exception("'percent' of exctsmpl must be from 0 to 100");
        }
        int code = -1;
        try {
            Loaded data = load(workspace, infile);
            code = -2;
            int size = data.rows().rows();
            int count = (int) Math.round(size * percent / 100);
            double[] draws = count == 0
                    ? new double[0]
                    : Arguments.numbers(
                            workspace.function("rndu").call(workspace, Matrix.scalar(count), Matrix.scalar(1)),
                            "draws");
            save(
                    workspace,
                    outfile,
                    data.with(Shapes.select(
                            data.rows(),
                            Arrays.stream(draws)
                                    .mapToInt(u -> (int) (u * size))
                                    .sorted()
                                    .toArray(),
                            null)));
            return count;
        } catch (GaussException failure) {
            if ((workspace.trap() & 1) == 0) {
                throw failure;
            }
            return code;
        }
    }

    @Builtin(name = "_datalist", help = "Prints the variables of a dataset that a line of words names after it.")
    public static void datalist(Workspace workspace, String line) {
        String[] words = line.strip().split("\\s+", 2);
        Loaded data = load(workspace, Text.of(words[0]));
        int[] chosen = VariableBuiltins.find(data.names(), Text.of(words.length > 1 ? words[1] : ""));
        double[] range =
                Arguments.numbers(Objects.requireNonNullElse(workspace.global("__range"), Matrix.empty()), "__range");
        int last = range.length > 1 && range[1] > 0
                ? (int) Math.min(range[1], data.rows().rows())
                : data.rows().rows();
        int decimals = (int) Math.max(
                0, Math.min(BlockBuiltins.global(workspace, "__prec", DEFAULT_DECIMALS), NumberText.MAX_FIELD));
        boolean complete = BlockBuiltins.global(workspace, "__miss", 0) != 0;
        List<Column> columns = data.rows().columnsOrDefault();
        TextTable table = new TextTable(LIST_WIDTH, 0);
        table.row(Stream.concat(Stream.of("Row"), Arrays.stream(chosen).mapToObj(data.names()::get))
                .toList());
        for (int i = range.length > 0 ? (int) Math.max(0, range[0] - 1) : 0; i < last; i++) {
            List<String> cells = new ArrayList<>(List.of(Integer.toString(i + 1)));
            boolean missing = false;
            for (int j : chosen) {
                double cell = data.rows().get(i, j);
                missing |= Double.isNaN(cell);
                boolean isText = data.numeric()[j] == 0
                        && Cells.unpack(cell).chars().allMatch(c -> c >= ' ' && c < 0x7F)
                        && !Cells.unpack(cell).isEmpty();
                cells.add(
                        isText
                                ? Cells.unpack(cell)
                                : columns.get(j).type() == Column.Type.NUMBER
                                        ? NumberText.fixed(cell, decimals)
                                        : Frames.cellText(columns.get(j), cell));
            }
            if (!missing || !complete) {
                table.row(cells);
            }
        }
        workspace.console().print(table.render());
    }

    private static Loaded sorted(Workspace workspace, Loaded data, Value keyvar, int keytyp) {
        int key = VariableBuiltins.find(data.names(), ask(workspace, keyvar, "Name of key variable"))[0];
        Matrix rows = data.rows();
        // A missing value sorts first, as it does in sortc.
        Comparator<Integer> order = isCharacterKey(workspace, keytyp)
                ? Comparator.comparing(i -> keyText(rows, i, key, true))
                : Comparator.<Integer, Boolean>comparing(i -> !Double.isNaN(rows.get(i, key)))
                        .thenComparingDouble(i -> rows.get(i, key));
        int[] permutation = IntStream.range(0, rows.rows())
                .boxed()
                .sorted(keytyp < 0 ? order.reversed() : order)
                .mapToInt(i -> i)
                .toArray();
        return data.with(Shapes.select(rows, permutation, null));
    }

    private static boolean isCharacterKey(Workspace workspace, int keytyp) {
        String type = keytyp != 0
                ? Integer.toString(Math.abs(keytyp))
                : Arguments.text(ask(workspace, Text.of(""), "Type of key (1 numeric, 2 character)"), "keytyp");
        if (!type.equals("1") && !type.equals("2")) {
            throw ErrorCode.OUT_OF_RANGE.exception("the type of a key is 1, 2, -1 or -2");
        }
        return type.equals("2");
    }

    private static String keyText(Matrix rows, int row, int column, boolean character) {
        List<Column> columns = rows.columns();
        double cell = rows.get(row, column);
        if (columns != null && columns.get(column).isLabelled()) {
            return Frames.cellText(columns.get(column), cell);
        }
        return character ? Cells.unpack(cell) : Double.toString(cell + 0.0);
    }

    /** The argument, or what the user types if it is empty or 0. */
    private static Value ask(Workspace workspace, Value given, String question) {
        if (!VariableBuiltins.meansAll(given)) {
            return given;
        }
        workspace.console().print(question + ": ");
        workspace.console().flush();
        String answer = workspace.console().readLine();
        if (answer == null || answer.isBlank()) {
            throw ErrorCode.MISSING_ARGUMENT.exception(question);
        }
        return Text.of(answer.strip());
    }

    private static Loaded load(Workspace workspace, Value name) {
        TableSource source = Formats.source(workspace, name);
        try (Table table = Formats.open(workspace, source)) {
            int cols = table.names().size();
            double[] numeric = IntStream.range(0, cols)
                    .mapToDouble(j -> table.isCharacter(j) ? 0 : 1)
                    .toArray();
            return new Loaded(
                    table.names(), numeric, table.elementSize(), table.read(Field.all(cols), 0, Integer.MAX_VALUE));
        } catch (IOException failure) {
            throw SafeFiles.readFailure(source.file(), failure);
        }
    }

    /** A GAUSS dataset is made by {@code create}, which can keep its precision and its character columns. */
    private static void save(Workspace workspace, Value name, Loaded data) {
        TableSource target = Formats.target(workspace, name);
        try {
            if (!Formats.extension(target.file()).equals("dat") || data.rows().isDataframe()) {
                List<Column> columns = data.rows().isDataframe()
                        ? data.rows().columns()
                        : data.names().stream().map(Column::number).toList();
                Formats.forWriting(workspace, target)
                        .save(workspace, target, data.rows().withColumns(columns));
                return;
            }
            SafeFiles.replace(target.file(), temporary -> {
                Value handle = workspace
                        .function(data.rows().isComplex() ? "datacreatecomplex" : "datacreate")
                        .call(
                                workspace,
                                Text.of(Text.encode(temporary.toString())),
                                StringArray.column(data.names()),
                                Matrix.scalar(0),
                                Matrix.scalar(data.elementSize()),
                                Matrix.column(data.numeric()));
                double number = Arguments.number(handle, "a file handle");
                if (number < 0) {
                    throw new IOException("it cannot be created");
                }
                try {
                    Handles.of(workspace).dataset(number).write(data.rows());
                } finally {
                    Handles.of(workspace).close(number);
                }
            });
        } catch (IOException failure) {
            throw SafeFiles.writeFailure(target.file(), failure);
        }
    }
}
