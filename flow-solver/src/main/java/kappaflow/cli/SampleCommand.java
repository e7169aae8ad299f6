package kappaflow.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kappaflow.casefile.Segment;
import kappaflow.measure.field.Sampler.Sample;
import kappaflow.mesh.Point;
import kappaflow.output.AtomicFile;
import kappaflow.output.OutputFolder;
import kappaflow.output.Status;
import kappaflow.output.StoredResult;
import kappaflow.output.Tables;
import kappaflow.run.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "sample",
        description = "Read fields from a stored result, as CSV. Give one of --at, --line and --boundary.",
        footer = {
            "%nExamples:",
            "  kappaflow sample output/re1000/result.h5 --at 0.5,0.5 --at 0.5,0.9",
            "  kappaflow sample output/re1000 --line 0.5,0,0.5,1 --count 101 --fields u,p"
        })
final class SampleCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(paramLabel = "RESULT", description = "A result.h5, or the folder that holds it.")
    private Path file = Path.of("");

    @Option(names = "--at", paramLabel = "X,Y", converter = At.class, description = "A point. May be repeated.")
    private List<Point> points = new ArrayList<>();

    @Option(names = "--line", paramLabel = "X0,Y0,X1,Y1", converter = Line.class, description = "A straight line.")
    private @Nullable Segment line;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "So many evenly spaced points on the line. Default: two in each cell.")
    private @Nullable Integer count;

    @Option(
            names = "--boundary",
            paramLabel = "NAME",
            description = "A boundary's name. One without a name goes by its side, such as south.")
    private @Nullable String boundary;

    @Option(names = "--fields", paramLabel = "FIELD", split = ",", description = "The columns. Default: all fields.")
    private List<String> fields = new ArrayList<>();

    @Option(names = "--output", paramLabel = "FILE", description = "The file to write. Default: stdout.")
    private @Nullable Path output;

    SampleCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws IOException {
        Sampling.Request request = new Sampling.Request(
                points, Optional.ofNullable(line), Optional.ofNullable(count), Optional.ofNullable(boundary), fields);
        StoredResult result = StoredResult.read(file);
        Sampling sampling = new Sampling(result, request);
        List<Sample> samples = sampling.samples();
        if (!result.status().equals(Status.CONVERGED.label())) {
            environment.err().println("The run's status is " + result.status() + ", so these are not a solution.");
        }
        if (output == null) {
            StringWriter text = new StringWriter();
            Tables.writeSamples(sampling.fields(), samples, text);
            environment.out().print(text);
            if (environment.out().checkError()) {
                environment.err().println("cannot write the whole table to stdout");
                return ExitStatus.NOT_WRITTEN.code();
            }
        } else {
            StoredResult.requireNotAResult(output);
            OutputFolder.create(output.toAbsolutePath().resolveSibling(""));
            AtomicFile.writeText(output, out -> Tables.writeSamples(sampling.fields(), samples, out));
        }
        return ExitStatus.PASSED.code();
    }

    /** Brackets are passed over, so that a point or a line can be pasted from a case. */
    private static double[] numbers(String text, int count, String example) {
        String[] words = text.replaceAll("[\\[\\]()]", "").split(",", -1);
        double[] numbers = new double[words.length];
        for (int k = 0; k < words.length; k++) {
            boolean number = words[k].matches("\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?\\s*");
            numbers[k] = number ? Double.parseDouble(words[k]) : Double.NaN;
            if (words.length != count || !Double.isFinite(numbers[k])) {
                throw new TypeConversionException(
                        "'" + text + "' is not " + count + " numbers with commas between them, such as " + example);
            }
        }
        return numbers;
    }

    /** Reads the value of {@code --at}. */
    static final class At implements ITypeConverter<Point> {
        @Override
        public Point convert(String text) {
            double[] numbers = numbers(text, 2, "0.5,0.25");
            return new Point(numbers[0], numbers[1]);
        }
    }

    /** Reads the value of {@code --line}. */
    static final class Line implements ITypeConverter<Segment> {
        @Override
        public Segment convert(String text) {
            double[] numbers = numbers(text, 4, "0.5,0,0.5,1");
            if (numbers[0] == numbers[2] && numbers[1] == numbers[3]) {
                throw new TypeConversionException("the line's ends are the same point; use --at");
            }
            return new Segment(new Point(numbers[0], numbers[1]), new Point(numbers[2], numbers[3]));
        }
    }
}
