package kappaflow.engine;

import java.util.function.Function;
import kappaflow.grid.Centring;
import kappaflow.mesh.Block;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.boussinesq.ThermalBoundaries;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.physics.BoundaryCondition;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;

/** The problems that the tests of staggered grids share. */
final class StaggeredFlows {
    static final Scheme SCHEME = new Scheme(Centring.STAGGERED, 2, 0, Limiter.NONE);
    static final BoundaryCondition WALL = Flows.velocity(0, 0);

    private StaggeredFlows() {}

    static Block box(int ni, int nj, double width, double height, double stretch) {
        return Generators.rectangle(
                ni, nj, new Generators.Axis(0, width, stretch), new Generators.Axis(0, height, stretch));
    }

    static Problem problem(double reynolds, Block block, Function<Side, BoundaryCondition> conditions) {
        return Flows.problem(Flows.liquid(reynolds), block, SCHEME, conditions);
    }

    static Problem cavity(double reynolds, Block block) {
        return problem(reynolds, block, side -> Flows.velocity(side == Side.NORTH ? 1 : 0, 0));
    }

    static Problem with(Scheme scheme, Problem problem) {
        return new Problem(problem.model(), problem.domain(), scheme, problem.source(), problem.guess());
    }

    /** With the two ends of one direction joined. */
    static Domain periodic(Domain domain, int direction) {
        return new Domain(new Mesh(domain.mesh().block(0)).periodic(0, direction), domain::patch);
    }

    /** A fluid with buoyancy T along y, for temperatures from 0 to 1 and a height of 1. */
    static Boussinesq heated(double viscosity, double diffusivity) {
        double speed = 0.3 * Math.min(1 / Math.sqrt(Math.max(1, viscosity / diffusivity)), 0.05 / viscosity);
        return new Boussinesq(
                new Incompressible(viscosity, speed, 1),
                diffusivity,
                new Point(0, 1),
                new Boussinesq.Temperatures(0, 0.5, 1));
    }

    /** Air between a hot west wall and a cold east wall. Lengths are multiples of {@code size}, and T of 0 is cold. */
    static Problem heatedCavity(double rayleigh, int cells, double stretch, double size, double cold) {
        Boussinesq unit = heated(Math.sqrt(0.71 / rayleigh), 1 / Math.sqrt(0.71 * rayleigh));
        Boussinesq air = new Boussinesq(
                new Incompressible(size * unit.flow().viscosity(), unit.flow().speed(), size),
                size * unit.diffusivity(),
                new Point(0, 1 / size),
                new Boussinesq.Temperatures(cold, cold + 0.5, 1));
        ThermalBoundaries heat = new ThermalBoundaries(air);
        return Flows.problem(
                air,
                box(cells, cells, size, size, stretch),
                SCHEME,
                side -> side.direction() == 0
                        ? heat.temperature(WALL, (x, y, z) -> cold + 1 - x / size)
                        : heat.heatFlux(WALL, (x, y, z) -> 0));
    }

    /** Zeng and Wesseling's cavity: Gr = 80000, Pr = 0.015 and T = x / width on all walls. */
    static Problem longCavity(double width, int ni, int nj) {
        double viscosity = 1 / Math.sqrt(8e4);
        Boussinesq metal = heated(viscosity, viscosity / 0.015);
        BoundaryCondition wall = new ThermalBoundaries(metal).temperature(WALL, (x, y, z) -> x / width);
        return Flows.problem(metal, box(ni, nj, width, 1, 0), SCHEME, side -> wall);
    }
}
