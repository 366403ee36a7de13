package org.convexlang.io.internal.guards;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Text;

/** A Boolean formula in Mata's syntax, which is evaluated as it is parsed, by recursive descent. */
public final class Formula {
  private static final int MAX_DEPTH = 500;

  /** The values that formulas have. An operation may use up its operands. */
  public interface Algebra<T> {
    T variable(String name);

    T falsehood();

    T not(T value);

    T and(T left, T right);

    T or(T left, T right);
  }

  private final String formula;
  private final Text text;
  private final int line;

  // The token in hand is [start, end), which is empty only after the last one.
  private int start;
  private int end;

  public Formula(String formula, Text text, int line) {
    this.formula = formula;
    this.text = text;
    this.line = line;
  }

  public <T> T evaluate(Algebra<T> algebra) throws InputException {
    moveTo(0);
    T value = disjunction(algebra, 0);
    if (start < end) {
      throw expected("& or |");
    }
    return value;
  }

  public List<String> variables() {
    List<String> variables = new ArrayList<>();
    for (moveTo(0); start < end; moveTo(end)) {
      if (isAtVariable()) {
        variables.add(formula.substring(start, end));
      }
    }
    return variables;
  }

  /** Takes the first token from this offset on: an operator, a bracket, or a run of all else. */
  private void moveTo(int offset) {
    int at = offset;
    while (at < formula.length() && isSpace(formula.charAt(at))) {
      at++;
    }
    start = at;
    while (at < formula.length() && !isSign(formula.charAt(at)) && !isSpace(formula.charAt(at))) {
      at++;
    }
    end = at == start && at < formula.length() ? at + 1 : at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isSign(char c) {
    return c == '&' || c == '|' || c == '!' || c == '(' || c == ')';
  }

  private boolean isAtVariable() {
    return start < end
        && !isSign(formula.charAt(start))
        && formula.charAt(start) != '\\'
        && !isAt("true")
        && !isAt("false");
  }

  private <T> T disjunction(Algebra<T> algebra, int depth) throws InputException {
    T value = conjunction(algebra, depth);
    while (take("|")) {
      value = algebra.or(value, conjunction(algebra, depth));
    }
    return value;
  }

  private <T> T conjunction(Algebra<T> algebra, int depth) throws InputException {
    T value = literal(algebra, depth);
    while (take("&")) {
      value = algebra.and(value, literal(algebra, depth));
    }
    return value;
  }

  private <T> T literal(Algebra<T> algebra, int depth) throws InputException {
    if (depth > MAX_DEPTH) {
      throw text.error(line, "the formula nests more than " + MAX_DEPTH + " deep");
    }
    if (isAtVariable()) {
      String name = formula.substring(start, end);
      moveTo(end);
      return algebra.variable(name);
    }
    if (take("!")) {
      return algebra.not(literal(algebra, depth + 1));
    }
    if (take("(")) {
      T value = disjunction(algebra, depth + 1);
      if (!take(")")) {
        throw expected(")");
      }
      return value;
    }
    if (take("\\true") || take("true")) {
      return algebra.not(algebra.falsehood());
    }
    if (take("\\false") || take("false")) {
      return algebra.falsehood();
    }
    throw expected("a variable");
  }

  private boolean isAt(String token) {
    return end - start == token.length() && formula.startsWith(token, start);
  }

  private boolean take(String token) {
    boolean found = isAt(token);
    if (found) {
      moveTo(end);
    }
    return found;
  }

  private InputException expected(String what) {
    String found = start == end ? "its end" : Text.quote(formula.substring(start, end));
    return text.error(line, "expected " + what + " in the formula, found " + found);
  }
}
