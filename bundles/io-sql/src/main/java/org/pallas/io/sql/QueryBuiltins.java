package org.pallas.io.sql;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/** Built-ins that prepare and run statements. Bound values go as parameters, never into a statement's text. */
public final class QueryBuiltins {
    private QueryBuiltins() {}

    @Builtin(
            help =
                    "Runs a statement with the values of its placeholders. Returns the query's number, or 0 if it fails.")
    public static int dbExecQuery(Workspace workspace, int dbId, String sqlStatement, @Nullable Value placeholders) {
        Query query = new Query(Databases.of(workspace).database(dbId));
        return numbered(workspace, query, () -> {
            prepare(query, sqlStatement, placeholders, false);
            query.execute();
        });
    }

    @Builtin(
            help =
                    "Runs a statement once for each row of placeholders, which may be strings, a matrix or a dataframe. Returns the query's number, or 0 if it fails.")
    public static int dbExecQueries(Workspace workspace, int dbId, String sqlStatement, @Nullable Value placeholders) {
        if (placeholders == null) {
            return dbExecQuery(workspace, dbId, sqlStatement, null);
        }
        Query query = new Query(Databases.of(workspace).database(dbId));
        return numbered(workspace, query, () -> {
            query.prepare(sqlStatement, false);
            query.executeForRows(placeholders);
        });
    }

    @Builtin(
            help =
                    "Makes a query, and prepares its statement if one is given. Returns its number, or 0. It runs at dbQueryExecPrepared, or when its result is first asked for.")
    public static int dbCreateQuery(
            Workspace workspace, int dbId, @Default("") String query, @Nullable Value placeholders) {
        Query made = new Query(Databases.of(workspace).database(dbId));
        return numbered(workspace, made, () -> {
            if (!query.isBlank()) {
                prepare(made, query, placeholders, true);
            }
        });
    }

    @Builtin(
            help =
                    "Gives a query a statement, with placeholders written as ? or as :name. Returns 1, or 0 if it is refused.")
    public static boolean dbQueryPrepare(Workspace workspace, int qid, String query) {
        Query own = query(workspace, qid);
        return Databases.of(workspace).attempt(workspace, own.database(), () -> own.prepare(query, true));
    }

    @Builtin(help = "Runs a prepared query. Returns 1, or 0 if it fails.")
    public static boolean dbQueryExecPrepared(Workspace workspace, int qid) {
        Query query = query(workspace, qid);
        return Databases.of(workspace).attempt(workspace, query.database(), query::execute);
    }

    @Builtin(
            help =
                    "Binds val to a placeholder, given as :name or by its number. With only a value, binds that to the next free one.")
    public static void dbQueryBindValue(Workspace workspace, int qid, Value placeholder, @Nullable Value val) {
        Query query = query(workspace, qid);
        if (val == null) {
            query.bindNext(placeholder);
        } else if (val.rows() != 1 || val.cols() != 1) {
            throw ErrorCode.NOT_SCALAR.exception("'val' of dbQueryBindValue is a " + val.describe());
        } else {
            query.bound().put(query.placeholder(placeholder), val);
        }
    }

    @Builtin(help = "The value that is bound to a placeholder; an empty string if none is.")
    public static Value dbQueryGetBoundValue(Workspace workspace, int qid, Value placeholder) {
        Query query = query(workspace, qid);
        Value value = query.bound().getOrDefault(query.placeholder(placeholder), Text.of(""));
        return value instanceof StringArray strings ? strings.simplified() : value;
    }

    @Builtin(help = "A row of strings for each bound placeholder: its name or number, and its value.")
    public static StringArray dbQueryGetBoundValues(Workspace workspace, int qid) {
        List<String> items = new ArrayList<>();
        query(workspace, qid)
                .bound()
                .forEach((name, value) ->
                        items.addAll(List.of(name, Text.encode(SqlValues.text(SqlValues.parameter(value, 0))))));
        return StringArray.of(items.size() / 2, 2, items.toArray(new String[0]));
    }

    @Builtin(help = "Frees a query's result, and forgets its statement and its bound values.")
    public static void dbQueryClear(Workspace workspace, int qid) {
        query(workspace, qid).clear();
    }

    @Builtin(help = "Frees a query's result. Its statement and its bound values stay.")
    public static void dbQueryFinish(Workspace workspace, int qid) {
        query(workspace, qid).finish();
    }

    @Builtin(help = "Whether a query has been run and not yet finished.")
    public static boolean dbQueryIsActive(Workspace workspace, int qid) {
        return query(workspace, qid).isActive();
    }

    @Builtin(help = "The statement of a query.")
    public static String dbQueryGetLastQuery(Workspace workspace, int qid) {
        return query(workspace, qid).source();
    }

    @Builtin(
            help =
                    "Marks a query as one whose result is only read forwards. A result is held in memory, so seeking back works either way.")
    public static void dbQuerySetForwardOnly(Workspace workspace, int qid, boolean forward) {
        query(workspace, qid).setForwardOnly(forward);
    }

    @Builtin(help = "Whether a query is marked as forward only, as a new one is.")
    public static boolean dbQueryIsForwardOnly(Workspace workspace, int qid) {
        return query(workspace, qid).isForwardOnly();
    }

    @Builtin(help = "The number of the last query's error; 0 if it had none.")
    public static int dbQueryGetLastErrorNum(Workspace workspace) {
        return Databases.of(workspace).lastQueryFailure().number();
    }

    @Builtin(help = "The text of the last query's error; empty if it had none.")
    public static String dbQueryGetLastErrorText(Workspace workspace) {
        return Databases.of(workspace).lastQueryFailure().text();
    }

    private static Query query(Workspace workspace, int qid) {
        return Databases.of(workspace).query(qid);
    }

    private static void prepare(Query query, String statement, @Nullable Value placeholders, boolean check)
            throws SQLException {
        query.prepare(statement, check);
        if (placeholders != null) {
            query.bindNext(placeholders);
        }
    }

    private static int numbered(Workspace workspace, Query query, Database.Work work) {
        Databases databases = Databases.of(workspace);
        return databases.attempt(workspace, query.database(), work) ? databases.add(query) : 0;
    }
}
