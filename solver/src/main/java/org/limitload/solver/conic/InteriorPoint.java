package org.limitload.solver.conic;

import java.util.Optional;
import java.util.function.Consumer;
import org.limitload.solver.Workers;

/**
 * One run of Mehrotra's predictor-corrector method on the homogeneous self-dual embedding, whose iterates tend to a
 * certificate when there is no optimum.
 *
 * <p>The embedding's tau is divided out after every step. Written as theta times the point plus a remainder, where theta
 * is the relative change of tau, a direction's remainder solves the plain Newton system with the share {@code 1 + theta}
 * of the residuals and {@code 2 theta z} less pull. This avoids the cancellation of the textbook form near the optimum.
 */
final class InteriorPoint {
    /** The share of the way to the cones' boundary that a step goes. */
    private static final double DAMPING = 0.97;

    /** The complementarity below which W is stiff enough to magnify rounding, relative to the objective. */
    private static final double POLISH_BELOW = 1e-3;

    /** Tau and kappa count as this share of the cones. As a single pair they would swing widely and shorten each step. */
    private static final double KAPPA_WEIGHT = 0.5;

    /** For the dual side, how far a direction's primal error may move the objective, as a share of the gap aimed at. */
    private static final double ERROR_SHARE = 0.1;

    /** The same for the affine direction, as a share of the present gap. */
    private static final double AFFINE_ERROR_SHARE = 0.01;

    /** Once the residuals matter less than this share of the gap, theta is all but 0 and its solve is saved. */
    private static final double FEASIBLE_ENOUGH = 0.05;

    private final ConeSolver settings;
    private final Consumer<ConeSolver.Iteration> listener;
    private final Sweeps sweeps;
    private final Cones cones;
    private final Residuals residuals;
    private final NewtonSystem system;
    private final Termination termination;
    private final Regularisation regularisation;
    private final Vectors point;
    private final Vectors direction;

    /** What a unit of theta adds to a direction, and the factor of theta in the embedding's last equation. */
    private final Vectors perTheta;

    private double thetaFactor;
    private boolean embedded;

    /** Whether the dual side's last factor needed refining, as the next one then will. */
    private boolean rough;

    private final double[] pull;
    private final double kappaWeight;
    private double kappa;

    InteriorPoint(ConeProgram program, ConeSolver settings, Workers workers, Consumer<ConeSolver.Iteration> listener) {
        this.settings = settings;
        this.listener = listener;
        sweeps = new Sweeps(program, workers);
        Workspace.WithEquations prepared = Workspace.prepare(program, settings, workers, sweeps);
        Workspace workspace = prepared.workspace();
        cones = workspace.cones;
        residuals = workspace.residuals;
        system = new NewtonSystem(program, sweeps, workspace, prepared.equations());
        termination = workspace.termination;
        regularisation = new Regularisation(settings.side(), residuals);
        kappaWeight = Math.max(1, KAPPA_WEIGHT * residuals.weight);
        kappa = kappaWeight;
        point = workspace.point;
        direction = workspace.direction;
        perTheta = workspace.perTheta;
        pull = workspace.pull;
    }

    ConeOutcome run() {
        sweeps.overBlocks(piece -> cones.start(piece, point));
        double length = 0;
        for (int iteration = 0; ; iteration++) {
            residuals.update(point);
            ConeSolver.Iteration state = termination.measure(iteration, point, length);
            listener.accept(state);
            Optional<ConeOutcome> outcome = termination.decide(state, point);
            if (outcome.isPresent()) {
                return outcome.get();
            }
            length = step(iteration + 1 == settings.maxIterations());
        }
    }

