package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.keelsat.lab.output.ProofSteps.Step;

/** Reads the steps of an LRAT proof, in either encoding. */
public abstract class LratSteps {
  /** Of the last step: the lemma's DIMACS literals, and its hints or else the deleted clauses. */
  public final IntArrayList literals = new IntArrayList();

  public final LongArrayList numbers = new LongArrayList();

  long lemma;

  public static LratSteps open(ProofStream proof) throws IOException {
    return proof.isBinary
        ? new Binary(new BinarySteps(new ByteSource(proof.in, proof.name)))
        : new Text(new Words(proof.in, proof.name));
  }

  public final Step next() throws IOException {
    literals.clear();
    numbers.clear();
    Step step = readUpToNumbers();
    if (step != Step.END) {
      for (long number = readNumber(); number != 0; number = readNumber()) {
        numbers.add(number);
      }
    }
    return step;
  }

  /** Returns the number of the last lemma. */
  public final long lemma() {
    return lemma;
  }

  /** Returns where the last step began, such as "line 7". */
  public abstract String place();

  abstract Step readUpToNumbers() throws IOException;

  abstract long readNumber() throws IOException;

  private static final class Text extends LratSteps {
    private final Words words;
    private long line;

    Text(Words words) {
      this.words = words;
    }

    @Override
    Step readUpToNumbers() throws IOException {
      if (!words.next()) {
        return Step.END;
      }
      line = words.line();
      lemma = words.clauseNumber();
      advance();
      if (words.is('d')) {
        return Step.DELETION;
      }
      for (int literal = words.literal(); literal != 0; literal = words.literal()) {
        literals.add(literal);
        advance();
      }
      return Step.ADDITION;
    }

    @Override
    long readNumber() throws IOException {
      advance();
      return words.clauseNumber();
    }

    private void advance() throws IOException {
      if (!words.next()) {
        throw words.fault(ProofStream.CUT_OFF);
      }
    }

    @Override
    public String place() {
      return "line " + line;
    }
  }

  private static final class Binary extends LratSteps {
    private final BinarySteps steps;

    Binary(BinarySteps steps) {
      this.steps = steps;
    }

    @Override
    Step readUpToNumbers() throws IOException {
      Step step = steps.start();
      if (step == Step.ADDITION) {
        lemma = steps.readNumber();
        steps.readLiterals(literals);
      }
      return step;
    }

    @Override
    long readNumber() throws IOException {
      return steps.readNumber();
    }

    @Override
    public String place() {
      return BinarySteps.UNIT + " " + steps.place();
    }
  }
}
