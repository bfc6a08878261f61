package org.pallas.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.pallas.api.Console;
import org.pallas.api.GaussException;
import org.pallas.api.value.Text;
import org.pallas.engine.ErrorReport;

/** The {@code pallas} command, which takes the arguments and returns the exit status; and the maker of script engines. */
@Component(
        service = {ToIntFunction.class, Supplier.class},
        property = "pallas.application=true")
public final class Application implements ToIntFunction<List<String>>, Supplier<Object> {
    private static final int USAGE_ERROR = 2;

    private final BundleContext context;
    private @Nullable Installation embedded;

    /** For the service runtime. */
    @Activate
    public Application(BundleContext context) {
        this.context = context;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        Installation installation = new Installation(context);
        Console console = installation.console();
        try {
            try {
                return dispatch(installation, new Options(arguments));
            } finally {
                console.flush();
            }
        } catch (Options.UsageException mistake) {
            console.printError(Text.encode("pallas: " + mistake.getMessage() + "\nTry 'pallas --help'.\n"));
            return USAGE_ERROR;
        } catch (GaussException error) {
            console.printError(ErrorReport.of(error));
            return 1;
        }
    }

    @Override
    public synchronized Object get() {
        if (embedded == null) {
            embedded = new Installation(context);
        }
        return embedded.newScriptEngine();
    }

    private static int dispatch(Installation installation, Options options) {
        if (options.has("--check")) {
            return Checker.check(installation, options);
        }
        if (options.has("--deep")) {
            throw new Options.UsageException("--deep goes with --check");
        }
        Listings listings = new Listings(installation);
        if (options.has("--help")) {
            listings.usage();
        } else if (options.has("--version")) {
            listings.version();
        } else if (options.has("--list-functions")) {
            listings.functions();
        } else if (options.has("--services")) {
            listings.services();
        } else {
            return Subcommands.run(installation, options);
        }
        return 0;
    }
}
