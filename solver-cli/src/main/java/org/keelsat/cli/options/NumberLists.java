package org.keelsat.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lists that options take, with commas or spaces between their entries. */
public final class NumberLists {
  public static final int MOST_VARIABLES = 10_000_000;

  private static final Pattern RANGE = Pattern.compile("([0-9]+)(?:-([0-9]+))?");

  private NumberLists() {}

  /** Reads the value of {@code --assume}, if it was given. It may end in 0, as printed lists do. */
  public static int[] assumptions(@Nullable String text) {
    List<String> words = text == null ? List.of() : words(text);
    boolean closed = !words.isEmpty() && words.get(words.size() - 1).equals("0");
    int[] literals = new int[words.size() - (closed ? 1 : 0)];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = literalOrZero(words.get(i));
      if (literals[i] == 0) {
        throw refusal("--assume", words.get(i), "literal", "3,-7");
      }
    }
    return literals;
  }

  /** Reads the value of {@code --over}, and returns the variables ascending, each once. */
  public static int[] variables(String text) {
    IntStream.Builder variables = IntStream.builder();
    long count = 0;
    for (String word : words(text)) {
      Matcher range = RANGE.matcher(word);
      int first = range.matches() ? literalOrZero(range.group(1)) : 0;
      int last = first == 0 || range.group(2) == null ? first : literalOrZero(range.group(2));
      if (first == 0 || last < first) {
        throw refusal("--over", word, "variable or rising range", "3,7-9");
      }
      count += last - first + 1;
      if (count > MOST_VARIABLES) {
        throw new IllegalArgumentException("--over takes at most " + MOST_VARIABLES + " variables");
      }
      IntStream.rangeClosed(first, last).forEach(variables);
    }
    return variables.build().sorted().distinct().toArray();
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split("[,\\s]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static int literalOrZero(String word) {
    try {
      int literal = Integer.parseInt(word);
      return literal == Integer.MIN_VALUE ? 0 : literal;
    } catch (NumberFormatException malformed) {
      return 0;
    }
  }

  private static IllegalArgumentException refusal(
      String option, String word, String kind, String example) {
    return new IllegalArgumentException(
        "%s: '%s' is no %s; variables go from 1 to %s, as in %s"
            .formatted(option, word, kind, Integer.MAX_VALUE, example));
  }
}
