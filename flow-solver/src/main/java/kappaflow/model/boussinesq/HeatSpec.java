package kappaflow.model.boussinesq;

import java.util.List;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.mesh.Point;
import kappaflow.model.incompressible.LiquidSpec;

/**
 * What a case says of a liquid that carries heat. Its force per unit mass is {@code buoyancy} (T - {@code reference}).
 */
public record HeatSpec(LiquidSpec liquid, double diffusivity, Point buoyancy, double reference) implements PhysicsSpec {
    @Override
    public String model() {
        return Boussinesq.NAME;
    }

    @Override
    public List<Formula> formulas() {
        return liquid.formulas();
    }

    @Override
    public HeatSpec at(double time) {
        return new HeatSpec(liquid.at(time), diffusivity, buoyancy, reference);
    }
}
