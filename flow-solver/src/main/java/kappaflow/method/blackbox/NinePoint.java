package kappaflow.method.blackbox;

/**
 * A matrix that couples each of ni x nj points to its eight neighbours. Vectors and coefficients are flat arrays with i
 * running fastest and a rim of zeros all round, so that no loop has a special case at the edge.
 */
final class NinePoint implements Matrix {
    static final int SOUTH = 1;
    static final int WEST = 3;
    static final int CENTRE = 4;
    static final int EAST = 5;
    static final int NORTH = 7;
    static final int SIZE = 9;

    /** A grid with no more points than this in one direction is solved directly. */
    private static final int NARROW = 9;

    private final int ni;
    private final int nj;
    private final double[][] coefficients;

    NinePoint(int ni, int nj) {
        this.ni = ni;
        this.nj = nj;
        coefficients = new double[SIZE][length()];
    }

    /** The number of a neighbour in a stencil, from 0 in the south-west to 8 in the north-east. */
    static int neighbour(int di, int dj) {
        return CENTRE + di + 3 * dj;
    }

    static int di(int neighbour) {
        return neighbour % 3 - 1;
    }

    static int dj(int neighbour) {
        return neighbour / 3 - 1;
    }

    static int opposite(int neighbour) {
        return SIZE - 1 - neighbour;
    }

    int ni() {
        return ni;
    }

    int nj() {
        return nj;
    }

    int index(int i, int j) {
        return (j + 1) * stride() + i + 1;
    }

    int stride() {
        return ni + 2;
    }

    /** The distance in a vector from a point to a neighbour. */
    int offset(int neighbour) {
        return di(neighbour) + dj(neighbour) * stride();
    }

    /** What multiplies one neighbour in each point's equation. It must stay 0 for a neighbour in the rim. */
    double[] plane(int neighbour) {
        return coefficients[neighbour];
    }

    @Override
    public int unknowns() {
        return ni * nj;
    }

    @Override
    public int length() {
        return (ni + 2) * (nj + 2);
    }

    @Override
    public int[] bandOrder() {
        int[] order = new int[unknowns()];
        for (int k = 0; k < order.length; k++) {
            order[k] = ni <= nj ? index(k % ni, k / ni) : index(k / nj, k % nj);
        }
        return order;
    }

    @Override
    public double get(int row, int column) {
        return planeOf(row, column)[row];
    }

    @Override
    public void set(int row, int column, double value) {
        planeOf(row, column)[row] = value;
    }

    private double[] planeOf(int row, int column) {
        int dj = Math.floorDiv(column - row + 1, stride());
        return coefficients[neighbour(column - row - dj * stride(), dj)];
    }

    @Override
    public void forEach(Entries entries) {
        for (int k = 0; k < SIZE; k++) {
            for (int at = 0; at < length(); at++) {
                if (coefficients[k][at] != 0) {
                    entries.accept(at, at + offset(k), coefficients[k][at]);
                }
            }
        }
    }

    @Override
    public void residual(double[] rhs, double[] x, double[] residual) {
        for (int j = 0; j < nj; j++) {
            System.arraycopy(rhs, index(0, j), residual, index(0, j), ni);
            for (int dj = -1; dj <= 1; dj++) {
                subtractLine(j, dj, x, index(0, j + dj), residual, index(0, j));
            }
        }
    }

    /** Takes from {@code target} the block that couples line j to line j + dj, times the values in {@code x}. */
    void subtractLine(int j, int dj, double[] x, int xStart, double[] target, int targetStart) {
        double[] west = coefficients[neighbour(-1, dj)];
        double[] middle = coefficients[neighbour(0, dj)];
        double[] east = coefficients[neighbour(1, dj)];
        int first = index(0, j);
        for (int i = 0; i < ni; i++) {
            target[targetStart + i] -= west[first + i] * x[xStart + i - 1]
                    + middle[first + i] * x[xStart + i]
                    + east[first + i] * x[xStart + i + 1];
        }
    }

    @Override
    public boolean isCoarsest() {
        return Math.min(ni, nj) <= NARROW;
    }

    @Override
    public Factors incompleteFactors() {
        return new IncompleteLineLu(this);
    }

    @Override
    public Prolongation prolongation(TransferWeights transfers) {
        return transfers == TransferWeights.UPWIND ? UpwindWeights.of(this) : GridProlongation.bilinear(this);
    }
}
