package kappaflow.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the generated sources. The arguments are the main source folder and the output folder. */
public final class Generator {

    /** The most unknowns of a cell. */
    private static final int LARGEST_BLOCK = 7;

    private Generator() {}

    public static void main(String[] args) throws IOException {
        Path output = Path.of(args[1]);
        List<Path> kernels = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            files.filter(file -> file.toString().endsWith("Kernels.java")).forEach(kernels::add);
        }
        for (int size = 1; size <= LARGEST_BLOCK; size++) {
            kernels.add(write(output, new BlockKernelWriter(size).source()));
        }
        List<Path> current = new ArrayList<>(kernels);
        for (Path file : kernels) {
            KernelClass parsed = KernelClass.parse(file);
            if (!parsed.kernels().isEmpty()) {
                current.add(write(output, new SimdClassWriter(parsed).source()));
            }
            if (!parsed.thirdAxis().isEmpty()) {
                Path planar = write(output, new PlanarWriter(parsed).source());
                current.add(planar);
                current.add(write(output, new SimdClassWriter(KernelClass.parse(planar)).source()));
            }
        }
        deleteOthers(output, current);
    }

    /** What was written for a class that is gone would no longer compile. */
    private static void deleteOthers(Path root, List<Path> current) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!current.contains(file)) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Leaves an unchanged file alone, so that incremental builds stay incremental. */
    private static Path write(Path root, Source source) throws IOException {
        Path folder = Files.createDirectories(root.resolve(source.packageName().replace('.', '/')));
        Path file = folder.resolve(source.className() + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(source.text())) {
            Files.writeString(file, source.text());
        }
        return file;
    }
}
