package kappaflow.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.casefile.message.Warning;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.Fields;
import kappaflow.model.Audit;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.setup.Setup;
import kappaflow.text.Numbers;

/** The warnings on a finished run: those on its case, and then those on its answer. */
final class Audits {

    /**
     * A balance that is open by more than this part is reported. A converged solve closes it a thousand times better.
     */
    private static final double OPEN = 0.01;

    private Audits() {}

    static List<String> of(Setup setup, RunRecord run, Fields fields) {
        List<Warning> warnings = new ArrayList<>();
        if (run.status() == Status.CONVERGED) {
            warnings.addAll(Audit.of(
                    setup.spec(),
                    fields.blocks().stream().map(BlockFields::solution).toList()));
            // The momentum of a staggered grid does not balance at singular corners, and its pressure is no flux.
            run.assessment().balances().stream()
                    .filter(balance ->
                            balance.relative() > OPEN && !balance.name().contains("momentum"))
                    .forEach(balance -> warnings.add(new Warning(
                            setup.spec().mesh().location(),
                            "the balance of " + balance.name() + " over the whole domain does not close: "
                                    + Numbers.rough(balance.in() + balance.source()) + " comes in and "
                                    + Numbers.rough(balance.out()) + " goes out",
                            "Lower solver.tolerance, and check that the boundaries let the flow settle.")));
        }
        return Stream.concat(run.warnings().stream(), warnings.stream().map(Warning::text))
                .distinct()
                .toList();
    }
}
