package kappaflow.casefile.message;

/** A value that its key cannot take. The message carries on from the key and the value: "must be a number". */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String suggestion;

    public BadValue(String cause, String suggestion) {
        super(cause, null, false, false);
        this.suggestion = suggestion;
    }

    public String suggestion() {
        return suggestion;
    }
}
