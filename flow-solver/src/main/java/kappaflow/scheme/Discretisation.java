package kappaflow.scheme;

import java.util.Arrays;
import java.util.List;
import kappaflow.grid.ControlVolumes;
import kappaflow.grid.Grid;
import kappaflow.mesh.Point;
import kappaflow.mesh.Spacing;
import kappaflow.physics.ClosureVariable;
import kappaflow.physics.GridTerms;
import kappaflow.physics.HeldFlow;
import kappaflow.physics.Model;
import kappaflow.scheme.boundary.Boundary;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.scheme.lines.Strips;
import org.jspecify.annotations.Nullable;

/**
 * The discrete equations on one grid, N(state) = forcing, where N is the net flux out of each control volume less its
 * sources. Their <em>defect</em>, or residual, is forcing - N(state). In a time step, N includes {@link #rate()} times
 * what is stored.
 */
public final class Discretisation {
    private final Problem problem;
    private final Domain domain;
    private final Grid grid;
    private final Workspace workspace;
    private final double[][] state;
    private final double[][] defect;
    private final double[][] forcing;

    /** By sweep. */
    private final LineBatch[][] lines;

    private final boolean holdsClosure;
    private final Scheme firstOrder;
    private final Pass defectPass;
    private final HeldFlows heldFlows;
    private final @Nullable MassSink sink;
    private double[] massFlux = {};
    private Model model;
    private GridTerms terms;
    private Boundary boundary;
    private boolean evolves;
    private boolean local;
    private double rate;
    private Spacing spacing = Spacing.UNIFORM;
    private int depth;
    private Scheme scheme;
    private int revision;
    private boolean forced;
    private boolean correcting;

    public Discretisation(Problem problem, Domain domain, Strips strips, Workspace workspace) {
        this.problem = problem;
        this.domain = domain;
        this.workspace = workspace;
        model = problem.model();
        scheme = problem.scheme();
        firstOrder = scheme.firstOrder();
        holdsClosure = model.closure().stream().anyMatch(ClosureVariable::held);
        List<HeldFlow> held = problem.domain().heldFlows();
        grid = new Grid(domain.mesh(), scheme.centring(), workspace.team(), held.size());
        heldFlows = new HeldFlows(this, held);
        sink = model.carried()
                .map(carried -> new MassSink(
                        this, carried, problem.model(), domain.mesh().space()))
                .orElse(null);
        terms = model.on(grid);
        boundary = new Boundary(model, domain, grid, terms, problem.domain().heldFlows());
        state = workspace.team().allocate(new double[model.size()][], grid.planeSize());
        defect = workspace.team().allocate(new double[model.size()][], grid.planeSize());
        forcing = new double[state.length][0];
        lines = new LineBatch[grid.dimension()][];
        Arrays.setAll(lines, sweep -> batches(LineLayout.of(grid, sweep, strips)));
        defectPass = Pass.into(defect, lines[0], workspace, Assembler::assembleDefect);
    }

    private LineBatch[] batches(List<LineLayout> layouts) {
        workspace.reserve(layouts);
        LineBatch[] batches = new LineBatch[layouts.size()];
        workspace
                .team()
                .run(batches.length, (k, worker) -> batches[k] = new LineBatch(this, layouts.get(k), workspace));
        return batches;
    }

    /** With the coefficients of the present time. */
    public Model model() {
        return model;
    }

    public GridTerms terms() {
        return terms;
    }

    public Problem problem() {
        return problem;
    }

    public Domain domain() {
        return domain;
    }

    public Grid grid() {
        return grid;
    }

    public HeldFlows heldFlows() {
        return heldFlows;
    }

    public Boundary boundary() {
        return boundary;
    }

    /** The problem's own, or the first-order one. */
    public Scheme scheme() {
        return scheme;
    }

    /** The factor of what the control volumes store, such as 1 / (theta dt); 0 for a steady problem. */
    public double rate() {
        return rate;
    }

    boolean stepsLocally() {
        return local;
    }

    void stepLocally(boolean newLocal) {
        local = newLocal;
    }

    /** As {@link kappaflow.physics.FaceChunk#spacing} has it. */
    Spacing spacing() {
        return local ? Spacing.UNIFORM : spacing;
    }

    /** In a time step, how many grids lie above this one. */
    int depth() {
        return depth;
    }

    /** Whether the problem depends on the time, even if the rate is 0 just now. */
    public boolean evolves() {
        return evolves;
    }

    void storeAt(double newRate, int newDepth) {
        revision++;
        spacing = evolves ? spacing : Spacing.of(problem.domain().mesh());
        evolves = true;
        rate = newRate;
        depth = newDepth;
    }

    /** A number that changes whenever the equations do. */
    public int revision() {
        return revision;
    }

    void moveTo(double time) {
        if (model.varies()) {
            model = problem.model().atTime(time);
            terms = model.on(grid);
            boundary = new Boundary(model, domain, grid, terms, problem.domain().heldFlows());
            for (LineBatch[] batches : lines) {
                workspace.team().run(batches.length, (k, worker) -> batches[k].renew());
            }
        }
        boundary.moveTo(time);
        heldFlows.moveTo(time);
    }

    /**
     * The batches of one sweep, which together hold every cell. On one block, sweep 0 runs along i, 1 along j and 2
     * along k.
     */
    public List<LineBatch> lines(int sweep) {
        return List.of(lines[sweep]);
    }

    public double[][] state() {
        return state;
    }

    /** As of the last {@link #findDefect()}. */
    public double[][] defect() {
        return defect;
    }

