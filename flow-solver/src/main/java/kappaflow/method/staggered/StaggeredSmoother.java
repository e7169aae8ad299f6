package kappaflow.method.staggered;

import java.util.Arrays;
import kappaflow.parallel.Bands;
import kappaflow.parallel.Team;
import kappaflow.solver.Relaxation;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;

/**
 * Passes over the lines of one direction, which are relaxed whole or cell by cell. On a large grid they are cut into
 * strips, by size alone; every other strip is relaxed at a time, so that no two threads touch the same line.
 */
final class StaggeredSmoother {
    private static final int CELLS_PER_STRIP = 16_384;
    private static final int FEWEST_LINES = 16;

    private final StaggeredEquations grid;
    private final Team team;
    private final Ordering ordering;
    private final boolean pointwise;
    private final int cells;
    private final Bands strips;
    private final LineSolver[] solvers;
    private final Team.Job job = this::relaxStrip;
    private Relaxation relaxation = Relaxation.UNDAMPED;
    private boolean backward;
    private int parity;

    /** Only lines of this parity are relaxed; -1 for all. */
    private int colour;

    StaggeredSmoother(StaggeredEquations grid, int d, Smoothing smoothing, Team team) {
        this.grid = grid;
        this.team = team;
        ordering = smoothing.ordering();
        pointwise = smoothing.isPointwise();
        cells = grid.frame().axis(d).cells;
        int lines = grid.frame().axis(1 - d).cells;
        int most = Math.min(smoothing.mostStrips(), Math.min(lines / FEWEST_LINES, lines * cells / CELLS_PER_STRIP));
        strips = new Bands(lines, most < 4 ? 1 : most - most % 2);
        solvers = new LineSolver[strips.parts() == 1 ? 1 : team.size()];
        Arrays.setAll(solvers, worker -> new LineSolver(grid, d));
    }

    /** Returns the number of passes over the grid. Zeng and Wesseling's zebra has two colours, there and back. */
    int smooth(Relaxation chosen) {
        relaxation = chosen;
        if (ordering == Ordering.ZEBRA) {
            pass(false, 0);
            pass(false, 1);
            pass(true, 1);
            pass(true, 0);
        } else {
            pass(ordering == Ordering.BACKWARD, -1);
        }
        if (ordering == Ordering.SYMMETRIC) {
            pass(true, -1);
        }
        return ordering.passes();
    }

    private void pass(boolean isBackward, int onlyColour) {
        backward = isBackward;
        colour = onlyColour;
        grid.sides().fill();
        for (int phase = 0; phase < Math.min(2, strips.parts()); phase++) {
            parity = backward && strips.parts() > 1 ? 1 - phase : phase;
            team.run(Math.max(1, strips.parts() / 2), job);
        }
    }

    private void relaxStrip(int part, int worker) {
        int start = strips.start(2 * part + parity);
        int end = strips.end(2 * part + parity);
        for (int step = 0; step < end - start; step++) {
            int line = backward ? end - 1 - step : start + step;
            if (colour < 0 || line % 2 == colour) {
                relaxLine(solvers[worker], line);
            }
        }
    }

    private void relaxLine(LineSolver solver, int line) {
        int run = pointwise ? 1 : cells;
        for (int done = 0; done < cells; done += run) {
            int first = backward ? cells - run - done : done;
            solver.relax(line, first, first + run, relaxation);
        }
    }
}
