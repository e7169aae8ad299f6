package kappaflow.scheme.lines;

import java.util.ArrayList;
import java.util.List;
import kappaflow.mesh.Side;
import kappaflow.scheme.BoundaryFace;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Workspace;

/** One batch of lines of one block, a thread's task: its values, faces and boundaries in the order of its layout. */
public final class LineBatch {
    private static final double[] NONE = {};
    private static final Touch[] UNTOUCHED = {};

    /**
     * A boundary face of the cell at element {@code at} of a chunk.
     *
     * @param alongLine whether the line ends there, or runs beside it
     * @param high whether it is on the side of the higher index
     */
    public record Touch(BoundaryFace face, boolean alongLine, boolean high, int at) {}

    public final Discretisation grid;

    /** With buoyancy, the potential and the area of the cells, as planes of this batch alone. */
    public final double[] potential;

    public final double[] area;

    /** Likewise a scalar's reaction rate times the area; empty without a reaction. */
    public double[] sink;

    /** Likewise the area, once the grid stores anything. */
    public double[] capacity = NONE;

    public LineFaces faces;

    private final int block;

    private final LineLayout layout;
    private final Workspace workspace;
    private final Touch[][][] touches;
    private final boolean cyclic;

    public LineBatch(Discretisation grid, int block, LineLayout layout, Workspace workspace) {
        this.grid = grid;
        this.block = block;
        this.layout = layout;
        this.workspace = workspace;
        faces = new LineFaces(grid, block, layout);
        sink = grid.sink().map(layout::arrange).orElse(NONE);
        cyclic = grid.geometry().outlines().mesh().wraps(block, layout.direction());
        potential = grid.hydrostatics()
                .map(terms -> layout.arrange(terms.potential()))
                .orElse(NONE);
        area = grid.hydrostatics().map(terms -> layout.arrange(terms.area())).orElse(NONE);
        touches = new Touch[layout.rows()][layout.chunks()][];
        findTouches();
    }

    /** Takes the grid's new coefficients and boundary. */
    public void renew() {
        faces = new LineFaces(grid, block, layout);
        sink = grid.sink().map(layout::arrange).orElse(NONE);
        findTouches();
    }

    private void findTouches() {
        for (int row = 0; row < layout.rows(); row++) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                touches[row][chunk] = findTouches(row, chunk);
            }
        }
    }

    private Touch[] findTouches(int row, int chunk) {
        List<Touch> found = new ArrayList<>();
        int lanes = layout.lanes();
        int count = layout.count(chunk);
        for (int end = 0; end < 2; end++) {
            boolean high = end == 1;
            BoundaryFace[] ends = grid.boundary().side(block, Side.of(layout.direction(), high));
            BoundaryFace[] beside = grid.boundary().side(block, Side.of(1 - layout.direction(), high));
            for (int lane = 0; lane < lanes; lane++) {
                int line = layout.line(row, lane);
                if (line >= 0 && chunk == end * (layout.chunks() - 1)) {
                    found.add(new Touch(ends[line], true, high, end * (count - lanes) + lane));
                }
                for (int at = lane; line == end * (ends.length - 1) && at < count; at += lanes) {
                    found.add(new Touch(beside[layout.position(chunk) + at / lanes], false, high, at));
                }
            }
        }
        return found.toArray(UNTOUCHED);
    }

    public Touch[] touches(int row, int chunk) {
        return touches[row][chunk];
    }

    /** The same with vertex centring, and none without. */
    public Touch[] halfCells(int row, int chunk) {
        return grid.geometry().isVertexCentred() ? touches[row][chunk] : UNTOUCHED;
    }

    public LineLayout layout() {
        return layout;
    }

    /** A number that changes whenever the equations do. */
    public int revision() {
        return grid.revision();
    }

    /** Whether the lines close on themselves. */
    public boolean isCyclic() {
        return cyclic;
    }

    /** The state in this layout. All grids and directions share these planes: they are valid from a load onwards. */
    public double[][] state() {
        return workspace.state();
    }

    public void load() {
        for (int k = 0; k < grid.state().length; k++) {
            layout.load(grid.state()[k], state()[k]);
            if (grid.isForced()) {
                layout.load(grid.forcing()[k], workspace.forcing()[k]);
            }
        }
    }

    public void store() {
        for (int k = 0; k < grid.state().length; k++) {
            layout.store(grid.state()[k], state()[k]);
        }
    }

    public void loadHalos() {
        for (int k = 0; k < grid.state().length; k++) {
            layout.loadHalos(grid.state()[k], state()[k]);
        }
    }

    public void storeRims() {
        for (int k = 0; k < grid.state().length; k++) {
            layout.storeRims(grid.state()[k], state()[k]);
        }
    }
}
