package kappaflow.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;

/**
 * {@code result.xdmf}, which tells ParaView what is in {@code result.h5}. Explicit cells with XYZ points are the one
 * layout that all of ParaView's XDMF readers get right. It holds only numbers and fixed names, so nothing needs
 * escaping.
 */
final class Xdmf {
    static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Xdmf Version=\"2.0\">\n  <Domain>\n";
    static final String FOOT = "  </Domain>\n</Xdmf>\n";

    private final Writer out;

    /** The bare name of the HDF5 file, which lets the folder be moved. */
    private final String data;

    /** Likewise of that with the points and cells. */
    private final String mesh;

    /** Writes the attributes of one block, given its number and its group in the HDF5 file. */
    private interface Attributes {
        void write(int number, String group) throws IOException;
    }

    private Xdmf(Writer out, String mesh, String data) {
        this.mesh = mesh;
        this.out = out;
        this.data = data;
    }

    static void write(Fields fields, String data, Writer out) throws IOException {
        out.write(HEAD);
        write(fields, "", new Xdmf(out, data, data));
        out.write(FOOT);
    }

    /** One member of a collection in time. */
    static void writeFrame(Fields fields, double time, String mesh, String data, Writer out) throws IOException {
        write(fields, "      <Time Value=\"" + time + "\"/>\n", new Xdmf(out, mesh, data));
    }

    private static void write(Fields fields, String time, Xdmf xdmf) throws IOException {
        List<Block> blocks = fields.blocks().stream().map(BlockFields::block).toList();
        xdmf.grids(blocks, time, (number, group) -> {
            int points = blocks.get(number).points();
            String velocity = group + BlockGroup.XDMF + "/" + BlockGroup.VELOCITY;
            xdmf.attribute(BlockGroup.VELOCITY, "Vector", "Node", xdmf.doubles(points + " 3", velocity));
            for (String name : fields.blocks().get(number).names()) {
                String dataset = group + BlockGroup.FIELDS + "/" + name;
                xdmf.attribute(name, "Scalar", "Node", xdmf.doubles(Integer.toString(points), dataset));
            }
        });
    }

    /** A mesh alone, with some values for each cell. */
    static void write(List<Block> blocks, List<String> names, String data, Writer out) throws IOException {
        Xdmf xdmf = new Xdmf(out, data, data);
        out.write(HEAD);
        xdmf.grids(blocks, "", (number, group) -> {
            String cells = Integer.toString(blocks.get(number).cells());
            for (String name : names) {
                xdmf.attribute(name, "Scalar", "Cell", xdmf.doubles(cells, group + BlockGroup.XDMF + "/" + name));
            }
        });
        out.write(FOOT);
    }

    private void grids(List<Block> blocks, String time, Attributes attributes) throws IOException {
        boolean several = blocks.size() > 1;
        if (several) {
            out.write("  <Grid Name=\"blocks\" GridType=\"Collection\" CollectionType=\"Spatial\">\n" + time);
        }
        for (int k = 0; k < blocks.size(); k++) {
            block(k, blocks.get(k), several ? "" : time, attributes);
        }
        if (several) {
            out.write("  </Grid>\n");
        }
    }

    private void block(int number, Block block, String time, Attributes attributes) throws IOException {
        String group = "/" + ResultFile.BLOCKS + "/" + number + "/";
        String flat = group + BlockGroup.XDMF + "/";
        out.write("    <Grid Name=\"block" + number + "\" GridType=\"Uniform\">\n" + time);
        element(
                "Topology",
                "TopologyType=\"" + (block.dimension() == 3 ? "Hexahedron" : "Quadrilateral") + "\" NumberOfElements=\""
                        + block.cells() + "\"",
                item(
                        block.cells() + " " + (1 << block.dimension()),
                        "Int",
                        Integer.BYTES,
                        mesh + ":" + flat + BlockGroup.cells(block)));
        element(
                "Geometry",
                "GeometryType=\"XYZ\"",
                item(block.points() + " 3", "Float", Double.BYTES, mesh + ":" + flat + BlockGroup.POINTS));
        attributes.write(number, group);
        out.write("    </Grid>\n");
    }

    private void attribute(String name, String type, String centre, String item) throws IOException {
        element("Attribute", "Name=\"" + name + "\" AttributeType=\"" + type + "\" Center=\"" + centre + "\"", item);
    }

    private void element(String tag, String attributes, String item) throws IOException {
        out.write("      <" + tag + " " + attributes + ">\n        " + item + "\n      </" + tag + ">\n");
    }

    private String doubles(String dimensions, String dataset) {
        return item(dimensions, "Float", Double.BYTES, data + ":" + dataset);
    }

    private String item(String dimensions, String type, int bytes, String dataset) {
        return "<DataItem Dimensions=\"" + dimensions + "\" NumberType=\"" + type + "\" Precision=\"" + bytes
                + "\" Format=\"HDF\">" + dataset + "</DataItem>";
    }
}
