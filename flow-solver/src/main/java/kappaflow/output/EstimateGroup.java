package kappaflow.output;

import io.jhdf.api.WritableGroup;
import java.util.List;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.error.Estimate.OnGrid;

/** The group of one quantity in {@code result.h5}: its value, its error bar and the grids behind that. */
final class EstimateGroup {
    private EstimateGroup() {}

    /** Adds {@code /quantities}, unless there are none. */
    static void writeAll(RunRecord run, WritableGroup file) {
        List<String> names = Names.forHdf5(run.quantityNames());
        if (names.isEmpty()) {
            return;
        }
        WritableGroup all = file.putGroup("quantities");
        for (int k = 0; k < names.size(); k++) {
            double value = run.results().quantities().get(k).value();
            write(value, run.assessment().estimates().get(k), all.putGroup(names.get(k)));
        }
    }

    private static void write(double value, Estimate estimate, WritableGroup group) {
        group.putDataset("value", value);
        group.putDataset("extrapolated", estimate.extrapolated());
        group.putDataset("error", estimate.error());
        group.putDataset("order", estimate.order());
        if (!estimate.reason().isEmpty()) {
            group.putDataset("reason", estimate.reason());
        }
        List<OnGrid> grids = estimate.grids();
        if (!grids.isEmpty()) {
            group.putDataset("cells", grids.stream().mapToInt(OnGrid::cells).toArray());
            group.putDataset("values", grids.stream().mapToDouble(OnGrid::value).toArray());
            group.putDataset(
                    "iteration_errors",
                    grids.stream().mapToDouble(OnGrid::iterationError).toArray());
        }
    }
}
