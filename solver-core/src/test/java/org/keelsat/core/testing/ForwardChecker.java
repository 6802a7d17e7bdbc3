package org.keelsat.core.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelsat.ProofFormat;

/**
 * A proof checker that is plain rather than fast, and stricter than the format: every added clause
 * must follow by unit propagation or define a helper, every deleted one must be there, and a
 * deleted reason is gone.
 */
public final class ForwardChecker {
  private final ProofFormat format;
  private final Map<Integer, Integer> dense = new HashMap<>();
  private final List<int[]> clauses = new ArrayList<>();

  /** The variables that the proof has defined. */
  private final Set<Integer> helpers = new HashSet<>();

  private final List<Integer> originals = new ArrayList<>();

  public ForwardChecker(ProofFormat format) {
    this.format = format;
  }

  public void addGiven(int[] clause) {
    for (int literal : clause) {
      require(!helpers.contains(Math.abs(literal)), "a given clause has the helper " + literal);
    }
    clauses.add(encode(clause));
  }

  /** Checks the next part of the proof, which ends with a whole step. */
  public void checkSteps(byte[] proof) {
    if (format == ProofFormat.TEXT) {
      new String(proof, StandardCharsets.US_ASCII).lines().forEach(this::checkLine);
      return;
    }
    for (int at = 0; at < proof.length; at++) {
      byte kind = proof[at++];
      List<Integer> literals = new ArrayList<>();
      while (proof[at] != 0) {
        long code = 0;
        int shift = 0;
        do {
          code |= (proof[at] & 0x7fL) << shift;
          shift += 7;
        } while (proof[at++] < 0);
        literals.add((int) (code % 2 == 0 ? code / 2 : -(code / 2)));
      }
      require(kind == 'a' || kind == 'd', "a step starts with byte " + kind);
      checkStep(kind == 'd', literals.stream().mapToInt(Integer::intValue).toArray());
    }
  }

  /**
   * Tells whether these DIMACS literals propagate to a conflict, given some more clauses for now.
   */
  public boolean refutes(int[] units, List<int[]> more) {
    more.forEach(clause -> clauses.add(encode(clause)));
    boolean refuted = refutes(units);
    clauses.subList(clauses.size() - more.size(), clauses.size()).clear();
    return refuted;
  }

  /** Tells whether these DIMACS literals propagate to a conflict. */
  public boolean refutes(int[] units) {
    int[] literals = encode(units);
    boolean[] isFalse = new boolean[2 * dense.size()];
    for (int literal : literals) {
      if (isFalse[literal]) {
        return true;
      }
      isFalse[literal ^ 1] = true;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] clause : clauses) {
        int open = 0;
        int last = 0;
        for (int i = 0; i < clause.length && open < 2; i++) {
          if (!isFalse[clause[i]]) {
            open++;
            last = clause[i];
          }
        }
        if (open == 0) {
          return true;
        } else if (open == 1 && !isFalse[last ^ 1]) {
          isFalse[last ^ 1] = true;
          changed = true;
        }
      }
    }
    return false;
  }

  private void checkLine(String line) {
    require(line.equals("0") || line.endsWith(" 0"), "a line lacks its 0: " + line);
    boolean deletion = line.startsWith("d ");
    int[] numbers =
        Arrays.stream(line.substring(deletion ? 2 : 0).split(" "))
            .mapToInt(Integer::parseInt)
            .toArray();
    checkStep(deletion, Arrays.copyOf(numbers, numbers.length - 1));
  }

  private void checkStep(boolean deletion, int[] clause) {
    if (!deletion && clause.length > 0 && !dense.containsKey(Math.abs(clause[0]))) {
      helpers.add(Math.abs(clause[0]));
    }
    int[] encoded = encode(clause);
    if (deletion) {
      int at = clauses.size() - 1;
      while (at >= 0 && !Arrays.equals(clauses.get(at), encoded)) {
        at--;
      }
      require(at >= 0, "deletes the absent " + Arrays.toString(clause));
      clauses.remove(at);
    } else {
      int[] negated = Arrays.stream(clause).map(literal -> -literal).toArray();
      require(
          refutes(negated) || (clause.length > 0 && definesHelper(clause[0], negated)),
          "does not follow: " + Arrays.toString(clause));
      clauses.add(encoded);
    }
  }

  /** Resolution asymmetry, on a variable that the proof itself has brought in. */
  private boolean definesHelper(int pivot, int[] negated) {
    int opposite = encode(new int[] {-pivot})[0];
    return helpers.contains(Math.abs(pivot))
        && clauses.stream()
            .filter(other -> Arrays.binarySearch(other, opposite) >= 0)
            .map(other -> Arrays.stream(other).filter(l -> l != opposite).map(l -> -decode(l)))
            .allMatch(rest -> refutes(IntStream.concat(rest, Arrays.stream(negated)).toArray()));
  }

  private int decode(int literal) {
    return originals.get(literal >> 1) * ((literal & 1) == 0 ? 1 : -1);
  }

  private int[] encode(int[] clause) {
    int[] encoded = new int[clause.length];
    for (int i = 0; i < clause.length; i++) {
      if (dense.putIfAbsent(Math.abs(clause[i]), dense.size()) == null) {
        originals.add(Math.abs(clause[i]));
      }
      encoded[i] = 2 * dense.get(Math.abs(clause[i])) + (clause[i] < 0 ? 1 : 0);
    }
    return Arrays.stream(encoded).sorted().distinct().toArray();
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new AssertionError("the proof is wrong: " + otherwise);
    }
  }
}
