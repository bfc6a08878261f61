package org.pallas.lib.finance;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.support.DtScalars;
import org.pallas.support.NumberText;

/** Trading days and weekdays. Dates are DT scalars: YYYYMMDDhhmmss, or the first digits of that. */
public final class CalendarBuiltins {
    private static final int FIRST_YEAR = 1000;
    private static final int LAST_YEAR = 9999;

    private CalendarBuiltins() {}

    @Builtin(help = "The number of trading days in a year, or _fin_annualTradingDays if that is set.")
    public static double annualTradingDays(Workspace workspace, int year) {
        double fixed = Settings.number(workspace, "_fin_annualTradingDays");
        return fixed > 0 ? fixed : elapsedTradingDays(workspace, year * 1e10 + 101e6, year * 1e10 + 1231e6);
    }

    @Builtin(
            help =
                    "The number of trading days from the date first to the date last, counting both unless last has the earlier time of day.")
    public static double elapsedTradingDays(Workspace workspace, double first, double last) {
        if (date(last).isBefore(date(first))) {
            throw ErrorCode.OUT_OF_RANGE.exception("the first date must not be after the last");
        }
        int end = time(last).isBefore(time(first)) ? 0 : 1;
        return (double) date(first)
                .datesUntil(date(last).plusDays(end))
                .filter(tradingDays(workspace))
                .count();
    }

    @Builtin(help = "The first trading day after the date a.")
    public static double getNextTradingDay(Workspace workspace, double a) {
        return step(a, 1, tradingDays(workspace));
    }

    @Builtin(help = "The last trading day before the date a.")
    public static double getPreviousTradingDay(Workspace workspace, double a) {
        return step(a, -1, tradingDays(workspace));
    }

    @Builtin(help = "The first day from Monday to Friday after the date a.")
    public static double getNextWeekDay(double a) {
        return step(a, 1, CalendarBuiltins::isWeekday);
    }

    @Builtin(help = "The last day from Monday to Friday before the date a.")
    public static double getPreviousWeekDay(double a) {
        return step(a, -1, CalendarBuiltins::isWeekday);
    }

    /** The dates in _fin_holidays, if there are any, take the place of the exchange's. */
    private static Predicate<LocalDate> tradingDays(Workspace workspace) {
        List<LocalDate> given = Arrays.stream(Settings.numbers(workspace, "_fin_holidays"))
                .filter(d -> d != 0)
                .mapToObj(CalendarBuiltins::date)
                .toList();
        Map<Integer, Set<LocalDate>> holidays = new HashMap<>();
        return day -> isWeekday(day)
                && !holidays.computeIfAbsent(
                                day.getYear(), year -> given.isEmpty() ? ExchangeHolidays.of(year) : Set.copyOf(given))
                        .contains(day);
    }

    private static boolean isWeekday(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY && day.getDayOfWeek() != DayOfWeek.SUNDAY;
    }

    private static double step(double from, int direction, Predicate<LocalDate> wanted) {
        LocalDate day = date(from).plusDays(direction);
        while (!wanted.test(day)) {
            day = day.plusDays(direction);
        }
        return DtScalars.of(day.atStartOfDay());
    }

    private static LocalTime time(double scalar) {
        return DtScalars.toDateTime(scalar).toLocalTime();
    }

    private static LocalDate date(double scalar) {
        LocalDate day = DtScalars.toDateTime(scalar).toLocalDate();
        if (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    NumberText.shortest(scalar) + " is not a date of the form YYYYMMDDhhmmss");
        }
        return day;
    }
}
