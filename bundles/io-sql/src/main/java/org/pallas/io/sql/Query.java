package org.pallas.io.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.NumberText;
import org.pallas.support.Shapes;

/** A statement, its bound values and its result. The result is fetched whole, so a failure can never shorten it. */
final class Query {
    static final int BEFORE_FIRST = -1;
    static final int AFTER_LAST = -2;

    private static final int BATCH_ROWS = 10_000;

    private final Database database;
    private final Map<String, Value> bound = new LinkedHashMap<>();
    private String source = "";
    private Sql sql = Sql.parse("");
    private List<String> names = List.of();
    private List<@Nullable Object> fields = List.of();
    private long affected = -1;
    private double lastInsert = Cells.MISSING;
    private int position = BEFORE_FIRST;
    private boolean active;
    private boolean waiting;
    private boolean forwardOnly = true;

    Query(Database database) {
        this.database = database;
    }

    Database database() {
        return database;
    }

    String source() {
        return source;
    }

    Map<String, Value> bound() {
        return bound;
    }

    /** The names of the result's columns; none if there is no result. */
    List<String> names() {
        return names;
    }

    int rows() {
        return names.isEmpty() ? 0 : fields.size() / names.size();
    }

    @Nullable
    Object field(int row, int column) {
        return fields.get(row * names.size() + column);
    }

    long affected() {
        return affected;
    }

    double lastInsert() {
        return lastInsert;
    }

    /** The present row from 0, or one of the two places outside the result. */
    int position() {
        return position;
    }

    boolean isActive() {
        return active;
    }

    /** Whether it has a statement that has not yet been run. */
    boolean isWaiting() {
        return waiting;
    }

    boolean isForwardOnly() {
        return forwardOnly;
    }

    void setForwardOnly(boolean flag) {
        forwardOnly = flag;
    }

    /** Takes a new statement. The database checks it if {@code check} is set, and otherwise when it is run. */
    void prepare(String statement, boolean check) throws SQLException {
        clear();
        source = statement;
        sql = Sql.parse(Text.decode(statement));
        if (!sql.single() && database.kind().equals(Drivers.SQLITE)) {
            throw new SQLException("SQLite takes one statement at a time");
        }
        if (check) {
            database.connection().prepareStatement(statementText()).close();
        }
        waiting = true;
    }

    /** The name under which a placeholder's value is kept. It is given by its name, or by its number from 1. */
    String placeholder(Value given) {
        String name = given instanceof Matrix
                ? NumberText.shortest(Arguments.number(given, "a placeholder"))
                : Arguments.text(given, "a placeholder");
        for (int i = 0; i < sql.placeholders().size(); i++) {
            if (name.equals(sql.placeholders().get(i)) || name.equals(Integer.toString(i + 1))) {
                return sql.placeholders().get(i);
            }
        }
        throw ErrorCode.INVALID_ARGUMENT.exception(
                "the query has no placeholder " + name + "; it has " + sql.placeholders());
    }

    /** Binds each element to the next placeholder that has no value, or to the first again once all have one. */
    void bindNext(Value values) {
        for (int k = 0; k < values.rows() * values.cols(); k++) {
            if (k == 0 && bound.keySet().containsAll(sql.placeholders())) {
                bound.clear();
            }
            String free = sql.placeholders().stream()
                    .filter(name -> !bound.containsKey(name))
                    .findFirst()
                    .orElseThrow(() -> ErrorCode.WRONG_SIZE.exception(
                            "more values than the query's " + sql.placeholders().size() + " placeholders"));
            bound.put(
                    free,
                    values instanceof Text
                            ? values
                            : Shapes.select(values, new int[] {k / values.cols()}, new int[] {k % values.cols()}));
        }
    }

