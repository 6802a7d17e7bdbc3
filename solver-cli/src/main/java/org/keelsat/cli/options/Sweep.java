package org.keelsat.cli.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One of the texts that a text with ranges stands for, with the values that were put in. A range is
 * {@code 1..4}, {@code 0.8..0.95+0.05}, {@code 100..800*2} or <code>{chb|lrb}</code>.
 */
record Sweep(String text, List<String> values) {
  private static final int MOST = 1_000;
  private static final String NUMBER = "-?[0-9]{1,18}(?:\\.[0-9]{1,18})?";
  private static final Pattern RANGE =
      Pattern.compile(
          "\\{(?<choices>[^{}]*)}|(?<![\\w.])(?<first>N) *\\.\\. *(?<last>N)(?:(?<by>[+*])(?<step>N))?(?![\\w.])"
              .replace("N", NUMBER));

  /** Returns every combination. The last range varies fastest. */
  static List<Sweep> of(String text) {
    List<Sweep> done = new ArrayList<>();
    Deque<Sweep> open = new ArrayDeque<>(List.of(new Sweep(text, List.of())));
    while (!open.isEmpty()) {
      Sweep next = open.pop();
      Matcher range = RANGE.matcher(next.text);
      if (range.find()) {
        List<String> values = valuesOf(range);
        for (int i = values.size() - 1; i >= 0; i--) {
          open.push(next.with(range, values.get(i)));
        }
      } else if (next.text.matches("(?s).*(\\.\\.|[{}]).*")) {
        throw new IllegalArgumentException(
            "a range is written as 1..4, 0.8..0.95+0.05, 100..800*2 or {chb|lrb}");
      } else {
        done.add(next);
      }
      if (done.size() + open.size() > MOST) {
        throw new IllegalArgumentException(
            "these are more than "
                + MOST
                + " configurations; take larger steps, as in 100..800+100 or 100..800*2");
      }
    }
    return done;
  }

  private Sweep with(Matcher range, String value) {
    boolean isFinal = !RANGE.matcher(value).find();
    return new Sweep(
        text.substring(0, range.start()) + value + text.substring(range.end()),
        isFinal ? Stream.concat(values.stream(), Stream.of(value)).toList() : values);
  }

  /** Stops one past the most, which is refused. */
  private static List<String> valuesOf(Matcher range) {
    if (range.group("choices") != null) {
      return Stream.of(range.group("choices").split("\\|", -1)).map(String::strip).toList();
    }
    BigDecimal first = new BigDecimal(range.group("first"));
    BigDecimal last = new BigDecimal(range.group("last"));
    BigDecimal step =
        range.group("step") == null
            ? first.ulp().min(last.ulp())
            : new BigDecimal(range.group("step"));
    boolean multiplies = "*".equals(range.group("by"));
    boolean rises =
        multiplies ? first.signum() > 0 && step.compareTo(BigDecimal.ONE) > 0 : step.signum() > 0;
    UnaryOperator<BigDecimal> next =
        multiplies ? value -> value.multiply(step, MathContext.DECIMAL64) : step::add;
    if (!rises || first.compareTo(last) > 0) {
      throw new IllegalArgumentException(range.group() + " is no rising range");
    }
    return Stream.iterate(first, value -> value.compareTo(last) <= 0, next)
        .limit(MOST + 1)
        .map(value -> value.stripTrailingZeros().toPlainString())
        .toList();
  }
}
