package kappaflow.model.boussinesq;

import static kappaflow.model.boussinesq.Boussinesq.T;

import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;

/** Adds a condition on the temperature to one of {@link ViscousBoundaries}. Values are functions of (x, y). */
public final class ThermalBoundaries {
    private final Boussinesq model;

    public ThermalBoundaries(Boussinesq model) {
        this.model = model;
    }

    /** A given temperature. Faces of {@code flow} that are an outflow conduct no heat instead. */
    public BoundaryCondition temperature(BoundaryCondition flow, SpatialFunction temperature) {
        return at -> {
            FaceCondition face = flow.at(at);
            double theta = temperature.value(at) - model.temperatures().middle();
            return new Thermal(
                    face, model.restPressure(at.x(), at.y()), !face.setsPressure(), face.setsPressure() ? 0 : theta);
        };
    }

    /** A given flux of heat into the fluid, diffusivity times the outward derivative of T; 0 is adiabatic. */
    public BoundaryCondition heatFlux(BoundaryCondition flow, SpatialFunction heatFlux) {
        return at -> new Thermal(flow.at(at), model.restPressure(at.x(), at.y()), false, heatFlux.value(at));
    }

    /** {@code value} is theta where that is fixed, and else the heat flux. */
    private record Thermal(FaceCondition flow, double restPressure, boolean fixed, double value)
            implements FaceCondition {
        @Override
        public void impose(double[] state) {
            flow.impose(state);
            if (flow.setsPressure()) {
                state[Model.P] -= restPressure;
            }
            if (fixed) {
                state[T] = value;
            }
        }

        @Override
        public void diffuse(double[] flux) {
            flow.diffuse(flux);
            if (!fixed) {
                flux[T] = -value;
            }
        }

        @Override
        public boolean setsPressure() {
            return flow.setsPressure();
        }
    }
}
