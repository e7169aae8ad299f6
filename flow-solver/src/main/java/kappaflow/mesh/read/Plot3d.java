package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import kappaflow.mesh.Block;
import kappaflow.mesh.Heap;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Space;

/**
 * Reads Plot3D grids. The format does not say which flavour a file has, so each is tried: the right one accounts for
 * every number or byte. Nothing is allocated for the points until one does.
 */
public final class Plot3d {
    /** An iblank value is 0, 1, 2 or minus the number of a block. */
    private static final int LARGEST_IBLANK = 1 << 20;

    /** For the three coordinates of a point, and their copies on the way to a mesh. */
    private static final int BYTES_PER_POINT = 48;

    private final Plot3dHeader header;
    private final Values values;
    private final int realWidth;
    private final boolean iblank;

    private Plot3d(Plot3dHeader header, int realWidth, boolean iblank) {
        this.header = header;
        this.realWidth = realWidth;
        this.iblank = iblank;
        values = header.values();
    }

    public static GridFile read(String text) {
        return read(List.of(new TextValues(text)));
    }

    public static GridFile read(byte[] binary) {
        return read(BinaryValues.readings(binary));
    }

    private static GridFile read(List<Values> readings) {
        List<Plot3dHeader> headers = readings.stream()
                .flatMap(values -> Plot3dHeader.candidates(values).stream())
                .toList();
        // Some flavours have the same size; those with iblank can be told by its values, so they go first.
        for (boolean iblank : new boolean[] {true, false}) {
            for (Plot3dHeader header : headers) {
                for (int realWidth : header.values().realWidths()) {
                    Plot3d flavour = new Plot3d(header, realWidth, iblank);
                    if (flavour.fits()) {
                        return flavour.grid();
                    }
                }
            }
        }
        throw new MeshException(misfit(headers));
    }

    /** Goes by the likeliest header: with record markers if there are any, of a size that can be, and the longest. */
    private static String misfit(List<Plot3dHeader> headers) {
        Comparator<Plot3dHeader> likelihood = Comparator.comparing((Plot3dHeader header) ->
                        header.values() instanceof BinaryValues binary && binary.markerWidth() > 0)
                .thenComparing(header -> header.values().allowsEndAt(header.end()))
                .thenComparing(header -> header.points() <= Mesh.MOST_CELLS)
                .thenComparingLong(Plot3dHeader::end);
        return headers.stream()
                .max(likelihood)
                .map(header -> {
                    Values values = header.values();
                    List<String> promises = values.realWidths().stream()
                            .map(width -> String.format(Locale.ROOT, "%.0f", header.promise(width, false)))
                            .toList();
                    int widest = values.realWidths().get(promises.size() - 1);
                    return "the header promises " + header.describeSizes() + ", which take "
                            + String.join(" or ", promises) + " " + values.unit() + ", but the file holds "
                            + values.size()
                            + (values.size() < header.promise(widest, false)
                                    ? ": it is truncated, or its header is wrong"
                                    : ": its header is wrong, or it has decimal commas or more than a grid");
                })
                .orElse("it is not a Plot3D grid, which starts with the numbers of blocks and points");
    }

    private boolean fits() {
        if (header.promise(realWidth, iblank) != values.size()
                || !values.allowsEndAt(header.end() + length(header.sizes().get(0)))) {
            return false;
        }
        Mesh.requireBlocks(header.sizes().size());
        if (header.points() > 4.0 * Mesh.MOST_CELLS) {
            throw new MeshException("a grid of " + header.describeSizes() + " is too large: a mesh may have "
                    + Mesh.MOST_CELLS + " cells");
        }
        Heap.require("a grid of " + header.describeSizes(), (long) (header.points() * BYTES_PER_POINT));
        return !iblank || blankedPoints() < header.points();
    }

    private long length(List<Integer> size) {
        return ((long) Plot3dHeader.points(size)) * (size.size() * realWidth + (iblank ? values.integerWidth() : 0));
    }

