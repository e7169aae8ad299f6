package kappaflow.measure.field;

import java.util.function.ToDoubleFunction;
import kappaflow.scheme.solution.Solution;

/** A function of the state at each node of a solution. */
final class StateValues implements NodeValues {
    private final Solution solution;
    private final ToDoubleFunction<double[]> function;
    private final double[] state;
    private final double[][] states;

    StateValues(Solution solution, ToDoubleFunction<double[]> function) {
        this.solution = solution;
        this.function = function;
        state = new double[solution.model().size()];
        states = new double[state.length][solution.nodes(0)];
    }

    @Override
    public double at(int a, int b, int c) {
        solution.state(a, b, c, state);
        return function.applyAsDouble(state);
    }

    @Override
    public void row(int b, int c, double[] values) {
        solution.row(b, c, states);
        for (int a = 0; a < values.length; a++) {
            for (int k = 0; k < state.length; k++) {
                state[k] = states[k][a];
            }
            values[a] = function.applyAsDouble(state);
        }
    }
}
