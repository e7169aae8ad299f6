package kappaflow.run.console;

import java.util.stream.Stream;
import org.apache.logging.log4j.CloseableThreadContext;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * The way to Log4j's loggers. Where the application has no provider, Log4j is not started: it would take as long as a
 * small solve, and only complain.
 */
public final class Loggers {
    private static volatile @Nullable Boolean used;

    private Loggers() {}

    /** For the command line, which owns its process and knows whether the user has a configuration. */
    public static void use(boolean wanted) {
        used = wanted;
    }

    /** Whether a provider is on the class path, or named by one of Log4j's settings. */
    public static boolean hasProvider() {
        return Provider.class.getResource("/META-INF/services/" + Provider.class.getName()) != null
                || Stream.of("log4j.provider", "log4j2.provider", "log4j2.loggerContextFactory")
                        .anyMatch(name -> System.getProperty(name) != null);
    }

    static boolean wants(Topic topic, Level level) {
        Boolean known = used;
        if (known == null) {
            known = hasProvider();
            used = known;
        }
        return known && LogManager.getLogger(topic.logger()).isEnabled(level);
    }

    /** Runs that go on at once are told apart by the key {@code run} of the thread's context. */
    static void log(Topic topic, Level level, String run, String line) {
        CloseableThreadContext.Instance context = CloseableThreadContext.put("run", run);
        try (context) {
            LogManager.getLogger(topic.logger()).log(level, "{}", line);
        }
    }
}
