package kappaflow.method.birken;

import java.util.List;

/** The low-storage schemes of Birken, Bull and Jameson's tables 1 and 2. */
@SuppressWarnings("ImmutableEnumChecker")
public enum RungeKutta implements Explicit {
    RK2(List.of(0.28, 1.0), List.of()),
    RK4(List.of(0.04, 0.12, 0.32, 1.0), List.of()),
    ARK4(List.of(1 / 3.0, 4 / 15.0, 5 / 9.0, 1.0), List.of(1.0, 0.5, 0.0, 0.0)),
    ARK5(List.of(1 / 4.0, 1 / 6.0, 3 / 8.0, 1 / 2.0, 1.0), List.of(1.0, 0.0, 0.56, 0.0, 0.44));

    private final List<Double> alpha;
    private final List<Double> beta;

    RungeKutta(List<Double> alpha, List<Double> beta) {
        this.alpha = alpha;
        this.beta = beta;
    }

    @Override
    public int passes() {
        return alpha.size();
    }

    /** The part of the step that a stage takes. */
    double alpha(int stage) {
        return alpha.get(stage);
    }

    /** Whether diffusion has weights of its own. */
    boolean isAdditive() {
        return !beta.isEmpty();
    }

    /** The weight of a stage's own diffusion beside that of the stages before. */
    double beta(int stage) {
        return beta.get(stage);
    }
}
