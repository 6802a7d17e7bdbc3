package org.keelsat.heuristics.branching;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/**
 * Learning-rate branching, with the reason side and locality (Liang, Ganesh, Poupart and Czarnecki
 * 2016). A variable's reward is the share of conflicts that it took part in while it had its value.
 *
 * <p>Only free variables decay. Their scores are stored times a scale that grows instead, and a
 * variable's plain score is set aside for as long as it has a value.
 */
final class Lrb extends ScoredBranching {
  private static final double RESCALE_ABOVE = 1e150;

  private final StepSize step;
  private final double growth;
  private final TrailReader reader;
  private final VariableTable plainScores;
  private final VariableTable assignedAt;
  private final VariableTable participations;

  /** The last conflict that had the variable in its learned clause or on its reason side. */
  private final VariableTable metAt;

  private double conflicts;
  private double scale = 1;

  Lrb(SearchView search, double step, double decay) {
    super(search);
    this.step = new StepSize(step);
    growth = 1 / decay;
    reader = new TrailReader(search);
    plainScores = search.newTable();
    assignedAt = search.newTable();
    participations = search.newTable();
    metAt = search.newTable();
  }

  @Override
  public boolean outranks(int variable, int other) {
    return plainScore(variable) > plainScore(other);
  }

  @Override
  public void onConflict(Conflict conflict) {
    noteAssignments();
    conflicts++;
    IntSlice involved = conflict.involved();
    for (int i = 0; i < involved.size(); i++) {
      credit(involved.get(i));
    }
    creditReasonSide(conflict.learned());
    search().charge(involved.size() / 4 + 2 * conflict.learned().size());
    step.shrink();
    scale *= growth;
    if (scale > RESCALE_ABOVE) {
      scaleScores(1 / scale);
      scale = 1;
    }
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    for (int i = 0; i < literals.size(); i++) {
      int variable = Literals.variable(literals.get(i));
      // An unread assignment has seen no conflict, and so has no rate.
      if (reader.forget(variable)) {
        double rate = participations.get(variable) / (conflicts - assignedAt.get(variable));
        setScore(variable, scale * step.blend(plainScores.get(variable), rate));
      }
    }
    super.onBacktrack(literals);
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    super.onRenumber(renumbering);
    reader.rewind();
  }

  @Override
  public void onActivate() {
    reader.rewind();
    super.onActivate();
  }

  private double plainScore(int variable) {
    return reader.wasRead(variable) ? plainScores.get(variable) : score(variable) / scale;
  }

  private void noteAssignments() {
    IntSlice trail = search().trail();
    for (int next = reader.next(trail); next != TrailReader.END; next = reader.next(trail)) {
      plainScores.set(next, score(next) / scale);
      assignedAt.set(next, conflicts);
      participations.set(next, 0);
    }
  }

  private void creditReasonSide(IntSlice learned) {
    for (int i = 0; i < learned.size(); i++) {
      metAt.set(Literals.variable(learned.get(i)), conflicts);
    }
    for (int i = 0; i < learned.size(); i++) {
      IntSlice reason = search().reason(Literals.variable(learned.get(i)));
      for (int j = 0; j < reason.size(); j++) {
        int variable = Literals.variable(reason.get(j));
        if (metAt.get(variable) != conflicts) {
          metAt.set(variable, conflicts);
          credit(variable);
        }
      }
    }
  }

  private void credit(int variable) {
    participations.set(variable, participations.get(variable) + 1);
  }
}
