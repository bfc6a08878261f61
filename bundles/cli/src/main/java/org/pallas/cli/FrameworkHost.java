package org.pallas.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Services;
import org.pallas.api.library.FunctionLibrary;
import org.pallas.engine.host.Host;
import org.pallas.engine.host.LibraryBundle;

/** The services in the OSGi registry. A bundle is installed and started when a service of its is first needed. */
final class FrameworkHost implements Host {
    private final BundleContext context;
    private final Consumer<String> warnings;
    private final List<Bundle> resident;
    private final List<DormantJar> dormant = new ArrayList<>();
    private final Set<String> started = new HashSet<>();
    private final Map<Bundle, String> failures = new HashMap<>();

    FrameworkHost(BundleContext context, Consumer<String> warnings) {
        this.context = context;
        this.warnings = warnings;
        this.resident = List.of(context.getBundles());
        Path folder = Path.of(context.getProperty("pallas.home"), "bundles");
        for (String name : context.getProperty("pallas.dormant").split("/")) {
            try {
                if (!name.isEmpty()) {
                    dormant.add(new DormantJar(folder.resolve(name)));
                }
            } catch (IOException failure) {
                leaveOut(name, failure.getMessage());
            }
        }
    }

    /** All the bundles, which are installed for this. */
    synchronized List<Bundle> bundles() {
        for (DormantJar jar : dormant) {
            try {
                jar.install(context);
            } catch (BundleException failure) {
                leaveOut(jar.name(), failure.getMessage());
            }
        }
        return List.of(context.getBundles());
    }

    private void leaveOut(String name, @Nullable String problem) {
        warnings.accept("the bundle " + name + " was left out: " + problem);
    }

    /** Starts a bundle, and returns why it could not be, or null. */
    synchronized @Nullable String start(Bundle bundle) {
        if (bundle.getState() != Bundle.ACTIVE && !failures.containsKey(bundle)) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException failure) {
                failures.put(bundle, BundleProblems.explain(failure));
            }
        }
        return failures.get(bundle);
    }

    private boolean startOrWarn(Bundle bundle) {
        boolean known = failures.containsKey(bundle);
        String problem = start(bundle);
        if (problem != null && !known) {
            leaveOut(bundle.getSymbolicName(), problem);
        }
        return problem == null;
    }

    @Override
    public List<LibraryBundle> libraries() {
        List<LibraryBundle> libraries = new ArrayList<>();
        for (Bundle bundle : resident) {
            // An extension starts now, so that a broken one is reported and hides none of the product's functions.
            boolean extension = !bundle.getLocation().contains("/bundles/pallas-");
            if (promises(bundle, FunctionLibrary.class) ? !extension || startOrWarn(bundle) : hasSources(bundle)) {
                libraries.add(new ResidentLibrary(bundle));
            }
        }
        for (DormantJar jar : dormant) {
            libraries.add(new DormantLibrary(jar));
        }
        return libraries;
    }

    @Override
    public <T> Optional<T> find(Class<T> type, String key) {
        for (ServiceReference<T> reference : references(type, key)) {
            if (keysOf(reference).contains(key)) {
                return Optional.of(service(reference));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<String> keys(Class<?> type) {
        List<String> keys = new ArrayList<>();
        for (ServiceReference<?> reference : references(type, "")) {
            keys.addAll(keysOf(reference));
        }
        return keys;
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        for (ServiceReference<T> reference : references(type, "")) {
            services.add(service(reference));
        }
        return services;
    }

    static List<String> keysOf(ServiceReference<?> reference) {
        Object keys = reference.getProperty(Services.KEY);
        return keys instanceof String[] several
                ? List.of(several)
                : keys == null ? List.of() : List.of(keys.toString());
    }

    private <T> T service(ServiceReference<T> reference) {
        T service = context.getService(reference);
        if (service == null) {
            throw new GaussException(
                    20, "The bundle " + reference.getBundle().getSymbolicName() + " could not create its service");
        }
        return service;
    }

    /** The services of a type, among them all that have the key. An empty key asks for every one. */
    private synchronized <T> List<ServiceReference<T>> references(Class<T> type, String key) {
        if (started.add(type.getName() + " " + key)) {
            for (Bundle bundle : resident) {
                if (promises(bundle, type)) {
                    startOrWarn(bundle);
                }
            }
            for (DormantJar jar : dormant) {
                try {
                    if (jar.mayProvide(type, key)) {
                        startOrWarn(jar.install(context));
                    }
                } catch (IOException | BundleException failure) {
                    leaveOut(jar.name(), failure.getMessage());
                }
            }
        }
        return registered(type);
    }

    private <T> List<ServiceReference<T>> registered(Class<T> type) {
        try {
            List<ServiceReference<T>> references = new ArrayList<>(context.getServiceReferences(type, null));
            references.sort(Collections.reverseOrder());
            return references;
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static boolean hasSources(Bundle bundle) {
        return bundle.getSymbolicName() != null && bundle.getEntry("META-INF/pallas/sources.idx") != null;
    }

    private static boolean promises(Bundle bundle, Class<?> type) {
        for (BundleCapability capability : bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.service")) {
            if (capability.getAttributes().get("objectClass") instanceof List<?> types
                    && types.contains(type.getName())) {
                return true;
            }
        }
        return false;
    }

    private abstract class Library implements LibraryBundle {
        private @Nullable FunctionLibrary functions;

        abstract Bundle bundle() throws BundleException;

        abstract @Nullable String entry(String path) throws IOException;

        @Override
        public @Nullable String read(String path) {
            try {
                return entry(path);
            } catch (IOException failure) {
                throw ErrorCode.READ_FAILED.exception(path + " in the bundle " + name());
            }
        }

        @Override
        public FunctionLibrary functions() {
            try {
                if (functions == null) {
                    functions = functionsOf(bundle());
                }
                return functions;
            } catch (BundleException failure) {
                throw new GaussException(20, "The bundle " + name() + " did not start: " + failure.getMessage());
            }
        }

        private FunctionLibrary functionsOf(Bundle bundle) throws BundleException {
            String problem = start(bundle);
            for (ServiceReference<FunctionLibrary> reference : registered(FunctionLibrary.class)) {
                if (bundle.equals(reference.getBundle())) {
                    return service(reference);
                }
            }
            throw new BundleException(problem);
        }
    }

    private final class ResidentLibrary extends Library {
        private final Bundle bundle;

        ResidentLibrary(Bundle bundle) {
            this.bundle = bundle;
        }

        @Override
        public String name() {
            return bundle.getSymbolicName();
        }

        @Override
        Bundle bundle() {
            return bundle;
        }

        @Override
        @Nullable
        String entry(String path) throws IOException {
            URL entry = bundle.getEntry(path);
            if (entry == null) {
                return null;
            }
            try (InputStream in = entry.openStream()) {
                return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            }
        }
    }

    private final class DormantLibrary extends Library {
        private final DormantJar jar;

        DormantLibrary(DormantJar jar) {
            this.jar = jar;
        }

        @Override
        public String name() {
            return jar.name();
        }

        @Override
        Bundle bundle() throws BundleException {
            synchronized (FrameworkHost.this) {
                return jar.install(context);
            }
        }

        @Override
        @Nullable
        String entry(String path) throws IOException {
            return jar.read(path);
        }
    }
}
