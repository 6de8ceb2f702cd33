package org.limitload.app.internal.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.limitload.fem.Gravity;
import org.limitload.fem.Linear;
import org.limitload.fem.Load;
import org.limitload.fem.Plane;
import org.limitload.fem.Punch;
import org.limitload.fem.Region;
import org.limitload.fem.Support;
import org.limitload.meshes.Curve;
import org.limitload.meshes.Selection;

/** Reads the tables that describe the body and what acts on it. */
final class PartsReader {
    private static final String ALONG = "along = [[0, 0], [1, 0]]";
    private static final String OUTLINE = "outline = [[0, 0], [1, 0], [1, 1], [0, 1]]";

    private final Table top;
    private final Problems problems;
    private final Origins origins;
    private final Meshing meshing;
    private final boolean groupsAllowed;
    private boolean shapeIsSound;

    PartsReader(Table top, Path file, OptionalDouble snap, Problems problems, Origins origins) {
        this.top = top;
        this.problems = problems;
        this.origins = origins;
        int faults = problems.faults();
        Table mesh = top.get("mesh").table("[mesh]", "grid", "size", "file", "snap");
        meshing = Meshing.read(mesh, file, snap);
        groupsAllowed = mesh.mentions("file") || (top.mentions("mesh") && !top.has("mesh"));
        shapeIsSound = problems.faults() == faults;
    }

    Parts read() {
        boolean thin =
                top.get("model").word(List.of("plane-strain", "plane-stress")).equals("plane-stress");
        MaterialReader materials = new MaterialReader(top.get("materials"), origins);
        Value regionTables = top.require("regions", "[[regions]] with a material and an outline");
        List<Region> regions = each("regions", value -> region(value, materials));
        if (regionTables.isList() && regionTables.items().isEmpty()) {
            regionTables.error("the case needs at least one region");
        }
        int faults = problems.faults();
        List<Curve> holes = each("holes", this::hole);
        List<Curve> cuts = each("cuts", this::cut);
        shapeIsSound &= problems.faults() == faults && !regions.isEmpty();
        return new Parts(
                thin ? Plane.STRESS : Plane.STRAIN,
                regions,
                holes,
                cuts,
                each("supports", this::support),
                each("loads", this::load),
                each("punches", this::punch),
                gravity(),
                meshing);
    }

    /** Returns whether the body's shape was read whole, so that meshing it can show only real faults. */
    boolean shapeIsSound() {
        return shapeIsSound && !problems.hasUnreadLines() && !top.hasUnknownKeys();
    }

    /** Returns the parts that were read without error. A region is kept, since its fault may lie in its material. */
    private <T> List<T> each(String key, Function<Value, T> reader) {
        List<T> parts = new ArrayList<>();
        for (Value item : top.get(key).items()) {
            if (!item.isTable()) {
                item.error("each of the " + key + " is a table that begins with [[" + key + "]]");
                continue;
            }
            int faults = problems.faults();
            T part = origins.note(reader.apply(item), item);
            if (problems.faults() == faults || part instanceof Region) {
                parts.add(part);
            }
        }
        return parts;
    }

    private Region region(Value value, MaterialReader materials) {
        Table table = value.table("[[regions]]", "material", "outline", "group");
        int faults = problems.faults();
        Selection area = selection(table, "outline", OUTLINE, Shapes::outline);
        shapeIsSound &= problems.faults() == faults;
        return new Region(area, materials.named(table.require("material", "material = \"steel\"")));
    }

    private Curve hole(Value value) {
        Table table = value.table("[[holes]]", "outline", "center", "radius");
        if (table.oneOf("center = [0, 0] with radius = 1", "outline", "center").equals("outline")) {
            table.atMostOneOf("outline", "radius");
            return curve(table.get("outline"), Shapes::outline);
        }
        Value radius = table.has("center") && !table.has("outline")
                ? table.require("radius", "radius = 1")
                : table.get("radius");
        return Curve.circle(Shapes.point(table.get("center")), radius.positive());
    }

    private Curve cut(Value value) {
        return curve(value.table("[[cuts]]", "along").require("along", ALONG), Shapes::path);
    }

    private Support support(Value value) {
        Table table = value.table("[[supports]]", "along", "group", "type");
        Support.Type type =
                table.require("type", "type = \"fixed\" or type = \"roller\"").word(Support.Type.FIXED);
        return new Support(boundary(table), type);
    }

    private Load load(Value value) {
        Table table = value.table("[[loads]]", "along", "group", "pressure", "traction", "scaled", "taper");
        table.oneOf("pressure = 1", "pressure", "traction");
        Linear pressure = table.get("pressure").linear();
        List<Value> traction = table.get("traction").pair("[tx, ty]");
        double taper = table.get("taper").number(length -> length >= 0, "0 or more");
        return new Load(
                boundary(table),
                pressure,
                traction.get(0).linear(),
                traction.get(1).linear(),
                table.get("scaled").flag(true),
                taper > 0 ? taper : 0);
    }

    private Punch punch(Value value) {
        Table table = value.table("[[punches]]", "along", "group", "contact", "moves", "force", "moment", "scaled");
        if (!table.mentions("contact")) {
            value.warn("this punch names no contact, and is taken as rough");
        }
        List<Value> force = table.get("force").pair("[fx, fy]");
        return new Punch(
                boundary(table),
                table.get("contact").word(Punch.Contact.ROUGH),
                motions(table.require("moves", "moves = [\"y\"]")),
                force.get(0).numberOrZero(),
                force.get(1).numberOrZero(),
                table.get("moment").numberOrZero(),
                table.get("scaled").flag(true));
    }

    private static Set<Punch.Motion> motions(Value moves) {
        Set<Punch.Motion> motions = EnumSet.noneOf(Punch.Motion.class);
        moves.items().forEach(item -> motions.add(item.word(Punch.Motion.Y)));
        if (motions.isEmpty()) {
            moves.mustBe("some of \"x\", \"y\" and \"rotation\"; a punch that cannot move is a support");
            motions.add(Punch.Motion.Y);
        }
        return motions;
    }

    private Gravity gravity() {
        Table table = top.get("gravity").table("[gravity]", "scaled", "horizontal");
        return new Gravity(
                table.get("scaled").flag(false), table.get("horizontal").numberOrZero());
    }

    private Selection boundary(Table table) {
        return selection(table, "along", ALONG, Shapes::path);
    }

    private Selection selection(Table table, String pathKey, String example, Function<Value, Curve> path) {
        if (table.oneOf(example, pathKey, "group").equals("group")) {
            Value group = table.get("group");
            if (!groupsAllowed) {
                group.missing("a group belongs to a Gmsh file; name one with file = \"name.msh\" under [mesh], or"
                        + " write " + pathKey + " in place of group");
            }
            return origins.note(new Selection.Group(group.text()), group);
        }
        Value value = table.get(pathKey);
        return origins.note(new Selection.Along(curve(value, path)), value);
    }

    private Curve curve(Value value, Function<Value, Curve> path) {
        return origins.note(path.apply(value), value);
    }
}