    /** All of them, if the values cannot be iblank. */
    private long blankedPoints() {
        long blanked = 0;
        long at = header.end();
        for (List<Integer> size : header.sizes()) {
            long points = (long) Plot3dHeader.points(size);
            at += points * header.dimensions() * realWidth;
            for (long k = 0; k < points; k++, at += values.integerWidth()) {
                double flag = values.integer(at);
                if (flag != Math.rint(flag) || flag > 2 || flag < -LARGEST_IBLANK) {
                    return Long.MAX_VALUE;
                }
                blanked += flag == 0 ? 1 : 0;
            }
        }
        return blanked;
    }

    private GridFile grid() {
        if (iblank && blankedPoints() > 0) {
            throw new MeshException("iblank blanks " + blankedPoints() + " of the points, but grids with holes or"
                    + " overlaps cannot be used: blocks must meet point to point");
        }
        String flavour = "Plot3D, " + values.describe(realWidth) + ", " + (header.counted() ? "" : "no ")
                + "block count, " + (iblank ? "" : "no ") + "iblank, ";
        List<double[][]> points = new ArrayList<>();
        long at = header.end();
        for (List<Integer> size : header.sizes()) {
            points.add(points(size, at));
            at += length(size);
        }
        return header.isThin() ? planeGrid(points, flavour) : spatialGrid(points, flavour);
    }

    private GridFile planeGrid(List<double[][]> points, String flavour) {
        FlowPlane plane = FlowPlane.holding(points)
                .orElseThrow(() -> new MeshException("the grid is one cell thick or flat, so it is read as 2D, but its"
                        + " points do not lie in a plane of constant x, y or z"));
        List<Block> blocks = new ArrayList<>();
        Set<String> planes = new TreeSet<>();
        for (List<Integer> size : header.sizes()) {
            int thin = thinIndex(size);
            if (size.size() == 3) {
                planes.add((size.get(thin) == 1 ? "one plane in " : "two planes in ") + "ijk".charAt(thin));
            }
            int[] cells = {size.get(thin == 0 ? 1 : 0) - 1, size.get(thin == 2 ? 1 : 2) - 1};
            blocks.add(new Block(Space.PLANAR, cells, plane.of(points.get(blocks.size()))));
        }
        return new GridFile(
                blocks,
                flavour + (planes.isEmpty() ? "2D" : "3D with " + String.join(" or ", planes) + ", in " + plane.label));
    }

    private GridFile spatialGrid(List<double[][]> points, String flavour) {
        List<Block> blocks = new ArrayList<>();
        for (List<Integer> size : header.sizes()) {
            if (size.contains(1)) {
                throw new MeshException("block " + (blocks.size() + 1) + " is a surface, but others are volumes."
                        + " Write the volumes alone");
            }
            int[] cells = size.stream().mapToInt(count -> count - 1).toArray();
            blocks.add(new Block(Space.SPATIAL, cells, points.get(blocks.size())));
        }
        return new GridFile(blocks, flavour + "3D");
    }

    private static int thinIndex(List<Integer> size) {
        if (size.size() == 2) {
            return 2;
        }
        return size.lastIndexOf(size.contains(1) ? 1 : 2);
    }

    /** x, y and z of a block's points. Of a grid that is one cell thick, only those in its first plane. */
    private double[][] points(List<Integer> size, long start) {
        int thin = header.isThin() ? thinIndex(size) : size.size();
        int depth = thin < size.size() ? size.get(thin) : 1;
        int all = (int) Plot3dHeader.points(size);
        int run = (int) Plot3dHeader.points(size.subList(0, thin));
        double[][] xyz = new double[3][all / depth];
        for (int axis = 0; axis < size.size(); axis++) {
            for (int point = 0; point < all / depth; point++) {
                long index = (long) axis * all + (long) (point / run) * run * depth + point % run;
                xyz[axis][point] = values.real(start + index * realWidth, realWidth);
                if (!Double.isFinite(xyz[axis][point])) {
                    throw new MeshException("coordinate " + "xyz".charAt(axis) + " of a point is " + xyz[axis][point]);
                }
            }
        }
        return xyz;
    }
}
