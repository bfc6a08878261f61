package org.pallas.io.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The built-in database. */
class SqliteTest extends DatabaseContract {
    @Override
    String url() {
        return "sqlite:///:memory:";
    }

    @Test
    void givesBinaryDataByteForByte() {
        gauss.assertValue("255|1", "vals(dbQueryFetchAllSA(dbExecQuery(db, \"select x'ff01'\")))");
    }

    @Test
    void reportsAnOptionThatTheDriverRefuses() {
        gauss.run("dbSetConnectOptions(db, \"QSQLITE_BUSY_TIMEOUT=soon\");");
        gauss.assertValue("0|1", "dbOpen(db) | dbIsOpenError(db)");
        assertTrue(gauss.errors().contains("soon"), gauss.errors());
    }

    @Test
    void takesAUrlApart() {
        gauss.run("u = dbAddDatabase(\"sqlite://me:p@ss@there:12/a/b\");");
        assertEquals(
                "me p@ss there a/b",
                gauss.text(
                        "dbGetUserName(u) $+ \" \" $+ dbGetPassword(u) $+ \" \" $+ dbGetHostName(u) $+ \" \" $+ dbGetDatabaseName(u)"));
        gauss.assertValue("12|0|0", "dbGetPort(u) | dbIsOpen(u) | dbIsValid(dbAddDatabase(\"NONE\"))");
    }

    @Test
    void refusesTwoStatementsAtOnce() {
        gauss.assertValue("0", "dbExecQuery(db, \"select 1; drop table people\")");
    }
}
