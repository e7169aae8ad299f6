package kappaflow.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import kappaflow.cli.python.PythonServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The child process of the Python package. It is internal, like its protocol, and ends when its input does. */
@Command(name = "python-child", hidden = true)
final class PythonCommand implements Callable<Integer> {
    /** An empty folder for results that leave the memory. It is deleted at the end. */
    @Parameters(index = "0")
    private Path scratch = Path.of("");

    @Override
    public Integer call() throws InterruptedException {
        PrintStream replies = System.out;
        // A library that prints must not do so into a reply.
        System.setOut(System.err);
        new PythonServer(scratch, replies, PythonCommand::explain).serve(System.in);
        return ExitStatus.PASSED.code();
    }

    private static PythonServer.Refusal explain(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        return new PythonServer.Refusal(failure.status() == ExitStatus.BAD_INPUT, failure.message());
    }
}
