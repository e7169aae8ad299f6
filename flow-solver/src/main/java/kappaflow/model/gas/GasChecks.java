package kappaflow.model.gas;

import java.util.List;
import java.util.stream.IntStream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.model.FluidRegion;
import kappaflow.model.MeshedCase;
import kappaflow.model.ValueChecks;
import kappaflow.physics.Model;
import kappaflow.scheme.solution.Solution;
import kappaflow.text.Numbers;

/** What can be wrong with a gas's case: before it is solved, and when the solve has failed. */
final class GasChecks {
    /** A stream that meets a face at a smaller angle than this, in radians, runs along it. */
    private static final double GRAZING = 1e-9;

    /** Below this Mach number the gas is as good as incompressible, and its equations are stiff. */
    private static final double LOW_MACH = 0.05;

    private GasChecks() {}

    static void reportUnsound(MeshedCase setting, Euler gas) {
        Case spec = setting.spec();
        int dimension = setting.mesh().dimension();
        spec.initial().forEach((field, formula) -> {
            if (field.equals("p") || field.equals("rho")) {
                setting.values().inCells(List.of(formula), positive(field, dimension));
            }
        });
        for (BoundarySpec entry : spec.boundaries()) {
            entry.value(EulerType.PRESSURE)
                    .ifPresent(pressure -> setting.values()
                            .onFaces(entry, ValueChecks.always(spec, pressure), positive("pressure", dimension)));
            if (entry.type() == BoundarySpec.Type.INFLOW) {
                requireInward(setting, entry, gas);
            }
        }
        if (gas.mach() > 0 && spec.time().isEmpty() && setting.isSound()) {
            FluidRegion.of(setting.mesh(), setting.boundaries()).forEach(region -> requireWayOut(setting, region));
        }
    }

    private static void requireWayOut(MeshedCase setting, FluidRegion region) {
        region.faces().stream()
                .map(FluidRegion.OuterFace::entry)
                .filter(entry -> entry.type() == BoundarySpec.Type.INFLOW)
                .findFirst()
                .filter(inflow -> !region.isOpen())
                .ifPresent(inflow -> setting.report(new Mistake(
                        inflow.location(),
                        "gas flows in here and has no way out" + region.place(),
                        "Add an outflow or a farfield.")));
    }

    private static void requireInward(MeshedCase setting, BoundarySpec entry, Euler gas) {
        setting.boundaries().faces(entry).stream()
                .filter(face -> face.length() > 0 && face.normal().dot(gas.direction()) > -GRAZING)
                .findFirst()
                .ifPresent(face -> setting.report(new Mistake(
                        entry.location(),
                        "the free stream, at alpha = " + Words.number(Math.toDegrees(gas.alpha()))
                                + " degrees, does not point into the domain at this inflow's face at "
                                + Words.point(face.centre(), setting.mesh().dimension()),
                        "Change alpha in [physics], or make this boundary a farfield.")));
    }

    private static ValueChecks.Check positive(String name, int dimension) {
        return (formula, at) -> {
            double value = formula.value(at);
            if (value <= 0) {
                throw new CaseException(
                        formula.location(),
                        name + " is " + Words.number(value) + " at " + Words.point(at, dimension)
                                + ", and must be above 0 in a gas",
                        "Values are absolute: the free stream has density 1 and pressure 1 / gamma.");
            }
        };
    }

    static String likelyCause(Euler gas, Solution state) {
        double mach = gas.mach();
        double half = 0.5 * (gas.gamma() - 1);
        // The sonic cross-section over that of the stream: M ((1 + h) / (1 + h M^2))^((1 + h) / (2 h)).
        double sonic = mach * Math.pow((1 + half) / (1 + half * mach * mach), (1 + half) / (2 * half));
        double throat = throat(state);
        if (throat < sonic) {
            return "the channel chokes. It narrows to " + Numbers.rough(throat) + " of its inlet, and a stream at Mach "
                    + Numbers.rough(mach) + " needs " + Numbers.rough(sonic)
                    + ". Widen it, or move the Mach number away from 1.";
        } else if (mach > 0 && mach < LOW_MACH) {
            return "too low a Mach number for the Euler equations. Use the incompressible model.";
        }
        return "no steady state, as with a shock that moves or a wake behind a blunt body; or too coarse a grid there.";
    }

    /** The narrowest cross-section over that at the inlet, for one block that is a duct along i; else infinite. */
    private static double throat(Solution state) {
        Block block = state.block();
        if (state.domain().mesh().blocks().size() > 1
                || !block.sides().stream().allMatch(side -> side.direction() == 0 || isWall(state, side))) {
            return Double.POSITIVE_INFINITY;
        }
        double westward = state.boundary(Side.WEST).stream()
                .mapToDouble(face -> face.flux()[Model.P])
                .sum();
        return IntStream.rangeClosed(0, block.ni())
                        .mapToDouble(i -> section(block, i))
                        .min()
                        .orElseThrow()
                / section(block, westward <= 0 ? 0 : block.ni());
    }

    private static boolean isWall(Solution state, Side side) {
        return state.boundary(side).stream()
                .allMatch(face ->
                        Math.abs(face.flux()[Model.P]) <= 1e-9 * face.face().area());
    }

    private static double section(Block block, int i) {
        return IntStream.range(0, block.nj() * block.nk())
                .mapToObj(row ->
                        block.face(0, i, row % block.nj(), row / block.nj()).vector())
                .reduce(Point.ZERO, Point::plus)
                .length();
    }
}
