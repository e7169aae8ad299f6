package kappaflow.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.physics.Patch;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.WakeCut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A C-grid round a flat plate, in parabolic coordinates, with cells on the cut 10000 times as long as high. */
class WakeCutTest {
    private static final int LENGTH = 64;
    private static final int WAKE = 16;
    private static final int DEPTH = 40;

    @ParameterizedTest
    @EnumSource(names = {"WEST", "EAST", "SOUTH", "NORTH"})
    void theRegroupedGridHasTheSameCellsAndBoundary(Side inner) {
        Domain domain = plate(inner);
        Domain regrouped = WakeCut.regroup(domain);
        assertEquals(2, regrouped.mesh().blocks().size());
        assertEquals(domain.mesh().cells(), regrouped.mesh().cells());
        assertEquals(boundary(domain), boundary(regrouped));
        for (FaceId id : regrouped.mesh().sideFaces()) {
            Face face = regrouped.mesh().face(id);
            regrouped
                    .mesh()
                    .partner(id)
                    .map(regrouped.mesh()::face)
                    .ifPresent(twin -> assertEquals(place(face), place(twin)));
        }
    }

    @Test
    void thinCellsOnTheCutCostFewCycles() {
        new Trial(new Problem(Flows.liquid(100), WakeCut.regroup(plate(Side.SOUTH)), Flows.FROMM))
                .withoutRecovery()
                .convergeWithin(20);
    }

    @Test
    void otherGridsAreLeftAlone() {
        Domain cavity = Flows.cavity(8, 8, 1).domain();
        assertSame(cavity, WakeCut.regroup(cavity));
    }

    private static Domain plate(Side inner) {
        DoubleBinaryOperator x = (s, t) -> Math.pow(4 * s - 2, 2) - Math.pow(height(inner, t), 2);
        DoubleBinaryOperator y = (s, t) -> 2 * (4 * s - 2) * height(inner, t);
        Block block = inner.direction() == 1
                ? Generators.formula(LENGTH, DEPTH, x, y)
                : Generators.formula(DEPTH, LENGTH, (s, t) -> x.applyAsDouble(t, s), (s, t) -> y.applyAsDouble(t, s));
        Map<FaceId, FaceId> cut = new HashMap<>();
        for (int k = 0; k < WAKE; k++) {
            cut.put(new FaceId(0, inner, k), new FaceId(0, inner, LENGTH - 1 - k));
            cut.put(new FaceId(0, inner, LENGTH - 1 - k), new FaceId(0, inner, k));
        }
        Patch wall = new Patch("wall", Flows.velocity(0, 0));
        Patch in = new Patch("in", Flows.velocity(1, 0.05));
        Patch out = new Patch("out", ViscousBoundaries.outflow((atX, atY, z) -> 0, 2));
        return new Domain(
                new Mesh(List.of(block), cut),
                face -> face.side() == inner ? wall : face.side() == inner.opposite() ? in : out);
    }

    private static double height(Side inner, double t) {
        return 2 * Math.expm1(11 * (inner.isHigh() ? 1 - t : t)) / Math.expm1(11);
    }

    private static Map<List<Long>, String> boundary(Domain domain) {
        Map<List<Long>, String> names = new HashMap<>();
        for (FaceId id : domain.mesh().sideFaces()) {
            if (domain.mesh().partner(id).isEmpty()) {
                names.merge(place(domain.mesh().face(id)), domain.patch(id).name(), String::concat);
            }
        }
        return names;
    }

    private static List<Long> place(Face face) {
        return List.of(Math.round(1e9 * face.x()), Math.round(1e9 * face.y()));
    }
}
