package kappaflow.cli.python;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import kappaflow.Programs;
import kappaflow.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of the Python package with Debian's Python, against the classes of this build. */
class PythonPackageTest {
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    Path folder;

    @Test
    void thePackagePassesItsTests() throws IOException, InterruptedException {
        Programs programs = new Programs(folder);
        programs.require("Python with NumPy and SciPy", PYTHON, "-c", "import numpy, scipy");
        // The small heap sends results to disk soon, and the first compiler alone suits so short a life.
        Path launcher = Files.writeString(
                folder.resolve("kappaflow"),
                "#!/bin/sh\nexec '%s/bin/java' -Xmx128m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
                        .formatted(
                                System.getProperty("java.home"),
                                System.getProperty("java.class.path"),
                                Main.class.getName()));
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));

        String log = programs.output(
                "env",
                "KAPPAFLOW_LAUNCHER=" + launcher,
                "PYTHONPATH=" + Path.of("flow-solver/python").toAbsolutePath(),
                "PYTHONDONTWRITEBYTECODE=1",
                PYTHON,
                Path.of("flow-solver/src/test/python/test_package.py")
                        .toAbsolutePath()
                        .toString());

        assertTrue(log.matches("(?s).*Ran [1-9]\\d* tests.*\nOK\n"), log);
    }

    @Test
    void thePackageHasTheVersionOfTheBuild() throws IOException {
        String version = Files.readString(Path.of("pom.xml")).replaceFirst("(?s).*?<version>(.*?)</version>.*", "$1");
        String source = Files.readString(Path.of("flow-solver/python/kappaflow/__init__.py"));

        assertTrue(source.contains("__version__ = \"" + version + "\""), version);
    }
}
