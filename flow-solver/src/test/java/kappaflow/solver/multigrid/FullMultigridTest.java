package kappaflow.solver.multigrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import kappaflow.grid.OwnedCells;
import kappaflow.parallel.Team;
import kappaflow.solver.Level;
import kappaflow.solver.Relaxation;
import kappaflow.solver.Stencil;
import org.junit.jupiter.api.Test;

/** The driver on one equation, x = 1, whose smoother a test makes misbehave. */
class FullMultigridTest {
    private static final Cycle FIRST = Cycle.of(CycleShape.V).smoothing(1, 0);

    private final List<String> remedies = new ArrayList<>();

    @Test
    void aBlowUpIsRolledBackAndDamped() {
        Equation equation = new Equation((error, damping) -> damping > 0.8 ? Double.NaN : 0.5 * error, 1);
        assertEquals(Stop.CONVERGED, solve(equation, true).stop());
        assertEquals(List.of("blow-up on one point: trying damping by 0.75"), remedies);
        assertEquals(1, equation.state()[0][0], 1e-6);
    }

    @Test
    void aStateThatIsNotFiniteIsNeverReportedOrKept() {
        Equation equation = new Equation((error, damping) -> error > 0.01 ? 0.9 * error : Double.NaN, 1);
        Outcome outcome = solve(equation, false);
        assertEquals(Stop.DIVERGED, outcome.stop());
        assertEquals(1 - equation.state()[0][0], outcome.reduction(), 1e-15);
        assertTrue(outcome.reduction() < 0.02, outcome.toString());
    }

    @Test
    void continuationReachesWhatNoStepCan() {
        Equation equation = new Equation((error, damping) -> Math.abs(error) < 0.3 ? 0.5 * error : error, 1);
        assertEquals(Stop.CONVERGED, solve(equation, true).stop());
        assertEquals("stall on one point: trying continuation from an easier flow", remedies.get(remedies.size() - 1));
    }

    @Test
    void aStallThatNothingMendsIsReportedWithAllItsWork() {
        Outcome outcome = solve(new Equation((error, damping) -> error, 1), true);
        assertEquals(Stop.STALLED, outcome.stop());
        assertEquals(1, outcome.reduction());
        assertTrue(outcome.sweeps() > 4 * outcome.cycles(), outcome.toString());
    }

    private Outcome solve(Equation equation, boolean recovery) {
        Monitor monitor = new Monitor() {
            @Override
            public void remedy(String line) {
                remedies.add(line);
            }
        };
        return new FullMultigrid(equation, FIRST, new Goal(1e-6, 300, recovery), monitor).solve();
    }

    /**
     * Its easier relatives are x = fraction. It claims so many cells that Newton's method leaves it to the smoother.
     */
    private static final class Equation implements Level, Hierarchy {
        private final DoubleBinaryOperator errorAfterStep;
        private final double solution;
        private final double[][] state = {{0}};
        private final double[][] defect = {{0}};

        @Override
        public OwnedCells unknowns() {
            return OwnedCells.all(1, new Team(1));
        }

        Equation(DoubleBinaryOperator errorAfterStep, double solution) {
            this.errorAfterStep = errorAfterStep;
            this.solution = solution;
        }

        @Override
        public List<Equation> levels() {
            return List.of(this);
        }

        @Override
        public boolean hasGuess() {
            return false;
        }

        @Override
        public Hierarchy eased(int top, double fraction) {
            return new Equation(errorAfterStep, fraction);
        }

        @Override
        public int cells() {
            return 1_000_000;
        }

        @Override
        public String name() {
            return "one point";
        }

        @Override
        public double[][] state() {
            return state;
        }

        @Override
        public double[][] defect() {
            return defect;
        }

        @Override
        public double scale(int variable) {
            return 1;
        }

        @Override
        public double measureDefect() {
            defect[0][0] = solution - state[0][0];
            return Math.abs(defect[0][0]);
        }

        @Override
        public double smooth(Relaxation relaxation) {
            state[0][0] = solution - errorAfterStep.applyAsDouble(solution - state[0][0], relaxation.damping());
            return 1;
        }

        @Override
        public void guess() {
            state[0][0] = 0;
        }

        @Override
        public void useFirstOrder(boolean firstOrder) {}

        @Override
        public void poseOwnProblem() {}

        @Override
        public Stencil stencil() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void restrict() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void correct() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void interpolate() {
            throw new UnsupportedOperationException();
        }
    }
}
