package org.pallas.support;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;

/** DT scalars: numbers whose digits are YYYYMMDDHHMMSS, or any leading pairs of those after the year. */
public final class DtScalars {
    /** The smallest number with all the fields, in the year 100. */
    private static final double FULL = 1e12;

    private static final double LAST_TIME_OF_DAY = 235_959;

    private DtScalars() {}

    /** The DT scalar of a time, to the second. */
    public static double of(LocalDateTime time) {
        return time.getYear() * 1e10
                + time.getMonthValue() * 1e8
                + time.getDayOfMonth() * 1e6
                + time.getHour() * 1e4
                + time.getMinute() * 100
                + time.toLocalTime().getSecond();
    }

    /** A number that is a time of day and no date, as {@code dttime} makes them, falls in the year 0. */
    public static LocalDateTime toDateTime(double dt) {
        double full = Math.floor(dt);
        while (full >= 1 && full < FULL) {
            full *= 100;
        }
        LocalDateTime time = fields(full);
        if (time == null && dt <= LAST_TIME_OF_DAY) {
            time = fields(dt);
        }
        if (time == null) {
            throw ErrorCode.OUT_OF_RANGE.exception(NumberText.shortest(dt) + " is not a date as YYYYMMDDHHMMSS");
        }
        return time;
    }

    private static @Nullable LocalDateTime fields(double dt) {
        if (!(dt >= 0 && dt < 1e15)) {
            return null;
        }
        long digits = (long) dt;
        try {
            return LocalDateTime.of(
                    (int) (digits / 10_000_000_000L),
                    Math.max(1, pair(digits, 100_000_000)),
                    Math.max(1, pair(digits, 1_000_000)),
                    pair(digits, 10_000),
                    pair(digits, 100),
                    pair(digits, 1));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static int pair(long digits, long unit) {
        return (int) (digits / unit % 100);
    }
}
