package kappaflow.model.scalar;

import java.util.Arrays;
import java.util.List;
import kappaflow.grid.ControlVolumes;
import kappaflow.grid.Grid;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.physics.BoundaryFace;

/**
 * What alpha adds to the central scheme for a scalar at the mesh's points, in de Zeeuw's (4.38). What is stored is
 * averaged with the weights (alpha, 1 - 2 alpha, alpha) along both grid lines, and each difference of the carried flux
 * across its own direction. The terms are summed cell by cell, which closes them at the boundary as bilinear finite
 * elements do at alpha = 1/6. Each cell's terms add up to 0, so the scheme stays conservative.
 */
final class Averaging {
    private final double alpha;
    private final Block mesh;
    private final ControlVolumes volumes;

    /** The velocity, as planes. */
    private final double[] u;

    private final double[] v;

    /** For each cell: its area, and the mean of the normal times the length of its two i faces and its two j faces. */
    private final double[] area;

    private final double[][] normalX = new double[2][];
    private final double[][] normalY = new double[2][];

    /** A plane that is 0 where a given value stands in for the equation, and else 1. */
    private final double[] free;

    Averaging(Scalar model, Grid geometry) {
        alpha = model.alpha();
        mesh = geometry.mesh().block(0);
        volumes = geometry.blocks().get(0);
        u = new double[geometry.planeSize()];
        v = new double[u.length];
        free = new double[u.length];
        area = new double[mesh.cells()];
        Arrays.setAll(area, cell -> mesh.area(cell % mesh.ni(), cell / mesh.ni()));
        for (int direction = 0; direction < 2; direction++) {
            normalX[direction] = new double[area.length];
            normalY[direction] = new double[area.length];
            for (int cell = 0; cell < area.length; cell++) {
                int i = cell % mesh.ni();
                int j = cell / mesh.ni();
                Face low = mesh.face(direction, i, j);
                Face high = mesh.face(direction, i + 1 - direction, j + direction);
                normalX[direction][cell] = 0.5 * (low.nx() * low.length() + high.nx() * high.length());
                normalY[direction][cell] = 0.5 * (low.ny() * low.length() + high.ny() * high.length());
            }
        }
        sample(model.transport().carrier());
    }

    private void sample(Advection advection) {
        for (int j = 0; j < volumes.block().nj(); j++) {
            for (int i = 0; i < volumes.block().ni(); i++) {
                Point at = mesh.position(mesh.point(i, j, 0));
                u[volumes.index(i, j)] = advection.speed(0, at, 0);
                v[volumes.index(i, j)] = advection.speed(1, at, 0);
            }
        }
    }

    /** Leaves out the points where a given value stands in for the equation. */
    void leaveOut(List<BoundaryFace> faces) {
        Arrays.fill(free, 1);
        faces.forEach(face -> free[face.rule.cell()] *= face.constrained ? 0 : 1);
    }

    /** Adds the two weights times what alpha adds to the stored amount and to the net flux out. */
    void add(double[] phi, double ofStored, double ofFlux, double[] target) {
        for (int j = 0, cell = 0; j < mesh.nj(); j++) {
            // On a periodic side the last points are the first ones.
            int south = volumes.index(0, j);
            int north = volumes.index(0, (j + 1) % volumes.block().nj());
            for (int i = 0; i < mesh.ni(); i++, cell++) {
                int next = i + 1 == volumes.block().ni() ? 0 : i + 1;
                int sw = south + i;
                int se = south + next;
                int nw = north + i;
                int ne = north + next;
                double twistU = u[sw] * phi[sw] - u[se] * phi[se] - u[nw] * phi[nw] + u[ne] * phi[ne];
                double twistV = v[sw] * phi[sw] - v[se] * phi[se] - v[nw] * phi[nw] + v[ne] * phi[ne];
                double alongI = 0.5 * alpha * ofFlux * (normalX[0][cell] * twistU + normalY[0][cell] * twistV);
                double alongJ = 0.5 * alpha * ofFlux * (normalX[1][cell] * twistU + normalY[1][cell] * twistV);
                double side = 0.5 * alpha * ofStored * area[cell];
                double twist = 2 * alpha * side * (phi[sw] - phi[se] - phi[nw] + phi[ne]);
                target[sw] += free[sw] * (side * (phi[se] + phi[nw] - 2 * phi[sw]) + twist + alongI + alongJ);
                target[se] += free[se] * (side * (phi[sw] + phi[ne] - 2 * phi[se]) - twist + alongI - alongJ);
                target[nw] += free[nw] * (side * (phi[sw] + phi[ne] - 2 * phi[nw]) - twist - alongI + alongJ);
                target[ne] += free[ne] * (side * (phi[se] + phi[nw] - 2 * phi[ne]) + twist - alongI - alongJ);
            }
        }
    }
}
