package kappaflow.method.semicoarsening;

import kappaflow.parallel.Bands;
import kappaflow.parallel.Team;

/** The linear system of one grid. The unknowns are on the lines from 1 on; the inflow is part of the forcing. */
final class NarrowEquations {
    final NarrowScheme scheme;
    final int lines;
    final NodeArray state;
    final NodeArray forcing;
    final NodeArray defect;

    private final Molecule interior;
    private final Molecule outflow;
    private final Team team;
    private final Bands bands;
    private final Team.Job defectJob = this::findDefect;

    NarrowEquations(NarrowScheme scheme, int lines, int rows, Team team) {
        this.scheme = scheme;
        this.lines = lines;
        this.team = team;
        state = new NodeArray(1, lines, rows);
        forcing = new NodeArray(1, lines, rows);
        defect = new NodeArray(1, lines, rows);
        interior = scheme.interior();
        outflow = scheme.outflow();
        bands = Bands.of(lines, lines * rows);
    }

    /** Sets the forcing from a source and the values on the lines -1 and 0. */
    void pose(NodeArray source, NodeArray inflow) {
        for (int line = 1; line <= lines; line++) {
            forcing.copy(line, source);
            operator(line).addTo(forcing, line, -1, inflow, line);
        }
    }

    void findDefect() {
        team.run(bands.parts(), defectJob);
    }

    private void findDefect(int part, int worker) {
        for (int line = bands.start(part) + 1; line <= bands.end(part); line++) {
            findDefect(line);
        }
    }

    void findDefect(int line) {
        defect.copy(line, forcing);
        operator(line).addTo(defect, line, -1, state, line);
    }

    private Molecule operator(int line) {
        return line < lines ? interior : outflow;
    }

    /** The maximum norm of the last defect. */
    double largestDefect() {
        double largest = 0;
        for (double value : defect.values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The root mean square of the last defect over {@code unit}, which keeps the squares in range. */
    double meanDefect(double unit) {
        double weight = 1 / unit;
        double sum = 0;
        for (double value : defect.values) {
            sum += weight * value * (weight * value);
        }
        return Math.sqrt(sum / defect.values.length);
    }
}
