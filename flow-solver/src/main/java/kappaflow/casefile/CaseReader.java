package kappaflow.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.casefile.files.TextFile;
import kappaflow.casefile.keys.BlockKeys;
import kappaflow.casefile.keys.BoundaryKeys;
import kappaflow.casefile.keys.ExpectKeys;
import kappaflow.casefile.keys.InitialKeys;
import kappaflow.casefile.keys.MeshKeys;
import kappaflow.casefile.keys.PhysicsKeys;
import kappaflow.casefile.keys.ProfileKeys;
import kappaflow.casefile.keys.QuantityKeys;
import kappaflow.casefile.keys.SampleKeys;
import kappaflow.casefile.keys.Schema;
import kappaflow.casefile.keys.SchemeKeys;
import kappaflow.casefile.keys.SolidKeys;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.casefile.keys.TimeKeys;
import kappaflow.casefile.keys.TurbulenceKeys;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.Document;
import kappaflow.casefile.toml.Overrides;
import kappaflow.casefile.toml.WrittenTable;
import kappaflow.mesh.Space;
import kappaflow.physics.Motion;
import kappaflow.solver.time.Schedule;

/** Reads case files: first each key by itself, then the rules between keys, and only then builds the records. */
public final class CaseReader {
    private final Path file;
    private final Document document;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private CaseReader(Path file, String text) {
        this.file = file;
        document = new Document(file.toString(), text, mistakes);
    }

    /** What a case file holds, whatever its encoding. Throws a {@link CaseException} if it cannot be read. */
    public static String text(Path file) {
        return TextFile.read(file, TextFile.Kind.CASE, new Location(file.toString(), 0));
    }

    /** Each override is {@code section.key=value}. Throws a {@link CaseException} with every mistake found. */
    public static Case read(Path file, List<String> overrides) {
        return read(file, text(file), overrides);
    }

    /** Reads a text as if it stood in that file, which need not exist. */
    public static Case read(Path file, String text, List<String> overrides) {
        CaseReader reader = new CaseReader(file, text);
        overrides.forEach(reader::override);
        reader.readKeys(Schema.SECTIONS);
        Optional<MeshSpec> mesh = reader.checkMesh();
        List<Optional<ProfileSpec.Reference>> references = reader.checkRules(mesh);
        return reader.build(mesh.orElseThrow(), references);
    }

    /** Reads the mesh alone, so that it can be looked at before the rest of the case is written. */
    public static MeshSpec readMesh(Path file, List<String> overrides) {
        CaseReader reader = new CaseReader(file, text(file));
        overrides.forEach(reader::override);
        reader.readKeys(List.of(MeshKeys.SECTION, BlockKeys.SECTION));
        Optional<MeshSpec> mesh = reader.checkMesh();
        CaseException.throwIfAny(reader.mistakes);
        return mesh.orElseThrow();
    }

    private Optional<MeshSpec> checkMesh() {
        return MeshKeys.check(one(MeshKeys.SECTION), all(BlockKeys.SECTION), file);
    }

    private void override(String assignment) {
        try {
            Overrides.apply(assignment, document);
        } catch (CaseException badFlag) {
            mistakes.addAll(badFlag.mistakes());
        }
    }

    private void readKeys(List<Section> sections) {
        for (Section section : sections) {
            boolean absent = section.count() == Section.Count.ONE
                    && document.tables(section).isEmpty();
            if (absent && document.isIntact()) {
                Key<?> first = section.keys().get(0);
                mistakes.add(new Mistake(
                        document.table(section).location(),
                        "the case has no " + section.header(),
                        "Add it, with " + first.name() + " = " + first.form().description() + "."));
            }
            List<WrittenTable> tables =
                    section.count() == Section.Count.MANY ? document.tables(section) : List.of(document.table(section));
            String model = model();
            for (WrittenTable table : tables) {
                Entry entry = new Entry(table, model, mistakes);
                entries.add(entry);
                if (!absent && document.isIntact()) {
                    entry.requireKeys();
                }
            }
        }
        if (!document.isIntact()) {
            CaseException.throwIfAny(mistakes);
        }
    }

