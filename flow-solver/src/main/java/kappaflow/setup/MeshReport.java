package kappaflow.setup;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Quadrature;
import kappaflow.mesh.Quality;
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

    /** A row for each run of faces that have the same neighbour and names. */
    private static TextTable sides(Mesh mesh) {
        TextTable table = new TextTable().add("block", "side", "faces", "from", "to", "is");
        List<FaceId> faces = mesh.sideFaces();
        List<String> roles = faces.stream().map(face -> role(mesh, face)).toList();
        for (int start = 0, end = 1; end <= faces.size(); end++) {
            if (end == faces.size()
                    || faces.get(end).index() == 0
                    || !roles.get(end).equals(roles.get(start))) {
                FaceId first = faces.get(start);

                Point from = Quadrature.on(mesh, first, 0, 0);
                Point to = Quadrature.on(mesh, faces.get(end - 1), 1, 1);
                table.add(
                        Integer.toString(first.block() + 1),
                        Words.of(first.side()),
                        Integer.toString(end - start),
                        Words.point(from, mesh.dimension()),
                        Words.point(to, mesh.dimension()),
                        roles.get(start));
                start = end;
            }
        }
        return table;
    }

    private static String role(Mesh mesh, FaceId face) {
        StringBuilder role = new StringBuilder(mesh.partner(face)
                .map(other -> "joined to " + (other.block() + 1) + " " + Words.of(other.side()))
                .orElse("outer"));
        mesh.names().forEach((name, faces) -> role.append(faces.contains(face) ? " \"" + name + "\"" : ""));
        return role.toString();
    }
}
