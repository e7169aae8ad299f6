package kappaflow.engine;

import java.util.Optional;
import java.util.function.Function;
import kappaflow.mesh.Block;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Side;
import kappaflow.model.gas.Euler;
import kappaflow.model.gas.GasBoundaries;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;

/** The problems that the engine's tests share. */
final class Flows {
    static final Scheme FROMM = limited(Limiter.NONE);
    static final Scheme VAN_LEER = limited(Limiter.VAN_LEER);

    private Flows() {}

    static Scheme limited(Limiter limiter) {
        return new Scheme(2, 0, limiter);
    }

    static Problem problem(Model model, Block block, Scheme scheme, Function<Side, BoundaryCondition> conditions) {
        Patch[] patches = new Patch[Side.PLANAR.size()];
        for (Side side : Side.PLANAR) {
            patches[side.ordinal()] = new Patch(side.name(), conditions.apply(side));
        }
        return new Problem(model, new Domain(block, (side, face) -> patches[side.ordinal()]), scheme);
    }

    static Problem startingFrom(double[] state, Problem problem) {
        return new Problem(
                problem.model(), problem.domain(), problem.scheme(), problem.source(), Optional.of((x, y, z) -> state));
    }

    /** Flow at a typical speed and length of 1. */
    static Model liquid(double reynolds) {
        return new Incompressible(1 / reynolds, 1, 1);
    }

    static BoundaryCondition velocity(double u, double v) {
        return ViscousBoundaries.velocity((x, y, z) -> u, (x, y, z) -> v);
    }

    /** The lid-driven unit square, clustered at the walls. */
    static Problem cavity(int ni, int nj, double reynolds) {
        Generators.Axis axis = new Generators.Axis(0, 1, 1.2);
        Block block = Generators.rectangle(ni, nj, axis, axis);
        return problem(liquid(reynolds), block, FROMM, side -> velocity(side == Side.NORTH ? 1 : 0, 0));
    }

    /** Air from west to east between two walls. */
    static Problem channel(Block block, double mach, Scheme scheme) {
        Euler air = new Euler(mach, 0, 1.4);
        GasBoundaries boundaries = new GasBoundaries(air);
        return problem(air, block, scheme, side -> switch (side) {
            case WEST -> boundaries.inflow();
            case EAST -> boundaries.outflow((x, y, z) -> 1 / air.gamma());
            default -> boundaries.wall();
        });
    }

    /** The channel with a 4.2 % bump, which has a shock at Mach 0.85. */
    static Problem bump(int ni, int nj, double mach) {
        return channel(Generators.bump(ni, nj, new Generators.Bump(5, 2.1, 1, 0.042)), mach, VAN_LEER);
    }

    /** About the unit square, with skewed, stretched cells and curved sides. A mirrored one is left-handed. */
    static Block warped(int ni, int nj, boolean mirrored) {
        return Generators.formula(
                ni, nj, (s, t) -> warp(mirrored ? 1 - s : s, t), (s, t) -> warp(t, mirrored ? 1 - s : s));
    }

    private static double warp(double along, double across) {
        return 0.7 * along + 0.3 * along * along + 0.05 * Math.sin(3 * along + 1) * Math.sin(5 * across);
    }
}
