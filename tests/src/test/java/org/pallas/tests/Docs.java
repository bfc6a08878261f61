package org.pallas.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of the documentation, and the code that they show. */
final class Docs {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern CODE = Pattern.compile("(?s)```(?<language>\\w*)\n(?<block>.*?)```|`(?<span>[^`]+)`");

    /** Outside an sh block, code is a shell command if it starts with one of these, or with a script of the checkout. */
    private static final Pattern COMMAND = Pattern.compile("(\\w+=\\S+ )*("
            + "(\\S*/)?pallas( .*)?|\\.\\./shared/tools/.+"
            + "|(run-cases|run-programs|manual-examples|check-formats)( .*)?"
            + "|(tcollect|gaussprof|nist|bench|mvn|java|sh|bash|cd|cp|cat|echo|printf|export|tar|unzip|git|curl|python3"
            + "|sudo|apt|apt-get|docker) [^=].*)");

    private Docs() {}

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(CHECKOUT.resolve("README.md"), CHECKOUT.resolve("CONTRIBUTING.md")));
        pages.addAll(files(CHECKOUT.resolve("docs"), ".md"));
        return pages;
    }

    static List<Path> files(Path root, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static List<String> blocks(String markdown, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(markdown)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The shell commands in blocks and in running text, in the order in which they first appear. */
    static List<String> commands(String markdown) {
        List<String> commands = new ArrayList<>();
        for (Matcher code = CODE.matcher(markdown); code.find(); ) {
            String language = code.group("language");
            if (language == null) {
                String span = code.group("span").replace("\\|", "|").replaceAll("\\s+", " ");
                Stream.of(span).filter(Docs::isCommand).forEach(commands::add);
            } else if (List.of("", "sh", "bash").contains(language)) {
                code.group("block")
                        .replace("\\\n", "")
                        .lines()
                        .map(String::strip)
                        .filter(line -> language.isEmpty() ? isCommand(line) : !line.isEmpty() && !line.startsWith("#"))
                        .forEach(commands::add);
            }
        }
        return commands.stream().distinct().toList();
    }

    private static boolean isCommand(String code) {
        String first = code.split(" ", 2)[0];
        return COMMAND.matcher(code).matches() && !code.matches("[~/].*/pallas")
                || first.matches("[\\w.-]+(/[\\w.-]+)+") && isScript(CHECKOUT.resolve(first));
    }

    private static boolean isScript(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
