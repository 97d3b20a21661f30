package org.monami.runtime.internal.notation;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;
import org.monami.runtime.internal.yaml.TypedText;

/** A case's {@code parameters}: quantities and formulas by name, which may use one another. */
public final class NamedValues {
  private static final int LONGEST_CHAIN = 16;
  private static final Pattern WORD_GOES_ON = Pattern.compile("[\\p{L}\\d_]");

  private final Map<String, String> texts;
  private final Map<String, FormulaTerm> values = new HashMap<>();
  private final List<String> pending = new ArrayList<>();
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  private Tables tables = Tables.NONE;

  public NamedValues(Map<String, String> texts) {
    this.texts = texts;
  }

  /** Lets formulas in t use this name too. */
  public void addInput(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("is not a finite number");
    }
    Input input = new Input(value);
    inputs.put(name, input);
    values.put(name, FormulaTerm.input(input));
  }

  public Map<String, Input> inputs() {
    return Collections.unmodifiableMap(inputs);
  }

  /** Lets the formulas call these from now on. */
  public void setTables(Tables known) {
    tables = known;
  }

  Tables tables() {
    return tables;
  }

  /** Whether a formula has asked for this parameter so far. */
  public boolean wasUsed(String name) {
    return used.contains(name);
  }

  /** Whether {@code name} is a quantity or formula, and not a word such as a kernel's name. */
  public boolean isNumeric(String name) {
    try {
      return texts.containsKey(name) && compiled(name) != null;
    } catch (InputException _) {
      return false;
    }
  }

  Set<String> names() {
    return Sets.union(texts.keySet(), inputs.keySet());
  }

  /** The longest name that fits, so that "$n-1" and "$tip-load" both read as they are meant. */
  String nameAtStartOf(String text) {
    return names().stream()
        .filter(text::startsWith)
        .filter(name -> !WORD_GOES_ON.matcher(text.substring(name.length())).lookingAt())
        .max(Comparator.comparingInt(String::length))
        .orElseThrow(() -> unknown(new Cursor(text).take(Cursor.WORD).orElse("")));
  }

  FormulaTerm value(String name) {
    used.add(name);
    return compiled(name);
  }

  /** A formula that can be read, with each parameter written out. */
  String expand(String typed) {
    String text = TypedText.plainFormula(typed);
    int dollar = text.indexOf('$');
    if (dollar < 0) {
      return text;
    }
    String rest = text.substring(dollar + 1).stripLeading();
    String name = nameAtStartOf(rest);
    FormulaTerm value = compiled(name);
    String inner =
        inputs.containsKey(name)
            ? "input " + name
            : value.isConstant()
                ? Double.toString(value.value())
                : expand(texts.getOrDefault(name, ""));
    return text.substring(0, dollar) + "(" + inner + ")" + expand(rest.substring(name.length()));
  }

  private FormulaTerm compiled(String name) {
    FormulaTerm known = values.get(name);
    if (known != null) {
      return known;
    }
    if (pending.contains(name) || pending.size() >= LONGEST_CHAIN) {
      throw new InputException(
          pending.contains(name)
              ? "$" + name + " is defined by itself"
              : "parameters refer to one another more than " + LONGEST_CHAIN + " deep");
    }
    pending.add(name);
    try {
      FormulaTerm value = read(texts.getOrDefault(name, ""));
      values.put(name, value);
      return value;
    } catch (InputException e) {
      throw new InputException("in $" + name + ": " + e.getMessage());
    } finally {
      pending.removeLast();
    }
  }

  /** An s is the arc length only where it cannot be seconds. */
  FormulaTerm read(String typed) {
    String text = TypedText.plainFormula(typed);
    boolean arcLength = Pattern.compile("(^|[-+*(,]) *s\\b").matcher(text).find();
    boolean quantity = text.matches("[-+\\d.eE]+ *[^-+$]*") && !text.matches("[-+\\d.eE]+ *[*/].*");
    return FormulaReader.read(text, arcLength && !quantity ? "xyzts" : "xyzt", this);
  }

  private InputException unknown(String name) {
    return new InputException(
        "there is no quantity $"
            + name
            + " under parameters"
            + (names().isEmpty() ? "" : Spelling.hint(name, names())));
  }
}
