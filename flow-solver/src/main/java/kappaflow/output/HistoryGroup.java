package kappaflow.output;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.WritableGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import kappaflow.measure.signal.Timeline;

/** {@code /history} of {@code result.h5}: the finest grid's rows, and those of the others in a group inside. */
final class HistoryGroup {
    private static final String NAME = "history";
    private static final String COARSE = "coarse";
    private static final String QUANTITIES = "quantities";
    private static final String LEVEL = "level";
    private static final String CELLS = "cells";
    private static final String CYCLE = "cycle";
    private static final String RESIDUAL = "residual";
    private static final String STEP = "step";
    private static final String WORK = "work";

    private HistoryGroup() {}

    static void write(RunRecord run, WritableGroup root) {
        run.time()
                .map(TimeRecord::overview)
                .filter(steps -> !steps.isEmpty())
                .ifPresent(steps -> writeSteps(run, steps, root.putGroup(NAME)));
        if (run.history().isEmpty()) {
            return;
        }
        WritableGroup history = root.putGroup(NAME);
        List<String> names = Names.forHdf5(run.quantityNames());
        if (!run.finestHistory().isEmpty()) {
            writeRows(run.finestHistory(), names, history);
        }
        List<HistoryRow> rows = run.coarseHistory();
        if (!rows.isEmpty()) {
            WritableGroup coarse = history.putGroup(COARSE);
            coarse.putDataset(LEVEL, integers(rows, HistoryRow::level));
            coarse.putDataset(CELLS, integers(rows, HistoryRow::cells));
            writeRows(rows, names, coarse);
        }
    }

    private static void writeSteps(RunRecord run, List<Timeline.Row> steps, WritableGroup group) {
        group.putDataset(
                ResultFile.TIME, steps.stream().mapToDouble(Timeline.Row::time).toArray());
        group.putDataset(STEP, steps.stream().mapToInt(row -> (int) row.step()).toArray());
        writeRows(rowsOf(steps, run.cells()), Names.forHdf5(run.quantityNames()), group);
    }

    private static List<HistoryRow> rowsOf(List<Timeline.Row> steps, int cells) {
        return steps.stream()
                .map(row -> new HistoryRow(
                        0,
                        cells,
                        (int) Math.min(row.cycles(), Integer.MAX_VALUE),
                        row.residual(),
                        row.sweeps(),
                        Arrays.stream(row.values()).boxed().toList()))
                .toList();
    }

    /** The finest grid's columns by name, as a file of this run would hold them. */
    static Map<String, double[]> table(RunRecord run) {
        Map<String, double[]> table = new LinkedHashMap<>();
        if (run.time().isEmpty()) {
            return withRows(table, run.finestHistory(), run.quantityNames());
        }
        List<Timeline.Row> steps = run.time().get().overview();
        table.put(
                ResultFile.TIME, steps.stream().mapToDouble(Timeline.Row::time).toArray());
        table.put(STEP, steps.stream().mapToDouble(row -> (double) row.step()).toArray());
        return withRows(table, rowsOf(steps, run.cells()), run.quantityNames());
    }

    /** The same from a file. */
    static Map<String, double[]> table(Group root, List<String> quantities) {
        Map<String, double[]> table = new LinkedHashMap<>();
        if (root.getChildren().get(NAME) instanceof Group history
                && history.getChildren().containsKey(STEP)) {
            table.put(ResultFile.TIME, (double[])
                    history.getDatasetByPath(ResultFile.TIME).getData());
            table.put(
                    STEP,
                    Arrays.stream((int[]) history.getDatasetByPath(STEP).getData())
                            .asDoubleStream()
                            .toArray());
        }
        return withRows(
                table,
                read(root, 0, quantities).stream()
                        .filter(row -> row.level() == 0)
                        .toList(),
                quantities);
    }

    private static Map<String, double[]> withRows(
            Map<String, double[]> table, List<HistoryRow> rows, List<String> quantities) {
        table.put(CYCLE, numbers(rows, HistoryRow::cycle));
        table.put(RESIDUAL, numbers(rows, HistoryRow::residual));
        table.put(WORK, numbers(rows, HistoryRow::sweeps));
        for (int k = 0; k < quantities.size(); k++) {
            int index = k;
            table.put(quantities.get(k), numbers(rows, row -> row.quantity(index)));
        }
        return table;
    }

    private static void writeRows(List<HistoryRow> rows, List<String> names, WritableGroup group) {
        group.putDataset(CYCLE, integers(rows, HistoryRow::cycle));
        group.putDataset(RESIDUAL, numbers(rows, HistoryRow::residual));
        group.putDataset(WORK, numbers(rows, HistoryRow::sweeps));
        if (rows.stream().anyMatch(row -> !row.quantities().isEmpty())) {
            WritableGroup quantities = group.putGroup(QUANTITIES);
            for (int k = 0; k < names.size(); k++) {
                int index = k;
                quantities.putDataset(names.get(k), numbers(rows, row -> row.quantity(index)));
            }
        }
    }

    private static int[] integers(List<HistoryRow> rows, ToIntFunction<HistoryRow> column) {
        return rows.stream().mapToInt(column).toArray();
    }

    private static double[] numbers(List<HistoryRow> rows, ToDoubleFunction<HistoryRow> column) {
        return rows.stream().mapToDouble(column).toArray();
    }

    /** The rows get the quantities that are named, with NaN for those that the file lacks. */
    static List<HistoryRow> read(Group root, int cells, List<String> quantities) {
        List<HistoryRow> rows = new ArrayList<>();
        if (root.getChildren().get(NAME) instanceof Group history) {
            List<String> names = Names.forHdf5(quantities);
            if (history.getChildren().get(COARSE) instanceof Group coarse) {
                readRows(coarse, cells, names, rows);
            }
            if (history.getChildren().containsKey(CYCLE)) {
                readRows(history, cells, names, rows);
            }
        }
        return List.copyOf(rows);
    }

    private static void readRows(Group group, int finestCells, List<String> names, List<HistoryRow> rows) {
        int[] cycles = (int[]) group.getDatasetByPath(CYCLE).getData();
        int count = cycles.length;
        boolean coarse = group.getChildren().containsKey(LEVEL);
        int[] levels = coarse ? (int[]) StoredBlock.flat(group, LEVEL, count) : new int[count];
        int[] cells = coarse ? (int[]) StoredBlock.flat(group, CELLS, count) : new int[count];
        double[] residuals = (double[]) StoredBlock.flat(group, RESIDUAL, count);
        double[] work = (double[]) StoredBlock.flat(group, WORK, count);
        List<double[]> columns = columns(group, names);
        for (int k = 0; k < count; k++) {
            int row = k;
            List<Double> values = columns.stream()
                    .map(column -> row < column.length ? column[row] : Double.NaN)
                    .toList();
            rows.add(new HistoryRow(
                    levels[k], coarse ? cells[k] : finestCells, cycles[k], residuals[k], work[k], values));
        }
    }

    /** A missing column is empty. */
    private static List<double[]> columns(Group group, List<String> names) {
        if (!(group.getChildren().get(QUANTITIES) instanceof Group quantities)) {
            return List.of();
        }
        Map<String, ?> stored = quantities.getChildren();
        return names.stream()
                .map(name -> stored.get(name) instanceof Dataset column ? (double[]) column.getData() : new double[0])
                .toList();
    }
}
