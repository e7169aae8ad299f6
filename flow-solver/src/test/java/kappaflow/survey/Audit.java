package kappaflow.survey;

import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import kappaflow.mesh.Block;
import kappaflow.mesh.Side;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.gas.Euler;
import kappaflow.scheme.solution.Solution;

/** Looks for signs that a solve which reported success is wrong, without using its residual or its scales. */
final class Audit {
    /** The part of what passes the boundary that may go missing. */
    private static final double IMBALANCE = 1e-4;

    /** By this part of its range a second-order scheme without a limiter may overshoot a bound on a coarse grid. */
    private static final double OVERSHOOT = 0.1;

    /** The part of a field's range by which a tighter solve may differ. */
    private static final double DRIFT = 1e-3;

    private final RandomCase drawn;
    private final Solution solution;
    private final List<double[]> states;
    private final double speed;
    private final List<String> faults = new ArrayList<>();

    Audit(RandomCase drawn, Solution solution) {
        this.drawn = drawn;
        this.solution = solution;
        states = states(solution);
        speed = states.stream()
                .mapToDouble(state -> Math.hypot(state[U], state[V]))
                .max()
                .orElseThrow();
        require(states.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite), "a field is not finite", 0);
        checkBalances();
        checkBounds();
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    /** Rolls that may slide are compared by the heat that they carry, which does not depend on where they sit. */
    void compare(Solution tighter) {
        if (drawn.slides) {
            double change = Math.abs(heatFromBelow(tighter) / heatFromBelow(solution) - 1);
            require(change <= DRIFT, "a tighter solve moves the heat flow by %.1e", change);
            return;
        }
        List<double[]> others = states(tighter);
        for (int k = 0; k < solution.model().size(); k++) {
            double difference = 0;
            for (int node = 0; node < states.size(); node++) {
                difference = Math.max(difference, Math.abs(states.get(node)[k] - others.get(node)[k]));
            }
            // The pressure of parallel flow has no range, so it is also set against the dynamic pressure.
            double size = k == U || k == V ? speed : range(k) + (k == P ? speed * speed : 0);
            require(difference <= DRIFT * size, "a tighter solve moves " + name(k) + " by %.1e", difference / size);
        }
    }

    private static double heatFromBelow(Solution state) {
        return state.boundary(Side.SOUTH).stream()
                .mapToDouble(face ->
                        face.diffusiveFlux()[state.model().heatVariable().orElseThrow()])
                .sum();
    }

    private void checkBalances() {
        int size = solution.model().size();
        double[] net = new double[size];
        double[] gross = new double[size];
        for (Side side : Side.PLANAR) {
            for (Solution.BoundaryValues face : solution.boundary(side)) {
                for (int k = 0; k < size; k++) {
                    net[k] += face.flux()[k];
                    gross[k] += Math.abs(face.flux()[k]);
                }
            }
        }
        net[U] -= drawn.force * area(solution.block());
        gross[P] += speed * drawn.length;
        gross[U] += gross[V];
        gross[V] = gross[U];
        for (int k = 0; k < size; k++) {
            // A staggered grid's momentum cells stop short of the boundary; buoyancy is not a flux.
            boolean open = ((k == U || k == V) && drawn.centring.equals("staggered"))
                    || (k == V && solution.model() instanceof Boussinesq);
            require(
                    open || Math.abs(net[k]) <= IMBALANCE * gross[k],
                    "the balance of " + name(k) + " is off by %.1e",
                    net[k] / gross[k]);
        }
    }

    private void checkBounds() {
        double scaled = speed / drawn.speed;
        require(scaled <= (1 + OVERSHOOT) * drawn.fastest, "the speed reaches %.3g", scaled);
        require(scaled >= drawn.slowest, "the disturbance died out: the speed is only %.1e", scaled);
        if (solution.model() instanceof Boussinesq model) {
            var field = model.fields().get("T");
            var range = states.stream()
                    .mapToDouble(state -> (field.applyAsDouble(state) - drawn.cold) / drawn.degree)
                    .summaryStatistics();
            require(range.getMin() >= -OVERSHOOT, "T falls to %.3f", range.getMin());
            require(!drawn.bounded || range.getMax() <= 1 + OVERSHOOT, "T rises to %.3f", range.getMax());
        } else if (solution.model() instanceof Euler gas) {
            double total = 2.5 + 0.5 * gas.mach() * gas.mach();
            double worst = states.stream()
                    .mapToDouble(state ->
                            2.5 * state[V + 1] * state[V + 1] + 0.5 * (state[U] * state[U] + state[V] * state[V]))
                    .map(enthalpy -> Math.abs(enthalpy / total - 1))
                    .max()
                    .orElseThrow();
            require(worst <= OVERSHOOT, "the total enthalpy is off by %.3f", worst);
        }
    }

    private void require(boolean sound, String fault, double value) {
        if (!sound) {
            faults.add(String.format(Locale.ROOT, fault, value));
        }
    }

    private String name(int variable) {
        return solution.model().variables().get(variable).name();
    }

    private double range(int variable) {
        var values = states.stream().mapToDouble(state -> state[variable]).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static double area(Block block) {
        double area = 0;
        for (int cell = 0; cell < block.cells(); cell++) {
            area += block.area(cell % block.ni(), cell / block.ni());
        }
        return area;
    }

    private static List<double[]> states(Solution solution) {
        List<double[]> states = new ArrayList<>();
        for (int node = 0; node < solution.nodes(0) * solution.nodes(1); node++) {
            double[] state = new double[solution.model().size()];
            solution.state(node % solution.nodes(0), node / solution.nodes(0), 0, state);
            states.add(state);
        }
        return states;
    }
}
