package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kappaflow.Programs;
import kappaflow.casefile.toml.TomlText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What users write comes out as the same text in every format, and the locale changes nothing. */
@Isolated
class UsersTextTest {
    private static final String MARKUP = "<b id=\"x\">&amp;]]></b> ${sys:user.dir} %n \u00e9\ud83c\udf0a";
    private static final List<String> QUANTITIES = List.of("=1+2", "@A1", "-u, \"min\"", "a/b", MARKUP);

    @TempDir
    private Path folder;

    @Test
    void textStaysText() throws Exception {
        Path cases = Files.createDirectory(folder.resolve("my cases"));
        Path file = write(cases.resolve("a & b's.toml"), "u (x=0.5)");
        Path output = folder.resolve("out & <in>");
        Invocation run =
                Invocation.of(folder, "run", file, "--output", output).exits(1).prints(MARKUP);
        String log = Files.readString(output.resolve("run.log"));
        for (String shown : List.of(log, run.err())) {
            assertTrue(shown.contains(MARKUP + "\\n\\u001b[2J"), shown);
        }
        assertTrue(log.lines().allMatch(line -> line.matches("(INFO|WARN) \\d{4}-\\P{Cc}*")), log);

        assertEquals(
                Set.copyOf(Stream.concat(Stream.of("u_centre"), QUANTITIES.stream())
                        .toList()),
                Invocation.summary(output).getAsJsonObject("quantities").keySet());
        try (CSVParser history = CSVParser.parse(Files.readString(output.resolve("history.csv")), CSVFormat.RFC4180)) {
            assertEquals(
                    List.of("'=1+2", "'@A1", "'-u, \"min\"", "a/b", MARKUP),
                    history.getRecords().get(0).toList().subList(4, 9));
        }
        String page = Files.readString(output.resolve("report.html"));
        assertTrue(page.contains("&#60;b id=") && !page.contains("<b id="));
        assertEquals(
                "Xdmf",
                parse(output.resolve("result.xdmf")).getDocumentElement().getTagName());
        assertTrue(Files.exists(output.resolve("u (x=0.5).csv")));

        Invocation.of(folder, "sample", output.resolve("result.h5"), "--boundary", "=" + MARKUP)
                .exits(0);
        Invocation.of(folder, "run", file, "--restart", output).exits(1);

        Path junit = folder.resolve("junit.xml");
        Invocation.of(folder, "verify", cases, "--junit", junit).exits(1);
        Element result = (Element) parse(junit).getElementsByTagName("testcase").item(0);
        assertTrue(result.getAttribute("name").contains("a & b's"), result.getAttribute("name"));
        assertTrue(result.getTextContent().contains(MARKUP), result.getTextContent());
    }

    /** The commands' own start sets the root locale. A program that embeds the solver does not. */
    @Test
    void noLocaleChangesTheOutput() throws IOException {
        Path file = write(folder.resolve("case.toml"), "PROFILE");
        Locale own = Locale.getDefault();
        try {
            Map<String, String> expected = everythingUnder(Locale.ROOT, file);
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG-u-nu-arab")) {
                assertEquals(expected, everythingUnder(Locale.forLanguageTag(tag), file), tag);
            }
        } finally {
            Locale.setDefault(own);
        }
    }

    @Test
    void pathsMayHoldSpacesAndAccents() throws Exception {
        // Made by a shell, since this JVM's own locale may be one in which it cannot name them.
        Files.writeString(folder.resolve("case"), Invocation.SMALL_CAVITY + """
                [[profile]]
                name = "vitesse médiane"
                field = "u"
                line = [[0.5, 0], [0.5, 1]]
                reference = "Mesures d'e\u0301te\u0301.csv"
                tolerance = 0.1
                """);
        Files.writeString(folder.resolve("script"), """
                set -e
                export LC_ALL=C.UTF-8
                mkdir 'Strömung (neu)' && mv case 'Strömung (neu)/cavité 1.toml'
                printf 'y,u\\n1,1\\n' > "Strömung (neu)/mesures d'été.csv"
                "$@" run 'Strömung (neu)/cavité 1.toml'
                "$@" sample 'output/cavité 1/result.h5' --at 0.5,0.5
                test -s 'output/cavité 1/vitesse médiane.csv'
                """);
        Programs programs = new Programs(folder);
        programs.require("bash", "bash", "--version");
        List<String> command = new ArrayList<>(List.of("bash", "script"));
        command.addAll(OwnJvm.command());
        assertFalse(programs.output(command.toArray(String[]::new)).contains("?"));
    }

    private Map<String, String> everythingUnder(Locale locale, Path file) throws IOException {
        Locale.setDefault(locale);
        Path output = folder.resolve("out");
        Map<String, String> texts = new TreeMap<>();
        for (List<Object> command : List.<List<Object>>of(
                List.of("check", file),
                List.of("check", file, "--set", "MESH.CELLS=[1.5,1e9]", "--set", "SCHEME.LIMITER=ISNAZ"),
                List.of("mesh", file, "--output", output.resolve("mesh.xyz")),
                List.of("run", file, "--output", output, "--set", "SCHEME.LIMITER=ISNAS"),
                List.of("sample", output.resolve("result.h5"), "--at", "0.25,0.5"),
                List.of("fourier"))) {
            texts.put(
                    command.toString(), Invocation.of(folder, command.toArray()).toString());
        }
        for (String name : List.of(
                "summary.json", "history.csv", "PROFILE.csv", "result.xdmf", "report.html", "run.log", "mesh.xyz")) {
            texts.put(name, Files.readString(output.resolve(name)));
        }
        // Only times may differ. The patterns take ASCII digits and a decimal point, as these must have too.
        texts.replaceAll((name, text) ->
                text.replaceAll("(?m)^(INFO|WARN) [\\d-]{10} [\\d:.]{12}|\\d[\\d.]* s\\b|_seconds\": [\\d.E-]+", ""));
        return texts;
    }

    private static Path write(Path file, String profile) throws IOException {
        StringBuilder text = new StringBuilder("title = " + TomlText.of(MARKUP + "\n\u001b[2J") + "\n");
        text.append(Invocation.SMALL_CAVITY.replace(
                "side = \"north\"", "side = \"north\"\nname = " + TomlText.of("=" + MARKUP)));
        for (String name : QUANTITIES) {
            text.append("[[quantity]]\ntype = 'MIN'\nfield = 'PSI'\nexpect = 1234.5\ntolerance = 1\nname = ");
            text.append(TomlText.of(name)).append('\n');
        }
        text.append("[[profile]]\nfield = 'VORTICITY'\nline = [[0.5, 0], [0.5, 1]]\nname = '" + profile + "'\n");
        return Files.writeString(file, text);
    }

    private static Document parse(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }
}
