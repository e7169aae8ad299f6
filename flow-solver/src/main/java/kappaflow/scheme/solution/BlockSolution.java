package kappaflow.scheme.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Side;
import kappaflow.model.scalar.Advection;
import kappaflow.physics.Model;
import kappaflow.scheme.BoundaryFace;
import kappaflow.scheme.ControlVolumes;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Domain;

/** What the solutions of cell and vertex centring share. */
abstract class BlockSolution implements PlanarSolution {
    final Discretisation grid;
    final ControlVolumes volumes;
    private final GridView view;
    private final int number;
    private final Block block;
    private final double pressureLevel;
    private final boolean weighs;

    BlockSolution(GridView view, int number) {
        this.view = view;
        grid = view.grid;
        this.number = number;
        pressureLevel = view.pressureLevel;
        weighs = grid.model().hasRestPressure();
        volumes = grid.geometry().blocks().get(number);
        block = grid.domain().mesh().block(number);
    }

    /** One variable at a node, as the solver holds it. */
    abstract double value(int a, int b, int variable);

    /** One variable on a boundary face, as the solver holds it. */
    abstract double value(BoundaryFace face, int variable);

    @Override
    public Model model() {
        return grid.model();
    }

    @Override
    public Domain domain() {
        return grid.domain();
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public void state(int a, int b, double[] state) {
        for (int k = 0; k < state.length; k++) {
            state[k] = value(a, b, k);
        }
        state[Model.P] += pressureShift(a, b);
    }

    /** What the first variable at a node has beyond the solver's value. */
    final double pressureShift(int a, int b) {
        return (weighs ? model().restPressure(x(a, b), y(a, b)) : 0) - pressureLevel;
    }

    @Override
    public List<BoundaryValues> boundary(Side side) {
        List<BoundaryValues> values = new ArrayList<>();
        for (BoundaryFace face : faces(side)) {
            double[] state = new double[face.state.length];
            double[] flux = face.flux.clone();
            double[] diffusive = face.diffusiveFlux.clone();
            for (int k = 0; k < state.length; k++) {
                double reaction = face.constraint == null ? 0 : face.constraint.reaction(k);
                state[k] = value(face, k);
                flux[k] += reaction;
                diffusive[k] += reaction;
            }
            double shift = model().restPressure(face.face.x(), face.face.y()) - pressureLevel;
            state[Model.P] += shift;
            if (state.length > Model.V) {
                flux[Model.U] += shift * face.face.nx() * face.face.length();
                flux[Model.V] += shift * face.face.ny() * face.face.length();
            }
            values.add(new BoundaryValues(face.face, face.patch, state, flux, diffusive));
        }
        return values;
    }

    @Override
    public double[] carrier(int axis, double[] phi) {
        Advection carrier = grid.medium().orElseThrow().model().transport().carrier();
        double[] speeds = new double[phi.length];
        Arrays.setAll(speeds, point -> carrier.speed(axis, block.x(point), block.y(point), phi[point]));
        return speeds;
    }

    BoundaryFace[] faces(Side side) {
        return grid.boundary().side(number, side);
    }

    /** The stream function at the corners of the control volumes: along the south side, and from there up each line. */
    double[] streamFunctionAtCorners() {
        Block outlines = volumes.block();
        int points = outlines.ni() + 1;
        double[] massFlux = view.massFlux();
        double[] psi = new double[points * (outlines.nj() + 1)];
        for (int i = 0; i < outlines.ni(); i++) {
            psi[i + 1] = psi[i] + outlines.handedness() * faces(Side.SOUTH)[i].flux[Model.P];
        }
        for (int j = 0; j < outlines.nj(); j++) {
            massFlux[volumes.index(outlines.ni(), j)] = faces(Side.EAST)[j].flux[Model.P];
            addRow(psi, j, massFlux);
        }
        return psi;
    }

    private void addRow(double[] psi, int j, double[] massFlux) {
        int points = volumes.block().ni() + 1;
        int first = volumes.index(0, j);
        double sense = volumes.block().handedness();
        for (int i = 0; i < points; i++) {
            psi[(j + 1) * points + i] = psi[j * points + i] + sense * massFlux[first + i];
        }
    }
}
