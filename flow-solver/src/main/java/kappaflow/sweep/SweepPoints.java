package kappaflow.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The folder that holds a folder for each point, and knows which of them are done. */
record SweepPoints(Path path) {
    /**
     * A point that is not done.
     *
     * @param key what its row must have to count
     * @param start the state of the last converged point before it on its branch
     */
    record Open(SweepPoint point, Path folder, String key, Optional<Path> start) {
        /** What the last attempt left. */
        Optional<SweepRow> stored() {
            return SweepRow.read(folder, key);
        }
    }

    /** Comes up with the row of a point that is not done. */
    @FunctionalInterface
    interface Filler {
        SweepRow fill(Open open);
    }

    /** The rows of a branch. A point's key takes in that of its start, so a change outdates all that follow it. */
    List<SweepRow> walk(List<SweepPoint> branch, Filler filler) {
        List<SweepRow> rows = new ArrayList<>();
        Optional<Path> start = Optional.empty();
        String startKey = "";
        for (SweepPoint point : branch) {
            Path folder = path.resolve(point.name());
            Open open = new Open(point, folder, Fingerprints.ofText(List.of(point.fingerprint(), startKey)), start);
            SweepRow row = open.stored().filter(stored -> stored.isDone(folder)).orElseGet(() -> filler.fill(open));
            rows.add(row);
            if (row.ending().converged()) {
                start = Optional.of(row.files(folder).state());
                startKey = row.key();
            }
        }
        return rows;
    }

    /** The number of points on a branch that are not done. */
    int countOpen(List<SweepPoint> branch) {
        return (int) walk(branch, open -> SweepRow.unsolved(open.key(), Ending.MISSING, "")).stream()
                .filter(row -> row.ending() == Ending.MISSING)
                .count();
    }
}
