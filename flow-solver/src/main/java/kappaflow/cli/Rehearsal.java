package kappaflow.cli;

import java.nio.file.Path;
import java.util.List;
import kappaflow.casefile.CaseReader;

/** Reads a small case on another thread, which loads the readers while the arguments are parsed. */
public final class Rehearsal implements Runnable {
    private static final String CASE = """
            physics = { model = "incompressible", reynolds = 1.0 }
            [mesh]
            type = "rectangle"
            cells = [2, 2]
            [[boundary]]
            side = ["west", "east", "south", "north"]
            type = "wall"
            """;

    private Rehearsal() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Rehearsal(), "kappaflow-rehearsal");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        CaseReader.read(Path.of("rehearsal.toml"), CASE, List.of());
    }
}
