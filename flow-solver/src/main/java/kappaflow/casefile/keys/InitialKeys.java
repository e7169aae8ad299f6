package kappaflow.casefile.keys;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;

/** The {@code [initial]} section. */
public final class InitialKeys {
    private static final String[] FLOWS = {PhysicsKeys.INCOMPRESSIBLE, PhysicsKeys.BOUSSINESQ, PhysicsKeys.EULER};

    private static final List<Key<Formula>> FIELDS = List.of(
            Key.optional("u", Forms.FORMULA, "The velocity along x").forModels(FLOWS),
            Key.optional("v", Forms.FORMULA, "The velocity along y").forModels(FLOWS),
            Key.optional("p", Forms.FORMULA, "The pressure").forModels(FLOWS),
            Key.optional("T", Forms.FORMULA, "The temperature").forModels(PhysicsKeys.BOUSSINESQ),
            Key.optional("rho", Forms.FORMULA, "The density").forModels(PhysicsKeys.EULER),
            Key.optional("phi", Forms.FORMULA, "The scalar").forModels(PhysicsKeys.SCALAR));

    public static final Section SECTION =
            new Section("initial", Section.Count.OPTIONAL, List.copyOf(FIELDS), List.of());

    private InitialKeys() {}

    public static Map<String, Formula> build(Entry entry) {
        Map<String, Formula> fields = new TreeMap<>();
        for (Key<Formula> key : FIELDS) {
            entry.find(key).ifPresent(formula -> fields.put(key.name(), formula));
        }
        return Collections.unmodifiableMap(fields);
    }
}
