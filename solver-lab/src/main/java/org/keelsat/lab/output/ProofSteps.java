package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;

/** Reads the steps of a DRAT proof, in either encoding. */
public abstract class ProofSteps {
  public enum Step {
    ADDITION,
    DELETION,
    END
  }

  private static final String OTHER_LRAT = "LRAT for a formula with fewer clauses";

  /** Reads one step, and appends its DIMACS literals to the list. */
  public abstract Step next(IntArrayList literals) throws IOException;

  /** Returns where the last step began, in the {@linkplain #unit unit} of the encoding. */
  public abstract long place();

  public abstract String unit();

  /** Returns what to add to a rejection if the steps so far look like another format's. */
  public String doubt() {
    return "";
  }

  public static ProofSteps open(ProofStream proof) throws IOException {
    return proof.isBinary
        ? new Binary(new ByteSource(proof.in, proof.name))
        : new Text(new Words(proof.in, proof.name));
  }

  private static final class Text extends ProofSteps {
    private final Words words;
    private long line;
    private boolean stepsShareALine;

    Text(Words words) {
      this.words = words;
    }

    @Override
    public Step next(IntArrayList literals) throws IOException {
      boolean more = words.next();
      while (more && words.startsLine() && skipsRemark()) {
        more = words.next();
      }
      if (!more) {
        return Step.END;
      }
      line = words.line();
      stepsShareALine |= !words.startsLine();
      Step step = words.is('d') ? Step.DELETION : Step.ADDITION;
      for (more = step == Step.ADDITION || words.next(); more; more = words.next()) {
        if (words.is('d') && step == Step.ADDITION && words.line() == line) {
          throw words.fault("a d after a number suggests " + OTHER_LRAT);
        }
        int literal = words.literal();
        if (literal == 0) {
          return step;
        }
        literals.add(literal);
      }
      throw words.fault(ProofStream.CUT_OFF);
    }

    /** Glucose adds "o proof DRUP" and its answer to a proof, and PicoSAT a header. */
    private boolean skipsRemark() throws IOException {
      if (words.is('o')) {
        if (words.next() && words.startsAsNumber()) {
          throw words.fault("an o line with numbers is a clause in FRAT, which is not checked");
        }
      } else if (!words.is('s') && !words.startsWith("%RUP")) {
        return false;
      }
      words.skipLine();
      return true;
    }

    @Override
    public String doubt() {
      return stepsShareALine ? "; a line with two zeros suggests " + OTHER_LRAT : "";
    }

    @Override
    public long place() {
      return line;
    }

    @Override
    public String unit() {
      return "line";
    }
  }

  private static final class Binary extends ProofSteps {
    private final BinarySteps steps;

    Binary(ByteSource bytes) {
      steps = new BinarySteps(bytes);
    }

    @Override
    public Step next(IntArrayList literals) throws IOException {
      Step step = steps.start();
      if (step != Step.END) {
        steps.readLiterals(literals);
      }
      return step;
    }

    @Override
    public long place() {
      return steps.place();
    }

    @Override
    public String unit() {
      return BinarySteps.UNIT;
    }
  }
}
