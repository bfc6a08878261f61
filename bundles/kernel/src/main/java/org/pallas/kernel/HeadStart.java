package org.pallas.kernel;

import java.io.IOException;
import java.io.StringReader;
import java.text.DecimalFormat;
import java.time.Instant;
import java.time.ZoneId;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Sets up, on another core, the slow parts of the JDK that the framework is about to use, in the order of its need. */
final class HeadStart implements Runnable {
    private HeadStart() {}

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new HeadStart(), "head start");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            Class.forName("java.lang.SecurityManager");
            String text = new DecimalFormat().format(1)
                    + Instant.EPOCH.atZone(ZoneId.systemDefault()).getYear();
            SAXParserFactory.newInstance()
                    .newSAXParser()
                    .parse(new InputSource(new StringReader("<a b='" + text + "'/>")), new DefaultHandler());
        } catch (ClassNotFoundException
                | IOException
                | ParserConfigurationException
                | SAXException
                | RuntimeException unneeded) {
            // Only time is lost: the framework meets the same failure, and reports it.
        }
    }
}
