package org.pallas.io.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.StringArray;

/** Built-ins that set up, open and close connections, and run transactions. */
public final class ConnectionBuiltins {
    private static final int MAX_PORT = 65535;

    private ConnectionBuiltins() {}

    @Builtin(
            help =
                    "Adds a connection, given a driver such as \"SQLITE\", a URL such as \"psql://user:password@host:port/name\", or a JDBC URL. Returns its number, or 0 if the driver is not installed.")
    public static int dbAddDatabase(Workspace workspace, String driverType) {
        Database database = new Database(driverType.strip());
        Databases databases = Databases.of(workspace);
        if (databases.drivers().forUrl(database.url(workspace)) != null) {
            return databases.add(database);
        }
        if ((workspace.trap() & 1) == 0) {
            String kind = database.kind().replaceFirst("\\W.*", "");
            workspace
                    .console()
                    .printError("warning: no driver for " + kind + "; put its JDBC jar in the folder extensions\n");
        }
        return 0;
    }

    @Builtin(help = "Closes a connection and forgets it.")
    public static void dbRemoveDatabase(Workspace workspace, int dbId) {
        Databases.of(workspace).remove(dbId);
    }

    @Builtin(help = "Opens a connection, as the given user or as the one that was set. Returns 1, or 0 if it fails.")
    public static boolean dbOpen(Workspace workspace, int dbId, @Nullable String userName, @Nullable String password) {
        dbClose(workspace, dbId);
        Database database = database(workspace, dbId);
        if (userName != null) {
            database.set(Database.Setting.USER, userName);
        }
        return database.open(
                workspace,
                database.get(Database.Setting.USER),
                password == null ? database.get(Database.Setting.PASSWORD) : password);
    }

    @Builtin(help = "Closes a connection and its queries, and rolls back any open transaction. It can be opened again.")
    public static void dbClose(Workspace workspace, int dbId) {
        Databases.of(workspace).disconnect(database(workspace, dbId));
    }

    @Builtin(help = "Begins a transaction. Returns 1, or 0 if it cannot.")
    public static boolean dbTransaction(Workspace workspace, int dbId) {
        Database database = database(workspace, dbId);
        return database.attempt(workspace, () -> {
            if (!database.connection().getAutoCommit()) {
                throw new SQLException("a transaction is already open");
            }
            database.connection().setAutoCommit(false);
        });
    }

    @Builtin(help = "Commits the open transaction. Returns 1, or 0 if that fails or none is open.")
    public static boolean dbCommit(Workspace workspace, int dbId) {
        return endTransaction(workspace, database(workspace, dbId), true);
    }

    @Builtin(help = "Undoes the open transaction. Returns 1, or 0 if that fails or none is open.")
    public static boolean dbRollback(Workspace workspace, int dbId) {
        return endTransaction(workspace, database(workspace, dbId), false);
    }

    @Builtin(help = "The kinds of database for which a driver is installed.")
    public static StringArray dbGetDrivers(Workspace workspace) {
        return StringArray.column(Databases.of(workspace).drivers().available());
    }

    @Builtin(help = "Whether a driver for a kind of database is installed.")
    public static boolean dbIsDriverAvailable(Workspace workspace, String name) {
        return Databases.of(workspace).drivers().isAvailable(Drivers.kind(name));
    }

    @Builtin(help = "Whether a number is that of a connection.")
    public static boolean dbIsValid(Workspace workspace, int dbId) {
        return Databases.of(workspace).has(dbId);
    }

    @Builtin(help = "Whether a connection is open.")
    public static boolean dbIsOpen(Workspace workspace, int dbId) {
        return database(workspace, dbId).isOpen();
    }

    @Builtin(help = "Whether the last attempt to open a connection failed.")
    public static boolean dbIsOpenError(Workspace workspace, int dbId) {
        return database(workspace, dbId).openFailed();
    }

    @Builtin(help = "The kind of a connection's database, such as SQLITE.")
    public static String dbGetDriverName(Workspace workspace, int dbId) {
        return database(workspace, dbId).kind();
    }

    @Builtin(help = "The number of a connection's last error; 0 if its last action had none.")
    public static int dbGetLastErrorNum(Workspace workspace, int dbId) {
        return database(workspace, dbId).lastFailure().number();
    }

