package kappaflow.measure.error;

import java.util.List;

/**
 * The error bars of a profile.
 *
 * @param errors one for each of the profile's rows; NaN where there is none
 * @param reason why there is no band or, beside one, why it was widened; else empty
 */
public record Band(List<Double> errors, String reason) {
    /** The widest bar; NaN unless every row has one. */
    public double widest() {
        return errors.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NaN);
    }
}
