package kappaflow.method.semicoarsening;

import kappaflow.parallel.Bands;
import kappaflow.parallel.Team;

/**
 * One relaxation of a grid (section 3.2.1). Gauss-Seidel on the scheme itself is unstable, so this takes the defect,
 * relaxes driver(change) = defect from zero, and adds the change. The outflow line then follows from its own equation.
 */
final class NarrowSweep {
    /** The driver reads two lines each way. With four colours, the lines of one are independent of each other. */
    static final int COLOURS = 4;

    private final NarrowEquations grid;
    private final Team team;
    private final LineRelaxation inner;
    private final LineRelaxation last;

    /** For each colour, the driver's terms on the lines that come before it. Downstream there is one colour. */
    private final Molecule[] earlier;

    private final Bands bands;
    private final double[][] scratch;
    private final Team.Job colourJob = this::relaxColour;
    private int colour;
    private double damping;

    NarrowSweep(NarrowEquations grid, boolean wholeLines, boolean downstream, Team team) {
        this.grid = grid;
        this.team = team;
        int rows = grid.state.rows;
        Molecule driver = grid.scheme.driver();
        inner = LineRelaxation.of(driver, rows, wholeLines);
        last = LineRelaxation.of(grid.scheme.outflow(), rows, wholeLines);
        earlier = new Molecule[downstream ? 1 : COLOURS];
        for (int own = 0; own < earlier.length; own++) {
            earlier[own] = downstream ? driver.onLines(line -> line < 0) : before(driver, own);
        }
        int ofOneColour = (grid.lines - 2) / earlier.length + 1;
        bands = downstream ? new Bands(ofOneColour, 1) : Bands.of(ofOneColour, ofOneColour * rows);
        scratch = new double[team.size()][rows];
    }

    /** The terms on the lines whose colour is relaxed before this one. */
    static Molecule before(Molecule driver, int colour) {
        return driver.onLines(line -> Math.floorMod(colour + line, COLOURS) < colour);
    }

    /** Each line's change takes the place of its defect. */
    void run(double newDamping) {
        damping = newDamping;
        grid.findDefect();
        grid.defect.clear(grid.lines);
        for (colour = 0; colour < earlier.length; colour++) {
            team.run(bands.parts(), colourJob);
        }
        grid.findDefect(grid.lines);
        change(grid.lines, last, 0);
    }

    private void relaxColour(int part, int worker) {
        for (int n = bands.start(part); n < bands.end(part); n++) {
            int line = 1 + colour + n * earlier.length;
            if (line < grid.lines) {
                earlier[colour].addTo(grid.defect, line, -1, grid.defect, line);
                change(line, inner, worker);
            }
        }
    }

    private void change(int line, LineRelaxation relaxation, int worker) {
        relaxation.relax(grid.defect, line, scratch[worker]);
        grid.state.add(line, damping, grid.defect, line, 0);
    }
}
