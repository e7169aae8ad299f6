package kappaflow.measure.field;

import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;
import kappaflow.scheme.solution.Cubic;

/**
 * Interpolates node values by a limited {@link Cubic} along each index in turn. On a boundary only the boundary's nodes
 * count.
 */
public final class Interpolant implements BlockField {
    private static final int WIDTH = Cubic.WIDTH;

    private final Lattice lattice;
    private final NodeValues nodes;
    private final double[] alongI;
    private final double[] alongJ;
    private final double[] alongK;

    /** The nodes around the last place, since a search asks for many places close together. */
    private final double[] window = new double[WIDTH * WIDTH * WIDTH];

    private final double[] column = new double[WIDTH];
    private final double[] stack = new double[WIDTH];
    private int windowA = -1;
    private int windowB = -1;
    private int windowC = -1;

    public Interpolant(Lattice lattice, NodeValues nodes) {
        this.lattice = lattice;
        this.nodes = nodes;
        alongI = lattice.abscissae(0);
        alongJ = lattice.abscissae(1);
        alongK = lattice.abscissae(2);
    }

    @Override
    public Lattice lattice() {
        return lattice;
    }

    @Override
    public double atNode(int a, int b, int c) {
        return nodes.at(a, b, c);
    }

    @Override
    public void row(int b, int c, double[] values) {
        nodes.row(b, c, values);
    }

    @Override
    public double at(Place place) {
        int a = Cubic.interval(alongI, place.s());
        int b = Cubic.interval(alongJ, place.t());
        int c = Cubic.interval(alongK, place.r());
        if (place.s() == alongI[a] && place.t() == alongJ[b] && place.r() == alongK[c]) {
            return nodes.at(a, b, c);
        }
        load(Cubic.first(alongI, a), Cubic.first(alongJ, b), Cubic.first(alongK, c));
        Cubic.Station inRow = new Cubic.Station(alongI, a, place.s());
        Cubic.Station inLayer = new Cubic.Station(alongJ, b, place.t());
        for (int layer = 0; layer < Math.min(WIDTH, alongK.length); layer++) {
            for (int row = 0; row < WIDTH; row++) {
                column[row] = inRow.value(window, (layer * WIDTH + row) * WIDTH, 1);
            }
            stack[layer] = inLayer.value(column, 0, 1);
        }
        return alongK.length == 1 ? stack[0] : Cubic.at(alongK, c, place.r(), stack, 0, 1);
    }

    private void load(int firstA, int firstB, int firstC) {
        if (firstA == windowA && firstB == windowB && firstC == windowC) {
            return;
        }
        for (int c = 0; c < Math.min(WIDTH, alongK.length); c++) {
            for (int b = 0; b < Math.min(WIDTH, alongJ.length); b++) {
                for (int a = 0; a < Math.min(WIDTH, alongI.length); a++) {
                    window[(c * WIDTH + b) * WIDTH + a] = nodes.at(firstA + a, firstB + b, firstC + c);
                }
            }
        }
        windowA = firstA;
        windowB = firstB;
        windowC = firstC;
    }

    /** One direction at a time, so that each node is read once. */
    @Override
    public PointArray atPoints() {
        if (nodes instanceof PointArray stored) {
            return stored;
        } else if (alongK.length == 1) {
            return new PointArray(new double[][][] {layer(0)});
        }
        int width = lattice.gridLines(0).length;
        int height = lattice.gridLines(1).length;
        Cubic.Station[] stations = stations(2);
        Ring ring = new Ring(width * height);
        double[][][] layers = new double[stations.length][height][];
        for (int k = 0; k < layers.length; k++) {
            while (ring.needs(stations[k], alongK.length)) {
                ring.add(layer(ring.added));
            }
            for (int j = 0; j < height; j++) {
                layers[k][j] = ring.across(stations[k], j * width, width);
            }
        }
        return new PointArray(layers);
    }

    /** One layer of nodes, interpolated to the grid lines of i and j. */
    private double[][] layer(int c) {
        Cubic.Station[] alongRows = stations(0);
        Cubic.Station[] acrossRows = stations(1);
        double[] row = new double[alongI.length];
        double[] onLines = new double[alongRows.length];
        Ring ring = new Ring(onLines.length);
        double[][] points = new double[acrossRows.length][];
        for (int j = 0; j < points.length; j++) {
            while (ring.needs(acrossRows[j], alongJ.length)) {
                nodes.row(ring.added, c, row);
                along(alongRows, row, onLines);
                ring.add(onLines);
            }
            points[j] = ring.across(acrossRows[j], 0, onLines.length);
        }
        return points;
    }

    private Cubic.Station[] stations(int direction) {
        double[] abscissae = lattice.abscissae(direction);
        double[] lines = lattice.gridLines(direction);
        Cubic.Station[] stations = new Cubic.Station[lines.length];
        for (int k = 0; k < lines.length; k++) {
            stations[k] = new Cubic.Station(abscissae, Cubic.interval(abscissae, lines[k]), lines[k]);
        }
        return stations;
    }

    private static void along(Cubic.Station[] stations, double[] row, double[] target) {
        for (int i = 0; i < stations.length; i++) {
            target[i] = stations[i].value(row, stations[i].first(), 1);
        }
    }

    /** The last four rows or layers. Each is stored twice, so that any four in turn lie evenly spaced. */
    private static final class Ring {
        private final int size;
        private final double[] values;
        private int added;

        Ring(int size) {
            this.size = size;
            values = new double[2 * WIDTH * size];
        }

        boolean needs(Cubic.Station station, int available) {
            return added < Math.min(station.first() + WIDTH, available);
        }

        void add(double[]... rows) {
            int to = added++ % WIDTH * size;
            for (double[] row : rows) {
                System.arraycopy(row, 0, values, to, row.length);
                System.arraycopy(row, 0, values, to + WIDTH * size, row.length);
                to += row.length;
            }
        }

        double[] across(Cubic.Station station, int offset, int count) {
            int from = station.first() % WIDTH * size + offset;
            double[] row = new double[count];
            for (int i = 0; i < count; i++) {
                row[i] = station.value(values, from + i, size);
            }
            return row;
        }
    }
}
