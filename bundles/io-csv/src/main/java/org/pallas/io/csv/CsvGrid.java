package org.pallas.io.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;
import org.pallas.api.data.Field;
import org.pallas.api.value.Text;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.Cell;
import org.pallas.support.table.CellBlock;
import org.pallas.support.table.Grid;
import org.pallas.support.table.GridLayout;
import org.pallas.support.table.Progress;

/**
 * The cells of delimited text, read by Commons CSV.
 *
 * @param mayBeFast whether a large regular file may be read by {@link RegularCsv} instead
 */
record CsvGrid(Console console, TextSource text, Dialect dialect, boolean mayBeFast) implements Grid {

    @Override
    public void scan(Visitor visitor) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(dialect.delimiter())
                .setQuote(dialect.quote() == 0 ? null : dialect.quote())
                .setIgnoreSurroundingSpaces(!dialect.isSpaced())
                .setTrailingData(true)
                .get();
        try (Reader in = text.open();
                CSVParser parser = format.parse(in);
                Progress progress = new Progress(console, text.file())) {
            for (CSVRecord record : parser) {
                long number = record.getRecordNumber();
                progress.update(number, 0);
                if (!(dialect.declared() && number == 1) && !visitor.row(number, cells(record.values()))) {
                    return;
                }
            }
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    @Override
    public boolean suggestsDecimalComma() {
        return dialect.delimiter().equals(";");
    }

    @Override
    public @Nullable List<CellBlock> collectFast(GridLayout layout, List<Field> fields) throws IOException {
        return mayBeFast ? new RegularCsv(text, dialect, layout, fields).read(console, RegularCsv.CHUNK_BYTES) : null;
    }

    @Override
    public void close() {}

    private List<Cell> cells(String[] fields) {
        if (fields.length == 1 && (fields[0].isBlank() || fields[0].charAt(0) == SafeFiles.END_OF_FILE_MARK)) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>(fields.length);
        for (String field : fields) {
            if (!field.isEmpty() || !dialect.isSpaced()) {
                cells.add(Cell.ofText(text.isUnicode() ? Text.encode(field) : field));
            }
        }
        return cells;
    }
}
