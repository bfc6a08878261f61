package org.pallas.kernel;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** The entry point. The launcher names the distribution's folder in the system property {@code pallas.home}. */
public final class Main implements Runnable, Consumer<String> {
    private static final int USAGE_ERROR = 2;

    /** Room for deep recursion. It is only reserved: pages are taken as they are used. */
    private static final long STACK_BYTES = 1L << 30;

    private final String[] arguments;

    private Main(String[] arguments) {
        this.arguments = arguments;
    }

    /** Runs the application, and exits with its status. */
    public static void main(String[] arguments) {
        new Thread(null, new Main(arguments), "pallas", STACK_BYTES).start();
        HeadStart.begin(new File(System.getProperty("pallas.home", "."), "bundles"));
    }

    @Override
    @SuppressWarnings("SystemExitOutsideMain") // This is main's own thread, with a larger stack.
    public void run() {
        int status;
        try {
            status = launch();
        } catch (Configuration.InvalidException failure) {
            accept(String.valueOf(failure.getMessage()));
            status = USAGE_ERROR;
        } catch (IOException | BundleException | RuntimeException | LinkageError failure) {
            accept("cannot start: " + failure);
            status = 1;
        }
        System.exit(status);
    }

    private int launch() throws Configuration.InvalidException, IOException, BundleException {
        Path home =
                Path.of(System.getProperty("pallas.home", ".")).toAbsolutePath().normalize();
        Configuration configuration = new Configuration(home, System.getenv(), List.of(arguments));
        setThreads(configuration.get("threads"));
        Kernel kernel = new Kernel(home, configuration, this);
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                kernel.close();
            }
        });
        @SuppressWarnings("unchecked") // The registry knows only raw types.
        ToIntFunction<List<String>> application = kernel.application(ToIntFunction.class);
        return application.applyAsInt(configuration.otherArguments());
    }

    /** Parallel work uses the common pool and the calling thread. */
    private static void setThreads(String threads) throws Configuration.InvalidException {
        if (threads.isEmpty()) {
            return;
        }
        if (!threads.matches("[1-9]\\d{0,3}")) {
            throw new Configuration.InvalidException("threads must be a whole number from 1, not '" + threads + "'");
        }
        System.setProperty(
                "java.util.concurrent.ForkJoinPool.common.parallelism",
                Integer.toString(Integer.parseInt(threads) - 1));
    }

    @Override
    public void accept(String problem) {
        System.err.println("pallas: " + problem);
    }
}
