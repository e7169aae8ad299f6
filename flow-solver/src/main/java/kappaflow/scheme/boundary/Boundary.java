package kappaflow.scheme.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.BoundaryFace;
import kappaflow.scheme.Geometry;
import kappaflow.scheme.Hydrostatics;
import kappaflow.scheme.Lift;
import kappaflow.scheme.Medium;
import kappaflow.scheme.Patch;
import kappaflow.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** Applies the boundary conditions of one grid: fills the ghost cells, and finds each face's flux and its Jacobian. */
public final class Boundary {
    /** Relative step of the differences that give the Jacobians. They only steer the iteration. */
    private static final double DIFFERENCE_STEP = 1e-7;

    private final Model model;
    private final Variable[] variables;
    private final Geometry geometry;
    private final @Nullable Hydrostatics hydrostatics;
    private final @Nullable Medium medium;

    /** The faces of each side, by the first of them. */
    private final Map<FaceId, BoundaryFace[]> sides = new HashMap<>();

    /** The faces that are not joined. */
    private final BoundaryFace[] faces;

    private final @Nullable Lift lift;
    private final boolean diffusive;
    private final boolean varies;
    private final double[] shiftedState;
    private final double[] shiftedFlux;
    private final double[] shiftedDiffusion;
    private boolean pressureFloats;

    public Boundary(Model model, Geometry geometry, @Nullable Hydrostatics hydrostatics, @Nullable Medium medium) {
        this.medium = medium;
        this.model = model;
        this.geometry = geometry;
        this.hydrostatics = hydrostatics;
        variables = model.variables().toArray(new Variable[0]);
        List<BoundaryFace> free = new ArrayList<>();
        Mesh mesh = geometry.outlines().mesh();
        for (FaceId id : mesh.sideFaces()) {
            BoundaryFace face = new BoundaryFace(geometry, id, model, medium);
            int count = mesh.block(id.block()).faces(id.side());
            sides.computeIfAbsent(id.withIndex(0), first -> new BoundaryFace[count])[id.index()] = face;
            if (!face.joined) {
                free.add(face);
            }
        }
        faces = free.toArray(new BoundaryFace[0]);
        lift = Lift.of(model, faces).orElse(null);
        diffusive = Arrays.stream(variables).anyMatch(variable -> variable.diffusivity() > 0);
        shiftedState = new double[variables.length];
        shiftedFlux = new double[variables.length];
        shiftedDiffusion = new double[variables.length];
        varies = free.stream().anyMatch(face -> face.patch.condition().varies());
        settleLevel();
        constrain();
    }

    private void settleLevel() {
        pressureFloats =
                model.hasRelativePressure() && Arrays.stream(faces).noneMatch(face -> face.condition.setsPressure());
        for (BoundaryFace face : faces) {
            face.excessMass = 0;
        }
        if (pressureFloats) {
            balanceMass();
        }
    }

    private void constrain() {
        if (hasConstraints()) {
            Constraint.attach(faces, variables);
        }
    }

    public boolean hasConstraints() {
        return diffusive && geometry.isVertexCentred();
    }

    /** Takes the conditions of a time, at which a far field may enter elsewhere and another wall be the slower. */
    public void moveTo(double time) {
        if (!varies) {
            return;
        }
        IdentityHashMap<Patch, BoundaryCondition> now = new IdentityHashMap<>();
        for (BoundaryFace face : faces) {
            if (face.patch.condition().varies()) {
                face.condition = now.computeIfAbsent(
                                face.patch, patch -> patch.condition().atTime(time))
                        .at(face.face);
            }
        }
        settleLevel();
        constrain();
    }

    public BoundaryFace[] side(int block, Side side) {
        return Objects.requireNonNull(sides.get(new FaceId(block, side, 0)));
    }

    /** Whether the equations leave a constant in the pressure open. */
    public boolean pressureFloats() {
        return pressureFloats;
    }

    /**
     * Velocities that balance exactly do so only to second order at the midpoints of the faces, and a closed domain
     * then has no discrete solution. The surplus is taken from the faces in proportion to their flow.
     */
    private void balanceMass() {
        double net = 0;
        double gross = 0;
        for (BoundaryFace face : faces) {
            face.condition.impose(face.state);
            model.inviscidFlux(face.state, face.face.nx(), face.face.ny(), face.flux);
            net += face.face.length() * face.flux[Model.P];
            gross += face.face.length() * Math.abs(face.flux[Model.P]);
        }
        for (BoundaryFace face : faces) {
            face.excessMass = gross > 0 ? net / gross * face.face.length() * Math.abs(face.flux[Model.P]) : 0;
        }
    }

