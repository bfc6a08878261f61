package org.pallas.lib.plot.chart;

import static org.pallas.api.plot.Attribute.ANGLE;
import static org.pallas.api.plot.Attribute.COUNT;
import static org.pallas.api.plot.Attribute.FIRST_TICK;
import static org.pallas.api.plot.Attribute.FONT;
import static org.pallas.api.plot.Attribute.FORMAT;
import static org.pallas.api.plot.Attribute.FROM;
import static org.pallas.api.plot.Attribute.GRID;
import static org.pallas.api.plot.Attribute.LABEL;
import static org.pallas.api.plot.Attribute.LEVELS;
import static org.pallas.api.plot.Attribute.MINOR_GRID;
import static org.pallas.api.plot.Attribute.MINOR_TICKS;
import static org.pallas.api.plot.Attribute.NAMES;
import static org.pallas.api.plot.Attribute.PEN;
import static org.pallas.api.plot.Attribute.PERIOD;
import static org.pallas.api.plot.Attribute.SCALE;
import static org.pallas.api.plot.Attribute.SIDE;
import static org.pallas.api.plot.Attribute.STEP;
import static org.pallas.api.plot.Attribute.TICK_LENGTH;
import static org.pallas.api.plot.Attribute.TO;
import static org.pallas.api.plot.Attribute.VISIBLE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.plot.Attribute;
import org.pallas.api.plot.Attribute.Period;
import org.pallas.api.plot.Attribute.Scale;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Label;
import org.pallas.api.plot.Label.Markup;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;
import org.pallas.api.plot.Pen;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.lib.plot.style.Choices;
import org.pallas.lib.plot.style.Colors;
import org.pallas.lib.plot.style.Members;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;
import org.pallas.support.Shapes;

/** One axis of a graph: what the data has made of it, and what the program's settings say. */
public final class ChartAxis {
    private static final List<String> MEMBERS = List.of("xBottom", "yLeft", "xTop", "yRight", "z");
    private static final List<Integer> DT_SCALAR_LENGTHS = List.of(4, 6, 8, 12, 14);

    private final Members control;
    private final Members settings;
    private final Side side;
    private final Map<Double, String> categories = new TreeMap<>();
    private final Map<String, Double> placesByName = new HashMap<>();
    private Part base;
    private @Nullable Part replacement;
    private String dataName = "";
    private boolean dtScalars;

    ChartAxis(Members control, Side side) {
        this.control = control;
        this.side = side;
        settings = control.part(MEMBERS.get(side.ordinal()));
        base = Part.of(Kind.AXIS).with(SIDE, side);
    }

    /** Sets what the data implies. The program's settings still win. */
    public <T> void suggest(Attribute<T> attribute, T value) {
        base = base.with(attribute, value);
    }

    /** Gives it a label for when the program has none. */
    public void suggestName(String name) {
        dataName = name;
    }

    /** Makes it an axis of dates, on which plain numbers are DT scalars or else seconds since 1970. */
    public void useDates(Period period, boolean plainNumbersAreDt) {
        base = base.with(SCALE, Scale.DATE).with(PERIOD, period);
        dtScalars = plainNumbersAreDt;
    }

    /** Replaces it, settings and all. */
    public void replace(Part axis) {
        replacement = axis.with(SIDE, side);
    }

    /** Adds a name after the others, or its number for an empty one, and returns its place. */
    public double addCategory(String name) {
        double place = categories.size() + 1;
        String shown = name.isEmpty() ? NumberText.shortest(place) : name;
        categories.put(place, shown);
        placesByName.putIfAbsent(shown, place);
        return place;
    }

    /** The place of a name, which is added if it is new. */
    public double category(String name) {
        Double known = placesByName.get(name);
        return known == null ? addCategory(name) : known;
    }

    /** The places of a value's elements: numbers, dates in any form that suits the axis, or names. */
    public double[] positions(Value value) {
        Workspace workspace = control.workspace();
        boolean dates = base.get(SCALE) == Scale.DATE;
        if (value instanceof Matrix matrix && !Frames.hasText(matrix)) {
            boolean dated = matrix.columnsOrDefault().stream().anyMatch(column -> column.type() == Column.Type.DATE);
            double[] numbers = Arguments.numbers(matrix, "the data of a graph");
            return dates && !dated ? Arrays.stream(numbers).map(this::date).toArray() : numbers.clone();
        }
        if (dates) {
            return Arguments.numbers(workspace.function("asDate").call(workspace, value), "the dates")
                    .clone();
        }
        Map<String, Double> places = new HashMap<>();
        if (value instanceof Matrix frame) {
            places.put(".", Double.NaN);
            Groups.of(Shapes.select(frame, null, new int[] {0})).names().forEach(this::category);
        }
        return Arrays.stream(Arguments.texts(value, "the data of a graph"))
                .mapToDouble(text -> places.computeIfAbsent(Text.decode(text), this::category))
                .toArray();
    }

