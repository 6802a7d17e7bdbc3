package org.keelsat.core.session;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** An open scope: its selector's external literal, and where its part of each list begins. */
final class Scope {
  /** The lists that are kept in the order of the scopes. */
  enum Mark {
    CLAUSES,
    HELPERS,
    OWNED,
    SWITCHES
  }

  /** Stands for a scope by its identity, also in the solver's copies. */
  static final class Token {
    /** Among the open scopes. */
    final int index;

    Token(int index) {
      this.index = index;
    }
  }

  final Token token;
  final int selector;
  final Map<Mark, Integer> marks = new EnumMap<>(Mark.class);

  Scope(Token token, int selector) {
    this.token = token;
    this.selector = selector;
  }

  int mark(Mark list) {
    return Objects.requireNonNull(marks.get(list));
  }

  Scope copy() {
    Scope copy = new Scope(token, selector);
    copy.marks.putAll(marks);
    return copy;
  }
}
