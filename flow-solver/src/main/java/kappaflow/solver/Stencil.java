package kappaflow.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The coupling of a level's cells, numbered breadth first from a far corner so that their matrix has a narrow band. */
public final class Stencil {
    private final int[] index;
    private final int[][] neighbours;
    private final int floatingVariable;

    /**
     * For equations that read the cells up to two faces away.
     *
     * @param adjacent for each index of a plane that holds a cell, those of the cells that share a face with it; else
     *     none
     * @param floatingVariable the variable that the equations fix only up to a constant, or -1
     */
    public Stencil(int[][] adjacent, int floatingVariable) {
        this.floatingVariable = floatingVariable;
        int[] outwards = breadthFirst(adjacent, 0);
        index = breadthFirst(adjacent, outwards[outwards.length - 1]);
        int[] number = new int[adjacent.length];
        for (int cell = 0; cell < index.length; cell++) {
            number[index[cell]] = cell;
        }
        neighbours = new int[index.length][];
        Arrays.setAll(
                neighbours,
                cell -> Arrays.stream(adjacent[index[cell]])
                        .flatMap(near -> IntStream.concat(IntStream.of(near), Arrays.stream(adjacent[near])))
                        .distinct()
                        .map(at -> number[at])
                        .toArray());
    }

    /** All cells, from {@code start} outwards, and then those that are not connected to it. */
    private static int[] breadthFirst(int[][] adjacent, int start) {
        int[] order = new int[adjacent.length];
        boolean[] seen = new boolean[adjacent.length];
        int count = 0;
        for (int tried = 0, done = 0; tried < adjacent.length; tried++) {
            int seed = (start + tried) % adjacent.length;
            if (!seen[seed] && adjacent[seed].length > 0) {
                seen[seed] = true;
                order[count++] = seed;
            }
            for (; done < count; done++) {
                for (int next : adjacent[order[done]]) {
                    if (!seen[next]) {
                        seen[next] = true;
                        order[count++] = next;
                    }
                }
            }
        }
        return Arrays.copyOf(order, count);
    }

    /** Where each cell is in a plane. */
    public int[] index() {
        return index;
    }

    /** For each cell, the cells that its equations read, itself included. */
    public int[][] neighbours() {
        return neighbours;
    }

    public int floatingVariable() {
        return floatingVariable;
    }

    /** The largest difference between the numbers of two neighbours. */
    public int reach() {
        int reach = 0;
        for (int cell = 0; cell < neighbours.length; cell++) {
            for (int neighbour : neighbours[cell]) {
                reach = Math.max(reach, neighbour - cell);
            }
        }
        return reach;
    }
}
