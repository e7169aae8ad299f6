package kappaflow.model.boussinesq;

import kappaflow.mesh.Face;
import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;

/** Adds a condition on the temperature to one of {@link ViscousBoundaries}. */
public final class ThermalBoundaries {
    private final Boussinesq model;

    public ThermalBoundaries(Boussinesq model) {
        this.model = model;
    }

    /** A given temperature. Faces of {@code flow} that are an outflow conduct no heat instead. */
    public BoundaryCondition temperature(BoundaryCondition flow, SpatialFunction temperature) {
        return face -> {
            FaceCondition condition = flow.at(face);
            double theta = temperature.value(face) - model.temperatures().middle();
            return thermal(condition, face, !condition.setsPressure(), condition.setsPressure() ? 0 : theta);
        };
    }

    /** A given flux of heat into the fluid, diffusivity times the outward derivative of T; 0 is adiabatic. */
    public BoundaryCondition heatFlux(BoundaryCondition flow, SpatialFunction heatFlux) {
        return face -> thermal(flow.at(face), face, false, heatFlux.value(face));
    }

    private Thermal thermal(FaceCondition flow, Face face, boolean fixed, double value) {
        return new Thermal(flow, model.heat(), model.restPressure(face.x(), face.y(), face.z()), fixed, value);
    }

    /** {@code value} is theta where that is fixed, and else the heat flux. */
    private record Thermal(FaceCondition flow, int heat, double restPressure, boolean fixed, double value)
            implements FaceCondition {
        @Override
        public void impose(double[] state) {
            flow.impose(state);
            if (flow.setsPressure()) {
                state[Model.P] -= restPressure;
            }
            if (fixed) {
                state[heat] = value;
            }
        }

        @Override
        public void diffuse(double[] flux) {
            flow.diffuse(flux);
            if (!fixed) {
                flux[heat] = -value;
            }
        }

        @Override
        public boolean setsPressure() {
            return flow.setsPressure();
        }
    }
}