    private double step(boolean last) {
        system.factor(point, regularisation);
        double total = residuals.complementarity + kappa;
        double mean = total / (residuals.weight + kappaWeight);

        double affineTheta = predict(total);
        double affineKappa = -kappa * (1 + affineTheta);
        double affineLength = Math.min(1, longestStep(affineTheta, affineKappa));
        double target = Math.min(mean, Math.max(Math.pow(1 - affineLength, 3) * mean, termination.leastTarget()));

        // Residuals go at once while theta has a firm equation; as it softens, they keep pace with the complementarity.
        double share = 1 - target / mean * Math.max(0, Math.min(1, 2 * (1 - thetaFactor / total)));
        double theta = correct(affineTheta, target, share);
        improve(new NewtonSystem.Request(share + theta, 1, pull, direction), last ? 0 : target);

        double dKappa = kappaWeight * target - affineTheta * affineKappa - kappa * (1 + theta);
        double length = Math.min(1, DAMPING * longestStep(theta, dKappa));
        kappa = (kappa + length * dKappa) / (1 + length * theta);
        add(point, length / (1 + length * theta), direction);
        return length;
    }

    /** Finds the affine direction, which aims straight at the optimum, and returns its theta. */
    private double predict(double total) {
        NewtonSystem.Request affine = new NewtonSystem.Request(1, -1, point.z, direction);
        embedded = residuals.effect > FEASIBLE_ENOUGH * residuals.complementarity;
        if (embedded) {
            system.solve(affine, new NewtonSystem.Request(1, -2, point.z, perTheta));
            thetaFactor = total + residuals.work(perTheta);
        } else {
            system.solve(affine);
            thetaFactor = total;
        }
        double theta = embed();
        if (rough) {
            // A refined step with the second-order term of an unrefined one jams against the cones.
            NewtonSystem.Request whole = new NewtonSystem.Request(1 + theta, -1 - 2 * theta, point.z, direction);
            system.refineWork(whole, point.y, AFFINE_ERROR_SHARE * residuals.complementarity);
        }
        return theta;
    }

    /** Replaces the affine direction by one that aims at the target complementarity, and returns its theta. */
    private double correct(double affineTheta, double target, double share) {
        sweeps.overBlocks(piece -> {
            Vectors.add(direction.s, affineTheta, point.s, piece.firstSlack, piece.endSlack);
            cones.corrector(piece, point, direction, target, pull);
        });
        system.solve(new NewtonSystem.Request(share, 1, pull, direction));
        double theta = embed();
        if (embedded) {
            sweeps.overBlocks(piece -> Vectors.add(pull, -2 * theta, point.z, piece.firstSlack, piece.endSlack));
        }
        return theta;
    }

    /** Makes the direction accurate on the side that matters. */
    private void improve(NewtonSystem.Request request, double target) {
        if (settings.side() == ConeSolver.Side.PRIMAL) {
            double goal = termination.primalGoal(target);
            regularisation.adjust(system.refineLargest(request, goal), system.refinements());
        } else {
            double goal = ERROR_SHARE * target * residuals.weight;
            regularisation.adjust(system.refineWork(request, point.y, goal), system.refinements());
            rough = system.refinements() > 0;
        }
        if (residuals.complementarity < POLISH_BELOW * residuals.objectiveSize) {
            system.polish(request);
        }
    }

    /** Completes the direction with the theta that satisfies the embedding's last equation, and returns that theta. */
    private double embed() {
        if (!embedded) {
            return 0;
        }
        double theta = -residuals.work(direction) / thetaFactor;
        add(direction, theta, perTheta);
        return theta;
    }

    private double longestStep(double theta, double dKappa) {
        double inverse = sweeps.overBlocks(piece -> piece.results[0] = Math.max(
                        cones.inverseStep(piece, point.s, direction.s), cones.inverseStep(piece, point.z, direction.z)))
                .max(0);
        return 1 / Math.max(0, Math.max(inverse - theta, -dKappa / kappa));
    }

    private void add(Vectors target, double factor, Vectors source) {
        target.t += factor * source.t;
        sweeps.overBlocks(piece -> {
            Vectors.add(target.x, factor, source.x, piece.firstVariable, piece.endVariable);
            Vectors.add(target.s, factor, source.s, piece.firstSlack, piece.endSlack);
            Vectors.add(target.z, factor, source.z, piece.firstSlack, piece.endSlack);
        });
        sweeps.overRows(piece -> Vectors.add(target.y, factor, source.y, piece.from, piece.to));
    }
}
