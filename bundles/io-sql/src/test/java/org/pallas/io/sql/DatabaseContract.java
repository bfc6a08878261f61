package org.pallas.io.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** What must hold for every database. */
abstract class DatabaseContract {
    final TestWorkspace gauss = new TestWorkspace();

    /** The argument of dbAddDatabase. */
    abstract String url();

    @BeforeEach
    void connect() {
        gauss.run("m = { . }; db = dbAddDatabase(\"" + url() + "\");" + """
                call dbOpen(db);
                call dbExecQuery(db, "drop table if exists people");
                call dbExecQuery(db, "create table people (id integer primary key, name text, pay double precision)");
                rows_ = asdf(1|2|3) ~ asdf("O'Hara; --" $| "Zoë" $| "") ~ asdf(0.1|m|3);
                added = dbExecQueries(db, "insert into people values (?, ?, ?)", rows_);
                q = dbExecQuery(db, "select * from people order by id");
                """);
        assertEquals("", gauss.errors());
    }

    @AfterEach
    void close() {
        gauss.close();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            dbQueryFetchAllM(q, "id" $| "PAY")                                     => (1~0.1)|(2~m)|(3~3)
            dbQueryFetchAllSA(q, "name")                                           => "O'Hara; --" $| "Zoë" $| ""
            dbQueryGetNumRowsAffected(added) | dbQueryRows(q) | dbQueryCols(q) | dbQueryRows(added) => 3|3|3|-1
            dbQuerySeekLast(q) | dbQuerySeekPrevious(q) | dbQueryIsNull(q, 3) | dbQueryGetField(q, "id") => 1|1|1|2
            dbQuerySeek(q, 3) | dbQueryGetPosition(q) | dbQuerySeekNext(q) | dbQueryGetPosition(q) => 1|2|0|DB_AFTER_LAST_ROW
            dbQuerySeekNext(q) | dbQueryFetchOneM(q)                               => 1|1|m|0.1
            dbQueryFetchAllM(dbExecQuery(db, "select id from people where name = ?", "x' or '1' = '1")) => m
            dbQueryFetchAllM(dbCreateQuery(db, "select id from people where pay > ? and name <> ':no?'", "0.05")) => 1
            dbQueryGetLastInsertID(dbExecQuery(db, "insert into people (id) values (9)")) => 9
            dbGetTableHeaders(db, "PEOPLE") $| dbGetTables(db)                     => "id" $| "name" $| "pay" $| "people"
            dbHasFeature(db, DB_TRANSACTIONS) | dbHasFeature(db, DB_BLOB)          => 1|0
            """)
    void answers(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @Test
    void refusesWhatCannotBeRun() {
        gauss.assertValue("0|0", "dbExecQuery(db, \"\") | dbExecQuery(db, \"-- nothing\")");
        assertEquals("the query has no statement", gauss.text("dbQueryGetLastErrorText()"));
        gauss.assertError("G0043", "dbExecQuery(db, \"select ?\", complex(1, 2))");
    }

    @Test
    void aRelativeSeekStaysAtTheFirstRow() {
        gauss.assertValue("1|0|0", "dbQuerySeekFirst(q) | dbQuerySeek(q, -1, 1) | dbQueryGetPosition(q)");
    }

    @Test
    void runsAPreparedQueryAgain() {
        gauss.run("p = dbCreateQuery(db); call dbQueryPrepare(p, \"select pay from people where id = :id\");");
        for (String id : List.of("1", "3")) {
            gauss.run("dbQueryBindValue(p, \":id\", " + id + "); call dbQueryExecPrepared(p);");
            gauss.assertValue("rows_[" + id + ", 3]", "dbQueryFetchAllM(p)");
        }
        gauss.assertValue("\":id\" $~ \"3\"", "dbQueryGetBoundValues(p)");
        gauss.assertError("G0117", "dbQueryBindValue(p, \":other\", 1);");
    }

    @Test
    void rollsBackAndCommits() {
        gauss.run("""
                call dbTransaction(db);
                call dbExecQuery(db, "delete from people");
                call dbRollback(db);
                call dbTransaction(db);
                call dbExecQueries(db, "insert into people (id) values (?)", seqa(4, 1, 25000));
                call dbCommit(db);
                """);
        gauss.assertValue("25003 * 25004 / 2", "sumc(dbQueryFetchAllM(dbExecQuery(db, \"select id from people\")))");
    }

    @Test
    void reportsAFailureAndChangesNothing() {
        gauss.assertValue("0", "dbExecQueries(db, \"insert into people (id) values (?)\", 7|1)");
        assertNotEquals(0, gauss.number("dbQueryGetLastErrorNum()"));
        assertTrue(gauss.errors().contains(gauss.text("dbQueryGetLastErrorText()")), gauss.errors());
        gauss.assertValue("3", "dbQueryFetchAllM(dbExecQuery(db, \"select count(*) from people\"))");
        gauss.assertError("G0122", "dbClose(db); call dbQueryRows(q);");
    }
}
