package kappaflow.measure.quantity;

import java.util.List;
import java.util.Optional;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.MeshIndex;
import kappaflow.measure.locate.Place;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;

/** What is measured over the whole domain. */
public final class Volumes {
    private Volumes() {}

    /** The mean and the variance of a field less a function, if there is one, weighted by volume: the midpoint rule. */
    static Moments moments(List<BlockField> blocks, Optional<? extends SpatialFunction> less) {
        Moments moments = new Moments();
        for (BlockField field : blocks) {
            Block block = field.lattice().block();
            double[] row = new double[field.lattice().abscissae(0).length];
            for (int line = 0; line < block.nj() * block.nk(); line++) {
                addRow(field, less, line % block.nj(), line / block.nj(), row, moments);
            }
        }
        return moments;
    }

    private static void addRow(
            BlockField field, Optional<? extends SpatialFunction> less, int j, int k, double[] row, Moments moments) {
        Lattice lattice = field.lattice();
        Block block = lattice.block();
        if (lattice.frame(0) > 0) {
            int c = k + lattice.frame(2);
            field.row(j + 1, c, row);
            for (int i = 0; i < block.ni(); i++) {
                double exact = less.isPresent() ? less.get().value(lattice.node(i + 1, j + 1, c)) : 0;
                moments.add(block.volume(i, j, k), row[i + 1] - exact);
            }
        } else {
            for (int i = 0; i < block.ni(); i++) {
                Place centre = lattice.place(MeshIndex.ofCentre(block, i, j, k));
                double exact = less.isPresent() ? less.get().value(lattice.point(centre)) : 0;
                moments.add(block.volume(i, j, k), field.at(centre) - exact);
            }
        }
    }

    /** The most by which a field, less an offset, differs from a function at the unknowns: centres or points. */
    static double largestDistance(BlockField field, SpatialFunction from, double offset) {
        Lattice lattice = field.lattice();
        double[] row = new double[lattice.abscissae(0).length];
        double largest = 0;
        for (int c = lattice.frame(2); c < lattice.abscissae(2).length - lattice.frame(2); c++) {
            for (int b = lattice.frame(1); b < lattice.abscissae(1).length - lattice.frame(1); b++) {
                field.row(b, c, row);
                for (int a = lattice.frame(0); a < row.length - lattice.frame(0); a++) {
                    largest = Math.max(largest, Math.abs(row[a] - offset - from.value(lattice.node(a, b, c))));
                }
            }
        }
        return largest;
    }

    /** The maximum for sign 1 and the minimum for -1: the best node, then a search between the nodes. */
    public static Extremum extremum(BlockField field, int sign) {
        Lattice lattice = field.lattice();
        int[] node = new int[3];
        double best = field.atNode(0, 0, 0);
        double[] row = new double[lattice.abscissae(0).length];
        for (int c = 0; c < lattice.abscissae(2).length; c++) {
            for (int b = 0; b < lattice.abscissae(1).length; b++) {
                field.row(b, c, row);
                int a = winner(row, best, sign);
                if (a >= 0) {
                    best = row[a];
                    node = new int[] {a, b, c};
                }
            }
        }
        return refine(field, sign, node);
    }

    /** Where the best value of a row is, or -1 if none beats the best so far. */
    private static int winner(double[] row, double soFar, int sign) {
        int winner = -1;
        double best = soFar;
        for (int a = 0; a < row.length; a++) {
            if (Extremum.beats(row[a], best, sign)) {
                best = row[a];
                winner = a;
            }
        }
        return winner;
    }

    /** The search moves through the lattice's abscissae, which stand for x, y and z in its points. */
    private static Extremum refine(BlockField field, int sign, int[] node) {
        Lattice lattice = field.lattice();
        Point start =
                new Point(lattice.abscissae(0)[node[0]], lattice.abscissae(1)[node[1]], lattice.abscissae(2)[node[2]]);
        Point cell = new Point(
                spacing(lattice.abscissae(0), node[0]),
                spacing(lattice.abscissae(1), node[1]),
                spacing(lattice.abscissae(2), node[2]));
        Extremum found = new Extremum(field.at(place(start)), start)
                .refined(
                        cell,
                        sign,
                        trial -> {
                            Place inside = lattice.clamp(trial.x(), trial.y(), trial.z());
                            return new Point(inside.s(), inside.t(), inside.r());
                        },
                        trial -> field.at(place(trial)));
        return new Extremum(found.value(), lattice.point(place(found.position())));
    }

    private static Place place(Point abscissae) {
        return new Place(abscissae.x(), abscissae.y(), abscissae.z());
    }

    private static double spacing(double[] abscissae, int node) {
        return 0.5 * (abscissae[Math.min(node + 1, abscissae.length - 1)] - abscissae[Math.max(node - 1, 0)]);
    }
}
