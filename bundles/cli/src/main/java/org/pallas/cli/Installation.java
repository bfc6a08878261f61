package org.pallas.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.pallas.api.Console;
import org.pallas.api.value.Text;
import org.pallas.cli.script.GaussScriptEngine;
import org.pallas.engine.Session;
import org.pallas.engine.StreamConsole;
import org.pallas.engine.host.Catalog;
import org.pallas.engine.library.SearchPath;

/** The running distribution: its settings, its bundles and the standard streams. */
final class Installation {
    private final BundleContext context;
    private final Map<String, String> settings = new TreeMap<>();
    private final Console console;
    private final FrameworkHost host;
    private @Nullable Catalog catalog;

    Installation(BundleContext context) {
        this.context = context;
        for (String key : context.getProperty("pallas.settings").split(",")) {
            settings.put(key, context.getProperty("pallas.setting." + key));
        }
        // The launcher asks the shell: since Java 22, System.console() no longer tells.
        boolean terminal = Boolean.getBoolean("pallas.terminal");
        this.console = new StreamConsole(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.in,
                terminal);
        this.host = new FrameworkHost(context, this::warn);
    }

    private void warn(String problem) {
        console.printError(Text.encode("pallas: " + problem + "\n"));
    }

    Map<String, String> settings() {
        return settings;
    }

    String origin(String key) {
        return context.getProperty("pallas.origin." + key);
    }

    Path home() {
        return Path.of(context.getProperty("pallas.home"));
    }

    String version() {
        return context.getBundle().getVersion().toString();
    }

    Console console() {
        return console;
    }

    FrameworkHost host() {
        return host;
    }

    synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = new Catalog(host.libraries());
        }
        return catalog;
    }

    Session newSession() {
        return new Session(host, catalog(), settings, Path.of(""), console);
    }

    /** What the prompt's words do that need the installation. */
    Map<String, Consumer<String>> promptCommands() {
        return Map.of("help", topic -> new HelpPages(this).show(topic), "config", unused -> new Listings(this)
                .configuration());
    }

    Object newScriptEngine() {
        return new GaussScriptEngine(streams -> new Session(host, catalog(), settings, Path.of(""), streams));
    }

    /** The folder of the user's packages and libraries. */
    Path gaussHome() {
        return new SearchPath(settings, Path.of("")).home();
    }

    /** Prints a line of Unicode text. */
    void println(String line) {
        console.print(Text.encode(line) + "\n");
    }

    /** A text file of this bundle. */
    static String resource(String name) {
        try (InputStream in = Installation.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
