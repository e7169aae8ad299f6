package kappaflow.method.semicoarsening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import kappaflow.grid.OwnedCells;
import kappaflow.parallel.Team;
import kappaflow.scheme.DefectNorm;
import kappaflow.scheme.Peak;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Problem.PointValues;
import kappaflow.scheme.solution.Solution;
import kappaflow.solver.Level;
import kappaflow.solver.Relaxation;
import kappaflow.solver.Stencil;
import org.jspecify.annotations.Nullable;

/** One grid of Diskin's method. The equations are linear, so a coarse grid solves for the correction itself. */
public final class NarrowLevel implements Level {
    /** The coarsest grid has from 8 to 15 lines. */
    private static final int FEWEST_LINES = 8;

    /** It is solved by downstream line sweeps, until they have cut its defect by this. */
    private static final double SOLVED = 1e-4;

    private static final int MOST_SWEEPS = 100;

    private final Shared shared;
    private final NarrowGrid strip;
    private final Inputs inputs;
    private final NarrowEquations equations;
    private final NarrowSweep sweep;
    private final NarrowTransfers transfers;
    private final @Nullable NarrowLevel coarser;
    private @Nullable NarrowSweep marching;

    /** What all levels have in common. */
    private record Shared(
            Problem problem,
            PointValues continued,
            List<NarrowGrid> strips,
            NarrowRelaxation options,
            DefectNorm.Kind norm,
            Team team) {}

    private NarrowLevel(Shared shared, int index, Inputs inputs) {
        this.shared = shared;
        this.inputs = inputs;
        List<NarrowGrid> strips = shared.strips();
        NarrowRelaxation options = shared.options();
        strip = strips.get(index);
        int aspect = options.fullCoarsening() ? 1 : 1 << index;
        NarrowScheme scheme = new NarrowScheme(strips.get(0).slope(), aspect);
        equations = new NarrowEquations(scheme, strip.lines(), strip.rows(), shared.team());
        transfers = new NarrowTransfers(strip.lines(), strip.rows(), scheme.slope(), options.fullCoarsening());
        sweep = new NarrowSweep(equations, options.relaxesLines(aspect), options.downstream(), shared.team());
        coarser = index == strips.size() - 1
                ? null
                : new NarrowLevel(shared, index + 1, coarseInputs(strips.get(index + 1)));
    }

    /** A fully coarsened grid is a target grid in its own right, and serves the error bars as one. */
    private Inputs coarseInputs(NarrowGrid coarse) {
        return shared.options().fullCoarsening()
                ? Inputs.of(shared.problem(), shared.continued(), coarse)
                : inputs.semicoarsened(coarse, transfers);
    }

    /** How many grids semicoarsening makes of a target grid with so many lines, itself included. */
    public static int depth(int lines) {
        return lines < 2 * FEWEST_LINES ? 1 : 1 + depth(lines / 2);
    }

    /** The grids of a solve, finest first. Full coarsening ends early at an odd count. */
    public static List<NarrowGrid> grids(NarrowGrid target, NarrowRelaxation options, int mostLevels) {
        List<NarrowGrid> strips = new ArrayList<>(List.of(target));
        boolean rowsToo = options.fullCoarsening();
        int count = Math.min(mostLevels, depth(target.lines()));
        NarrowGrid last = target;
        while (strips.size() < count
                && (!rowsToo || (last.lines() % 2 == 0 && last.rows() % 2 == 0 && last.rows() > 2))) {
            last = last.coarsened(rowsToo);
            strips.add(last);
        }
        return List.copyOf(strips);
    }

    /**
     * One level for each of the {@link #grids}. The problem's inflow must give phi.
     *
     * @param continued the source in the cells just outside the inflow; NaN where it has no value there
     */
    public static List<NarrowLevel> hierarchy(
            Problem problem,
            PointValues continued,
            List<NarrowGrid> grids,
            NarrowRelaxation options,
            DefectNorm.Kind norm,
            Team team) {
        List<NarrowLevel> levels = new ArrayList<>();
        Shared shared = new Shared(problem, continued, grids, options, norm, team);
        NarrowLevel level = new NarrowLevel(shared, 0, Inputs.of(problem, continued, grids.get(0)));
        for (; level != null; level = level.coarser) {
            levels.add(level);
        }
        return List.copyOf(levels);
    }

