package kappaflow.measure.error;

import java.util.List;
import java.util.Optional;
import kappaflow.measure.quantity.Balance;
import kappaflow.measure.quantity.Results;

/**
 * How far a run's {@link Results} can be trusted.
 *
 * @param estimates one for each quantity, in the same order
 * @param bands one for each profile, in the same order
 * @param accuracy empty where the case asks for none
 */
public record Assessment(
        List<Estimate> estimates, List<Band> bands, List<Balance> balances, Optional<Attainment> accuracy) {
    public Assessment(List<Estimate> estimates, List<Band> bands, List<Balance> balances) {
        this(estimates, bands, balances, Optional.empty());
    }

    /** No error bars, all for one reason. */
    public static Assessment none(Results results, List<Balance> balances, String reason) {
        return new Assessment(
                results.quantities().stream()
                        .map(quantity -> Estimate.none(
                                List.of(), quantity.whyMissing().isEmpty() ? reason : quantity.whyMissing()))
                        .toList(),
                results.profiles().stream()
                        .map(profile -> new Band(
                                profile.rows().stream().map(row -> Double.NaN).toList(), reason))
                        .toList(),
                balances);
    }
}
