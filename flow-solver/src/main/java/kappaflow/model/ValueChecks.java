package kappaflow.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Mesh;
import kappaflow.model.gas.Euler;
import kappaflow.solver.time.Schedule;

/** Tries the values of a case at the cells and faces where the solver will use them. */
public final class ValueChecks {
    /** A stream that meets a face at a smaller angle than this, in radians, runs along it. */
    private static final double GRAZING = 1e-9;

    private static final int TIMES = 12;

    private final Mesh mesh;
    private final BoundaryMap boundaries;
    private final List<Mistake> mistakes;

    /** Throws a {@link CaseException} at a point where something is wrong. */
    private interface Check {
        void at(double x, double y);
    }

    public ValueChecks(Mesh mesh, BoundaryMap boundaries, List<Mistake> mistakes) {
        this.mesh = mesh;
        this.boundaries = boundaries;
        this.mistakes = mistakes;
    }

    /** Times from 0 to the end, at which to try what depends on the time. They keep clear of round numbers. */
    public static List<Double> someTimes(Case spec) {
        double end = spec.time().map(Schedule::end).orElse(0.0);
        return IntStream.rangeClosed(0, TIMES)
                .mapToObj(k -> end * Math.pow((double) k / TIMES, Math.sqrt(2)))
                .distinct()
                .toList();
    }

    /** Throws a {@link CaseException} if a steady case uses t. */
    public void requireTime(Case spec) {
        Stream<Formula> onFaces = spec.boundaries().stream().flatMap(entry -> entry.values().stream());
        List<Mistake> timed = Stream.of(spec.physics().formulas().stream(), ofTheSolution(spec), onFaces)
                .flatMap(formulas -> formulas)
                .filter(formula -> formula.usesTime() && spec.time().isEmpty())
                .map(formula -> new Mistake(
                        formula.location(),
                        "this formula uses the time t, and the case is steady",
                        "Add [time] with step and end, or leave t out."))
                .toList();
        if (!timed.isEmpty()) {
            mistakes.addAll(timed);
            throw new CaseException(mistakes);
        }
    }

    private static Stream<Formula> ofTheSolution(Case spec) {
        return Stream.concat(
                spec.initial().values().stream(),
                spec.quantities().stream().flatMap(quantity -> quantity.exact().stream()));
    }

    public void requireFinite(Case spec) {
        ofTheSolution(spec)
                .filter(formula -> !formula.isConstant())
                .forEach(formula -> inCells((x, y) -> formula.value(x, y, 0)));
        spec.physics().formulas().stream()
                .filter(formula -> !formula.isConstant())
                .forEach(formula -> inCells(always(spec, formula, then -> (x, y) -> then.value(x, y, 0))));
        for (BoundarySpec entry : spec.boundaries()) {
            entry.values()
                    .forEach(formula -> onFaces(entry, always(spec, formula, then -> (x, y) -> then.value(x, y, 0))));
        }
    }

    /** A check of a formula at some times of the run, if it depends on them. */
    private static Check always(Case spec, Formula formula, Function<Formula, Check> check) {
        List<Check> checks = (formula.usesTime() ? someTimes(spec) : List.of(0.0))
                .stream().map(formula::at).map(check).toList();
        return (x, y) -> checks.forEach(one -> one.at(x, y));
    }

    public void requireSoundGas(Case spec, Euler gas) {
        spec.initial().forEach((field, formula) -> {
            if (field.equals("p") || field.equals("rho")) {
                inCells(positive(field, formula));
            }
        });
        for (BoundarySpec entry : spec.boundaries()) {
            entry.pressure()
                    .ifPresent(pressure -> onFaces(entry, always(spec, pressure, then -> positive("pressure", then))));
            if (entry.type() == BoundarySpec.Type.INFLOW) {
                requireInward(entry, gas);
            }
        }
        if (gas.mach() > 0 && spec.time().isEmpty() && mistakes.isEmpty()) {
            FluidRegion.of(mesh, boundaries).forEach(this::requireWayOut);
        }
    }

    private void requireWayOut(FluidRegion region) {
        region.faces().stream()
                .map(FluidRegion.OuterFace::entry)
                .filter(entry -> entry.type() == BoundarySpec.Type.INFLOW)
                .findFirst()
                .filter(inflow -> !region.isOpen())
                .ifPresent(inflow -> mistakes.add(new Mistake(
                        inflow.location(),
                        "gas flows in here and has no way out" + region.place(),
                        "Add an outflow or a farfield.")));
    }

    private void requireInward(BoundarySpec entry, Euler gas) {
        boundaries.faces(entry).stream()
                .filter(face -> face.length() > 0
                        && face.nx() * Math.cos(gas.alpha()) + face.ny() * Math.sin(gas.alpha()) > -GRAZING)
                .findFirst()
                .ifPresent(face -> mistakes.add(new Mistake(
                        entry.location(),
                        "the free stream, at alpha = " + Words.number(Math.toDegrees(gas.alpha()))
                                + " degrees, does not point into the domain at this inflow's face at "
                                + Words.point(face.x(), face.y()),
                        "Change alpha in [physics], or make this boundary a farfield.")));
    }

    private static Check positive(String name, Formula formula) {
        return (x, y) -> {
            double value = formula.value(x, y, 0);
            if (value <= 0) {
                throw new CaseException(
                        formula.location(),
                        name + " is " + Words.number(value) + " at " + Words.point(x, y)
                                + ", and must be above 0 in a gas",
                        "Values are absolute: the free stream has density 1 and pressure 1 / gamma.");
            }
        };
    }

    private void inCells(Check check) {
        collect(() -> {
            for (Block block : mesh.blocks()) {
                for (int j = 0; j < block.nj(); j++) {
                    for (int i = 0; i < block.ni(); i++) {
                        check.at(block.centreX(i, j), block.centreY(i, j));
                    }
                }
            }
        });
    }

    private void onFaces(BoundarySpec entry, Check check) {
        collect(() -> {
            for (Face face : boundaries.faces(entry)) {
                check.at(face.x(), face.y());
            }
        });
    }

    private void collect(Runnable checks) {
        try {
            checks.run();
        } catch (CaseException failed) {
            mistakes.addAll(failed.mistakes());
        }
    }
}
