package org.pallas.io.excel;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.DateText;
import org.pallas.support.Frames;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.DateSpelling;
import org.pallas.support.table.Formats;

/** Writes values into one sheet of a workbook, through POI. Text is always written as text, never as a formula. */
final class SheetWriter {
    private static final int MAX_SHEETS = 10_000;
    private static final int DATE_WIDTH = 20 * 256;

    /** What to write into the sheet. */
    private interface Filling {
        void fill(SheetWriter writer) throws IOException;
    }

    private final Workbook book;
    private final Sheet sheet;
    private final boolean from1904;
    private final Map<String, CellStyle> dateStyles = new HashMap<>();

    private SheetWriter(Workbook book, int index) {
        this.book = book;
        List<Sheet> sheets = new ArrayList<>();
        book.forEach(sheets::add);
        // Sheets count as they do in reading, where one that is only a chart has no number.
        sheets.removeIf(XSSFChartSheet.class::isInstance);
        for (int number = sheets.size() + 1; sheets.size() <= index; number++) {
            if (book.getSheet("Sheet" + number) == null) {
                sheets.add(book.createSheet("Sheet" + number));
            }
        }
        sheet = sheets.get(index);
        from1904 = book instanceof HSSFWorkbook old
                ? old.getInternalWorkbook().isUsing1904DateWindowing()
                : book instanceof XSSFWorkbook zipped && zipped.isDate1904();
    }

    /** Writes a matrix, a dataframe's values or strings from the first cell of a range on. Other cells stay. */
    static void write(Path file, int sheet, CellRange range, Value data, SpecialCells specials) throws IOException {
        if (sheet < 1 || sheet > MAX_SHEETS) {
            throw ErrorCode.OUT_OF_RANGE.exception("sheet " + sheet);
        }
        if (data.rows() - 1 > range.lastRow() - range.firstRow()
                || data.cols() - 1 > range.lastColumn() - range.firstColumn()) {
            throw ErrorCode.WRONG_SIZE.exception(
                    "a " + data.describe() + " does not fit the range; give only its first cell");
        }
        change(
                file,
                Files.exists(file),
                sheet - 1,
                writer -> writer.put(data, range.firstRow(), range.firstColumn(), specials));
    }

    /** Makes a table with its names the whole of the first sheet. Other sheets stay. */
    static void saveTable(Path file, Matrix table) throws IOException {
        List<String> names = table.columnsOrDefault().stream().map(Column::name).toList();
        change(file, hasOtherSheets(file), 0, writer -> {
            for (int i = writer.sheet.getLastRowNum(); i >= 0; i--) {
                if (writer.sheet.getRow(i) != null) {
                    writer.sheet.removeRow(writer.sheet.getRow(i));
                }
            }
            SpecialCells none = new SpecialCells(null);
            writer.put(StringArray.of(1, names.size(), names.toArray(new String[0])), 0, 0, none);
            writer.put(table, 1, 0, none);
            if (Arrays.stream(table.re(), table.size() - table.cols(), table.size())
                    .allMatch(Double::isNaN)) {
                // Empty rows at the end would not be read back.
                putSpecial(writer.sheet.getRow(table.rows()).getCell(0), SpecialCells.NOT_AVAILABLE);
            }
        });
    }

    private static boolean hasOtherSheets(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        try (Book old = Book.open(file)) {
            return old.sheetCount() > 1;
        } catch (GaussException notAWorkbook) {
            return false;
        }
    }

