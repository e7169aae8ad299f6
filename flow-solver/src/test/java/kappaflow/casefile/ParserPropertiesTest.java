package kappaflow.casefile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.casefile.files.Encoding;
import kappaflow.casefile.files.ReferenceTable;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.toml.TomlText;
import kappaflow.mesh.Block;
import kappaflow.mesh.RandomMeshes;
import kappaflow.mesh.read.AirfoilFile;
import kappaflow.mesh.read.Plot3d;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.apache.commons.math3.complex.Complex;

/** However a file is saved, it reads as what was put into it. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class ParserPropertiesTest {
    private static final Path FILE = Path.of("saved");
    private static final Location HERE = new Location("case.toml", 1);

    /** One way of saving; the seed decides the letter case, the spaces, the empty rows and the title. */
    record Habit(String charset, boolean mark, String lineEnd, String delimiter, String exponent, long seed) {
        String number(double value) {
            String text = exponent.isEmpty()
                    ? BigDecimal.valueOf(value).toPlainString()
                    : String.format(Locale.ROOT, "%.17e", value).replace("e", exponent);
            return delimiter.equals(";") ? text.replace('.', ',') : text;
        }

        String table(List<String> names, List<List<Double>> rows) {
            Random random = new Random(seed);
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
            Collections.shuffle(order, random);
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "Messreihe für Düse A, 20 °C\n\n" : "");
            text.append(row(
                    order.stream().map(k -> anyCase(names.get(k), random)).toList(), random));
            for (List<Double> row : rows) {
                text.append(random.nextInt(5) == 0 ? delimiter.repeat(random.nextInt(3)) + "\n" : "");
                text.append(row(order.stream().map(k -> number(row.get(k))).toList(), random));
            }
            return saved(text.toString());
        }

        private String row(List<String> cells, Random random) {
            return String.join(delimiter + " ".repeat(random.nextInt(2)), cells) + " ".repeat(random.nextInt(2)) + "\n";
        }

        /** To bytes, and back as the readers get it. */
        String saved(String text) {
            String marked = (mark && charset.startsWith("UTF") ? "\ufeff" : "") + text.replace("\n", lineEnd);
            return Encoding.text(marked.getBytes(Charset.forName(charset)), FILE, HERE);
        }
    }

    /** A formula with its meaning. */
    record Term(String text, DoubleBinaryOperator value) {
        Term combine(String pattern, Term other, DoubleBinaryOperator rule) {
            return new Term(
                    pattern.replace("A", text).replace("B", other.text),
                    (x, y) -> rule.applyAsDouble(value.applyAsDouble(x, y), other.value.applyAsDouble(x, y)));
        }
    }

    @Provide
    Arbitrary<Habit> habits() {
        return Combinators.combine(
                        Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "windows-1250"),
                        Arbitraries.of(false, true),
                        Arbitraries.of("\n", "\r\n", "\r"),
                        Arbitraries.of(",", ";", "\t", "  "),
                        Arbitraries.of("", "e", "E", "D", "d"),
                        Arbitraries.longs())
                .as(Habit::new);
    }

    @Provide
    Arbitrary<List<List<Double>>> rows() {
        return Arbitraries.doubles()
                .between(-1e6, 1e6)
                .ofScale(9)
                .list()
                .ofSize(3)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<Term> terms() {
        Arbitrary<Term> leaves = Arbitraries.of(
                new Term("x", (x, y) -> x),
                new Term("y", (x, y) -> y),
                new Term("pi", (x, y) -> Math.PI),
                new Term("2", (x, y) -> 2),
                new Term(".5", (x, y) -> 0.5),
                new Term("1.5e-1", (x, y) -> 0.15));
        return Arbitraries.recursive(
                () -> leaves,
                inner -> Combinators.combine(
                                inner, inner, Arbitraries.integers().between(0, 6))
                        .as(ParserPropertiesTest::combine),
                1,
                4);
    }

    private static Term combine(Term a, Term b, int form) {
        return switch (form) {
            case 0 -> a.combine("(A - B - 2)", b, (p, q) -> p - q - 2);
            case 1 -> a.combine("(A+B*2)", b, (p, q) -> p + q * 2);
            case 2 -> a.combine("(-A^2/2*B)", b, (p, q) -> -Math.pow(p, 2) / 2 * q);
            case 3 -> a.combine("(sin(A) * -B)", b, (p, q) -> Math.sin(p) * -q);
            case 4 -> a.combine("if(A < 1 && 2 > 1, B, 2)", b, (p, q) -> p < 1 ? q : 2);
            case 5 -> a.combine("(2**sin(A)^2 + B)", b, (p, q) -> Math.pow(2, Math.pow(Math.sin(p), 2)) + q);
            default -> a.combine("min(A, B)", b, Math::min);
        };
    }

    @Property(seed = "1", tries = 300)
    void tables(@ForAll("habits") Habit habit, @ForAll("rows") List<List<Double>> rows) {
        assertEquals(
                rows.stream()
                        .map(row -> new ProfileSpec.Row(row.get(0), row.get(1)))
                        .sorted(Comparator.comparing(ProfileSpec.Row::position).thenComparing(ProfileSpec.Row::value))
                        .toList(),
                ReferenceTable.read("t", habit.table(List.of("y", "speed", "p"), rows), List.of("y", "speed"), HERE));
    }

    @Property(seed = "2", tries = 200)
    void airfoils(@ForAll("habits") Habit habit) {
        List<Complex> ellipse = IntStream.rangeClosed(0, 12)
                .mapToObj(k -> new Complex(0.5 + 0.5 * Math.cos(Math.PI * k / 6), 0.06 * Math.sin(Math.PI * k / 6)))
                .toList();
        List<List<Double>> rows = ellipse.stream()
                .map(point -> List.of(point.getReal(), point.getImaginary(), 3.5))
                .toList();
        assertEquals(
                ellipse,
                AirfoilFile.read(habit.table(List.of("x/c", "y/c", "cp"), rows)).points());
        String plain = rows.stream()
                .map(row -> habit.number(row.get(0)) + habit.delimiter() + habit.number(row.get(1)) + "\n")
                .collect(Collectors.joining("", "NACA 0012\n", ""));
        assertEquals(ellipse, AirfoilFile.read(habit.saved(plain)).points());
    }

    @Property(seed = "3", tries = 100)
    void plot3dTexts(@ForAll("habits") Habit habit) {
        Random random = new Random(habit.seed());
        Block block = new RandomMeshes.Recipe(random.nextInt(2, 6), random.nextInt(2, 6), 1, habit.seed()).whole();
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "1\n" : "");
        text.append(block.ni() + 1)
                .append(habit.delimiter())
                .append(block.nj() + 1)
                .append('\n');
        for (int axis = 0; axis < 2; axis++) {
            for (double value : block.coordinates(axis)) {
                text.append(habit.number(value).replace(',', '.'));
                text.append(random.nextInt(4) == 0 ? "\n" : habit.delimiter());
            }
        }
        Block read = Plot3d.read(habit.saved(text.toString())).mesh().block(0);
        assertArrayEquals(block.coordinates(0), read.coordinates(0));
        assertArrayEquals(block.coordinates(1), read.coordinates(1));
    }

    @Property(seed = "4", tries = 100)
    void cases(@ForAll("habits") Habit habit) {
        String clean = Samples.CAVITY.replace("100", "REYNOLDS") + """
                [[boundary]]
                side = "west"
                type = "slip"
                [solver]
                simd = false
                """;
        String saved = anyCase(clean, new Random(habit.seed()))
                .replaceAll("(?i)= reynolds", "= " + habit.number(250.5).replace(',', '.'));
        Case expected = CaseReader.read(FILE, clean.replace("REYNOLDS", "250.5"), List.of());
        Case read = CaseReader.read(FILE, habit.saved("title = 'saved' # Düse\n" + saved), List.of());
        assertEquals(expected.physics(), read.physics());
        assertEquals(expected.resolvedText(), read.resolvedText().toLowerCase(Locale.ROOT));
    }

    @Property(seed = "5", tries = 200)
    void anyTitleReadsBackFromTheResolvedTextAndHasNoControlCharacter(@ForAll String text) {
        Case first = CaseReader.read(FILE, Samples.CAVITY, List.of("title=" + TomlText.of("a" + text + "z")));
        assertEquals(
                first.title(),
                CaseReader.read(FILE, first.resolvedText(), List.of()).title());
        assertTrue(first.title().codePoints().noneMatch(Character::isISOControl), first.title());
    }

    @Property(seed = "6", tries = 300)
    void formulas(@ForAll("terms") Term term, @ForAll long seed) {
        Random random = new Random(seed);
        double x = random.nextDouble(-2, 2);
        double y = random.nextDouble(-2, 2);
        double expected = term.value().applyAsDouble(x, y);
        double value = Formula.parse(anyCase(term.text(), random), HERE).value(x, y, 0);
        assertEquals(expected, value, 1e-12 * Math.abs(expected));
    }

    private static String anyCase(String text, Random random) {
        return text.chars()
                .mapToObj(letter -> Character.toString(random.nextBoolean() ? Character.toUpperCase(letter) : letter))
                .collect(Collectors.joining());
    }
}
