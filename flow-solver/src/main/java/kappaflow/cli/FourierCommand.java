package kappaflow.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kappaflow.method.fourier.ConvectionDiffusion;
import kappaflow.method.fourier.SmoothingAnalysis;
import kappaflow.method.fourier.TwoGridAnalysis;
import kappaflow.method.semicoarsening.NarrowAnalysis;
import kappaflow.method.semicoarsening.NarrowGrid;
import kappaflow.method.semicoarsening.NarrowLevel;
import kappaflow.method.semicoarsening.NarrowRelaxation;
import kappaflow.output.AtomicFile;
import kappaflow.report.AmplificationPicture;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "fourier",
        description = "Print the smoothing and two-grid factors of a line smoother for convection-diffusion.",
        footer = {"%nExample:", "  kappaflow fourier --kappa 1/3 --angle 60 --output amplification.svg"})
public final class FourierCommand implements Callable<Integer> {
    /** Larger factors come from poles, where the digits mean nothing. */
    private static final int LARGEST_SHOWN = 1000;

    private final Environment environment;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--multigrid",
            paramLabel = "WORD",
            description = "fas (the default), or semicoarsening, which takes only --angle and --mesh-size.")
    private String multigrid = "fas";

    @Option(
            names = "--kappa",
            paramLabel = "K",
            converter = Fraction.class,
            description = "From -1 to 1; by default 0.")
    private double kappa;

    @Option(
            names = "--angle",
            paramLabel = "DEGREES",
            converter = Fraction.class,
            description = "Of the flow from the x axis; by default 45.")
    private double angle = 45;

    @Option(
            names = "--diffusivity",
            paramLabel = "D",
            converter = Fraction.class,
            description = "At speed 1; by default 1e-6.")
    private double diffusivity = 1e-6;

    @Option(names = "--mesh-size", paramLabel = "H", converter = Fraction.class, description = "By default 1/256.")
    private double meshSize = 1.0 / 256;

    @Option(names = "--splitting", paramLabel = "N", description = "1 (the default) or 2, which has first-order lines.")
    private int splitting = 1;

    @Option(names = "--lines", paramLabel = "WORD", description = "i, j or alternating (the default).")
    private String lines = "alternating";

    @Option(names = "--ordering", paramLabel = "WORD", description = "forward, backward or symmetric (the default).")
    private String ordering = "symmetric";

    @Option(
            names = {"--damping", "--omega"},
            paramLabel = "W",
            converter = Fraction.class,
            description = "Between 0 and 2; by default 1.")
    private double damping = 1;

    @Option(names = "--pre-smoothing", paramLabel = "N", description = "Steps before the correction; by default 0.")
    private int before;

    @Option(names = "--post-smoothing", paramLabel = "N", description = "Steps after it; by default 1.")
    private int after = 1;

    @Option(names = "--output", paramLabel = "FILE.svg", description = "Draw the amplification over the frequencies.")
    private @Nullable Path output;

    /** A finite number, which may be written as 1/3. */
    static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            String[] parts = text.split("/", 2);
            double value;
            try {
                value = new BigDecimal(parts[0]).doubleValue()
                        / (parts.length == 1 ? 1 : new BigDecimal(parts[1]).doubleValue());
            } catch (NumberFormatException notANumber) {
                value = Double.NaN;
            }
            if (!Double.isFinite(value)) {
                throw new TypeConversionException("'" + text + "' is not a number such as 0.5, 1e-6 or 1/3");
            }
            return value;
        }
    }

    FourierCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        require(meshSize > 0 && meshSize <= 0.25, "--mesh-size must be above 0 and at most 1/4");
        switch (multigrid) {
            case "fas" -> analyseLineSmoother();
            case "semicoarsening" -> analyseSemicoarsening();
            default -> throw mistake("--multigrid must be fas or semicoarsening");
        }
        return ExitStatus.PASSED.code();
    }

    private void analyseSemicoarsening() {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            require(
                    List.of("--multigrid", "--angle", "--mesh-size").contains(option.longestName()),
                    option.longestName() + " has no meaning with --multigrid semicoarsening, whose scheme and"
                            + " relaxations are fixed");
        }
        double slope = Math.tan(Math.toRadians(angle % 180));
        require(Math.abs(slope) <= NarrowGrid.STEEPEST, "--angle must let the flow cross the lines, which run along y");
        require(meshSize >= 1e-6, "--mesh-size must be at least 1e-6 with --multigrid semicoarsening");
        PrintWriter out = environment.out();
        out.println(
                "semicoarsening, angle " + brief(angle) + ", slope " + brief(slope) + ", mesh size " + brief(meshSize));
        out.println();
        out.println("                              smoothing factors of line relaxation");
        out.println("aspect   coupling  relaxes    four colours  two sweeps  downstream");
        int grids = NarrowLevel.depth((int) Math.round(1 / meshSize));
        for (int aspect = 1; aspect < 1 << grids; aspect *= 2) {
            NarrowAnalysis grid = new NarrowAnalysis(slope, aspect);
            out.println(String.format(
                    Locale.ROOT,
                    "%6d  %9.3f  %-9s  %12.4f  %10.4f  %10.4f",
                    aspect,
                    grid.relativeCoupling(),
                    2 * aspect == 1 << grids
                            ? "(solved)"
                            : NarrowRelaxation.DEFAULT.relaxesLines(aspect) ? "lines" : "points",
                    grid.colouredFactor(1),
                    grid.colouredFactor(2),
                    grid.downstreamFactor()));
        }
    }

    private void analyseLineSmoother() {
        checkProblem();
        checkMethod();
        SmoothingAnalysis smoother = new SmoothingAnalysis(
                new ConvectionDiffusion(kappa, Math.toRadians(angle % 360), diffusivity, meshSize),
                splitting,
                new Smoothing(directions(), order(), 1, splitting, false, Smoothing.WIDE),
                damping);
        TwoGridAnalysis cycle = new TwoGridAnalysis(smoother, before + after);
        List<String> caption = List.of(
                "kappa " + brief(kappa) + ", angle " + brief(angle) + ", diffusivity " + brief(diffusivity)
                        + ", mesh size " + brief(meshSize),
                "splitting " + splitting + ", lines " + lines + ", ordering " + ordering + ", damping "
                        + brief(damping));
        caption.forEach(environment.out()::println);
        environment.out().println();
        print("smoothing factor mu", smoother.mu());
        print("smoothing factor mu_D", smoother.muDirichlet());
        String twoGrid = "two-grid factor (" + before + "," + after + "), ";
        print(twoGrid + "supremum", cycle.supremum());
        print(twoGrid + "away from the characteristic", cycle.awayFromCharacteristic());
        if (output != null) {
            AtomicFile.writeText(
                    output, writer -> writer.write(AmplificationPicture.svg(smoother::amplification, caption)));
            environment.err().println("wrote " + output);
        }
    }

    private void checkProblem() {
        require(Math.abs(kappa) <= 1, "--kappa must be from -1 to 1");
        require(
                diffusivity / meshSize >= 1e-9 && diffusivity / meshSize <= 1e15,
                "--diffusivity must be from 1e-9 to 1e15 times the mesh size; beyond, round-off spoils the factors");
        require(
                output == null || output.toString().toLowerCase(Locale.ROOT).endsWith(".svg"),
                "--output must end in .svg");
    }

    private void checkMethod() {
        require(splitting == 1 || splitting == 2, "--splitting must be 1 or 2");
        require(damping > 0 && damping < 2, "--damping (--omega) must be between 0 and 2");
        require(before >= 0 && before <= 100, "--pre-smoothing must be from 0 to 100");
        require(after >= 0 && after <= 100, "--post-smoothing must be from 0 to 100");
        require(before + after > 0, "--pre-smoothing and --post-smoothing cannot both be 0");
    }

    private List<Integer> directions() {
        return switch (lines) {
            case "i" -> List.of(0);
            case "j" -> List.of(1);
            case "alternating" -> List.of(0, 1);
            default -> throw mistake("--lines must be i, j or alternating");
        };
    }

    private Ordering order() {
        return switch (ordering) {
            case "forward", "backward", "symmetric" -> Ordering.valueOf(ordering.toUpperCase(Locale.ROOT));
            case "zebra" ->
                throw mistake("--ordering zebra is not analysed: relaxing every third line mixes frequencies"
                        + " 2 pi/3 apart, which the four harmonics of a coarse grid do not hold");
            default -> throw mistake("--ordering must be forward, backward or symmetric");
        };
    }

    private void print(String name, double factor) {
        String value = factor <= LARGEST_SHOWN ? String.format(Locale.ROOT, "%.4f", factor) : "over " + LARGEST_SHOWN;
        environment.out().println(String.format(Locale.ROOT, "%-54s  %s", name, value));
    }

    private static String brief(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw mistake(message);
        }
    }

    private ParameterException mistake(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
