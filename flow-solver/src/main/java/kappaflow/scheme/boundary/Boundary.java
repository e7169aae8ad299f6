package kappaflow.scheme.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import kappaflow.grid.FaceStencil;
import kappaflow.grid.Grid;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.BoundaryFace;
import kappaflow.physics.GridTerms;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;
import kappaflow.physics.Variable;
import kappaflow.physics.Velocity;
import kappaflow.scheme.Domain;

/** Applies the boundary conditions of one grid: fills the ghost cells, and finds each face's flux and its Jacobian. */
public final class Boundary {
    private final Model model;
    private final Variable[] variables;
    private final Grid grid;
    private final GridTerms terms;
    private final BoundaryFluxes fluxes;

    /** By block and side. */
    private final SideFace[][][] sides;

    /** The faces that are not joined. */
    private final SideFace[] faces;

    private final BoundaryFace[] feedback;
    private final boolean varies;
    private boolean pressureFloats;

    public Boundary(Model model, Domain domain, Grid grid, GridTerms terms) {
        this.model = model;
        this.grid = grid;
        this.terms = terms;
        variables = model.variables().toArray(new Variable[0]);
        fluxes = new BoundaryFluxes(model, grid, terms);
        Mesh mesh = grid.outlines();
        sides = new SideFace[mesh.blocks().size()][2 * mesh.dimension()][];
        FaceStencil stencil = new FaceStencil(grid);
        List<SideFace> outer = new ArrayList<>();
        for (FaceId id : mesh.sideFaces()) {
            SideFace face = new SideFace(grid, id, stencil.at(id), domain.patch(id), model);
            if (id.index() == 0) {
                sides[id.block()][id.side().number()] =
                        new SideFace[mesh.block(id.block()).faces(id.side())];
            }
            side(id.block(), id.side())[id.index()] = face;
            if (!face.joined) {
                terms.prepare(face, stencil);
                outer.add(face);
            }
        }
        faces = outer.toArray(new SideFace[0]);
        varies = outer.stream().anyMatch(face -> face.patch.condition().varies());
        takeConditions();
        terms.boundaryReady(List.copyOf(outer));
        feedback = terms.feedbackFaces().toArray(new BoundaryFace[0]);
    }

    private void takeConditions() {
        pressureFloats =
                model.hasRelativePressure() && Arrays.stream(faces).noneMatch(face -> face.condition.setsPressure());
        for (SideFace face : faces) {
            face.excessMass = 0;
        }
        if (pressureFloats) {
            balanceMass();
        }
        if (hasConstraints()) {
            Constraint.attach(faces, variables, new Velocity(model.velocityComponents()));
        }
    }

    /** Whether the model has a viscous flux. */
    public boolean isViscous() {
        return fluxes.isViscous();
    }

    public boolean hasConstraints() {
        return isViscous() && grid.isVertexCentred();
    }

    /** Takes the conditions of a time, at which a far field may enter elsewhere and another wall be the slower. */
    public void moveTo(double time) {
        if (!varies) {
            return;
        }
        IdentityHashMap<Patch, BoundaryCondition> now = new IdentityHashMap<>();
        for (SideFace face : faces) {
            if (face.patch.condition().varies()) {
                face.condition = now.computeIfAbsent(
                                face.patch, patch -> patch.condition().atTime(time))
                        .at(face.face);
            }
        }
        takeConditions();
    }

    public SideFace[] side(int block, Side side) {
        return sides[block][side.number()];
    }

    /** The faces that are not joined. */
    public List<SideFace> outer() {
        return List.of(faces);
    }

    /** Whether the equations leave a constant in the pressure open. */
    public boolean pressureFloats() {
        return pressureFloats;
    }

    /**
     * Velocities that balance exactly do so only to second order at the centres of the faces, and a closed domain then
     * has no discrete solution. The surplus is taken from the faces in proportion to their flow.
     */
    private void balanceMass() {
        Velocity velocity = new Velocity(model.velocityComponents());
        for (SideFace face : faces) {
            face.condition.impose(face.state);
            face.flux[Model.P] = face.face.area() * velocity.normal(face.state, face.face);
        }
        double net = grid.owned().sum(faces, face -> face.flux[Model.P]);
        double gross = grid.owned().sum(faces, face -> Math.abs(face.flux[Model.P]));
        for (SideFace face : faces) {
            face.excessMass = gross > 0 ? net / gross * Math.abs(face.flux[Model.P]) : 0;
        }
    }

    /** Conditions follow the flow elsewhere only on request: a coarse grid's own lift has no place in a correction. */
    public void fillGhosts(double[][] state, boolean secondOrder, boolean withFeedback) {
        if (withFeedback && feedback.length > 0) {
            for (BoundaryFace face : feedback) {
                fillGhosts(face, state, secondOrder);
            }
            terms.feedBack();
        }
        for (SideFace face : faces) {
            fillGhosts(face, state, secondOrder);
        }
        for (double[] plane : state) {
            grid.halo().fill(plane);
        }
    }

    private void fillGhosts(BoundaryFace face, double[][] state, boolean linear) {
        for (int k = 0; k < state.length; k++) {
            double own = state[k][face.rule.cell()];
            double inside = linear && face.extrapolates ? face.rule.linear(state[k]) : own;
            face.inside[k] = variables[k].positive() ? Math.max(inside, 0.5 * own) : inside;
        }
        terms.correctInside(face, state, linear);
        for (int k = 0; k < state.length; k++) {
            face.state[k] = face.inside[k];
        }
        face.condition.impose(face.state);
        for (int k = 0; k < state.length; k++) {
            (k == 0 ? face.firstRule : face.rule).fillGhosts(state[k], face.state[k]);
        }
        terms.correctGhost(face, state);
    }

    /** Needs current ghosts. */
    public void findFluxes(double[][] state, boolean withJacobians) {
        for (SideFace face : faces) {
            fluxes.findFlux(face, state);
            if (withJacobians) {
                fluxes.findJacobian(face, state);
            }
        }
    }

    /** What diffuses out of the domain, as of the last fluxes. */
    public double netDiffusion(int equation) {
        return grid.owned().sum(faces, face -> face.diffusiveFlux[equation]);
    }
}
