package org.pallas.io.sql;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.Shapes;

/** Built-ins that move through a query's result and fetch it. No result, or no present row, gives a missing value. */
public final class ResultBuiltins {
    private ResultBuiltins() {}

    @Builtin(help = "A query's result, or the named columns of it, as a matrix. Dates are DT scalars.")
    public static Matrix dbQueryFetchAllM(Workspace workspace, int qid, @Nullable Value columns) {
        Query query = result(workspace, qid);
        return numbers(query, 0, query.rows(), columns);
    }

    @Builtin(help = "A query's result, or the named columns of it, as a string array.")
    public static Value dbQueryFetchAllSA(Workspace workspace, int qid, @Nullable Value columns) {
        Query query = result(workspace, qid);
        return strings(query, 0, query.rows(), columns);
    }

    @Builtin(help = "The present row of a query's result, or the named columns of it, as a column of numbers.")
    public static Matrix dbQueryFetchOneM(Workspace workspace, int qid, @Nullable Value columns) {
        Query query = result(workspace, qid);
        return Shapes.transpose(numbers(query, query.position(), query.position() < 0 ? 0 : 1, columns));
    }

    @Builtin(help = "The present row of a query's result, or the named columns of it, as a column of strings.")
    public static Value dbQueryFetchOneSA(Workspace workspace, int qid, @Nullable Value columns) {
        Query query = result(workspace, qid);
        return Shapes.transpose(strings(query, query.position(), query.position() < 0 ? 0 : 1, columns));
    }

    @Builtin(help = "A field of the present row, by its number or name: a number or a string, as it is stored.")
    public static Value dbQueryGetField(Workspace workspace, int qid, Value idxOrName) {
        Query query = result(workspace, qid);
        Object field = query.position() < 0 ? null : query.field(query.position(), column(query, idxOrName));
        int precision = query.database().precision();
        return field == null || (field instanceof Number && precision != Database.STRINGS)
                ? Matrix.scalar(SqlValues.number(field, precision))
                : Text.of(SqlValues.text(field));
    }

    @Builtin(help = "Whether there is a present row and a field of it is NULL.")
    public static boolean dbQueryIsNull(Workspace workspace, int qid, Value field) {
        Query query = result(workspace, qid);
        return query.position() >= 0 && query.field(query.position(), column(query, field)) == null;
    }

    @Builtin(help = "The number of rows in a query's result, or -1 if it has none.")
    public static int dbQueryRows(Workspace workspace, int qid) {
        return dbQueryIsSelect(workspace, qid) ? result(workspace, qid).rows() : -1;
    }

    @Builtin(help = "The number of columns in a query's result.")
    public static int dbQueryCols(Workspace workspace, int qid) {
        return result(workspace, qid).names().size();
    }

    @Builtin(help = "Whether a query has a result, as a SELECT does.")
    public static boolean dbQueryIsSelect(Workspace workspace, int qid) {
        return dbQueryCols(workspace, qid) > 0;
    }

    @Builtin(help = "The number of rows that a query changed, or -1.")
    public static double dbQueryGetNumRowsAffected(Workspace workspace, int qid) {
        return (double) result(workspace, qid).affected();
    }

    @Builtin(help = "The key of the row that a query inserted, or a missing value.")
    public static double dbQueryGetLastInsertID(Workspace workspace, int qid) {
        return result(workspace, qid).lastInsert();
    }

    @Builtin(help = "The present row of a query's result, from 0; -1 before the first, and -2 after the last.")
    public static int dbQueryGetPosition(Workspace workspace, int qid) {
        return Databases.of(workspace).query(qid).position();
    }

    @Builtin(help = "Whether a query is at a row of its result.")
    public static boolean dbQueryIsValid(Workspace workspace, int qid) {
        return dbQueryGetPosition(workspace, qid) >= 0;
    }

    @Builtin(
            help =
                    "Moves to row idx of a query's result, from 1, or by idx rows if idxType is 1. Returns whether that row exists.")
    public static boolean dbQuerySeek(Workspace workspace, int qid, long idx, @Default("false") boolean idxType) {
        Query query = result(workspace, qid);
        if (!idxType) {
            return query.moveTo(idx - 1);
        }
        // Unlike dbQuerySeekPrevious, this stays at the first row.
        return (idx >= 0 || query.position() != 0) && query.moveBy(idx);
    }

    @Builtin(help = "Moves to the first row of a query's result, and returns whether it exists.")
    public static boolean dbQuerySeekFirst(Workspace workspace, int qid) {
        return result(workspace, qid).moveTo(0);
    }

    @Builtin(help = "Moves to the last row of a query's result, and returns whether it exists.")
    public static boolean dbQuerySeekLast(Workspace workspace, int qid) {
        Query query = result(workspace, qid);
        return query.moveTo(query.rows() - 1L);
    }

    @Builtin(help = "Moves to the next row of a query's result, and returns whether it exists.")
    public static boolean dbQuerySeekNext(Workspace workspace, int qid) {
        return result(workspace, qid).moveBy(1);
    }

    @Builtin(help = "Moves to the previous row of a query's result, and returns whether it exists.")
    public static boolean dbQuerySeekPrevious(Workspace workspace, int qid) {
        return result(workspace, qid).moveBy(-1);
    }

    /** The query, which is run first if it was only prepared. */
    private static Query result(Workspace workspace, int qid) {
        Query query = Databases.of(workspace).query(qid);
        if (query.isWaiting()) {
            QueryBuiltins.dbQueryExecPrepared(workspace, qid);
        }
        return query;
    }

    private static Matrix numbers(Query query, int first, int count, @Nullable Value columns) {
        if (count == 0) {
            return Matrix.missing();
        }
        int[] chosen = columns(query, columns);
        Matrix result = Matrix.zeros(count, chosen.length);
        Arrays.setAll(
                result.re(),
                at -> SqlValues.number(
                        query.field(first + at / chosen.length, chosen[at % chosen.length]),
                        query.database().precision()));
        return result;
    }

    private static Value strings(Query query, int first, int count, @Nullable Value columns) {
        if (count == 0) {
            return Matrix.missing();
        }
        int[] chosen = columns(query, columns);
        String[] items = new String[Matrix.checkedSize(count, chosen.length)];
        Arrays.setAll(items, at -> SqlValues.text(query.field(first + at / chosen.length, chosen[at % chosen.length])));
        return StringArray.of(count, chosen.length, items);
    }

    private static int[] columns(Query query, @Nullable Value chosen) {
        Matrix header = Matrix.zeros(1, query.names().size())
                .withColumns(query.names().stream().map(Column::number).toList());
        return chosen == null ? Shapes.range(0, header.cols()) : Frames.columnIndices(header, chosen);
    }

    private static int column(Query query, Value chosen) {
        int[] columns = columns(query, chosen);
        if (columns.length != 1) {
            throw ErrorCode.NOT_SCALAR.exception("name one field");
        }
        return columns[0];
    }
}
