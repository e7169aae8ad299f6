package kappaflow.casefile.keys;

import java.util.List;
import java.util.Optional;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.solver.time.Integrator;
import kappaflow.solver.time.Schedule;

/** The {@code [time]} section. */
public final class TimeKeys {
    /** More steps than this could not be told apart by their times. */
    private static final double MOST_STEPS = 1e9;

    private static final Key<Double> STEP = Key.optional(
            "step",
            Forms.POSITIVE,
            "Required. The time step, or with `tolerance` the first; shortened to divide `write_every`");
    private static final Key<Double> END = Key.optional(
            "end", Forms.POSITIVE, "Required. The time to run to from 0, at which quantities are reported");
    private static final Key<Double> WRITE_EVERY =
            Key.optional("write_every", Forms.POSITIVE, "The time between snapshots; by default there are none");
    private static final Key<String> SCHEME = Key.optional(
            "scheme",
            Forms.choice(List.of("bdf2", "implicit-euler", "theta", "dirk")),
            "By default `bdf2`, or the scheme that `theta` or `tolerance` belongs to");
    private static final Key<Double> THETA = Key.optional(
            "theta",
            Forms.number("a number from 0.5 to 1", "0.5", value -> value >= 0.5 && value <= 1),
            "The weight of the new time in the `theta` scheme; by default 0.5, which is Crank-Nicolson");
    private static final Key<Double> TOLERANCE = Key.optional(
            "tolerance",
            Forms.number("a number from 1e-12 to 0.1", "1e-4", value -> value >= 1e-12 && value <= 0.1),
            "Lets `dirk` choose its steps: the error of one step, as a part of each variable's size");

    public static final Section SECTION = new Section(
            "time", Section.Count.OPTIONAL, List.of(STEP, END, WRITE_EVERY, SCHEME, THETA, TOLERANCE), List.of());

    private TimeKeys() {}

    public static boolean isGiven(Entry entry) {
        return SECTION.keys().stream().anyMatch(entry::has);
    }

    public static void check(Entry entry, List<Entry> quantities) {
        quantities.forEach(quantity -> StatisticKeys.check(quantity, isGiven(entry), entry.find(END)));
        if (!isGiven(entry)) {
            return;
        }
        for (Key<Double> key : List.of(STEP, END)) {
            if (!entry.has(key)) {
                entry.report(
                        "[time] has no " + key.name(),
                        "Add " + key.name() + ": a number above 0. A steady case has no [time].");
            }
        }
        entry.fill(SCHEME, entry.has(THETA) ? "theta" : entry.has(TOLERANCE) ? "dirk" : "bdf2");
        requireScheme(entry, THETA, "theta");
        requireScheme(entry, TOLERANCE, "dirk");
        if (entry.find(SCHEME).orElse("").equals("theta")) {
            entry.fill(THETA, 0.5);
        }
        for (Key<Double> key : List.of(STEP, WRITE_EVERY)) {
            double steps = entry.find(END).orElse(0.0) / entry.find(key).orElse(Double.POSITIVE_INFINITY);
            if (steps > MOST_STEPS) {
                entry.report(
                        key,
                        "it would take " + Words.number(steps) + " steps to reach the end",
                        "Use a longer " + key.name() + ", or an earlier end.");
            }
        }
    }

    private static void requireScheme(Entry entry, Key<?> key, String scheme) {
        String chosen = entry.find(SCHEME).orElse(scheme);
        if (entry.has(key) && !chosen.equals(scheme)) {
            entry.report(
                    key,
                    key.name() + " has no effect with the scheme " + chosen,
                    "Remove " + key.name() + ", or set scheme = \"" + scheme + "\".");
        }
    }

    public static Optional<Schedule> build(Entry entry) {
        return entry.find(END)
                .map(end -> new Schedule(
                        entry.get(STEP),
                        end,
                        entry.find(WRITE_EVERY).orElse(Double.POSITIVE_INFINITY),
                        Forms.constant(Integrator.class, entry.get(SCHEME)),
                        entry.find(THETA).orElse(1.0),
                        entry.find(TOLERANCE).orElse(0.0)));
    }
}
