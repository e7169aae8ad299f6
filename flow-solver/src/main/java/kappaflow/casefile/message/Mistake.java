package kappaflow.casefile.message;

/** One thing wrong with a case. {@code suggestion} says what to do about it, and may be empty. */
public record Mistake(Location location, String cause, String suggestion) {
    @Override
    public String toString() {
        return Words.printable(location + ": " + cause)
                + (suggestion.isEmpty() ? "" : "\n    " + Words.printable(suggestion));
    }
}
