package org.keelsat.lab.experiment;

/** A model left a clause false, or two runs gave one instance opposite answers. */
public final class WrongAnswerException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the instance and the configurations. */
  public WrongAnswerException(String message) {
    super(message);
  }

  /**
   * Checks a row on its own, and against another of the same instance, which may be itself.
   *
   * @throws WrongAnswerException if its model was wrong, or the two answers contradict each other
   */
  public static void check(Row row, Row other) {
    if (row.outcome() == Row.Outcome.WRONG) {
      throw new WrongAnswerException(
          "WRONG MODEL of " + row.instance() + " from " + run(row) + ": " + row.detail());
    } else if (row.isSolved() && other.isSolved() && row.outcome() != other.outcome()) {
      throw new WrongAnswerException(
          "DISAGREEMENT on "
              + row.instance()
              + ": "
              + (run(other) + " answers " + other.outcome())
              + (", but " + run(row) + " answers " + row.outcome()));
    }
  }

  private static String run(Row row) {
    return "\"" + row.configuration() + "\" with seed " + row.seed();
  }
}
