package kappaflow.casefile.toml;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** TOML, and the spellings of its values that can mean only one thing: {@code True}, {@code 1.D-3}, {@code .5}. */
final class LooseToml {
    private static final String STRING_OR_COMMENT = "#[^\n]*+|'''(?:[^']++|'(?!''))*+'*+|'[^'\n]*+'?"
            + "|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"*+|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?";

    private static final String BARE_VALUE = "(?<![^\\s=,\\[])"
            + "(?i:true|false|[+-]?+(?=\\.?\\d)\\d*+\\.?+\\d*+(?:[ed][+-]?\\d++)?+)"
            + "(?=[ \t]*+(?:[,\\]}#\n]|\\z))";

    private static final Pattern TOKEN = Pattern.compile(STRING_OR_COMMENT + "|" + BARE_VALUE, Pattern.DOTALL);

    private LooseToml() {}

    static TomlParseResult parse(String text) {
        return Toml.parse(TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(respell(token.group()))));
    }

    private static String respell(String token) {
        if ("#'\"".indexOf(token.charAt(0)) >= 0) {
            return token;
        }
        String value = token.toLowerCase(Locale.ROOT).replace('d', 'e');
        return value.indexOf('.') < 0
                ? value
                : value.replaceFirst("(?<!\\d)\\.", "0.").replaceFirst("\\.(?!\\d)", ".0");
    }
}
