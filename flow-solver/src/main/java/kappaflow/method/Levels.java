package kappaflow.method;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Evolving;
import kappaflow.scheme.GridEvolution;
import kappaflow.scheme.Peak;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.scheme.solution.Solutions;
import kappaflow.solver.Level;
import kappaflow.solver.smoother.LineLevel;

/**
 * The levels of one problem, finest first, and the views of them that are not the multigrid's business.
 *
 * @param solutions of each block of a level
 * @param worstDefect on the finest level
 * @param evolutions makes these the levels of a time-dependent problem
 * @param start how well full multigrid starts each grid
 */
public record Levels(
        List<Domain> domains,
        List<? extends Level> levels,
        IntFunction<List<Solution>> solutions,
        Supplier<Peak> worstDefect,
        Supplier<List<Evolving>> evolutions,
        Interpolation start) {
    /** What the interpolation from a coarser grid's solution is worth. */
    public enum Interpolation {
        /** It needs smoothing. */
        ROUGH,
        /** It needs smoothing, and its error follows the scheme's order, so that it can be extrapolated. */
        ORDERLY,
        /** It leaves a smooth state of a linear problem, which one cycle brings to the grid's accuracy. */
        SMOOTH
    }

    /** The levels of finite-volume grids, which {@code levels} may wrap. */
    public static Levels of(List<LineLevel> grids, List<? extends Level> levels) {
        Problem problem = grids.get(0).grid().problem();
        return new Levels(
                grids.stream().map(level -> level.grid().domain()).toList(),
                levels,
                level -> Solutions.of(grids.get(level).grid()),
                grids.get(0)::worstDefect,
                () -> grids.stream()
                        .<Evolving>map(level -> new GridEvolution(level.grid()))
                        .toList(),
                problem.model().hasRelativePressure() && problem.scheme().order() == 2
                        ? Interpolation.ORDERLY
                        : Interpolation.ROUGH);
    }
}
