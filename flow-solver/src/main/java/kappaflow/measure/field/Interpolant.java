package kappaflow.measure.field;

import static kappaflow.scheme.solution.Cubic.WIDTH;

import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;
import kappaflow.scheme.solution.Cubic;

/** The tensor product of limited {@link Cubic}s through node values. On a boundary only the boundary's nodes count. */
public final class Interpolant implements BlockField {
    private final Lattice lattice;
    private final NodeValues nodes;
    private final double[] alongI;
    private final double[] alongJ;

    /** The nodes around the last place, since a search asks for many places close together. */
    private final double[] window = new double[WIDTH * WIDTH];

    private final double[] column = new double[WIDTH];
    private int windowA = -1;
    private int windowB = -1;

    public Interpolant(Lattice lattice, NodeValues nodes) {
        this.lattice = lattice;
        this.nodes = nodes;
        alongI = lattice.abscissae(0);
        alongJ = lattice.abscissae(1);
    }

    @Override
    public Lattice lattice() {
        return lattice;
    }

    @Override
    public double atNode(int a, int b) {
        return nodes.at(a, b);
    }

    @Override
    public void row(int b, double[] values) {
        nodes.row(b, values);
    }

    @Override
    public double at(Place place) {
        int a = Cubic.interval(alongI, place.s());
        int b = Cubic.interval(alongJ, place.t());
        if (place.s() == alongI[a] && place.t() == alongJ[b]) {
            return nodes.at(a, b);
        }
        load(Cubic.first(alongI, a), Cubic.first(alongJ, b));
        Cubic.Station station = new Cubic.Station(alongI, a, place.s());
        for (int row = 0; row < WIDTH; row++) {
            column[row] = station.value(window, row * WIDTH, 1);
        }
        return Cubic.at(alongJ, b, place.t(), column, 0, 1);
    }

    private void load(int firstA, int firstB) {
        if (firstA == windowA && firstB == windowB) {
            return;
        }
        for (int b = 0; b < Math.min(WIDTH, alongJ.length); b++) {
            for (int a = 0; a < Math.min(WIDTH, alongI.length); a++) {
                window[b * WIDTH + a] = nodes.at(firstA + a, firstB + b);
            }
        }
        windowA = firstA;
        windowB = firstB;
    }

    /** One direction at a time, so that each node is read once. A ring holds the rows that a grid line still needs. */
    @Override
    public double[] atPoints() {
        if (nodes instanceof StoredValues stored) {
            return stored.all();
        }
        Cubic.Station[] alongRows = stations(alongI, lattice.gridLines(0));
        Cubic.Station[] acrossRows = stations(alongJ, lattice.gridLines(1));
        int width = alongRows.length;
        double[] row = new double[alongI.length];
        double[] ring = new double[2 * WIDTH * width];
        double[] points = new double[width * acrossRows.length];
        int read = 0;
        for (int j = 0; j < acrossRows.length; j++) {
            int first = acrossRows[j].first();
            for (; read < Math.min(first + WIDTH, alongJ.length); read++) {
                nodes.row(read, row);
                along(alongRows, row, ring, read % WIDTH * width);
                // Each row stands twice, so that any four in turn lie evenly spaced.
                System.arraycopy(ring, read % WIDTH * width, ring, (read % WIDTH + WIDTH) * width, width);
            }
            across(acrossRows[j], ring, first % WIDTH * width, points, j * width, width);
        }
        return points;
    }

    private static Cubic.Station[] stations(double[] abscissae, double[] lines) {
        Cubic.Station[] stations = new Cubic.Station[lines.length];
        for (int k = 0; k < lines.length; k++) {
            stations[k] = new Cubic.Station(abscissae, Cubic.interval(abscissae, lines[k]), lines[k]);
        }
        return stations;
    }

    private static void along(Cubic.Station[] stations, double[] row, double[] target, int to) {
        for (int i = 0; i < stations.length; i++) {
            target[to + i] = stations[i].value(row, stations[i].first(), 1);
        }
    }

    private static void across(Cubic.Station station, double[] rows, int from, double[] target, int to, int width) {
        for (int i = 0; i < width; i++) {
            target[to + i] = station.value(rows, from + i, width);
        }
    }
}
