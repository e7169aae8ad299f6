package kappaflow.scheme.reconstruction;

/** The limiters of Oosterlee et al., equations (7) to (12). */
public enum Limiter {
    NONE,
    VAN_ALBADA,
    VAN_LEER,
    ISNAS,
    SUPERBEE,
    SMART,
    KOREN;

    /** Psi(R) a for the differences a behind and b ahead, R = b / a. Those below {@code smooth} count as smooth. */
    public double slope(double a, double b, double smooth) {
        return switch (this) {
            case NONE -> 0.5 * (a + b);
            case VAN_ALBADA -> SlopeKernels.vanAlbadaSlope(a, b, smooth);
            case VAN_LEER -> SlopeKernels.vanLeerSlope(a, b, smooth);
            case ISNAS -> SlopeKernels.isnasSlope(a, b, smooth);
            case SUPERBEE -> SlopeKernels.superbeeSlope(a, b);
            case SMART -> SlopeKernels.smartSlope(a, b);
            case KOREN -> SlopeKernels.korenSlope(a, b);
        };
    }

    /** Whether a face value always lies between those of its two cells, but for differences that count as smooth. */
    boolean isBounded() {
        return this != NONE && this != VAN_ALBADA;
    }
}
