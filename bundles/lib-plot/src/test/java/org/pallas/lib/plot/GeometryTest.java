package org.pallas.lib.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

/** What is drawn lies where the axes say that the data is. */
class GeometryTest {
    private static final double CLOSE = 0.01;

    private final Path folder;
    private final TestWorkspace gauss;

    GeometryTest(@TempDir Path folder) {
        this.folder = folder;
        gauss = new TestWorkspace(folder, Map.of("plots", "off"));
    }

    private Svg draw(String code) {
        gauss.run("struct plotControl p; p = plotGetDefaults(\"xy\");\n" + code + "\nplotSave(\"f.svg\");");
        return Svg.read(folder.resolve("f.svg"));
    }

    @Test
    void lineHasAGapAtAMissingValue() {
        Svg svg = draw("plotXY(1|2|3|4|5, 10|-3|miss()|7|8);");
        Svg line = svg.group("mark line");
        assertArrayEquals(new double[] {1, 2, 4, 5}, svg.readOff(line, 0, "bottom"), CLOSE);
        assertArrayEquals(new double[] {10, -3, 7, 8}, svg.readOff(line, 0, "left"), CLOSE);
        assertEquals("MLML", line.outline(0).replaceAll("[^A-Z]", ""));
    }

    @Test
    void secondAxisHasItsOwnScale() {
        Svg svg = draw("plotSetWhichYAxis(&p, \"left\"$|\"right\"); plotXY(p, 1|2, (0|1)~(30|20));");
        assertArrayEquals(
                new double[] {30, 20}, svg.readOff(svg.groups("mark line").get(1), 0, "right"), CLOSE);
    }

    @Test
    void stackedBarsStandOnEachOther() {
        Svg svg = draw("plotSetBar(&p, 1, 1); plotBar(p, \"a\"$|\"b\", (2|1)~(3|1));");
        double[] heights = svg.readOff(svg.groups("mark rectangles").get(1), 0, "left");
        assertArrayEquals(new double[] {5, 5, 2, 2}, Arrays.copyOf(heights, 4), CLOSE);
        assertEquals(List.of("a", "b"), svg.group("axis bottom").texts());
    }

    /** The quartiles of these values are 2.25 and 4.75 in R, so that 30 is an outlier. */
    @Test
    void boxSpansTheQuartiles() {
        Svg svg = draw("plotBox(0, 1|2|3|4|5|30);");
        double[] corners = svg.readOff(svg.group("mark rectangles"), 0, "left");
        assertArrayEquals(new double[] {4.75, 4.75, 2.25, 2.25}, Arrays.copyOf(corners, 4), CLOSE);
        assertEquals(1, svg.elements("use").size());
    }

    @Test
    void contourOfAConeIsACircle() {
        Svg svg = draw("g = seqa(-3, 0.1, 61); plotSetZLevels(&p, 2|2); plotContour(p, g', g, sqrt(g'^2 + g^2));");
        double[] x = svg.readOff(svg.group("mark contours"), 0, "bottom");
        double[] y = svg.readOff(svg.group("mark contours"), 0, "left");
        assertTrue(x.length > 100);
        IntStream.range(0, x.length).forEach(k -> assertEquals(2, Math.hypot(x[k], y[k]), CLOSE));
    }

    @Test
    void logAxisSpacesPowersEvenly() {
        double[] y = draw("plotLogY(1|2|3, 1|100|1e4);").group("mark line").coordinates(0, 1);
        assertEquals(y[0] - y[1], y[1] - y[2], 0.02);
    }

    @Test
    void datesTickAtTheIntervalAskedFor() {
        Svg svg = draw(
                "plotSetXTicInterval(&p, 4, 200102); plotSetXTicLabel(&p, \"MMM YYYY\"); plotTS(p, 2001, 12, seqa(1, 1, 12));");
        assertEquals(
                List.of("Feb 2001", "Jun 2001", "Oct 2001"),
                svg.group("axis bottom").texts());
    }

    @Test
    void formulaNamesAxesAndGroups() {
        Svg svg = draw("""
            d = asdf((1|2|3|4)~(5|6|8|9), "age", "pay") ~ asdf("f"$|"m"$|"f"$|"f", "sex");
            plotScatter(d, "pay ~ age + by(sex)");""");
        assertEquals(List.of("sex", "f", "m"), svg.group("legend").texts());
        assertTrue(svg.group("axis left").texts().contains("pay"));
        assertEquals(3, svg.group("mark line").elements("use").size());
    }

