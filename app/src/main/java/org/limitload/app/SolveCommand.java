package org.limitload.app;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.limitload.app.internal.casefile.Case;
import org.limitload.app.internal.casefile.CaseFile;
import org.limitload.app.internal.casefile.Overrides;
import org.limitload.fem.Analysis;
import org.limitload.fem.Result;
import org.limitload.fem.Settings;
import org.limitload.output.ResultFolder;
import org.limitload.output.ResultJson;
import org.limitload.solver.Kernels;
import picocli.CommandLine.Command;

@Command(footer = "%nExample:%n  limitload solve cases/strip-load.toml --set phi=10 --gap 0.02")
final class SolveCommand extends CaseCommand {
    /** From this many triangles the vector kernel repays its compilation, which can then overlap the meshing. */
    private static final int WORTH_WARMING_UP = 5000;

    private @Nullable Result latest;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(CaseFile file, Overrides overrides) throws IOException {
        Case subject = file.read(overrides);
        if (subject.estimatedTriangles() >= WORTH_WARMING_UP) {
            Kernels.warmUp();
        }
        Settings settings = Memory.admit(subject, options.threads());
        ResultFolder folder = open(ResultFolder.Contents.RESULT, file, overrides);
        terminal.warn(subject.warnings());
        try (Interruption interruption = new Interruption(terminal)) {
            Reporter reporter = new Reporter(terminal, options, soFar -> {
                latest = soFar;
                interruption.offer(() -> deliver(file, subject, settings, folder, soFar));
                if (settings.gap().isPresent()) {
                    progress("step " + soFar.steps().size() + ":" + Figures.lastStep(soFar));
                }
            });
            Result result = solve(subject, settings, reporter);
            interruption.finish(() -> deliver(file, subject, settings, folder, result));
            return Exit.of(result.status());
        }
    }

    /** If the estimate of memory was too low after all, the steps that did finish are still a result. */
    private Result solve(Case subject, Settings settings, Reporter reporter) {
        try {
            return Memory.explain(Analysis.solve(subject.model(), settings, reporter), subject, settings);
        } catch (OutOfMemoryError e) {
            if (latest == null) {
                throw e;
            }
            return Memory.cutShort(latest);
        }
    }

    private void deliver(CaseFile file, Case subject, Settings settings, ResultFolder folder, Result found)
            throws IOException {
        Result result = subject.withAdvice(found);
        terminal.warn(result.warnings());
        deliver(
                file,
                subject.title(),
                new Answer(result, settings)::text,
                () -> ResultJson.of(subject.title(), result),
                () -> folder.write(subject.model(), result));
    }
}
