package org.pallas.io.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pallas.api.Workspace;
import org.pallas.api.data.Field;
import org.pallas.api.data.Table;
import org.pallas.api.data.TableSource;
import org.pallas.api.value.Matrix;
import org.pallas.support.table.CellBlock;
import org.pallas.support.table.Grid;
import org.pallas.support.table.GridLayout;
import org.pallas.support.table.GridTable;
import org.pallas.testkit.TestWorkspace;

/** The byte-level path must give exactly what Commons CSV gives, or give up. */
class RegularCsvTest {
    private static final List<String> WORDS =
            List.of("a", "b c", " d ", "\"e\"", "\"f,g;\"", "é", "", "NA", "007", "2020-01-02");
    private static final List<String> ODD_NUMBERS =
            List.of("", ".", "NA", "-0", "+1", ".5", "5.", "1e5", "-2.5E-3", " 3 ", "\"4\"", "Inf");
    private static final List<String> IRREGULAR =
            List.of("\"x\ny\",1,2,3", "\"x\"\"y\",1,2,3", "x,1", ",,,", "x,1,2,3\rx,1,2,3", "5\"x,1,2,3");

    @TempDir
    Path folder;

    /** The grid with small chunks, so that many lines cross from one to the next. */
    private record SmallChunks(CsvGrid slow, int chunkBytes, AtomicBoolean used) implements Grid {
        @Override
        public void scan(Visitor visitor) throws IOException {
            slow.scan(visitor);
        }

        @Override
        public boolean suggestsDecimalComma() {
            return slow.suggestsDecimalComma();
        }

        @Override
        public @Nullable List<CellBlock> collectFast(GridLayout layout, List<Field> fields) throws IOException {
            List<CellBlock> blocks =
                    new RegularCsv(slow.text(), slow.dialect(), layout, fields).read(slow.console(), chunkBytes);
            used.set(blocks != null);
            return blocks;
        }

        @Override
        public void close() {}
    }

    @Test
    void agreesWithCommonsCsv() throws IOException {
        Workspace workspace = new TestWorkspace(folder).workspace();
        Path file = folder.resolve("t.csv");
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            boolean regular = seed % 4 != 0;
            Files.writeString(file, content(random, regular));
            TextSource text = TextSource.of(file);
            CsvGrid slow = new CsvGrid(workspace.console(), text, Dialect.of(text, "", "\""), false);
            SmallChunks fast = new SmallChunks(slow, 8 + random.nextInt(500), new AtomicBoolean());
            List<Field> fields = seed % 3 == 0 ? List.of(new Field(3, false), new Field(1, true)) : Field.all(4);
            Matrix expected = read(workspace, slow, fields);
            Matrix actual = read(workspace, fast, fields);
            assertEquals(regular, fast.used().get(), "seed " + seed);
            assertEquals(expected.columns(), actual.columns(), "seed " + seed);
            assertArrayEquals(expected.re(), actual.re(), "seed " + seed);
        }
    }

    private Matrix read(Workspace workspace, Grid grid, List<Field> fields) throws IOException {
        try (Table table = GridTable.open(workspace, TableSource.of(folder.resolve("t.csv")), grid)) {
            return table.read(fields, 0, Integer.MAX_VALUE);
        }
    }

    private static String content(Random random, boolean regular) {
        boolean european = regular && random.nextInt(4) == 0;
        String delimiter = european ? ";" : ",";
        String end = random.nextBoolean() ? "\n" : "\r\n";
        StringJoiner lines = new StringJoiner(end, random.nextBoolean() ? "\uFEFF" : "", end.repeat(random.nextInt(3)));
        lines.add(String.join(delimiter, "word", "\"count\"", "odd", "real"));
        for (int i = 0; i < 150; i++) {
            String real = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(22))
                    .toPlainString();
            String odd = ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size()));
            lines.add(String.join(
                    delimiter,
                    WORDS.get(random.nextInt(WORDS.size())),
                    Integer.toString(random.nextInt(99)),
                    odd,
                    european ? real.replace('.', ',') : real));
            if (i == 100 && (!regular || random.nextBoolean())) {
                lines.add(regular ? "" : IRREGULAR.get(random.nextInt(IRREGULAR.size())));
            }
        }
        return lines.toString();
    }
}