    @Test
    void legendKeepsClearOfARisingLine() {
        Svg svg = draw("plotSetLegend(&p, \"up\"); plotXY(p, 0|1, 0|1);");
        Svg legend = svg.group("legend");
        assertTrue(Arrays.stream(svg.readOff(legend, 0, "bottom")).allMatch(x -> x < 0.3));
        assertTrue(Arrays.stream(svg.readOff(legend, 0, "left")).allMatch(y -> y > 0.7));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiterString = "=>", textBlock = """
        html  => a < b & c                     => a < b & c
        html  => <html>&beta;<sub>1</sub></html> => β1
        plain => <b>&beta;                     => <b>&beta;
        latex => \\\\bar{x}_i^2 \\\\leq \\\\text{a_b} => x̄i2 ≤ a_b
        """)
    void titlesAreRead(String interpreter, String title, String shown) {
        Svg svg = draw("plotSetTextInterpreter(&p, \"" + interpreter + "\"); plotSetTitle(&p, \"" + title
                + "\"); plotXY(p, 1|2, 1|2);");
        assertEquals(List.of(shown), svg.group("title").texts());
    }

    @Test
    void millionPointsKeepTheirSpikeInASmallFile() throws IOException {
        Svg svg = draw("x = seqa(1, 1, 1e6); y = sin(x); y[654321] = 5; plotXY(x, y);");
        assertTrue(Files.size(folder.resolve("f.svg")) < 2_000_000);
        assertEquals(
                5,
                Arrays.stream(svg.readOff(svg.group("mark line"), 0, "left"))
                        .max()
                        .orElseThrow(),
                CLOSE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plotXY(1|2, 3|3);",
                "plotXY(1|2, miss()|miss());",
                "plotHist(ones(5, 1), 3);",
                "plotLogY(1|2, -1|0);"
            })
    void degenerateDataStillHasAxes(String code) {
        assertTrue(draw(code).group("axis left").texts().size() >= 2);
    }

    @Test
    void oldGraphicsFollowTheirGlobals() {
        Svg svg = draw("""
            library pgraph; graphset; fonts("simplex simgrma"); title("e[\\202p]"); xtics(0, 10, 5, 1);
            _pline = { 1 6 2 1 8 2 0 4 0 }; xy(1|9, 1|2);""");
        assertEquals(List.of("eπ"), svg.group("title").texts());
        assertEquals(List.of("0", "5", "10"), svg.group("axis bottom").texts());
        assertArrayEquals(new double[] {2, 8}, svg.readOff(svg.group("mark segments"), 0, "bottom"), CLOSE);
        gauss.assertValue("1|2", "WinSetActive(WinOpenPQG(zeros(13, 1), \"a\", \"b\")) | WinSetActive(1)");
        gauss.run("{ b, m, f } = hist(0|1|2|2|4, 2);");
        gauss.assertValue("(2|4)~(1|3)~(4|1)", "b~m~f");
    }

    @Test
    void characterMatrixLabelsBoxesAndAddedBars() {
        assertEquals(
                List.of("ab", "eightchr"),
                draw("plotBox(\"ab\"|\"eightchr\", (1|2|3)~(2|3|4));")
                        .group("axis bottom")
                        .texts());
        assertEquals(
                List.of("ab", "cd", "ef"),
                draw("plotBar(\"ab\"|\"cd\", 1|2); plotAddBar(\"cd\"|\"ef\", 2|1);")
                        .group("axis bottom")
                        .texts());
    }

    @Test
    void everyColumnOfAnnotationsIsDrawn() {
        Svg svg = draw("plotXY(0|4, 0|4); plotAddTextbox(\"a\"$~\"b\", 1~2, 1~2); plotAddVBar(1~3, 2~4);");
        assertTrue(svg.texts().containsAll(List.of("a", "b")));
        assertArrayEquals(
                new double[] {3, 4, 4, 3, 3},
                svg.readOff(svg.groups("mark rectangles").get(1), 0, "bottom"),
                CLOSE);
    }

    @Test
    void logAxisSpansAllDoubles() {
        List<String> numbers =
                draw("plotLogX(5e-324|1.7e308, 1|2);").group("axis bottom").texts();
        assertTrue(numbers.contains("100"), "10 to the 0 is among " + numbers);
    }
}
