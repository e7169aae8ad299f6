package kappaflow.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import kappaflow.mesh.RandomMeshes.Recipe;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class CoarseningPropertiesTest {
    @Provide
    Arbitrary<Recipe> meshes() {
        return RandomMeshes.recipes();
    }

    @Property(seed = "1", tries = 150)
    void everyCoarserGridFillsTheSquareAndMeetsAtItsJoins(@ForAll("meshes") Recipe recipe) {
        Mesh mesh = recipe.joined();
        for (int before = Integer.MAX_VALUE; mesh.cells() < before; ) {
            assertFillsTheSquare(mesh);
            before = mesh.cells();
            int[][][] lines = Coarsening.halved(mesh, Coarsening.Landmark.NONE);
            for (int block = 0; block < lines.length; block++) {
                assertStepsOfOneOrTwo(lines[block][0], mesh.block(block).ni());
                assertStepsOfOneOrTwo(lines[block][1], mesh.block(block).nj());
            }
            mesh = mesh.select(lines);
        }
    }

    @Property(seed = "2", tries = 150)
    void oneBlockIsHalvedWithAtMostOneCellLeftOver(@ForAll("meshes") Recipe recipe) {
        Mesh mesh = new Mesh(recipe.whole());
        Block coarse =
                mesh.select(Coarsening.lines(mesh, Coarsening.Landmark.NONE)).block(0);
        assertEquals(recipe.ni() > 8 ? (recipe.ni() + 1) / 2 : recipe.ni(), coarse.ni());
        assertEquals(recipe.nj() > 8 ? (recipe.nj() + 1) / 2 : recipe.nj(), coarse.nj());
    }

    @Property(seed = "3", tries = 150)
    void theLineWhereAConditionChangesStays(@ForAll("meshes") Recipe recipe, @ForAll int anyFace) {
        FaceId landmark = new FaceId(0, Side.SOUTH, Math.floorMod(anyFace, recipe.ni()));
        int[] kept = Coarsening.lines(new Mesh(recipe.whole()), (before, face) -> face.equals(landmark))[0][0];
        assertTrue(Arrays.binarySearch(kept, landmark.index()) >= 0, Arrays.toString(kept));
    }

    @Property(seed = "4", tries = 40)
    void aRefinedGridFillsTheSquareAndMeetsAtItsJoins(@ForAll("meshes") Recipe recipe) {
        Mesh fine = Refinement.refine(recipe.joined(), 2);
        assertEquals(4 * recipe.ni() * recipe.nj(), fine.cells());
        assertFillsTheSquare(fine);
    }

    private static void assertStepsOfOneOrTwo(int[] lines, int cells) {
        assertEquals(0, lines[0]);
        assertEquals(cells, lines[lines.length - 1]);
        assertTrue(lines.length > 2, "a block needs two cells");
        for (int k = 1; k < lines.length; k++) {
            assertTrue(lines[k] - lines[k - 1] == 1 || lines[k] - lines[k - 1] == 2, Arrays.toString(lines));
        }
    }

    private static void assertFillsTheSquare(Mesh mesh) {
        double area = 0;
        for (Block block : mesh.blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                area += block.area(cell % block.ni(), cell / block.ni());
            }
        }
        double perimeter = 0;
        for (FaceId id : mesh.sideFaces()) {
            Face face = mesh.face(id);
            Optional<FaceId> partner = mesh.partner(id);
            perimeter += partner.isEmpty() ? face.length() : 0;
            partner.ifPresent(other -> {
                Face twin = mesh.face(other);
                assertEquals(Optional.of(id), mesh.partner(other));
                assertEquals(0, Math.hypot(face.x() - twin.x(), face.y() - twin.y()), 1e-14);
                assertEquals(0, Math.hypot(face.nx() + twin.nx(), face.ny() + twin.ny()), 1e-12);
            });
        }
        assertEquals(1, area, 1e-12);
        assertEquals(4, perimeter, 1e-12);
    }
}
