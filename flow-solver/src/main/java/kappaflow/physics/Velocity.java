package kappaflow.physics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;

/** The velocity among the entries of a flow's state: {@code components} of them, from {@link Model#U} on. */
public record Velocity(int components) {
    /** Its component along a face's normal. This also serves the momentum's entries of a flux. */
    public double normal(double[] state, Face face) {
        double inPlane = state[Model.U] * face.nx() + state[Model.V] * face.ny();
        return components == 2 ? inPlane : inPlane + state[Model.W] * face.nz();
    }

    /** Adds a multiple of a face's normal. */
    public void addNormal(double[] state, double amount, Face face) {
        for (int axis = 0; axis < components; axis++) {
            state[Model.U + axis] += amount * face.normal(axis);
        }
    }

    public double squared(double[] state) {
        double sum = 0;
        for (int k = Model.U; k < Model.U + components; k++) {
            sum += state[k] * state[k];
        }
        return sum;
    }

    public void set(double[] state, Point value) {
        for (int axis = 0; axis < components; axis++) {
            state[Model.U + axis] = value.get(axis);
        }
    }

    /** Puts u, v and any w among a model's fields. */
    public void addFields(Map<String, ToDoubleFunction<double[]>> fields) {
        for (int axis = 0; axis < components; axis++) {
            int entry = Model.U + axis;
            fields.put(name(axis), state -> state[entry]);
        }
    }

    /** "u", "v" or "w". */
    public static String name(int axis) {
        return "uvw".substring(axis, axis + 1);
    }
}
