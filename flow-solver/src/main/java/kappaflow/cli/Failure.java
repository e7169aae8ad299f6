package kappaflow.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import kappaflow.casefile.message.CaseException;
import kappaflow.output.OutputException;
import kappaflow.setup.Memory;

/** Something thrown, in the user's terms. Only a fault in kappaflow itself keeps its stack trace. */
record Failure(ExitStatus status, String message) {
    static Failure of(Throwable thrown) {
        if (thrown instanceof CaseException mistakes) {
            return new Failure(ExitStatus.BAD_INPUT, String.valueOf(mistakes.getMessage()));
        }
        if (thrown instanceof OutputException) {
            return new Failure(ExitStatus.NOT_WRITTEN, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Failure(
                    ExitStatus.BAD_INPUT,
                    "The case does not fit the heap of " + Memory.describe(Memory.heap()) + ".\n    " + Memory.ADVICE);
        }
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return new Failure(ExitStatus.FAULT, "This is a fault in kappaflow; please report it with the case.\n" + trace);
    }
}
