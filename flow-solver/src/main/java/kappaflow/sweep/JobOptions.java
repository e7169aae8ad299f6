package kappaflow.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;

/**
 * What a user asks of {@code sbatch}, by its options or by the variables that stand for them. The sweep numbers its
 * tasks itself, so of {@code --array} it takes the number of indices and the throttle.
 *
 * @param passed the options that go to {@code sbatch} as they are
 * @param clusters as {@code --clusters} names them; empty for the local one
 * @param throttle "%4" for at most four tasks at a time, or empty
 */
record JobOptions(List<String> passed, String clusters, int mostTasks, String throttle) {

    /** {@code sbatch} takes any unique beginning of a long option. */
    private static final Pattern ARRAY = Pattern.compile("(?s)(?:--ar(?:r|ra|ray)?=|-a)(.*)");

    private static final Pattern CLUSTERS = Pattern.compile("(?s)(?:--clusters?=|-M)(.*)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7})(?::([1-9]\\d{0,6}))?)?");

    static JobOptions of(List<String> options, Map<String, String> environment) {
        String array = last(ARRAY, options).orElse(environment.getOrDefault("SBATCH_ARRAY_INX", ""));
        String clusters = last(CLUSTERS, options)
                .orElse(environment.getOrDefault("SBATCH_CLUSTERS", environment.getOrDefault("SLURM_CLUSTERS", "")));
        String indices = array.replaceFirst("%[1-9]\\d{0,6}$", "");
        return new JobOptions(
                options.stream()
                        .filter(option -> !ARRAY.matcher(option).matches())
                        .toList(),
                clusters,
                indices.isEmpty() ? Integer.MAX_VALUE : count(indices),
                array.substring(indices.length()));
    }

    private static Optional<String> last(Pattern option, List<String> options) {
        return options.stream()
                .map(option::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .reduce((first, later) -> later);
    }

    /** Of a list of ranges, each FROM, FROM-TO or FROM-TO:STEP. */
    private static int count(String indices) {
        long count = 0;
        for (String part : indices.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            int span = !range.matches()
                    ? -1
                    : range.group(2) == null ? 0 : Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1));
            if (span < 0) {
                throw new CaseException(
                        new Location("--sbatch", 0),
                        "\"" + indices + "\" is not a range of indices for --array",
                        "Write --sbatch=--array=%4 for four tasks at a time, or 1-50%4 for 50 in all.");
            }
            count += 1 + span / (range.group(3) == null ? 1 : Integer.parseInt(range.group(3)));
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }
}
