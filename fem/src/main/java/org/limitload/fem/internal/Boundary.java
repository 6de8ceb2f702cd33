package org.limitload.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limitload.fem.Load;
import org.limitload.fem.Model;
import org.limitload.fem.Punch;
import org.limitload.fem.Support;
import org.limitload.meshes.InputException;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.internal.Sides;

/** What the supports, loads and punches of a model mean for each boundary side of a mesh. */
public final class Boundary {
    /** How a side is held. */
    public enum Hold {
        FREE,
        /** Only along its normal, by a roller or a smooth punch. */
        NORMAL,
        /** By a fixed support or a rough punch. */
        FULL
    }

    private final Mesh mesh;
    private final Hold[] holds;
    private final BitSet chords;
    private final Map<Integer, Integer> punchOfSide = new HashMap<>();
    private final Map<Integer, List<Load>> loadsOfSide = new HashMap<>();
    private final Map<Integer, List<Integer>> loadNumbersOfSide = new HashMap<>();
    private final List<Contact> contacts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The centroid of a punch's contact, as an offset from a node so that it is exact far from the origin. */
    private record Contact(int node, double offsetX, double offsetY, double length) {}

    /**
     * Reads a model's conditions onto a mesh of its domain.
     *
     * @throws InputException if a punch shares an edge with a support, a load or another punch
     */
    public Boundary(Model model, Mesh mesh) {
        this.mesh = mesh;
        chords = Sides.of(model.domain()).chords(mesh);
        holds = new Hold[3 * mesh.triangles()];
        Arrays.fill(holds, Hold.FREE);
        for (Support support : model.supports()) {
            for (int side : model.domain().sides(mesh, support.where())) {
                boolean fixed = support.type().carriesShear() || holds[side] == Hold.FULL;
                holds[side] = fixed ? Hold.FULL : Hold.NORMAL;
            }
        }
        for (Punch punch : model.punches()) {
            add(punch, model.domain().sides(mesh, punch.where()));
        }
        for (Freedom freedom : Freedom.all(model)) {
            if (freedom.action() != 0 && !freedom.moves()) {
                warnings.add("The load on " + freedom.words() + " has no effect, because it does not move that way.");
            }
        }
        for (int number = 0; number < model.loads().size(); number++) {
            add(number, LoadPieces.of(model.loads().get(number), model.domain(), mesh));
        }
    }

    private Boundary(Boundary other) {
        mesh = other.mesh;
        holds = other.holds;
        chords = other.chords;
        punchOfSide.putAll(other.punchOfSide);
        loadsOfSide.putAll(other.loadsOfSide);
        loadNumbersOfSide.putAll(other.loadNumbersOfSide);
        contacts.addAll(other.contacts);
    }

    public Hold hold(int side) {
        return holds[side];
    }

    /** Returns whether a side is on the boundary and stands for a piece of an arc. */
    public boolean isChord(int side) {
        return chords.get(side);
    }

    /** Returns the number of the punch on a side, or -1. */
    public int punch(int side) {
        return holds[side] == Hold.FREE ? -1 : punchOfSide.getOrDefault(side, -1);
    }

    /**
     * Returns the {@linkplain LoadPieces pieces} of the loads on a boundary side, one for each load. A fixed side has none,
     * for they go straight into the support.
     */
    public List<Load> loads(int side) {
        return loadsOfSide.getOrDefault(side, List.of());
    }

    /** Returns for each of a side's {@link #loads} the place in {@link Model#loads} of the load that it is a piece of. */
    public List<Integer> loadNumbers(int side) {
        return loadNumbersOfSide.getOrDefault(side, List.of());
    }

    /** Returns the sides that have {@link #loads}, in no particular order. */
    public Set<Integer> loadedSides() {
        return Collections.unmodifiableSet(loadsOfSide.keySet());
    }

    /** Returns whether a side is a smooth contact on an arc, which passes its force through the arc's centre. */
    public boolean isSmoothArc(int side) {
        return holds[side] == Hold.NORMAL && isChord(side);
    }

    /** Returns the boundary with a fixed and a scaled pressure taken off each free side. */
    Boundary lessPressure(double fixed, double scaled) {
        Boundary less = new Boundary(this);
        less.loadsOfSide.replaceAll((side, loads) -> {
            List<Load> rest = UniformPressure.subtract(loads, mesh, side, fixed, false);
            return UniformPressure.subtract(rest, mesh, side, scaled, true);
        });
        return less;
    }

    /** Returns the length of a punch's contact. */
    public double contactLength(int punch) {
        return contacts.get(punch).length;
    }

    /** Returns the x of a node, measured from the centroid of a punch's contact. */
    public double armX(int punch, int node) {
        Contact contact = contacts.get(punch);
        return mesh.x(node) - mesh.x(contact.node) - contact.offsetX;
    }

    /** Returns the y of a node, measured from the centroid of a punch's contact. */
    public double armY(int punch, int node) {
        Contact contact = contacts.get(punch);
        return mesh.y(node) - mesh.y(contact.node) - contact.offsetY;
    }

    /** Returns a sentence for each load that has no effect. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void add(Punch punch, int[] sides) {
        if (sides.length == 0) {
            throw new InputException("the punch touches no edge of the body", punch.where());
        }
        int origin = mesh.from(sides[0]);
        double length = 0;
        double momentX = 0;
        double momentY = 0;
        for (int side : sides) {
            if (holds[side] != Hold.FREE) {
                String other = punch(side) < 0 ? "a support and a punch" : "two punches";
                throw new InputException(
                        other + " are on the same edge, " + edge(side) + "; shorten one", punch.where());
            }
            holds[side] = punch.contact() == Punch.Contact.ROUGH ? Hold.FULL : Hold.NORMAL;
            punchOfSide.put(side, contacts.size());
            double half = 0.5 * mesh.length(side);
            length += 2 * half;
            for (int node : new int[] {mesh.from(side), mesh.to(side)}) {
                momentX += half * (mesh.x(node) - mesh.x(origin));
                momentY += half * (mesh.y(node) - mesh.y(origin));
            }
        }
        contacts.add(new Contact(origin, momentX / length, momentY / length, length));
    }

    private void add(int number, Map<Integer, Load> pieces) {
        boolean lost = false;
        for (Map.Entry<Integer, Load> piece : pieces.entrySet()) {
            int side = piece.getKey();
            Load load = piece.getValue();
            if (punch(side) >= 0) {
                throw new InputException(
                        "a load and a punch are on the same edge, " + edge(side)
                                + "; end the load at the punch, and put the rest into the punch's force",
                        load.where());
            }
            if (holds[side] == Hold.FULL) {
                lost = true;
            } else {
                loadsOfSide.computeIfAbsent(side, key -> new ArrayList<>()).add(load);
                loadNumbersOfSide
                        .computeIfAbsent(side, key -> new ArrayList<>())
                        .add(number);
            }
        }
        String warning = "A load lies on a fixed support, which takes that part of it.";
        if (lost && !warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    private String edge(int side) {
        return "from " + mesh.point(mesh.from(side)) + " to " + mesh.point(mesh.to(side));
    }
}
