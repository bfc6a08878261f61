package org.pallas.io.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.api.GaussException;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.testkit.TestWorkspace;

/** In the tables, ^ stands for a line feed and ` for a double quote. */
class CsvTest {
    private static final String CLEAN = "day,pay,town\n2020-01-31,1234.5,Malmö\n2020-02-01,,Oslo\n";

    @TempDir
    Path folder;

    private TestWorkspace gauss;

    @BeforeEach
    void start() {
        gauss = new TestWorkspace(folder);
        gauss.run("m = { . };");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            day;pay;town^31.01.2020;1.234,5;Malmö^01.02.2020;NA;Oslo^
            sep=|^day|pay|town^01/31/2020|1234.5|Malmö^02/01/2020|.|Oslo
            Wages^^day,pay,town^20200131,`1,234.5`,Malmö^^20200201,#N/A,Oslo^,,^^
            day , pay , town,^ 31 January 2020 , 1.2345e3 , `Malmö` ,^ 1 February 2020, n/a, Oslo,
            day\tpay\ttown^2020/01/31\t1234.5\tMalmö^2020/02/01\tNaN\tOslo
            """)
    void readsOtherSpellingsAlike(String text) throws IOException {
        write(text);
        assertClean("t.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32BE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsEncodingsAndLineEnds(String charset) throws IOException {
        for (String end : List.of("\r\n", "\r")) {
            Files.writeString(
                    folder.resolve("T.CSV"),
                    (charset.equals("UTF-8") ? "\uFEFF" : "") + CLEAN.replace("\n", end),
                    Charset.forName(charset));
            assertClean("T.CSV");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            2018-10-31 18:30          => 66600
            10/31/2018 06:30:00 PM    => 66600
            31-10-2018 18:30:05       => 66605
            10-31-2018                => 0
            201810311830              => 66600
            20181031183005            => 66605
            20181031 1830             => 66600
            2018/10/31 18:30:00.250   => 66600.25
            2018-10-31T18:30T         => 66600
            2018-10-31T18:30:00.500T  => 66600.5
            2018-10-31T20:30:00+02:00 => 66600
            """)
    void detectsDates(String date, double secondsIntoDay) throws IOException {
        write("when,x^" + date + ",1");
        assertEquals(
                LocalDate.of(2018, 10, 31).toEpochDay() * 86400 + secondsIntoDay,
                gauss.number("loadd(\"t.csv\", \"when\")"));
    }

    @Test
    void refusesAQuoteThatCannotBeOne() throws IOException {
        write("1^2");
        gauss.assertError("G0117", "csvReadM(\"t.csv\", 1, 1, \"\", \"\\n\")");
        gauss.assertError("G0117", "csvReadM(\"t.csv\", 1, 1, \"\", \",\")");
    }

    @Test
    void warnsOnceOfAnAmbiguousDate() throws IOException {
        write("d^03/04/1970^05/06/1970");
        gauss.assertValue("86400 * (62|125)", "loadd(\"t.csv\")");
        assertEquals(1, gauss.errors().lines().count());
        assertTrue(gauss.errors().contains("date(d, '%d/%m/%Y')"), gauss.errors());
        gauss.assertValue("86400 * (92|155)", "loadd(\"t.csv\", \"date(d, '%d/%m/%Y')\")");
    }

    @Test
    void namesAStrayWordAndAnAmbiguousNumber() throws IOException {
        write("day;visits;rate;share^2020-01-31;30.621;0,2;1.5^2020-02-01;1.000;1,5;2.5^Total;31.621;1,7;4.5");
        gauss.assertValue("(30621~0.2~1.5)|(1000~1.5~2.5)|(31621~1.7~4.5)", "loadd(\"t.csv\")[., 2:4]");
        assertTrue(
                gauss.errors().contains("'Total' is not a date")
                        && gauss.errors().contains("as 30621"),
                gauss.errors());
    }

