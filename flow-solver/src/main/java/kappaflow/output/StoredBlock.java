package kappaflow.output;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.PlanarSolution;

/** One block of a result file, as the solver showed it to the run that wrote it. */
final class StoredBlock implements PlanarSolution {
    private final Model model;
    private final Domain domain;
    private final Block block;
    private final double[][] meshIndices;
    private final double[] x;
    private final double[] y;
    private final double[][] planes;
    /** At the points: psi for a flow, and for a scalar the velocity that carries it. */
    private final double[][] atPoints;

    private final Map<Side, List<BoundaryValues>> sides = new EnumMap<>(Side.class);

    StoredBlock(Group group, int number, Model model, Domain domain) {
        this.model = model;
        this.domain = domain;
        block = domain.mesh().block(number);
        meshIndices = new double[][] {
            (double[]) group.getDatasetByPath("nodes/i").getData(),
            (double[]) group.getDatasetByPath("nodes/j").getData()
        };
        int[] shape = {meshIndices[1].length, meshIndices[0].length};
        x = (double[]) flat(group, "nodes/x", shape);
        y = (double[]) flat(group, "nodes/y", shape);
        planes = model.variables().stream()
                .map(variable -> (double[]) flat(group, "nodes/state/" + variable.name(), shape))
                .toArray(double[][]::new);
        atPoints = (model.velocityComponents() == 0 ? List.of("u", "v") : List.of("psi"))
                .stream()
                        .map(name ->
                                (double[]) flat(group, BlockGroup.FIELDS + "/" + name, block.nj() + 1, block.ni() + 1))
                        .toArray(double[][]::new);
        readBoundary((Group) group.getByPath(BoundaryGroup.NAME), BoundaryGroup.faces(number, block));
    }

    static Block mesh(Group group) {
        int[] shape = group.getDatasetByPath("x").getDimensions();
        return new Block(
                shape[1] - 1, shape[0] - 1, (double[]) flat(group, "x", shape), (double[]) flat(group, "y", shape));
    }

    /** A dataset that must have the given shape, with its last index running fastest. */
    static Object flat(Group group, String path, int... shape) {
        Dataset dataset = group.getDatasetByPath(path);
        if (!Arrays.equals(dataset.getDimensions(), shape)) {
            throw new IllegalArgumentException(dataset.getPath() + " has the shape "
                    + Arrays.toString(dataset.getDimensions()) + " in place of " + Arrays.toString(shape));
        }
        return dataset.getDataFlat();
    }

    private void readBoundary(Group group, List<FaceId> faces) {
        int count = faces.size();
        double[] length = (double[]) flat(group, BoundaryGroup.LENGTH, count);
        double[] state = (double[]) flat(group, BoundaryGroup.STATE, model.size(), count);
        double[] flux = (double[]) flat(group, BoundaryGroup.FLUX, model.size(), count);
        double[] diffusive = (double[]) flat(group, BoundaryGroup.DIFFUSIVE_FLUX, model.size(), count);
        for (int k = 0; k < count; k++) {
            FaceId id = faces.get(k);
            Face face = domain.mesh().face(id);
            sides.computeIfAbsent(id.side(), side -> new ArrayList<>())
                    .add(new BoundaryValues(
                            new Face(face.x(), face.y(), face.nx(), face.ny(), length[k]),
                            domain.patch(id),
                            column(state, k, count),
                            column(flux, k, count),
                            column(diffusive, k, count)));
        }
    }

    private static double[] column(double[] table, int index, int width) {
        double[] column = new double[table.length / width];
        Arrays.setAll(column, row -> table[row * width + index]);
        return column;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public int nodes(int direction) {
        return meshIndices[direction].length;
    }

    @Override
    public double meshIndex(int direction, int node) {
        return meshIndices[direction][node];
    }

    @Override
    public double x(int a, int b) {
        return x[b * nodes(0) + a];
    }

    @Override
    public double y(int a, int b) {
        return y[b * nodes(0) + a];
    }

    @Override
    public void state(int a, int b, double[] state) {
        for (int k = 0; k < state.length; k++) {
            state[k] = planes[k][b * nodes(0) + a];
        }
    }

    @Override
    public List<BoundaryValues> boundary(Side side) {
        return Objects.requireNonNull(sides.get(side));
    }

    @Override
    public double[] streamFunction() {
        return atPoints[0].clone();
    }

    @Override
    public double[] carrier(int axis, double[] phi) {
        return atPoints[axis].clone();
    }
}
