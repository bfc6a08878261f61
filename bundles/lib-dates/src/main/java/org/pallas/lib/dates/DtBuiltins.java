package org.pallas.lib.dates;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Elementwise;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.support.DateText;
import org.pallas.support.DtScalars;

/** Conversions between DT scalars, date vectors, and seconds since 1970. A missing date stays missing. */
public final class DtBuiltins {
    private static final int DTV_LENGTH = 8;
    private static final int DTV_INPUTS = 6;

    private DtBuiltins() {}

    @Builtin(help = "The DT scalar of each date and time.")
    @Elementwise
    public static double dtdate(double year, double month, double day, double hour, double minute, double second) {
        return dtday(year, month, day) + dttime(hour, minute, second);
    }

    @Builtin(help = "The DT scalar of the start of each day.")
    @Elementwise
    public static double dtday(double year, double month, double day) {
        return year * 1e10 + month * 1e8 + day * 1e6;
    }

    @Builtin(help = "The DT scalar of each time of day, without a date.")
    @Elementwise
    public static double dttime(double hour, double minute, double second) {
        return hour * 1e4 + minute * 100 + second;
    }

    @Builtin(help = "The day of the week of each DT scalar, from 1 for Sunday.")
    @Elementwise
    public static double dayofweek(double dt) {
        return Double.isNaN(dt) ? dt : DtScalars.toDateTime(dt).getDayOfWeek().getValue() % 7 + 1;
    }

    @Builtin(help = "The seconds since 1970 of each DT scalar, taken as UTC.")
    @Elementwise
    public static double dttoposix(double dt) {
        return Double.isNaN(dt) ? dt : DateText.toSeconds(DtScalars.toDateTime(dt));
    }

    @Builtin(help = "The seconds since 1970 of each DT scalar, taken as local time.")
    @Elementwise
    public static double dttoutc(double dt) {
        return Double.isNaN(dt) ? dt : fromLocal(DtScalars.toDateTime(dt));
    }

    @Builtin(help = "The local time, as a DT scalar, of each number of seconds since 1970.")
    @Elementwise
    public static double utctodt(double utc) {
        return Double.isNaN(utc) ? utc : DtScalars.of(toLocal(utc));
    }

    @Builtin(help = "A row for each DT scalar: year, month, day, hour, minute, second, day of week and day of year.")
    public static Matrix dttodtv(double[] dt) {
        return vectors(dt.length, i -> Double.isNaN(dt[i]) ? null : DtScalars.toDateTime(dt[i]));
    }

    @Builtin(help = "The local time, as a row like those of dttodtv, of each number of seconds since 1970.")
    public static Matrix utctodtv(double[] utc) {
        return vectors(utc.length, i -> Double.isNaN(utc[i]) ? null : toLocal(utc[i]));
    }

    @Builtin(help = "Each date vector of t with its fields carried into their usual ranges.")
    public static Matrix dtvnormal(Matrix t) {
        return vectors(t.rows(), i -> normalized(t, i));
    }

    @Builtin(help = "The DT scalar of each row of dtv.")
    public static Matrix dtvtodt(Matrix dtv) {
        double[] result = new double[dtv.rows()];
        Arrays.setAll(result, i -> DtScalars.of(normalized(dtv, i)));
        return Matrix.column(result);
    }

    @Builtin(help = "The seconds since 1970 of each row of dtv, taken as local time.")
    public static Matrix dtvtoutc(Matrix dtv) {
        double[] result = new double[dtv.rows()];
        Arrays.setAll(result, i -> fromLocal(normalized(dtv, i)));
        return Matrix.column(result);
    }

    static double fromPosix(double seconds) {
        return Double.isNaN(seconds) ? seconds : DtScalars.of(DateText.toDateTime(seconds));
    }

    private static double fromLocal(LocalDateTime time) {
        return (double) time.atZone(ZoneId.systemDefault()).toEpochSecond();
    }

    private static LocalDateTime toLocal(double utc) {
        return ZonedDateTime.of(DateText.toDateTime(utc), ZoneOffset.UTC)
                .withZoneSameInstant(ZoneId.systemDefault())
                .toLocalDateTime();
    }

    private static LocalDateTime normalized(Matrix dtv, int row) {
        if (dtv.cols() < DTV_INPUTS) {
            throw ErrorCode.WRONG_SIZE.exception("date vectors are rows of 8 elements, not a " + dtv.describe());
        }
        long[] fields = new long[DTV_INPUTS];
        Arrays.setAll(fields, j -> (long) dtv.get(row, j));
        try {
            return LocalDate.of(0, 1, 1)
                    .atStartOfDay()
                    .plusYears(fields[0])
                    .plusMonths(fields[1] - 1)
                    .plusDays(fields[2] - 1)
                    .plusHours(fields[3])
                    .plusMinutes(fields[4])
                    .plusSeconds(fields[5]);
        } catch (DateTimeException | ArithmeticException e) {
            throw ErrorCode.OUT_OF_RANGE.exception("row " + (row + 1) + " is too far from any date");
        }
    }

    private static Matrix vectors(int rows, IntFunction<@Nullable LocalDateTime> times) {
        Matrix result = Matrix.filled(rows, DTV_LENGTH, Cells.MISSING);
        for (int i = 0; i < rows; i++) {
            LocalDateTime time = times.apply(i);
            if (time != null) {
                double[] row = {
                    time.getYear(),
                    time.getMonthValue(),
                    time.getDayOfMonth(),
                    time.getHour(),
                    time.getMinute(),
                    time.toLocalTime().getSecond(),
                    time.getDayOfWeek().getValue() % 7,
                    time.getDayOfYear() - 1
                };
                System.arraycopy(row, 0, result.re(), i * DTV_LENGTH, DTV_LENGTH);
            }
        }
        return result;
    }
}
