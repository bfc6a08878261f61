package org.pallas.lib.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

/** Where figures go, and in which formats. */
class OutputTest {
    @Test
    void eachFinishedFigureGetsAFile(@TempDir Path folder) {
        TestWorkspace gauss = new TestWorkspace(folder, Map.of("plots", "out"));
        gauss.run("""
            plotXY(1|2, 1|2); plotAddXY(1|2, 2|1);
            plotLayout(1, 2, 1); plotXY(1|2, 1|2); plotLayout(1, 2, 2); plotXY(1|2, 1|2);
            """);
        gauss.close();
        assertEquals(
                2,
                Svg.read(folder.resolve("out/figure-1.svg")).groups("mark line").size());
        assertEquals(
                2, Svg.read(folder.resolve("out/figure-2.svg")).groups("panel").size());
        assertEquals(1, gauss.errors().lines().count());
    }

    @Test
    void folderThatCannotBeMadeDoesNotStopTheProgram(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("out"), "a file");
        TestWorkspace gauss = new TestWorkspace(folder, Map.of("plots", "out"));
        assertEquals("done\n", gauss.run("plotXY(1|2, 1|2); plotXY(1|2, 1|2); print \"done\";"));
        assertTrue(gauss.errors().startsWith("warning"));
    }

    @Test
    void savesEachFormatAtItsSize(@TempDir Path folder) throws IOException {
        TestWorkspace gauss = new TestWorkspace(folder, Map.of("plots", "off"));
        gauss.run("""
            _ptek = "a.tkf"; xy(1|2, 1|2); call tkf2eps("a.tkf", "f.eps");
            plotSave("f.png", 2|1, "in", 150); plotSave("f.pdf", 2|1, "in"); plotSave("f.plot");
            """);
        BufferedImage image = ImageIO.read(folder.resolve("f.png").toFile());
        assertEquals(List.of(300, 150), List.of(image.getWidth(), image.getHeight()));
        assertTrue(Files.readString(folder.resolve("f.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        assertTrue(Files.readString(folder.resolve("f.eps")).contains("%%BoundingBox: 0 0 648 494"));
        assertTrue(Files.readString(folder.resolve("f.plot")).contains("\"x\":[1.0,2.0]"));
        gauss.assertError("G0085", "plotSave(\"f.doc\")");
    }

    /** The expected colours are ColorBrewer's and seaborn's. */
    @Test
    void palettesHaveTheirPublishedColours() {
        TestWorkspace gauss = new TestWorkspace();
        gauss.assertValue("\"#e5f5e0\"$|\"#a1d99b\"$|\"#31a354\"", "getColorPalette(\"greens\", 3)");
        gauss.assertValue("\"#db5f57\"$|\"#57d3db\"", "getHSLPalette(2)");
        gauss.assertValue("\"#f77189\"$|\"#36ada4\"", "getHSLuvPalette(2)");
    }

    @Test
    void panelsOfTheFirstVersionLoad(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("w"), "pallas panels 1\n0 0 0.5 1 0\n0.5 0 0.5 1 1\n");
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.assertValue("0", "loadwind(\"w\")");
        gauss.run("nextwind; call savewind(\"again\");");
        gauss.assertValue("2", "getwind()");
        assertEquals(Files.readAllLines(folder.resolve("w")), Files.readAllLines(folder.resolve("again")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plotSetLineThickness(&p, 1e308); plotSetLineStyle(&p, 2); plotXY(p, 1|2, 1|2);",
                "plotSetLineSymbol(&p, 1, 1e308*10); plotXY(p, 1|2, 1|2);",
                "plotSetLineSymbol(&p, 1, -1e308*10); plotXY(p, 1|2, 1|2);",
                "plotSetLegend(&p, \"a\"); plotSetLegendBorder(&p, \"red\", 1e308*10); plotXY(p, 1|2, 1|2);",
                "_plwidth = 1e300; _pnumht = 1e300; xy(1|2, 1|2);"
            })
    void absurdSizesStillGiveAFigure(String drawing, @TempDir Path folder) throws IOException {
        new TestWorkspace(folder, Map.of("plots", "off"))
                .run("struct plotControl p;" + drawing + "plotSave(\"f.svg\"); plotSave(\"f.pdf\");");
        assertEquals(1, Svg.read(folder.resolve("f.svg")).groups("mark line").size());
        assertTrue(Files.readString(folder.resolve("f.pdf"), StandardCharsets.ISO_8859_1)
                .endsWith("%%EOF\n"));
    }
}
