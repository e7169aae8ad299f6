package kappaflow.model.boussinesq;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.formula.Formula;
import kappaflow.mesh.Face;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.model.BoundaryMap;
import kappaflow.model.MeshedCase;
import kappaflow.model.TypicalSizes;
import kappaflow.model.incompressible.FlowScales;
import kappaflow.model.incompressible.Liquid;
import kappaflow.physics.BoundaryCondition;

/** The thermal side of a Boussinesq case: its conditions and the scales that follow from them. */
public final class Heating {
    private static final double ROUND_OFF = 1e-12;

    private final HeatSpec heat;
    private final BoundaryMap boundaries;
    private final DoubleSummaryStatistics given = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics initial;
    private double largestFlux;

    /** The part of each heat flux that is taken away, so that they add up to nothing on the grid where they must. */
    private final double excess;

    /** The boundary values count as they are at each of the case's peak times. */
    Heating(MeshedCase setting, HeatSpec heat) {
        Case spec = setting.spec();
        Mesh mesh = setting.boundaries().mesh();
        Optional<Formula> start = Optional.ofNullable(spec.initial().get("T"));
        this.heat = heat;
        boundaries = setting.boundaries();
        initial = start.map(field -> TypicalSizes.sample(mesh, field)).orElseGet(DoubleSummaryStatistics::new);
        for (BoundarySpec entry : boundaries.entries()) {
            List<Face> faces = boundaries.faces(entry);
            setting.times().forEach(time -> note(entry.at(time), faces));
        }
        // In time, a net flux simply heats the fluid.
        excess = spec.time().isEmpty()
                ? HeatBalance.excess(mesh, boundaries, spec.scheme().centring())
                : 0;
    }

    private void note(BoundarySpec entry, List<Face> faces) {
        Optional<Formula> temperature = temperature(entry);
        for (Face face : faces) {
            temperature.ifPresent(value -> given.accept(value.value(face)));
            double flux = entry.value(BoussinesqType.HEAT_FLUX)
                    .map(value -> value.value(face))
                    .orElse(0.0);
            largestFlux = Math.max(largestFlux, Math.abs(flux));
        }
    }

    /**
     * With the spread dT of the temperatures, buoyancy drives 0.3 of the smaller of two speeds: that of a boundary
     * layer, sqrt(g beta dT L / max(1, Pr)), and that of creeping flow, 0.05 g beta dT L^2 / nu.
     */
    public Boussinesq model(Liquid liquid) {
        double viscosity = heat.liquid().viscosity();
        FlowScales scales = liquid.scales();
        Point buoyancy = heat.buoyancy();
        double pull = buoyancy.length();
        double length = scales.length();
        double middle = middle(pull);
        double forced = scales.forcedSpeed((x, y, z) -> (middle - heat.reference()) * buoyancy.dot(new Point(x, y, z)));
        double rayleighPerDegree = pull * length * length * length / (viscosity * heat.diffusivity());
        double spread = spread(middle, length, rayleighPerDegree, forced);
        double buoyant = 0.3
                * Math.min(
                        Math.sqrt(pull * spread * length / Math.max(1, viscosity / heat.diffusivity())),
                        0.05 * pull * spread * length * length / viscosity);
        return new Boussinesq(
                liquid.model(Math.max(forced, buoyant)),
                heat.diffusivity(),
                buoyancy,
                new Boussinesq.Temperatures(heat.reference(), middle, spread));
    }

    public BoundaryCondition condition(Boussinesq model, BoundarySpec entry, BoundaryCondition flow) {
        ThermalBoundaries thermal = new ThermalBoundaries(model);
        Optional<Formula> temperature = temperature(entry);
        if (temperature.isPresent()) {
            return thermal.temperature(flow, temperature.get());
        }
        Formula flux = entry.value(BoussinesqType.HEAT_FLUX).orElse(Formula.constant(0));
        return thermal.heatFlux(flow, (x, y, z) -> {
            double value = flux.value(x, y, z);
            return value - excess * Math.abs(value);
        });
    }

    /** Whether only the start sets the level of T. The solve must then set out from a guess, or the level drifts. */
    public boolean leavesLevelOpen() {
        return isSealed() && largestFlux > 0;
    }

    private boolean isSealed() {
        return given.getCount() == 0
                && boundaries.entries().stream().noneMatch(entry -> entry.type() == BoundarySpec.Type.OUTFLOW);
    }

    private Optional<Formula> temperature(BoundarySpec entry) {
        return entry.type() == BoundarySpec.Type.FARFIELD
                ? entry.value(BoussinesqType.TEMPERATURE).or(() -> Optional.of(Formula.constant(heat.reference())))
                : entry.value(BoussinesqType.TEMPERATURE);
    }

    /** The pressure of fluid at rest repeats along gravity only at the reference temperature. */
    private double middle(double pull) {
        Point buoyancy = heat.buoyancy();
        boolean repeatsAlongGravity = boundaries.periods().stream()
                .anyMatch(period -> Math.abs(period.dot(buoyancy)) > ROUND_OFF * pull * period.length());
        DoubleSummaryStatistics known = given.getCount() > 0 ? given : initial;
        return repeatsAlongGravity || known.getCount() == 0
                ? heat.reference()
                : 0.5 * (known.getMin() + known.getMax());
    }

    /**
     * A flux q drives the difference q L / (diffusivity Nu), where Nu is about 0.3 Ra_q^(1/5) in free and 0.3 sqrt(Pe)
     * in forced convection. A fluid of one temperature gets the difference that makes a Rayleigh number of 1.
     */
    private double spread(double middle, double length, double rayleighPerDegree, double forcedSpeed) {
        double conducted = largestFlux * length / heat.diffusivity();
        double nusselt = Math.max(
                1,
                0.3
                        * Math.max(
                                Math.pow(rayleighPerDegree * conducted, 0.2),
                                Math.sqrt(forcedSpeed * length / heat.diffusivity())));
        double driven = Math.max(twiceFarthest(given, middle), conducted / nusselt);
        double noise = ROUND_OFF * Math.abs(middle);
        double spread = driven > noise ? driven : twiceFarthest(initial, middle);
        if (spread > noise) {
            return spread;
        }
        return rayleighPerDegree > 0 ? 1 / rayleighPerDegree : 1;
    }

    private static double twiceFarthest(DoubleSummaryStatistics values, double middle) {
        return values.getCount() == 0 ? 0 : 2 * Math.max(values.getMax() - middle, middle - values.getMin());
    }
}
