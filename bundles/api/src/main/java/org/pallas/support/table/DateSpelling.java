package org.pallas.support.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.support.DateParser;

/** The way in which a column of text writes its dates, found by trying the usual ways on all of it. */
public final class DateSpelling {
    /** Bare digits count as a date only in these years, as in GAUSS, so that few numbers are mistaken for one. */
    static final int FIRST_LIKELY_YEAR = 1800;

    private static final int LAST_LIKELY_YEAR = 2200;

    /** The seconds of 1000-01-01. An earlier date means that %Y has matched a year of fewer than four digits. */
    private static final double EARLIEST = -30610224000.0;

    private static final double DAY = 86400;
    private static final String TO_SECONDS = "%Y-%m-%d %H:%M:%S";

    /** Of two that both fit, the earlier wins: the day comes first with dashes, and the month with slashes. */
    private static final List<String> DAYS = List.of(
            "%Y-%m-%d",
            "%m/%d/%Y",
            "%d/%m/%Y",
            "%Y/%m/%d",
            "%d-%m-%Y",
            "%m-%d-%Y",
            "%d.%m.%Y",
            "%Y.%m.%d",
            "%d %B %Y",
            "%B %d, %Y",
            "%B %d %Y",
            "%d-%b-%Y",
            "%d%b%Y",
            "%d-%b-%y",
            "%m/%d/%y",
            "%d/%m/%y");

    private static final List<String> TIMES = List.of(
            "",
            " %R",
            " %T",
            " %T.%L",
            " %I:%M %p",
            " %T %p",
            " %T%z",
            " %T.%L%z",
            " %T %z",
            " %T %Z",
            "T%R",
            "T%RT",
            "T%T",
            "T%TT",
            "T%T.%L",
            "T%T.%LT",
            "T%R%z",
            "T%T%z",
            "T%T.%L%z");

    private static final List<String> OTHERS =
            List.of("%T", "%Y%m%d %H%M", "%Y%m%d %H%M%S", "%Y%m%d %H%M%S%L", "%Y%m%d %T");

    /** Tried only on a column that is known to hold dates. */
    private static final List<String> PERIODS = List.of(
            "%Y",
            "%Y-%m",
            "%Y/%m",
            "%m/%Y",
            "%YM%m",
            "%YQ%q",
            "%Y-Q%q",
            "%Y Q%q",
            "%Y:Q%q",
            "Q%q %Y",
            "%B %Y",
            "%B, %Y",
            "%b-%Y",
            "%b-%y",
            "%Y%m",
            "%Y%m%d",
            "%Y%m%d%H%M",
            "%Y%m%d%H%M%S",
            "%R");

    /** The formats that occur in the column. They differ only in their times of day. */
    private final List<String> formats = new ArrayList<>();

    private final List<DateParser> parsers = new ArrayList<>();
    private @Nullable String doubt;

    private DateSpelling() {}

    /** The spelling that fits all the texts, or null. Years, months and quarters count if they are known as dates. */
    public static @Nullable DateSpelling detect(Collection<String> texts, boolean knownAsDates) {
        if (texts.isEmpty() || !(knownAsDates || mayBeDate(texts.iterator().next()))) {
            return null;
        }
        for (String day : DAYS) {
            DateSpelling found = fit(texts, day, TIMES);
            if (found != null) {
                found.findDoubt(texts, day);
                return found;
            }
        }
        for (List<String> formats : List.of(OTHERS, knownAsDates ? PERIODS : List.<String>of())) {
            for (String format : formats) {
                DateSpelling found = fit(texts, format, List.of(""));
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    /** The seconds since 1970 of one of the texts. */
    public double parse(String text) {
        for (DateParser parser : parsers) {
            double seconds = parser.parse(text);
            if (seconds >= EARLIEST) {
                return seconds;
            }
        }
        return Cells.MISSING;
    }

    /** The format that shows the dates as they were written. */
    public String format() {
        return Collections.max(formats, Comparator.comparingInt(String::length));
    }

    /** The format that fits too, with day and month the other way round, or null. */
    public @Nullable String doubt() {
        return doubt;
    }

    /** What to tell the user when there is a doubt. */
    public String warning(String column) {
        return "read the dates in column '" + column + "' as " + format()
                + "; if they are the other way round, load it with date(" + column + ", '" + doubt + "')";
    }

    /** The ISO format that shows all of a stored date. */
    public static String formatFor(double seconds) {
        if (seconds % DAY == 0 || Double.isNaN(seconds)) {
            return Column.DEFAULT_DATE_FORMAT;
        }
        return seconds == Math.rint(seconds) ? TO_SECONDS : DateParser.ISO;
    }

    /** The ISO format that shows all of a stored date, and as much as another format does. */
    public static String finer(String format, double seconds) {
        String own = formatFor(seconds);
        return own.length() > format.length() ? own : format;
    }

    /** A quick test that spares most words and numbers the search. */
    static boolean mayBeDate(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits >= 3 && digits < text.length() && text.length() >= 6;
    }

    /** The date in one text of any usual spelling, or the missing value. */
    static double parseCommon(String text) {
        DateSpelling spelling = detect(List.of(text), false);
        return spelling == null ? Cells.MISSING : spelling.parse(text);
    }

    /** The format in which a number's 8, 12 or 14 digits are a date, or null. Six are too common to count unless named. */
    static @Nullable String compactFormat(double number, boolean namedDate) {
        if (number < (namedDate ? 1e5 : 1e7) || number >= 1e14 || number != Math.rint(number)) {
            return null;
        }
        String digits = Long.toString((long) number);
        String format =
                switch (digits.length()) {
                    case 6 -> "%Y%m";
                    case 8 -> "%Y%m%d";
                    case 12 -> "%Y%m%d%H%M";
                    case 14 -> "%Y%m%d%H%M%S";
                    default -> null;
                };
        int year = Integer.parseInt(digits.substring(0, 4));
        boolean likely = year >= FIRST_LIKELY_YEAR && year <= LAST_LIKELY_YEAR;
        return format == null || !likely || Double.isNaN(new DateParser(format).parse(digits)) ? null : format;
    }

    private static @Nullable DateSpelling fit(Collection<String> texts, String day, List<String> times) {
        DateSpelling spelling = new DateSpelling();
        for (String text : texts) {
            if (Double.isNaN(spelling.parse(text)) && !spelling.learn(text, day, times)) {
                return null;
            }
        }
        return spelling;
    }

    private boolean learn(String text, String day, List<String> times) {
        // A time of day after a space or a T always has a colon.
        for (String time : text.indexOf(':') < 0 ? times.subList(0, 1) : times) {
            DateParser parser = new DateParser(day + time);
            if (parser.parse(text) >= EARLIEST) {
                formats.add(day + time);
                parsers.add(parser);
                return true;
            }
        }
        return false;
    }

    private void findDoubt(Collection<String> texts, String day) {
        if (!day.startsWith("%m/%d") && !day.startsWith("%d-%m")) {
            return;
        }
        DateSpelling other =
                fit(texts, day.substring(3, 5) + day.charAt(2) + day.substring(0, 2) + day.substring(5), TIMES);
        for (String text : texts) {
            if (other != null && other.parse(text) != parse(text)) {
                doubt = other.format();
                return;
            }
        }
    }
}
