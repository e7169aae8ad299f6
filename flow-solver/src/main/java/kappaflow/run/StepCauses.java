package kappaflow.run;

import kappaflow.model.gas.Euler;
import kappaflow.setup.Setup;
import kappaflow.solver.time.March;
import kappaflow.text.Numbers;

/** Names the likely cause of a time step that failed for good. */
final class StepCauses {
    private StepCauses() {}

    static String of(Setup setup, March.Failure failure) {
        String step = "the step of " + Numbers.rough(failure.length()) + " to t = " + Numbers.precise(failure.time());
        if (failure.tooShort()) {
            return step
                    + " is too long for time.tolerance, and cannot get shorter. The solution may be infinite there.";
        } else if (failure.ranOut()) {
            return step + " ran out of cycles. Raise solver.max_cycles, which is "
                    + setup.plan().goal().maxCycles() + ".";
        } else if (!setup.plan().goal().recovery()) {
            return step + " failed, and solver.recovery = false allows no remedy and no shorter step.";
        }
        String reason = setup.problem().model() instanceof Euler
                ? "The gas may expand to a vacuum there"
                : "The solution may grow without bound there";
        return step + " failed with every remedy. " + reason + ", or time.step is far too long.";
    }
}
