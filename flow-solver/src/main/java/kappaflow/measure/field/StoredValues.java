package kappaflow.measure.field;

/** Values at the mesh's points, i running fastest. */
@SuppressWarnings("ArrayRecordComponent")
record StoredValues(double[] all, int width) implements NodeValues {
    @Override
    public double at(int a, int b) {
        return all[b * width + a];
    }

    @Override
    public void row(int b, double[] values) {
        System.arraycopy(all, b * width, values, 0, width);
    }
}
