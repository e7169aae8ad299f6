package kappaflow.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.engine.Trial.Result;
import kappaflow.scheme.Problem;
import kappaflow.simd.WarmUp;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.smoother.Ordering;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Vectors and threads change no bit of a result, and a cycle makes no garbage. */
class TunedPathTest {
    /** 520 lines make 16 strips of unequal width, in two batches of lanes; along a line they make several chunks. */
    static Stream<Named<Problem>> problems() {
        return Stream.of(
                Named.of("cavity 520 x 40", Flows.cavity(520, 40, 400)),
                Named.of("cavity 40 x 520", Flows.cavity(40, 520, 400)),
                Named.of("bump 520 x 40", Flows.bump(520, 40, 0.85)),
                Named.of("bump 40 x 520", Flows.bump(40, 520, 0.85)));
    }

    @BeforeAll
    static void compileTheVectorForms() throws InterruptedException {
        problems()
                .forEach(problem ->
                        new Trial(problem.getPayload()).simd().cycles(1).solve());
        WarmUp.await();
        assertTrue(WarmUp.openKernels() > 0, "no kernel runs in its vector form");
        assertEquals(0, WarmUp.closedKernels(), "kernels whose vector form the JIT gave up on");
    }

    @ParameterizedTest
    @MethodSource("problems")
    void threadsAndVectorsGiveTheSameBits(Problem problem) {
        Result plain = new Trial(problem).cycles(2).solve();
        assertTrue(plain.outcome().reduction() < 1, plain.outcome().toString());
        assertSameBits(plain, new Trial(problem).cycles(2).simd().solve());
        assertSameBits(plain, new Trial(problem).cycles(2).threads(2).solve());
        assertSameBits(plain, new Trial(problem).cycles(2).simd().threads(5).solve());
    }

    /** Large enough for the norms, transfers and acceleration to be cut into bands as well. */
    @ParameterizedTest
    @EnumSource(names = {"SYMMETRIC", "ZEBRA"})
    void bandedWorkGivesTheSameBits(Ordering ordering) {
        Trial trial = new Trial(Flows.cavity(101, 523, 400))
                .smoothing(List.of(0, 1), ordering)
                .cycles(3);
        assertSameBits(trial.solve(), trial.simd().threads(3).solve());
    }

    /** Both directions have four strips. */
    @ParameterizedTest
    @EnumSource(names = {"SYMMETRIC", "ZEBRA"})
    void staggeredStripsGiveTheSameBits(Ordering ordering) {
        Trial trial = new Trial(StaggeredFlows.with(StaggeredFlows.SCHEME, Flows.cavity(259, 257, 400)))
                .smoothing(List.of(0, 1), ordering)
                .cycles(1);
        Result plain = trial.solve();
        assertTrue(plain.outcome().reduction() < 0.2, plain.outcome().toString());
        assertSameBits(plain, trial.threads(3).solve());
    }

    @Test
    void aStaggeredCycleAllocatesNothing() {
        aWarmCycleAllocatesNothing(StaggeredFlows.heatedCavity(1e6, 32, 1.5, 1, 0));
    }

    /** One thread does all the work, so this also sees a vector that the JIT has left in a box. */
    @ParameterizedTest
    @MethodSource("problems")
    void aWarmCycleAllocatesNothing(Problem problem) {
        long least = Long.MAX_VALUE;
        // The JIT may be recompiling a kernel, whose vectors are boxed meanwhile.
        for (int attempt = 0; attempt < 5 && least > 0; attempt++) {
            AllocationMeter meter = new AllocationMeter();
            new Trial(problem).simd().cycles(6).monitor(meter).solve();
            least = meter.least;
        }
        assertEquals(0, least, "bytes in the thriftiest cycle");
    }

    private static void assertSameBits(Result expected, Result actual) {
        assertEquals(expected.outcome(), actual.outcome());
        assertArrayEquals(expected.values(), actual.values());
    }

    private static final class AllocationMeter implements Monitor {
        private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        private long before;
        private long least = Long.MAX_VALUE;

        @Override
        public void cycle(int level, int cycle, double residual, double sweeps) {
            long now = threads.getCurrentThreadAllocatedBytes();
            // The first cycles have no history to accelerate with.
            if (level == 0 && cycle > 2) {
                least = Math.min(least, now - before);
            }
            before = now;
        }
    }
}
