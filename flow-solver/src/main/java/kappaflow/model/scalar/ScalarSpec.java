package kappaflow.model.scalar;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Location;

/**
 * What a case says of a scalar. At most one of {@code velocity}, {@code flow} and {@code flux} is given.
 *
 * @param flow a stored result
 * @param flux formulas in phi, or none
 * @param diffusivity one formula, or those of a matrix row by row
 */
public record ScalarSpec(
        List<Formula> velocity,
        Optional<ResultPath> flow,
        List<Formula> flux,
        List<Formula> diffusivity,
        Formula reaction,
        Formula source)
        implements PhysicsSpec {
    /** The result of a flow, and where the case names it. */
    public record ResultPath(Path file, Location location) {}

    @Override
    public String model() {
        return Scalar.MODEL;
    }

    /** The place in the case file of the section, or of a key in it. */
    Location location() {
        return diffusivity.get(0).location();
    }

    /** All formulas but the source. */
    List<Formula> coefficients() {
        return Stream.of(velocity, diffusivity, List.of(reaction))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Formula> formulas() {
        return Stream.concat(coefficients().stream(), Stream.of(source)).toList();
    }

    @Override
    public ScalarSpec at(double time) {
        return new ScalarSpec(
                Formula.at(velocity, time),
                flow,
                flux,
                Formula.at(diffusivity, time),
                reaction.at(time),
                source.at(time));
    }

    @Override
    public List<String> notes() {
        return flow.isPresent() ? List.of("The error bars take the stored flow as exact.") : List.of();
    }

    @Override
    public boolean readsFiles() {
        return flow.isPresent();
    }
}
