package org.pallas.io.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.GaussException;
import org.pallas.testkit.TestWorkspace;

/** Runs against a server on the loopback address that answers as FRED and DBnomics document. */
class WebTest {
    private static final String KEY = "0123456789abcdef";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private TestWorkspace gauss;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        gauss = new TestWorkspace();
        gauss.run("m = { . }; site = \"http://127.0.0.1:" + server.getAddress().getPort() + "\"; FRED_API_KEY = \""
                + KEY + "\";" + "FRED_API_URL = site $+ \"/fred\"; DBNOMICS_API_URL = site $+ \"/v22/\";");
    }

    @AfterEach
    void stop() {
        gauss.close();
        server.stop(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            loadd(site $+ "/moved", "b")                            => 2|4
            getHeaders(site $+ "/my data.csv?raw=1")                => "a" $| "b"
            loadd(site $+ "/busy.csv")                              => (1~2)|(3~4)
            fred_load("B + A")                                      => (0~1~m) | (86400~m~5) | (172800~3~m)
            fred_load("A", fred_set("limit", 9, fred_set("limit", 1)))[., 2] => 1|m|3
            fred_load("A", "limit", 1)                              => 0~1
            fred_load("ln(B)")                                      => 86400~ln(5)
            rows(fred_load("NONE"))                                 => 0
            getColNames(fred_category(125))                         => "id" $| "name" $| "open"
            fred_series_vintagedates("A")                           => 0|86400
            getColLabelValues(dbnomics_list_providers(), "code")    => "P0" $| "P1" $| "P2"
            dbnomics_series("P/D/s0" $| "P/D/s1", "metadata", 0)    => (0~0~1) | (86400~m~m)
            """)
    void fetches(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            loadd(site $+ "/absent.csv")     => 404
            loadd(site $+ "/page.csv")       => web page
            loadd(site $+ "/cut.csv")        => cut off
            loadd(site $+ "/loop")           => redirects
            loadd(site $+ "/down.csv")       => after 6 attempts
            fred_load("BAD")                 => is not registered
            fred_load("SHORT")               => stopped after 0 of its 4
            fred_tags()                      => web page
            fred_sources()                   => not JSON
            dbnomics_series("P", "D", "bad") => Could not load
            fred_set("limit")                => pairs
            saved(1, site $+ "/my data.csv") => can only be read
            """)
    void namesTheCauseButNeverTheKey(String call, String cause) {
        String message = String.valueOf(
                assertThrows(GaussException.class, () -> gauss.eval(call)).getMessage());
        assertTrue(message.contains(cause), message);
        assertFalse(message.contains(KEY), message);
    }

    @Test
    void checksItsOptionsWhateverTheirType() {
        gauss.assertError("G0117", "web_timeout = -5; call fred_category(125);");
        gauss.run("web_timeout = 30;");
        gauss.assertValue("125", "fred_category(125)[1, \"id\"]");
        gauss.assertError("G0082", "FRED_API_URL = strsect(site, 6); call fred_category(125);");
    }

    @Test
    void sendsParametersAndDescribesSeries() {
        gauss.run("call fred_related_tags(\"a b\" $| \"c&d\", \"order_by\", \"name\");");
        assertEquals(
                "/fred/related_tags?order_by=name&tag_names=a%20b%3Bc%26d&api_key=" + KEY + "&file_type=json",
                requests.get(0));
        assertTrue(
                gauss.run("call dbnomics_series_dataset(\"P\", \"D\");").startsWith("Provider: Pro (P)\n"),
                gauss.printed());
    }

    @Test
    void choosesAProxyAsCurlDoes() {
        Map<String, String> environment = Map.of("HTTPS_PROXY", "proxy.test:3128", "no_proxy", "a.test, .b.test");
        assertEquals(
                URI.create("http://proxy.test:3128"), Proxies.forAddress(URI.create("https://ab.test/x"), environment));
        assertNull(Proxies.forAddress(URI.create("https://www.b.test/x"), environment));
        assertNull(Proxies.forAddress(URI.create("http://ab.test/x"), environment));
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestURI().toString());
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "")
                .split("&")) {
            query.put(pair.replaceFirst("=.*", ""), pair.replaceFirst(".*?=", ""));
        }
        int offset = Integer.parseInt(query.getOrDefault("offset", "0"));
        String path = exchange.getRequestURI().getPath();
        exchange.getResponseHeaders().add("Retry-After", "0");
        exchange.getResponseHeaders().add("Location", path.equals("/loop") ? "/loop" : "my%20data.csv");
        switch (path) {
            case "/moved", "/loop" -> reply(exchange, 302, "see there");
            case "/my data.csv", "/busy.csv" ->
                reply(exchange, path.equals("/busy.csv") && requests.size() < 3 ? 429 : 200, "a,b\n1,2\n3,4\n");
            case "/down.csv" -> reply(exchange, 503, "later");
            case "/page.csv", "/fred/tags" -> reply(exchange, 200, "<!DOCTYPE html><html>Sign in</html>");
            case "/cut.csv" -> {
                exchange.sendResponseHeaders(200, 100);
                exchange.getResponseBody().write("a,b\n1,2\n".getBytes(StandardCharsets.UTF_8));
                exchange.getResponseBody().flush();
                exchange.close();
            }
            case "/fred/sources" -> reply(exchange, 200, "{'sources':[{'id':1},");
            case "/fred/related_tags" -> reply(exchange, 200, "{'count':0,'tags':[]}");
            case "/fred/category" -> reply(exchange, 200, "{'categories':[{'name':'Trade','id':125,'open':true}]}");
            case "/fred/series/vintagedates" ->
                reply(exchange, 200, "{'count':2,'vintage_dates':['1970-01-01','1970-01-02']}");
            case "/fred/series/observations" -> observations(exchange, query.getOrDefault("series_id", ""), offset);
            case "/v22/providers" ->
                reply(exchange, 200, "{'providers':{'num_found':3,'docs':[{'code':'P" + offset + "'}]}}");
            case "/v22/series/P/D/bad" ->
                reply(
                        exchange,
                        200,
                        "{'errors':[{'message':'Could not load series'}],'series':{'num_found':0,'docs':[]}}");
            case "/v22/series", "/v22/series/P/D" ->
                reply(
                        exchange,
                        200,
                        "{'errors':null,'provider':{'name':'Pro'},'series':{'num_found':2,'docs':[{'provider_code':'P',"
                                + "'series_code':'s" + offset
                                + "','period_start_day':['1970-01-01','1970-01-02'],'value':[" + offset + ",'NA']}]}}");
            default -> reply(exchange, 404, "no");
        }
    }

    /** One observation to a page. */
    private static void observations(HttpExchange exchange, String id, int offset) throws IOException {
        String page = "{'count':%d,'observations':[{'realtime_start':'2020-01-01','date':'1970-01-0%d','value':'%s'}]}";
        switch (id) {
            case "A" ->
                reply(
                        exchange,
                        200,
                        page.formatted(3, offset + 1, List.of("1", ".", "3").get(offset)));
            case "B" -> reply(exchange, 200, page.formatted(1, 2, "5"));
            case "NONE", "SHORT" ->
                reply(exchange, 200, "{'count':" + (id.equals("NONE") ? 0 : 4) + ",'observations':[]}");
            default ->
                reply(exchange, 400, "{'error_code':400,'error_message':'The key " + KEY + " is not registered.'}");
        }
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }
}
