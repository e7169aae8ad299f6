package kappaflow.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;

/** Finds the cases that {@code verify} runs. */
public final class CaseFiles {
    private static final String EXTENSION = ".toml";

    private CaseFiles() {}

    /**
     * One case file, or one row of its table.
     *
     * @param name its path from the folder that holds all the cases found, without the extension
     */
    public record Found(Path file, String name, List<String> overrides) {
        /** A run for each of the case's {@code [expect] rows}, or else the case itself. */
        public List<Found> runs() {
            List<List<String>> rows;
            try {
                rows = CaseReader.read(file, List.of()).limits().rows();
            } catch (CaseException reportedByItsRun) {
                rows = List.of();
            }
            List<Found> runs = new ArrayList<>();
            for (List<String> row : rows) {
                List<String> set =
                        Stream.concat(row.stream(), Stream.of("expect.rows=[]")).toList();
                runs.add(new Found(file, name + "-row" + (runs.size() + 1), set));
            }
            return runs.isEmpty() ? List.of(this) : runs;
        }
    }

    /**
     * Each given file, and every case under each given folder in order of name, once. Throws a {@link CaseException}
     * for a folder with no case, since verifying nothing must not read as a pass.
     */
    public static List<Found> under(List<Path> paths) {
        Map<Path, Path> filesByPlace = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? inFolder(path) : List.of(path)) {
                filesByPlace.putIfAbsent(file.toAbsolutePath().normalize(), file);
            }
        }
        int shared = sharedFolders(List.copyOf(filesByPlace.keySet()));
        List<Found> found = new ArrayList<>();
        filesByPlace.forEach((place, file) -> {
            String name = place.subpath(shared, place.getNameCount()).toString();
            found.add(new Found(
                    file, isCase(name) ? name.substring(0, name.length() - EXTENSION.length()) : name, List.of()));
        });
        return found;
    }

    private static List<Path> inFolder(Path folder) {
        Location location = new Location(folder.toString(), 0);
        try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = tree.filter(file -> isCase(String.valueOf(file.getFileName())))
                    .filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new CaseException(location, "there is no case in this folder", "Case files end in .toml.");
            }
            return files;
        } catch (IOException | UncheckedIOException failure) {
            throw new CaseException(location, "the folder cannot be searched: " + failure.getMessage(), "");
        }
    }

    /** Hidden files are not cases: some systems leave a {@code ._name.toml} beside each file. */
    private static boolean isCase(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !name.startsWith(".");
    }

    /** How many leading folders all the files have in common. */
    private static int sharedFolders(List<Path> files) {
        Path first = files.get(0);
        int shared = first.getNameCount() - 1;
        for (Path file : files) {
            int same = 0;
            while (same < Math.min(shared, file.getNameCount() - 1)
                    && file.getName(same).equals(first.getName(same))) {
                same++;
            }
            shared = same;
        }
        return shared;
    }
}
