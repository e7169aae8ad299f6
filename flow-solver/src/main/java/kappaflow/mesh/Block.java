package kappaflow.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A structured block of ni by nj quadrilaterals, or of ni by nj by nk hexahedra. A 2D block counts as one layer of
 * cells, with k = 0; the methods that take only i and j are for such blocks. Points and cells are numbered with i
 * running fastest. Either handedness is allowed: volumes and normals come out as for a right-handed block.
 */
public final class Block {
    /** The most grid lines each way that a mean over a block looks at, beside the first. */
    private static final int SAMPLED_LINES = 16;

    /** A radius below this part of the block's largest is the rounding of 0, as in sin(pi). */
    private static final double ON_AXIS = 1e-12;

    private final int ni;
    private final int nj;
    private final int nk;
    private final double[][] xyz;
    private final double[] x;
    private final double[] y;
    private final Space space;
    private final double handedness;
    private final int material;
    private final @Nullable Origin origin;

    /**
     * Where a piece lay in the block that it was cut from, by that block's number and the indices of the piece's first
     * cell.
     */
    public record Origin(int block, List<Integer> first) {}

    /** A plane block. It keeps the arrays, which hold {@code (ni + 1) (nj + 1)} points. */
    public Block(int ni, int nj, double[] x, double[] y) {
        this(Space.PLANAR, new int[] {ni, nj}, new double[][] {x, y});
    }

    /** From the cells along each index, and an array for each coordinate, which it keeps. */
    public Block(Space space, int[] cells, double[][] coordinates) {
        this(space, cells, coordinates, 0, null);
    }

    private Block(Space space, int[] cells, double[][] coordinates, int material, @Nullable Origin origin) {
        this.origin = origin;
        this.material = material;
        this.space = space;
        ni = cells[0];
        nj = cells[1];
        nk = space == Space.SPATIAL ? cells[2] : 1;
        xyz = coordinates;
        x = xyz[0];
        y = xyz[1];
        double total = 0;
        for (int k = 0; k < nk; k += Math.max(1, nk / SAMPLED_LINES)) {
            for (int j = 0; j < nj; j++) {
                for (int i = 0; i < ni; i++) {
                    total += signedSize(i, j, k);
                }
            }
        }
        handedness = total < 0 ? -1 : 1;
    }

    /**
     * The points of this 2D block as a plane or as an axisymmetric one. Points that only rounding keeps off the axis go
     * onto it.
     */
    public Block in(Space other) {
        if (other == space) {
            return this;
        }
        double[] radius = y.clone();
        double reach = ON_AXIS * Arrays.stream(y).map(Math::abs).max().orElseThrow();
        for (int point = 0; other == Space.AXISYMMETRIC && point < radius.length; point++) {
            radius[point] = Math.abs(y[point]) < reach ? 0 : y[point];
        }
        return new Block(other, new int[] {ni, nj}, new double[][] {x, radius}, material, origin);
    }

    /** The same points filled with a material, and perhaps as a piece of another block. */
    public Block of(int filling, @Nullable Origin place) {
        return new Block(space, new int[] {ni, nj, nk}, xyz, filling, place);
    }

    /** Empty unless solids cut it from a larger block. Its coarser grids keep that of the finest. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** Whether anything but the fluid fills it. */
    public boolean isSolid() {
        return material > 0;
    }

    /** The number by which a model knows what fills this block; 0 for the fluid. */
    public int material() {
        return material;
    }

    public Space space() {
        return space;
    }

    public int dimension() {
        return xyz.length;
    }

    public List<Side> sides() {
        return Side.in(dimension());
    }

    public int ni() {
        return ni;
    }

    public int nj() {
        return nj;
    }

    public int nk() {
        return nk;
    }

    /** The number of cells along i (direction 0), j (1) or k (2). */
    public int cells(int direction) {
        return direction == 0 ? ni : direction == 1 ? nj : nk;
    }

    public int cells() {
        return ni * nj * nk;
    }

    public int points() {
        return x.length;
    }

    public int faces(Side side) {
        return cells(side.tangent(0)) * cells(side.tangent(1));
    }

    /** Such as "64 x 32". */
    public String size() {
        return ni + " x " + nj + (space == Space.SPATIAL ? " x " + nk : "");
    }

    /** The number of a point. */
    public int point(int i, int j, int k) {
        return (k * (nj + 1) + j) * (ni + 1) + i;
    }

