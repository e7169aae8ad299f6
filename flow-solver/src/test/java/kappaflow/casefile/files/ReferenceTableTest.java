package kappaflow.casefile.files;

import static kappaflow.casefile.Samples.assertMistake;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kappaflow.casefile.Coordinate;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.Samples;
import kappaflow.casefile.Tolerance;
import kappaflow.casefile.message.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ~ stands for a line break. */
class ReferenceTableTest {
    private static final List<ProfileSpec.Row> ROWS =
            List.of(new ProfileSpec.Row(0.25, -0.125), new ProfileSpec.Row(1, 1.5));

    private static List<ProfileSpec.Row> read(String text) {
        return ReferenceTable.read("t.csv", text.replace('~', '\n'), List.of("y", "u"), new Location("case.toml", 9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# y, u and a \"quote~y,u~0.25,-0.125~1,1.5",
                "p, U , Y~0, 1.5, 1 # lid~~7,,0.5~,,~0, \u22120.125, .25",
                "Table 1: u against y~y;u~0,25;-0,125~1;1,500",
                "sep=;~\"# a; b\";~\"y\";\"u\";~0,25;-1,25E-1;~1;1,5;",
                "y\tp\tu~0.25\t\t-0.125~1\t\t1.5",
                "y,u~\"0,25\",\"-0,125\"~1,\"1,5\"",
                "u against y~  y     u~ 0.25D+00  -0.125d0~ 1.  0.15+001",
                "y,u~[m],m/s~0.25,-0.125~1,1.5",
                "# y u~0.25 -0.125~1 1.5",
                "u, y, from the paper~y,u~0.25,-0.125~1,1.5",
                "y\t\tu~0.25\t-0.125~1\t\t1.5",
                "# y, u~0.25 -0.125~1 1.5",
                "% y u~% m m/s~0.25 \u20130.125~1 1.5 ! lid",
                "y u~(m) (m/s)~---- ----~0.25 -0.125~1 1.5",
                "y,u~~m,m/s~0.25,-0.125~1,1.5",
                "```~| y | u |~|---|--:|~| 0.25 | -0.125 |~| 1 | 1.5 |~```",
                "y,u~0.25,-0.125~y,u~1,1.5",
                "\"Table 1~y,u~0,7\",~y,\"u~\",note~0.25,-0.125,\"read off~~0.5,3~a \"\"plot\"\"\"~1,1.5,",
                "a;y;b;u~\"two~lines\";0,25;\"and~# more\";-0,125~2\" pipe;1;;1,5"
            })
    void readsTablesAsPeopleSaveThem(String text) {
        assertEquals(ROWS, read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    y,u_100,u_400~0,1,2 | case.toml:9 | two of y, u_100 and u_400
                    0,1~1,2 | case.toml:9 | Put the line y,u above
                    y,u~0,25,1,5 | t.csv:2 | decimal commas
                    y,u~0,1~0.5;2 | t.csv:3 | not a finite number
                    y,u~0,1~1,NaN | t.csv:3 | not a finite number
                    y,u~#DIV/0!,1~1,2 | t.csv:2 | not a finite number
                    y,u~0,1~1, #N/A | t.csv:3 | not a finite number
                    y,u~0,1~,2 | t.csv:3 | but no y
                    y,u~0,1~1,"2 | t.csv:3 | quotes
            y,u~0,"1~1,"2" | t.csv:2 | quotes
            y,u,note~0,1,"a~b"~1,x, | t.csv:4 | not a finite number
                    y,u~0,"1,234" | t.csv:2 | may or may not
                    y;u~0.5;1,5 | t.csv:2 | may or may not
                    y p u~0 1 | t.csv:2 | 2 cells and the header 3
                    y\t\tu\tv~0\t1\t2~1\t\t2 | t.csv:2 | 3 cells and the header 4
                    y,u,u~0,1,2 | t.csv:1 | two columns
                    y,u~0, | t.csv:1 | has no values
                    """)
    void refusesWhatIsAmbiguous(String text, String location, String message) {
        assertMistake(() -> read(text), location, message);
    }

    @Test
    void findsItsTableBesideTheCaseAndItsColumnsByTheLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "x,y,u\n0.5,1,1.5\n0.5,0.25,-0.125\n");
        String text = Samples.CAVITY
                + "[[profile]]\nname='a'\nfield='u'\nline=[[0.5, 0], [0.5, 1]]\nreference='t.csv'\ntolerance=0.1\n";
        assertEquals(
                new ProfileSpec.Reference("t.csv", Coordinate.Y, ROWS, new Tolerance(0.1, false)),
                Samples.read(folder, text).profiles().get(0).reference().orElseThrow());
        assertMistake(() -> Samples.read(folder, text, "profile.a.columns=[x,u]"), "x does not change along the line");
    }
}
