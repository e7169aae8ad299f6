package kappaflow.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import kappaflow.run.RunResult;
import kappaflow.run.console.ProgressLine;
import kappaflow.run.console.ProgressListener;

/** Shows a run on stderr. */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
    /** How much is shown. */
    enum Style {
        /** One line that is redrawn, and the notes above it. */
        LIVE,
        /** A line for each cycle and note. */
        LINES,
        NOTES,
        /** The log itself, with the solver's detail. */
        LOG,
        NOTHING
    }

    private static final String ERASE_LINE = "\r\033[K";

    /** A line that wrapped on a narrow terminal could not be erased. */
    private static final String WRAP_OFF = "\033[?7l";

    private static final String WRAP_ON = "\033[?7h";

    private final PrintWriter err;
    private final Style style;
    private final Consumer<RunResult> whenSolved;

    ProgressDisplay(PrintWriter err, Style style, Consumer<RunResult> whenSolved) {
        this.err = err;
        this.style = style;
        this.whenSolved = whenSolved;
    }

    @Override
    public void step(ProgressLine step) {
        if (style == Style.LIVE) {
            err.print(ERASE_LINE + WRAP_OFF + step.describe() + timeLeft(step.secondsLeft()) + WRAP_ON);
            err.flush();
        } else if (style == Style.LINES) {
            err.println(step.describe());
        }
    }

    @Override
    public void note(String line) {
        if (style != Style.NOTHING && style != Style.LOG) {
            erase();
            err.println(line);
        }
    }

    @Override
    public void warning(String line) {
        if (style != Style.LOG) {
            erase();
            err.println("Warning: " + line);
            err.flush();
        }
    }

    @Override
    public boolean wantsDetail() {
        return style == Style.LOG;
    }

    @Override
    public void logged(String line) {
        err.println(line);
    }

    @Override
    public void solved(RunResult result) {
        erase();
        whenSolved.accept(result);
    }

    @Override
    public void close() {
        erase();
    }

    private void erase() {
        if (style == Style.LIVE) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    private static String timeLeft(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "";
        }
        return seconds < 120
                ? String.format(Locale.ROOT, "  %.0f s left", Math.ceil(seconds))
                : String.format(Locale.ROOT, "  %.0f min left", seconds / 60);
    }
}
