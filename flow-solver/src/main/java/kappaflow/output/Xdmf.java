package kappaflow.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;

/**
 * Tells ParaView what is in an HDF5 file. Explicit cells with XYZ points are the one layout that all of ParaView's XDMF
 * readers get right. Files are named without their folder, which lets that be moved.
 */
final class Xdmf {
    private static final String AT_POINTS = "Node";
    private static final String ON_CELLS = "Cell";

    /** One piece of a mesh, whose {@code content} is its cells, its points and its fields. */
    private record Grid(String name, XmlWriter.Part content) {}

    private final String name;
    private final List<Grid> grids;

    /** Whether they form a collection. A single boundary does too, or ParaView would not show its name. */
    private final boolean collected;

    private Xdmf(String name, List<Grid> grids, boolean collected) {
        this.name = name;
        this.grids = grids;
        this.collected = collected;
    }

    /** The blocks, with their points and cells in the file {@code mesh} and their fields in {@code data}. */
    static Xdmf volume(Fields fields, String mesh, String data) {
        return blocks(
                fields.mesh().blocks(),
                mesh,
                number -> xml -> pointFields(
                        xml,
                        fields.mesh().block(number).points(),
                        forXdmf(data, number) + BlockGroup.VELOCITY,
                        group(data, ResultFile.BLOCKS, number),
                        fields.blocks().get(number).names()));
    }

    /** A mesh alone, with some values for each cell. */
    static void write(List<Block> blocks, List<String> names, String data, Writer out) throws IOException {
        blocks(blocks, data, number -> xml -> {
                    for (String field : names) {
                        scalar(xml, field, ON_CELLS, blocks.get(number).cells(), forXdmf(data, number) + field);
                    }
                })
                .write(out);
    }

    private static Xdmf blocks(List<Block> blocks, String mesh, IntFunction<XmlWriter.Part> fields) {
        List<Grid> grids = IntStream.range(0, blocks.size())
                .mapToObj(number -> new Grid("block" + number, xml -> {
                    Block block = blocks.get(number);
                    cells(xml, block.dimension(), block.cells(), forXdmf(mesh, number) + BlockGroup.cells(block));
                    points(xml, block.points(), forXdmf(mesh, number));
                    fields.apply(number).writeTo(xml);
                }))
                .toList();
        return new Xdmf("blocks", grids, grids.size() > 1);
    }

    /** The {@link SurfaceGroup}s of a file; empty if it has none. */
    static Optional<Xdmf> boundaries(Fields fields, String data) {
        List<Grid> grids = new ArrayList<>();
        for (SurfaceGroup surface : SurfaceGroup.of(fields)) {
            String group = group(data, SurfaceGroup.SURFACES, grids.size());
            String onFaces = group + SurfaceGroup.WALL_FIELDS + "/";
            grids.add(new Grid(surface.name(), xml -> {
                cells(xml, 2, surface.faces(), group + SurfaceGroup.QUADRILATERALS);
                points(xml, surface.points(), group);
                pointFields(xml, surface.points(), group + BlockGroup.VELOCITY, group, surface.fieldNames());
                for (String field : surface.wallNames()) {
                    scalar(xml, field, ON_CELLS, surface.faces(), onFaces + field);
                }
                if (surface.hasShear()) {
                    vector(
                            xml,
                            SurfaceGroup.SHEAR_STRESS,
                            ON_CELLS,
                            surface.faces(),
                            onFaces + SurfaceGroup.SHEAR_STRESS);
                }
            }));
        }
        return grids.isEmpty() ? Optional.empty() : Optional.of(new Xdmf("boundaries", grids, true));
    }

    /** As a whole file. */
    void write(Writer out) throws IOException {
        XmlWriter.document(out, xml -> write(begin(xml), Optional.empty()));
    }

    /** As a member of a collection in time. */
    XmlWriter.Part at(double time) {
        return xml -> write(xml, Optional.of(time));
    }

    /** Opens a file and its collection in time. */
    static void beginSeries(XmlWriter xml) throws XMLStreamException {
        collection(begin(xml), "time", "Temporal");
    }

    private static XmlWriter begin(XmlWriter xml) throws XMLStreamException {
        return xml.open("Xdmf", "Version", "2.0").open("Domain");
    }

    private static void collection(XmlWriter xml, String name, String type) throws XMLStreamException {
        xml.open("Grid", "Name", name, "GridType", "Collection", "CollectionType", type);
    }

    private void write(XmlWriter xml, Optional<Double> time) throws XMLStreamException {
        if (collected) {
            collection(xml, name, "Spatial");
            time(xml, time);
        }
        for (Grid grid : grids) {
            xml.open("Grid", "Name", grid.name(), "GridType", "Uniform");
            time(xml, time.filter(any -> !collected));
            grid.content().writeTo(xml);
            xml.close();
        }
        if (collected) {
            xml.close();
        }
    }

    private static void time(XmlWriter xml, Optional<Double> time) throws XMLStreamException {
        if (time.isPresent()) {
            xml.open("Time", "Value", time.get()).text("").close();
        }
    }

    private static String group(String file, String parent, int number) {
        return file + ":/" + parent + "/" + number + "/";
    }

    private static String forXdmf(String file, int block) {
        return group(file, ResultFile.BLOCKS, block) + BlockGroup.XDMF + "/";
    }

    private static void cells(XmlWriter xml, int dimension, int count, String dataset) throws XMLStreamException {
        xml.open(
                "Topology", "TopologyType", dimension == 3 ? "Hexahedron" : "Quadrilateral", "NumberOfElements", count);
        item(xml, count + " " + (1 << dimension), "Int", Integer.BYTES, dataset).close();
    }

    private static void points(XmlWriter xml, int count, String group) throws XMLStreamException {
        xml.open("Geometry", "GeometryType", "XYZ");
        item(xml, count + " 3", "Float", Double.BYTES, group + BlockGroup.POINTS)
                .close();
    }

    private static void pointFields(XmlWriter xml, int count, String velocity, String group, List<String> names)
            throws XMLStreamException {
        vector(xml, BlockGroup.VELOCITY, AT_POINTS, count, velocity);
        for (String field : names) {
            scalar(xml, field, AT_POINTS, count, group + BlockGroup.FIELDS + "/" + field);
        }
    }

    private static void scalar(XmlWriter xml, String name, String centre, int count, String dataset)
            throws XMLStreamException {
        xml.open("Attribute", "Name", name, "AttributeType", "Scalar", "Center", centre);
        item(xml, Integer.toString(count), "Float", Double.BYTES, dataset).close();
    }

    private static void vector(XmlWriter xml, String name, String centre, int count, String dataset)
            throws XMLStreamException {
        xml.open("Attribute", "Name", name, "AttributeType", "Vector", "Center", centre);
        item(xml, count + " 3", "Float", Double.BYTES, dataset).close();
    }

    private static XmlWriter item(XmlWriter xml, String dimensions, String type, int bytes, String dataset)
            throws XMLStreamException {
        return xml.open("DataItem", "Dimensions", dimensions, "NumberType", type, "Precision", bytes, "Format", "HDF")
                .text(dataset)
                .close();
    }
}
