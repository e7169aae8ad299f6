package kappaflow.method.staggered;

import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;

import java.util.Arrays;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;

/**
 * The discrete equations N(state) = forcing on one staggered grid, each over the control volume of its own variable.
 * Places are given as k along a direction d and l across it, so that both directions share one code.
 */
final class StaggeredEquations {
    /** The temperature of a plane flow with heat. */
    static final int T = Model.V + 1;

    private final Problem problem;
    private final Domain domain;
    private final Frame frame;
    private final double[][] state;
    private final double[][] forcing;
    private final Nodes[][] nodes;
    private final boolean[][] free;
    private final TransportTerms[] transports;
    private final double[] buoyancy = new double[2];

    /** The problem's own source of mass in each cell. */
    private final double[] massSource;

    private final Scheme hybrid;
    private Sides sides;
    private double rate;

    StaggeredEquations(Problem problem, Domain domain) {
        this.problem = problem;
        this.domain = domain;
        frame = new Frame(domain.mesh());
        hybrid = problem.scheme().firstOrder();
        int size = problem.model().size();
        state = planes();
        forcing = planes();
        nodes = new Nodes[size][];
        free = new boolean[size][state[P].length];
        transports = new TransportTerms[size - U];
        for (int variable = 0; variable < size; variable++) {
            nodes[variable] =
                    new Nodes[] {new Nodes(frame.axis(0), variable == U), new Nodes(frame.axis(1), variable == U + 1)};
            for (int j = 0; j < frame.axis(1).cells; j++) {
                int first = frame.index(0, 0, j);
                Arrays.fill(free[variable], first, first + frame.axis(0).cells, true);
            }
        }
        Arrays.setAll(
                transports,
                k -> new TransportTerms(
                        nodes[U + k], state, U + k, model().variables().get(U + k), problem.scheme()));
        if (model() instanceof Boussinesq heated) {
            Arrays.setAll(
                    buoyancy,
                    d -> frame.component(
                            d, heated.buoyancy().x(), heated.buoyancy().y()));
        }
        sides = new Sides(this, 0);
        poseOwnProblem();
        massSource = forcing[P].clone();
    }

    double[][] planes() {
        double[][] planes = new double[model().size()][];
        Arrays.setAll(planes, variable -> frame.plane());
        return planes;
    }

    Problem problem() {
        return problem;
    }

    void moveTo(double time) {
        sides = new Sides(this, time);
    }

    double massWeight() {
        return model().massWeight(rate);
    }

    void storeAt(double newRate) {
        rate = newRate;
    }

    /** The factor of a node's own value in its equation that comes from a time step; 0 for a steady problem. */
    double inertia(int variable, int d, int k, int l) {
        return rate == 0 ? 0 : rate * (nodes[variable][d].size(k) * nodes[variable][1 - d].size(l));
    }

    Model model() {
        return problem.model();
    }

    Domain domain() {
        return domain;
    }

    Frame frame() {
        return frame;
    }

    Sides sides() {
        return sides;
    }

    double[][] state() {
        return state;
    }

    double[][] forcing() {
        return forcing;
    }

    Nodes nodes(int variable, int d) {
        return nodes[variable][d];
    }

    /** For any variable but the pressure. */
    TransportTerms transport(int variable) {
        return transports[variable - U];
    }

    /** Whether an entry of a plane is an unknown, not a ghost or a fixed value. */
    boolean isFree(int variable, int index) {
        return free[variable][index];
    }

    void setFree(int variable, int index, boolean isFree) {
        free[variable][index] = isFree;
    }

    void useFirstOrder(boolean firstOrder) {
        for (TransportTerms transport : transports) {
            transport.use(firstOrder ? hybrid : problem.scheme());
        }
    }

    void guess() {
        double[] uniform = model().startState();
        sample(problem.guess().orElse((x, y, z) -> uniform), false, state);
        sides.fill();
    }

    void poseOwnProblem() {
        for (double[] plane : forcing) {
            Arrays.fill(plane, 0);
        }
        problem.source().ifPresent(source -> sample(source, true, forcing));
    }

    void sample(Problem.PointValues values, boolean timesArea, double[][] planes) {
        for (int variable = 0; variable < planes.length; variable++) {
            Nodes alongI = nodes[variable][0];
            Nodes alongJ = nodes[variable][1];
            for (int j = alongJ.first; j < alongJ.axis.cells; j++) {
                for (int i = alongI.first; i < alongI.axis.cells; i++) {
                    double s = alongI.position(i);
                    double t = alongJ.position(j);
                    int index = frame.index(0, i, j);
                    if (free[variable][index]) {
                        double[] here =
                                values.at(frame.x(s, t), frame.y(s, t), 0).clone();
                        frame.toGrid(here);
                        planes[variable][index] = here[variable] * (timesArea ? alongI.size(i) * alongJ.size(j) : 1);
                    }
                }
            }
        }
    }

    /** The force per unit area and unit temperature along direction d. */
    double buoyancy(int d) {
        return buoyancy[d];
    }

    /** The force per unit area between two cells, by the trapezoidal rule, which a hydrostatic pressure balances. */
    double buoyancy(int d, int cell, int next) {
        return buoyancy[d] == 0 ? 0 : 0.5 * buoyancy[d] * (state[T][cell] + state[T][next]);
    }

    /** All of a node's defect but convection and diffusion. */
    double source(int variable, int d, int k, int l) {
        int cell = frame.index(d, k, l);
        if (variable == T) {
            return forcing[T][cell] - massSource[cell] * state[T][cell];
        }
        int own = variable - U;
        int along = own == d ? k : l;
        int across = own == d ? l : k;
        int next = frame.index(own, along + 1, across);
        double force = buoyancy(own, cell, next) * nodes[variable][own].size(along);
        return forcing[variable][cell]
                + frame.axis(1 - own).width(across) * (state[P][cell] - state[P][next] + force)
                - 0.5 * (massSource[cell] + massSource[next]) * state[variable][cell];
    }

    double massDefect(int d, int k, int l) {
        int cell = frame.index(d, k, l);
        double[] along = state[U + d];
        double[] across = state[U + 1 - d];
        return forcing[P][cell]
                - frame.axis(1 - d).width(l) * (along[cell] - along[frame.index(d, k - 1, l)])
                - frame.axis(d).width(k) * (across[cell] - across[frame.index(d, k, l - 1)]);
    }
}
