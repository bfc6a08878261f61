package org.pallas.kernel;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLConnection;
import java.text.DecimalFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Sets up, on another core, the slow things that the start is about to use, in the order of its need. */
final class HeadStart implements Runnable {
    /** While an archive is open, whoever opens it again shares its directory. */
    private static final List<ZipFile> ARCHIVES = new ArrayList<>();

    private final File bundles;

    private HeadStart(File bundles) {
        this.bundles = bundles;
    }

    static void begin(File bundles) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new HeadStart(bundles), "head start");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            Class.forName("java.lang.SecurityManager");
            Class.forName("org.apache.felix.framework.util.Util");
            Class.forName("org.apache.felix.framework.VersionConverter");
            String text = new DecimalFormat().format(1)
                    + Instant.EPOCH.atZone(ZoneId.systemDefault()).getYear();
            SAXParserFactory.newInstance()
                    .newSAXParser()
                    .parse(new InputSource(new StringReader("<a b='" + text + "'/>")), new DefaultHandler());
            URLConnection.getFileNameMap();
            for (File jar : Objects.requireNonNullElse(bundles.listFiles(), new File[0])) {
                ARCHIVES.add(new ZipFile(jar));
            }
        } catch (ClassNotFoundException
                | IOException
                | ParserConfigurationException
                | SAXException
                | RuntimeException unneeded) {
            // Only time is lost: the framework meets the same failure, and reports it.
        }
    }
}
