package kappaflow.measure.quantity;

import java.util.List;

/** All that a case asks of one solution, in the case's order. */
public record Results(List<QuantityResult> quantities, List<ProfileResult> profiles) {
    /** Whether no check is missed. */
    public boolean passed() {
        return quantities.stream().allMatch(QuantityResult::passed)
                && profiles.stream().allMatch(ProfileResult::passed);
    }
}
