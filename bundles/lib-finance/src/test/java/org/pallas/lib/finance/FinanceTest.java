package org.pallas.lib.finance;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

class FinanceTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @Test
    void followsTheBlackScholesFormulas() {
        gauss.run("""
            k = 90|110; d1 = (ln(100 ./ k) + (0.05 - 0.02 + 0.045) * 2) / (0.3 * sqrt(2)); d2 = d1 - 0.3 * sqrt(2);
            held = 100 * exp(-0.04); paid = k * exp(-0.1);
            { d, g, t, v, rh } = EuropeanBSPut_Greeks(100, k, 0.05, 0.02, 2, 0.3);
            """);
        gauss.assertValue("held * cdfn(d1) - paid .* cdfn(d2)", "EuropeanBSCall(100, k, 0.05, 0.02, 2, 0.3)");
        gauss.assertValue("paid .* cdfn(-d2) - held * cdfn(-d1)", "EuropeanBSPut(100, k, 0.05, 0.02, 2, 0.3)");
        gauss.assertValue("(-held / 100 * cdfn(-d1)) ~ (held * pdfn(d1) / (3000 * sqrt(2)))", "d ~ g");
        gauss.assertValue("(held * pdfn(d1) * sqrt(2)) ~ (-2 * paid .* cdfn(-d2))", "v ~ rh");
        gauss.assertValue("0.05 * paid .* cdfn(-d2) - held * (0.02 * cdfn(-d1) + pdfn(d1) * 0.15 / sqrt(2))", "t");
    }

    /** The trees are the five-step one of Hull's textbook and its limit; the others are from Barone-Adesi and Whaley's tables. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        AmericanBinomPut(50, 50, 0.1, 0, 5/12, 0.4, 5)        => 4.49
        AmericanBinomPut(50, 50, 0.1, 0, 5/12, 0.4, 500)      => 4.283
        AmericanBSPut(100, 100, 0.08, 0, 0.25, 0.2)           => 3.22
        AmericanBSCall(110, 100, 0.08, 0.12, 0.25, 0.2)       => 10.31
        AmericanBSCall(120, 100, 0.08, 0.12, 0.25, 0.2)       => 20
        EuropeanBinomCall(100, 95, 0.05, 0.01, 1, 0.2, 2000)  => EuropeanBSCall(100, 95, 0.05, 0.01, 1, 0.2)
        AmericanBinomCall(100, 95, 0.05, 0, 1, 0.2, 40)       => EuropeanBinomCall(100, 95, 0.05, 0, 1, 0.2, 40)
        """)
    void pricesEarlyExerciseAndTrees(String call, String expected) {
        gauss.assertValue(expected, call, 1.5e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EuropeanBSCall",
                "EuropeanBSPut",
                "AmericanBSCall",
                "AmericanBSPut",
                "EuropeanBinomCall",
                "EuropeanBinomPut",
                "AmericanBinomCall",
                "AmericanBinomPut"
            })
    void recoversTheVolatility(String name) {
        String steps = name.contains("Binom") ? ", 40)" : ")";
        gauss.run("p = " + name + "(100, 95|108, 0.05, 0.03, 0.5, 0.27" + steps + ";");
        gauss.assertValue("0.27|0.27", name + "_ImpVol(p, 100, 95|108, 0.05, 0.03, 0.5" + steps, 1e-9);
        gauss.assertValue("1", "ismiss(" + name + "_ImpVol(500, 100, 95, 0.05, 0.03, 0.5" + steps + ")");
    }

    /** The yearly counts are the exchange's own. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        annualTradingDays(2001)                             => 248
        annualTradingDays(2008)                             => 253
        annualTradingDays(2012)                             => 250
        annualTradingDays(2021)                             => 252
        annualTradingDays(2022)                             => 251
        elapsedTradingDays(20240325, 20240401)              => 5
        elapsedTradingDays(20240325120000, 20240401090000)  => 4
        getNextTradingDay(20010910)                         => 20010917000000
        getPreviousTradingDay(20240401000000)               => 20240328000000
        getNextWeekDay(20240329)                            => 20240401000000
        getPreviousWeekDay(20240401)                        => 20240329000000
        """)
    void knowsTheCalendar(String call, String expected) {
        gauss.assertValue(expected, call, 0);
    }

    @Test
    void takesTheProgramsOwnHolidays() {
        gauss.run("_fin_holidays = 20240702 | 20240703;");
        gauss.assertValue("20240704000000", "getNextTradingDay(20240701)", 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EuropeanBSCall(-1, 1, 0, 0, 1, 0.2)",
                "AmericanBinomPut(1, 1, 0, 0, 1, 0.2, 0)",
                "getNextWeekDay(20230229)"
            })
    void rejectsBadInput(String call) {
        gauss.assertError("G0094", call);
    }
}
