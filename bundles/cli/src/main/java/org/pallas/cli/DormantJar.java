package org.pallas.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** A shipped bundle that the kernel has left to be installed on need. Until then it is read as a plain archive. */
final class DormantJar {
    private static final String COMPONENTS = "Service-Component: ";

    private final Path file;
    private final ZipFile archive;
    private @Nullable String manifest;
    private @Nullable Bundle bundle;

    DormantJar(Path file) throws IOException {
        this.file = file;
        this.archive = new ZipFile(file.toFile());
    }

    /** Its symbolic name, which the build derives from the file's. */
    String name() {
        String jar = String.valueOf(file.getFileName());
        return "org.pallas." + jar.substring("pallas-".length(), jar.length() - ".jar".length());
    }

    @Nullable
    String read(String path) throws IOException {
        ZipEntry entry = archive.getEntry(path);
        if (entry == null) {
            return null;
        }
        try (InputStream in = archive.getInputStream(entry)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Whether the manifest names a service's interface, and the description of one of the components the key. */
    boolean mayProvide(Class<?> type, String key) throws IOException {
        if (manifest == null) {
            manifest = String.valueOf(read("META-INF/MANIFEST.MF")).replace("\r\n ", "");
        }
        int header = manifest.indexOf(COMPONENTS);
        if (header < 0 || !manifest.contains(type.getName())) {
            return false;
        }
        for (String component : manifest.substring(header + COMPONENTS.length(), manifest.indexOf('\r', header))
                .split(",")) {
            if (String.valueOf(read(component)).contains(key)) {
                return true;
            }
        }
        return false;
    }

    Bundle install(BundleContext context) throws BundleException {
        if (bundle == null) {
            bundle = context.installBundle("reference:file:" + file.toUri().getRawPath());
        }
        return bundle;
    }
}
