package kappaflow.method.birken;

/** A smoother that changes all cells at once, from defects alone: Birken, Bull and Jameson's sections 4.1 and 4.2. */
public sealed interface Explicit permits RungeKutta, Explicit.Gmres {
    /** How many defects a step evaluates. */
    int passes();

    /** GMRES with a fixed number of steps. */
    record Gmres(int steps) implements Explicit {
        @Override
        public int passes() {
            return steps + 1;
        }
    }
}
