package kappaflow.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Quadrature;
import kappaflow.mesh.Quality;
import kappaflow.mesh.Side;
import kappaflow.text.Numbers;
import kappaflow.text.TextTable;

/** Says in words what a mesh is: its origin, its worst cells, and what lies beyond the sides of its blocks. */
final class MeshReport {
    private MeshReport() {}

    static String describe(String origin, Mesh mesh) {
        List<Quality> blocks = mesh.blocks().stream().map(Quality::of).toList();
        double smallest = -worst(blocks, quality -> -quality.smallestSize());
        TextTable figures = new TextTable()
                .add("made from", origin)
                .add("cells", blocks.size() == 1 ? mesh.size() + " = " + mesh.cells() : mesh.size())
                .add(
                        mesh.dimension() == 2 ? "cell area" : "cell volume",
                        Numbers.rough(smallest) + " to " + Numbers.rough(worst(blocks, Quality::largestSize)))
                .add("largest aspect ratio", Numbers.rough(worst(blocks, Quality::aspectRatio)))
                .add("largest skew", String.format(Locale.ROOT, "%.1f degrees", worst(blocks, Quality::skewDegrees)))
                .add(
                        mesh.dimension() == 2 ? "largest growth of area" : "largest growth of volume",
                        Numbers.rough(worst(blocks, Quality::growth)));
        return figures + "\n" + sides(mesh);
    }

    private static double worst(List<Quality> blocks, ToDoubleFunction<Quality> figure) {
        return blocks.stream().mapToDouble(figure).max().orElseThrow();
    }

    /** A row for each run of faces, or in 3D each rectangle of them, that have the same neighbour and names. */
    private static TextTable sides(Mesh mesh) {
        TextTable table = new TextTable().add("block", "side", "faces", "from", "to", "is");
        for (int block = 0; block < mesh.blocks().size(); block++) {
            for (Side side : mesh.block(block).sides()) {
                addSide(mesh, new FaceId(block, side, 0), table);
            }
        }
        return table;
    }

    private static void addSide(Mesh mesh, FaceId first, TextTable table) {
        Block block = mesh.block(first.block());
        int perRow = block.cells(first.side().tangent(0));
        // The role of a face is emptied once a row of the table has it.
        String[] roles = new String[block.faces(first.side())];
        Arrays.setAll(roles, face -> role(mesh, first.withIndex(face)));
        for (int start = 0; start < roles.length; start++) {
            String role = roles[start];
            if (role.isEmpty()) {
                continue;
            }
            int width = 1;
            while (start % perRow + width < perRow && roles[start + width].equals(role)) {
                width++;
            }
            int rows = 0;
            for (int at = start;
                    at < roles.length && Arrays.stream(roles, at, at + width).allMatch(role::equals);
                    at += perRow) {
                Arrays.fill(roles, at, at + width, "");
                rows++;
            }
            FaceId last = first.withIndex(start + (rows - 1) * perRow + width - 1);
            table.add(
                    Integer.toString(first.block() + 1),
                    Words.of(first.side()),
                    mesh.dimension() == 2 ? Integer.toString(width) : width + " x " + rows,
                    Words.point(Quadrature.on(mesh, first.withIndex(start), 0, 0), mesh.dimension()),
                    Words.point(Quadrature.on(mesh, last, 1, 1), mesh.dimension()),
                    role);
        }
    }

    private static String role(Mesh mesh, FaceId face) {
        StringBuilder role = new StringBuilder(mesh.partner(face)
                .map(other -> "joined to " + (other.block() + 1) + " " + Words.of(other.side()))
                .orElse("outer"));
        mesh.names().forEach((name, faces) -> role.append(faces.contains(face) ? " \"" + name + "\"" : ""));
        return role.toString();
    }
}
