package org.keelsat.local;

import java.util.Optional;
import org.keelsat.local.exact.CoreGuided;
import org.keelsat.local.exact.SolutionImproving;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;
import org.keelsat.local.walk.ClauseWeighting;
import org.keelsat.local.walk.PxSat;
import org.keelsat.local.walk.Walker;

/** Where an optimisation takes place. It sets up each kind of search when that is first needed. */
interface Ground {
  /** Returns about how many literals the constraints and wishes have. */
  long size();

  CoreGuided coreGuided();

  SolutionImproving solutionImproving();

  /** Returns none if a relaxation cannot know all constraints. */
  Optional<TurnTaker> branchAndBound();

  /** Returns none if local search cannot know all constraints, or could never satisfy them. */
  Optional<TurnTaker> localSearch();

  /** Returns the best local search for a problem of clauses alone. */
  static TurnTaker walkerOn(MaxSatJob job) {
    return new Walker(job, new PxSat(job, new ClauseWeighting(job), 1));
  }
}
