package kappaflow.method.semicoarsening;

/** A problem that the narrow scheme is not made for. The message gives the reason. */
public final class OutOfScope extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String advice;

    OutOfScope(String reason, String advice) {
        super(reason);
        this.advice = advice;
    }

    /** What would bring the problem into scope, as the start of a sentence. */
    public String advice() {
        return advice;
    }
}