    /** Gives the reference table of each profile. */
    private List<Optional<ProfileSpec.Reference>> checkRules(Optional<MeshSpec> mesh) {
        mesh.ifPresent(known -> entries.stream()
                .filter(entry -> !entry.isOf(MeshKeys.SECTION))
                .forEach(entry -> entry.checkDimension(known.space())));
        Entry physics = one(PhysicsKeys.SECTION);
        Optional<ModelKeys> model = PhysicsKeys.named(model());
        Motion motion = motion(mesh);
        model.ifPresent(known -> known.check(new CaseEntries(
                file,
                motion,
                physics,
                all(BoundaryKeys.SECTION),
                all(QuantityKeys.SECTION),
                all(ProfileKeys.SECTION))));
        SchemeKeys.check(one(SchemeKeys.SECTION), physics, motion.space(), TimeKeys.isGiven(one(TimeKeys.SECTION)));
        InitialKeys.check(one(Schema.INITIAL), motion.space());
        ExpectKeys.check(one(ExpectKeys.SECTION));
        TimeKeys.check(one(TimeKeys.SECTION), all(QuantityKeys.SECTION));
        List<Entry> boundaries = all(BoundaryKeys.SECTION);
        SampleKeys.unifyNames(boundaries, mesh);
        List<String> solids = SolidKeys.check(all(SolidKeys.SECTION), boundaries, mesh);
        boundaries.forEach(boundary -> BoundaryKeys.check(boundary, model, mesh, motion.space(), solids));
        if (solids.isEmpty() || boundaries.isEmpty()) {
            BoundaryKeys.checkCover(boundaries, one(MeshKeys.SECTION));
        }
        SampleKeys probes = new SampleKeys(model, TurbulenceKeys.build(physics), motion, boundaries, solids);
        for (Entry quantity : all(QuantityKeys.SECTION)) {
            probes.check(quantity);
            QuantityKeys.check(quantity, one(PhysicsKeys.SECTION), mesh);
        }
        List<Optional<ProfileSpec.Reference>> references = new ArrayList<>();
        for (Entry profile : all(ProfileKeys.SECTION)) {
            probes.check(profile);
            references.add(ProfileKeys.check(profile, file));
        }
        SampleKeys.requireDistinct(all(QuantityKeys.SECTION), QuantityKeys.NAME);
        SampleKeys.requireDistinct(all(ProfileKeys.SECTION), ProfileKeys.NAME);
        CaseException.throwIfAny(mistakes);
        return references;
    }

    private Case build(MeshSpec mesh, List<Optional<ProfileSpec.Reference>> references) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.\\s])\\.[^.]*$", "");
        ModelKeys model = PhysicsKeys.named(model()).orElseThrow();
        Entry top = one(Schema.TOP);
        top.fill(Schema.TITLE, name.isBlank() ? "case" : name);
        List<Entry> profiles = all(ProfileKeys.SECTION);
        Optional<Schedule> time = TimeKeys.build(one(TimeKeys.SECTION));
        double end = time.map(Schedule::end).orElse(0.0);
        List<SolidSpec> solids =
                all(SolidKeys.SECTION).stream().map(SolidKeys::build).toList();
        List<BoundarySpec> boundaries = all(BoundaryKeys.SECTION).stream()
                .map(entry -> BoundaryKeys.build(entry, model))
                .toList();
        List<QuantitySpec> quantities = all(QuantityKeys.SECTION).stream()
                .map(quantity -> QuantityKeys.build(quantity, end))
                .toList();
        return new Case(
                top.get(Schema.TITLE),
                name,
                model.read(one(PhysicsKeys.SECTION)),
                TurbulenceKeys.build(one(PhysicsKeys.SECTION)),
                mesh,
                motion(Optional.of(mesh)),
                SolidKeys.withSurfaces(boundaries, solids, model),
                solids,
                QuantityKeys.withDrivingForces(quantities, boundaries),
                IntStream.range(0, profiles.size())
                        .mapToObj(k -> ProfileKeys.build(profiles.get(k), references.get(k)))
                        .toList(),
                SchemeKeys.build(one(SchemeKeys.SECTION)),
                SolverKeys.build(one(SolverKeys.SECTION)),
                InitialKeys.build(one(Schema.INITIAL), model),
                time,
                ExpectKeys.build(one(ExpectKeys.SECTION)),
                entries.stream().map(Entry::text).collect(Collectors.joining()));
    }

    /** A third component of any velocity or force gives an axisymmetric flow its swirl. */
    private Motion motion(Optional<MeshSpec> mesh) {
        boolean third = entries.stream().anyMatch(Entry::givesThirdComponent)
                || InitialKeys.givesThirdComponent(one(Schema.INITIAL));
        Space space = mesh.map(MeshSpec::space).orElseGet(() -> MeshKeys.space(one(MeshKeys.SECTION)));
        if (mesh.isEmpty() && space == Space.PLANAR && third && MeshKeys.isRead(one(MeshKeys.SECTION))) {
            // So that a 3D file that cannot be read is the only mistake.
            space = Space.SPATIAL;
        }
        return new Motion(space, space == Space.AXISYMMETRIC && third ? 3 : space.dimension());
    }

    /** Empty until it has been read, and if it is a mistake. */
    private String model() {
        return all(PhysicsKeys.SECTION).stream()
                .flatMap(physics -> physics.find(PhysicsKeys.MODEL).stream())
                .findFirst()
                .orElse("");
    }

    private List<Entry> all(Section section) {
        return entries.stream().filter(entry -> entry.isOf(section)).toList();
    }

    private Entry one(Section section) {
        return all(section).get(0);
    }
}
