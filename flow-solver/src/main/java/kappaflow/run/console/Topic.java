package kappaflow.run.console;

/** What a line of the log is about. Each has a Log4j logger, whose name users' configurations rely on. */
public enum Topic {
    /** The case, its warnings and its results. */
    RUN("kappaflow.run"),

    /** Cycles, time steps and changes of method. */
    SOLVER("kappaflow.solver"),

    /** Results and checkpoints that are written. */
    OUTPUT("kappaflow.output");

    private final String logger;

    Topic(String logger) {
        this.logger = logger;
    }

    String logger() {
        return logger;
    }
}
