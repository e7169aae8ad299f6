package kappaflow.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Starts the command line in a JVM of its own, from the classes under test. */
final class OwnJvm {
    private OwnJvm() {}

    /** The arguments go at its end. */
    static List<String> command(String... flags) {
        return command(List.of(), flags);
    }

    /** With more folders on the class path. */
    static List<String> command(List<Path> folders, String... flags) {
        List<String> command = new ArrayList<>(List.of(flags));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        String path =
                folders.stream().map(folder -> File.pathSeparator + folder).collect(Collectors.joining());
        command.addAll(List.of("-cp", System.getProperty("java.class.path") + path, Main.class.getName()));
        return command;
    }
}
