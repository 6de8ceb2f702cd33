package org.limitload.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitload.fem.Envelope;
import org.limitload.fem.Study;
import org.limitload.output.ResultFolder.Contents;
import org.limitload.output.Samples.Sample;
import org.limitload.output.internal.text.Csv;
import org.limitload.output.internal.text.Json;

class ManyRunsTest {
    @TempDir
    Path temp;

    private static CaseAsRun with(double phi, String more) {
        return new CaseAsRun("", "phi = " + phi + more, Map.of("phi", phi), Map.of());
    }

    private SweepFolder sweep(String more, double... values) throws IOException {
        List<CaseAsRun> cases =
                Arrays.stream(values).mapToObj(phi -> with(phi, more)).toList();
        return ResultFolder.open(temp, Contents.SWEEP, Samples.CASE, 1).sweep(List.of("phi"), cases);
    }

    private List<String> runs() throws IOException {
        return Verification.runs(temp).stream()
                .map(run -> run.getFileName().toString())
                .toList();
    }

    @Test
    void aSweepResumesWithTheRunsThatAreStillRight() throws IOException {
        Sample sample = Samples.ofDegree(0);
        try (SweepFolder stopped = sweep("", 10, 20.5, 30, 40, 50)) {
            for (int run : new int[] {2, 1, 0}) {
                stopped.add(run, sample.model(), sample.result());
            }
            stopped.fail(3, "=cmd|' /C calc'!A0, \"quoted\"");
            stopped.finish();
        }
        List<String> rows = Files.readAllLines(temp.resolve("sweep.csv"));
        assertEquals("phi,triangles,lower,upper,gap,seconds,status,folder,error", rows.get(0));
        assertTrue(rows.get(2).startsWith("20.5,32," + sample.result().lower().value() + ","), rows.get(2));
        assertEquals("40,,,,,0,failed,,\"'=cmd|' /C calc'!A0, \"\"quoted\"\"\"", rows.get(4));

        Files.delete(temp.resolve("phi=30/stress.vtu"));
        try (SweepFolder resumed = sweep("", 20.5, 30, 40)) {
            assertEquals(Optional.of(Summary.of(sample.result())), resumed.finished(0));
            assertTrue(resumed.finished(1).isEmpty() && resumed.finished(2).isEmpty());
            resumed.add(1, sample.model(), sample.result());
        }
        assertEquals(List.of("phi=20.5", "phi=30"), runs());
        assertEquals(
                List.of(),
                Verification.of(temp.resolve("phi=20.5"), sample.model()).failures());
        try (SweepFolder changed = sweep(" # another case", 20.5)) {
            assertTrue(changed.finished(0).isEmpty());
        }
        assertEquals(
                2,
                Json.read(temp.resolve("sweep.json")).list("runs", Json.class).size());
    }

    @Test
    void aStudyHasARowAndAFolderForEachLevel() throws IOException {
        Study study = Samples.study();
        CaseAsRun run = new CaseAsRun("", "", Map.of("gap", -2.5), Map.of());
        ResultFolder.open(temp, Contents.STUDY, run, 1).writeStudy(Samples.cut(1, true), List.of(study));
        List<String> rows = Files.readAllLines(temp.resolve("study.csv"));
        assertTrue(rows.get(0).startsWith("parameters.gap,triangles,lower,upper,gap,seconds,status,method,level,"));
        assertTrue(
                rows.get(3)
                        .startsWith("-2.5,512," + study.levels().get(2).lower().value() + ","),
                rows.get(3));
        assertTrue(
                rows.get(3).contains("," + study.upperEstimate(2).orElseThrow().value() + ","));
        assertEquals(List.of("level-1", "level-2", "level-3"), runs());
        assertEquals(
                List.of(),
                Verification.of(temp.resolve("level-3"), Samples.cut(1, true)).failures());

        Samples.ofDegree(0).write(temp);
        assertFalse(Files.exists(temp.resolve("level-1")) || Files.exists(temp.resolve("study.csv")));
    }

    @Test
    void anEnvelopeHasARowAndAFolderForEachDirection() throws IOException {
        Envelope envelope = Samples.envelope();
        ResultFolder.open(temp, Contents.ENVELOPE, Samples.CASE, 1)
                .writeEnvelope("H", "V", envelope, i -> Samples.CASE);
        List<String> rows = Files.readAllLines(temp.resolve("envelope.csv"));
        assertEquals("angle,lower_x,lower_y,upper_x,upper_y,status", rows.get(0));
        Envelope.Direction down = envelope.directions().get(1);
        assertEquals(
                "90,0," + down.result().lower().value() + ",0,"
                        + down.result().upper().value() + ",solved",
                rows.get(2));
        assertEquals(
                List.of(),
                Verification.of(Verification.runs(temp).get(1), down.model()).failures());
    }

    @Test
    void onlyATableWithAccentsHasAByteOrderMark() throws IOException {
        for (String cause : List.of("no clay", "no béton")) {
            try (SweepFolder sweep = sweep("", 10)) {
                sweep.fail(0, cause);
                sweep.finish();
            }
            String table = Files.readString(temp.resolve("sweep.csv"));
            assertTrue(table.startsWith(cause.contains("é") ? "\uFEFFphi," : "phi,") && table.contains(cause), table);
        }
    }

    @Test
    void textNeverBecomesAFormula() {
        Csv csv = new Csv().row(List.of("=1+1", "+1", "-1", "@a", "\t=1", "a;=1", "plain", -1, 1e-20, Double.NaN));
        assertEquals("'=1+1,'+1,'-1,'@a,\"'\t=1\",\"a;=1\",plain,-1,1e-20,\n", csv.toString());
    }
}
