package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Objects;
import kappaflow.mesh.Space;
import kappaflow.physics.CellFields;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.Model;
import kappaflow.scheme.boundary.Constraint;
import kappaflow.scheme.boundary.SideFace;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.Touches.Touch;
import kappaflow.simd.Chunk;
import kappaflow.simd.KernelForms;
import org.jspecify.annotations.Nullable;

/**
 * Assembles one chunk of a row at a time, for one thread: the defect of the scheme's own equations, and the first-order
 * matrix that couples the cells of each line. With x the change of the state, cell k of a line has the equation
 *
 * <pre>  -lower[k] x[k - 1] + diagonal[k] x[k] - upper[k + 1] x[k + 1] = defect[k]</pre>
 *
 * in which {@code lower} and {@code upper} are numbered by face.
 */
public final class Assembler {
    private static final double[] NO_FORCING = Chunk.bundle(1);

    private final int size;
    private final int dimension;
    private final BalanceKernels kernels;
    private final FaceEvaluator faces;
    private final CellEvaluator cells;
    private final PositivePart positivePart;
    private final ClosureRows closure;
    private final @Nullable CellFields cellFields;
    private final double[][] forcing;

    /** By way: through the faces before and after the cells. Along the lines, {@code lowFlux} holds both. */
    private final double[][] lowFlux;

    private final double[][] highFlux;

    /** By way: the derivatives of what leaves through these faces. Along the lines they are upper and lower. */
    private final double[][] lowMatrix;

    private final double[][] highMatrix;
    private final double[] diagonal;
    private final double[] defect;

    /** For each chunk of the last row, the flux through the faces after it, which are those before the next row. */
    private double[][] rowFluxes = new double[0][];

    Assembler(Model model, Space space, boolean simd, double[][] forcing) {
        this.forcing = forcing;
        size = model.size();
        dimension = space.dimension();
        kernels = KernelForms.of(BalanceKernels.class, simd);
        positivePart = new PositivePart(model, kernels);
        closure = new ClosureRows(model, kernels);
        cellFields = model.cellFields().orElse(null);
        faces = new FaceEvaluator(model, space, simd);
        lowFlux = new double[dimension][faces.fluxPlanes() * PLANE];
        highFlux = new double[dimension][faces.fluxPlanes() * PLANE];
        cells = new CellEvaluator(model, space, simd, lowFlux, highFlux);
        lowMatrix = new double[dimension][size * size * PLANE];
        highMatrix = new double[dimension][size * size * PLANE];
        diagonal = Chunk.bundle(size * size);
        defect = Chunk.bundle(size);
    }

    void reserve(int chunks) {
        if (rowFluxes.length < chunks) {
            rowFluxes = new double[chunks][lowFlux[0].length];
        }
    }

    public double[] lower() {
        return highMatrix[0];
    }

    public double[] diagonal() {
        return diagonal;
    }

    public double[] upper() {
        return lowMatrix[0];
    }

    public double[] defect() {
        return defect;
    }

    /**
     * The defect and the matrix.
     *
     * @param pseudoTime enters through the faces between the lines
     * @param ofSplittingOne for a scalar, whether the matrix is that of splitting 1
     */
    public void assembleSystem(LineBatch lines, int row, int chunk, double pseudoTime, boolean ofSplittingOne) {
        boolean withPositivePart =
                ofSplittingOne && PositivePart.exists(lines.equations().scheme());
        flux(lines, 0, row, 0, chunk, lowFlux[0]);
        jacobian(0, 1, 0, withPositivePart);
        jacobian(0, -1, 0, withPositivePart);
        for (int way = 1; way < dimension; way++) {
            flux(lines, way, row, 0, chunk, lowFlux[way]);
            jacobian(way, -1, pseudoTime, withPositivePart);
            flux(lines, way, row, 1, chunk, highFlux[way]);
            jacobian(way, 1, pseudoTime, withPositivePart);
        }
        sumDefect(lines, row, chunk);
        int lanes = lines.layout().lanes();
        Touch[] touches = lines.touches().outer(row, chunk);
        for (Touch touch : touches) {
            imposeJacobian(touch, lanes);
        }
        sumDiagonal(lanes, cells.count());
        cells.addToDiagonal(lines.equations().rate(), diagonal);
        cells.addToNeighbours(lower(), upper());
        for (Touch touch : touches) {
            foldGhost(touch, lanes);
        }
        MassSink sink = lines.equations().sink();
        if (sink != null) {
            sink.subtractJacobian(cells, forcing[Model.P], diagonal);
        }
        closure.adjustMatrix(lines, cells, defect, lower(), diagonal, upper());
        if (lines.layout().isCyclic()) {
            closeLines(lines, lines.touches().joined(row, chunk));
        }
        if (withPositivePart) {
            positivePart.add(lines, row, chunk, lowMatrix, highMatrix, diagonal);
        }
        for (Touch touch : touches) {
            Constraint constraint = touch.face().constraint;
            if (constraint != null) {
                constraint.constrainMatrix(lower(), diagonal, upper(), touch.at(), lanes);
            }
        }
    }

