package kappaflow.method.staggered;

import java.util.List;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.grid.Centring;
import kappaflow.method.Levels;
import kappaflow.method.LineMultigrid;
import kappaflow.method.Method;
import kappaflow.method.Plan;
import kappaflow.parallel.Team;
import kappaflow.scheme.Problem;
import kappaflow.scheme.transfer.GridSequence;
import kappaflow.solver.smoother.Smoothing;
import kappaflow.text.TextTable;

/**
 * Zeng and Wesseling's method: the full approximation scheme on staggered grids, with Vanka's or the coupled line
 * smoother.
 */
public record StaggeredMultigrid(Smoothing smoothing) implements Method {
    /**
     * Throws a {@link CaseException} for a key that belongs to it, in a case that has another centring, or the reverse.
     */
    public static void check(SolverSpec keys, Problem problem) {
        boolean staggered = problem.scheme().centring() == Centring.STAGGERED;
        keys.refuseIf(
                keys.says(SolverKeys.SMOOTHER, "vanka") && !staggered,
                SolverKeys.SMOOTHER,
                "Vanka's smoother relaxes a cell's pressure with the velocities on its faces, which only a"
                        + " staggered grid has",
                problem.model().size() == 1
                        ? "Use smoother = \"point\"."
                        : "Set centring = \"staggered\" in [scheme], or remove the key.");
        keys.refuseIf(
                keys.says(SolverKeys.DEFECT_CORRECTION, true) && staggered,
                SolverKeys.DEFECT_CORRECTION,
                "defect correction needs cell or vertex centring",
                "Remove the key.");
    }

    @Override
    public Levels levels(Problem problem, Plan plan, Team team, Consumer<String> notes) {
        GridSequence grids = plan.sequence(problem);
        List<StaggeredLevel> levels = StaggeredLevel.hierarchy(problem, grids, smoothing, plan.norm(), team);
        return new Levels(
                grids.domains(),
                levels,
                level -> List.of(levels.get(level).solution()),
                levels.get(0)::worstDefect,
                () -> levels.stream().map(StaggeredLevel::evolution).toList(),
                Levels.Interpolation.ROUGH);
    }

    @Override
    public void describe(Plan plan, TextTable table) {
        new LineMultigrid(smoothing).describe(plan, table);
    }
}
