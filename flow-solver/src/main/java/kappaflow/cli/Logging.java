package kappaflow.cli;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.run.console.Loggers;
import org.apache.logging.log4j.LogManager;

/**
 * Sets up logging for the command line. Log4j's core starts only if the user has a configuration for it. It lies in
 * {@code lib/logging}, off the jar's class path, so that a host application does not get it as its provider.
 */
final class Logging {
    private static final String VARIABLE = "LOG4J_CONFIGURATION_FILE";
    private static final String CORE = "lib/logging/log4j-core.jar";

    private Logging() {}

    /** Keeps the libraries quiet. */
    static void switchOff() {
        // jhdf logs through SLF4J, and throws whatever matters. Without a provider SLF4J would complain.
        System.getProperties().putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
        Loggers.use(false);
    }

    /** Throws a {@link CaseException} for a configuration that cannot be used. */
    static void startIfConfigured() {
        Optional<String> files = Stream.of(
                        System.getProperty("log4j2.configurationFile"),
                        System.getProperty("log4j.configurationFile"),
                        System.getenv(VARIABLE))
                .filter(value -> value != null && !value.isBlank())
                .findFirst();
        files.ifPresent(Logging::requireReadable);
        boolean configured = files.isPresent()
                || Stream.of("/log4j2.xml", "/log4j2.properties")
                        .anyMatch(name -> Logging.class.getResource(name) != null);
        if (configured) {
            if (!Loggers.hasProvider()) {
                loadCore();
            }
            LogManager.getContext(false);
            Loggers.use(true);
        }
    }

    /** Log4j would go on with its default. What looks like a URL is left to it. */
    private static void requireReadable(String files) {
        for (String file : files.split(",", -1)) {
            if (!file.matches("\\w\\w+:.*")
                    && !new File(file.strip()).canRead()
                    && Logging.class.getResource("/" + file) == null) {
                throw new CaseException(
                        new Location(file, 0),
                        "Log4j's configuration cannot be read",
                        "Correct " + VARIABLE + " or -Dlog4j2.configurationFile.");
            }
        }
    }

    /** Log4j finds a named provider through the thread's class loader, which later threads inherit. */
    private static void loadCore() {
        try {
            Path core = Path.of(Logging.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling(CORE);
            if (!Files.isRegularFile(core)) {
                throw new CaseException(
                        new Location(core.toString(), 0),
                        "it is missing, and Log4j's configuration needs it",
                        "Install kappaflow again.");
            }
            Thread.currentThread()
                    .setContextClassLoader(
                            new URLClassLoader(new URL[] {core.toUri().toURL()}, Logging.class.getClassLoader()));
        } catch (URISyntaxException | MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
        System.setProperty("log4j.provider", "org.apache.logging.log4j.core.impl.Log4jProvider");
    }
}
