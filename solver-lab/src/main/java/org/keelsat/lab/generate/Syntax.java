package org.keelsat.lab.generate;

import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * A checked program. Variables are numbered slots, and no slot is read before it is set. Chains of
 * operators and of branches are lists, so only real nesting makes the tree deep.
 */
record Syntax(
    int bits, int slots, List<String> inputs, Set<String> points, List<Syntax.Statement> body) {

  sealed interface Expression {}

  record Constant(long value) implements Expression {}

  record Read(int slot) implements Expression {}

  /** Applies the operators from left to right. */
  record Chain(Expression first, List<Link> links) implements Expression {}

  record Link(String operator, Expression operand) {}

  record Choice(Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  sealed interface Statement {}

  record Input(int slot, int index) implements Statement {}

  record Assignment(int slot, Expression value) implements Statement {}

  record Assertion(Expression condition) implements Statement {}

  record Point(String name) implements Statement {}

  record Arm(Expression condition, List<Statement> body) {}

  record Branch(List<Arm> arms, List<Statement> otherwise, BitSet written) implements Statement {}

  record While(Arm round, int limit, BitSet written) implements Statement {}

  record Repeat(int count, List<Statement> body) implements Statement {}
}
