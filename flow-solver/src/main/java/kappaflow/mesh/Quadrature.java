package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The midpoint rule on equal parts of cells and faces. */
public final class Quadrature {
    private Quadrature() {}

    /** The integral over a mesh's volume, with so many parts of each cell each way. */
    public static double integral(Mesh mesh, SpatialFunction field, int parts) {
        int count = mesh.dimension() == 2 ? parts * parts : parts * parts * parts;
        double sum = 0;
        for (Block block : mesh.blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                int i = cell % block.ni();
                int j = cell / block.ni() % block.nj();
                int k = cell / (block.ni() * block.nj());
                double volume = block.volume(i, j, k) / count;
                for (int part = 0; part < count; part++) {
                    Point at = block.position(
                            i + middle(part % parts, parts),
                            j + middle(part / parts % parts, parts),
                            k + middle(part / (parts * parts), parts));
                    sum += volume
                            * field.value(at)
                            * (mesh.space() == Space.AXISYMMETRIC ? at.y() / block.centreY(i, j) : 1);
                }
            }
        }
        return sum;
    }

    /**
     * A face of a side, cut into so many parts each way. They come in the order of the side's faces, and keep its
     * normal.
     */
    public static List<Face> parts(Mesh mesh, FaceId id, int parts) {
        Face whole = mesh.face(id);
        int count = mesh.dimension() == 2 ? parts : parts * parts;
        List<Face> faces = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            Point at = on(mesh, id, middle(part % parts, parts), middle(part / parts, parts));
            double ring = mesh.space() == Space.AXISYMMETRIC && whole.y() > 0 ? at.y() / whole.y() : 1;
            faces.add(new Face(
                    at.x(),
                    at.y(),
                    at.z(),
                    whole.nx(),
                    whole.ny(),
                    whole.nz(),
                    whole.length() / parts,
                    ring * whole.area() / count));
        }
        return faces;
    }

    /** The point of a side's face at fractions of the way along its first and, in 3D, its second index. */
    public static Point on(Mesh mesh, FaceId id, double first, double second) {
        Block block = mesh.block(id.block());
        double[] index = Arrays.stream(block.cellAt(id.side(), id.index()))
                .asDoubleStream()
                .toArray();
        index[id.side().direction()] += id.side().isHigh() ? 1 : 0;
        index[id.side().tangent(0)] += first;
        index[id.side().tangent(1)] += second;
        return block.position(index[0], index[1], index[2]);
    }

    private static double middle(int part, int parts) {
        return (part + 0.5) / parts;
    }
}
