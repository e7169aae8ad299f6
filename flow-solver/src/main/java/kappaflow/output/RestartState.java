package kappaflow.output;

import io.jhdf.api.Group;
import io.jhdf.api.WritableGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kappaflow.solver.time.Bookmark;

/**
 * The time integrator's state for a restart, in {@code /unknowns/time}.
 *
 * @param time of the file's fields, which a last, shortened step may have taken beyond the bookmark
 * @param origin describes the start and the steps that led here; empty if no one case does
 * @param mark how far the series belongs to the bookmark
 */
public record RestartState(double time, Bookmark bookmark, String origin, TimeSeries.Mark mark) {
    private static final String NAME = "time";
    private static final String NUMBERS = "numbers";
    private static final String ORIGIN = "origin";
    private static final String MARK = "mark";
    private static final String SERIES = "series";

    /** jhdf throws on an empty text, so each gets a character in front. */
    void write(WritableGroup unknowns) {
        WritableGroup group = unknowns.putGroup(NAME);
        group.putDataset(NAME, time);
        group.putDataset(NUMBERS, bookmark.numbers());
        group.putDataset(ORIGIN, ":" + origin);
        group.putDataset(SERIES, ":" + mark.name());
        group.putDataset(MARK, new double[] {(double) mark.step(), mark.residual(), mark.frames()});
        for (int k = 0; k < bookmark.planes().size(); k++) {
            group.putDataset(Integer.toString(k), bookmark.planes().get(k));
        }
    }

    static Optional<RestartState> read(Group unknowns) {
        if (!(unknowns.getChildren().get(NAME) instanceof Group group)) {
            return Optional.empty();
        }
        List<double[][]> planes = new ArrayList<>();
        while (group.getChildren().containsKey(Integer.toString(planes.size()))) {
            planes.add((double[][]) data(group, Integer.toString(planes.size())));
        }
        double[] mark = (double[]) data(group, MARK);
        return Optional.of(new RestartState(
                (Double) data(group, NAME),
                new Bookmark((double[]) data(group, NUMBERS), List.copyOf(planes)),
                ((String) data(group, ORIGIN)).substring(1),
                new TimeSeries.Mark(
                        ((String) data(group, SERIES)).substring(1), (long) mark[0], mark[1], (int) mark[2])));
    }

    private static Object data(Group group, String name) {
        return group.getDatasetByPath(name).getData();
    }
}