    private void closeLines(LineBatch lines, Touch[] joins) {
        for (Touch touch : joins) {
            if (touch.way() == 0) {
                lines.equations()
                        .boundary()
                        .unevenJoins()
                        .turnColumns(
                                touch.face(),
                                touch.high() ? upper() : lower(),
                                faceAt(touch, lines.layout().lanes()));
            }
        }
    }

    private void jacobian(int way, int outward, double pseudoTime, boolean withPositivePart) {
        faces.jacobian(outward, pseudoTime, (outward > 0 ? highMatrix : lowMatrix)[way]);
        if (withPositivePart) {
            faces.viscousJacobian(outward, (outward > 0 ? positivePart.highViscous : positivePart.lowViscous)[way]);
        }
    }

    /** One loop through all planes of a full chunk, gaps included, is faster than a loop for each. */
    private void sumDiagonal(int lanes, int count) {
        int run = count == Chunk.CELLS ? diagonal.length - Chunk.LANES : count;
        for (int plane = 0; plane + run < diagonal.length; plane += PLANE) {
            kernels.diagonal(upper(), lower(), lanes, lowMatrix[1], highMatrix[1], diagonal, plane, run);
            if (dimension == 3) {
                kernels.addBoth(lowMatrix[2], plane, highMatrix[2], plane, diagonal, plane, run);
            }
        }
    }

    /** The defect alone, of a row whose neighbours may have changed. */
    public void assembleLatestDefect(LineBatch lines, int row, int chunk) {
        flux(lines, 1, row, 0, chunk, lowFlux[1]);
        completeDefect(lines, row, chunk);
    }

    /** The defect alone, and the fluxes through joined faces. The rows of a batch must come in order. */
    void assembleDefect(LineBatch lines, int row, int chunk) {
        double[] spare = lowFlux[1];
        lowFlux[1] = rowFluxes[chunk];
        if (row % lines.layout().width() == 0) {
            flux(lines, 1, row, 0, chunk, lowFlux[1]);
        }
        completeDefect(lines, row, chunk);
        for (Touch touch : lines.touches().joined(row, chunk)) {
            double[] flux = fluxAt(touch);
            int at = faceAt(touch, lines.layout().lanes());
            for (int k = 0; k < size; k++) {
                touch.face().flux[k] = touch.high() ? flux[k * PLANE + at] : -flux[k * PLANE + at];
            }
        }
        rowFluxes[chunk] = highFlux[1];
        highFlux[1] = spare;
    }

    private void completeDefect(LineBatch lines, int row, int chunk) {
        flux(lines, 0, row, 0, chunk, lowFlux[0]);
        flux(lines, 1, row, 1, chunk, highFlux[1]);
        if (dimension == 3) {
            flux(lines, 2, row, 0, chunk, lowFlux[2]);
            flux(lines, 2, row, 1, chunk, highFlux[2]);
        }
        sumDefect(lines, row, chunk);
    }

    /** On a 2D grid, puts the first equation's flux through the low-i face of each cell into a plane. */
    void assembleMassFlux(LineBatch lines, int row, int chunk, double[] plane) {
        flux(lines, 0, row, 0, chunk, lowFlux[0]);
        if (!lines.transposition().runsAlongI()) {
            flux(lines, 1, row, 0, chunk, lowFlux[1]);
            flux(lines, 1, row, 1, chunk, highFlux[1]);
        }
        imposeFluxes(lines, row, chunk);
        lines.transposition().scatterFluxAlongI(lowFlux[0], lowFlux[1], highFlux[1], row, chunk, plane);
    }

    /** Leaves what the chunk's cells store in place of the defect. */
    void assembleStored(LineBatch lines, int row, int chunk) {
        cells.moveTo(lines, row, chunk);
        cells.findStored(defect);
    }

    /** Likewise a model's fields of those cells. */
    void assembleFields(LineBatch lines, int row, int chunk) {
        cells.moveTo(lines, row, chunk);
        Objects.requireNonNull(cellFields).find(cells, defect);
    }

