package kappaflow.casefile;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;

/**
 * The counts that decide how much memory a mesh takes, known before it is made.
 *
 * @param sideFaces the faces on the sides of all blocks, joined or not
 * @param longestLine the most cells along one index of a block
 */
public record MeshSize(long cells, long sideFaces, long longestLine, int blocks, int dimension) {
    public static MeshSize of(MeshSpec spec) {
        return of(spec.shape());
    }

    private static MeshSize of(MeshSpec.Shape shape) {
        if (shape instanceof MeshSpec.Extruded extruded) {
            MeshSize section = of(extruded.section());
            long layers = extruded.extrusion().layers();
            return new MeshSize(
                    section.cells * layers,
                    section.sideFaces * layers + 2 * section.cells,
                    Math.max(section.longestLine, layers),
                    section.blocks,
                    3);
        }
        if (shape instanceof MeshSpec.Stored stored) {
            return of(stored.file().mesh()).refined(stored.refine());
        }
        if (shape instanceof MeshSpec.Outlined outlined) {
            return sum(outlined.outlines().stream()
                            .map(block -> ofBlock(List.of(
                                    block.edge(Side.SOUTH).cells(),
                                    block.edge(Side.WEST).cells())))
                            .toList())
                    .refined(outlined.refine());
        }
        return ofBlock(((MeshSpec.OneBlock) shape).counts());
    }

    public static MeshSize of(Mesh mesh) {
        return sum(mesh.blocks().stream()
                .map(block -> ofBlock(IntStream.range(0, block.dimension())
                        .mapToObj(block::cells)
                        .toList()))
                .toList());
    }

    /** With each cell split into {@code factor} each way. The counts must stay within a long. */
    public MeshSize refined(long factor) {
        long perFace = dimension == 2 ? factor : factor * factor;
        return new MeshSize(cells * perFace * factor, sideFaces * perFace, longestLine * factor, blocks, dimension);
    }

    private static MeshSize ofBlock(List<Integer> counts) {
        long cells = counts.stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b);
        long sideFaces = counts.stream().mapToLong(count -> 2 * (cells / count)).sum();
        return new MeshSize(cells, sideFaces, Collections.max(counts), 1, counts.size());
    }

    private static MeshSize sum(List<MeshSize> parts) {
        return new MeshSize(
                parts.stream().mapToLong(MeshSize::cells).sum(),
                parts.stream().mapToLong(MeshSize::sideFaces).sum(),
                parts.stream().mapToLong(MeshSize::longestLine).max().orElse(0),
                parts.size(),
                parts.get(0).dimension());
    }
}
