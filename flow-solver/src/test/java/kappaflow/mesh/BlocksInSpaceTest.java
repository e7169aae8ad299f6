package kappaflow.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Joins, coarsening, refinement and merging on a warped cube that is cut at random. */
class BlocksInSpaceTest {
    private static final Block WHOLE = CutBlocks.warped(11, 9, 10);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void everyGridThatIsMadeFromItMeetsAtItsJoins(int seed) {
        Mesh mesh = CutBlocks.joined(CutBlocks.unevenly(WHOLE, 4, seed));
        int outer = 2 * (11 * 9 + 9 * 10 + 10 * 11);
        assertEquals(outer, checkedOuterFaces(mesh));
        assertEquals(4 * outer, checkedOuterFaces(Refinement.refine(mesh, 2)));
        assertEquals(outer, checkedOuterFaces(new Merging(mesh).mesh()));
        checkedOuterFaces(mesh.select(Coarsening.halved(mesh, Coarsening.Landmark.NONE)));
    }

    @Test
    void smallBlocksMergeIntoOne() {
        Mesh merged = new Merging(CutBlocks.joined(CutBlocks.evenly(WHOLE, 3, 1))).mesh();
        assertEquals(1, merged.blocks().size());
        assertEquals(WHOLE.cells(), merged.cells());
    }

    @Test
    void refinedPointsLieOnTheMapping() {
        Block exact = CutBlocks.warped(44, 36, 40);
        Block fine =
                Refinement.refine(new Mesh(CutBlocks.warped(22, 18, 20)), 2).block(0);
        for (int point = 0; point < exact.points(); point++) {
            assertEquals(0, exact.position(point).distanceTo(fine.position(point)), 2e-5);
        }
    }

    @Test
    void blocksWhosePointsDoNotMatchAreFound() {
        Generators.Axis unit = new Generators.Axis(0, 1, 0);
        Mesh mesh = CutBlocks.joined(List.of(
                Generators.box(List.of(2, 4, 4), List.of(unit, unit, unit)),
                Generators.box(List.of(2, 4, 5), List.of(new Generators.Axis(1, 2, 0), unit, unit))));
        assertEquals(
                Side.EAST,
                Connections.firstContact(mesh, Set.of()).orElseThrow().one().side());
    }

    /** Joined faces must have the same corners, to the bit. */
    private static int checkedOuterFaces(Mesh mesh) {
        assertTrue(Connections.firstContact(mesh, Set.of()).isEmpty());
        int outer = 0;
        for (FaceId id : mesh.sideFaces()) {
            FaceId other = mesh.partner(id).orElse(null);
            outer += other == null ? 1 : 0;
            for (int corner = 0; other != null && corner < 4; corner++) {
                assertEquals(Optional.of(id), mesh.partner(other));
                assertEquals(
                        mesh.corner(id, corner),
                        mesh.corner(other, mesh.orientation(id, other).corner(id.side(), corner)));
            }
        }
        return outer;
    }
}
