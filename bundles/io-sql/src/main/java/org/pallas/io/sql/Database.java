package org.pallas.io.sql;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.value.Text;

/** The settings of one connection, and the connection while it is open. */
final class Database {
    /** The parts of a connection that a program sets. */
    enum Setting {
        NAME,
        HOST,
        PORT,
        USER,
        PASSWORD,
        OPTIONS
    }

    /** Work that a database may refuse. */
    interface Work {
        void run() throws SQLException;
    }

    // The precision policies: what numbers are fetched as.
    static final int STRINGS = 0;
    static final int INT32 = 1;
    static final int INT64 = 2;
    static final int DOUBLES = 4;

    private static final Pattern URL_PARTS =
            Pattern.compile("(\\w+)://(?:([^:@/]*)(?::(.*))?@)?([^:/@]*)(?::(\\d{0,5}))?(?:/(.*))?");

    private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
    private final String kind;

    /** A JDBC URL that the program gave whole, or nothing. */
    private final String jdbcUrl;

    private @Nullable Connection connection;
    private Failure lastFailure = Failure.NONE;
    private boolean openFailed;
    private int precision = DOUBLES;

    /** From a kind such as SQLITE, a URL such as psql://user:password@host:port/name, or a JDBC URL. */
    Database(String description) {
        Matcher parts = URL_PARTS.matcher(description);
        jdbcUrl = description.startsWith("jdbc:") ? Text.decode(description) : "";
        kind = Drivers.kind(
                !jdbcUrl.isEmpty() ? description.split(":", -1)[1] : parts.matches() ? parts.group(1) : description);
        List<Setting> order = List.of(Setting.USER, Setting.PASSWORD, Setting.HOST, Setting.PORT, Setting.NAME);
        for (int i = 0; i < order.size() && parts.matches(); i++) {
            set(order.get(i), Objects.requireNonNullElse(parts.group(i + 2), ""));
        }
    }

    String kind() {
        return kind;
    }

    String get(Setting setting) {
        return settings.getOrDefault(setting, "");
    }

    void set(Setting setting, String value) {
        settings.put(setting, value);
    }

    int precision() {
        return precision;
    }

    void setPrecision(int policy) {
        precision = policy;
    }

    boolean isOpen() {
        return connection != null;
    }

    boolean openFailed() {
        return openFailed;
    }

    Failure lastFailure() {
        return lastFailure;
    }

    Connection connection() throws SQLException {
        if (connection == null) {
            throw new SQLException("the database is not open; call dbOpen first");
        }
        return connection;
    }

    String url(Workspace workspace) {
        String name = Text.decode(get(Setting.NAME));
        boolean isFile =
                kind.equals(Drivers.SQLITE) && !name.isEmpty() && !name.equals(":memory:") && !name.startsWith("file:");
        String address = (get(Setting.HOST).isEmpty() ? "localhost" : get(Setting.HOST))
                + (get(Setting.PORT).isEmpty() ? "" : ":" + get(Setting.PORT));
        return jdbcUrl.isEmpty()
                ? Drivers.url(
                        kind,
                        address,
                        isFile ? workspace.resolve(get(Setting.NAME)).toString() : name)
                : jdbcUrl;
    }

    /** Connects with a login, which is not kept. */
    boolean open(Workspace workspace, String user, String password) {
        Properties properties = properties();
        if (!user.isEmpty()) {
            properties.setProperty("user", Text.decode(user));
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", Text.decode(password));
        }
        String url = url(workspace);
        Driver driver = Databases.of(workspace).drivers().forUrl(url);
        openFailed = !attempt(workspace, () -> {
            if (driver == null) {
                throw new SQLException("the driver does not accept this host, port or name");
            }
            connection = driver.connect(url, properties);
        });
        return !openFailed;
    }

    /** Runs work and records how it ended. Few programs test for failure, so one is also reported unless trap is set. */
    synchronized boolean attempt(Workspace workspace, Work work) {
        try {
            work.run();
            lastFailure = Failure.NONE;
            return true;
        } catch (GaussException own) {
            throw own;
        } catch (SQLException | RuntimeException refusal) {
            // Drivers refuse some options and statements by unchecked exceptions.
            lastFailure = Failure.of(refusal);
            if ((workspace.trap() & 1) == 0) {
                workspace.console().printError("warning: " + kind + ": " + lastFailure.text() + "\n");
            }
            return false;
        }
    }

    /** Closes the connection. A transaction that is still open is rolled back. */
    synchronized void disconnect() {
        try (Connection closing = connection) {
            connection = null;
            if (closing != null && !closing.getAutoCommit()) {
                closing.rollback();
            }
        } catch (SQLException refusal) {
            lastFailure = Failure.of(refusal);
        }
    }

    /** The options under the names that JDBC drivers know. Others are passed on as they are. */
    private Properties properties() {
        Properties properties = new Properties();
        if (kind.equals("PSQL")) {
            // A program binds numbers and dates as strings too, so the server must infer their types.
            properties.setProperty("stringtype", "unspecified");
        }
        for (String option : Text.decode(get(Setting.OPTIONS)).split(";")) {
            String[] parts = option.split("=", 2);
            String value = parts.length > 1 ? parts[1].strip() : "true";
            switch (parts[0].strip()) {
                case "" -> {}
                case "QSQLITE_BUSY_TIMEOUT" -> properties.setProperty("busy_timeout", value);
                case "QSQLITE_OPEN_READONLY" -> properties.setProperty("open_mode", "1");
                case "QSQLITE_ENABLE_SHARED_CACHE" -> properties.setProperty("shared_cache", "true");
                case "connect_timeout" -> properties.setProperty("connectTimeout", value);
                case "requiressl" -> properties.setProperty("sslmode", value.equals("0") ? "prefer" : "require");
                case "CLIENT_SSL" -> properties.setProperty("sslMode", value.equals("0") ? "PREFERRED" : "REQUIRED");
                default -> properties.setProperty(parts[0].strip(), value);
            }
        }
        return properties;
    }
}
