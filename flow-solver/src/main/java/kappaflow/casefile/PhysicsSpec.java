package kappaflow.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Location;
import kappaflow.mesh.Point;

/** The equations of a case. */
public sealed interface PhysicsSpec {
    /** Those in x, y and t. */
    default List<Formula> formulas() {
        return List.of();
    }

    /** With its formulas as they are at a time. */
    default PhysicsSpec at(double time) {
        return this;
    }
    /** {@code force} has the two components of the body force, or is empty. With heat, this is the Boussinesq model. */
    record Incompressible(double viscosity, List<Formula> force, Optional<Heat> heat) implements PhysicsSpec {
        @Override
        public List<Formula> formulas() {
            return force;
        }

        @Override
        public Incompressible at(double time) {
            return new Incompressible(viscosity, Formula.at(force, time), heat);
        }
    }

    /** The force per unit mass is {@code buoyancy} times the temperature's excess over {@code reference}. */
    record Heat(double diffusivity, Point buoyancy, double reference) {}

    /**
     * At most one of {@code velocity}, {@code flow} and {@code flux} is given.
     *
     * @param flow a stored result
     * @param flux two formulas in phi, or none
     * @param diffusivity one formula, or the four of a matrix row by row
     */
    record Scalar(
            List<Formula> velocity,
            Optional<StoredFlow> flow,
            List<Formula> flux,
            List<Formula> diffusivity,
            Formula reaction,
            Formula source)
            implements PhysicsSpec {
        /** That of the section, or of a key in it. */
        public Location location() {
            return diffusivity.get(0).location();
        }
        /** All formulas but the source. */
        public List<Formula> coefficients() {
            return Stream.of(velocity, diffusivity, List.of(reaction))
                    .flatMap(List::stream)
                    .toList();
        }

        @Override
        public List<Formula> formulas() {
            return Stream.concat(coefficients().stream(), Stream.of(source)).toList();
        }

        @Override
        public Scalar at(double time) {
            return new Scalar(
                    Formula.at(velocity, time),
                    flow,
                    flux,
                    Formula.at(diffusivity, time),
                    reaction.at(time),
                    source.at(time));
        }
    }

    /** The result of a flow, and where the case names it. */
    record StoredFlow(Path file, Location location) {}

    /** {@code alpha} is in degrees. */
    record Euler(double mach, double alpha, double gamma) implements PhysicsSpec {}
}
