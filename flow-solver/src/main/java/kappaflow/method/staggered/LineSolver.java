package kappaflow.method.staggered;

import static kappaflow.method.staggered.LineSystem.ABOVE;
import static kappaflow.method.staggered.LineSystem.ALONG;
import static kappaflow.method.staggered.LineSystem.BELOW;
import static kappaflow.method.staggered.LineSystem.HEAT;
import static kappaflow.method.staggered.StaggeredEquations.T;
import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;

import kappaflow.solver.Relaxation;

/**
 * Relaxes a run of cells together with the velocities on all their faces: a whole line, or one cell for Vanka's
 * smoother. The defect is the scheme's own; the matrix is first-order, with the mass fluxes frozen. For one thread.
 */
final class LineSolver {
    private final StaggeredEquations grid;
    private final Frame frame;
    private final int d;
    private final StaggeredAxis along;
    private final StaggeredAxis across;
    private final boolean heated;
    private final double speed;
    private final Row row;
    private final LineSystem system;

    /** The line, the run of cells on it, and the cell of the system's first block. */
    private int line;

    private int from;
    private int to;
    private int origin;
    private double pseudoTime;

    /** For lines along direction d. */
    LineSolver(StaggeredEquations grid, int d) {
        this.grid = grid;
        this.d = d;
        frame = grid.frame();
        along = frame.axis(d);
        across = frame.axis(1 - d);
        heated = grid.state().length > T;
        speed = grid.model().variables().get(U).scale();
        row = new Row(along.cells + 1);
        system = new LineSystem(grid.state().length + 1, along.cells + 1, along.periodic);
    }

    /** The cells {@code first <= k < end} of line l. Unless they close on themselves, the face before them joins in. */
    void relax(int l, int first, int end, Relaxation relaxation) {
        boolean cyclic = along.periodic && end - first == along.cells;
        line = l;
        from = first;
        to = end;
        origin = cyclic ? first : first - 1;
        pseudoTime = relaxation.pseudoTime();
        system.reset(to - origin);
        assembleAlong();
        assembleAcross(BELOW, l - 1);
        assembleAcross(ABOVE, l);
        assembleMass();
        if (heated) {
            assembleHeat();
        }
        if (cyclic) {
            system.solveCyclic(to - origin);
        } else {
            system.solveOpen(to - origin);
        }
        update(U + d, ALONG, l, origin, relaxation.damping());
        update(U + 1 - d, BELOW, l - 1, from, relaxation.damping());
        update(U + 1 - d, ABOVE, l, from, relaxation.damping());
        update(P, system.pressure, l, from, relaxation.damping());
        if (heated) {
            update(T, HEAT, l, from, relaxation.damping());
        }
    }

    private void assembleAlong() {
        row.assemble(grid, U + d, d, line, origin, to);
        double width = across.width(line);
        for (int k = origin; k < to; k++) {
            if (grid.isFree(U + d, frame.index(d, k, line))) {
                int cell = k - origin;
                copyRow(ALONG, k, cell, line);
                system.set(cell, ALONG, system.pressure, -width);
                system.upperRow[cell * system.size + system.pressure] = width;
                if (heated) {
                    double lift = 0.5
                            * grid.buoyancy(d)
                            * width
                            * grid.nodes(U + d, d).size(k);
                    system.set(cell, ALONG, HEAT, -lift);
                    system.upperRow[cell * system.size + HEAT] = -lift;
                }
            }
        }
    }

    /** The two sides of a cell meet only through its pressure: their direct link diverges at high Reynolds numbers. */
    private void assembleAcross(int unknown, int l) {
        int variable = U + 1 - d;
        row.assemble(grid, variable, d, l, from, to);
        for (int k = from; k < to; k++) {
            if (grid.isFree(variable, frame.index(d, k, l))) {
                int cell = k - origin;
                copyRow(unknown, k, k - from, l);
                system.set(cell, unknown, system.pressure, unknown == BELOW ? along.width(k) : -along.width(k));
                if (heated) {
                    double area = along.width(k) * grid.nodes(variable, 1 - d).size(l);
                    system.set(cell, unknown, HEAT, -0.5 * grid.buoyancy(1 - d) * area);
                }
            }
        }
    }

    private void assembleMass() {
        int mass = system.pressure;
        for (int k = from; k < to; k++) {
            int cell = k - origin;
            system.values[cell * system.size + mass] = grid.massDefect(d, k, line);
            system.set(cell, mass, mass, 0);
            system.set(cell, mass, ALONG, across.width(line));
            system.lowerColumn[cell * system.size + mass] = -across.width(line);
            system.set(cell, mass, BELOW, -along.width(k));
            system.set(cell, mass, ABOVE, along.width(k));
        }
    }

    private void assembleHeat() {
        row.assemble(grid, T, d, line, from, to);
        for (int k = from; k < to; k++) {
            int cell = k - origin;
            copyRow(HEAT, k, k - from, line);
            system.set(cell, HEAT, ALONG, stratification(d, k, line));
            system.lowerColumn[cell * system.size + HEAT] = stratification(d, k - 1, line);
            system.set(cell, HEAT, BELOW, stratification(1 - d, line - 1, k));
            system.set(cell, HEAT, ABOVE, stratification(1 - d, line, k));
        }
    }

    /** How the heat equation of a cell changes with the velocity on face k, where the fluid is stably stratified. */
    private double stratification(int direction, int k, int l) {
        double[] heat = grid.state()[T];
        double rise = heat[frame.index(direction, k + 1, l)] - heat[frame.index(direction, k, l)];
        return rise * grid.buoyancy(direction) > 0
                ? 0.5 * rise * frame.axis(1 - direction).width(l)
                : 0;
    }

    /** Takes the equation of node (k, l) from entry {@code at} of the row. */
    private void copyRow(int unknown, int k, int at, int l) {
        int variable = unknown == HEAT ? T : unknown == ALONG ? U + d : U + 1 - d;
        double length = grid.nodes(variable, d).size(k);
        double width = grid.nodes(variable, 1 - d).size(l);
        double inertia = pseudoTime * speed * 4 * length * width / (length + width);
        int cell = k - origin;
        system.set(cell, unknown, unknown, row.diagonal[at] + inertia);
        system.lower[cell * system.size + unknown] = -row.lower[at];
        system.upper[cell * system.size + unknown] = -row.upper[at];
        system.values[cell * system.size + unknown] = row.defect[at];
    }

    private void update(int variable, int unknown, int l, int first, double damping) {
        double[] values = grid.state()[variable];
        for (int k = first; k < to; k++) {
            int index = frame.index(d, k, l);
            if (grid.isFree(variable, index)) {
                values[index] += damping * system.values[(k - origin) * system.size + unknown];
            }
        }
    }
}
