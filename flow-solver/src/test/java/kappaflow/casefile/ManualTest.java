package kappaflow.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kappaflow.casefile.keys.Schema;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.TomlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual in step with the schema. With {@code -Dmanual=write} it writes the key tables anew. */
class ManualTest {
    private static final Path PAGE = Path.of("docs/case-files.md");

    @Test
    void keyTablesFollowTheSchema() throws IOException {
        String expected = Files.readString(PAGE).replace("\r", "");
        for (Section section : Schema.SECTIONS) {
            String mark = "<!-- keys: " + (section.name().isEmpty() ? "top" : section.name()) + " -->\n";
            assertEquals(2, expected.split(mark, -1).length, mark);
            expected = expected.replaceFirst(mark + "(\\|.*\n)*", Matcher.quoteReplacement(mark + table(section)));
        }
        if ("write".equals(System.getProperty("manual"))) {
            Files.writeString(PAGE, expected);
        }
        assertEquals(expected, Files.readString(PAGE).replace("\r", ""), "run this test with -Dmanual=write");
    }

    @Test
    void theExampleIsACase(@TempDir Path folder) throws IOException {
        String example = Files.readString(PAGE).split("```(toml)?", -1)[1];
        assertEquals("Channel", Samples.read(folder, example).title());
    }

    private static String table(Section section) {
        boolean narrowed = section.keys().stream().anyMatch(key -> !scope(key).isEmpty());
        StringBuilder table = new StringBuilder(
                narrowed
                        ? "| key | only for | value | default | meaning |\n|---|---|---|---|---|\n"
                        : "| key | value | default | meaning |\n|---|---|---|---|\n");
        for (Key<?> key : section.keys()) {
            String fallback = key.fallback()
                    .map(value -> "`" + TomlText.of(value) + "`")
                    .orElse(key.required() ? "required" : "");
            table.append("| `" + key.name() + "` | " + (narrowed ? scope(key) + " | " : "")
                    + key.form().description().replace('"', '`') + " | " + fallback + " | " + key.meaning() + " |\n");
        }
        return table.toString();
    }

    private static String scope(Key<?> key) {
        return Stream.of(key.types(), key.models())
                .filter(words -> !words.isEmpty())
                .map(words -> String.join(", ", words))
                .collect(Collectors.joining("; "));
    }
}
