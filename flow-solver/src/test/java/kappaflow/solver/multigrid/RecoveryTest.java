package kappaflow.solver.multigrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The policy alone, without any equations. */
class RecoveryTest {
    private static final Cycle FIRST =
            Cycle.of(CycleShape.F).underRelaxed(0.8).pseudoTime(0.01).accelerated(5);
    private static final int[] CELLS = {4096, 1024, 256, 64};
    private static final String CONTINUATION = "continuation from an easier flow";
    private static final String CREEP = "long steps along the slowest mode";
    private static final String PATIENCE = "the method that did best, with more patience";

    @Test
    void blowUpsMakeTheStepsSmallerFirst() {
        assertEquals(
                List.of(
                        "damping by 0.60",
                        "pseudo-time steps at CFL 10",
                        "first order on coarse grids of up to 256 cells",
                        "fewer levels (1 left out)"),
                exhaust(new Recovery(FIRST, true, true), Stop.DIVERGED, CELLS).subList(0, 4));
    }

    @Test
    void stallsSmoothMoreAndDistrustTheCoarseGrids() {
        assertEquals(
                List.of(
                        "smoothing 1 + 1 times",
                        CREEP,
                        "first order on coarse grids of up to 256 cells",
                        "fewer levels (1 left out)",
                        "damping by 0.60",
                        "smoothing 2 + 2 times",
                        "first order on coarse grids of up to 1024 cells",
                        "fewer levels (2 left out)",
                        CONTINUATION,
                        PATIENCE),
                exhaust(new Recovery(FIRST, true, true), Stop.STALLED, CELLS));
    }

    @Test
    void remediesThatCannotChangeAnythingAreSkipped() {
        assertEquals(
                List.of("smoothing 1 + 1 times", CREEP, "damping by 0.60", "smoothing 2 + 2 times", PATIENCE),
                exhaust(new Recovery(FIRST, true, false), Stop.STALLED, new int[] {64}));
    }

    @Test
    void aSupersonicStallLeavesOutTheCoarseGrids() {
        Recovery recovery = new Recovery(FIRST, true, true).marching();
        assertFalse(recovery.needsPatience());
        assertEquals(
                "this grid alone",
                recovery.next(Stop.STALLED, 1, CELLS).orElseThrow().description());
        assertEquals(CELLS.length - 1, recovery.method().droppedLevels());
        assertTrue(recovery.needsPatience());
    }

    @Test
    void remediesAddUp() {
        Recovery recovery = new Recovery(FIRST, true, true);
        recovery.next(Stop.DIVERGED, 1, CELLS);
        recovery.next(Stop.STALLED, 1, CELLS);
        assertEquals(FIRST.underRelaxed(0.75 * 0.8).smoothing(1, 1), recovery.method());
    }

    @Test
    void theLastTryIsTheMethodThatGotFurthest() {
        Recovery recovery = new Recovery(FIRST, true, true);
        recovery.next(Stop.STALLED, 0.5, CELLS);
        Cycle second = recovery.method();
        recovery.next(Stop.STALLED, 0.01, CELLS);
        assertFalse(recovery.needsPatience());
        exhaust(recovery, Stop.STALLED, CELLS);
        assertTrue(recovery.needsPatience());
        assertEquals(second, recovery.method());
    }

    @Test
    void withoutRecoveryTheFirstMethodIsTheLast() {
        Recovery recovery = new Recovery(FIRST, false, true);
        assertEquals(List.of(), exhaust(recovery, Stop.DIVERGED, CELLS));
        assertEquals(FIRST, recovery.method());
    }

    @Test
    void theWatchTellsStallsFromBlowUps() {
        assertEquals(Optional.empty(), verdict(1, 0.6, 0.4, 0.3, 0.25, 0.19));
        assertEquals(Optional.of(Stop.STALLED), verdict(1, 0.9, 0.8, 0.7));
        assertEquals(Optional.of(Stop.DIVERGED), verdict(1, 2, 4));
        assertEquals(Optional.of(Stop.DIVERGED), verdict(1, 0.1, 0.2, 0.4));
        assertEquals(Optional.of(Stop.DIVERGED), verdict(1, 0.1, 11));
        assertEquals(Optional.of(Stop.DIVERGED), verdict(1, Double.NaN));
        assertEquals(Optional.of(Stop.DIVERGED), verdict(Double.NaN, 1));
        assertEquals(Optional.empty(), verdict(1, 1e-9, 1e-6));
    }

    private static Optional<Stop> verdict(double start, double... residuals) {
        ConvergenceMonitor watch = new ConvergenceMonitor(start, start, 3);
        Optional<Stop> verdict = Optional.empty();
        for (double residual : residuals) {
            assertEquals(Optional.empty(), verdict);
            verdict = watch.judge(residual);
        }
        return verdict;
    }

    private static List<String> exhaust(Recovery recovery, Stop failure, int[] cells) {
        List<String> steps = new ArrayList<>();
        for (Optional<Recovery.Step> step = recovery.next(failure, 0.9, cells);
                step.isPresent();
                step = recovery.next(failure, 0.9, cells)) {
            steps.add(step.get().description());
        }
        return steps;
    }
}
