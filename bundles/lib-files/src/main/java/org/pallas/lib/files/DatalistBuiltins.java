package org.pallas.lib.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;
import org.pallas.support.TextTable;

/** The listing of a dataset, which the keyword datalist prints. */
public final class DatalistBuiltins {
    private static final int LIST_WIDTH = 10;
    private static final int DEFAULT_DECIMALS = 3;

    private DatalistBuiltins() {}

    @Builtin(name = "_datalist", help = "Prints the variables of a dataset that a line of words names after it.")
    public static void datalist(Workspace workspace, String line) {
        String[] words = line.strip().split("\\s+", 2);
        LoadedDataset data = LoadedDataset.load(workspace, Text.of(words[0]));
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
}