    Side side() {
        return side;
    }

    boolean isReplaced() {
        return replacement != null;
    }

    Part build() {
        if (replacement != null) {
            return replacement;
        }
        Font shared = control.part("axes").font(Font.DEFAULT);
        Font numbers = settings.part("numbers").font(control.part("axesNumbers").font(shared));
        Label label = settings.part("label")
                .label(control.part("axesLabel").font(shared.sized(Math.max(14.5, shared.size()))));
        String ticks = settings.text("ticks", 0);
        Part axis = base.with(FONT, numbers)
                .with(LABEL, label.text().isEmpty() ? new Label(dataName, Markup.PLAIN, label.font()) : label)
                .with(PEN, settings.part("line").pen(Pen.solid(Colors.INK, 1)))
                .with(VISIBLE, settings.number("show", 0, 1) != 0)
                .with(TICK_LENGTH, ticks.equals("inside") ? -5.0 : ticks.equals("hidden") ? 0 : 5.0)
                .with(COUNT, (int) settings.number("count", 0, 0));
        if (!categories.isEmpty()) {
            axis = axis.with(
                            LEVELS,
                            categories.keySet().stream()
                                    .mapToDouble(place -> place)
                                    .toArray())
                    .with(
                            NAMES,
                            categories.values().stream()
                                    .map(name -> new Label(name, Markup.HTML, numbers))
                                    .toList());
        }
        if (settings.numbers("angle").length > 0) {
            // GAUSS turns text clockwise.
            axis = axis.with(ANGLE, -settings.number("angle", 0, 0));
        }
        String format = settings.text("format", 0);
        if (!format.isEmpty() && (base.get(SCALE) == Scale.DATE || format.contains("%"))) {
            axis = axis.with(FORMAT, base.get(SCALE) == Scale.DATE ? DateFormats.toStrftime(format) : format);
        }
        if (!settings.text("unit", 0).isEmpty()) {
            axis = axis.with(PERIOD, Choices.period(settings.text("unit", 0)));
        }
        axis = settings.numbers("interval").length > 0 ? axis.with(STEP, settings.number("interval", 0, 0)) : axis;
        return withGrid(placed(placed(placed(axis, FROM, "min"), TO, "max"), FIRST_TICK, "first"));
    }

    private Part placed(Part axis, Attribute<Double> attribute, String member) {
        return settings.numbers(member).length == 0
                ? axis
                : axis.with(attribute, positions(settings.struct().get(member))[0]);
    }

    /** Without a word from the program, the first axes have a light grid, unless they show names. */
    private Part withGrid(Part axis) {
        String grid = settings.text("grid", 0);
        boolean first = side != Side.TOP && side != Side.RIGHT;
        boolean major = grid.isEmpty()
                ? first && !axis.has(LEVELS) && !base.has(GRID)
                : grid.equals("major") || grid.equals("both");
        boolean minor = grid.equals("minor") || grid.equals("both");
        return axis.with(GRID, major ? settings.part("majorGrid").pen(Pen.solid(Colors.GRID, 1)) : Pen.NONE)
                .with(MINOR_GRID, minor ? settings.part("minorGrid").pen(Pen.solid(Colors.GRID, 0.5)) : Pen.NONE)
                .with(MINOR_TICKS, (int) settings.number("minorCount", 0, minor ? 1 : 0));
    }

    /** Even where numbers are seconds, four digits are a year and fourteen a DT scalar. */
    private double date(double number) {
        int digits = number >= 1 && number < 1e14 && number == Math.rint(number)
                ? Long.toString((long) number).length()
                : 0;
        if (dtScalars ? !DT_SCALAR_LENGTHS.contains(digits) : digits != 4 && digits != 14) {
            return number;
        }
        Workspace workspace = control.workspace();
        try {
            return Arguments.number(workspace.function("dttoposix").call(workspace, Matrix.scalar(number)), "a date");
        } catch (GaussException notDtScalar) {
            return number;
        }
    }
}
