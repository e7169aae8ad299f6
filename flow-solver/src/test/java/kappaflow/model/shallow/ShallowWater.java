package kappaflow.model.shallow;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.grid.Grid;
import kappaflow.mesh.Space;
import kappaflow.physics.CellChunk;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.Equation;
import kappaflow.physics.Gradient;
import kappaflow.physics.GridTerms;
import kappaflow.physics.Model;
import kappaflow.physics.Source;
import kappaflow.physics.Variable;
import kappaflow.physics.ViscousFlux;
import kappaflow.simd.Chunk;

/**
 * A model from outside the product: viscous shallow water over a bed b, in a frame that turns.
 *
 * <pre>
 * div(h u) = 0
 * div(h u u + g h^2 / 2 I - nu h (grad u + grad u^T)) = -g h grad b + f h (v, -u)
 * </pre>
 */
record ShallowWater(double gravity, double viscosity, double coriolis, Formula bed) implements Model, PhysicsSpec {
    static final int SIZE = 3;
    static final int H = 0;

    @Override
    public String name() {
        return "shallow-water";
    }

    @Override
    public String model() {
        return name();
    }

    @Override
    public double[] constants() {
        return new double[] {gravity, viscosity, coriolis};
    }

    @Override
    public List<Variable> variables() {
        return List.of(
                new Variable("h", 1, 1, 0, true),
                new Variable("u", 1, gravity, viscosity, false),
                new Variable("v", 1, gravity, viscosity, false));
    }

    @Override
    public List<Equation> equations() {
        return Equation.ofFlow(2, Space.PLANAR).stream()
                .map(equation -> new Equation(equation.name(), ""))
                .toList();
    }

    @Override
    public int velocityComponents() {
        return 2;
    }

    @Override
    public double[] startState() {
        return new double[] {1, 0, 0};
    }

    @Override
    public double typicalSpeed() {
        return 1;
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> fields() {
        return Map.of("h", state -> state[H], "u", state -> state[U], "v", state -> state[V]);
    }

    @Override
    public ConvectiveFlux convectiveFlux(boolean simd) {
        return new RusanovFlux(gravity);
    }

    @Override
    public List<ViscousFlux> viscousFluxes(boolean simd) {
        return List.of(new DepthStress(viscosity, new Gradient(simd)));
    }

    @Override
    public List<Source> sources(boolean simd) {
        return List.of(new Forces(new Gradient(simd)));
    }

    /** The bed is the one auxiliary field. */
    @Override
    public GridTerms on(Grid grid) {
        double[] heights = new double[grid.planeSize()];
        Arrays.setAll(heights, at -> bed.value(grid.coordinate(0)[at], grid.coordinate(1)[at], 0));
        return new GridTerms() {
            @Override
            public List<double[]> auxiliary() {
                return List.of(heights);
            }
        };
    }

    /** Of the bed's slope and of Coriolis. */
    private final class Forces implements Source {
        private final Gradient gradient;
        private final double[] slope = Chunk.bundle(Gradient.PLANES);

        Forces(Gradient gradient) {
            this.gradient = gradient;
        }

        @Override
        public void add(CellChunk cells, double[] defect) {
            gradient.moveTo(cells);
            gradient.find(cells, cells.auxiliary(0), cells.fixedFirst(), slope, 0);
            double[][] state = cells.state();
            for (int i = 0; i < cells.count(); i++) {
                int at = cells.first() + i;
                double water = state[H][at] * cells.volume()[cells.fixedFirst() + i];
                defect[U * PLANE + i] += water * (coriolis * state[V][at] - gravity * slope[i]);
                defect[V * PLANE + i] -= water * (coriolis * state[U][at] + gravity * slope[PLANE + i]);
            }
        }

        @Override
        public void subtractJacobian(CellChunk cells, double[] diagonal) {
            for (int i = 0; i < cells.count(); i++) {
                double turn = coriolis * cells.state()[H][cells.first() + i] * cells.volume()[cells.fixedFirst() + i];
                diagonal[(U * SIZE + V) * PLANE + i] -= turn;
                diagonal[(V * SIZE + U) * PLANE + i] += turn;
            }
        }
    }
}