    @Test
    void decidesATypeOnAllRowsAndKeepsTheSpelling() throws IOException {
        write("code,x^" + "007,1^".repeat(5000) + "A1,2^");
        assertEquals(
                "007A1", gauss.text("loaddSA(\"t.csv\", \"code\")[1] $+ getColLabelValues(loadd(\"t.csv\"), 1)[5001]"));
        gauss.assertValue("2|1", "getColTypes(loadd(\"t.csv\"))");
    }

    @Test
    void tellsAHeaderFromData() throws IOException {
        write("1,2^3,4");
        gauss.assertValue("(1~2)|(3~4)", "loadd(\"t.csv\")");
        write("country,2019,2020^NA,1,2^US,3,4");
        gauss.assertValue("(0~1~2)|(1~3~4)", "loadd(\"t.csv\")");
    }

    @Test
    void followsTheControlStructure() throws IOException {
        write("note^'a b' c^1 -99^2 none^3  4^5 6");
        gauss.run("""
                struct loadFileControl c;
                c = loadFileControlCreate();
                c.header_row = 2;
                c.row_range.last = 5;
                c.csv.delimiter = " ";
                c.csv.quotechar = "'";
                c.missing_vals_str = "-99" $| "none";
                """);
        gauss.assertValue("(m~1)|(m~2)|(4~3)", "loadd(\"t.csv\", \"c + a b\", c)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.tsv", "out.csv.gz"})
    void readsBackWhatItSavedBitForBit(String name) {
        double[] numbers = new Random(2)
                .longs(300)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        gauss.workspace().setGlobal("x", Matrix.column(numbers));
        gauss.run("f = \"" + name + "\"; call saved(x | m, f);");
        gauss.assertValue("x | m", "loadd(f)", 0);
        assertArrayEquals(numbers, Arrays.copyOf(Arguments.numbers(gauss.eval("loadd(f)"), name), numbers.length));
        gauss.run("d = asdf(\"a,\\\"b\" $| \"c\\nd\", \"t\") ~ setColDateFormats(90000|0, \"%Y\"); call saved(d, f);");
        gauss.assertValue("d", "loadd(f)");
        gauss.assertValue("getColLabelValues(d, 1)", "loaddSA(f, \"t\")");
    }

    @Test
    void readsAndWritesRanges() {
        gauss.run(
                "call csvWriteM((1.23456~m)|(3~4), \"r.csv\", \";\", 3); call csvWriteM(5~6, \"r.csv\", \";\", 3, 1);");
        gauss.assertValue("(1.23~m)|(3~4)|(5~6)", "csvReadM(\"r.csv\")");
        gauss.assertValue("\"4\" $| \"6\"", "csvReadSA(\"r.csv\", 2, 2|2, \";\")");
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        gauss.assertError("G0014", "loadd(\"absent.csv\")");
        write("");
        gauss.assertError("G0302", "loadd(\"t.csv\")");
        write("<html>^<p>404");
        gauss.assertError("G0085", "loadd(\"t.csv\")");
        write("a,b^1,`open^2,3");
        gauss.assertError("G0082", "loadd(\"t.csv\")");
        write("a,b^" + "1,2^".repeat(300) + "1,2,3^");
        assertTrue(String.valueOf(assertThrows(GaussException.class, () -> gauss.eval("loadd(\"t.csv\")"))
                        .getMessage())
                .contains("row 302"));
    }

    private void write(String text) throws IOException {
        Files.writeString(folder.resolve("t.csv"), text.replace('^', '\n').replace('`', '"'));
    }

    private void assertClean(String name) {
        gauss.run("d = loadd(\"" + name + "\");");
        gauss.assertValue("(86400 * 18292 ~ 1234.5 ~ 0) | (86400 * 18293 ~ m ~ 1)", "d");
        gauss.assertValue("\"day\" $| \"pay\" $| \"town\"", "getColNames(d)");
        assertEquals("Malmö", gauss.text("d[1, 3]"));
    }
}
