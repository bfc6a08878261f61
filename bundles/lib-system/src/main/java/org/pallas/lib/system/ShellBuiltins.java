package org.pallas.lib.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Text;
import org.pallas.support.NumberText;

/** Built-ins for the working directory, the environment and other programs. */
public final class ShellBuiltins {
    private static final int NOT_FOUND = -1;
    private static final int NOT_EXECUTABLE = -2;

    /** Double quotes may open inside a word, as in --title="a b"; a single quote there is an apostrophe. */
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(?:\"[^\"]*\"|\\S)++");

    private ShellBuiltins() {}

    @Builtin(help = "The working directory. The drive, which only DOS had, must be 0, empty or a letter.")
    public static String cdir(Workspace workspace, @Default("") String drive) {
        if (!drive.matches("([A-Za-z]:?)?")) {
            throw ErrorCode.INVALID_ARGUMENT.exception("'" + drive + "' is not a drive");
        }
        return Text.encode(workspace.directory().toString());
    }

    @Builtin(help = "Changes the working directory and returns the new one, or an empty string if there is none such.")
    public static String changeDir(Workspace workspace, String directory) {
        Path folder = workspace.resolve(directory);
        if (!Files.isDirectory(folder)) {
            return "";
        }
        workspace.changeDirectory(folder);
        return cdir(workspace, "");
    }

    @Builtin(name = "$chdir", help = "Changes the working directory.")
    public static void chdir(Workspace workspace, String directory) {
        if (changeDir(workspace, directory).isEmpty()) {
            throw ErrorCode.INVALID_DIRECTORY.exception("'" + directory + "'");
        }
    }

    @Builtin(help = "The value of an environment variable, or an empty string.")
    public static String envget(String name) {
        return Text.encode(Objects.requireNonNullElse(System.getenv(Text.decode(name)), ""));
    }

    @Builtin(
            name = {"$dos", "$shell"},
            help = "Runs a command in the system's shell, or the shell itself.")
    public static void shell(Workspace workspace, String command) {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        List<String> words = new ArrayList<>(List.of(windows ? "cmd" : "sh"));
        if (!command.isBlank()) {
            Collections.addAll(words, windows ? "/c" : "-c", Text.decode(command));
        } else if (!workspace.console().isTerminal()) {
            return;
        }
        try {
            await(workspace, start(workspace, words, true));
        } catch (IOException failure) {
            throw ErrorCode.CANNOT_OPEN.exception("the shell: " + failure.getMessage());
        }
    }

    @Builtin(help = "Runs a program with a command line and returns its status: -1 if not found, -2 if it cannot run.")
    public static int exec(Workspace workspace, String program, @Default("") String commandLine) {
        try {
            return await(workspace, start(workspace, words(workspace, program, commandLine), true));
        } catch (IOException failure) {
            return Files.exists(workspace.resolve(program)) ? NOT_EXECUTABLE : NOT_FOUND;
        }
    }

    @Builtin(help = "Starts a program in the background and returns its process id, or -1 or -2 as exec does.")
    public static long execbg(Workspace workspace, String program, @Default("") String commandLine) {
        try {
            return start(workspace, words(workspace, program, commandLine), false)
                    .pid();
        } catch (IOException failure) {
            return Files.exists(workspace.resolve(program)) ? NOT_EXECUTABLE : NOT_FOUND;
        }
    }

    @Builtin(help = "Waits for a number of seconds, and returns how many of them were left if it was woken early.")
    public static double sleep(Workspace workspace, double seconds) {
        if (!(seconds >= 0 && seconds < Integer.MAX_VALUE)) {
            throw ErrorCode.OUT_OF_RANGE.exception("cannot wait " + NumberText.shortest(seconds) + " seconds");
        }
        workspace.console().flush();
        long start = System.nanoTime();
        try {
            TimeUnit.NANOSECONDS.sleep((long) (seconds * 1e9));
            return 0;
        } catch (InterruptedException woken) {
            return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
        }
    }

    @Builtin(help = "Waits for a number of seconds.")
    public static void pause(Workspace workspace, double seconds) {
        sleep(workspace, seconds);
    }

    /** The program and its arguments, which blanks separate and quotes hold together. */
    private static List<String> words(Workspace workspace, String program, String commandLine) {
        Path local = workspace.resolve(program);
        List<String> words =
                new ArrayList<>(List.of(Files.isRegularFile(local) ? local.toString() : Text.decode(program)));
        for (Matcher word = WORD.matcher(Text.decode(commandLine)); word.find(); ) {
            words.add(word.group(1) != null ? word.group(1) : word.group().replaceAll("\"([^\"]*)\"", "$1"));
        }
        return words;
    }

    /** Without a terminal, the output of a program that is waited for goes through the console, to stay in order. */
    private static Process start(Workspace workspace, List<String> words, boolean awaited) throws IOException {
        workspace.console().flush();
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(workspace.directory().toFile());
        if (workspace.console().isTerminal()) {
            return builder.inheritIO().start();
        }
        builder.redirectError(ProcessBuilder.Redirect.INHERIT);
        Process process = (awaited ? builder : builder.redirectOutput(ProcessBuilder.Redirect.INHERIT)).start();
        process.getOutputStream().close();
        return process;
    }

    private static int await(Workspace workspace, Process process) throws IOException {
        try (InputStream output = process.getInputStream()) {
            byte[] buffer = new byte[1 << 13];
            for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
                workspace.console().print(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
            }
            return process.waitFor();
        } catch (InterruptedException stopped) {
            process.destroy();
            throw new IOException("interrupted", stopped);
        }
    }
}
