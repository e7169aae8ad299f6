package kappaflow.method.staggered;

/** What crosses one face of a control volume towards the higher index, times the face's length. Scratch space. */
final class Flux {
    double mass;

    /** The value that the mass carries. */
    double carried;

    double diffusive;

    /** In the smoother's first-order linearisation, the diffusive flux per difference across the face. */
    double conductance;

    /** On the boundary, the conductance that a one-sided gradient adds between the first two nodes. */
    double inner;

    /** The flux less what the mass would carry at the value {@code own}. */
    double beyond(double own) {
        return mass * (carried - own) + diffusive;
    }

    /** How strongly the node above the face depends on the one below. */
    double fromBelow() {
        return conductance + (mass > 0 ? mass : 0);
    }

    double fromAbove() {
        return conductance - (mass < 0 ? mass : 0);
    }
}
