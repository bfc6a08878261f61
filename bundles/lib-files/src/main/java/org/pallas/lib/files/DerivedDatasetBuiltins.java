package org.pallas.lib.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Concatenation;
import org.pallas.support.Frames;
import org.pallas.support.Shapes;

/** Built-ins that write a dataset from the rows of others: sorted, merged or sampled. */
public final class DerivedDatasetBuiltins {

    private static final int CHARACTER_KEY = 2;

    private DerivedDatasetBuiltins() {}

    @Builtin(
            help =
                    "Writes a dataset sorted on keyvar. keytyp is 1 for numbers or 2 for characters, and negative for descending order.")
    public static void sortd(Workspace workspace, Value infile, Value outfile, Value keyvar, int keytyp) {
        LoadedDataset data = LoadedDataset.load(workspace, ask(workspace, infile, "Name of input file"));
        Value output = ask(workspace, outfile, "Name of output file");
        sorted(workspace, data, keyvar, keytyp).save(workspace, output);
    }

    @Builtin(
            help = "Writes the rows of two datasets that have the same variables as one, sorted on keyvar as by sortd.")
    public static void intrleav(
            Workspace workspace, Value infile1, Value infile2, Value outfile, Value keyvar, int keytyp) {
        LoadedDataset first = LoadedDataset.load(workspace, ask(workspace, infile1, "Name of first input file"));
        LoadedDataset second = LoadedDataset.load(workspace, ask(workspace, infile2, "Name of second input file"));
        if (!first.names().toString().equalsIgnoreCase(second.names().toString())) {
            throw ErrorCode.COLUMNS_DIFFER.exception("the variables are " + first.names() + " and " + second.names());
        }
        LoadedDataset both = new LoadedDataset(
                first.names(), first.numeric(), Math.max(first.elementSize(), second.elementSize()), (Matrix)
                        Concatenation.vertical(first.rows(), second.rows()));
        Value output = ask(workspace, outfile, "Name of output file");
        sorted(workspace, both, keyvar, keytyp).save(workspace, output);
    }

    @Builtin(
            help =
                    "Writes the rows of two datasets side by side where their first columns match. keytyp is 1 for numbers or 2 for characters.")
    public static void mergeby(Workspace workspace, Value infile1, Value infile2, Value outfile, int keytyp) {
        LoadedDataset first = LoadedDataset.load(workspace, ask(workspace, infile1, "Name of first input file"));
        LoadedDataset second = LoadedDataset.load(workspace, ask(workspace, infile2, "Name of second input file"));
        boolean character = Math.abs(keyType(workspace, keytyp)) == CHARACTER_KEY;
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
        new LoadedDataset(names, numeric, Math.max(first.elementSize(), second.elementSize()), rows)
                .save(workspace, ask(workspace, outfile, "Name of output file"));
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
            LoadedDataset data = LoadedDataset.load(workspace, infile);
            code = -2;
            int size = data.rows().rows();
            int count = (int) Math.round(size * percent / 100);
            double[] draws = count == 0
                    ? new double[0]
                    : Arguments.numbers(
                            workspace.function("rndu").call(workspace, Matrix.scalar(count), Matrix.scalar(1)),
                            "draws");
            int[] drawn = Arrays.stream(draws)
                    .mapToInt(u -> (int) (u * size))
                    .sorted()
                    .toArray();
            data.with(Shapes.select(data.rows(), drawn, null)).save(workspace, outfile);
            return count;
        } catch (GaussException failure) {
            if ((workspace.trap() & 1) == 0) {
                throw failure;
            }
            return code;
        }
    }

    private static LoadedDataset sorted(Workspace workspace, LoadedDataset data, Value keyvar, int keytyp) {
        int key = VariableBuiltins.find(data.names(), ask(workspace, keyvar, "Name of key variable"))[0];
        int type = keyType(workspace, keytyp);
        Matrix rows = data.rows();
        // A missing value sorts first, as it does in sortc.
        Comparator<Integer> order = Math.abs(type) == CHARACTER_KEY
                ? Comparator.comparing(i -> keyText(rows, i, key, true))
                : Comparator.<Integer, Boolean>comparing(i -> !Double.isNaN(rows.get(i, key)))
                        .thenComparingDouble(i -> rows.get(i, key));
        int[] permutation = IntStream.range(0, rows.rows())
                .boxed()
                .sorted(type < 0 ? order.reversed() : order)
                .mapToInt(i -> i)
                .toArray();
        return data.with(Shapes.select(rows, permutation, null));
    }

    /** The type that was given, or what the user types if that is 0. */
    private static int keyType(Workspace workspace, int keytyp) {
        String type = keytyp != 0
                ? Integer.toString(keytyp)
                : Arguments.text(ask(workspace, Text.of(""), "Type of key (1 numeric, 2 character)"), "keytyp");
        if (!type.matches("-?[12]")) {
            throw ErrorCode.OUT_OF_RANGE.exception("the type of a key is 1, 2, -1 or -2");
        }
        return Integer.parseInt(type);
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
}
