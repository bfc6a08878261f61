package org.pallas.lib.plot.style;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.StringArray;

/** Built-ins that make lists of colours. */
public final class Palettes {
    private static final List<List<String>> TABLE = Colors.table("palettes.txt");
    private static final String CONTINUOUS = "continuous";
    private static final int MAX_COLORS = 100_000;
    private static final int SHADES = 32;
    /** Maps end in pale colours, which thin lines on white cannot carry. */
    private static final double SHARE_FOR_LINES = 0.9;

    private Palettes() {}

    @Builtin(help = "The codes of ncolors colours of a named palette, or of as many as it can give.")
    public static StringArray getColorPalette(Workspace workspace, String name, @Default("6") int ncolors) {
        List<Integer> colors = named(name, checked(ncolors));
        if (colors.size() != ncolors) {
            workspace
                    .console()
                    .printError("warning: the palette " + name + " gives " + colors.size() + " colours, not " + ncolors
                            + "\n");
        }
        return codes(colors.size(), colors::get);
    }

    @Builtin(
            help = "The names of the palettes that are \"diverging\", \"qualitative\" or \"sequential\"; all for \"\".")
    public static StringArray listColorPalettes(@Default("") String category) {
        List<String> names = TABLE.stream()
                .filter(row -> category.isEmpty() || row.get(1).equalsIgnoreCase(category))
                .map(row -> row.get(0))
                .distinct()
                .sorted()
                .toList();
        if (names.isEmpty()) {
            throw ErrorCode.INVALID_ARGUMENT.exception("no palette has the category \"" + category + "\"");
        }
        return StringArray.column(names);
    }

    @Builtin(help = "The codes of nColors colours that pass evenly through the given ones.")
    public static StringArray blendColorPalette(String[] colors, int nColors) {
        int[] stops = Arrays.stream(colors)
                .mapToInt(name -> Colors.parse(name)
                        .orElseThrow(() -> ErrorCode.INVALID_ARGUMENT.exception("\"" + name + "\" is not a colour")))
                .toArray();
        if (stops.length == 0) {
            throw ErrorCode.EMPTY_MATRIX.exception("'colors' of blendColorPalette");
        }
        return codes(checked(nColors), k -> {
            double position = (double) k * (stops.length - 1) / Math.max(1, nColors - 1);
            int from = stops[(int) position];
            int to = stops[Math.min(stops.length - 1, (int) position + 1)];
            return Colors.of(IntStream.of(16, 8, 0)
                    .mapToDouble(shift ->
                            ((from >> shift & 0xFF) * (1 - position % 1) + (to >> shift & 0xFF) * (position % 1)) / 255)
                    .toArray());
        });
    }

    @Builtin(
            help = "The codes of ncolors evenly spaced HSL hues from h, with saturation s and lightness l, all 0 to 1.")
    public static StringArray getHSLPalette(
            int ncolors, @Default("0.01") double h, @Default("0.65") double s, @Default("0.6") double l) {
        checkUnit(h, s, l);
        return codes(checked(ncolors), k -> Hues.hsl((h + (double) k / ncolors) % 1, s, l));
    }

    @Builtin(help = "Like getHSLPalette in HSLuv, where all hues look equally bright.")
    public static StringArray getHSLuvPalette(
            int ncolors, @Default("0.01") double h, @Default("0.9") double s, @Default("0.65") double l) {
        checkUnit(h, s, l);
        // GAUSS scales the three by 359, 99 and 99, not by 360, 100 and 100.
        return codes(checked(ncolors), k -> Hues.hsluv((h + (double) k / ncolors) % 1 * 359, s * 0.99, l * 99));
    }

    /** The colours of a map, as many as make a smooth scale. */
    public static List<Integer> shades(String map, boolean forLines) {
        List<Integer> colors = named(map.isEmpty() ? "viridis" : map, SHADES);
        return forLines ? colors.subList(0, (int) Math.ceil(colors.size() * SHARE_FOR_LINES)) : colors;
    }

    /** The colours of a palette, as near to a number of them as it allows. */
    static List<Integer> named(String name, int count) {
        List<String> row = TABLE.stream()
                .filter(line -> line.get(0).equalsIgnoreCase(name))
                .min(Comparator.comparingInt(line -> Math.abs(line.size() - 2 - count)))
                .orElseThrow(() -> ErrorCode.INVALID_ARGUMENT.exception(
                        "there is no palette \"" + name + "\"; see listColorPalettes"));
        List<Integer> colors =
                row.stream().skip(2).map(code -> Integer.parseInt(code, 16)).toList();
        return row.get(1).equals(CONTINUOUS)
                ? IntStream.range(0, count)
                        .mapToObj(k -> colors.get(k * (colors.size() - 1) / Math.max(1, count - 1)))
                        .toList()
                : colors;
    }

    private static StringArray codes(int count, IntUnaryOperator color) {
        return StringArray.column(
                IntStream.range(0, count).map(color).mapToObj(Colors::code).toList());
    }

    private static int checked(int count) {
        if (count < 1 || count > MAX_COLORS) {
            throw ErrorCode.OUT_OF_RANGE.exception("a palette cannot have " + count + " colours");
        }
        return count;
    }

    private static void checkUnit(double... values) {
        if (!Arrays.stream(values).allMatch(value -> value >= 0 && value <= 1)) {
            throw ErrorCode.OUT_OF_RANGE.exception("hue, saturation and lightness must be from 0 to 1");
        }
    }
}
