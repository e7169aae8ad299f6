package kappaflow.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import kappaflow.model.incompressible.PressureDissipation;
import kappaflow.model.scalar.Scalar;
import kappaflow.physics.Model;
import kappaflow.scheme.boundary.Boundary;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.scheme.lines.Strips;

/**
 * The discrete equations on one grid, N(state) = forcing, where N is the net flux out of each control volume. Their
 * <em>defect</em> is forcing - N(state). In a time step, N includes {@link #rate()} times what is stored.
 */
public final class Discretisation {
    private final Problem problem;
    private final Domain domain;
    private final Geometry geometry;
    private final Optional<Hydrostatics> hydrostatics;
    private final Optional<Averaging> averaging;
    private final Workspace workspace;
    private final double[][] state;
    private final double[][] defect;
    private final double[][] forcing;
    private final LineBatch[][] lines;
    private final Scheme firstOrder;
    private final double[][] massFlux = {{}};
    private final Pass defectPass;
    private Model model;
    private Optional<Medium> medium;
    private Optional<double[]> sink;
    private Boundary boundary;
    private boolean evolves;
    private double rate;
    private PressureDissipation leak = PressureDissipation.FULL;
    private Scheme scheme;
    private int revision;
    private boolean forced;
    private boolean correcting;

    /** {@code strips} gives the split of a number of lines. */
    public Discretisation(Problem problem, Domain domain, IntFunction<Strips> strips, Workspace workspace) {
        this.problem = problem;
        this.domain = domain;
        this.workspace = workspace;
        model = problem.model();
        scheme = problem.scheme();
        firstOrder = scheme.firstOrder();
        geometry = new Geometry(domain, scheme.centring());
        hydrostatics = problem.model().buoyancy().map(buoyancy -> new Hydrostatics(buoyancy, geometry));
        medium = Medium.of(problem.model(), domain, geometry);
        sink = medium.flatMap(Medium::sink);
        boundary = new Boundary(problem.model(), geometry, hydrostatics.orElse(null), medium.orElse(null));
        averaging = Averaging.of(scheme, domain, geometry);
        averaging.ifPresent(terms -> terms.follow(model, boundary));
        state = workspace.team().allocate(new double[model.size()][], geometry.planeSize());
        defect = workspace.team().allocate(new double[model.size()][], geometry.planeSize());
        forcing = new double[state.length][0];
        lines = new LineBatch[][] {batches(0, strips), batches(1, strips)};
        defectPass = new Pass(lines[0], workspace, Assembler::assembleDefect, Assembler::defect, defect);
    }

    private LineBatch[] batches(int direction, IntFunction<Strips> strips) {
        List<LineLayout> layouts = new ArrayList<>();
        List<Integer> blocks = new ArrayList<>();
        for (int block = 0, offset = 0; block < geometry.blocks().size(); block++) {
            ControlVolumes volumes = geometry.blocks().get(block);
            Strips split = strips.apply(volumes.block().cells(1 - direction));
            for (int batch = 0; batch < split.batches(); batch++) {
                layouts.add(new LineLayout(volumes, direction, split, batch, offset));
                blocks.add(block);
                offset = layouts.get(layouts.size() - 1).end();
            }
        }
        workspace.reserve(layouts);
        LineBatch[] batches = new LineBatch[layouts.size()];
        workspace
                .team()
                .run(
                        batches.length,
                        (k, worker) -> batches[k] = new LineBatch(this, blocks.get(k), layouts.get(k), workspace));
        return batches;
    }

    /** With the coefficients of the present time. */
    public Model model() {
        return model;
    }

    /** The factor of what the control volumes store, such as 1 / (theta step); 0 for a steady problem. */
    public double rate() {
        return rate;
    }

    /** Whether the problem depends on the time, even if the rate is 0 just now. */
    public boolean evolves() {
        return evolves;
    }

    void storeAt(double newRate, int depth) {
        revision++;
        evolves = true;
        rate = newRate;
        leak = PressureDissipation.of(newRate, depth);
    }

    public int revision() {
        return revision;
    }

    PressureDissipation leak() {
        return leak;
    }

    Problem problem() {
        return problem;
    }

    void moveTo(double time) {
        if (model.varies()) {
            model = problem.model().atTime(time);
            medium = Medium.of(model, domain, geometry);
            sink = medium.flatMap(Medium::sink);
            boundary = new Boundary(model, geometry, hydrostatics.orElse(null), medium.orElse(null));
            averaging.ifPresent(terms -> terms.follow(model, boundary));
            for (LineBatch[] batches : lines) {
                workspace.team().run(batches.length, (k, worker) -> batches[k].renew());
            }
        }
        boundary.moveTo(time);
    }