    private static void change(Path file, boolean keepOld, int sheet, Filling filling) throws IOException {
        // POI's libraries look for their parts through the thread's class loader.
        Thread thread = Thread.currentThread();
        ClassLoader loader = thread.getContextClassLoader();
        thread.setContextClassLoader(SheetWriter.class.getClassLoader());
        try (Workbook book = keepOld ? load(file) : create(file)) {
            filling.fill(new SheetWriter(book, sheet));
            book.setForceFormulaRecalculation(keepOld);
            SafeFiles.replace(file, temporary -> {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                    book.write(out);
                }
            });
        } catch (GaussException failure) {
            throw failure;
        } catch (RuntimeException refused) {
            throw new IOException(refused.getMessage(), refused);
        } finally {
            thread.setContextClassLoader(loader);
        }
    }

    private static Workbook load(Path file) throws IOException {
        Book.open(file).close();
        byte[] bytes = Files.readAllBytes(file);
        InputStream in = new ByteArrayInputStream(bytes);
        return Book.isZip(bytes) ? new XSSFWorkbook(in) : new HSSFWorkbook(in);
    }

    private static Workbook create(Path file) {
        String extension = Formats.extension(file);
        if (extension.equals("xls")) {
            return new HSSFWorkbook();
        }
        // Excel refuses a file whose stated type is not that of its extension.
        return new SXSSFWorkbook(
                new XSSFWorkbook(extension.equals("xlsm") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX));
    }

    private void put(Value data, int top, int left, SpecialCells specials) throws IOException {
        SpreadsheetVersion limits = book.getSpreadsheetVersion();
        if ((long) top + data.rows() > limits.getMaxRows() || (long) left + data.cols() > limits.getMaxColumns()) {
            throw new IOException("a sheet of this type has " + limits.getMaxRows() + " rows and "
                    + limits.getMaxColumns() + " columns");
        }
        Matrix numbers = data instanceof Matrix ? Arguments.matrix(data, "the data of a workbook") : Matrix.empty();
        String[] texts = data instanceof Matrix ? new String[0] : Arguments.texts(data, "the data of a workbook");
        List<Column> columns = numbers.columnsOrDefault();
        for (int i = 0; i < data.rows(); i++) {
            Row row = sheet.getRow(top + i) == null ? sheet.createRow(top + i) : sheet.getRow(top + i);
            for (int j = 0; j < data.cols(); j++) {
                Cell cell = row.getCell(left + j, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
                cell.setBlank();
                if (numbers.isEmpty()) {
                    putText(cell, texts[i * data.cols() + j], specials);
                } else {
                    putNumber(cell, numbers.get(i, j), columns.get(j), specials);
                }
            }
        }
    }

    private static void putText(Cell cell, String text, SpecialCells specials) {
        int kind = specials.kindOf(text);
        if (kind < 0) {
            cell.setCellValue(Text.decode(text));
        } else {
            putSpecial(cell, kind);
        }
    }

    private void putNumber(Cell cell, double number, Column column, SpecialCells specials) {
        int kind = specials.kindOf(number);
        double serial = column.type() == Column.Type.DATE ? CellStyles.serial(number, from1904) : Cells.MISSING;
        if (kind >= 0) {
            putSpecial(cell, kind);
        } else if (Double.isInfinite(number)) {
            // A cell cannot hold an infinity, but this text is read back as one.
            cell.setCellValue(number > 0 ? "Inf" : "-Inf");
        } else if (!Double.isNaN(serial)) {
            cell.setCellValue(serial);
            cell.setCellStyle(dateStyle(DateSpelling.formatFor(number)));
            sheet.setColumnWidth(
                    cell.getColumnIndex(), Math.max(DATE_WIDTH, sheet.getColumnWidth(cell.getColumnIndex())));
        } else if (column.type() == Column.Type.NUMBER) {
            cell.setCellValue(number);
        } else {
            cell.setCellValue(
                    column.isLabelled()
                            ? Text.decode(Frames.cellText(column, number))
                            : DateText.format(number, DateSpelling.formatFor(number)));
        }
    }

    private static void putSpecial(Cell cell, int kind) {
        if (kind > 0) {
            // Excel has no error #ERR.
            String error =
                    SpecialCells.TEXTS.get(kind == SpecialCells.TEXTS.size() - 1 ? SpecialCells.NOT_AVAILABLE : kind);
            cell.setCellErrorValue(FormulaError.forString(error).getCode());
        }
    }

    private CellStyle dateStyle(String format) {
        return dateStyles.computeIfAbsent(format, unused -> {
            CellStyle style = book.createCellStyle();
            String code = format.replace("%Y-%m-%d", "yyyy-mm-dd")
                    .replace("%H:%M:%S", "hh:mm:ss")
                    .replace("%L", "000");
            style.setDataFormat(book.createDataFormat().getFormat(code));
            return style;
        });
    }
}
