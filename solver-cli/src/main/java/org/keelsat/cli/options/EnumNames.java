package org.keelsat.cli.options;

import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An enum's constants as the command line spells them: in lower case, with hyphens. */
public abstract class EnumNames<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
  private final Map<String, E> constants = new LinkedHashMap<>();
  private final String kind;

  protected EnumNames(Class<E> type, String kind) {
    this.kind = kind;
    EnumSet.allOf(type).forEach(constant -> constants.put(spelled(constant.name()), constant));
  }

  @Override
  public E convert(String text) {
    E constant = constants.get(spelled(text));
    if (constant == null) {
      throw new TypeConversionException(
          "'" + text + "' is no " + kind + "; choose from " + String.join(", ", this));
    }
    return constant;
  }

  @Override
  public Iterator<String> iterator() {
    return constants.keySet().iterator();
  }

  private static String spelled(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
