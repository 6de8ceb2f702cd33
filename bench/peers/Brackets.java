import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.limitload.app.internal.casefile.Case;
import org.limitload.app.internal.casefile.CaseFile;
import org.limitload.app.internal.casefile.Overrides;
import org.limitload.fem.Analysis;
import org.limitload.fem.Result;

/** Takes a time limit and case files, solves one case on each processor, and prints a line of JSON for each. */
public final class Brackets {
    public static void main(String[] arguments) {
        double limit = Double.parseDouble(arguments[0]);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        Arrays.stream(arguments).skip(1).forEach(file -> pool.execute(() -> solve(Path.of(file), limit)));
        pool.shutdown();
    }

    private static void solve(Path file, double limit) {
        Case subject = CaseFile.load(file).read(Overrides.NONE);
        Result result = Analysis.solve(
                subject.model(),
                subject.settings().toBuilder().threads(1).timeLimit(limit).build());
        System.out.println("{\"file\": \"" + file.getFileName() + "\", \"status\": \""
                + result.status().word() + "\", \"lower\": " + number(result.atLeast()) + ", \"upper\": "
                + number(result.atMost()) + "}");
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? Double.toString(value.getAsDouble()) : "null";
    }
}
