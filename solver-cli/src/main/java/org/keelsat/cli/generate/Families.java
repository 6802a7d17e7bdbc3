package org.keelsat.cli.generate;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.generate.GenerateCommand.Family;
import org.keelsat.lab.generate.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options of each family of {@code keelsat generate}. */
final class Families {
  private Families() {}

  abstract static class Seeded extends Family {
    @Option(names = "--seed", paramLabel = "S", description = "The same seed, the same formula.")
    long seed;
  }

  abstract static class Sized extends Seeded {
    @Option(
        names = "--variables",
        paramLabel = "N",
        required = true,
        showDefaultValue = Visibility.NEVER,
        description = "The number of variables.")
    int variables;
  }

  abstract static class FixedLength extends Sized {
    @Option(
        names = "--clauses",
        paramLabel = "M",
        required = true,
        showDefaultValue = Visibility.NEVER,
        description = "The number of clauses.")
    int clauses;

    @Option(names = "--length", paramLabel = "K", description = "The literals in each clause.")
    int length = 3;
  }

  @Command(name = "random", description = "Random clauses, balanced or leaning to one sign.")
  static final class RandomClauses extends Sized {
    @Option(
        names = "--clauses",
        paramLabel = "M",
        description =
            "For 3-SAT with P from 0.1 to 0.9, by default the number at which formulas are hardest.")
    @Nullable Integer clauses;

    @Option(names = "--min-length", paramLabel = "A", description = "The shortest clause.")
    int minLength = 3;

    @Option(names = "--max-length", paramLabel = "B", description = "The longest clause.")
    int maxLength = 3;

    @Option(
        names = "--positive",
        paramLabel = "P",
        description = "The probability of a positive literal, from 0 to 1.")
    double positive = 0.5;

    @Override
    Generator generator() {
      if (clauses == null && (minLength != 3 || maxLength != 3)) {
        throw new IllegalArgumentException(
            "give --clauses: it has a default only if --min-length and --max-length are 3");
      }
      int count = clauses != null ? clauses : Generator.thresholdClauses(variables, positive);
      return Generator.random(variables, count, minLength, maxLength, positive, seed);
    }
  }

  @Command(name = "planted", description = "Random clauses that a hidden assignment satisfies.")
  static final class Planted extends FixedLength {
    @Option(
        names = "--agreement",
        paramLabel = "P",
        description =
            "The probability that a literal is drawn true. At 0.382 the signs of 3-SAT do not give the assignment away.")
    double agreement = 0.5;

    @Override
    Generator generator() {
      return Generator.planted(variables, clauses, length, agreement, seed);
    }
  }

  @Command(name = "modularity", description = "Random clauses with community structure.")
  static final class Modularity extends FixedLength {
    @Option(
        names = "--communities",
        paramLabel = "C",
        required = true,
        showDefaultValue = Visibility.NEVER,
        description = "From K to N / K.")
    int communities;

    @Option(names = "--modularity", paramLabel = "Q", description = "From 0 to 1 - 1 / C.")
    double modularity = 0.8;

    @Override
    Generator generator() {
      return Generator.modularity(variables, clauses, length, communities, modularity, seed);
    }
  }

  @Command(name = "colouring", description = "Colour a random graph that can be coloured.")
  static final class Colouring extends Seeded {
    @Option(
        names = "--vertices",
        paramLabel = "V",
        required = true,
        showDefaultValue = Visibility.NEVER,
        description = "The number of vertices.")
    int vertices;

    @Option(
        names = "--edges",
        paramLabel = "E",
        required = true,
        showDefaultValue = Visibility.NEVER,
        description = "The number of edges, all different.")
    int edges;

    @Option(names = "--colours", paramLabel = "K", description = "The number of colours.")
    int colours = 3;

    @Override
    Generator generator() {
      return Generator.colouring(vertices, edges, colours, seed);
    }
  }

  @Command(name = "pigeonhole", description = "Give each pigeon a hole to itself.")
  static final class Pigeonhole extends Family {
    @Option(
        names = "--holes",
        paramLabel = "H",
        required = true,
        showDefaultValue = Visibility.NEVER,
        description = "The number of holes.")
    int holes;

    @Option(names = "--pigeons", paramLabel = "P", description = "By default, one too many.")
    @Nullable Integer pigeons;

    @Override
    Generator generator() {
      return Generator.pigeonhole(pigeons != null ? pigeons : holes + 1, holes);
    }
  }

  @Command(name = "factoring", description = "Factor a random semiprime, or a given number.")
  static final class Factoring extends Seeded {
    @Option(names = "--bits", paramLabel = "B", description = "Draw two primes of this size.")
    @Nullable Integer bits;

    @Option(names = "--product", paramLabel = "N", description = "Factor this number instead.")
    @Nullable BigInteger product;

    @Override
    Generator generator() {
      if (bits != null && product == null) {
        return Generator.semiprime(bits, seed);
      } else if (product != null && bits == null) {
        return Generator.factoring(product);
      }
      throw new IllegalArgumentException("factoring takes either --bits B or --product N");
    }
  }
}
