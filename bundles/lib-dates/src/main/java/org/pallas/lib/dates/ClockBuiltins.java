package org.pallas.lib.dates;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.pallas.api.Builtin;
import org.pallas.api.Elementwise;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.support.DateText;
import org.pallas.support.DtScalars;
import org.pallas.support.NumberText;

/** The local clock, and the vectors of {@code date} and {@code time}. */
public final class ClockBuiltins {
    private static final double NANOS_IN_HUNDREDTH = 1e7;
    private static final long HUNDREDTHS_IN_DAY = 8_640_000;
    private static final int BASE_YEAR = 1900;

    private ClockBuiltins() {}

    /** Whether {@code date} gives the whole year, or the years since 1900. */
    private static final class YearStyle {
        private boolean whole = true;
    }

    @Builtin(help = "The hundredths of a second since midnight.")
    public static double hsec() {
        return (double) LocalTime.now(ZoneId.systemDefault()).toNanoOfDay() / NANOS_IN_HUNDREDTH;
    }

    @Builtin(help = "Today's year, month and day, and the hundredths of a second since midnight.")
    public static Matrix date(Workspace workspace) {
        LocalDateTime now = now();
        return Matrix.column(
                now.getYear() - (workspace.state(YearStyle.class, YearStyle::new).whole ? 0 : BASE_YEAR),
                now.getMonthValue(),
                now.getDayOfMonth(),
                (double) now.toLocalTime().toNanoOfDay() / NANOS_IN_HUNDREDTH);
    }

    @Builtin(name = "$sysstate30", help = "Sets whether date gives the whole year, and returns the old setting.")
    public static boolean wholeYear(Workspace workspace, boolean whole) {
        YearStyle style = workspace.state(YearStyle.class, YearStyle::new);
        boolean old = style.whole;
        style.whole = whole;
        return old;
    }

    @Builtin(help = "The hour, minute, second and hundredth of a second that it is now.")
    public static Matrix time() {
        LocalTime now = now().toLocalTime();
        return Matrix.column(
                now.getHour(), now.getMinute(), now.getSecond(), Math.floor(now.getNano() / NANOS_IN_HUNDREDTH));
    }

    @Builtin(help = "The whole seconds since the start of 1970 in UTC.")
    public static long timeutc() {
        return Instant.now().getEpochSecond();
    }

    @Builtin(help = "The local date and time as a DT scalar.")
    public static double timedt() {
        return DtScalars.of(now());
    }

    @Builtin(help = "The start of today as a DT scalar.")
    public static double todaydt() {
        return DtScalars.of(now().truncatedTo(ChronoUnit.DAYS));
    }

    @Builtin(help = "The date vector d, or today if d is 0, as mm/dd/yy.")
    public static String datestr(double[] d) {
        return text(d, "%m/%d/%y");
    }

    @Builtin(help = "The date vector d, or today if d is 0, as mm/dd/yyyy.")
    public static String datestring(double[] d) {
        return text(d, "%m/%d/%Y");
    }

    @Builtin(help = "The date vector d, or today if d is 0, as yyyymmdd.")
    public static String datestrymd(double[] d) {
        return text(d, "%Y%m%d");
    }

    @Builtin(help = "The time vector t, or the present time if t is 0, as hh:mm:ss.")
    public static String timestr(double[] t) {
        double[] parts = t.length == 1 && t[0] == 0 ? time().re() : t;
        if (parts.length < 3) {
            throw ErrorCode.WRONG_SIZE.exception("a time needs an hour, a minute and a second");
        }
        return DateText.format(parts[0] * 3600 + parts[1] * 60 + parts[2], "%k:%M:%S");
    }

    @Builtin(help = "The day of the year, from 1, of the date vector dt.")
    public static int dayinyr(double[] dt) {
        return day(dt).getDayOfYear();
    }

    @Builtin(help = "The days from the date vector tStart to tEnd.")
    public static long etdays(double[] tStart, double[] tEnd) {
        return day(tEnd).toEpochDay() - day(tStart).toEpochDay();
    }

    @Builtin(help = "The hundredths of a second from the date vector tStart to tEnd.")
    public static double ethsec(double[] tStart, double[] tEnd) {
        if (tStart.length < 4 || tEnd.length < 4) {
            throw ErrorCode.WRONG_SIZE.exception("ethsec needs dates of 4 elements");
        }
        return (double) (etdays(tStart, tEnd) * HUNDREDTHS_IN_DAY) + (tEnd[3] - tStart[3]);
    }

    @Builtin(help = "A time in hundredths of a second as days, hours, minutes and seconds, in words.")
    public static String etstr(double tothsecs) {
        if (!Double.isFinite(tothsecs)) {
            throw ErrorCode.OUT_OF_RANGE.exception("'tothsecs' of etstr is " + NumberText.shortest(tothsecs));
        }
        long total = Math.round(Math.abs(tothsecs));
        return (tothsecs < 0 ? "-" : "")
                + amount(total / HUNDREDTHS_IN_DAY, "day")
                + amount(total / 360_000 % 24, "hour")
                + amount(total / 6000 % 60, "minute")
                + NumberText.fixed((double) (total % 6000) / 100, 2) + " seconds";
    }

    @Builtin(name = "_isleap", help = "1 for each leap year, and 0 for the others.")
    @Elementwise
    public static double isLeap(double year) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 1 : 0;
    }

    @Builtin(name = "_daypryr", help = "The number of days in each year.")
    @Elementwise
    public static double daysInYear(double year) {
        return 365 + isLeap(year);
    }

    private static String amount(long count, String unit) {
        return count == 0 ? "" : count + " " + unit + (count == 1 ? " " : "s ");
    }

    private static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault());
    }

    private static String text(double[] d, String format) {
        LocalDate day = d.length == 1 && d[0] == 0 ? now().toLocalDate() : day(d);
        return DateText.format(DateText.toSeconds(day.atStartOfDay()), format);
    }

    private static LocalDate day(double[] d) {
        if (d.length < 3) {
            throw ErrorCode.WRONG_SIZE.exception("a date needs a year, a month and a day");
        }
        try {
            return LocalDate.of((int) d[0], (int) d[1], (int) d[2]);
        } catch (DateTimeException e) {
            throw ErrorCode.OUT_OF_RANGE.exception("there is no day " + NumberText.shortest(d[2]) + " in month "
                    + NumberText.shortest(d[1]) + " of " + NumberText.shortest(d[0]));
        }
    }
}
