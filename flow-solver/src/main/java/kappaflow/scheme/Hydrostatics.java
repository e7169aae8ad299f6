package kappaflow.scheme;

import kappaflow.model.boussinesq.Buoyancy;
import kappaflow.physics.Model;

/**
 * Buoyancy on one grid, in a form that leaves a fluid at rest at rest. Between two points the hydrostatic pressure
 * <em>rises</em> by the mean of their temperatures times the difference of their potentials. The scheme reconstructs
 * and extrapolates only the departure of the pressure from that, and the force on a cell is the sum over its faces of
 * the rise to the face times its normal. Where the pressure is hydrostatic, fluxes and force then cancel exactly.
 */
public final class Hydrostatics {
    private final Buoyancy buoyancy;
    private final double[] potential;
    private final double[] area;

    Hydrostatics(Buoyancy buoyancy, Geometry geometry) {
        this.buoyancy = buoyancy;
        potential = new double[geometry.planeSize()];
        area = new double[potential.length];
        for (int index = 0; index < potential.length; index++) {
            potential[index] = buoyancy.potential(geometry.x(index), geometry.y(index));
        }
        geometry.forEachCell((index, size) -> area[index] = size);
    }

    public Buoyancy buoyancy() {
        return buoyancy;
    }

    public double[] potential() {
        return potential;
    }

    public double[] area() {
        return area;
    }

    /** The potential of a boundary face less that of its cell. */
    public double potentialToFace(BoundaryFace face) {
        return buoyancy.potential(face.face.x(), face.face.y()) - potential[face.rule.cell()];
    }

    /** Corrects the pressure that was extrapolated to a face, linearly or else as a constant. */
    public void correctExtrapolation(BoundaryFace face, double[][] state, boolean linear) {
        int cell = face.rule.cell();
        int heat = buoyancy.variable();
        face.rise = 0.5 * (state[heat][cell] + face.inside[heat]) * potentialToFace(face);
        face.inside[Model.P] +=
                face.rise + (linear ? face.rule.linearWeight() * rise(state, cell, face.rule.inward()) : 0);
    }

    /** Corrects the pressure of the ghost cell. Needs its temperature. */
    public void correctGhost(BoundaryFace face, double[][] state) {
        int cell = face.rule.cell();
        int inward = face.rule.inward();
        state[Model.P][cell - inward] +=
                rise(state, cell, -inward) - face.pressureRule.ghostJump(face.rise, 0, rise(state, cell, inward));
    }

    private double rise(double[][] state, int cell, int step) {
        double[] heat = state[buoyancy.variable()];
        return 0.5 * (heat[cell] + heat[cell + step]) * (potential[cell + step] - potential[cell]);
    }
}
