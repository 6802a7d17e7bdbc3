package org.keelsat.lab.verify;

/** What a check found: an immutable value. */
public final class Verdict {
  private static final int MOST_LITERALS_SHOWN = 12;

  private final boolean accepted;
  private final String explanation;

  private Verdict(boolean accepted, String explanation) {
    this.accepted = accepted;
    this.explanation = explanation;
  }

  static Verdict accepted(String explanation) {
    return new Verdict(true, explanation);
  }

  static Verdict rejected(String explanation) {
    return new Verdict(false, explanation);
  }

  /** Returns a clause as an explanation shows it. */
  static String show(int[] clause) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < Math.min(clause.length, MOST_LITERALS_SHOWN); i++) {
      text.append(i == 0 ? "" : " ").append(clause[i]);
    }
    return text.append(clause.length > MOST_LITERALS_SHOWN ? " ...)" : ")").toString();
  }

  /** Tells whether the model or proof is right. */
  public boolean isAccepted() {
    return accepted;
  }

  /** Returns one line for people: what was checked, or which clause or step is at fault. */
  public String explanation() {
    return explanation;
  }

  @Override
  public String toString() {
    return (accepted ? "accepted: " : "rejected: ") + explanation;
  }
}
