package org.pallas.lib.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.value.Column;
import org.pallas.api.value.Labels;
import org.pallas.api.value.Matrix;
import org.pallas.testkit.TestWorkspace;

/** Printed text, with a slash for each line break. Numbers are as C's printf writes them. */
class PrintTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        sprintf("%5s|%-6.2f|%+d|%e", "ab", 2.675, 3.9, 1234.5) => "   ab|2.67  |+3|1.234500e+03"
        sprintf("%s:%3d", "a"$|"b", (1~2)|(3~4))               => "a:  1  2"$|"b:  3  4"
        sprintf("%*.*f %#x 5%%", 6, 1, 2.25, 255)              => "   2.2 0xff 5%"
        ftos(-3.14159, "[%*.*lf]", 8, 2)                       => "[   -3.14]"
        ftos(0.5, "*.*lf", 6, 2) $+ ftos(3, "lf", 4, 0)        => "  0.50   3"
        ftos(complex(1, -2), "%lf + %lfj", 1, 1)               => "1.0 - 2.0j"
        "" $+ ftocv(7, 3, 0)                                   => "007"
        ntos(1e-5|1234567|0.5)                                 => "1e-05"$|"1.23457e+06"$|"0.5"
        ftostrC(1~2, "%.1lf"$|"%d!")                           => "1.0"$~"2!"
        """)
    void gives(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        print 1.5;                                                 => `       1.5000000 /`
        format /rd 5,1; print "x" (1|2);                           => `x/  1.0 /  2.0 /`
        format /ldc 5,1; print (1~-2);                             => ` 1.0 ,-2.0 ,/`
        format /m3 /rzn 2,3; print (1|2);                          => `/Row 1/ 1/Row 2/ 2/`
        format /rdn 1,0; print /rdc 1; print 2;                    => `1,/2/`
        format /rd 3,0; print complex(1, -2);                      => `  1 -   2i /`
        format 4,8; print $("ab"|"c");                             => `/  ab /   c /`
        format /sa 3,2; print ("abc"$~"d");                        => ` ab   d /`
        msym NA; format 4,1; print miss();                         => `  NA /`
        print "a" tab(5) "b";                                      => `a   b/`
        call printfm("ab"~1.25, 0~1, ("-*.*s"~4~8)|("*.*lf"~6~1)); => `ab     1.2`
        """)
    void prints(String code, String expected) {
        assertEquals(expected, gauss.run(code).replace('\n', '/'));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        format /rx 8,2;              => G0177
        sprintf("%d %d", 1)          => G0159
        sprintf("%d %d", 1|2, 1|2|3) => G0047
        """)
    void refuses(String call, String code) {
        gauss.assertError(code, call);
    }

    @Test
    void dataframeColumnsWidenForTheirLabels() {
        List<Column> columns = List.of(Column.category("k", Labels.of(List.of("longer"))), Column.number("v"));
        gauss.workspace().setGlobal("d", Matrix.row(0, 2).withColumns(columns));
        assertEquals("\n     k    v \nlonger  2.0 \n", gauss.run("format /rd 4,1; print d;"));
    }

    @Test
    void auxiliaryOutputAppendsAndBreaksBetweenItems(@TempDir Path folder) throws IOException {
        TestWorkspace inFolder = new TestWorkspace(folder);
        String screen = inFolder.run("""
            format /rdn 4,0; output file = log.txt reset; print "one"; output off; print "two";
            outwidth 10; screen off; output on; print (1~2~3); output off;
            """);
        assertEquals("one\ntwo\n", screen);
        assertEquals("one\n   1   2\n   3\n", Files.readString(folder.resolve("log.txt")));
    }

    @Test
    void formatWithOnlyAWidthKeepsThePrecision() {
        assertEquals("  1.50\n", new TestWorkspace().run("format /rdn 12,2; format 6; print 1.5;"));
    }

    @Test
    void flagsEndWithAStatementThatFails() {
        TestWorkspace own = new TestWorkspace();
        own.assertError("G0036", "format /rdn 1,0; print /rdc (1~2)*(1~2);");
        assertEquals("2\n", own.run("print 2;"));
    }
}
