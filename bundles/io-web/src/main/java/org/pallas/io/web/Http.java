package org.pallas.io.web;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.value.Text;
import org.pallas.support.table.NumberSpelling;
import org.pallas.support.table.Progress;

/** Fetches a whole reply or fails. It follows redirects, and tries again while the server is busy. */
final class Http {
    private static final int MAX_REDIRECTS = 10;
    private static final int MAX_ATTEMPTS = 6;
    private static final int MAX_WAIT_SECONDS = 60;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int ERROR_BYTES = 1 << 16;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Workspace workspace;
    private final String address;
    private final String secret;

    /** The secret, if there is one, is kept out of every message. */
    Http(Workspace workspace, String address, String secret) {
        this.workspace = workspace;
        this.address = address;
        this.secret = secret;
    }

    /** Copies the reply's body. */
    void get(OutputStream out) {
        try {
            URI target = URI.create(escaped(address));
            for (int redirects = 0, attempts = 1; redirects <= MAX_REDIRECTS; ) {
                HttpURLConnection connection = connect(target);
                try {
                    int status = connection.getResponseCode();
                    String location = connection.getHeaderField("Location");
                    if (status == HttpURLConnection.HTTP_OK) {
                        copy(connection, out);
                        return;
                    } else if (REDIRECTS.contains(status) && location != null) {
                        target = target.resolve(escaped(location));
                        redirects++;
                    } else if ((status == TOO_MANY_REQUESTS || status >= HttpURLConnection.HTTP_INTERNAL_ERROR)
                            && attempts < MAX_ATTEMPTS) {
                        pause(connection, status, attempts++);
                    } else {
                        throw failure("the server answered " + status + explanation(connection)
                                + (attempts > 1 ? ", after " + attempts + " attempts" : ""));
                    }
                } finally {
                    connection.disconnect();
                }
            }
            throw failure("it redirects more than " + MAX_REDIRECTS + " times");
        } catch (UnknownHostException unknown) {
            throw failure("the host " + unknown.getMessage() + " is not known");
        } catch (SocketTimeoutException silent) {
            throw failure("the server did not answer in time; web_timeout sets the seconds to wait");
        } catch (IOException broken) {
            throw failure("the connection failed: " + broken.getMessage());
        } catch (IllegalArgumentException malformed) {
            throw failure("the address, or that of the proxy, is not a valid URL");
        }
    }

    /** The reply as a JSON object. */
    JsonObject json() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        get(body);
        JsonObject reply = parse(body.toString(StandardCharsets.UTF_8));
        if (reply == null) {
            throw failure(
                    body.toString(StandardCharsets.UTF_8).stripLeading().startsWith("<")
                            ? "the reply is a web page, not data"
                            : "the reply is cut off, or is not JSON");
        }
        return reply;
    }

    /** An error that names the address, without its login and its query. */
    GaussException failure(String cause) {
        String text =
                "'" + address.replaceFirst("[?#].*", "").replaceFirst("//[^/]*@", "//") + "': " + Text.encode(cause);
        return ErrorCode.READ_FAILED.exception(secret.isEmpty() ? text : text.replace(secret, "(the key)"));
    }

    private HttpURLConnection connect(URI target) throws IOException {
        if (target.getHost() == null || !String.valueOf(target.getScheme()).matches("(?i)https?")) {
            throw failure("it is not, or does not lead to, an http or https address");
        }
        double seconds = NumberSpelling.parsePlain(Settings.get(workspace, "web_timeout", "60"), false);
        if (!(seconds > 0)) {
            throw ErrorCode.INVALID_ARGUMENT.exception("web_timeout must be a number of seconds");
        }
        HttpURLConnection connection = Proxies.connection(target, System.getenv());
        connection.setConnectTimeout((int) Math.ceil(seconds * 1000));
        connection.setReadTimeout(connection.getConnectTimeout());
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", "Pallas");
        connection.setRequestProperty("Accept", "*/*");
        if (target.getUserInfo() != null) {
            connection.setRequestProperty(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(target.getUserInfo().getBytes(StandardCharsets.UTF_8)));
        }
        return connection;
    }

    private void copy(HttpURLConnection connection, OutputStream out) throws IOException {
        long expected = connection.getContentLengthLong();
        long done = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = connection.getInputStream();
                Progress progress = new Progress(workspace.console(), Path.of("download"))) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                out.write(buffer, 0, length);
                done += length;
                if (expected > 0) {
                    progress.update(done, expected);
                }
            }
        }
        if (done < expected) {
            throw failure("the reply was cut off after " + done + " of " + expected + " bytes");
        }
    }

    /** Waits as long as the server asks, or else twice as long as the last time. */
    private void pause(HttpURLConnection connection, int status, int attempt) {
        long asked = connection.getHeaderFieldLong("Retry-After", -1);
        // FRED counts requests by the minute, so the waits after a 429 add up to one.
        long millis = asked >= 0
                ? 1000 * Math.min(asked, MAX_WAIT_SECONDS)
                : (status == TOO_MANY_REQUESTS ? 1000L : 125L) << attempt;
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw failure("the wait for the server was interrupted");
        }
    }

    /** What the service says in the body of an error, or else the status's own text. */
    private static String explanation(HttpURLConnection connection) throws IOException {
        try (InputStream in = connection.getErrorStream()) {
            JsonObject body = in == null ? null : parse(new String(in.readNBytes(ERROR_BYTES), StandardCharsets.UTF_8));
            for (String key : List.of("error_message", "message")) {
                if (body != null && body.has(key)) {
                    return " (" + Records.text(body.get(key)).strip() + ")";
                }
            }
        }
        return connection.getResponseMessage() == null ? "" : " " + connection.getResponseMessage();
    }

    private static @Nullable JsonObject parse(String text) {
        try {
            return JsonParser.parseString(text) instanceof JsonObject object ? object : null;
        } catch (JsonParseException malformed) {
            return null;
        }
    }

    /** Escapes the bytes that a URL may not hold, such as spaces, and leaves the rest as it was written. */
    private static String escaped(String bytes) {
        StringBuilder url = new StringBuilder();
        for (byte b : Text.toBytes(bytes)) {
            boolean plain = b > ' ' && b < 0x7F && "\"<>\\^`{|}".indexOf(b) < 0;
            url.append(
                    plain
                            ? String.valueOf((char) b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return url.toString();
    }
}
