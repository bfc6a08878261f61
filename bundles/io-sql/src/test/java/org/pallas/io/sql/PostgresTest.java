package org.pallas.io.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A PostgreSQL server, as Debian installs it, that the test starts on the loopback address. */
class PostgresTest extends DatabaseContract {
    private static final Path INSTALLED = Path.of("/usr/lib/postgresql");

    @TempDir
    static Path folder;

    private static @Nullable Path programs;
    private static int port;

    @BeforeAll
    static void startServer() throws IOException, InterruptedException {
        if (Files.isDirectory(INSTALLED)) {
            try (Stream<Path> versions = Files.list(INSTALLED)) {
                programs = versions.map(version -> version.resolve("bin"))
                        .filter(bin -> Files.exists(bin.resolve("initdb")))
                        .findFirst()
                        .orElse(null);
            }
        }
        Assumptions.assumeTrue(programs != null, "PostgreSQL is not installed");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        run("initdb", "--no-sync", "--auth=trust", "--username=tester", "--encoding=UTF8", "--locale=C");
        run("pg_ctl", "start", "--wait", "--log=log", "-o", "-h 127.0.0.1 -p " + port + " -k '' -F");
    }

    @AfterAll
    static void stopServer() throws IOException, InterruptedException {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            run("pg_ctl", "stop", "--mode=immediate");
        }
    }

    @Override
    String url() {
        return "psql://tester@127.0.0.1:" + port + "/postgres";
    }

    @Test
    void keepsAnHourThatSummerTimeSkips() {
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Oslo"));
        try {
            gauss.assertValue(
                    "20210328023000", "dbQueryFetchAllM(dbExecQuery(db, \"select '2021-03-28 02:30'::timestamp\"))", 0);
            gauss.assertValue(
                    "20210101130000",
                    "dbQueryFetchAllM(dbExecQuery(db, \"select '2021-01-01 12:00Z'::timestamptz\"))",
                    0);
        } finally {
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void givesDatesAsDtScalars() {
        gauss.assertValue(
                "20010203040506", "dbQueryFetchAllM(dbExecQuery(db, \"select '2001-02-03 04:05:06'::timestamp\"))");
    }

    /** The server refuses to run as root. */
    private static void run(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                "root".equals(System.getProperty("user.name"))
                        ? List.of("runuser", "-u", "postgres", "--")
                        : List.of());
        command.addAll(List.of(Objects.requireNonNull(programs).resolve(program).toString(), "--pgdata=data"));
        command.addAll(List.of(arguments));
        Path output = folder.resolve(program + ".out");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertEquals(0, process.waitFor(), Files.readString(output));
    }
}