    @Builtin(help = "The text of a connection's last error; empty if its last action had none.")
    public static String dbGetLastErrorText(Workspace workspace, int dbId) {
        return database(workspace, dbId).lastFailure().text();
    }

    @Builtin(help = "Sets the name of a connection's database; for SQLite, its file or :memory:.")
    public static void dbSetDatabaseName(Workspace workspace, int dbId, String databaseName) {
        database(workspace, dbId).set(Database.Setting.NAME, databaseName);
    }

    @Builtin(help = "What dbSetDatabaseName has set.")
    public static String dbGetDatabaseName(Workspace workspace, int dbId) {
        return database(workspace, dbId).get(Database.Setting.NAME);
    }

    @Builtin(help = "Sets a connection's host.")
    public static void dbSetHostName(Workspace workspace, int dbId, String hostName) {
        database(workspace, dbId).set(Database.Setting.HOST, hostName);
    }

    @Builtin(help = "What dbSetHostName has set.")
    public static String dbGetHostName(Workspace workspace, int dbId) {
        return database(workspace, dbId).get(Database.Setting.HOST);
    }

    @Builtin(help = "Sets a connection's user.")
    public static void dbSetUserName(Workspace workspace, int dbId, String userName) {
        database(workspace, dbId).set(Database.Setting.USER, userName);
    }

    @Builtin(help = "What dbSetUserName has set.")
    public static String dbGetUserName(Workspace workspace, int dbId) {
        return database(workspace, dbId).get(Database.Setting.USER);
    }

    @Builtin(help = "Sets a connection's password.")
    public static void dbSetPassword(Workspace workspace, int dbId, String pswd) {
        database(workspace, dbId).set(Database.Setting.PASSWORD, pswd);
    }

    @Builtin(help = "What dbSetPassword has set.")
    public static String dbGetPassword(Workspace workspace, int dbId) {
        return database(workspace, dbId).get(Database.Setting.PASSWORD);
    }

    @Builtin(help = "Sets a connection's options, as name=value with semicolons between them.")
    public static void dbSetConnectOptions(Workspace workspace, int dbId, String dbOptions) {
        database(workspace, dbId).set(Database.Setting.OPTIONS, dbOptions);
    }

    @Builtin(help = "What dbSetConnectOptions has set.")
    public static String dbGetConnectOptions(Workspace workspace, int dbId) {
        return database(workspace, dbId).get(Database.Setting.OPTIONS);
    }

    @Builtin(help = "Sets a connection's port.")
    public static void dbSetPort(Workspace workspace, int dbId, int portNum) {
        if (portNum < 1 || portNum > MAX_PORT) {
            throw ErrorCode.OUT_OF_RANGE.exception("a port is from 1 to " + MAX_PORT);
        }
        database(workspace, dbId).set(Database.Setting.PORT, Integer.toString(portNum));
    }

    @Builtin(help = "The port that was set for a connection, or -1.")
    public static int dbGetPort(Workspace workspace, int dbId) {
        String port = database(workspace, dbId).get(Database.Setting.PORT);
        return port.isEmpty() ? -1 : Integer.parseInt(port);
    }

    @Builtin(
            help =
                    "Sets how numbers are fetched: 0 as strings by dbQueryGetField, 1 or 2 as integers of 32 or 64 bits, 4 as doubles.")
    public static void dbSetNumericalPrecPolicy(Workspace workspace, int dbId, int precPolicy) {
        if (!List.of(Database.STRINGS, Database.INT32, Database.INT64, Database.DOUBLES)
                .contains(precPolicy)) {
            throw ErrorCode.OUT_OF_RANGE.exception("a precision policy is 0, 1, 2 or 4");
        }
        database(workspace, dbId).setPrecision(precPolicy);
    }

    @Builtin(help = "What dbSetNumericalPrecPolicy has set.")
    public static int dbGetNumericalPrecPolicy(Workspace workspace, int dbId) {
        return database(workspace, dbId).precision();
    }

    private static Database database(Workspace workspace, int dbId) {
        return Databases.of(workspace).database(dbId);
    }

    private static boolean endTransaction(Workspace workspace, Database database, boolean commit) {
        return database.attempt(workspace, () -> {
            Connection connection = database.connection();
            if (commit) {
                connection.commit();
            } else {
                connection.rollback();
            }
            connection.setAutoCommit(true);
        });
    }
}
