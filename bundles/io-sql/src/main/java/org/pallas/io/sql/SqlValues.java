package org.pallas.io.sql;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Date;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.DateText;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;
import org.pallas.support.table.DateSpelling;
import org.pallas.support.table.NumberSpelling;

/** Converts between GAUSS's values and a database's. NULL is a missing value. */
final class SqlValues {
    private SqlValues() {}

    /** An element of a matrix, a dataframe or strings, as a parameter. */
    static @Nullable Object parameter(Value values, int index) {
        if (!(values instanceof Matrix matrix)) {
            return Text.decode(Arguments.texts(values, "the values of placeholders")[index]);
        }
        double cell = Arguments.numbers(matrix, "the values of placeholders")[index];
        List<Column> columns = matrix.columns();
        Column column = columns == null ? null : columns.get(index % matrix.cols());
        if (Double.isNaN(cell)) {
            return null;
        }
        if (column != null && column.type() != Column.Type.NUMBER) {
            return Text.decode(
                    column.isLabelled()
                            ? Frames.cellText(column, cell)
                            : DateText.format(cell, DateSpelling.formatFor(cell)));
        }
        if (cell == Math.rint(cell) && Math.abs(cell) < 0x1p53) {
            return (long) cell;
        }
        return cell;
    }

    /** A field as a number, a date or a string. */
    static @Nullable Object field(ResultSet row, int column) throws SQLException {
        Object value = row.getObject(column);
        if (value instanceof Timestamp time) {
            return localTime(row, column, time);
        }
        if (value instanceof Date date) {
            return date.toLocalDate().atStartOfDay();
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        if (value instanceof byte[] bytes) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        return value == null || value instanceof Number || value instanceof LocalDateTime
                ? value
                : Text.encode(row.getString(column));
    }

    /** A {@link Timestamp} passes through the machine's time zone, which shifts an hour that summer time skips. */
    private static LocalDateTime localTime(ResultSet row, int column, Timestamp time) {
        try {
            return row.getObject(column, LocalDateTime.class);
        } catch (SQLException hasZoneOrOldDriver) {
            return time.toLocalDateTime();
        }
    }

    /** A date gives a DT scalar, and text that spells no number a missing value. */
    static double number(@Nullable Object field, int precision) {
        if (field instanceof Number number) {
            return switch (precision) {
                case Database.INT32 -> (int) number.doubleValue();
                case Database.INT64 -> (double) (long) number.doubleValue();
                default -> number.doubleValue();
            };
        }
        String text = field instanceof LocalDateTime time
                ? DateText.format(DateText.toSeconds(time), "%Y%m%d%H%M%S")
                : text(field);
        return NumberSpelling.parsePlain(text.strip(), false);
    }

    static String text(@Nullable Object field) {
        if (field instanceof LocalDateTime time) {
            return DateText.format(DateText.toSeconds(time), DateSpelling.formatFor(DateText.toSeconds(time)));
        }
        if (field instanceof Double number) {
            return NumberText.shortest(number);
        }
        return field == null ? "" : field instanceof BigDecimal exact ? exact.toPlainString() : field.toString();
    }
}
