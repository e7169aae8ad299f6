package kappaflow.run.console;

import kappaflow.run.RunResult;

/** Hears how a run goes, on the thread that started it. */
public interface ProgressListener {
    ProgressListener SILENT = new ProgressListener() {
        @Override
        public void step(ProgressLine step) {}

        @Override
        public void note(String line) {}

        @Override
        public void solved(RunResult result) {}
    };
    /** Called on arrival at each grid and after each cycle. */
    void step(ProgressLine step);

    /** One line that the user should see: what is being solved, or a remedy that the solver tries. */
    void note(String line);

    /** One line on the case or on its answer, which the user must see however quiet the run is. */
    default void warning(String line) {}

    /** Whether the log should have the solver's detail, and {@link #logged} be called. */
    default boolean wantsDetail() {
        return false;
    }

    /** Each line of the log, with its level and its time. */
    default void logged(String line) {}

    /** Called before the files are written, so that the numbers are not lost if that fails. */
    void solved(RunResult result);

    /** Called after {@link #solved}, for a listener that may want the run's files later. */
    default void offered(DeferredFiles files) {}
}
