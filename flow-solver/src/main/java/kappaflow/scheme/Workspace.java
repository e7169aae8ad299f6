package kappaflow.scheme;

import java.util.Arrays;
import java.util.List;
import kappaflow.parallel.Team;
import kappaflow.physics.Model;
import kappaflow.scheme.lines.LineLayout;

/** The threads and scratch space that all grids of one solve share. */
public final class Workspace {
    private final Team team;
    private final boolean simd;
    private final Assembler[] assemblers;
    private final double[][] state;
    private final double[][] forcing;

    public Workspace(Problem problem, Team team, boolean simd) {
        Model model = problem.model();
        this.team = team;
        this.simd = simd;
        state = new double[model.size()][0];
        forcing = new double[model.size()][0];
        assemblers = new Assembler[team.size()];
        Arrays.setAll(
                assemblers,
                worker -> new Assembler(model, problem.domain().mesh().space(), simd, forcing));
    }

    public Team team() {
        return team;
    }

    public boolean simd() {
        return simd;
    }

    public Assembler assembler(int worker) {
        return assemblers[worker];
    }

    public double[][] state() {
        return state;
    }

    public double[][] forcing() {
        return forcing;
    }

    void reserveForcing(int size) {
        if (forcing[0].length < size) {
            team.allocate(forcing, size);
        }
    }

    /** Makes room for the batches of one more grid and sweep. */
    void reserve(List<LineLayout> layouts) {
        int size = layouts.get(layouts.size() - 1).end();
        if (state[0].length < size) {
            team.allocate(state, size);
        }
        for (Assembler assembler : assemblers) {
            layouts.forEach(layout -> assembler.reserve(layout.chunks()));
        }
    }
}