    /** The far field follows the lift only on request: a coarse grid's own lift has no place in a correction. */
    public void fillGhosts(double[][] state, Scheme scheme, boolean followLift) {
        if (lift != null && followLift) {
            for (BoundaryFace face : lift.body()) {
                fillGhosts(face, state, scheme.order() > 1);
            }
            lift.update();
        }
        for (BoundaryFace face : faces) {
            fillGhosts(face, state, scheme.order() > 1);
        }
        for (double[] plane : state) {
            geometry.joins().fill(plane);
        }
    }

    private void fillGhosts(BoundaryFace face, double[][] state, boolean extrapolate) {
        for (int k = 0; k < state.length; k++) {
            double own = state[k][face.rule.cell()];
            double inside = extrapolate && face.extrapolates ? face.rule.linear(state[k]) : own;
            face.inside[k] = variables[k].positive() ? Math.max(inside, 0.5 * own) : inside;
        }
        if (hydrostatics != null) {
            hydrostatics.correctExtrapolation(face, state, extrapolate);
        }
        System.arraycopy(face.inside, 0, face.state, 0, state.length);
        face.condition.impose(face.state);
        for (int k = 0; k < state.length; k++) {
            (k == Model.P ? face.pressureRule : face.rule).fillGhosts(state[k], face.state[k]);
        }
        if (hydrostatics != null) {
            hydrostatics.correctGhost(face, state);
        }
    }

    /** Needs current ghosts. */
    public void findFluxes(double[][] state) {
        for (BoundaryFace face : faces) {
            flux(face, state, face.state, -1, face.flux, face.diffusiveFlux);
        }
    }

    /** What diffuses out of the domain, as of the last fluxes. */
    public double netDiffusion(int equation) {
        return Arrays.stream(faces)
                .mapToDouble(face -> face.diffusiveFlux[equation])
                .sum();
    }

    /** Needs current fluxes. As inside the domain, the face follows its own cell alone, to first order. */
    public void findJacobians(double[][] state) {
        for (BoundaryFace face : faces) {
            findJacobian(face, state);
        }
    }

    private void findJacobian(BoundaryFace face, double[][] state) {
        int size = state.length;
        for (int column = 0; column < size; column++) {
            System.arraycopy(face.inside, 0, shiftedState, 0, size);
            shiftedState[column] += shift(column);
            if (hydrostatics != null && column == hydrostatics.buoyancy().variable()) {
                shiftedState[Model.P] += shift(column) * hydrostatics.potentialToFace(face);
            }
            face.condition.impose(shiftedState);
            flux(face, state, shiftedState, column, shiftedFlux, shiftedDiffusion);
            for (int row = 0; row < size; row++) {
                face.jacobian[row * size + column] = (shiftedFlux[row] - face.flux[row]) / shift(column);
            }
        }
    }

    private double shift(int variable) {
        return DIFFERENCE_STEP * variables[variable].scale();
    }

    /** The flux for a state on the face, with the variable {@code shifted} of the cell, if any, moved by its step. */
    private void flux(
            BoundaryFace face, double[][] state, double[] onFace, int shifted, double[] flux, double[] diffusion) {
        if (medium == null) {
            model.inviscidFlux(onFace, face.face.nx(), face.face.ny(), flux);
        } else {
            // What enters is held fixed in the Jacobian, which would else lose its diagonal.
            flux[0] = medium.carriedOut(face, face.inside[0] + (shifted == 0 ? shift(0) : 0), face.state[0]);
        }
        if (diffusive) {
            for (int k = 0; k < state.length; k++) {
                diffusion[k] =
                        -variables[k].diffusivity() * slope(face, state[k], onFace[k], k == shifted ? shift(k) : 0);
            }
            face.condition.diffuse(diffusion);
        }
        for (int k = 0; k < state.length; k++) {
            diffusion[k] *= face.face.length();
            flux[k] = face.face.length() * flux[k] + diffusion[k];
        }
        flux[Model.P] -= face.excessMass;
    }

    /** The outward derivative. With vertex centring, a {@link Constraint} stands in for it. */
    private double slope(BoundaryFace face, double[] plane, double onFace, double shift) {
        if (geometry.isVertexCentred()) {
            return 0;
        }
        int cell = face.rule.cell();
        int inward = face.rule.inward();
        return face.derivative.across() * face.rule.ghostJump(onFace, plane[cell] + shift, plane[cell + inward])
                + face.derivative.along() * Geometry.alongFace(plane, cell, -inward, face.along);
    }
}
