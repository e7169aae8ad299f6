package kappaflow.scheme.lines;

import static kappaflow.grid.ControlVolumes.GHOSTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.scheme.lines.RowCopies.Run;

/** Copies values between the planes of a grid and the rows of one batch. */
public final class Transposition {
    /**
     * Lines that cross the grid's rows are copied this many cells at a time, so that both sides use whole cache lines.
     */
    private static final int TILE = 8;

    private static final Run[] NO_RUNS = {};

    /** Which cells of a strip are copied. */
    private enum Part {
        /** Its cells, its halo and its ghost cells. */
        ALL,
        /** The halo and the ghost cells alone. */
        HALO,
        /** Its own cells. */
        CELLS,
        /** Those of its cells that halos and ghost cells are made from. */
        RIM
    }

    private final LineLayout layout;
    private final RowCopies all;
    private final RowCopies halo;
    private final RowCopies cells;
    private final RowCopies rim;

    /** By row and lane, the runs of its own cells, and for each the step in the grid to the next line. */
    private final Run[][][] ownRuns;

    private final int[][][] acrossSteps;
    private final boolean alongI;

    public Transposition(LineLayout layout) {
        this.layout = layout;
        ownRuns = new Run[layout.rows()][layout.lanes()][0];
        acrossSteps = new int[layout.rows()][layout.lanes()][];
        for (int lane = 0; lane < layout.strips().size(); lane++) {
            Strip strip = layout.strips().get(lane);
            for (int line = 0; line < strip.lines(); line++) {
                int row = line / strip.width() * layout.width() + line % strip.width();
                List<LineSegment> segments = strip.line(line % strip.width(), line / strip.width());
                ownRuns[row][lane] = runs(segments);
                acrossSteps[row][lane] =
                        segments.stream().mapToInt(segment -> segment.step(1)).toArray();
            }
        }
        alongI = Arrays.stream(ownRuns)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .allMatch(run -> Math.abs(run.step()) == 1);
        all = copies(Part.ALL);
        halo = copies(Part.HALO);
        cells = copies(Part.CELLS);
        rim = copies(Part.RIM);
    }

    private static Run[] runs(List<LineSegment> segments) {
        Run[] runs = new Run[segments.size()];
        for (int k = 0, from = 0; k < runs.length; from = runs[k++].to()) {
            LineSegment segment = segments.get(k);
            int step = segment.step(0);
            runs[k] = new Run(
                    segment.volumes().index(segment.cell(0)) - from * step, step, from, from + segment.length());
        }
        return runs;
    }

    private RowCopies copies(Part part) {
        int lines = layout.width() + 2 * GHOSTS;
        int layers = layout.depth() + 2 * layout.layerHalo();
        Run[][][] runs = new Run[lines * layers][layout.lanes()][];
        for (int row = 0; row < runs.length; row++) {
            for (int lane = 0; lane < layout.lanes(); lane++) {
                runs[row][lane] = lane < layout.strips().size()
                        ? runs(part, lane, row % lines - GHOSTS, row / lines - layout.layerHalo())
                        : NO_RUNS;
            }
        }
        RowCopies.Builder copies = new RowCopies.Builder(layout.lanes());
        int end = layout.length() + GHOSTS;
        int tile = alongI ? end + GHOSTS : TILE;
        for (int layer = 0; layer < layers; layer++) {
            for (int from = -GHOSTS; from < end; from += tile) {
                for (int line = 0; line < lines; line++) {
                    copies.add(
                            layout.start(line - GHOSTS, layer - layout.layerHalo()),
                            runs[layer * lines + line],
                            from,
                            Math.min(from + tile, end));
                }
            }
        }
        return copies.build();
    }

    private Run[] runs(Part part, int lane, int line, int layer) {
        Strip strip = layout.strips().get(lane);
        int inside = Math.min(line, strip.width() - 1 - line);
        if (layout.dimension() == 3) {
            inside = Math.min(inside, Math.min(layer, strip.depth() - 1 - layer));
        }
        int length = strip.sheet().length();
        if (inside < (part == Part.ALL || part == Part.HALO ? -GHOSTS : 0)) {
            return NO_RUNS;
        }
        Run[] whole = withGhosts(lane, line, layer);
        return switch (part) {
            case ALL -> whole;
            case HALO -> inside < 0 ? whole : within(whole, -GHOSTS, 0, length, length + GHOSTS);
            case CELLS -> within(whole, 0, length);
            case RIM ->
                inside < GHOSTS || length <= 2 * GHOSTS
                        ? within(whole, 0, length)
                        : within(whole, 0, GHOSTS, length - GHOSTS, length);
        };
    }

