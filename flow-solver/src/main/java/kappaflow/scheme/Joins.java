package kappaflow.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;

/** Fills the ghost cells behind joined faces, which stand for the cells on the other side, and those at the corners. */
public final class Joins {
    /** The ghost lies at the source's position plus the shift. */
    private record Copy(int ghost, int source, double shiftX, double shiftY) {}

    /** A corner between two boundaries follows the parallelogram rule. */
    private record Corner(int cell, int outI, int outJ) {}

    private final Mesh mesh;
    private final List<ControlVolumes> blocks;
    private final List<Copy> copies = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();

    Joins(Mesh mesh, List<ControlVolumes> blocks) {
        this.mesh = mesh;
        this.blocks = blocks;
        for (FaceId face : mesh.sideFaces()) {
            addCopy(face, 0, 0);
            addCopy(face, 1, 0);
        }
        // After the sides, because a corner may stand for a ghost cell of the neighbour.
        for (int block = 0; block < blocks.size(); block++) {
            for (int corner = 0; corner < 4; corner++) {
                addCorner(block, corner % 2 == 1, corner >= 2);
            }
        }
    }

    /** Only differences along the boundary, and interpolation, read the corners. */
    private void addCorner(int block, boolean highI, boolean highJ) {
        ControlVolumes volumes = blocks.get(block);
        FaceId onSideI =
                new FaceId(block, Side.of(0, highI), highJ ? volumes.block().nj() - 1 : 0);
        FaceId onSideJ =
                new FaceId(block, Side.of(1, highJ), highI ? volumes.block().ni() - 1 : 0);
        if (!addCopy(onSideI, 0, highJ ? 1 : -1) && !addCopy(onSideJ, 0, highI ? 1 : -1)) {
            int cell = volumes.cellAt(onSideI.side(), onSideI.index());
            corners.add(new Corner(cell, -volumes.inward(onSideI.side()), -volumes.inward(onSideJ.side())));
        }
    }

    /** The ghost in one layer behind a face, moved along the side. Returns false if the face is not joined. */
    private boolean addCopy(FaceId id, int layer, int along) {
        FaceId other = mesh.partner(id).orElse(null);
        if (other == null) {
            return false;
        }
        ControlVolumes here = blocks.get(id.block());
        ControlVolumes there = blocks.get(other.block());
        int ghost = here.cellAt(id.side(), id.index() + along) - (layer + 1) * here.inward(id.side());
        int source = there.cellAt(other.side(), other.index() + along * mesh.alignment(id, other))
                + layer * there.inward(other.side());
        Face face = mesh.face(id);
        Face twin = mesh.face(other);
        return copies.add(new Copy(ghost, source, face.x() - twin.x(), face.y() - twin.y()));
    }

    /** Needs the ghost cells behind the boundary. */
    public void fill(double[] plane) {
        fill(plane, 0, 0);
    }

    /** For a plane that grows across a periodic join with the given slopes, such as a coordinate. */
    public void fill(double[] plane, double slopeX, double slopeY) {
        for (int k = 0; k < copies.size(); k++) {
            Copy copy = copies.get(k);
            plane[copy.ghost] = plane[copy.source] + (slopeX * copy.shiftX + slopeY * copy.shiftY);
        }
        for (int k = 0; k < corners.size(); k++) {
            Corner at = corners.get(k);
            plane[at.cell + at.outI + at.outJ] = plane[at.cell + at.outI] + plane[at.cell + at.outJ] - plane[at.cell];
        }
    }

    /** For each index of a plane: the cell that a joined ghost there stands for, or else that index. */
    int[] sources(int planeSize) {
        int[] sources = new int[planeSize];
        Arrays.setAll(sources, index -> index);
        copies.forEach(copy -> sources[copy.ghost] = copy.source);
        return sources;
    }
}
