package kappaflow.casefile.message;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A case that cannot be run. The message lists the mistakes and is ready for the user. */
public final class CaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 100;

    private final transient List<Mistake> mistakes;

    public CaseException(List<Mistake> mistakes) {
        super(mistakes.stream().limit(MOST_LISTED).map(Mistake::toString).collect(Collectors.joining("\n"))
                + (mistakes.size() > MOST_LISTED ? "\nand " + (mistakes.size() - MOST_LISTED) + " more" : ""));
        this.mistakes = List.copyOf(mistakes);
    }

    public CaseException(Location location, String cause, String suggestion) {
        this(List.of(new Mistake(location, cause, suggestion)));
    }

    /** Throws if there are any mistakes, listing each once and in the order of their lines. */
    public static void throwIfAny(List<Mistake> mistakes) {
        if (!mistakes.isEmpty()) {
            throw new CaseException(mistakes.stream()
                    .distinct()
                    .sorted(Comparator.comparing(Mistake::location, Location.ORDER))
                    .toList());
        }
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }
}
