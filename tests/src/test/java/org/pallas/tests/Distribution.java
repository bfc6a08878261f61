package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The built zip, unpacked outside the checkout into a path with a space, and a way to run it. */
final class Distribution {
    /** How a command ended. */
    record Result(int status, String out, String err) {
        /** The output of a command that must have succeeded in silence, with its blanks folded. */
        String words() {
            assertEquals("", err);
            assertEquals(0, status, out);
            return out.strip().replaceAll("\\s+", " ");
        }
    }

    private static final Path ROOT = scratchFolder();

    /** One that the tests share, and leave as it is. */
    static final Distribution SHARED = unpack();

    final Path home;

    private Distribution(Path home) {
        this.home = home;
    }

    private static Path scratchFolder() {
        try {
            Path folder = Files.createTempDirectory("pallas test ");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean delete(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(Distribution::delete);
        return file.delete();
    }

    /** A copy of its own, for a test that adds or removes jars. */
    static Distribution unpack() {
        try (ZipFile zip = new ZipFile(System.getProperty("pallas.archive") + ".zip")) {
            Path home = Files.createTempDirectory(ROOT, "copy ");
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file =
                        home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip.getInputStream(entry), file);
                    assertTrue(file.toFile().setExecutable(true));
                }
            }
            return new Distribution(home);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    Result run(Path directory, String... arguments) {
        return run(directory, Map.of(), "", arguments);
    }

    Result run(Path directory, Map<String, String> environment, String input, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/pallas").toString()));
        Collections.addAll(command, arguments);
        return execute(directory, environment, input, command);
    }

    /** What Java statements print when they run with the script engine on their class path. */
    String embed(Path directory, String statements) throws IOException {
        Files.writeString(
                directory.resolve("Embed.java"),
                "import javax.script.*; class Embed { public static void main(String[] args) throws Exception {\n"
                        + statements + "\n} }");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = List.of(java, "-cp", home + "/lib/pallas-script.jar", "Embed.java");
        return execute(directory, Map.of(), "", command).words();
    }

    /** Starts a command with a user's folders of its own. */
    static ProcessBuilder builder(Path directory, Map<String, String> environment, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PALLAS_"));
        builder.environment().put("XDG_CACHE_HOME", ROOT.resolve("cache").toString());
        builder.environment().put("XDG_CONFIG_HOME", directory.resolve("config").toString());
        builder.environment().put("GAUSSHOME", directory.resolve("home").toString());
        builder.environment().putAll(environment);
        return builder;
    }

    static Result execute(Path directory, Map<String, String> environment, String input, List<String> command) {
        try {
            Path in = Files.writeString(Files.createTempFile(ROOT, "in", ""), input);
            Path out = Files.createTempFile(ROOT, "out", "");
            Path err = Files.createTempFile(ROOT, "err", "");
            Process process = builder(directory, environment, command)
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            boolean ended = process.waitFor(5, TimeUnit.MINUTES);
            process.destroyForcibly();
            assertTrue(ended, command + " hangs");
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
