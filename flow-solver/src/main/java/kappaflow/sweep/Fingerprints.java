package kappaflow.sweep;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.output.RunFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Digests of cases, which tell whether a stored point is still that of the case. Comments and layout do not count. */
final class Fingerprints {
    private final Map<Path, String> ofFiles = new HashMap<>();

    /** A hash of the release, the resolved case and the files that it names. */
    String of(Case spec) {
        List<String> parts = new ArrayList<>();
        parts.add(String.valueOf(Fingerprints.class.getPackage().getImplementationVersion()));
        parts.add(spec.resolvedText());
        texts(Toml.parse(spec.resolvedText()))
                .flatMap(text -> inputAt(text).stream())
                .forEach(file -> parts.add(ofFiles.computeIfAbsent(file, Fingerprints::ofFile)));
        return ofText(parts);
    }

    private static Stream<String> texts(Object value) {
        if (value instanceof TomlTable table) {
            return new TreeMap<>(table.toMap()).values().stream().flatMap(Fingerprints::texts);
        } else if (value instanceof TomlArray array) {
            return array.toList().stream().flatMap(Fingerprints::texts);
        }
        return value instanceof String text ? Stream.of(text) : Stream.empty();
    }

    /** A resolved case spells every path in full, whichever key it belongs to. A folder stands for its result. */
    private static Optional<Path> inputAt(String text) {
        File named = new File(text);
        return Optional.of(named)
                .filter(file -> file.isAbsolute() && file.exists())
                .map(file -> file.isDirectory() ? new RunFiles(file.toPath(), false).state() : file.toPath())
                .filter(Files::isRegularFile);
    }

    static String ofText(List<String> parts) {
        return HexFormat.of().formatHex(sha().digest(String.join("\0", parts).getBytes(StandardCharsets.UTF_8)));
    }

    private static String ofFile(Path file) {
        MessageDigest digest = sha();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException gone) {
            throw new CaseException(new Location(file.toString(), 0), "this file can no longer be read", "");
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
