package org.pallas.io.sql;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/** Built-ins that describe an open database. */
public final class SchemaBuiltins {
    /** The features in the order of their numbers, as the constants DB_TRANSACTIONS and so on give them. */
    private static final List<String> FEATURES = List.of(
            "transactions",
            "querysize",
            "blob",
            "unicode",
            "preparedqueries",
            "namedplaceholders",
            "positionalplaceholders",
            "lastinsertid",
            "batchoperations",
            "simplelocking",
            "lowprecisionnumbers",
            "eventnotifications",
            "finishquery",
            "multipleresultsets",
            "cancelquery");

    /** A question about a database. */
    private interface Question<T> {
        T ask(Connection connection) throws SQLException;
    }

    private SchemaBuiltins() {}

    @Builtin(help = "The names of a database's \"Tables\", \"System Tables\" or \"Views\", or \"All\" of them.")
    public static Value dbGetTables(Workspace workspace, int dbId, @Default("Tables") String type) {
        String[] kinds =
                switch (type.strip().toLowerCase(Locale.ROOT)) {
                    case "tables" -> new String[] {"TABLE"};
                    case "system tables" -> new String[] {"SYSTEM TABLE"};
                    case "views" -> new String[] {"VIEW"};
                    case "all" -> new String[] {"TABLE", "SYSTEM TABLE", "VIEW"};
                    default ->
                        throw ErrorCode.INVALID_ARGUMENT.exception(
                                "'" + type + "' is not Tables, System Tables, Views or All");
                };
        return strings(ask(
                workspace,
                dbId,
                connection -> column(connection.getMetaData().getTables(null, null, "%", kinds), "TABLE_NAME")));
    }

    @Builtin(help = "The names of the columns of a table or view.")
    public static Value dbGetTableHeaders(Workspace workspace, int dbId, String tableName) {
        return strings(ask(workspace, dbId, connection -> {
            DatabaseMetaData about = connection.getMetaData();
            String escape = about.getSearchStringEscape();
            return column(
                    about.getColumns(
                            null,
                            null,
                            stored(about, tableName).replace("_", escape + "_").replace("%", escape + "%"),
                            "%"),
                    "COLUMN_NAME");
        }));
    }

    @Builtin(help = "The name of a table, and that of its primary key or else of the key's columns.")
    public static StringArray dbGetPrimaryIndex(Workspace workspace, int dbId, String tableName) {
        return ask(workspace, dbId, connection -> {
            DatabaseMetaData about = connection.getMetaData();
            List<String> names = column(about.getPrimaryKeys(null, null, stored(about, tableName)), "PK_NAME");
            boolean named = !names.isEmpty() && !names.get(0).isEmpty();
            return StringArray.column(
                    tableName,
                    named
                            ? names.get(0)
                            : String.join(
                                    ",",
                                    column(about.getPrimaryKeys(null, null, stored(about, tableName)), "COLUMN_NAME")));
        });
    }

    @Builtin(help = "Whether a connection has a feature, given as a constant such as DB_TRANSACTIONS.")
    public static boolean dbHasFeature(Workspace workspace, int dbId, Value feature) {
        int number = feature instanceof Matrix
                ? Arguments.integer(feature, "a feature")
                : FEATURES.indexOf(Arguments.text(feature, "a feature")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("^db_|_", ""));
        if (number < 0 || number >= FEATURES.size()) {
            throw ErrorCode.INVALID_ARGUMENT.exception("the feature must be one of the DB_ constants");
        }
        Database database = Databases.of(workspace).database(dbId);
        return switch (FEATURES.get(number)) {
            case "blob", "eventnotifications", "multipleresultsets", "cancelquery" -> false;
            case "simplelocking" -> database.kind().equals(Drivers.SQLITE);
            case "transactions" ->
                !database.isOpen()
                        || ask(workspace, dbId, connection -> connection
                                .getMetaData()
                                .supportsTransactions());
            case "lastinsertid" ->
                !database.isOpen()
                        || ask(workspace, dbId, connection -> connection
                                .getMetaData()
                                .supportsGetGeneratedKeys());
            default -> true;
        };
    }

    /** The name as the database keeps it, which may be in another case. */
    private static String stored(DatabaseMetaData about, String table) throws SQLException {
        List<String> all = column(about.getTables(null, null, "%", null), "TABLE_NAME");
        return Text.decode(
                all.contains(table)
                        ? table
                        : all.stream()
                                .filter(table::equalsIgnoreCase)
                                .findFirst()
                                .orElseThrow(() -> new SQLException("there is no table " + Text.decode(table))));
    }

    private static List<String> column(ResultSet result, String name) throws SQLException {
        try (result) {
            List<String> texts = new ArrayList<>();
            while (result.next()) {
                texts.add(Text.encode(Objects.requireNonNullElse(result.getString(name), "")));
            }
            return texts;
        }
    }

    private static Value strings(List<String> texts) {
        return texts.isEmpty() ? Text.of("") : StringArray.column(texts);
    }

    private static <T> T ask(Workspace workspace, int dbId, Question<T> question) {
        try {
            return question.ask(Databases.of(workspace).database(dbId).connection());
        } catch (SQLException refusal) {
            throw ErrorCode.READ_FAILED.exception(
                    "the database: " + Failure.of(refusal).text());
        }
    }
}
