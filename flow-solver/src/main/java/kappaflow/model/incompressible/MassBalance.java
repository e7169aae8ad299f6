package kappaflow.model.incompressible;

import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.model.BoundaryMap;
import kappaflow.model.FluidRegion;
import kappaflow.scheme.Domain;

/**
 * Refuses a net flow into or out of a closed incompressible domain. The engine evens out whatever the faces' midpoints
 * leave over, so the given velocities are integrated finely here, to tell a wrong case from that rule's error.
 */
public final class MassBalance {
    private static final int SAMPLES_PER_SIDE = 4096;

    /** The part of the flow that may be left over, as by a constant that is rounded to four digits. */
    private static final double SLACK = 1e-3;

    private static final double ROUND_OFF = 1e-10;

    private final Mesh mesh;
    private double inflow;
    private double outflow;

    /** A bound on what sampling, and straight faces on a curved boundary, add to the net flow. */
    private double uncertainty;

    private MassBalance(Mesh mesh) {
        this.mesh = mesh;
    }

    public static void require(Domain domain, BoundaryMap boundaries) {
        for (FluidRegion region : FluidRegion.of(domain.mesh(), boundaries)) {
            if (!region.isOpen()) {
                new MassBalance(domain.mesh()).require(region);
            }
        }
    }

    private void require(FluidRegion region) {
        BoundarySpec busiest = null;
        double most = 0;
        for (FluidRegion.OuterFace face : region.faces()) {
            double flow = face.entry().velocity().isEmpty() ? 0 : add(face.entry(), face.id());
            if (flow > most) {
                most = flow;
                busiest = face.entry();
            }
        }
        if (busiest != null && Math.abs(inflow - outflow) > SLACK * inflow + uncertainty) {
            throw new CaseException(
                    busiest.location(),
                    "the given velocities bring " + Words.number(inflow) + " into a closed domain and take "
                            + Words.number(outflow) + " out" + region.place()
                            + ", which an incompressible fluid cannot do",
                    "Make one boundary an outflow, or balance the velocities. A moving wall must move along itself.");
        }
    }

    /** Adds one face, and gives the flow through it in both directions. */
    private double add(BoundarySpec entry, FaceId id) {
        Face face = mesh.face(id);
        int faces = mesh.block(id.block()).faces(id.side());
        Formula u = entry.velocity().get(0);
        Formula v = entry.velocity().get(1);
        int samples = u.isConstant() && v.isConstant() ? 1 : Math.max(4, SAMPLES_PER_SIDE / faces);
        double step = face.length() / samples;
        // A face cuts a sliver of bend * length^2 / 12 off a curve, in which the formulas need not be free of
        // divergence.
        double bend = bend(id);
        double leak = ROUND_OFF + 0.25 * bend * (bend + 1.0 / faces);
        double gross = 0;
        double previous = 0;
        for (int sample = 0; sample < samples; sample++) {
            double along = (sample + 0.5) * step - 0.5 * face.length();
            double x = face.x() - along * face.ny();
            double y = face.y() + along * face.nx();
            double givenU = u.value(x, y, 0);
            double givenV = v.value(x, y, 0);
            double flow = step * (givenU * face.nx() + givenV * face.ny());
            inflow += Math.max(-flow, 0);
            outflow += Math.max(flow, 0);
            gross += Math.abs(flow);
            uncertainty +=
                    (sample > 0 ? 0.5 * Math.abs(flow - previous) : 0) + step * Math.hypot(givenU, givenV) * leak;
            previous = flow;
        }
        return gross;
    }

    /** The smaller of the angles to a face's two neighbours, so that a corner does not count as a curve. */
    private double bend(FaceId id) {
        Face face = mesh.face(id);
        int faces = mesh.block(id.block()).faces(id.side());
        double least = Double.POSITIVE_INFINITY;
        for (int other = id.index() - 1; other <= id.index() + 1; other += 2) {
            if (other >= 0 && other < faces) {
                Face neighbour = mesh.face(id.withIndex(other));
                least = Math.min(least, Math.hypot(face.nx() - neighbour.nx(), face.ny() - neighbour.ny()));
            }
        }
        return least;
    }
}
