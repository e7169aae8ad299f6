package kappaflow.method.semicoarsening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** A weighted sum of the values round a point. Operators and transfers are all of this kind. */
final class Molecule {
    /** The weight of the point that is {@code line} lines downstream and {@code row} rows up. */
    record Term(int line, int row, double weight) {
        Complex symbol(double thetaLine, double thetaRow) {
            double phase = thetaLine * line + thetaRow * row;
            return new Complex(weight * Math.cos(phase), weight * Math.sin(phase));
        }
    }

    private final Term[] terms;

    /** Adds up the terms of each point, and drops those without weight. */
    private Molecule(List<Term> parts) {
        Map<List<Integer>, Term> merged = new LinkedHashMap<>();
        for (Term part : parts) {
            merged.merge(
                    List.of(part.line(), part.row()),
                    part,
                    (one, other) -> new Term(one.line(), one.row(), one.weight() + other.weight()));
        }
        terms = merged.values().stream().filter(term -> term.weight() != 0).toArray(Term[]::new);
    }

    /**
     * The narrow form of a one-dimensional formula along the characteristic. With slope = k + s, it is 1 - s times the
     * formula on the grid diagonal that climbs k rows a line, plus s times that on the one that climbs k + 1.
     *
     * @param weights for the lines from {@code firstLine} on
     */
    static Molecule along(double slope, int firstLine, double... weights) {
        int k = (int) Math.floor(slope);
        double s = slope - k;
        List<Term> parts = new ArrayList<>();
        for (int n = 0; n < weights.length; n++) {
            int line = firstLine + n;
            parts.add(new Term(line, line * k, (1 - s) * weights[n]));
            parts.add(new Term(line, line * (k + 1), s * weights[n]));
        }
        return new Molecule(parts);
    }

    /** A formula within the line, with an odd number of weights centred on the point. */
    static Molecule across(double... weights) {
        List<Term> parts = new ArrayList<>();
        for (int n = 0; n < weights.length; n++) {
            parts.add(new Term(0, n - weights.length / 2, weights[n]));
        }
        return new Molecule(parts);
    }

    List<Term> terms() {
        return List.of(terms);
    }

    Molecule plus(double factor, Molecule other) {
        List<Term> parts = new ArrayList<>(terms());
        for (Term term : other.terms) {
            parts.add(new Term(term.line(), term.row(), factor * term.weight()));
        }
        return new Molecule(parts);
    }

    /** The terms of some lines only. */
    Molecule onLines(IntPredicate kept) {
        return new Molecule(
                terms().stream().filter(term -> kept.test(term.line())).toList());
    }

    /** The same terms with their lines counted differently. */
    Molecule renumbered(IntUnaryOperator line) {
        return new Molecule(terms().stream()
                .map(term -> new Term(line.applyAsInt(term.line()), term.row(), term.weight()))
                .toList());
    }

    /** Adds {@code factor} times this sum round each point of line {@code centre} of the source to a target line. */
    void addTo(NodeArray target, int line, double factor, NodeArray source, int centre) {
        for (Term term : terms) {
            if (source.has(centre + term.line())) {
                target.add(line, factor * term.weight(), source, centre + term.line(), term.row());
            }
        }
    }

    /** What it multiplies the wave exp(i (thetaLine line + thetaRow row)) by. */
    Complex symbol(double thetaLine, double thetaRow) {
        Complex sum = Complex.ZERO;
        for (Term term : terms) {
            sum = sum.add(term.symbol(thetaLine, thetaRow));
        }
        return sum;
    }
}
