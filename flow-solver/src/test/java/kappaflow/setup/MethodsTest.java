package kappaflow.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.casefile.Case;
import kappaflow.casefile.Samples;
import kappaflow.method.LineMultigrid;
import kappaflow.method.Plan;
import kappaflow.scheme.DefectNorm;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodsTest {
    @TempDir
    Path folder;

    private Plan plan(String... keys) {
        Case spec = Samples.read(
                folder,
                Samples.CAVITY,
                Stream.of(keys).map(key -> "solver." + key).toArray(String[]::new));
        return Methods.plan(spec.solver(), ProblemBuilder.build(spec), false);
    }

    @Test
    void withoutKeysTheSolverChooses() {
        assertEquals(Methods.usual(ProblemBuilder.build(Samples.read(folder, Samples.CAVITY))), plan());
    }

    @Test
    void everyKeyReachesThePlan() {
        assertEquals(
                new Cycle(
                        CycleShape.W,
                        3,
                        2,
                        new Relaxation(0.6, 0.5),
                        Integer.MAX_VALUE,
                        0,
                        0,
                        false,
                        Cycle.Variant.USUAL),
                plan(
                                "cycle=W",
                                "pre_smoothing=3",
                                "post_smoothing=2",
                                "damping=0.6",
                                "pseudo_time=0.5",
                                "coarse_order=1",
                                "acceleration=0")
                        .cycle());
        assertEquals(
                new Goal(1e-3, 7, false),
                plan("tolerance=1e-3", "max_cycles=7", "recovery=false").goal());
        assertEquals(
                new LineMultigrid(new Smoothing(List.of(1), Ordering.ZEBRA, 1, 2, false, Smoothing.MEDIUM)),
                plan("smoother=line", "lines=j", "ordering=zebra", "strips=1").method());
        assertEquals(DefectNorm.Kind.MAX, plan("norm=max").norm());
        assertEquals(2, plan("levels=2").mostLevels());
        assertFalse(plan("simd=false").simd());
    }

    @Test
    void aKeyThatShapesTheStepsMakesThemWhole() {
        assertTrue(plan("damping=0.6", "acceleration=0").cycle().splitsStep());
        for (String key : List.of(
                "cycle=F", "pre_smoothing=0", "post_smoothing=1", "smoother=line", "lines=i", "ordering=zebra")) {
            assertFalse(plan(key).cycle().splitsStep(), key);
        }
    }

    @Test
    void aCycleMustSmooth() {
        Samples.assertMistake(() -> plan("pre_smoothing=0", "post_smoothing=0"), "--set solver.pre_smoothing=0");
    }
}
