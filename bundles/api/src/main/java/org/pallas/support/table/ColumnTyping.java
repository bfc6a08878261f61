package org.pallas.support.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Labels;
import org.pallas.support.DateParser;
import org.pallas.support.NumberText;
import org.pallas.support.Parallel;

/** Decides the type of one column of a grid, and turns its texts into the values of that type. */
final class ColumnTyping {
    /** Text that repeats is a category: each label twice on average if there are few, else five times. */
    private static final int FEW_LABELS = 32;

    private final List<CellBlock> blocks;
    private final int column;
    private final String name;
    private final Consumer<String> warn;

    /** Each text as it was read, and tidied; those that surely mean a missing value are left out. */
    private final Map<String, String> cleaned = new LinkedHashMap<>();

    private final Set<String> missing;
    private int kinds;
    private long rows;

    ColumnTyping(List<CellBlock> blocks, int column, String name, Set<String> missing, Consumer<String> warn) {
        this.blocks = blocks;
        this.column = column;
        this.name = name;
        this.missing = missing;
        this.warn = warn;
        for (CellBlock block : blocks) {
            kinds |= block.kinds(column);
            rows += block.rows();
            for (String text : block.texts(column)) {
                if (!cleaned.containsKey(text)) {
                    add(text);
                }
            }
        }
    }

