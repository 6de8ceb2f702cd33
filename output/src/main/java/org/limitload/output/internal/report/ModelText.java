package org.limitload.output.internal.report;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.limitload.fem.Criterion;
import org.limitload.fem.Find;
import org.limitload.fem.Linear;
import org.limitload.fem.Load;
import org.limitload.fem.Model;
import org.limitload.fem.Punch;
import org.limitload.fem.Region;
import org.limitload.output.internal.text.Numbers;

/** A model in words and tables. */
final class ModelText {
    private static final int DIGITS = 6;

    private ModelText() {}

    private record Action(String name, String size, boolean scaled) {}

    /** Returns what the bracketed number means for this model. */
    static String meaning(Model model, Find find) {
        if (find == Find.SAFETY_FACTOR) {
            return Wording.meaning(find);
        }
        String fixed = list(model, false);
        return "The load factor multiplies " + list(model, true) + "."
                + (fixed.isEmpty() ? "" : " It does not change " + fixed + ".")
                + " At a factor of 1 the loads are as given.";
    }

    private static String list(Model model, boolean scaled) {
        List<String> parts = actions(model).stream()
                .filter(action -> action.scaled == scaled)
                .map(action -> action.name.equals("Weight") ? "the weight" : action.name + " (" + action.size + ")")
                .toList();
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    static void addTables(Page page, Model model, Find find) {
        page.table(
                List.of("Material", "Criterion", "Strength", "Unit weight"),
                model.regions().stream()
                        .map(Region::material)
                        .distinct()
                        .map(m ->
                                List.of(m.name(), name(m.criterion()), strengths(m.criterion()), brief(m.unitWeight())))
                        .toList());
        page.table(
                List.of("Load", "As given", "Multiplied by the load factor"),
                actions(model).stream()
                        .map(a -> List.of(a.name, a.size, a.scaled && find != Find.SAFETY_FACTOR ? "yes" : "no"))
                        .toList());
    }

    private static String name(Criterion criterion) {
        return words(criterion.getClass().getSimpleName(), "-");
    }

    /** A criterion is a record of its strengths, so a new one is described without a change here. */
    private static String strengths(Criterion criterion) {
        List<String> parts = new ArrayList<>();
        for (RecordComponent component : criterion.getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(criterion);
                if (value != null) {
                    String size = value instanceof Double number ? brief(number) : formula((Linear) value);
                    parts.add(words(component.getName(), " ") + " " + size
                            + (component.getName().endsWith("Angle") ? "°" : ""));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return String.join(", ", parts);
    }

    private static String words(String camelCase, String separator) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", separator).toLowerCase(Locale.ROOT);
    }

    private static List<Action> actions(Model model) {
        List<Action> actions = new ArrayList<>();
        for (int i = 0; i < model.loads().size(); i++) {
            Load load = model.loads().get(i);
            actions.add(new Action(Marks.loadLabel(i), size(load), load.scaled()));
        }
        for (int i = 0; i < model.punches().size(); i++) {
            Punch punch = model.punches().get(i);
            actions.add(new Action(Marks.punchLabel(i), size(punch), punch.scaled()));
        }
        if (model.regions().stream().anyMatch(region -> region.material().unitWeight() > 0)) {
            double seismic = model.gravity().horizontal();
            String size = "towards -y" + (seismic == 0 ? "" : ", and " + brief(seismic) + " of it towards +x");
            actions.add(new Action("Weight", size, model.gravity().scaled()));
        }
        return actions;
    }

    private static String size(Load load) {
        return intensity(load) + (load.taper() > 0 ? ", taper " + brief(load.taper()) : "");
    }

    private static String intensity(Load load) {
        String pressure = "pressure " + formula(load.pressure());
        String traction = "traction [" + formula(load.tractionX()) + ", " + formula(load.tractionY()) + "]";
        if (load.tractionX().equals(Linear.ZERO) && load.tractionY().equals(Linear.ZERO)) {
            return pressure;
        }
        return load.pressure().equals(Linear.ZERO) ? traction : pressure + ", " + traction;
    }

    private static String size(Punch punch) {
        String moves = punch.moves().stream().sorted().map(Enum::name).collect(Collectors.joining(", "));
        return "force [" + brief(punch.forceX()) + ", " + brief(punch.forceY()) + "]"
                + (punch.moment() == 0 ? "" : ", moment " + brief(punch.moment()))
                + (" on a " + punch.contact() + " punch that moves in " + moves).toLowerCase(Locale.ROOT);
    }

    private static String formula(Linear value) {
        String text = brief(value.constant()) + term(value.perX(), "x") + term(value.perY(), "y");
        return text.replaceFirst("^0 \\+ ", "").replaceFirst("^0 - ", "-");
    }

    private static String term(double slope, String axis) {
        return slope == 0 ? "" : (slope < 0 ? " - " : " + ") + brief(Math.abs(slope)) + " " + axis;
    }

    private static String brief(double value) {
        return Numbers.brief(value, DIGITS);
    }
}
