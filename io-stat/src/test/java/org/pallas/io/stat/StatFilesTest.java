package org.pallas.io.stat;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.api.GaussException;
import org.pallas.testkit.TestWorkspace;

/** The sample files hold one small table, written by R's haven. */
class StatFilesTest {
    private static final Path SAMPLES = Path.of("src/test/resources");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"haven-114.dta", "haven-118.dta", "haven.sav", "haven.zsav", "haven.xpt"})
    void readsNumbersStringsDatesAndLabels(String name) {
        TestWorkspace gauss = new TestWorkspace(SAMPLES);
        gauss.run("m = { . }; d = loadd(\"" + name + "\");");
        gauss.assertValue("(1.5|m|1) ~ 86400 * (10956|m|-5421)", "d[., \"pay\"] .* (1|1|1e20) ~ d[., \"day\"]");
        gauss.assertValue("\"Malmö\" $| \"\" $| \"Oslo\"", "getColLabelValues(d, \"town\")");
        if (gauss.number("cols(d)") > 3) {
            gauss.assertValue("\"low\" $| \"high\" $| \"7\"", "getColLabelValues(d, \"grade\")");
            gauss.assertValue("1|5|7", "d[., \"grade\"]");
        }
    }

    @Test
    void mergesFilesOfDifferentFormats() {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("""
                call saved((1~2)|(3~4), "a.dat", "id" $| "p");
                call saved(3~6, "b.csv", "id" $| "q");
                call saved(7~8, "c.csv", "id" $| "r");
                mergeby("a.dat", "b.csv", "both.gdat", 1);
                """);
        gauss.assertValue("\"id\" $| \"p\" $| \"q\"", "getHeaders(\"both.gdat\")");
        for (String name : List.of("both.gdat", "none.xlsx", "none.csv")) {
            gauss.assertError("G0436", "mergeby(\"a.dat\", \"c.csv\", \"" + name + "\", 1);");
        }
        gauss.assertValue("3~4~6", "loadd(\"both.gdat\")");
    }

    @Test
    void refusesATransportFileWhoseNumbersAreTooWide() throws IOException {
        byte[] bytes = Files.readAllBytes(SAMPLES.resolve("haven.xpt"));
        // The descriptions follow eight records of 80 bytes. Each starts with its type, of which 1 is a number.
        for (int at = 640; at < 640 + 3 * 140; at += 140) {
            if (bytes[at + 1] == 2) {
                bytes[at + 1] = 1;
                bytes[at + 5] += 28;
            }
        }
        Files.write(folder.resolve("wide.xpt"), bytes);
        new TestWorkspace(folder).assertError("G0302", "getHeaders(\"wide.xpt\")");
    }

    @Test
    void readsTheLastColumnsOfASasFileFromHaven() {
        TestWorkspace gauss = new TestWorkspace(SAMPLES);
        gauss.run("d = loadd(\"haven.sas7bdat\");");
        gauss.assertValue("7|8|9", "d[., \"the_last_name\"]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"haven-114.dta", "haven-118.dta", "haven.sav", "haven.zsav", "haven.xpt", "long-labels-v1.gdat"})
    void refusesATruncatedFileAndSurvivesADamagedOne(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
        TestWorkspace gauss = new TestWorkspace(folder);
        for (int length : new int[] {100, whole.length / 2 + 1, whole.length - 21}) {
            Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            gauss.assertError("G0302", "loadd(\"" + name + "\")");
        }
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(Math.min(whole.length, 1500))] = (byte) random.nextInt();
            Files.write(folder.resolve(name), damaged);
            try {
                gauss.eval("loadd(\"" + name + "\")");
            } catch (GaussException error) {
                assertTrue(
                        String.valueOf(error.getMessage()).contains(name),
                        "trial " + trial + ": " + error.getMessage());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.dta", "out.gdat"})
    void readsBackWhatItSaved(String name) {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("f = \"" + name + "\";" + """
                m = { . };
                d = dfType(asdf((chrs(97 * ones(3000, 1)) $| "é" $| "") $~ ("x" $| "" $| "y"), "essay", "word"), "string");
                d = d ~ dfname(setColLabels(9|m|2, "two" $| "nine", 2|9), "kind") ~ asdf(0.1|m|-3, "x");
                d = d ~ setColDateFormats(asdf((86400|m|0) ~ (0.5|1|m), "day", "moment"), "%Y-%m-%d");
                call saved(d, f);
                e = loadd(f);
                h = dataopen(f, "read");
                call seekr(h, 3);
                """);
        gauss.assertValue("d", "e", 0);
        gauss.assertValue("getColLabelValues(d, 1|2|3)", "getColLabelValues(e, 1|2|3)");
        gauss.assertValue("getColTypes(d)", "getColTypes(e)");
        gauss.assertValue("getColNames(d)", "getnamef(h)");
        gauss.assertValue("d[3, .]", "readr(h, 5)");
        gauss.close();
    }

    @Test
    void opensTheFirstVersionOfLongLabels() {
        new TestWorkspace(SAMPLES).assertValue("40000|1", "strlen(loaddSA(\"long-labels-v1.gdat\"))");
    }
}
