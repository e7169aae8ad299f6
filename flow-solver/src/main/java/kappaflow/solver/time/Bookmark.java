package kappaflow.solver.time;

import java.util.ArrayList;
import java.util.List;

/**
 * All that a march needs to go on, bit for bit, as numbers and planes that a file can hold.
 *
 * @param planes of each moment, newest first: the state, what is stored, and its slope
 */
@SuppressWarnings("ArrayRecordComponent")
public record Bookmark(double[] numbers, List<double[][]> planes) {
    private static final int PLANE_SETS = 3;

    /** Where the moments' times and steps begin among the numbers. */
    private static final int MOMENTS = 12;

    /** A copy. {@code misfit} is what {@link Stages#show} gives for the newest moment. */
    static Bookmark of(List<TimeLevel> past, StepControl pace, Work work, double misfit) {
        List<Number> numbers = new ArrayList<>(List.of(
                misfit,
                pace.proposal(),
                pace.halvings(),
                pace.caution(),
                pace.calm(),
                work.steps(),
                work.solves(),
                work.cycles(),
                work.sweeps(),
                work.logReduction(),
                work.retries(),
                work.rejections()));
        List<double[][]> planes = new ArrayList<>();
        for (TimeLevel moment : past) {
            numbers.addAll(List.of(moment.time, moment.step));
            TimeLevel copy = new TimeLevel(moment.state);
            TimeLevel.copy(moment.state, copy.state);
            TimeLevel.copy(moment.stored, copy.stored);
            TimeLevel.copy(moment.slope, copy.slope);
            planes.addAll(List.of(copy.state, copy.stored, copy.slope));
        }
        return new Bookmark(numbers.stream().mapToDouble(Number::doubleValue).toArray(), List.copyOf(planes));
    }

    /** Whether it is whole, and its planes have the shape of these. */
    boolean fits(double[][] like) {
        return moments() > 0
                && numbers.length == MOMENTS + 2 * moments()
                && planes.stream().allMatch(set -> set.length == like.length && set[0].length == like[0].length);
    }

    int moments() {
        return planes.size() / PLANE_SETS;
    }

    double misfit() {
        return numbers[0];
    }

    StepControl pace() {
        return new StepControl(numbers[1], (int) numbers[2], (int) numbers[3], (int) numbers[4]);
    }

    Work work() {
        return new Work(
                (long) numbers[5],
                (long) numbers[6],
                (long) numbers[7],
                numbers[8],
                numbers[9],
                (long) numbers[10],
                (long) numbers[11]);
    }

    /** Of the newest moment. */
    public double time() {
        return numbers[MOMENTS];
    }

    void fill(List<TimeLevel> past) {
        for (int age = 0; age < past.size(); age++) {
            TimeLevel moment = past.get(age);
            moment.time = numbers[MOMENTS + 2 * age];
            moment.step = numbers[MOMENTS + 2 * age + 1];
            TimeLevel.copy(planes.get(PLANE_SETS * age), moment.state);
            TimeLevel.copy(planes.get(PLANE_SETS * age + 1), moment.stored);
            TimeLevel.copy(planes.get(PLANE_SETS * age + 2), moment.slope);
        }
    }
}
