package kappaflow.casefile.keys;

import java.util.List;
import java.util.stream.IntStream;
import kappaflow.casefile.WorkLimits;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.TomlText;

/** The {@code [expect]} section. */
public final class ExpectKeys {
    private static final Key<Integer> CYCLES =
            Key.optional("cycles", Forms.count(0), "A check: the most cycles on the finest grid");
    private static final Key<Double> SWEEPS =
            Key.optional("sweeps", Forms.POSITIVE, "A check: the most relaxation, in passes over the finest grid");
    private static final Key<List<String>> STATUS = Key.optional(
            "status",
            Forms.oneOrMore(Forms.choice(List.of("converged", "stalled", "diverged")), "[\"stalled\", \"diverged\"]"),
            "A check: how the solve ends. With it, `verify` passes a case that shows a method failing");

    private static final Key<Double> RATE = Key.optional(
            "rate", Forms.POSITIVE, "A check: the largest mean factor by which a cycle leaves the residual");
    private static final Key<List<String>> COLUMNS = Key.optional(
            "columns",
            Form.of(
                    "a list of keys",
                    "[\"scheme.kappa\", \"expect.cycles\"]",
                    given -> Form.items(given).stream().map(Forms::text).toList()),
            "The keys that `rows` sets, as `--set` names them");
    private static final Key<List<List<String>>> ROWS = Key.optional(
            "rows",
            Form.of(
                    "a list of lists",
                    "[[0, 3], [-1, 4]]",
                    given -> Form.items(given).stream()
                            .map(row -> Form.items(row).stream()
                                    .map(item -> TomlText.of(item.value()))
                                    .toList())
                            .toList()),
            "A table of runs: `verify` solves and checks the case once for each row; `\"\"` sets nothing");

    public static final Section SECTION = new Section(
            "expect", Section.Count.OPTIONAL, List.of(CYCLES, SWEEPS, RATE, STATUS, COLUMNS, ROWS), List.of());

    private ExpectKeys() {}

    public static void check(Entry entry) {
        entry.requireWith(ROWS, COLUMNS, "Add columns: the key for each value of a row.");
        entry.requireWith(COLUMNS, ROWS, "Add rows, or remove columns.");
        entry.find(COLUMNS)
                .ifPresent(columns -> entry.find(ROWS).orElse(List.of()).stream()
                        .filter(row -> row.size() != columns.size())
                        .findFirst()
                        .ifPresent(row -> entry.report(
                                ROWS,
                                "the row " + Words.brief(row.toString()) + " has " + row.size() + " values for "
                                        + columns.size() + " columns",
                                "Give one for each.")));
    }

    public static WorkLimits build(Entry entry) {
        List<String> columns = entry.find(COLUMNS).orElse(List.of());
        List<List<String>> rows = entry.find(ROWS).orElse(List.of()).stream()
                .map(row -> IntStream.range(0, row.size())
                        .filter(k -> !row.get(k).equals(TomlText.of("")))
                        .mapToObj(k -> columns.get(k) + "=" + row.get(k))
                        .toList())
                .toList();
        return new WorkLimits(
                entry.find(CYCLES),
                entry.find(SWEEPS),
                entry.find(RATE),
                entry.find(STATUS).orElse(List.of()),
                rows);
    }
}
