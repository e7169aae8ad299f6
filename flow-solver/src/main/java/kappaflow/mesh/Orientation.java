package kappaflow.mesh;

/**
 * How the indices of one block go on in another that is joined to it. A 2D block keeps its k.
 *
 * @param i the other block's side towards which this block's i grows, and likewise {@code j} and {@code k}
 */
public record Orientation(Side i, Side j, Side k) {
    /** That of two blocks whose indices run the same ways. */
    public static final Orientation SAME = new Orientation(Side.EAST, Side.NORTH, Side.FRONT);

    /**
     * The one in which a side is joined to {@code other}, and its first index grows towards {@code first} there.
     * {@code handedness} is the product of the two blocks', and decides on the remaining index.
     */
    static Orientation joining(Side own, Side other, Side first, double handedness) {
        Side[] ahead = new Side[3];
        ahead[own.direction()] = own.isHigh() ? other.opposite() : other;
        ahead[own.tangent(0)] = first;
        ahead[own.tangent(1)] = Side.of(3 - other.direction() - first.direction(), true);
        if (new Orientation(ahead[0], ahead[1], ahead[2]).handedness() != handedness) {
            ahead[own.tangent(1)] = ahead[own.tangent(1)].opposite();
        }
        return new Orientation(ahead[0], ahead[1], ahead[2]);
    }

    /** +1 for a rotation, and -1 for a mirror image. */
    int handedness() {
        boolean cyclic = j.direction() == (i.direction() + 1) % 3;
        return (cyclic ? 1 : -1) * i.sense() * j.sense() * k.sense();
    }

    /** The other block's side that lies the same way as one of this block's. */
    public Side of(Side own) {
        Side ahead = own.direction() == 0 ? i : own.direction() == 1 ? j : k;
        return own.isHigh() ? ahead : ahead.opposite();
    }

    /** This orientation, carried on through a further join. */
    public Orientation then(Orientation next) {
        return new Orientation(next.of(i), next.of(j), next.of(k));
    }

    /** The other block's (i, j, k) for a place in a box whose indices run from 0 to {@code last} in that block. */
    int[] of(int[] own, int last) {
        int[] other = new int[3];
        for (int direction = 0; direction < 3; direction++) {
            Side ahead = of(Side.of(direction, true));
            other[ahead.direction()] = ahead.isHigh() ? own[direction] : last - own[direction];
        }
        return other;
    }

    /** What the other face calls a {@link Block#corner} of a face on one of this block's sides. */
    int corner(Side own, int corner) {
        int found = 0;
        for (int tangent = 0; tangent < 2; tangent++) {
            Side towards = of(Side.of(own.tangent(tangent), (corner >> tangent & 1) == 1));
            found |= towards.isHigh() ? 1 << of(own).tangentOf(towards.direction()) : 0;
        }
        return found;
    }
}
