package kappaflow.mesh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a 3D mesh of layers along k, from a 2D one that moves along z or turns round the x axis. Blocks, sides, joins
 * and names stay as they are.
 *
 * @param travel the values of z; or the degrees of the turn, from y towards z
 */
public record Extrusion(Generators.Axis travel, int layers, boolean revolves) {
    public static final double WHOLE_TURN = 360;

    /** With so many layers for each of these. */
    public Extrusion refined(int factor) {
        return new Extrusion(travel, factor * layers, revolves);
    }

    /** Whether the last layer is joined to the first. */
    public boolean closes() {
        return revolves && travel.to() - travel.from() == WHOLE_TURN;
    }

    /** Throws a {@link MeshException} if a mesh that is to be revolved crosses the axis. */
    public Mesh of(Mesh section) {
        List<Block> blocks = section.blocks().stream().map(this::of).toList();
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (FaceId face : section.sideFaces()) {
            section.partner(face).ifPresent(other -> {
                for (int layer = 0; layer < layers; layer++) {
                    partners.put(inLayer(section, face, layer), inLayer(section, other, layer));
                }
            });
        }
        for (int block = 0; closes() && block < blocks.size(); block++) {
            for (int cell = 0; cell < section.block(block).cells(); cell++) {
                FaceId back = new FaceId(block, Side.BACK, cell);
                FaceId front = new FaceId(block, Side.FRONT, cell);
                partners.put(back, front);
                partners.put(front, back);
            }
        }
        Map<String, Set<FaceId>> names = new HashMap<>();
        section.names()
                .forEach((name, faces) -> names.put(
                        name,
                        faces.stream()
                                .flatMap(face ->
                                        IntStream.range(0, layers).mapToObj(layer -> inLayer(section, face, layer)))
                                .collect(Collectors.toSet())));
        return new Mesh(blocks, partners, names);
    }

    private static FaceId inLayer(Mesh section, FaceId face, int layer) {
        return face.withIndex(layer * section.block(face.block()).faces(face.side()) + face.index());
    }

    private Block of(Block given) {
        Block section = revolves ? given.in(Space.AXISYMMETRIC) : given;
        int points = section.points();
        if (revolves && IntStream.range(0, points).anyMatch(point -> section.y(point) < 0)) {
            throw new MeshException("the mesh reaches below y = 0, and only one above the x axis can be revolved");
        }
        double[][] xyz = new double[3][points * (layers + 1)];
        for (int layer = 0; layer <= layers; layer++) {
            double place = travel.at((double) layer / layers);
            double cosine = revolves ? sine(place + 90) : 1;
            double sine = sine(place);
            for (int point = 0, at = layer * points; point < points; point++, at++) {
                xyz[0][at] = section.x(point);
                xyz[1][at] = cosine * section.y(point) + 0.0;
                xyz[2][at] = revolves ? sine * section.y(point) + 0.0 : place;
            }
        }
        return new Block(Space.SPATIAL, new int[] {section.ni(), section.nj(), layers}, xyz);
    }

    /** Exactly 0 after half turns, so that a side lies in its plane and a whole turn closes to the bit. */
    private static double sine(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees));
    }
}
