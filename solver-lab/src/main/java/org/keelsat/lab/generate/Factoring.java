package org.keelsat.lab.generate;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A shift-and-add multiplier with its output fixed, the kind of formula in Chen (2018, chapter 5).
 * Neither factor has enough bits to be the product, so neither can be 1.
 */
final class Factoring implements Family {
  private static final int MAX_BITS = 2048;

  /** Stands for a bit that is always 0. */
  private static final int ABSENT = 0;

  private final BigInteger product;
  private final int variables;
  private final int clauses;

  Factoring(BigInteger product) {
    Checks.require(
        product.bitLength() <= MAX_BITS,
        "product must have at most " + MAX_BITS + " bits, not " + product.bitLength());
    Checks.require(
        product.compareTo(BigInteger.valueOf(4)) >= 0,
        "product must be at least 4, not " + product);
    this.product = product;
    Gates dryRun = multiply(product, clause -> {});
    variables = dryRun.variables();
    clauses = dryRun.clauses();
  }

  static BigInteger semiprime(int bits, long seed) {
    Checks.range("bits", bits, 2, MAX_BITS / 2);
    Dice dice = new Dice(seed);
    BigInteger first = prime(bits, dice);
    BigInteger second = first;
    while (second.equals(first)) {
      second = prime(bits, dice);
    }
    return first.multiply(second);
  }

  private static BigInteger prime(int bits, Dice dice) {
    while (true) {
      BigInteger start = BigInteger.ONE.shiftLeft(bits - 1);
      for (int bit = 0; bit < bits - 1; bit++) {
        start = dice.chance(0.5) ? start.setBit(bit) : start;
      }
      BigInteger prime = start.subtract(BigInteger.ONE).nextProbablePrime();
      if (prime.bitLength() == bits) {
        return prime;
      }
    }
  }

  @Override
  public int variables() {
    return variables;
  }

  @Override
  public int clauses() {
    return clauses;
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("factoring").with("product", product.toString());
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    multiply(product, sink);
  }

  private static Gates multiply(BigInteger product, Consumer<int[]> sink) {
    int width = product.bitLength();
    int wideBits = width - 1;
    int narrowBits = (width + 1) / 2;
    Gates gates = new Gates(wideBits + narrowBits, sink);
    int[] sum = new int[width];
    for (int shift = 0; shift < narrowBits; shift++) {
      int narrow = wideBits + shift + 1;
      int carry = ABSENT;
      for (int wide = 1; wide <= wideBits; wide++) {
        int column = shift + wide - 1;
        if (column < width) {
          carry = add(gates, sum, column, gates.and(wide, narrow), carry);
        } else {
          gates.require(-wide, -narrow);
        }
      }
      // Each row that has a carry reaches the top column, so this one would overflow.
      if (carry != ABSENT) {
        gates.require(-carry);
      }
    }
    for (int column = 0; column < width; column++) {
      gates.require(product.testBit(column) ? sum[column] : -sum[column]);
    }
    return gates;
  }

  /** Adds a term and a carry to one column of the sum, and returns the next carry. */
  private static int add(Gates gates, int[] sum, int column, int term, int carry) {
    int[] bits = IntStream.of(sum[column], term, carry).filter(bit -> bit != ABSENT).toArray();
    sum[column] = bits.length == 1 ? term : gates.parity(bits);
    return switch (bits.length) {
      case 1 -> ABSENT;
      case 2 -> gates.and(bits[0], bits[1]);
      default -> gates.majority(bits[0], bits[1], bits[2]);
    };
  }
}
