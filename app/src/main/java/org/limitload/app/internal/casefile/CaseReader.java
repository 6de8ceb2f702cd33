package org.limitload.app.internal.casefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.limitload.fem.Find;
import org.limitload.fem.Load;
import org.limitload.fem.Punch;
import org.limitload.fem.Settings;
import org.limitload.output.CaseAsRun;
import org.tomlj.MutableTomlTable;

/** One reading of a case file, with its overrides. It goes on past errors, to find them all. */
final class CaseReader {
    private final CaseFile file;
    private final Problems problems;
    private final Origins origins = new Origins();
    private final MutableTomlTable document;
    private final Parameters parameters;
    private final Table top;
    private final Table analysis;
    private final String title;
    private final PartsReader partsReader;
    private final Parts parts;
    private final Settings settings;

    CaseReader(CaseFile file, Overrides overrides) {
        this(file, overrides, OptionalDouble.empty());
    }

    /** Reads with a snap that replaces the case's own, if one is given. */
    CaseReader(CaseFile file, Overrides overrides, OptionalDouble snap) {
        this.file = file;
        problems = new Problems(file.path().toString(), file.text());
        document = Syntax.parse(file.text(), problems);
        parameters = new Parameters(problems);
        Value.Scope scope = new Value.Scope(problems, parameters, overrides.applyTo(document, problems));
        top = new Value(scope, List.of(), Place.FILE, document)
                .table(
                        "the case",
                        "format",
                        "title",
                        "model",
                        "parameters",
                        "materials",
                        "regions",
                        "holes",
                        "cuts",
                        "supports",
                        "loads",
                        "punches",
                        "gravity",
                        "mesh",
                        "analysis");
        parameters.define(top.get("parameters"));
        top.get("format").number(format -> format == 1, "1 for this release of limitload");
        title = top.has("title") ? top.get("title").text() : file.name();
        partsReader = new PartsReader(top, file.path(), snap, problems, origins);
        parts = partsReader.read();
        analysis = SettingsReader.table(top.get("analysis"));
        settings = SettingsReader.read(analysis);
        parameters.warnOfIdleOverrides();
    }

    Case read(boolean needsLoads) {
        if (needsLoads) {
            requireLoads();
        }
        Diagnosis diagnosis = new Diagnosis(
                parts,
                settings,
                origins,
                problems,
                loads().place(),
                analysis.get("method").place());
        if (problems.faults() > 0) {
            if (partsReader.shapeIsSound()) {
                diagnosis.examineIfQuick();
            }
            throw problems.refusal();
        }
        return new Case(title, parts.model(), settings, analysis.has("max_triangles"), problems.warnings(), diagnosis);
    }

    CaseAsRun asRun() throws IOException {
        Path mesh = parts.meshing().file();
        Map<String, byte[]> attachments = Map.of();
        if (mesh != null && Files.isRegularFile(mesh)) {
            String name = String.valueOf(mesh.getFileName());
            MutableTomlTable table = Overrides.table(document, Overrides.keyAsWritten(document, "mesh"));
            table.set(List.of(Overrides.keyAsWritten(table, "file")), name);
            attachments = Map.of(name, file.meshBytes(mesh));
        }
        String text = problems.hasUnreadLines() ? file.text() : document.toToml();
        return new CaseAsRun(title, text, parameters.constants(), attachments);
    }

    /** Returns the table to point at when the loads as a whole are at fault. */
    private Value loads() {
        return top.get(top.has("loads") ? "loads" : top.has("punches") ? "punches" : "gravity");
    }

    private void requireLoads() {
        boolean allRead = !top.hasUnknownKeys()
                && parts.loads().size() == top.get("loads").items().size()
                && parts.punches().size() == top.get("punches").items().size();
        boolean weight =
                parts.regions().stream().anyMatch(region -> region.material().unitWeight() > 0);
        // After an error, a material or [analysis] may not say what was meant.
        boolean undecided = problems.faults() > 0 && (top.has("gravity") || analysis.mentions("find"));
        if (!allRead || undecided || parts.regions().isEmpty()) {
            return;
        }
        if (settings.find() == Find.SAFETY_FACTOR) {
            if (!weight && parts.loads().isEmpty() && parts.punches().isEmpty()) {
                analysis.get("find").missing("nothing loads the body; add a load, a punch or a unit_weight");
            }
        } else if (parts.loads().stream().noneMatch(Load::scaled)
                && parts.punches().stream().noneMatch(Punch::scaled)
                && !(weight && parts.gravity().scaled())) {
            loads().missing("there is no scaled load for the load factor to multiply; add a load or a punch that is"
                    + " scaled, scale a unit_weight with scaled = true under [gravity], or ask for"
                    + " find = \"safety-factor\" under [analysis]");
        }
    }
}
