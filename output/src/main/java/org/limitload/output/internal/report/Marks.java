package org.limitload.output.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.limitload.fem.Find;
import org.limitload.fem.Load;
import org.limitload.fem.Model;
import org.limitload.fem.Punch;
import org.limitload.fem.Support;
import org.limitload.fem.internal.LoadPieces;
import org.limitload.meshes.Mesh;
import org.limitload.meshes.Selection;
import org.limitload.output.internal.text.Json;

/** The supports, loads and punches as {@code marks.js} draws them: chains of boundary sides. */
final class Marks {
    private final Model model;
    private final Mesh mesh;

    private Marks(Model model, Mesh mesh) {
        this.model = model;
        this.mesh = mesh;
    }

    static String loadLabel(int index) {
        return "L" + (index + 1);
    }

    static String punchLabel(int index) {
        return "P" + (index + 1);
    }

    static List<Json> of(Model model, Find find, Mesh mesh) {
        Marks marks = new Marks(model, mesh);
        boolean scales = find != Find.SAFETY_FACTOR;
        List<Json> all = new ArrayList<>();
        for (Support support : model.supports()) {
            all.add(marks.mark(support.type().name().toLowerCase(Locale.ROOT), support.where(), marks::ends));
        }
        for (int i = 0; i < model.loads().size(); i++) {
            Load load = model.loads().get(i);
            all.add(marks.load(load).put("label", loadLabel(i)).put("scaled", scales && load.scaled()));
        }
        for (int i = 0; i < model.punches().size(); i++) {
            Punch punch = model.punches().get(i);
            all.add(marks.mark("punch", punch.where(), marks::ends)
                    .put("label", punchLabel(i))
                    .put("scaled", scales && punch.scaled())
                    .put("action", new double[] {punch.forceX(), punch.forceY(), punch.moment()}));
        }
        return all;
    }

    /** Each side also has the traction at its two ends, as a share of the load's largest. */
    private Json load(Load load) {
        Map<Integer, double[]> ofSide = new TreeMap<>();
        LoadPieces.of(load, model.domain(), mesh).forEach((side, piece) -> ofSide.put(side, tractions(piece, side)));
        double largest = ofSide.values().stream()
                .mapToDouble(both -> Math.max(Math.hypot(both[0], both[1]), Math.hypot(both[2], both[3])))
                .max()
                .orElse(0);
        return mark("load", ofSide.keySet().stream().mapToInt(Integer::intValue).toArray(), side -> {
            double[] numbers = Arrays.copyOf(ends(side), 8);
            double[] tractions = Objects.requireNonNull(ofSide.get(side));
            for (int k = 0; k < 4 && largest > 0; k++) {
                numbers[4 + k] = tractions[k] / largest;
            }
            return numbers;
        });
    }

    private double[] tractions(Load load, int side) {
        double[] ends = ends(side);
        double inwardX = (ends[1] - ends[3]) / mesh.length(side);
        double inwardY = (ends[2] - ends[0]) / mesh.length(side);
        double[] tractions = new double[4];
        for (int at = 0; at < 4; at += 2) {
            double pressure = load.pressure().at(ends[at], ends[at + 1]);
            tractions[at] = pressure * inwardX + load.tractionX().at(ends[at], ends[at + 1]);
            tractions[at + 1] = pressure * inwardY + load.tractionY().at(ends[at], ends[at + 1]);
        }
        return tractions;
    }

    private double[] ends(int side) {
        int from = mesh.from(side);
        int to = mesh.to(side);
        return new double[] {mesh.x(from), mesh.y(from), mesh.x(to), mesh.y(to)};
    }

    private Json mark(String kind, Selection where, IntFunction<double[]> describe) {
        return mark(kind, model.domain().sides(mesh, where), describe);
    }

    private Json mark(String kind, int[] sides, IntFunction<double[]> describe) {
        Map<Integer, Integer> leaving = new HashMap<>();
        Set<Integer> reached = new HashSet<>();
        for (int side : sides) {
            leaving.put(mesh.from(side), side);
            reached.add(mesh.to(side));
        }
        Set<Integer> used = new HashSet<>();
        List<List<double[]>> chains = new ArrayList<>();
        // Open chains are followed from their starts first; what is left forms loops.
        for (boolean loops : new boolean[] {false, true}) {
            for (int first : sides) {
                if (!used.contains(first) && (loops || !reached.contains(mesh.from(first)))) {
                    List<double[]> chain = new ArrayList<>();
                    for (Integer side = first; side != null && used.add(side); side = leaving.get(mesh.to(side))) {
                        chain.add(describe.apply(side));
                    }
                    chains.add(chain);
                }
            }
        }
        return new Json().put("kind", kind).put("chains", chains);
    }
}
