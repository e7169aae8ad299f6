package kappaflow.mesh;

/** Face number {@code index} on a side of a block. */
public record FaceId(int block, Side side, int index) {
    /** Another face of the same side. */
    public FaceId withIndex(int other) {
        return new FaceId(block, side, other);
    }

    // Written out: a record's own equals and hashCode cost some 30 ms of start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof FaceId id && id.block == block && id.side == side && id.index == index;
    }

    @Override
    public int hashCode() {
        return (index * 31 + block) * 6 + side.number();
    }
}
