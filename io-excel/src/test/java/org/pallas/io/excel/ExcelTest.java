package org.pallas.io.excel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

/** The sample workbook was written by openpyxl: a title, then a table in B3:D6, in the 1904 date system. */
class ExcelTest {
    @TempDir
    Path folder;

    private TestWorkspace gauss;

    @BeforeEach
    void start() throws IOException {
        Files.copy(Path.of("src/test/resources/openpyxl-1904.xlsx"), folder.resolve("sample.xlsx"));
        gauss = new TestWorkspace(folder);
        gauss.run("m = { . }; f = \"sample.xlsx\";");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            loadd(f, "day + price")                     => (86400 * 11356 ~ 1.5) | (86400 * 11357.5 ~ m)
            getHeaders(f)                               => "day" $| "price" $| "note"
            xlsReadM(f, "B4:C4")                        => 20010203000000 ~ 1.5
            xlsReadM(f, "C4", 1, seqa(1, 1, 9))         => (1.5~4) | (1~1) | (2~m)
            xlsReadSA(f, "B6:B6")                       => "02/04/2001 12:00:00.000"
            xlsGetCellTypes(f, 1, 4)                    => 0~2~1~0
            xlsGetSheetCount(f)                         => 2
            xlsMakeRange(2|37, 26|28)                   => "Z2:AB37"
            """)
    void reads(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.xlsx", "out.xls"})
    void writesTablesAndKeepsOtherCells(String name) {
        gauss.run("g = \"" + name + "\";" + """
                d = asdf("=1+1" $| "Malmö" $| "", "label") ~ asdf(0.1|1e-300|m, "x") ~ setColDateFormats(90000|0|m, "%Y");
                call xlsWrite(7~8, g, "B2", 2);
                call saved(d, g);
                call xlsWriteSA("z", g, "A1", 2);
                """);
        gauss.assertValue("d", "loadd(g)", 0);
        assertEquals("=1+1", gauss.text("xlsReadSA(g, \"A2:A2\")"));
        gauss.assertValue("(\"z\" $~ \"\" $~ \"\") $| (\"\" $~ \"7\" $~ \"8\")", "xlsReadSA(g, \"\", 2)");
    }

    @Test
    void aSheetThatIsAChartHasNoNumber() throws IOException {
        Files.copy(Path.of("src/test/resources/openpyxl-chart-first.xlsx"), folder.resolve("chart.xlsx"));
        gauss.run("call xlsWrite(9, \"chart.xlsx\", \"B1\", 1); call xlsWrite(5, \"chart.xlsx\", \"A1\", 2);");
        gauss.assertValue("1~9~5", "xlsReadM(\"chart.xlsx\") ~ xlsReadM(\"chart.xlsx\", \"A1\", 2)");
    }

    @Test
    void aNewXlsmFileStatesItsOwnType() throws IOException {
        gauss.run("call saved(1~2, \"new.xlsm\");");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("new.xlsm"))) {
            assertTrue(Files.readString(zip.getPath("[Content_Types].xml")).contains("sheet.macroEnabled.main+xml"));
        }
    }

    @Test
    void refusesARowBeyondTheLastOfASheet() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("sample.xlsx"))) {
            Path part = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(part, Files.readString(part).replace("<row r=\"6\"", "<row r=\"2000000000\""));
        }
        gauss.assertError("G0302", "xlsReadM(f)");
    }

    @Test
    void writesDatesInTheWorkbooksOwnSystem() {
        gauss.run("call xlsWrite(setColDateFormats(86400, \"%Y\"), f, \"A1\");");
        gauss.assertValue("19700102000000", "xlsReadM(f, \"A1:A1\")");
    }

    @Test
    void theExtensionsOfLaterVersionsDoNotHideTheDateSystem() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("sample.xlsx"))) {
            Path part = zip.getPath("xl/workbook.xml");
            String extension = "<extLst><ext><x14:workbookPr xmlns:x14=\"urn:x14\"/></ext></extLst></workbook>";
            Files.writeString(part, Files.readString(part).replace("</workbook>", extension));
        }
        gauss.assertValue("20010203000000", "xlsReadM(f, \"B4:B4\")");
    }

    @Test
    void namesWhatIsWrong() throws IOException {
        gauss.assertError("G0094", "xlsReadM(f, \"A1\", 3)");
        gauss.assertError("G0117", "xlsReadM(f, \"1A\")");
        gauss.assertError("G0014", "xlsReadM(\"absent.xlsx\")");
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(folder.resolve("sample.xlsx")), 2000));
        gauss.assertError("G0302", "loadd(\"cut.xlsx\")");
        gauss.assertError("G0302", "xlsWrite(1, \"cut.xlsx\")");
        assertEquals(2000, Files.size(folder.resolve("cut.xlsx")));
        gauss.run("trap 1;");
        assertEquals(1, gauss.number("scalmiss(xlsReadSA(\"absent.xlsx\"))"));
    }
}
