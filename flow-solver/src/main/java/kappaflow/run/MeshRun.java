package kappaflow.run;

import kappaflow.measure.field.Fields;
import kappaflow.output.RunRecord;
import kappaflow.output.Unknowns;
import kappaflow.setup.Setup;

/** The finished solve of a case on one mesh, with its error bars. */
interface MeshRun {
    RunRecord record();

    Fields fields();

    Unknowns unknowns();

    /** Holds on to little of this run's memory. */
    Successor successor();

    /** Solves the case on the mesh with twice the cells each way, and counts the work before as its own. */
    interface Successor {
        MeshRun on(Setup finer);
    }
}
