package org.pallas.lib.pgraph;

import static org.pallas.api.plot.Attribute.FILL;
import static org.pallas.api.plot.Attribute.SYMBOL;
import static org.pallas.api.plot.Attribute.SYMBOL_PEN;
import static org.pallas.api.plot.Attribute.SYMBOL_SIZE;
import static org.pallas.lib.plot.chart.FigureSize.PIXELS_PER_INCH;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute.Symbol;
import org.pallas.api.plot.Fill;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Pen;
import org.pallas.api.plot.Pen.Dash;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.style.Colors;

/** The {@code _p} globals, read as what they stand for. One that has no value has its default. */
record Globals(Workspace workspace) {
    static final double PAGE_WIDTH = 9;
    static final double PAGE_HEIGHT = 6.855;
    /** The steps across and up the page in which the old graphics count pixels and the thickness of lines. */
    static final double STEPS_ACROSS = 4096;

    static final double STEPS_UP = 3120;
    /** The line type that has no dashes. */
    static final int SOLID = 6;

    private static final String ZEROS =
            "_pageshf _pagesiz _parrow _parrow3 _paxht _pbartyp _pbox _pboxlim _pcolor _pcross"
                    + " _perrbar _plctrl _plegctl _plev _pline _pline3d _plotshf _plotsiz _pltype _plwidth _pmsgctl _pnumht _protate"
                    + " _pstype _psym _psym3d _psymsiz _pticout _ptitlht _pzclr _pzoom";

    /** The sixteen colours, darkened for white paper. On it, both black and white are ink. */
    private static final List<Integer> COLORS = List.of(
            0x000000, 0x0000AA, 0x008000, 0x008B8B, 0xAA0000, 0xAA00AA, 0xAA5500, 0x888888, 0x555555, 0x4466EE,
            0x22B022, 0x11AACC, 0xEE4444, 0xDD44DD, 0xD4AA00, 0x000000);

    private static final List<Dash> DASHES =
            List.of(Dash.DASH, Dash.DOT, Dash.SHORT_DASH, Dash.CLOSE_DOT, Dash.DASH_DOT, Dash.SOLID);
    private static final List<Symbol> SYMBOLS = List.of(
            Symbol.CIRCLE,
            Symbol.SQUARE,
            Symbol.TRIANGLE_UP,
            Symbol.PLUS,
            Symbol.DIAMOND,
            Symbol.TRIANGLE_DOWN,
            Symbol.STAR);

    /** Every global with its default. */
    static Map<String, Value> defaults() {
        Map<String, Value> defaults = new HashMap<>();
        Arrays.stream(ZEROS.split(" ")).forEach(name -> defaults.put(name, Matrix.scalar(0)));
        List.of("_paxes", "_pcrop", "_pnotify", "_pnum", "_pscreen", "_psilent")
                .forEach(name -> defaults.put(name, Matrix.scalar(1)));
        List.of("_pdate", "_plegstr", "_pmsgstr").forEach(name -> defaults.put(name, Text.of("")));
        List.of("_pxsci", "_pysci", "_pzsci").forEach(name -> defaults.put(name, Matrix.scalar(4)));
        defaults.put("_pbarwid", Matrix.scalar(0.5));
        defaults.put("_pboxctl", Matrix.column(0.5, 0, 1, 0, 100));
        defaults.put("_pframe", Matrix.column(1, 1));
        defaults.put("_pgrid", Matrix.column(0, 2));
        defaults.put("_pmcolor", Matrix.column(0, 0, 0, 0, 0, 0, 0, 0, 15));
        defaults.put("_psurf", Matrix.column(0, 7));
        defaults.put("_ptek", Text.of("graphic.tkf"));
        defaults.put("_pxpmax", Matrix.scalar(12));
        defaults.put("_pypmax", Matrix.scalar(12));
        defaults.put("_pzpmax", Matrix.scalar(3));
        return defaults;
    }

    Value value(String name) {
        Value value = workspace.global(name);
        return value == null || value.rows() == 0
                ? Objects.requireNonNull(defaults().get(name))
                : value;
    }

    double[] numbers(String name) {
        return Arguments.numbers(value(name), name);
    }

    /** One element of a global, which repeats its elements without end. */
    double number(String name, int index) {
        double[] numbers = numbers(name);
        return numbers[index % numbers.length];
    }

    String text(String name) {
        return Arguments.text(value(name), name);
    }

    /** The rows of a global that lists things to draw; none if it is a scalar. */
    List<double[]> rows(String name, int length) {
        double[] numbers = numbers(name);
        if (numbers.length == 1) {
            return List.of();
        }
        if (numbers.length % length != 0) {
            throw ErrorCode.WRONG_SIZE.exception(name + " needs " + length + " columns, but is a "
                    + value(name).describe());
        }
        return IntStream.range(0, numbers.length / length)
                .mapToObj(i -> Arrays.copyOfRange(numbers, i * length, (i + 1) * length))
                .toList();
    }

    /** The left, bottom, width and height that two globals give in inches, as shares of the page; null if both are 0. */
    double @Nullable [] box(String shift, String size, boolean centred) {
        boolean shifted = number(shift, 0) != 0 || number(shift, 1) != 0;
        if (!shifted && !(number(size, 0) > 0)) {
            return null;
        }
        double[] box = new double[4];
        for (int d = 0; d < 2; d++) {
            double page = d == 0 ? PAGE_WIDTH : PAGE_HEIGHT;
            box[d] = number(shift, d) / page;
            box[d + 2] = number(size, d) > 0 ? number(size, d) / page : 1 - box[d];
            box[d] = centred && !shifted ? (1 - box[d + 2]) / 2 : box[d];
        }
        return box;
    }

    /** The colour that an element of {@code _pmcolor} gives. */
    int mainColor(int index) {
        return color(number("_pmcolor", index));
    }

    /** The colour of a curve. */
    int curveColor(int index) {
        boolean chosen = numbers("_pcolor").length > 1 || number("_pcolor", 0) != 0;
        return chosen ? color(number("_pcolor", index)) : Colors.SERIES.get(index % Colors.SERIES.size());
    }

    static int color(double number) {
        return COLORS.get(Math.floorMod((int) number, COLORS.size()));
    }

    /** A pen from a line type, a colour and a thickness, which counts in the steps across the page. */
    static Pen pen(double type, int color, double thickness) {
        double width = 1.3 + Math.max(0, thickness) * PAGE_WIDTH * PIXELS_PER_INCH / STEPS_ACROSS;
        return new Pen(color, width, DASHES.get(Math.floorMod((int) type - 1, DASHES.size())));
    }

    /** A line mark with one of the fourteen symbols, of which the second seven are solid. */
    static Part withSymbol(Part line, double type, double size, int color) {
        int index = Math.floorMod((int) type - 1, 2 * SYMBOLS.size());
        return line.with(SYMBOL, SYMBOLS.get(index % SYMBOLS.size()))
                .with(SYMBOL_SIZE, 1.4 * (size > 0 ? size : 5))
                .with(SYMBOL_PEN, Pen.solid(color, 1.1))
                .with(FILL, index < SYMBOLS.size() ? Fill.NONE : Fill.solid(color, 1));
    }
}
