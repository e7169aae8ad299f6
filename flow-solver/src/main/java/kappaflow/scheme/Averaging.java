package kappaflow.scheme;

import java.util.Arrays;
import java.util.Optional;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Side;
import kappaflow.model.scalar.Advection;
import kappaflow.model.scalar.Scalar;
import kappaflow.physics.Model;
import kappaflow.scheme.boundary.Boundary;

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

    private Averaging(double alpha, Block mesh, Geometry geometry) {
        this.alpha = alpha;
        this.mesh = mesh;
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
    }

    /** Empty where alpha is 0. */
    static Optional<Averaging> of(Scheme scheme, Domain domain, Geometry geometry) {
        return scheme.alpha() > 0
                ? Optional.of(new Averaging(scheme.alpha(), domain.mesh().block(0), geometry))
                : Optional.empty();
    }

    /** Takes the velocity and the conditions of the present time. */
    void follow(Model model, Boundary boundary) {
        Advection carrier = ((Scalar) model).transport().carrier();
        for (int j = 0; j < volumes.block().nj(); j++) {
            for (int i = 0; i < volumes.block().ni(); i++) {
                u[volumes.index(i, j)] = carrier.speed(0, mesh.x(i, j), mesh.y(i, j), 0);
                v[volumes.index(i, j)] = carrier.speed(1, mesh.x(i, j), mesh.y(i, j), 0);
            }
        }
        Arrays.fill(free, 1);
        for (Side side : Side.PLANAR) {
            for (BoundaryFace face : boundary.side(0, side)) {
                free[face.rule.cell()] *= face.constraint == null ? 1 : 0;
            }
        }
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
