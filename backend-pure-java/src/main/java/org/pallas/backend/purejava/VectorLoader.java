package org.pallas.backend.purejava;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Loads the vector kernels where they will be fast, and gets them compiled. */
final class VectorLoader {
    private static final String MODULE = "jdk.incubator.vector";

    /** Enough calls for the optimising compiler to take up a method. */
    private static final int HOT_CALLS = 6200;

    private static final int PROBE_DEPTH = 32;
    /** A compiled probe takes a tenth of this, and one that is not compiled twenty times as long. */
    private static final long COMPILED_NANOS = 2500;

    private static final int MOST_PROBES = 1000;

    private VectorLoader() {}

    /** Whether the processor has fused multiply-add. Without it {@code Math.fma} is a thousand times slower. */
    static boolean hasFusedMultiplyAdd() {
        // Asking the JVM takes some 50 ms, so that comes last.
        try (InputStream processors = new FileInputStream("/proc/cpuinfo")) {
            if (new String(processors.readNBytes(4096), StandardCharsets.ISO_8859_1).contains(" fma ")) {
                return true;
            }
        } catch (IOException notLinux) {
            // The other tests decide.
        }
        return "aarch64".equals(System.getProperty("os.arch")) || "true".equals(option("UseFMA"));
    }

    private static @Nullable String option(String name) {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm == null ? null : vm.getVMOption(name).getValue();
        } catch (LinkageError | IllegalArgumentException notHotSpot) {
            return null;
        }
    }

    /** The compiled vector kernels, or null if this JVM lacks the module or its optimising compiler. */
    static @Nullable Kernels load() {
        // A JVM without that compiler says "interpreted mode" or "emulated-client" here.
        String mode = System.getProperty("java.vm.info", "");
        if (!mode.contains("mixed mode") || mode.contains("client")) {
            return null;
        }
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // Unlike --add-modules, this prints no warning and costs nothing at start-up.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            Kernels kernels = Class.forName(VectorLoader.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
            awaitCompiled(kernels);
            return kernels;
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return null;
        }
    }

    /** Makes the other loops hot with short calls, so that each is compiled once and not first in mid-run. */
    static void heatLoops(Kernels kernels) {
        int n = kernels.tileCols() + 1;
        double[] x = new double[n];
        Block rows = Block.zeros(3, n);
        Update none = new Update(x, x, x, x);
        for (int call = 0; call < HOT_CALLS; call++) {
            x[0] = kernels.dot(n, x, 0, x, 0);
            kernels.updateAndDot(rows, 0, 0, none, x, x);
            kernels.addRows(rows, 0, 0, x, x);
        }
    }

    /**
     * Makes the tile hot with the shortest calls, and then waits. Real work would run a hundred times too slowly
     * meanwhile, and would fill the compiler's queue with the Vector API's fallback code.
     */
    private static void awaitCompiled(Tiles tiles) {
        double[] panel = new double[PROBE_DEPTH * tiles.tileCols() + PROBE_DEPTH * tiles.panelStep()];
        double[] c = new double[tiles.tileRows() * tiles.tileCols()];
        for (int call = 0; call < HOT_CALLS; call++) {
            tiles.addMultiple(tiles.tileCols() + 1, 0, panel, 0, c, 0);
            tiles.narrowTile(2, panel, 0, 1, panel, 0, 1, c);
            tiles.addTile(2, panel, 0, panel, 0, c, 0, tiles.tileCols());
        }
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            long fastest = Long.MAX_VALUE;
            for (int call = 0; call < 8; call++) {
                long started = System.nanoTime();
                tiles.addTile(PROBE_DEPTH, panel, 0, panel, 0, c, 0, tiles.tileCols());
                fastest = Math.min(fastest, System.nanoTime() - started);
            }
            if (fastest < COMPILED_NANOS) {
                return;
            }
            LockSupport.parkNanos(2_000_000);
        }
    }
}