    /** Whether a column holds more than one of numbers, dates and words. */
    static boolean isMixed(List<CellBlock> blocks, int column, Set<String> missing) {
        int kinds = 0;
        for (CellBlock block : blocks) {
            kinds |= block.kinds(column);
        }
        if (kinds == 0 || kinds > CellBlock.DATES) {
            return kinds != 0;
        }
        for (CellBlock block : blocks) {
            for (String text : block.texts(column)) {
                if (!missing.contains(text) && !TextSpelling.mayMeanMissing(TextSpelling.clean(text))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void add(String text) {
        String tidy = TextSpelling.clean(text);
        if (TextSpelling.isLegacy(text)) {
            warn.accept("its text is not UTF-8, and was read as Windows-1252; save it as UTF-8 if that is wrong");
        }
        if (!tidy.isEmpty() && !tidy.equals(".") && !missing.contains(tidy)) {
            cleaned.put(text, tidy);
        }
    }

    Column detect(boolean decimalComma) {
        Set<String> words = new LinkedHashSet<>();
        boolean absent = true;
        for (String text : cleaned.values()) {
            absent &= TextSpelling.meansMissing(text);
            if (!TextSpelling.mayMeanMissing(text)) {
                words.add(text);
            }
        }
        if (kinds != 0 || absent) {
            resolve(text -> Cells.MISSING);
            return kinds == CellBlock.DATES ? storedDates() : numbers();
        }
        for (boolean comma : new boolean[] {decimalComma, !decimalComma}) {
            if (!words.isEmpty() && firstNonNumber(words, comma) == null) {
                warnOfThousands(words, comma);
                resolve(text -> NumberSpelling.parse(text, comma));
                return numbers();
            }
        }
        DateSpelling dates = DateSpelling.detect(words, false);
        if (dates != null) {
            if (dates.doubt() != null) {
                warn.accept(dates.warning(name));
            }
            resolve(dates::parse);
            return Column.date(name, dates.format());
        }
        warnOfStrayWord(words, decimalComma);
        Labels labels = labels();
        boolean repeats = labels.size() * (labels.size() <= FEW_LABELS ? 2L : 5L) <= rows;
        return repeats ? Column.category(name, labels) : Column.string(name, labels);
    }

    Column asStrings() {
        return Column.string(name, labels());
    }

    private Labels labels() {
        Set<String> sorted = new TreeSet<>(cleaned.values());
        boolean countryCodes = sorted.size() > 1;
        for (String text : sorted) {
            countryCodes &= text.length() == 2
                    && Character.isUpperCase(text.charAt(0))
                    && Character.isUpperCase(text.charAt(1));
        }
        // Among two-letter codes, NA is Namibia or North America.
        if (!countryCodes) {
            sorted.removeIf(TextSpelling::meansMissing);
        }
        Labels labels = Labels.of(new ArrayList<>(sorted));
        resolve(text -> {
            Integer key = labels.key(text);
            return key == null ? Cells.MISSING : key;
        });
        return labels;
    }

    private void resolve(ToDoubleFunction<String> valueOf) {
        Map<String, Double> values = new HashMap<>();
        for (Map.Entry<String, String> text : cleaned.entrySet()) {
            values.put(text.getKey(), valueOf.applyAsDouble(text.getValue()));
        }
        Parallel.forEach(blocks.size(), k -> blocks.get(k).resolve(column, values));
    }

    private Column storedDates() {
        String format = Column.DEFAULT_DATE_FORMAT;
        for (CellBlock block : blocks) {
            for (int i = 0; i < block.rows(); i++) {
                format = DateSpelling.finer(format, block.get(i, column));
            }
        }
        return Column.date(name, format);
    }

    private Column numbers() {
        for (String text : missing) {
            double code = NumberSpelling.parsePlain(text.strip(), false);
            if (!Double.isNaN(code)) {
                replace(value -> value == code ? Cells.MISSING : value);
            }
        }
        String format = kinds == CellBlock.SPELLED_NUMBERS ? compactDateFormat() : null;
        if (format == null) {
            return Column.number(name);
        }
        DateParser parser = new DateParser(format);
        replace(value -> parser.parse(Long.toString((long) value)));
        return Column.date(name, format);
    }

    /** The format, such as %Y%m%d, in which every number of the column is a date, or null. */
    private @Nullable String compactDateFormat() {
        String format = null;
        for (CellBlock block : blocks) {
            for (int i = 0; i < block.rows(); i++) {
                double value = block.get(i, column);
                if (!Double.isNaN(value)) {
                    String own = DateSpelling.compactFormat(value, name.equalsIgnoreCase("date"));
                    if (own == null || (format != null && !format.equals(own))) {
                        return null;
                    }
                    format = own;
                }
            }
        }
        return format;
    }

    private void replace(DoubleUnaryOperator change) {
        for (CellBlock block : blocks) {
            block.replace(column, change);
        }
    }

    private static @Nullable String firstNonNumber(Set<String> words, boolean decimalComma) {
        for (String word : words) {
            if (Double.isNaN(NumberSpelling.parse(word, decimalComma))) {
                return word;
            }
        }
        return null;
    }

    private void warnOfThousands(Set<String> words, boolean decimalComma) {
        if (firstNonNumber(words, !decimalComma) != null) {
            return;
        }
        for (String word : words) {
            double value = NumberSpelling.parse(word, decimalComma);
            if (value != NumberSpelling.parse(word, !decimalComma)) {
                warn.accept("read '" + word + "' in column '" + name + "' as " + NumberText.shortest(value)
                        + "; load it with str(" + name + ") to convert it yourself");
                return;
            }
        }
    }

    /** Names the word, such as a total's label, that keeps a column of mostly numbers or dates from being one. */
    private void warnOfStrayWord(Set<String> words, boolean decimalComma) {
        List<String> some = words.stream().limit(2).toList();
        DateSpelling dates =
                some.isEmpty() ? null : DateSpelling.detect(some.subList(some.size() - 1, some.size()), false);
        int values = 0;
        String stray = null;
        for (String word : words) {
            if (!Double.isNaN(dates == null ? NumberSpelling.parse(word, decimalComma) : dates.parse(word))) {
                values++;
            } else if (stray == null) {
                stray = word;
            }
        }
        if (stray != null && values * 2 > words.size()) {
            warn.accept("column '" + name + "' was read as text because '" + stray + "' is not a "
                    + (dates == null ? "number" : "date like the others")
                    + "; leave it out with row_range or missing_vals_str in a loadFileControl");
        }
    }
}
