package kappaflow.mesh.read;

import java.util.List;
import java.util.Map;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;

/**
 * What a grid file holds.
 *
 * @param mesh with no faces joined yet
 * @param flavour the format as it was detected, for the user
 * @param unusableNames the names in the file that pick no faces, each with a sentence that says why
 * @param whyNameless a sentence for the case that the mesh has no names at all
 */
public record GridFile(Mesh mesh, String flavour, Map<String, String> unusableNames, String whyNameless) {
    /** From a Plot3D file. */
    GridFile(List<Block> blocks, String flavour) {
        this(new Mesh(blocks, Map.of()), flavour, Map.of(), "A Plot3D file cannot hold names.");
    }
}
