package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class VerifyCommandTest {
    @TempDir
    Path cases;

    @TempDir
    Path output;

    @Test
    void goesOnAfterFailuresAndExitsWithTheWorst() throws Exception {
        Invocation.writeCase(cases.resolve("a <bad> & odd.toml"), "colour = 1\n");
        Invocation.writeCase(cases.resolve("b.toml"), "[solver]\nmax_cycles = 1\n");
        Invocation.writeCase(cases.resolve("c.toml"), "expect = 5\ntolerance = 0.1\n");
        Invocation.writeCase(cases.resolve("d.toml"), "");
        Path report = output.resolve("new/report.xml");

        Invocation.of(output, "verify", cases, "--junit", report)
                .exits(3)
                .prints("BAD INPUT")
                .prints("NOT CONVERGED")
                .prints("expected 5 +- 0.1")
                .prints("1 of 4 cases passed");

        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        assertEquals("4", suite.getAttribute("tests"));
        assertEquals("2", suite.getAttribute("failures"));
        assertEquals("1", suite.getAttribute("errors"));
        assertEquals(2, suite.getElementsByTagName("failure").getLength());
        Element first = (Element) suite.getElementsByTagName("testcase").item(0);
        assertEquals("a <bad> & odd", first.getAttribute("name"));
    }

    @Test
    void takesANumberOfThreads() throws IOException {
        Invocation.writeCase(cases.resolve("a.toml"), "");
        Invocation.of(output, "verify", cases, "--threads", "3").exits(0).tells("3 threads");
        Invocation.of(output, "verify", cases, "--threads", "0").exits(2).tells("--threads");
    }

    @Test
    void keepsEqualNamesApartAndRunsEachFileOnce() throws IOException {
        Path one = Invocation.writeCase(cases.resolve("one/case.toml"), "");
        Invocation.writeCase(cases.resolve("two/case.toml"), "[solver]\nmax_cycles = 1\n");
        Invocation.of(output, "verify", one, cases.resolve("two"), cases)
                .exits(3)
                .prints("1 of 2 cases");
        assertEquals("converged", status("verify/one/case"));
        assertEquals("stalled", status("verify/two/case"));
    }

    @Test
    void eachRowOfATableIsACase() throws IOException {
        Invocation.writeCase(
                cases.resolve("table.toml"), "[expect]\ncolumns = ['solver.max_cycles']\nrows = [[50], [1]]\n");
        Invocation.of(output, "verify", cases).exits(3).prints("table-row2\n  with solver.max_cycles=1\n");
        assertEquals("converged", status("verify/table-row1"));
    }

    @Test
    void verifyingNothingIsNoPass() {
        Invocation.of(output, "verify", cases).exits(2).tells("no case");
        Invocation.of(output, "verify", cases.resolve("absent")).exits(2).tells("absent");
    }

    @Test
    void aReportThatCannotBeWrittenIsFoundBeforeSolving() throws IOException {
        Path file = Invocation.writeCase(cases.resolve("case.toml"), "");
        Invocation.of(output, "verify", file, "--junit", file.resolve("report.xml"))
                .exits(4);
        assertFalse(Files.exists(output.resolve("verify")));
    }

    private String status(String folder) throws IOException {
        return Invocation.summary(output.resolve(folder)).get("status").getAsString();
    }
}
