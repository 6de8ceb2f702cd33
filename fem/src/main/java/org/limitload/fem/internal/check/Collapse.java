package org.limitload.fem.internal.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.limitload.fem.Check;
import org.limitload.fem.Mechanism;
import org.limitload.fem.internal.Problem;

/** Checks the claim that a structure collapses whatever the load factor. */
public final class Collapse {
    /** The scaled loads do no work if they would have to be this many times their usual size at collapse to matter. */
    private static final double ENDLESS = 1e6;

    private Collapse() {}

    /** Returns the cause of a failure, or null if the fixed loads drive the mechanism and the scaled loads do no work. */
    public static @Nullable String failure(Problem problem, Mechanism mechanism) {
        Check.OfMechanism motion = Dissipation.checkMotion(problem, mechanism);
        if (motion.failure() != null) {
            return motion.failure();
        }
        double surplus =
                motion.fixedWork() - Arrays.stream(motion.dissipation()).sum();
        if (!(surplus > 0)) {
            return "it dissipates more than the fixed loads supply";
        }
        return ENDLESS * greatestUnit(problem) * Math.abs(motion.scaledWork()) <= surplus
                ? null
                : "the scaled loads do work on it, so some load factor may hold it";
    }

    /** Returns the load factor at which even the smallest scaled load, or what a pressure all round leaves, would matter. */
    private static double greatestUnit(Problem problem) {
        double least = Math.min(
                problem.leastScaledStress(), problem.lessUniformPressure().scaledStress());
        return Math.max(problem.stressUnit(), problem.fixedStress()) / least;
    }
}
