package org.keelsat.lab.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keelsat.lab.generate.Syntax.Arm;
import org.keelsat.lab.generate.Syntax.Assertion;
import org.keelsat.lab.generate.Syntax.Assignment;
import org.keelsat.lab.generate.Syntax.Branch;
import org.keelsat.lab.generate.Syntax.Expression;
import org.keelsat.lab.generate.Syntax.Input;
import org.keelsat.lab.generate.Syntax.Point;
import org.keelsat.lab.generate.Syntax.Repeat;
import org.keelsat.lab.generate.Syntax.Statement;
import org.keelsat.lab.generate.Syntax.While;
import org.keelsat.lab.generate.Tokens.Kind;
import org.keelsat.lab.generate.Tokens.Token;

/** Parses statements. It checks every limit on the way, so nothing is unrolled to be refused. */
final class ProgramParser {
  private final Tokens tokens;
  private final Scope scope;
  private final ExpressionParser expressions;
  private final List<String> inputs = new ArrayList<>();
  private final Set<String> points = new LinkedHashSet<>();

  private ProgramParser(Tokens tokens, int bits) {
    this.tokens = tokens;
    scope = new Scope(tokens, bits);
    expressions = new ExpressionParser(tokens, scope, bits);
  }

  static Syntax parse(String source, String text, int bits) {
    ProgramParser parser = new ProgramParser(new Tokens(source, text), bits);
    List<Statement> body = parser.program();
    return new Syntax(bits, parser.scope.slots(), parser.inputs, parser.points, body);
  }

  private List<Statement> program() {
    List<Statement> body = new ArrayList<>();
    while (tokens.peek().kind() != Kind.END) {
      if (tokens.takeIf("input")) {
        do {
          body.add(input());
        } while (tokens.takeIf(","));
        endStatement();
      } else if (!tokens.takeIf(";")) {
        body.add(statement());
      }
    }
    if (body.isEmpty()) {
      throw tokens.fault(tokens.peek(), "the program is empty");
    }
    return body;
  }

  private Statement input() {
    Token name = tokens.expect(Kind.NAME, "the input's name");
    if (scope.knows(name)) {
      throw tokens.fault(name, name.text() + " is already a variable");
    }
    scope.charge(name, 1);
    inputs.add(name.text());
    return new Input(scope.write(name), inputs.size() - 1);
  }

  private Statement statement() {
    Token first = tokens.peek();
    if (tokens.takeIf("if")) {
      return branch(first);
    } else if (tokens.takeIf("while")) {
      return whileLoop(first);
    } else if (tokens.takeIf("repeat")) {
      int count = rounds();
      return new Repeat(count, loopBody(first, count));
    }
    return simpleStatement();
  }

  private Statement simpleStatement() {
    Token first = tokens.peek();
    scope.charge(first, 1);
    Statement statement;
    if (first.is("input")) {
      throw tokens.fault(first, "inputs are declared outside branches and loops");
    } else if (tokens.takeIf("assert")) {
      statement = new Assertion(expressions.expression());
    } else if (tokens.takeIf("point")) {
      Token name = tokens.expect(Kind.NAME, "the point's name");
      if (!points.add(name.text())) {
        throw tokens.fault(name, "there is already a point " + name.text());
      }
      statement = new Point(name.text());
    } else {
      tokens.expect(Kind.NAME, "a statement");
      if (!tokens.takeIf("=") && !tokens.takeIf(":=")) {
        throw tokens.expected("\"=\" after the variable " + first.text());
      }
      Expression value = expressions.expression();
      statement = new Assignment(scope.write(first), value);
    }
    endStatement();
    return statement;
  }

  private void endStatement() {
    Token next = tokens.peek();
    if (!next.startsLine() && !endsBody(next) && !tokens.takeIf(";")) {
      throw tokens.expected("the end of the statement");
    }
  }

  private static boolean endsBody(Token token) {
    return token.is("}") || token.is("else") || token.is("elseif");
  }

  private Statement branch(Token keyword) {
    BitSet outerWritten = scope.written;
    scope.written = new BitSet();
    BitSet before = scope.assigned;
    BitSet onEveryPath = null;
    List<Arm> arms = new ArrayList<>();
    boolean hasElse;
    do {
      scope.charge(tokens.peek(), 1);
      scope.assigned = (BitSet) before.clone();
      arms.add(new Arm(expressions.expression(), body(keyword)));
      if (onEveryPath == null) {
        onEveryPath = scope.assigned;
      }
      onEveryPath.and(scope.assigned);
      hasElse = tokens.takeIf("else");
    } while (tokens.takeIf(hasElse ? "if" : "elseif"));
    scope.assigned = before;
    List<Statement> otherwise = hasElse ? body(keyword) : List.of();
    scope.assigned.and(onEveryPath);
    return new Branch(arms, otherwise, join(keyword, arms.size(), outerWritten));
  }

  private Statement whileLoop(Token keyword) {
    long operationsBefore = scope.operations();
    Expression condition = expressions.expression();
    long conditionSize = (scope.operations() - operationsBefore) / scope.copies;
    if (!tokens.takeIf("limit")) {
      throw tokens.expected("\"limit\" and the most rounds that the loop may take");
    }
    int limit = rounds();
    scope.charge(keyword, conditionSize * limit);
    BitSet outerWritten = scope.written;
    scope.written = new BitSet();
    BitSet before = (BitSet) scope.assigned.clone();
    Arm round = new Arm(condition, loopBody(keyword, limit));
    scope.assigned = before;
    return new While(round, limit, join(keyword, limit, outerWritten));
  }

  /** Where paths meet, each variable that any of them wrote costs an operation for each path. */
  private BitSet join(Token keyword, long paths, BitSet outerWritten) {
    BitSet written = scope.written;
    scope.charge(keyword, paths * written.cardinality());
    outerWritten.or(written);
    scope.written = outerWritten;
    return written;
  }

  private int rounds() {
    Token number = tokens.expect(Kind.NUMBER, "a number of rounds");
    if (number.text().equals("0")) {
      throw tokens.fault(number, "the number of rounds is at least 1");
    }
    return new BigInteger(number.text()).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private List<Statement> loopBody(Token keyword, int rounds) {
    scope.charge(keyword, rounds);
    scope.copies *= rounds;
    List<Statement> body = body(keyword);
    scope.copies /= rounds;
    return body;
  }

  private List<Statement> body(Token keyword) {
    Token first = tokens.peek();
    if (!first.is("{")) {
      return List.of(bodyWithoutBraces(keyword));
    }
    tokens.descend();
    tokens.take();
    List<Statement> body = new ArrayList<>();
    while (!tokens.takeIf("}")) {
      if (tokens.peek().kind() == Kind.END) {
        throw tokens.fault(first, "this \"{\" is never closed");
      } else if (!tokens.takeIf(";")) {
        body.add(statement());
      }
    }
    tokens.ascend();
    return body;
  }

  /** Refuses the layouts that suggest another meaning than the one they would get. */
  private Statement bodyWithoutBraces(Token keyword) {
    Token first = tokens.peek();
    if (first.kind() != Kind.NAME && !first.is("assert") && !first.is("point")) {
      throw tokens.expected("\"{\"");
    }
    Statement only = simpleStatement();
    Token next = tokens.peek();
    boolean isStatement = next.kind() != Kind.END && !endsBody(next);
    boolean indentedAlike =
        first.startsLine() && next.column() >= first.column() && first.column() > keyword.column();
    if (isStatement && (indentedAlike || !next.startsLine())) {
      throw tokens.fault(next, "without braces, a body is one statement; add { and }");
    }
    return only;
  }
}
