package kappaflow.output;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Tells a run's files from a user's of the same name. It goes by their content, which holds for a copied folder too.
 */
final class OwnFiles {
    /** Enough for a report's title and style sheet. */
    private static final int HEAD = 1 << 16;

    /** How a kind of file begins, and a text that follows somewhere in its head. */
    private record Beginning(Pattern start, Pattern later) {
        Beginning(String start, String later) {
            this(Pattern.compile(start), Pattern.compile(later));
        }
    }

    /** By extension. */
    private static final Map<String, Beginning> BEGINNINGS = Map.of(
            "xdmf", new Beginning("<\\?xml[^>]*>\\s<Xdmf ", "result\\.h5:/blocks/|\\.h5:/surfaces/"),
            "json", new Beginning("\\{\\s+\"status\": \"(converged|stalled|diverged|interrupted)\",", ""),
            "csv",
                    new Beginning(
                            "(time,step,)?cycle,residual,work[,\\n]|x,y,(z,)?\\w+(,reference,deviation)?,error\\n", ""),
            "html", new Beginning("<!DOCTYPE html>", ">kappaflow report<"),
            "log", new Beginning("(INFO )?[-0-9]+ [0-9:.]+  kappaflow ", ""));

    private OwnFiles() {}

    /** Whether something is there that no run wrote. An empty file holds nothing to lose. */
    static boolean isForeign(Path file) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        } else if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        String name = String.valueOf(file.getFileName());
        Beginning beginning = BEGINNINGS.get(name.substring(name.lastIndexOf('.') + 1));
        if (Files.size(file) == 0) {
            return false;
        } else if (beginning == null) {
            return !isResult(file);
        }
        String head = new String(Checksum.read(file, 0, HEAD), StandardCharsets.ISO_8859_1);
        return !beginning.start().matcher(head).lookingAt()
                || !beginning.later().matcher(head).find();
    }

    /** An HDF5 file that cannot be opened counts as a damaged result, which a new run may mend. */
    private static boolean isResult(Path file) throws IOException {
        return Checksum.isOn(file)
                || (Checksum.isHdf5(file)
                        && !ResultReader.attribute(file, ResultFile.VERSION)
                                .map(String::isEmpty)
                                .orElse(false));
    }

    /** Deletes a file if a run wrote it. */
    static void delete(Path file) throws IOException {
        if (!isForeign(file)) {
            Files.deleteIfExists(file);
        }
    }

    /** The names of the profiles that a summary lists; none if it is missing or spoilt. */
    static List<String> profilesIn(Path summary) {
        try {
            return Files.exists(summary)
                    ? List.copyOf(JsonParser.parseString(Files.readString(summary))
                            .getAsJsonObject()
                            .getAsJsonObject("profiles")
                            .keySet())
                    : List.of();
        } catch (IOException | RuntimeException spoilt) {
            return List.of();
        }
    }
}
