package kappaflow.casefile.message;

import java.util.Comparator;

/**
 * Where something was said.
 *
 * @param file a file, or the flag that set a value
 * @param line counted from 1; 0 for a flag or a whole file
 */
public record Location(String file, int line) {
    /** By file and line, with flags last. */
    public static final Comparator<Location> ORDER = Comparator.comparing((Location location) -> location.line == 0)
            .thenComparing(Location::file)
            .thenComparingInt(Location::line);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