    /**
     * A line of the strip or of its halo, which is the nearest own line moved aside, with its ghosts and its padding.
     */
    private Run[] withGhosts(int lane, int line, int layer) {
        Strip strip = layout.strips().get(lane);
        int nearest = Math.max(0, Math.min(line, strip.width() - 1));
        int nearestLayer = Math.max(0, Math.min(layer, strip.depth() - 1));
        List<LineSegment> segments = strip.line(nearest, nearestLayer);
        Run[] own = ownRuns[nearestLayer * layout.width() + nearest][lane];
        int length = own[own.length - 1].to();
        Run[] runs = new Run[own.length + (length < layout.length() ? 1 : 0)];
        for (int k = 0; k < own.length; k++) {
            int shift = (line - nearest) * segments.get(k).step(1)
                    + (layer - nearestLayer) * segments.get(k).step(2);
            runs[k] = new Run(
                    own[k].origin() + shift,
                    own[k].step(),
                    k == 0 ? -GHOSTS : own[k].from(),
                    own[k].to() + (k == own.length - 1 ? GHOSTS : 0));
        }
        if (runs.length > own.length) {
            Run last = runs[own.length - 1];
            runs[own.length] =
                    new Run(last.origin() + (last.to() - 1) * last.step(), 0, last.to(), layout.length() + GHOSTS);
        }
        return runs;
    }

    /** The parts of runs between pairs of bounds. */
    private static Run[] within(Run[] runs, int... bounds) {
        List<Run> parts = new ArrayList<>();
        for (int at = 0; at < bounds.length; at += 2) {
            for (Run run : runs) {
                if (run.from() < bounds[at + 1] && run.to() > bounds[at]) {
                    parts.add(new Run(
                            run.origin(),
                            run.step(),
                            Math.max(run.from(), bounds[at]),
                            Math.min(run.to(), bounds[at + 1])));
                }
            }
        }
        return parts.toArray(NO_RUNS);
    }

    /** A plane for this batch alone, with no offset, from a grid plane that does not change. */
    double[] arrange(double[] grid) {
        double[] plane = new double[layout.end() - layout.offset()];
        all.load(grid, plane, 0);
        return plane;
    }

    /** Copies the batch with its halos and ghost cells from a grid plane. */
    void load(double[] grid, double[] plane) {
        all.load(grid, plane, layout.offset());
    }

    /** Copies only the halos and ghost cells. */
    void loadHalos(double[] grid, double[] plane) {
        halo.load(grid, plane, layout.offset());
    }

    /** Copies the batch to a grid plane. */
    void store(double[] grid, double[] plane) {
        cells.store(grid, plane, layout.offset());
    }

    /** Copies only the cells that halos and ghost cells are made from. */
    void storeRims(double[] grid, double[] plane) {
        rim.store(grid, plane, layout.offset());
    }

    /** Copies one plane of a chunk's bundle to a grid plane. */
    public void scatter(double[] bundle, int plane, int row, int chunk, double[] grid) {
        for (int lane = 0; lane < layout.lanes(); lane++) {
            for (Run run : ownRuns[row][lane]) {
                scatter(run, 1, bundle, plane + lane, chunk, grid);
            }
        }
    }

    /** Whether every line runs along i, up or down. */
    public boolean runsAlongI() {
        return alongI;
    }

    /**
     * On a 2D grid, gives each cell the first plane of the flux through its low-i face, towards the higher i.
     *
     * @param along the flux through the faces along the lines
     * @param low that through the faces before the row, and {@code high} that through those after it
     */
    public void scatterFluxAlongI(double[] along, double[] low, double[] high, int row, int chunk, double[] grid) {
        for (int lane = 0; lane < layout.lanes(); lane++) {
            for (int k = 0; k < ownRuns[row][lane].length; k++) {
                Run run = ownRuns[row][lane][k];
                int across = acrossSteps[row][lane][k];
                if (Math.abs(run.step()) == 1) {
                    scatter(run, run.step(), along, run.step() > 0 ? lane : lane + layout.lanes(), chunk, grid);
                } else {
                    scatter(run, across, across > 0 ? low : high, lane, chunk, grid);
                }
            }
        }
    }

    private void scatter(Run run, double sign, double[] bundle, int first, int chunk, double[] grid) {
        int lanes = layout.lanes();
        int start = layout.position(chunk);
        int from = Math.max(run.from(), start);
        int count = Math.min(run.to(), start + layout.count(chunk) / lanes) - from;
        int step = run.step();
        for (int k = 0, in = first + (from - start) * lanes, to = run.origin() + from * step;
                k < count;
                k++, in += lanes, to += step) {
            grid[to] = sign * bundle[in];
        }
    }
}
