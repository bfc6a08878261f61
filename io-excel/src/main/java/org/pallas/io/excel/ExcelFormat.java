package org.pallas.io.excel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pallas.api.Console;
import org.pallas.api.Services;
import org.pallas.api.Workspace;
import org.pallas.api.data.DataFormat;
import org.pallas.api.data.Table;
import org.pallas.api.data.TableSource;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.support.table.Cell;
import org.pallas.support.table.Formats;
import org.pallas.support.table.Grid;
import org.pallas.support.table.GridTable;
import org.pallas.support.table.Progress;

/** Excel workbooks as a data format. */
@Component(
        service = DataFormat.class,
        property = {Services.KEY + "=xlsx", Services.KEY + "=xls", Services.KEY + "=xlsm", "service.ranking:Integer=-5"
        })
public final class ExcelFormat implements DataFormat {
    /** One sheet as a grid. A row with no stored cell is like a blank line, unless rows are asked for by number. */
    private record SheetGrid(Console console, Path file, Book book, int sheet, boolean byNumber) implements Grid {
        @Override
        public void scan(Visitor visitor) throws IOException {
            try (Progress progress = new Progress(console, file)) {
                long[] last = {0};
                List<Cell> blank = byNumber ? List.of(Cell.EMPTY) : List.of();
                book.scan(sheet, (number, cells) -> {
                    progress.update(number, 0);
                    while (++last[0] < number) {
                        if (!visitor.row(last[0], blank)) {
                            return false;
                        }
                    }
                    return visitor.row(number, cells.isEmpty() ? blank : cells);
                });
            }
        }

        @Override
        public void close() throws IOException {
            book.close();
        }
    }

    @Override
    public boolean recognizes(Path file, byte[] start) {
        return Book.isZip(start) || Book.isCompound(start);
    }

    @Override
    public Table open(Workspace workspace, TableSource source) throws IOException {
        Path file = source.file();
        Book book = Book.open(file);
        try {
            int sheet = book.sheet(file, source.number(TableSource.SHEET, 1));
            boolean byNumber =
                    source.number(TableSource.FIRST_ROW, 0) > 2 || source.number(TableSource.LAST_ROW, 0) > 0;
            Table table =
                    GridTable.open(workspace, source, new SheetGrid(workspace.console(), file, book, sheet, byNumber));
            if (source.number(TableSource.SHEET, 0) == 0
                    && book.sheetCount() > 1
                    && table.names().size() < 2) {
                Formats.warn(
                        workspace,
                        file,
                        "read the first of its " + book.sheetCount()
                                + " sheets, which has at most one column; set xls.sheet in a loadFileControl to choose a sheet");
            }
            return table;
        } catch (IOException | RuntimeException failure) {
            book.close();
            throw failure;
        }
    }

    @Override
    public void save(Workspace workspace, TableSource target, Matrix table) throws IOException {
        SheetWriter.saveTable(target.file(), Arguments.matrix(table, "the data of a workbook"));
    }
}