    public Solution solution() {
        return new NarrowSolution(shared.problem().model(), strip, equations.state, inputs.inflow());
    }

    public Peak worstDefect() {
        Peak worst = Peak.NONE;
        for (int line = 1; line <= strip.lines(); line++) {
            for (int row = 0; row < strip.rows(); row++) {
                double size = Math.abs(equations.defect.get(line, row)) / defectUnit();
                worst = worst.yieldsTo(size) ? new Peak(size, 0, strip.x(line, row), strip.y(line, row)) : worst;
            }
        }
        return worst;
    }

    /** As in the other schemes, a defect of 1 is the typical flux through the whole domain. */
    private double defectUnit() {
        return scale(0) * strip.rows();
    }

    @Override
    public int cells() {
        return strip.domain().mesh().cells();
    }

    @Override
    public String name() {
        return strip.domain().mesh().size();
    }

    @Override
    public double[][] state() {
        return new double[][] {equations.state.values};
    }

    @Override
    public double[][] defect() {
        return new double[][] {equations.defect.values};
    }

    @Override
    public double scale(int variable) {
        return shared.problem().model().variables().get(variable).scale();
    }

    @Override
    public Stencil stencil() {
        throw new UnsupportedOperationException("the narrow scheme solves its coarsest grid without Newton's method");
    }

    @Override
    public double measureDefect() {
        equations.findDefect();
        double norm = shared.norm() == DefectNorm.Kind.RMS
                ? equations.meanDefect(defectUnit())
                : equations.largestDefect() / defectUnit();
        return Double.isFinite(norm) ? norm : Double.NaN;
    }

    @Override
    public double smooth(Relaxation relaxation) {
        sweep.run(relaxation.damping());
        return 1;
    }

    @Override
    public OptionalDouble solve() {
        marching = marching == null ? new NarrowSweep(equations, true, true, shared.team()) : marching;
        double defect = measureDefect();
        double target = SOLVED * defect;
        int sweeps = 0;
        for (; defect > target && sweeps < MOST_SWEEPS; sweeps++) {
            marching.run(1);
            defect = measureDefect();
        }
        return OptionalDouble.of(sweeps);
    }

    @Override
    public void useFirstOrder(boolean firstOrder) {
        if (firstOrder) {
            throw new UnsupportedOperationException("the narrow scheme is of second order on every grid");
        }
    }

    @Override
    public void guess() {
        Arrays.fill(equations.state.values, shared.problem().model().startState()[0]);
        shared.problem().guess().ifPresent(guess -> {
            for (int line = 1; line <= strip.lines(); line++) {
                for (int row = 0; row < strip.rows(); row++) {
                    equations.state.set(line, row, guess.at(strip.x(line, row), strip.y(line, row), 0)[0]);
                }
            }
        });
    }

    @Override
    public void poseOwnProblem() {
        equations.pose(inputs.source(), inputs.inflow());
    }

    @Override
    public void restrict() {
        NarrowEquations coarse = coarser().equations;
        transfers.restrictDefect(equations.defect, coarse.forcing);
        coarse.state.clear();
        System.arraycopy(coarse.forcing.values, 0, coarse.defect.values, 0, coarse.defect.values.length);
    }

    @Override
    public void correct() {
        transfers.correct(coarser().equations.state, equations.state);
    }

    @Override
    public void interpolate() {
        transfers.interpolate(coarser().equations.state, coarser().inputs.inflow(), equations.state);
    }

    private NarrowLevel coarser() {
        return Objects.requireNonNull(coarser);
    }

    @Override
    public OwnedCells unknowns() {
        return OwnedCells.all(state()[0].length, shared.team());
    }
}
