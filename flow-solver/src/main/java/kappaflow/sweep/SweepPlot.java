package kappaflow.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.report.SweepChart;

/** Chooses what the plot shows. Curves run along one key, and there is one for each combination of the others. */
final class SweepPlot {
    private static final String CYCLES = "cycles";

    private final SweepPlan plan;
    private final List<Variation> variations;
    private final int along;
    private final Column x;
    private final Column y;

    /**
     * What can stand on an axis.
     *
     * @param words the values, if they are not numbers; each then stands at its index
     */
    private record Column(String title, List<String> words, BiFunction<SweepPoint, SweepRow, SweepRow.Value> value) {}

    /** {@code axes} is y, or x and y, or empty. Throws a {@link CaseException} for a name that is no column. */
    SweepPlot(SweepPlan plan, List<String> axes) {
        this.plan = plan;
        variations = plan.series().variations();
        if (axes.size() > 2) {
            throw new CaseException(new Location("--plot", 0), "a plot has two axes", "Write Y or X,Y.");
        }
        along = axes.stream().flatMap(name -> key(name).stream()).findFirst().orElse(mainKey());
        String key = variations.get(along).key();
        List<String> names =
                axes.isEmpty() ? usualAxes(key) : List.of(axes.size() == 1 ? key : axes.get(0), last(axes));
        x = column(names.get(0));
        y = column(names.get(1));
    }

    /** The one that is followed, else the one with the most values. */
    private int mainKey() {
        int main = variations.size() - 1;
        for (int k = main; k >= 0 && !plan.series().follow(); k--) {
            main = variations.get(k).values().size()
                            > variations.get(main).values().size()
                    ? k
                    : main;
        }
        return main;
    }

    private List<String> usualAxes(String key) {
        Optional<String> lift = first(QuantitySpec.Type.LIFT);
        Optional<String> drag = first(QuantitySpec.Type.DRAG);
        if (key.equalsIgnoreCase("physics.alpha") && lift.isPresent() && drag.isPresent()) {
            return List.of(drag.get(), lift.get());
        }
        return List.of(
                key,
                first(QuantitySpec.Type.NUSSELT)
                        .or(() -> drag)
                        .or(() -> plan.quantities().keySet().stream().findFirst())
                        .orElse(CYCLES));
    }

    private Optional<String> first(QuantitySpec.Type type) {
        return plan.quantities().keySet().stream()
                .filter(name -> plan.quantities().get(name) == type)
                .findFirst();
    }

    private Optional<Integer> key(String name) {
        return IntStream.range(0, variations.size())
                .filter(k -> variations.get(k).key().equalsIgnoreCase(name)
                        || variations.get(k).name().equalsIgnoreCase(name))
                .filter(k -> !plan.quantities().containsKey(name))
                .boxed()
                .findFirst();
    }

    private Column column(String name) {
        if (plan.quantities().containsKey(name)) {
            return new Column(name, List.of(), (point, row) -> row.quantity(name));
        } else if (name.equals(CYCLES)) {
            return new Column(
                    name,
                    List.of(),
                    (point, row) -> row.ending().converged() ? exact(row.cycles()) : SweepRow.Value.NONE);
        }
        List<String> known = new ArrayList<>(plan.quantities().keySet());
        variations.forEach(variation -> known.add(variation.key()));
        known.add(CYCLES);
        return column(key(name)
                .orElseThrow(() -> new CaseException(
                        new Location("--plot", 0),
                        "the table has no column \"" + name + "\" to plot",
                        Words.suggest(name, known))));
    }

    private Column column(int key) {
        Variation variation = variations.get(key);
        List<String> words = variation.values().stream().allMatch(Variation::isNumber)
                ? List.of()
                : variation.values().stream().distinct().toList();
        return new Column(variation.name(), words, (point, row) -> {
            String value = point.values().get(key);
            return exact(words.isEmpty() ? Double.parseDouble(value) : words.indexOf(value));
        });
    }

    String svg(List<SweepRow> rows) {
        List<SweepPoint> points = plan.points();
        Column position = column(along);
        // A branch is drawn as it was followed, which shows hysteresis.
        Comparator<Integer> order = plan.series().follow() && along == variations.size() - 1
                ? Comparator.naturalOrder()
                : Comparator.comparingDouble(
                        k -> position.value().apply(points.get(k), rows.get(k)).value());
        Map<String, List<Integer>> members = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> curveOf(points.get(k)), LinkedHashMap::new, Collectors.toList()));
        List<SweepChart.Curve> curves = new ArrayList<>();
        members.forEach((label, indices) -> curves.add(new SweepChart.Curve(
                label,
                indices.stream()
                        .sorted(order)
                        .map(k -> mark(points.get(k), rows.get(k)))
                        .toList())));
        return SweepChart.svg(
                plan.title(),
                new SweepChart.Scale(x.title(), x.words(), key(x.title()).isPresent()),
                new SweepChart.Scale(y.title(), y.words(), key(y.title()).isPresent()),
                curves);
    }

    private String curveOf(SweepPoint point) {
        return IntStream.range(0, variations.size())
                .filter(k -> k != along)
                .mapToObj(k -> label(point, k))
                .collect(Collectors.joining(", "));
    }

    private SweepChart.Mark mark(SweepPoint point, SweepRow row) {
        SweepRow.Value across = x.value().apply(point, row);
        SweepRow.Value up = y.value().apply(point, row);
        return new SweepChart.Mark(label(point, along), across.value(), across.error(), up.value(), up.error());
    }

    private String label(SweepPoint point, int key) {
        return variations.get(key).name() + " = " + point.values().get(key);
    }

    private static SweepRow.Value exact(double value) {
        return new SweepRow.Value(value, 0);
    }

    private static String last(List<String> names) {
        return names.get(names.size() - 1);
    }
}
