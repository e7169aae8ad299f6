package kappaflow.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;

/**
 * What the user asks for: a case, and the values to run it with.
 *
 * @param file the case file, which the paths in the text start from
 * @param text what that file held at the start, so that editing it does not disturb a sweep
 * @param overrides for every point
 * @param follow whether a run starts from the one before along the last key
 */
public record SweepSeries(
        String file, String text, List<String> overrides, List<Variation> variations, boolean follow) {
    /** Every combination of the values, with the last key changing fastest. */
    List<List<String>> combinations() {
        List<List<String>> all = List.of(List.of());
        for (Variation variation : variations) {
            Location where = new Location("--vary " + variation.key(), 0);
            if (variations.stream()
                            .filter(other -> other.key().equalsIgnoreCase(variation.key()))
                            .count()
                    > 1) {
                throw new CaseException(where, "this key is varied twice", "Give all its values in one list.");
            } else if ((long) all.size() * variation.values().size() > Variation.MOST_POINTS) {
                throw new CaseException(where, "the sweep has over " + Variation.MOST_POINTS + " points", "Split it.");
            }
            List<List<String>> longer = new ArrayList<>();
            for (List<String> start : all) {
                for (String value : variation.values()) {
                    List<String> values = new ArrayList<>(start);
                    values.add(value);
                    longer.add(values);
                }
            }
            all = longer;
        }
        return all;
    }

    /** The one that changes fastest, and may be followed. */
    Variation last() {
        return variations.get(variations.size() - 1);
    }

    Path path() {
        return Path.of(file);
    }

    /** For a process that starts in another folder. */
    SweepSeries absolute() {
        return new SweepSeries(path().toAbsolutePath().toString(), text, overrides, variations, follow);
    }

    List<String> overrides(List<String> values) {
        List<String> all = new ArrayList<>(overrides);
        for (int k = 0; k < values.size(); k++) {
            all.add(variations.get(k).key() + "=" + values.get(k));
        }
        return all;
    }

    /** Such as "mach = 0.8, alpha = 2". */
    String label(List<String> values) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> variations.get(k).name() + " = " + values.get(k))
                .collect(Collectors.joining(", "));
    }

    /** The reader takes every override for a {@code --set}; this names the flag that the user gave. */
    CaseException blame(CaseException refusal) {
        return new CaseException(refusal.mistakes().stream().map(this::blame).toList());
    }

    private Mistake blame(Mistake mistake) {
        String flag = mistake.location().file();
        return variations.stream().anyMatch(variation -> flag.startsWith("--set " + variation.key() + "="))
                ? new Mistake(
                        new Location(flag.replaceFirst("--set", "--vary"), 0), mistake.cause(), mistake.suggestion())
                : mistake;
    }
}
