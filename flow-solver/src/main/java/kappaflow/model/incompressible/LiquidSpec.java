package kappaflow.model.incompressible;

import java.util.List;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;

/** What a case says of an incompressible fluid. {@code force} has the components of the body force, or is empty. */
public record LiquidSpec(double viscosity, List<Formula> force) implements PhysicsSpec {
    @Override
    public String model() {
        return Incompressible.NAME;
    }

    @Override
    public List<Formula> formulas() {
        return force;
    }

    @Override
    public LiquidSpec at(double time) {
        return new LiquidSpec(viscosity, Formula.at(force, time));
    }
}
