package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.physics.Model;
import kappaflow.physics.Storage;
import kappaflow.scheme.boundary.Constraint;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineBatch.Touch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.simd.Chunk;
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
    private final BalanceKernels kernels;
    private final FaceEvaluator evaluator;
    private final @Nullable BuoyantTerms buoyant;
    private final PositivePart positivePart;
    private final Storage storage;
    private final double[][] forcing;
    private final double[] alongFlux;
    private final double[] lowFlux;
    private final double[] lower;
    private final double[] upper;
    private final double[] lowMatrix;
    private final double[] highMatrix;
    private final double[] diagonal;
    private final double[] defect;

    /** The flux through the high side of each chunk of the last row, which is the low side of the next. */
    private double[][] highFluxes = new double[0][];

    Assembler(Model model, boolean simd, double[][] forcing) {
        this.forcing = forcing;
        size = model.size();
        positivePart = new PositivePart(model);
        storage = model.storage();
        kernels = simd ? new BalanceKernelsSimd() : new BalanceKernels();
        buoyant = model.buoyancy()
                .map(force -> new BuoyantTerms(force, size, simd))
                .orElse(null);
        evaluator = new FaceEvaluator(model, kernels, buoyant, simd);
        alongFlux = Chunk.bundle(size + (buoyant == null ? 0 : BuoyantTerms.EXTRA_PLANES));
        lowFlux = alongFlux.clone();
        defect = Chunk.bundle(size);
        lower = Chunk.bundle(size * size);
        upper = lower.clone();
        lowMatrix = lower.clone();
        highMatrix = lower.clone();
        diagonal = lower.clone();
    }

    void reserve(int chunks) {
        if (highFluxes.length < chunks) {
            highFluxes = new double[chunks][lowFlux.length];
        }
    }

    public double[] lower() {
        return lower;
    }

    public double[] diagonal() {
        return diagonal;
    }

    public double[] upper() {
        return upper;
    }

    public double[] defect() {
        return defect;
    }

    /** The flux through the faces along the lines of the last chunk. */
    double[] alongFlux() {
        return alongFlux;
    }

    /**
     * The defect and the matrix.
     *
     * @param pseudoTime enters through the faces between the lines
     * @param withPositivePart for a scalar, whether the matrix is that of splitting 1
     */
    public void assembleSystem(LineBatch lines, int row, int chunk, double pseudoTime, boolean withPositivePart) {
        int lanes = lines.layout().lanes();
        int count = lines.layout().count(chunk);
        fluxAlong(lines, row, chunk);
        evaluator.leftJacobian(0, lower, count + lanes);
        evaluator.rightJacobian(0, upper, count + lanes);
        fluxAcross(lines, row, 0, chunk, lowFlux);
        evaluator.rightJacobian(pseudoTime, lowMatrix, count);
        fluxAcross(lines, row, 1, chunk, highFluxes[0]);
        evaluator.leftJacobian(pseudoTime, highMatrix, count);
        sumFluxes(lines, row, chunk, highFluxes[0]);
        for (Touch touch : lines.touches(row, chunk)) {
            if (!touch.face().joined) {
                imposeJacobian(touch, lanes);
            }
        }
        sumDiagonal(lanes, count);
        if (buoyant != null) {
            buoyant.addDerivative(lines, lines.layout().first(row, chunk), diagonal, count);
        }
        if (lines.sink.length > 0) {
            kernels.addRate(
                    lines.sink,
                    lines.layout().first(row, chunk) - lines.layout().offset(),
                    diagonal,
                    count);
        }
        if (lines.grid.rate() > 0) {
            int first = lines.layout().first(row, chunk);
            int own = first - lines.layout().offset();
            storage.addJacobian(lines.state(), first, lines.capacity, own, lines.grid.rate(), diagonal, count);
        }
        if (withPositivePart) {
            positivePart.addAlong(lines, row, chunk, lower, diagonal, upper);
            positivePart.addAcross(lines, row, chunk, lowMatrix, highMatrix, diagonal);
        }
        for (Touch touch : lines.touches(row, chunk)) {
            Constraint constraint = touch.face().constraint;
            if (constraint != null) {
                constraint.constrainMatrix(lower, diagonal, upper, touch.at(), lanes);
            }
        }
    }

    /** One loop through all planes of a full chunk, gaps included, is faster than a loop for each. */
    private void sumDiagonal(int lanes, int count) {
        int run = count == Chunk.CELLS ? diagonal.length - Chunk.LANES : count;
        for (int plane = 0; plane + run < diagonal.length; plane += PLANE) {
            kernels.diagonal(upper, lower, lanes, lowMatrix, highMatrix, diagonal, plane, run);
        }
    }

    /** The defect alone, of a row whose neighbours may have changed. */
    public void assembleLatestDefect(LineBatch lines, int row, int chunk) {
        fluxAlong(lines, row, chunk);
        fluxAcross(lines, row, 0, chunk, lowFlux);
        fluxAcross(lines, row, 1, chunk, highFluxes[0]);
        sumFluxes(lines, row, chunk, highFluxes[0]);
    }

    /** The defect alone. The rows of a batch must come in order. */
    void assembleDefect(LineBatch lines, int row, int chunk) {
        double[] highFlux = highFluxes[chunk];
        if (row == 0) {
            fluxAcross(lines, row, 0, chunk, lowFlux);
        } else {
            System.arraycopy(highFlux, 0, lowFlux, 0, lowFlux.length);
        }
        fluxAlong(lines, row, chunk);
        fluxAcross(lines, row, 1, chunk, highFlux);
        sumFluxes(lines, row, chunk, highFlux);
    }

    /** {@link #alongFlux()} alone. */
    void assembleAlongFlux(LineBatch lines, int row, int chunk) {
        fluxAlong(lines, row, chunk);
        for (Touch touch : lines.touches(row, chunk)) {
            if (touch.alongLine()) {
                imposeFlux(touch, alongFlux, faceAt(touch, lines.layout().lanes()));
            }
        }
    }

    /** Leaves what the chunk's control volumes store in place of the defect. */
    void assembleStored(LineBatch lines, int row, int chunk) {
        Arrays.fill(defect, 0);
        addStored(lines, row, chunk, 1);
    }

    /** The one place that says what is stored, for the defect and for the history alike. */
    private void addStored(LineBatch lines, int row, int chunk, double weight) {
        LineLayout layout = lines.layout();
        int first = layout.first(row, chunk);
        storage.add(lines.state(), first, lines.capacity, first - layout.offset(), weight, defect, layout.count(chunk));
    }

    private void fluxAlong(LineBatch lines, int row, int chunk) {
        LineLayout layout = lines.layout();
        double[][] faces = lines.faces.along(row, chunk);
        int first = layout.first(row, chunk);
        int lanes = layout.lanes();
        int count = layout.count(chunk) + lanes;
        evaluator.reconstruct(lines, first, lanes, count);
        for (Touch touch : lines.halfCells(row, chunk)) {
            if (!touch.alongLine() && !touch.face().joined) {
                int inward = touch.high() ? -layout.rowStride() : layout.rowStride();
                evaluator.moveToMidpoint(lines.state(), first, lanes, inward, touch.at());
                if (touch.at() + 2 * lanes >= count) {
                    evaluator.moveToMidpoint(lines.state(), first, lanes, inward, touch.at() + lanes);
                }
            }
        }
        evaluator.flux(lines, faces, first, lanes, layout.rowStride(), alongFlux, count);
    }

    /** The faces on the low (0) or the high (1) side of a row. */
    private void fluxAcross(LineBatch lines, int row, int side, int chunk, double[] flux) {
        LineLayout layout = lines.layout();
        double[][] faces = lines.faces.across(row + side, chunk);
        int first = layout.first(row + side, chunk);
        evaluator.reconstruct(lines, first, layout.rowStride(), layout.count(chunk));
        for (Touch touch : lines.halfCells(row, chunk)) {
            if (touch.alongLine() && !touch.face().joined) {
                int inward = touch.high() ? -layout.lanes() : layout.lanes();
                evaluator.moveToMidpoint(lines.state(), first, layout.rowStride(), inward, touch.at());
            }
        }
        evaluator.flux(lines, faces, first, layout.rowStride(), layout.lanes(), flux, layout.count(chunk));
    }

    private void sumFluxes(LineBatch lines, int row, int chunk, double[] highFlux) {
        int lanes = lines.layout().lanes();
        int first = lines.layout().first(row, chunk);
        int count = lines.layout().count(chunk);
        for (Touch touch : lines.touches(row, chunk)) {
            double[] across = touch.high() ? highFlux : lowFlux;
            imposeFlux(touch, touch.alongLine() ? alongFlux : across, faceAt(touch, lanes));
        }
        boolean forced = lines.grid.isForced();
        for (int k = 0; k < size; k++) {
            double[] source = forced ? forcing[k] : NO_FORCING;
            kernels.defect(source, forced ? first : 0, alongFlux, lanes, lowFlux, highFlux, defect, k * PLANE, count);
        }
        if (buoyant != null) {
            buoyant.addForce(alongFlux, lanes, lowFlux, highFlux, defect, count);
        }
        if (lines.sink.length > 0) {
            kernels.drain(lines.sink, first - lines.layout().offset(), lines.state()[0], first, defect, count);
        }
        if (lines.grid.rate() > 0) {
            addStored(lines, row, chunk, -lines.grid.rate());
        }
        for (Touch touch : lines.touches(row, chunk)) {
            Constraint constraint = touch.face().constraint;
            if (constraint != null) {
                constraint.constrainDefect(defect, touch.at(), lines.state(), first + touch.at());
            }
        }
    }

    private static int faceAt(Touch touch, int lanes) {
        return touch.alongLine() && touch.high() ? touch.at() + lanes : touch.at();
    }

    /** The kernels treat every face as an interior one. This overwrites what they gave on the boundary. */
    private void imposeFlux(Touch touch, double[] flux, int at) {
        BoundaryFace face = touch.face();
        double outward = touch.high() ? 1 : -1;
        for (int k = 0; k < size; k++) {
            if (face.joined) {
                face.flux[k] = outward * flux[k * PLANE + at];
            } else {
                flux[k * PLANE + at] = outward * face.flux[k];
            }
        }
        if (buoyant != null && !face.joined) {
            buoyant.boundaryForce(face, flux, at);
        }
    }

    private void imposeJacobian(Touch touch, int lanes) {
        int at = faceAt(touch, lanes);
        double[] alongLine = touch.high() ? lower : upper;
        double[] across = touch.high() ? highMatrix : lowMatrix;
        double[] own = touch.alongLine() ? alongLine : across;
        for (int entry = 0; entry < size * size; entry++) {
            own[entry * PLANE + at] = touch.face().jacobian[entry];
        }
        double[] beyond = touch.high() ? upper : lower;
        for (int entry = 0; touch.alongLine() && entry < size * size; entry++) {
            beyond[entry * PLANE + at] = 0;
        }
    }
}
