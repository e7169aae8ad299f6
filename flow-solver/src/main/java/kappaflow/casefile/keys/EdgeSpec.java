package kappaflow.casefile.keys;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.BadValue;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.InlineTable;
import kappaflow.casefile.toml.Given;
import kappaflow.mesh.Point;
import kappaflow.mesh.shape.Curve;
import kappaflow.mesh.shape.Grading;
import org.apache.commons.math3.complex.Complex;
import org.tomlj.TomlTable;

/**
 * What a {@code [[block]]} says of one side.
 *
 * @param name empty for none
 * @param formulas x and y, or empty
 */
record EdgeSpec(
        String name,
        Optional<Point> centre,
        Optional<Point> through,
        List<Formula> formulas,
        Optional<Grading> grading) {
    static final Form<Grading> GRADING = Form.of(
            "a grading: a number above 0, or two, or a table with first, last or both",
            "4, [3, 3] or { first = 1e-6 }",
            EdgeSpec::readGrading);

    static final Form<EdgeSpec> FORM = Form.of(
            "a name or a table",
            "\"inlet\" or { centre = [0, 0] }",
            given -> given.value() instanceof TomlTable
                    ? read(new InlineTable(given, EdgeSpec.KEYS))
                    : named(Forms.text(given)));

    private static final List<String> KEYS = List.of("name", "centre", "through", "x", "y", "grading");

    static EdgeSpec named(String name) {
        return new EdgeSpec(name, Optional.empty(), Optional.empty(), List.of(), Optional.empty());
    }

    boolean isShaped() {
        return centre.isPresent() || through.isPresent() || !formulas.isEmpty();
    }

    Curve curve(Point start, Point end) {
        Complex from = complex(start);
        Complex to = complex(end);
        if (!formulas.isEmpty()) {
            Curve curve = s ->
                    new Complex(formulas.get(0).value(s, s, 0), formulas.get(1).value(s, s, 0));
            return curve.pinned(from, to);
        }
        return centre.map(point -> Curve.arcAbout(from, to, complex(point)))
                .or(() -> through.map(point -> Curve.arcThrough(from, to, complex(point))))
                .orElse(Curve.line(from, to));
    }

    private static EdgeSpec read(InlineTable table) {
        if (table.has("x") != table.has("y")
                || Stream.of("centre", "through", "x").filter(table::has).count() > 1) {
            throw new BadValue("does not give one shape", "Give centre, or through, or both x and y.");
        }
        return new EdgeSpec(
                table.find("name", Forms.TEXT).orElse(""),
                table.find("centre", Forms.PLANE_POINT),
                table.find("through", Forms.PLANE_POINT),
                Stream.of("x", "y")
                        .flatMap(key -> table.find(key, MeshKeys.MAPPING).stream())
                        .toList(),
                table.find("grading", GRADING));
    }

    private static Grading readGrading(Given given) {
        if (given.value() instanceof TomlTable) {
            InlineTable ends = new InlineTable(given, List.of("first", "last"));
            Form.require(ends.has("first") || ends.has("last"));
            return new Grading.Lengths(
                    ends.find("first", Forms.POSITIVE).orElse(0.0),
                    ends.find("last", Forms.POSITIVE).orElse(0.0));
        } else if (given.value() instanceof List) {
            List<Double> both = Form.two(given, Forms.POSITIVE::read);
            return new Grading.Ratios(both.get(0), both.get(1));
        }
        return Grading.geometric(Forms.POSITIVE.read(given));
    }

    private static Complex complex(Point point) {
        return new Complex(point.x(), point.y());
    }
}
