package kappaflow.model.scalar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import kappaflow.grid.ControlVolumes;
import kappaflow.grid.FaceStencil;
import kappaflow.grid.Grid;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;

/** The stream function of the flow that carries a scalar, summed from the flows through the faces. */
final class StreamValues {
    /** A flow has one if what it leaves over in a cell is below this part of what passes, on average. */
    private static final double SOLENOIDAL = 1e-5;

    /** A boundary face with less than this part of the typical speed is a wall. */
    private static final double TIGHT = 1e-4;

    /** Planes: psi in each cell, and by how much it varies over the cell. */
    final double[] psi;

    final double[] variation;

    /** Whether the flow passes the boundary at a cell. */
    final boolean[] open;

    private final Grid geometry;
    private final ScalarCoefficients medium;
    private final double[][] corners;
    private double leftOver;
    private double passing;

    private StreamValues(Grid geometry, ScalarCoefficients medium) {
        this.geometry = geometry;
        this.medium = medium;
        psi = new double[geometry.planeSize()];
        variation = new double[psi.length];
        open = new boolean[psi.length];
        corners = new double[geometry.blocks().size()][];
    }

    /** Empty for a flow that has a divergence, or is at rest. */
    static Optional<StreamValues> of(Grid geometry, ScalarCoefficients medium) {
        StreamValues values = new StreamValues(geometry, medium);
        for (int block = 0; block < values.corners.length; block++) {
            values.sum(block);
        }
        if (!(values.leftOver < SOLENOIDAL * values.passing)) {
            return Optional.empty();
        }
        values.alignBlocks();
        for (int block = 0; block < values.corners.length; block++) {
            values.fillCells(block);
        }
        values.markOpenCells();
        return Optional.of(values);
    }

    /** Along the south side, and from there up each line. Some rows of the other faces test the result. */
    private void sum(int number) {
        Block block = geometry.blocks().get(number).block();
        int width = block.ni() + 1;
        double[] values = new double[width * (block.nj() + 1)];
        for (int i = 0; i < block.ni(); i++) {
            values[i + 1] = values[i] - rise(number, 1, i, 0);
        }
        for (int j = 0; j < block.nj(); j++) {
            for (int i = 0; i < width; i++) {
                values[(j + 1) * width + i] = values[j * width + i] + rise(number, 0, i, j);
            }
        }
        for (int j = block.nj(); j > 0; j -= Math.max(1, block.nj() / 7)) {
            for (int i = 0; i < block.ni(); i++) {
                double rise = rise(number, 1, i, j);
                leftOver += Math.abs(values[j * width + i + 1] - values[j * width + i] + rise) / j;
                passing += Math.abs(rise) + Math.abs(values[j * width + i] - values[(j - 1) * width + i]);
            }
        }
        corners[number] = values;
    }

    private double rise(int number, int direction, int i, int j) {
        Block block = geometry.blocks().get(number).block();
        Face face = block.face(direction, i, j);
        return block.handedness() * face.area() * medium.flow(number, direction, i, j, 0);
    }

    /** Shifts each block's values to meet those of a neighbour that is placed. */
    private void alignBlocks() {
        Mesh mesh = geometry.outlines();
        boolean[] placed = new boolean[corners.length];
        placed[0] = true;
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(0)); !waiting.isEmpty(); ) {
            int number = waiting.remove();
            for (Side side : Side.PLANAR) {
                for (int k = 0; k < mesh.block(number).faces(side); k++) {
                    FaceId own = new FaceId(number, side, k);
                    mesh.partner(own).filter(other -> !placed[other.block()]).ifPresent(other -> {
                        double shift = onFace(own) - onFace(other);
                        Arrays.setAll(corners[other.block()], point -> corners[other.block()][point] + shift);
                        placed[other.block()] = true;
                        waiting.add(other.block());
                    });
                }
            }
        }
    }

    private double onFace(FaceId id) {
        Block block = geometry.blocks().get(id.block()).block();
        double[] values = corners[id.block()];
        return 0.5 * (values[block.point(id.side(), id.index())] + values[block.point(id.side(), id.index() + 1)]);
    }

    private void fillCells(int number) {
        ControlVolumes volumes = geometry.blocks().get(number);
        int width = volumes.block().ni() + 1;
        double[] at = corners[number];
        for (int j = 0; j < volumes.block().nj(); j++) {
            for (int i = 0, point = j * width; i < width - 1; i++, point++) {
                psi[volumes.index(i, j)] =
                        0.25 * (at[point] + at[point + 1] + at[point + width] + at[point + width + 1]);
                variation[volumes.index(i, j)] = 0.5
                        * (Math.abs(at[point + width + 1] - at[point]) + Math.abs(at[point + width] - at[point + 1]));
            }
        }
    }

    /** A join across which psi jumps counts as open too. */
    private void markOpenCells() {
        Mesh mesh = geometry.outlines();
        double tight = TIGHT * medium.model().scales().speed();
        for (FaceId id : mesh.sideFaces()) {
            int cell = geometry.blocks().get(id.block()).cellAt(id.side(), id.index());
            open[cell] |= mesh.partner(id)
                    .map(other -> Math.abs(onFace(id) - onFace(other))
                            > tight * mesh.face(id).area())
                    .orElseGet(() -> Math.abs(medium.flow(new FaceStencil(geometry).at(id))) > tight);
        }
    }
}
