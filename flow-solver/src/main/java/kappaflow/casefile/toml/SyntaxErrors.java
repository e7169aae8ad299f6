package kappaflow.casefile.toml;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import org.tomlj.TomlParseError;

/** Turns the errors of the TOML parser into mistakes, one a line, with a guess at what was meant. */
final class SyntaxErrors {
    private static final int MOST = 20;
    private static final int LONGEST_LINE = 1000;

    /** What a bad line looks like, and the advice for it. The first that fits is given. */
    private static final List<Map.Entry<String, String>> HINTS = List.of(
            Map.entry("[\u201c\u201d\u2018\u2019\u2212\u2013]", "Use straight quotes and a plain minus sign."),
            Map.entry("^\\s*(//|;|%|!)", "Start a comment with #."),
            Map.entry("^\\s*```", "Remove this line: it is the fence round a piece of code."),
            Map.entry("^\\s*\\[", "A header is [name], or [[name]] for boundary, quantity and profile."),
            Map.entry("^[^=]*$", "Write key = value, or start a line of text with #."),
            Map.entry("=\\s*(#|$)", "Give the key a value."),
            Map.entry("\\\\", "Write paths with /, or in single quotes."),
            Map.entry("=\\s*-?\\d+,\\d", "Write decimals with a point, and a list in square brackets."),
            Map.entry("=[^\"'#]*([a-df-zA-DF-Z%/*])", "Put words, formulas and percentages in quotes."));

    private SyntaxErrors() {}

    static List<Mistake> explain(String file, String text, List<TomlParseError> errors) {
        Map<Integer, Mistake> byLine = new TreeMap<>();
        for (TomlParseError error : errors.subList(0, Math.min(MOST, errors.size()))) {
            int line = error.position().line();
            String message = String.valueOf(error.getMessage());
            byLine.putIfAbsent(
                    line,
                    new Mistake(
                            new Location(file, line),
                            "not valid TOML at column " + error.position().column() + ": "
                                    + Words.brief(message, LONGEST_LINE),
                            message.contains("previously defined")
                                    ? "Give it once. Boundaries, quantities and profiles take double brackets."
                                    : hint(Words.brief(line(text, error).strip(), LONGEST_LINE))));
        }
        return List.copyOf(byLine.values());
    }

    /** Whether the errors all lie in lines that set a key, so that the other keys are in the right sections. */
    static boolean spareTheHeaders(String text, List<TomlParseError> errors) {
        return errors.size() <= MOST
                && errors.stream().allMatch(error -> line(text, error).matches("\\s*[\\w-]+\\s*=.*"));
    }

    private static String line(String text, TomlParseError error) {
        return text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
    }

    private static String hint(String line) {
        return HINTS.stream()
                .filter(hint -> Pattern.compile(hint.getKey()).matcher(line).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("Check the quotes, commas and brackets here and on the line above.");
    }
}