    public Domain domain() {
        return domain;
    }

    /** The batches of the lines that run along one direction, over all blocks. */
    public List<LineBatch> lines(int direction) {
        return List.of(lines[direction]);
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
        return boundary.pressureFloats() || scalarMean().isPresent();
    }

    public OptionalDouble scalarMean() {
        return model() instanceof Scalar scalar ? scalar.mean() : OptionalDouble.empty();
    }

    /** See {@link Geometry#adjacency}. */
    public int[][] adjacency() {
        return geometry.adjacency();
    }

    /** Switches between the problem's own scheme and the first-order one. */
    public void useFirstOrder(boolean use) {
        Scheme next = use ? firstOrder : problem.scheme();
        revision += next.order() == scheme.order() ? 0 : 1;
        scheme = next;
    }

    /** Sets the state to the problem's starting guess. */
    public void guess() {
        double[] uniform = model().startState();
        for (int k = 0; k < state.length; k++) {
            Arrays.fill(state[k], uniform[k]);
        }
        problem.guess().ifPresent(guess -> geometry.sample(guess, false, state));
    }

    /** Sets the forcing to the problem's own, in place of that of a coarse-grid correction. */
    public void poseOwnProblem() {
        correcting = false;
        forced = problem.source().isPresent();
        problem.source().ifPresent(source -> geometry.sample(source, true, forcing()));
        if (scalarMean().isPresent()) {
            balanceSource();
        }
    }

    /**
     * Sources and given fluxes that balance exactly do so only to second order on a grid, and a closed domain then has
     * no discrete solution. The surplus is taken from the cells by their areas.
     */
    private void balanceSource() {
        if (!forced) {
            Arrays.fill(forcing()[0], 0);
        }
        forced = true;
        updateBoundary(false);
        double[] sums = {-boundary.netDiffusion(0), 0};
        geometry.forEachCell((cell, area) -> {
            sums[0] += forcing[0][cell];
            sums[1] += area;
        });
        geometry.forEachCell((cell, area) -> forcing[0][cell] -= area * sums[0] / sums[1]);
    }

    /** Brings the ghost cells up to date with the state. */
    public void fillGhosts() {
        boundary.fillGhosts(state, scheme, !correcting);
    }

    /** Brings the ghost cells and boundary fluxes up to date, and on request the boundary Jacobians. */
    public void updateBoundary(boolean jacobians) {
        fillGhosts();
        boundary.findFluxes(state);
        if (jacobians) {
            boundary.findJacobians(state);
        }
    }

    public void findDefect() {
        updateBoundary(false);
        defectPass.run();
        if (averaging.isPresent()) {
            averaging.get().add(state[0], -rate, -1, defect[0]);
        }
    }

    void findStored(double[][] planes) {
        new Pass(lines[0], workspace, Assembler::assembleStored, Assembler::defect, planes).run();
        averaging.ifPresent(terms -> terms.add(state[0], 1, 0, planes[0]));
    }

    /**
     * The flux of the first equation through the low-i face of every cell, until the next call. Needs a current defect.
     */
    public double[] findMassFlux() {
        if (massFlux[0].length == 0) {
            massFlux[0] = new double[geometry.planeSize()];
        }
        new Pass(lines[0], workspace, Assembler::assembleAlongFlux, Assembler::alongFlux, massFlux).run();
        return massFlux[0];
    }

    public Geometry geometry() {
        return geometry;
    }

    public Optional<Hydrostatics> hydrostatics() {
        return hydrostatics;
    }

    public Optional<Medium> medium() {
        return medium;
    }

    public Optional<double[]> sink() {
        return sink;
    }

    Scheme scheme() {
        return scheme;
    }

    public Boundary boundary() {
        return boundary;
    }

    public boolean isForced() {
        return forced;
    }

    /** The planes are made when first asked for, since most flows have no forcing on their finest grid. */
    public double[][] forcing() {
        if (forcing[0].length == 0) {
            workspace.team().allocate(forcing, geometry.planeSize());
            for (LineBatch[] batches : lines) {
                workspace.reserveForcing(batches[batches.length - 1].layout().end());
            }
        }
        return forcing;
    }

    void force(boolean withForcing) {
        forced = withForcing;
    }

    /** Makes this a coarse grid of a correction, with or without the forcing. */
    public void poseCorrection(boolean withForcing) {
        correcting = true;
        forced = withForcing;
    }
}