    /** The number of point {@code k} of a side of a 2D block. */
    public int point(Side side, int k) {
        int edge = side.isHigh() ? cells(side.direction()) : 0;
        return side.direction() == 0 ? point(edge, k, 0) : point(k, edge, 0);
    }

    public double x(int i, int j) {
        return x[j * (ni + 1) + i];
    }

    public double x(int point) {
        return x[point];
    }

    public double y(int i, int j) {
        return y[j * (ni + 1) + i];
    }

    public double y(int point) {
        return y[point];
    }

    /** x (axis 0), y (1) or, in 3D, z (2) of a point. */
    public double coordinate(int axis, int point) {
        return xyz[axis][point];
    }

    public Point position(int point) {
        return new Point(x[point], y[point], space == Space.SPATIAL ? xyz[2][point] : 0);
    }

    /** The point at indices that need not be whole, by linear interpolation within its cell. */
    public Point position(double i, double j, double k) {
        int ci = Math.min((int) i, ni - 1);
        int cj = Math.min((int) j, nj - 1);
        int ck = Math.min((int) k, nk - 1);
        Point low = inLayer(point(ci, cj, ck), i - ci, j - cj);
        return space == Space.SPATIAL ? low.towards(inLayer(point(ci, cj, ck + 1), i - ci, j - cj), k - ck) : low;
    }

    private Point inLayer(int corner, double s, double t) {
        return position(corner)
                .towards(position(corner + 1), s)
                .towards(position(corner + ni + 1).towards(position(corner + ni + 2), s), t);
    }

    /** A copy of all x (axis 0), y (1) or z (2). */
    public double[] coordinates(int axis) {
        return axis < xyz.length ? xyz[axis].clone() : new double[x.length];
    }

    /** +1 where i, j and k turn as x, y and z do, else -1. */
    public double handedness() {
        return handedness;
    }

    /** The area of a 2D cell in its own plane; negative where it is folded. */
    public double area(int i, int j) {
        return handedness * signedSize(i, j, 0);
    }

    /** Per unit depth in plane flow, and of the whole ring in axisymmetric flow. Negative where the cell is folded. */
    public double volume(int i, int j, int k) {
        return handedness * signedSize(i, j, k) * depth(space == Space.AXISYMMETRIC ? centreY(i, j) : 0);
    }

    /** The volume of the cell with this number. */
    public double volume(int cell) {
        return volume(cell % ni, cell / ni % nj, cell / (ni * nj));
    }

    /** What turns a length into an area, and an area into a volume: the circumference at a radius, by Pappus's rule. */
    private double depth(double radius) {
        return space == Space.AXISYMMETRIC ? 2 * Math.PI * radius : 1;
    }

    public double centreX(int i, int j) {
        return 0.25 * (x(i, j) + x(i + 1, j) + x(i, j + 1) + x(i + 1, j + 1));
    }

    public double centreY(int i, int j) {
        return 0.25 * (y(i, j) + y(i + 1, j) + y(i, j + 1) + y(i + 1, j + 1));
    }

    /** One coordinate of the mean of a cell's corners. */
    public double centre(int axis, int i, int j, int k) {
        if (space != Space.SPATIAL) {
            return axis == 0 ? centreX(i, j) : axis == 1 ? centreY(i, j) : 0;
        }
        return 0.5
                * (Hexahedra.mean(xyz[axis], point(i, j, k), 1, ni + 1)
                        + Hexahedra.mean(xyz[axis], point(i, j, k + 1), 1, ni + 1));
    }

    public Point centre(int i, int j, int k) {
        return new Point(centre(0, i, j, k), centre(1, i, j, k), centre(2, i, j, k));
    }

    /** The centre of the cell with this number. */
    public Point centre(int cell) {
        return centre(cell % ni, cell / ni % nj, cell / (ni * nj));
    }

    /** The face on the low side of cell (i, j) of a 2D block. Its normal points towards the higher index. */
    public Face face(int direction, int i, int j) {
        int endI = i + direction;
        int endJ = j + 1 - direction;
        double dx = x(endI, endJ) - x(i, j);
        double dy = y(endI, endJ) - y(i, j);
        double length = Math.sqrt(dx * dx + dy * dy);
        double turn = direction == 0 ? handedness : -handedness;
        double divisor = length > 0 ? length : 1;
        double midY = y(i, j) + 0.5 * dy;
        return new Face(
                x(i, j) + 0.5 * dx,
                midY,
                0,
                turn * dy / divisor,
                -turn * dx / divisor,
                0,
                length,
                length * depth(midY));
    }

