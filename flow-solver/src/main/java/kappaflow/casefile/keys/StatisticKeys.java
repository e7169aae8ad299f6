package kappaflow.casefile.keys;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import kappaflow.casefile.Statistic;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;

/** The keys of a {@code [[quantity]]} that sum it up over time. */
final class StatisticKeys {
    static final Key<String> STATISTIC = Key.optional(
            "statistic",
            Forms.choice(Forms.words(Statistic.Kind.values())),
            "With `[time]`: reports this of the last whole periods, in place of the value at the end");
    static final Key<Double> FROM = Key.optional(
            "from", Forms.NOT_NEGATIVE, "Takes the `statistic` from this time to the end, periodic or not");

    private StatisticKeys() {}

    static void check(Entry entry, boolean timed, Optional<Double> end) {
        String kind = entry.find(STATISTIC).orElse("");
        if (timed && entry.find(QuantityKeys.NAME).orElse("").matches("(?i)time|step")) {
            entry.report(QuantityKeys.NAME, "this name is a column of history.csv already", "Choose another name.");
        }
        entry.requireWith(FROM, STATISTIC, "Add one, such as statistic = \"mean\".");
        if (entry.has(STATISTIC) && !timed) {
            entry.report(
                    STATISTIC, "a statistic is taken over time, and the case is steady", "Add [time], or remove it.");
        } else if (entry.has(FROM) && List.of("frequency", "strouhal").contains(kind)) {
            entry.report(FROM, "a frequency is always that of the last whole periods", "Remove from.");
        } else if (entry.find(FROM).orElse(0.0) >= end.orElse(Double.POSITIVE_INFINITY)) {
            entry.report(FROM, "from is not before time.end", "Give an earlier time.");
        }
        if (kind.equals("strouhal") && !QuantityKeys.isCoefficient(entry)) {
            entry.report(
                    STATISTIC,
                    "a Strouhal number takes the reference length and speed of a lift, drag or moment",
                    "Use statistic = \"frequency\".");
        }
    }

    static Optional<Statistic> build(Entry entry) {
        return entry.find(STATISTIC)
                .map(kind -> new Statistic(
                        Forms.constant(Statistic.Kind.class, kind),
                        entry.find(FROM).map(OptionalDouble::of).orElse(OptionalDouble.empty())));
    }
}