    /** Whether the equations leave a constant open in the first variable: the pressure, or a scalar. */
    public boolean levelFloats() {
        return boundary.pressureFloats() || model.givenMean().isPresent();
    }

    /** Switches between the problem's own scheme and the first-order one. */
    public void useFirstOrder(boolean use) {
        Scheme next = use ? firstOrder : problem.scheme();
        revision += next.order() == scheme.order() ? 0 : 1;
        scheme = next;
    }

    /** Sets the state to the problem's starting guess. */
    public void guess() {
        double[] uniform = model.startState();
        for (int k = 0; k < state.length; k++) {
            Arrays.fill(state[k], uniform[k]);
        }
        problem.guess().ifPresent(guess -> sample(guess, false, state));
        for (ControlVolumes cells : grid.blocks()) {
            for (int k = 0; cells.block().isSolid() && k < Model.U + model.velocityComponents(); k++) {
                Arrays.fill(state[k], cells.offset(), cells.end(), 0);
            }
        }
    }

    /** Values at the cells, or times their volumes. */
    void sample(Problem.PointValues values, boolean timesVolume, double[][] planes) {
        for (ControlVolumes cells : grid.blocks()) {
            Problem.PointValues own = values.in(cells.block().material());
            cells.forEachCell((cell, volume) -> {
                Point at = grid.position(cell);
                double[] here = own.at(at.x(), at.y(), at.z());
                for (int k = 0; k < planes.length; k++) {
                    planes[k][cell] = here[k] * (timesVolume ? volume : 1);
                }
            });
        }
    }

    /** Sets the forcing to the problem's own, in place of that of a coarse-grid correction. */
    public void poseOwnProblem() {
        correct(false);
        boundary.corners().useOwn();
        forced = problem.source().isPresent();
        problem.source().ifPresent(source -> sample(source, true, forcing()));
        if (forced) {
            Arrays.fill(forcing[0], grid.global(0), grid.planeSize(), 0);
        }
        if (model.givenMean().isPresent()) {
            balanceSource();
        }
    }

    /**
     * Sources and given fluxes that balance exactly do so only to second order on a grid, and a closed domain then has
     * no discrete solution. The surplus is taken from the cells by their volumes.
     */
    private void balanceSource() {
        double[] source = forcing()[0];
        if (!forced) {
            Arrays.fill(source, 0);
        }
        forced = true;
        updateBoundary(false);

        double surplus = (grid.owned().sum(source) - boundary.netDiffusion(0))
                / grid.moments().volume();
        grid.forEachCell((cell, volume) -> source[cell] -= volume * surplus);
    }

    /** Brings the ghost cells up to date with the state. */
    public void fillGhosts() {
        boundary.fillGhosts(state, scheme.order() > 1, !correcting);
    }

    /** Brings the ghost cells and boundary fluxes up to date, and on request the boundary Jacobians. */
    public void updateBoundary(boolean jacobians) {
        fillGhosts();
        boundary.findFluxes(state, jacobians);
    }

    public void findDefect() {
        updateBoundary(false);
        boundary.unevenJoins().clear();
        defectPass.run();
        boundary.unevenJoins().even(defect);
        heldFlows.findDefect();
        terms.addWideTerms(state, -rate, -1, defect);
    }

    void findStored(double[][] planes) {
        Pass.into(planes, lines[0], workspace, Assembler::assembleStored).run();
        terms.addWideTerms(state, 1, 0, planes);
    }

    /** New planes with the model's {@link Model#cellFields}, also in the ghosts behind joins. Needs current ghosts. */
    public double[][] findCellFields() {
        double[][] planes = grid.planes(model.cellFieldNames().size());
        Pass.into(planes, lines[0], workspace, Assembler::assembleFields).run();
        grid.halo().fill(planes, -1);
        return planes;
    }

    /** In 2D, the first equation's flux through the low-i face of every cell, until the next call. Needs a current
     * defect.
     */
    public double[] findMassFlux() {
        if (massFlux.length == 0) {
            massFlux = new double[grid.planeSize()];
        }
        new Pass(
                        lines[0],
                        workspace,
                        (assembler, batch, row, chunk) -> assembler.assembleMassFlux(batch, row, chunk, massFlux))
                .run();
        return massFlux;
    }

    /** Null but in a coarse-grid correction of a model that needs one. */
    @Nullable
    MassSink sink() {
        return correcting && forced ? sink : null;
    }

    /** Whether this is a coarse grid of a correction. */
    boolean isCorrecting() {
        return correcting;
    }

    public boolean isForced() {
        return forced;
    }

    /** The planes are made when first asked for, since most flows have no forcing on their finest grid. */
    public double[][] forcing() {
        if (forcing[0].length == 0) {
            workspace.team().allocate(forcing, grid.planeSize());
            for (LineBatch[] batches : lines) {
                workspace.reserveForcing(batches[batches.length - 1].layout().end());
            }
        }
        return forcing;
    }

    void force(boolean withForcing) {
        forced = withForcing;
    }

    /**
     * Makes this a coarse grid of a correction: first without the forcing, and then with that which its present state
     * calls for.
     */
    public void poseCorrection(boolean withForcing) {
        correct(true);
        forced = withForcing;
        if (!withForcing) {
            boundary.corners().keep(state);
        } else if (sink != null) {
            revision++;
            sink.offset();
        }
    }

    private void correct(boolean now) {
        revision += holdsClosure && now != correcting ? 1 : 0;
        correcting = now;
    }
}