    /** The same for cell (i, j, k) of any block. */
    public Face face(int direction, int i, int j, int k) {
        return space == Space.SPATIAL
                ? Hexahedra.face(
                        xyz, point(i, j, k), pointStep((direction + 1) % 3), pointStep((direction + 2) % 3), handedness)
                : face(direction, i, j);
    }

    /** A face of a side, with its normal pointing out of the block. */
    public Face face(Side side, int index) {
        int[] at = cellAt(side, index);
        at[side.direction()] += side.isHigh() ? 1 : 0;
        Face face = face(side.direction(), at[0], at[1], at[2]);
        return side.isHigh() ? face : face.reversed();
    }

    /** (i, j, k) of the cell at a face of a side. */
    public int[] cellAt(Side side, int index) {
        int[] at = new int[3];
        at[side.direction()] = side.isHigh() ? cells(side.direction()) - 1 : 0;
        at[side.tangent(0)] = index % cells(side.tangent(0));
        at[side.tangent(1)] = index / cells(side.tangent(0));
        return at;
    }

    /** The number on a side of the face that is in line with cell (i, j, k). */
    public int faceAt(Side side, int[] cell) {
        return cell[side.tangent(1)] * cells(side.tangent(0)) + cell[side.tangent(0)];
    }

    /**
     * The number of a face's point. Bit 0 of {@code corner} is set at the end of the side's first index, and bit 1 at
     * that of its second.
     */
    public int corner(Side side, int index, int corner) {
        int[] at = cellAt(side, index);
        at[side.direction()] += side.isHigh() ? 1 : 0;
        at[side.tangent(0)] += corner & 1;
        at[side.tangent(1)] += corner >> 1;
        return point(at[0], at[1], at[2]);
    }

    private int pointStep(int direction) {
        return direction == 0 ? 1 : direction == 1 ? ni + 1 : (ni + 1) * (nj + 1);
    }

    /** The block made of some of the grid lines of this one, given for each direction. */
    public Block select(int[]... lines) {
        int[] layers = space == Space.SPATIAL ? lines[2] : new int[1];
        double[][] kept = new double[xyz.length][lines[0].length * lines[1].length * layers.length];
        for (int row = 0; row < lines[1].length * layers.length; row++) {
            int first = point(0, lines[1][row % lines[1].length], layers[row / lines[1].length]);
            for (int axis = 0; axis < xyz.length; axis++) {
                for (int i = 0; i < lines[0].length; i++) {
                    kept[axis][row * lines[0].length + i] = xyz[axis][first + lines[0][i]];
                }
            }
        }
        return new Block(
                space, new int[] {lines[0].length - 1, lines[1].length - 1, layers.length - 1}, kept, material, origin);
    }

    /** The positions of the grid lines of one index: arc length along that index, averaged over the others. */
    public double[] meanArcLength(int direction) {
        Side end = Side.of(direction, false);
        int across = cells(end.tangent(0));
        int deep = space == Space.SPATIAL ? cells(end.tangent(1)) : 0;
        double[] position = new double[cells(direction) + 1];
        for (int k = 0; k < cells(direction); k++) {
            double sum = 0;
            int samples = 0;
            for (int layer = 0; layer <= deep; layer += Math.max(1, deep / SAMPLED_LINES)) {
                for (int line = 0; line <= across; line += Math.max(1, across / SAMPLED_LINES), samples++) {
                    int from = k * pointStep(direction)
                            + line * pointStep(end.tangent(0))
                            + layer * pointStep(end.tangent(1));
                    sum += position(from).distanceTo(position(from + pointStep(direction)));
                }
            }
            position[k + 1] = position[k] + sum / samples;
        }
        return position;
    }

    /** The area of a 2D cell or the volume of a 3D one, negative if it is left-handed. */
    private double signedSize(int i, int j, int k) {
        if (space == Space.SPATIAL) {
            return Hexahedra.signedVolume(xyz, point(i, j, k), pointStep(1), pointStep(2));
        }
        return 0.5
                * ((x(i + 1, j + 1) - x(i, j)) * (y(i, j + 1) - y(i + 1, j))
                        - (y(i + 1, j + 1) - y(i, j)) * (x(i, j + 1) - x(i + 1, j)));
    }

    /** How far the centre of a side's cell lies behind its face, along the normal. */
    public double centreDepth(Side side, int index) {
        Face face = face(side, index);
        int[] cell = cellAt(side, index);
        return face.centre().minus(centre(cell[0], cell[1], cell[2])).dot(face.normal());
    }
}