    void execute() throws SQLException {
        finish();
        boolean inserts = sql.text().matches("(?is)\\s*(insert|replace)\\b(?!.*\\breturning\\b).*");
        try (PreparedStatement statement = database.connection()
                .prepareStatement(
                        statementText(), inserts ? Statement.RETURN_GENERATED_KEYS : Statement.NO_GENERATED_KEYS)) {
            for (int i = 0; i < sql.placeholders().size(); i++) {
                Value value = bound.get(sql.placeholders().get(i));
                if (value == null) {
                    throw new SQLException(
                            "the placeholder " + sql.placeholders().get(i) + " has no value");
                }
                statement.setObject(i + 1, SqlValues.parameter(value, 0));
            }
            if (statement.execute()) {
                fetch(statement);
            } else {
                affected = statement.getUpdateCount();
                readInsertedKey(statement, inserts);
            }
        }
        active = true;
    }

    /** Runs the statement for each row of values. Outside a transaction, either all rows take effect or none. */
    void executeForRows(Value values) throws SQLException {
        finish();
        if (values.cols() != sql.placeholders().size()) {
            throw ErrorCode.WRONG_SIZE.exception(values.cols() + " columns of values for "
                    + sql.placeholders().size() + " placeholders");
        }
        Connection connection = database.connection();
        boolean own = connection.getAutoCommit();
        connection.setAutoCommit(false);
        try (PreparedStatement statement = connection.prepareStatement(statementText())) {
            long count = 0;
            for (int i = 0; i < values.rows(); i++) {
                for (int j = 0; j < values.cols(); j++) {
                    statement.setObject(j + 1, SqlValues.parameter(values, i * values.cols() + j));
                }
                statement.addBatch();
                if ((i + 1) % BATCH_ROWS == 0 || i + 1 == values.rows()) {
                    count += Arrays.stream(statement.executeBatch())
                            .map(rows -> rows < 0 ? 1 : rows)
                            .sum();
                }
            }
            if (own) {
                connection.commit();
            }
            affected = count;
            active = true;
        } finally {
            if (own && !active) {
                connection.rollback();
            }
            connection.setAutoCommit(own);
        }
    }

    /** Moves to a row from 0, or to the place outside the result on that side. Says whether the row exists. */
    boolean moveTo(long row) {
        position = row < 0 ? BEFORE_FIRST : row >= rows() ? AFTER_LAST : (int) row;
        return position >= 0;
    }

    boolean moveBy(long step) {
        return !names.isEmpty() && moveTo((position == AFTER_LAST ? rows() : position) + step);
    }

    /** Lets go of the result. The statement and its values stay. */
    void finish() {
        names = List.of();
        fields = List.of();
        affected = -1;
        position = BEFORE_FIRST;
        active = false;
        waiting = false;
    }

    void clear() {
        finish();
        bound.clear();
        source = "";
        sql = Sql.parse("");
    }

    /** SQLite's driver mistakes an empty statement for one that is closed. */
    private String statementText() throws SQLException {
        if (sql.empty()) {
            throw new SQLException("the query has no statement");
        }
        return sql.text();
    }

    private void fetch(PreparedStatement statement) throws SQLException {
        try (ResultSet result = statement.getResultSet()) {
            List<String> labels = new ArrayList<>();
            for (int j = 1; j <= result.getMetaData().getColumnCount(); j++) {
                labels.add(Text.encode(result.getMetaData().getColumnLabel(j)));
            }
            List<@Nullable Object> all = new ArrayList<>();
            while (result.next()) {
                for (int j = 1; j <= labels.size(); j++) {
                    all.add(SqlValues.field(result, j));
                }
            }
            names = labels;
            fields = all;
        }
    }

    private void readInsertedKey(Statement statement, boolean inserts) throws SQLException {
        lastInsert = Cells.MISSING;
        if (inserts) {
            try (ResultSet keys = statement.getGeneratedKeys()) {
                lastInsert = keys.next() ? SqlValues.number(SqlValues.field(keys, 1), Database.DOUBLES) : Cells.MISSING;
            }
        }
    }
}
