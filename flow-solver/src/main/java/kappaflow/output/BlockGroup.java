package kappaflow.output;

import io.jhdf.api.WritableGroup;
import java.util.Arrays;
import java.util.List;
import kappaflow.measure.field.BlockFields;
import kappaflow.mesh.Block;
import kappaflow.physics.Variable;
import kappaflow.scheme.solution.Solution;

/**
 * One block of {@code result.h5}. Tables are indexed [j][i]; what only XDMF reads is flat, which jhdf writes far
 * faster.
 */
final class BlockGroup {
    static final String FIELDS = "fields";
    static final String XDMF = "xdmf";
    static final String POINTS = "points";
    static final String QUADRILATERALS = "quadrilaterals";
    static final String VELOCITY = "velocity";

    private BlockGroup() {}

    static void write(BlockFields fields, WritableGroup group) {
        Block block = fields.block();
        int width = block.ni() + 1;
        group.putDataset("x", rows(block.coordinates(0), width));
        group.putDataset("y", rows(block.coordinates(1), width));
        writeFields(fields, group, writeCells(block, group));
        writeNodes(fields.solution(), group.putGroup("nodes"));
    }

    /** The fields at the points, and the velocity as XDMF reads it. */
    static void writeFields(BlockFields fields, WritableGroup group, WritableGroup xdmf) {
        int width = fields.block().ni() + 1;
        WritableGroup atPoints = group.putGroup(FIELDS);
        for (String name : fields.names()) {
            atPoints.putDataset(name, rows(fields.atPoints(name), width));
        }
        if (hasVelocity(fields)) {
            xdmf.putDataset(VELOCITY, vectors(fields.atPoints("u"), fields.atPoints("v")));
        }
    }

    static boolean hasVelocity(BlockFields fields) {
        return fields.names().containsAll(List.of("u", "v"));
    }

    /** The points and cells as XDMF reads them. Returns the group that holds them. */
    static WritableGroup writeCells(Block block, WritableGroup group) {
        WritableGroup xdmf = group.putGroup(XDMF);
        xdmf.putDataset(POINTS, vectors(block.coordinates(0), block.coordinates(1)));
        xdmf.putDataset(QUADRILATERALS, quadrilaterals(block));
        return xdmf;
    }

    private static void writeNodes(Solution solution, WritableGroup nodes) {
        int width = solution.nodes(0);
        int height = solution.nodes(1);
        nodes.putDataset("x", table(width, height, (a, b) -> solution.coordinate(0, a, b, 0)));
        nodes.putDataset("y", table(width, height, (a, b) -> solution.coordinate(1, a, b, 0)));
        nodes.putDataset("i", meshIndices(solution, 0));
        nodes.putDataset("j", meshIndices(solution, 1));
        List<Variable> variables = solution.model().variables();
        double[][][] planes = new double[variables.size()][height][width];
        double[][] row = new double[variables.size()][];
        for (int b = 0; b < height; b++) {
            for (int k = 0; k < row.length; k++) {
                row[k] = planes[k][b];
            }
            solution.row(b, 0, row);
        }
        WritableGroup group = nodes.putGroup("state");
        for (int k = 0; k < planes.length; k++) {
            group.putDataset(variables.get(k).name(), planes[k]);
        }
    }

    private static double[] meshIndices(Solution solution, int direction) {
        double[] indices = new double[solution.nodes(direction)];
        Arrays.setAll(indices, node -> solution.meshIndex(direction, node));
        return indices;
    }

    private interface Entry {
        double at(int i, int j);
    }

    private static double[][] table(int width, int height, Entry entry) {
        double[][] table = new double[height][width];
        for (int j = 0; j < height; j++) {
            fill(table[j], j, entry);
        }
        return table;
    }

    private static void fill(double[] row, int j, Entry entry) {
        for (int i = 0; i < row.length; i++) {
            row[i] = entry.at(i, j);
        }
    }

    private static double[][] rows(double[] flat, int width) {
        double[][] rows = new double[flat.length / width][];
        Arrays.setAll(rows, j -> Arrays.copyOfRange(flat, j * width, (j + 1) * width));
        return rows;
    }

    /** (x, y, 0) for each point: ParaView mishandles vectors of two components. */
    private static double[] vectors(double[] x, double[] y) {
        double[] vectors = new double[3 * x.length];
        for (int point = 0; point < x.length; point++) {
            vectors[3 * point] = x[point];
            vectors[3 * point + 1] = y[point];
        }
        return vectors;
    }

    /** The four points of each cell, anticlockwise whatever the block's handedness. */
    private static int[] quadrilaterals(Block block) {
        int width = block.ni() + 1;
        int second = block.handedness() > 0 ? 1 : width;
        int[] corners = new int[4 * block.cells()];
        int next = 0;
        for (int j = 0; j < block.nj(); j++) {
            for (int i = 0; i < block.ni(); i++) {
                int point = j * width + i;
                corners[next++] = point;
                corners[next++] = point + second;
                corners[next++] = point + width + 1;
                corners[next++] = point + width + 1 - second;
            }
        }
        return corners;
    }
}
