package kappaflow.output;

import io.jhdf.api.Dataset;
import io.jhdf.api.WritableGroup;
import java.util.Arrays;
import java.util.OptionalDouble;
import kappaflow.mesh.Point;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.gas.Euler;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.model.scalar.Advection;
import kappaflow.model.scalar.Coefficient;
import kappaflow.model.scalar.Diffusivity;
import kappaflow.model.scalar.Scalar;
import kappaflow.model.scalar.Transport;
import kappaflow.physics.FreeStream;
import kappaflow.physics.Model;

/**
 * The constants that turn a stored state into fields, so that a result is read without its case and the case's files.
 */
final class StoredModel {
    static final String MODEL = "model";
    static final String STREAM = "free_stream";
    private static final String NAME = "name";

    private StoredModel() {}

    static void write(Model model, FreeStream stream, WritableGroup root) {
        if (model instanceof Incompressible flow) {
            put(root, "incompressible", flow.viscosity(), flow.speed(), flow.length());
        } else if (model instanceof Boussinesq heat) {
            put(
                    root,
                    "boussinesq",
                    heat.flow().viscosity(),
                    heat.flow().speed(),
                    heat.flow().length(),
                    heat.diffusivity(),
                    heat.buoyancyX(),
                    heat.buoyancyY(),
                    heat.temperatures().reference(),
                    heat.temperatures().middle(),
                    heat.temperatures().spread());
        } else if (model instanceof Euler gas) {
            put(root, "euler", gas.mach(), gas.alpha(), gas.gamma());
        } else if (model instanceof Scalar scalar) {
            Scalar.Scales of = scalar.scales();
            put(root, "scalar", of.middle(), of.spread(), of.length(), of.speed(), of.diffusivity(), of.rate());
        } else {
            throw new IllegalArgumentException("no stored form for " + model);
        }
        Point direction = stream.direction();
        double[] numbers = {stream.speed(), direction.x(), direction.y(), stream.pressure(), direction.z()};
        root.putDataset(STREAM, Arrays.copyOf(numbers, direction.z() == 0 ? 4 : 5));
    }

    private static void put(WritableGroup root, String name, double... constants) {
        root.putDataset(MODEL, constants).putAttribute(NAME, name);
    }

    static Model model(Dataset stored) {
        double[] c = (double[]) stored.getData();
        String name = String.valueOf(stored.getAttribute(NAME).getData());
        return switch (name) {
            case "incompressible" -> new Incompressible(c[0], c[1], c[2]);
            case "boussinesq" ->
                new Boussinesq(
                        new Incompressible(c[0], c[1], c[2]),
                        c[3],
                        c[4],
                        c[5],
                        new Boussinesq.Temperatures(c[6], c[7], c[8]));
            case "euler" -> new Euler(c[0], c[1], c[2]);
            case "scalar" ->
                new Scalar(
                        new Transport(
                                Advection.Velocity.REST, Diffusivity.of(Coefficient.of(c[4])), Coefficient.of(c[5])),
                        new Scalar.Scales(c[0], c[1], c[2], c[3], c[4], c[5]),
                        OptionalDouble.empty());
            default -> throw new IllegalArgumentException("its model \"" + name + "\" is unknown to this version");
        };
    }

    static FreeStream stream(Dataset stored) {
        double[] c = (double[]) stored.getData();
        return new FreeStream(c[0], new Point(c[1], c[2], c.length > 4 ? c[4] : 0), c[3]);
    }
}