    private void flux(LineBatch lines, int way, int row, int side, int chunk, double[] flux) {
        faces.reconstruct(lines, way, row, side, chunk);
        if (lines.equations().grid().isVertexCentred()) {
            moveHalfFaces(lines, way, lines.touches().outer(row, chunk));
        }
        faces.flux(flux);
    }

    /** The faces that meet the boundary at a right angle lie between half cells. */
    private void moveHalfFaces(LineBatch lines, int way, Touch[] touches) {
        int lanes = lines.layout().lanes();
        for (Touch touch : touches) {
            if (touch.way() != way) {
                int inward = touch.high() ? -faces.step(1) : faces.step(1);
                faces.moveToMidpoint(inward, touch.at());
                if (way == 0 && touch.at() + 2 * lanes >= faces.count()) {
                    faces.moveToMidpoint(inward, touch.at() + lanes);
                }
            }
        }
    }

    private void sumDefect(LineBatch lines, int row, int chunk) {
        cells.moveTo(lines, row, chunk);
        imposeFluxes(lines, row, chunk);
        int first = cells.first();
        int count = cells.count();
        boolean forced = lines.equations().isForced();
        for (int k = 0; k < size; k++) {
            double[] source = forced ? forcing[k] : NO_FORCING;
            kernels.defect(
                    source,
                    forced ? first : 0,
                    lowFlux[0],
                    cells.step(0),
                    lowFlux[1],
                    highFlux[1],
                    defect,
                    k * PLANE,
                    count);
            if (dimension == 3) {
                kernels.subtractOutflow(lowFlux[2], highFlux[2], defect, k * PLANE, count);
            }
        }
        cells.addToDefect(lines.equations().rate(), defect);
        MassSink sink = lines.equations().sink();
        if (sink != null) {
            sink.add(cells, forcing[Model.P], defect);
        }
        if (lines.equations().boundary().unevenJoins().exist()) {
            addSurplus(lines.touches().joined(row, chunk));
        }
        closure.replaceDefect(lines, cells, forcing, defect);
        for (Touch touch : lines.touches().outer(row, chunk)) {
            Constraint constraint = touch.face().constraint;
            if (constraint != null) {
                constraint.constrainDefect(defect, touch.at(), lines.state(), first + touch.at());
            }
        }
    }

    private void addSurplus(Touch[] joins) {
        for (Touch touch : joins) {
            double[] surplus = touch.face().surplus;
            for (int k = 0; k < surplus.length; k++) {
                defect[k * PLANE + touch.at()] += surplus[k];
            }
        }
    }

    private double[] fluxAt(Touch touch) {
        return touch.high() && touch.way() > 0 ? highFlux[touch.way()] : lowFlux[touch.way()];
    }

    private static int faceAt(Touch touch, int lanes) {
        return touch.way() == 0 && touch.high() ? touch.at() + lanes : touch.at();
    }

    /** The kernels treat every face as an interior one. This overwrites what they gave on the boundary. */
    private void imposeFluxes(LineBatch lines, int row, int chunk) {
        for (Touch touch : lines.touches().outer(row, chunk)) {
            SideFace face = touch.face();
            double[] flux = fluxAt(touch);
            int at = faceAt(touch, lines.layout().lanes());
            double outward = touch.high() ? 1 : -1;
            for (int k = 0; k < size; k++) {
                flux[k * PLANE + at] = outward * face.flux[k];
            }
            for (int k = size; k * PLANE < flux.length; k++) {
                ConvectiveFlux convective = faces.convective();
                flux[k * PLANE + at] = (convective.isFlux(k - size) ? outward : 1) * convective.share(face, k - size);
            }
        }
    }

    private void imposeJacobian(Touch touch, int lanes) {
        int at = faceAt(touch, lanes);
        double[] own = (touch.high() ? highMatrix : lowMatrix)[touch.way()];
        double[] jacobian = touch.face().jacobian;
        for (int entry = 0; entry < jacobian.length; entry++) {
            own[entry * PLANE + at] = jacobian[entry];
        }
        double[] beyond = touch.high() ? upper() : lower();
        for (int entry = 0; touch.way() == 0 && entry < jacobian.length; entry++) {
            beyond[entry * PLANE + at] = 0;
        }
    }

    /**
     * Where a source reads the ghost at the end of a line, that moves with its cell. Else a uniform change of the
     * velocity beside a plane of symmetry would look like a great shear.
     */
    private void foldGhost(Touch touch, int lanes) {
        double[] beyond = touch.high() ? upper() : lower();
        int at = faceAt(touch, lanes);
        for (int plane = 0; touch.way() == 0 && plane < diagonal.length; plane += PLANE) {
            diagonal[plane + touch.at()] -= beyond[plane + at];
            beyond[plane + at] = 0;
        }
    }
}
