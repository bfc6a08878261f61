package org.pallas.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pallas.api.Workspace;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.cli.debug.Profile;
import org.pallas.cli.debug.ProfileReport;
import org.pallas.engine.Session;
import org.pallas.engine.library.PackageInstaller;
import org.pallas.engine.library.PackageManifest;

/** The commands such as {@code pallas config}. A file of the same name is run instead. */
final class Subcommands {
    private static final Set<String> WITHOUT_OPERANDS = Set.of("config", "bundles", "packages", "reference");

    private Subcommands() {}

    /** Carries out the subcommand, or runs the programs if there is none, and returns the exit status. */
    static int run(Installation installation, Options options) {
        Options.Job first = options.jobs.isEmpty() ? null : options.jobs.get(0);
        if (first == null || first.isCode() || first.text().contains(".") || new File(first.text()).isFile()) {
            return new Batch(installation, options).run();
        }
        List<String> operands = options.operands().subList(1, options.jobs.size());
        if (WITHOUT_OPERANDS.contains(first.text()) && !operands.isEmpty()) {
            throw new Options.UsageException("nothing can follow pallas " + first.text());
        }
        switch (first.text()) {
            case "config" -> new Listings(installation).configuration();
            case "bundles" -> new Listings(installation).bundles();
            case "packages" -> new Listings(installation).packages();
            case "help" -> new HelpPages(installation).show(String.join(" ", operands));
            case "reference" -> new HelpPages(installation).reference();
            case "install" -> install(installation, Path.of(one(operands, "install DIR|ZIP")));
            case "uninstall" ->
                new PackageInstaller(installation.gaussHome()).uninstall(one(operands, "uninstall NAME"));
            case "new-extension" ->
                new ExtensionProject(installation).write(Path.of(one(operands, "new-extension NAME")));
            case "atog" -> atog(installation, one(operands, "atog COMMANDFILE"));
            case "gaussprof" -> gaussprof(installation, operands);
            case "debug", Batch.COLLECT -> {
                if (operands.isEmpty()) {
                    throw new Options.UsageException("write pallas " + first.text() + " FILE");
                }
                options.jobs.remove(0);
                options.flags.add(first.text().equals("debug") ? "--debug" : Batch.COLLECT);
                return new Batch(installation, options).run();
            }
            default -> {
                return new Batch(installation, options).run();
            }
        }
        return 0;
    }

    private static String one(List<String> operands, String usage) {
        if (operands.size() != 1) {
            throw new Options.UsageException("write pallas " + usage);
        }
        return operands.get(0);
    }

    private static void install(Installation installation, Path source) {
        PackageManifest installed = new PackageInstaller(installation.gaussHome()).install(source);
        installation.println("Installed " + (installed.name() + " " + installed.version()).strip() + " in "
                + installed.folder() + ". Use it with: library " + installed.name() + ";");
    }

    private static void atog(Installation installation, String commandFile) {
        try (Session session = installation.newSession()) {
            Workspace workspace = session.workspace();
            workspace.function("$atog").invoke(workspace, new Value[] {Text.of(Text.encode(commandFile))});
        }
    }

    private static void gaussprof(Installation installation, List<String> arguments) {
        ProfileReport report = new ProfileReport(arguments);
        if (report.files().isEmpty()) {
            throw new Options.UsageException(
                    "write pallas gaussprof [-p] [-l] [-h] [-sp ORDER] [-sl ORDER] FILE.gco...");
        }
        installation.console().print(report.render(Profile.read(report.files())));
    }
}
