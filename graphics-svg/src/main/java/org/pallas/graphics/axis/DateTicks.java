package org.pallas.graphics.axis;

import static org.pallas.api.plot.Attribute.FIRST_TICK;
import static org.pallas.api.plot.Attribute.PERIOD;
import static org.pallas.api.plot.Attribute.STEP;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.plot.Attribute.Period;
import org.pallas.api.plot.Part;
import org.pallas.support.DateText;

/** Ticks at round dates, a whole number of periods apart. */
record DateTicks(double[] values, Period period) {
    /** About three million years. Larger numbers are shown as they are. */
    private static final double MAX_SECONDS = 1e14;

    private static final double SECONDS_IN_MEAN_MONTH = 365.2425 * 86_400 / 12;

    static DateTicks of(Part axis, Range range, int parts) {
        double span = range.max() - range.min();
        Period finest = axis.get(PERIOD);
        if (!(Math.max(range.max(), -range.min()) < MAX_SECONDS)) {
            return new DateTicks(Ticks.round(range.min(), range.max(), parts), Period.YEARS);
        }
        double step = axis.get(STEP);
        if (step >= 1 && span / (step * seconds(finest)) <= Ticks.MAX_TICKS && step * seconds(finest) < MAX_SECONDS) {
            double first = axis.get(FIRST_TICK);
            boolean given = Math.abs(first) < MAX_SECONDS;
            return from(given ? first : floor(range.min(), finest, (long) step), finest, (long) step, range);
        }
        for (Period period : Period.values()) {
            boolean skipped = period.compareTo(finest) < 0 || (period == Period.QUARTERS && finest != period);
            for (long count : skipped ? new long[0] : counts(period)) {
                if (span / ((double) count * seconds(period)) <= parts) {
                    DateTicks ticks = from(floor(range.min(), period, count), period, count, range);
                    boolean tooCoarse = ticks.values.length < 2 && finest != Period.MILLISECONDS;
                    return tooCoarse ? of(axis.with(PERIOD, Period.MILLISECONDS), range, parts) : ticks;
                }
            }
        }
        return new DateTicks(Ticks.round(range.min(), range.max(), parts), Period.YEARS);
    }

    /** The dates in a format, or else with just the fields that the ticks need. */
    List<String> texts(String format) {
        List<String> texts = new ArrayList<>();
        String previousDay = "";
        for (double value : values) {
            String text = DateText.format(value, format.isEmpty() ? shortestFormat() : format);
            String day = DateText.format(value, "%Y-%m-%d");
            boolean newDay = format.isEmpty() && shortestFormat().startsWith("%H") && !day.equals(previousDay);
            texts.add(newDay ? text + "\n" + day : text);
            previousDay = day;
        }
        return texts;
    }

    private String shortestFormat() {
        if (period == Period.YEARS || allShow("%j %T.%L", "001 00:00:00.000")) {
            return "%Y";
        }
        return switch (period) {
            case YEARS, QUARTERS -> "%Y-Q%q";
            case MONTHS -> "%Y-%m";
            case DAYS -> "%Y-%m-%d";
            case HOURS, MINUTES -> "%H:%M";
            case SECONDS -> "%H:%M:%S";
            case MILLISECONDS -> "%H:%M:%S.%L";
        };
    }

    private boolean allShow(String format, String text) {
        return values.length > 1
                && Arrays.stream(values)
                        .allMatch(value -> DateText.format(value, format).equals(text));
    }

    private static DateTicks from(double first, Period period, long count, Range range) {
        long skipped = (long) Math.max(0, (range.min() - first) / ((double) count * seconds(period)) - 2);
        double[] values = IntStream.range(0, Ticks.MAX_TICKS + 4)
                .mapToDouble(k -> plus(first, period, (skipped + k) * count))
                .takeWhile(value -> value <= range.max())
                .filter(range::contains)
                .toArray();
        return new DateTicks(values, period);
    }

    private static double plus(double date, Period period, long count) {
        return months(period) == 0
                ? date + (double) count * seconds(period)
                : DateText.toSeconds(DateText.toDateTime(date).plusMonths(count * months(period)));
    }

    /** The last multiple of a step that is not after a date. Steps of days count from a Monday. */
    private static double floor(double date, Period period, long count) {
        if (months(period) == 0) {
            double monday = period == Period.DAYS ? 4 * seconds(Period.DAYS) : 0;
            double step = (double) count * seconds(period);
            return monday + Math.floor((date - monday) / step) * step;
        }
        LocalDateTime time = DateText.toDateTime(date);
        long month = time.getYear() * 12L + time.getMonthValue() - 1;
        long past = Math.floorMod(month, count * months(period));
        return DateText.toSeconds(
                time.toLocalDate().withDayOfMonth(1).minusMonths(past).atStartOfDay());
    }

    private static long[] counts(Period period) {
        return switch (period) {
            case MILLISECONDS -> new long[] {1, 2, 5, 10, 20, 50, 100, 200, 500};
            case SECONDS, MINUTES -> new long[] {1, 2, 5, 10, 15, 30};
            case HOURS -> new long[] {1, 2, 3, 6, 12};
            case DAYS -> new long[] {1, 2, 7, 14};
            case MONTHS -> new long[] {1, 2, 3, 6};
            case QUARTERS -> new long[] {1, 2};
            case YEARS -> new long[] {1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000};
        };
    }

    private static int months(Period period) {
        return period == Period.YEARS ? 12 : period == Period.QUARTERS ? 3 : period == Period.MONTHS ? 1 : 0;
    }

    /** The length of a period; the mean one for those of the calendar. */
    private static double seconds(Period period) {
        return switch (period) {
            case MILLISECONDS -> 1e-3;
            case SECONDS -> 1;
            case MINUTES -> 60;
            case HOURS -> 3600;
            case DAYS -> 86_400;
            case MONTHS, QUARTERS, YEARS -> months(period) * SECONDS_IN_MEAN_MONTH;
        };
    }
}
