package kappaflow.run.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.casefile.Case;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.casefile.message.CaseException;
import kappaflow.measure.error.Attainment;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Mesh;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.output.TimeRecord;
import kappaflow.run.console.Finding;
import kappaflow.setup.Memory;
import kappaflow.setup.Setup;

/**
 * Decides after each grid whether a run goes on to a finer one. This is the adaptive multigrid algorithm of Diskin
 * (section 5 of his paper on semicoarsening), with the error bars of quantities, or his own {@link FieldAccuracy}, as
 * its test.
 */
public final class Refiner {
    /** A request is given up when it has been out of sight on this many grids in a row. */
    private static final int PATIENCE = 3;

    /** Smaller grids may simply be too coarse for the flow, cost little, and so do not count for that. */
    private static final int FEWEST_CELLS_TO_GIVE_UP = 4000;

    private final List<AccuracyTarget> requests = new ArrayList<>();
    private final Optional<FieldAccuracy> field;
    private final Map<AccuracyTarget, Integer> gridsOutOfSight = new HashMap<>();
    private String shortfall = "";
    private double cellsNeeded = Double.NaN;

    public Refiner(Case spec) {
        field = FieldAccuracy.of(spec);
        requests.addAll(QuantityAccuracy.of(spec));
        field.ifPresent(requests::add);
    }

    /** The case on the next grid; empty if the run ends here. */
    public Optional<Setup> next(Setup setup, RunRecord run, Fields fields) {
        field.ifPresent(accuracy -> accuracy.add(fields.blocks().get(0).solution()));
        List<AccuracyTarget> open = open(run);
        if (open.isEmpty()) {
            return Optional.empty();
        } else if (run.status() != Status.CONVERGED) {
            shortfall = "The accuracy is not reached: the run " + run.status().label() + " on "
                    + setup.problem().domain().mesh().size() + ". run.log has the answers of any grids before.";
            return Optional.empty();
        }
        String obstacle = run.time().map(TimeRecord::obstacle).orElse("");
        if (!obstacle.isEmpty()) {
            shortfall = "The accuracy is not reached: " + obstacle + ".";
            return Optional.empty();
        }
        for (AccuracyTarget request : requests) {
            boolean counts =
                    open.contains(request) && !request.isInSight(run) && run.cells() >= FEWEST_CELLS_TO_GIVE_UP;
            gridsOutOfSight.put(request, counts ? gridsOutOfSight.getOrDefault(request, 0) + 1 : 0);
        }
        if (open.stream().allMatch(request -> gridsOutOfSight.getOrDefault(request, 0) >= PATIENCE)) {
            return stop("finer grids do not help", setup, run);
        }
        long cells = (long) run.cells() << setup.problem().domain().mesh().dimension();
        Optional<Integer> limit = setup.spec().solver().get(SolverKeys.MAX_CELLS);
        if (limit.isPresent() && cells > limit.get()) {
            return stop("the next grid would pass solver.max_cells = " + limit.get(), setup, run);
        } else if (bytes(setup, cells) > Memory.heap()) {
            return stop(
                    "the next grid would not fit in the heap of " + Memory.describe(Memory.heap())
                            + " (KAPPAFLOW_JAVA_OPTS=-Xmx<size> sets it)",
                    setup,
                    run);
        }
        try {
            return Optional.of(setup.refined());
        } catch (CaseException unfit) {
            return stop(
                    "the next grid cannot be used: "
                            + String.valueOf(unfit.getMessage()).replaceFirst("\\.$", ""),
                    setup,
                    run);
        }
    }

    /** How far the requests that are still open are from being met, in one line. */
    public String describeOpen(RunRecord run) {
        return open(run).stream()
                .map(request -> request.finding(run))
                .map(finding -> finding.name() + " " + finding.value())
                .collect(Collectors.joining(", "));
    }

    public List<Finding> findings(RunRecord run) {
        return requests.stream().map(request -> request.finding(run)).toList();
    }

    /** The accuracy of the last grid's run; empty if no accuracy is asked for. */
    public Optional<Attainment> attainment(RunRecord run) {
        return requests.isEmpty()
                ? Optional.empty()
                : Optional.of(new Attainment(open(run).isEmpty(), cellsNeeded, shortfall));
    }

    private List<AccuracyTarget> open(RunRecord run) {
        return requests.stream().filter(request -> !request.isMetBy(run)).toList();
    }

    private Optional<Setup> stop(String why, Setup setup, RunRecord run) {
        StringBuilder text = new StringBuilder("The accuracy is not reached: " + why + ".");
        open(run).stream()
                .filter(request -> request.isInSight(run))
                .mapToDouble(request -> request.refinementNeeded(run))
                .max()
                .ifPresent(factor -> text.append("\nIt would take ").append(needed(setup, factor)));
        open(run).stream()
                .filter(request -> !request.isInSight(run))
                .forEach(request ->
                        text.append('\n').append(request.obstacle(run)).append('.'));
        shortfall = text.toString();
        return Optional.empty();
    }

    /** The grid that doubling would end on. */
    private String needed(Setup setup, double factor) {
        double times = Math.pow(2, Math.max(1, Math.ceil(Math.log(factor) / Math.log(2))));
        Mesh mesh = setup.problem().domain().mesh();
        cellsNeeded = Math.pow(times, mesh.dimension()) * mesh.cells();
        String size = mesh.blocks().size() == 1
                ? IntStream.range(0, mesh.dimension())
                        .mapToObj(axis -> String.format(
                                Locale.ROOT, "%.0f", times * mesh.block(0).cells(axis)))
                        .collect(Collectors.joining(" x "))
                : String.format(Locale.ROOT, "%.0f", cellsNeeded);
        return "about " + size + " cells and " + Memory.describe((long) (cellsNeeded * bytes(setup, 1)))
                + " of memory.";
    }

    private static long bytes(Setup setup, long cells) {
        Mesh mesh = setup.problem().domain().mesh();
        return Memory.bytesOfFaces(mesh, cells)
                + Memory.bytes(
                        cells,
                        mesh.dimension(),
                        setup.problem().model().size(),
                        setup.plan().cycle().acceleration());
    }
}
