package kappaflow.casefile.keys;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.casefile.Coordinate;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.Segment;
import kappaflow.casefile.Tolerance;
import kappaflow.casefile.files.ReferenceTable;
import kappaflow.casefile.files.TextFile;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;

/** The {@code [[profile]]} entries. */
public final class ProfileKeys {
    public static final Key<String> NAME = Key.required(
            "name",
            Forms.NAME.that(
                    name -> !name.matches("(?i)history|con|prn|aux|nul|com\\d|lpt\\d"),
                    "is a file name that is taken",
                    "A profile is written to NAME.csv: choose another name."),
            "It is written to `<name>.csv`");

    /** The head of a column of x, y or z, such as "y", "x/c" or "Y (m)". */
    private static final Pattern COORDINATE = Pattern.compile("(?i)([xyz])([^a-z].*)?");

    private static final Key<String> REFERENCE =
            Key.optional("reference", Forms.TEXT, "A table to compare with; makes the profile a check");
    private static final Key<List<String>> COLUMNS = Key.optional(
            "columns",
            Form.of("two column names", "[\"y\", \"u\"]", given -> Form.two(given, Forms::text))
                    .that(
                            names -> COORDINATE.matcher(names.get(0)).matches(),
                            "does not start with a coordinate",
                            "Name the coordinate's column first, such as \"y\" or \"x/c\", and then the values'."),
            "The table's coordinate and value; by default the one that the line mostly runs along, and the field");
    private static final Key<Tolerance> TOLERANCE = Key.optional(
            "tolerance",
            Forms.TOLERANCE,
            "Goes with `reference`: the largest deviation, or a percentage of the table's largest magnitude");

    public static final Section SECTION = new Section(
            "profile",
            Section.Count.MANY,
            List.of(
                    NAME,
                    SampleKeys.FIELD,
                    SampleKeys.LINE,
                    SampleKeys.BOUNDARY,
                    SampleKeys.PLANE,
                    SampleKeys.SPEED,
                    REFERENCE,
                    COLUMNS,
                    TOLERANCE),
            List.of());

    private ProfileKeys() {}

    /** Checks the entry, and reads its table if it has a sound one. */
    public static Optional<ProfileSpec.Reference> check(Entry entry, Path caseFile) {
        SampleKeys.requirePath(entry, "[[profile]]");
        entry.requireWith(REFERENCE, TOLERANCE, "Add the largest deviation allowed, such as tolerance = 0.01.");
        entry.requireWith(TOLERANCE, REFERENCE, "Add the table to compare with, or remove the tolerance.");
        entry.requireWith(COLUMNS, REFERENCE, "Add the table to compare with, or remove the columns.");
        if (entry.find(REFERENCE).isEmpty()) {
            return Optional.empty();
        }
        Coordinate along =
                entry.find(SampleKeys.LINE).map(ProfileKeys::longestSpan).orElse(Coordinate.X);
        entry.find(SampleKeys.FIELD).ifPresent(field -> entry.fill(COLUMNS, List.of(Words.of(along), field)));
        try {
            return entry.find(COLUMNS).flatMap(columns -> reference(entry, columns, caseFile));
        } catch (CaseException badTable) {
            badTable.mistakes().forEach(entry::report);
        }
        return Optional.empty();
    }

    public static ProfileSpec build(Entry entry, Optional<ProfileSpec.Reference> reference) {
        return new ProfileSpec(
                entry.location(),
                entry.get(NAME),
                entry.get(SampleKeys.FIELD),
                entry.find(SampleKeys.LINE),
                entry.find(SampleKeys.BOUNDARY),
                entry.find(SampleKeys.PLANE),
                SampleKeys.speed(entry),
                reference);
    }

    private static Optional<ProfileSpec.Reference> reference(Entry entry, List<String> columns, Path caseFile) {
        Matcher head = COORDINATE.matcher(columns.get(0));
        Coordinate coordinate = Forms.constant(Coordinate.class, head.replaceFirst("$1"));
        if (entry.find(SampleKeys.LINE)
                .filter(line -> span(line, coordinate) == 0)
                .isPresent()) {
            entry.report(
                    COLUMNS,
                    Words.of(coordinate) + " does not change along the line",
                    "Name another coordinate, or turn the line.");
        }
        String spelled = entry.get(REFERENCE);
        Path file = TextFile.beside(caseFile, spelled);
        String text = TextFile.read(file, entry.location(REFERENCE));
        List<ProfileSpec.Row> rows = ReferenceTable.read(file.toString(), text, columns, entry.location(COLUMNS));
        // The resolved text is kept with the results, far from the case file.
        entry.replace(REFERENCE, TextFile.absolute(file).toString());
        return entry.find(TOLERANCE).map(tolerance -> new ProfileSpec.Reference(spelled, coordinate, rows, tolerance));
    }

    private static Coordinate longestSpan(Segment line) {
        Coordinate longest = Coordinate.X;
        for (Coordinate coordinate : Coordinate.values()) {
            longest = span(line, coordinate) > span(line, longest) ? coordinate : longest;
        }
        return longest;
    }

    private static double span(Segment line, Coordinate coordinate) {
        return Math.abs(coordinate.of(line.to()) - coordinate.of(line.from()));
    }
}
