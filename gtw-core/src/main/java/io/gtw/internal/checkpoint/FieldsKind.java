package io.gtw.internal.checkpoint;

import io.gtw.internal.kernel.Lp;
import io.gtw.internal.state.Shape;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class or record of the model's, or one of GTW's for state. Its parts are its fields, and then
 * the contents of the JDK collection that it extends, if any.
 */
final class FieldsKind implements Kind {
  /** What the kernel's fields hold in an LP that has just been constructed. */
  private static final class Unused extends Lp<Object> {
    @Override
    protected void handle(Object message) {}
  }

  private static final List<Cell> KERNEL_CELLS =
      Arrays.stream(Lp.class.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .map(Cell::new)
          .toList();

  final List<Cell> cells = new ArrayList<>();
  final List<String> names;
  final @Nullable Form inherited;
  private final Class<?> type;
  private final Map<Cell, Object> implied = new HashMap<>();

  /** With the fields that a file lists, if any. Those of a later release are left as they are. */
  FieldsKind(Class<?> type, @Nullable List<String> listed, OuterInstances outers) {
    this.type = type;
    inherited = inheritedBy(type);
    Map<String, Cell> byName = new LinkedHashMap<>();
    for (Cell cell : Cell.allOf(type)) {
      Class<?> owner = cell.field.getDeclaringClass();
      Object outer = cell.field.isSynthetic() ? outers.implied(cell.field.getType(), owner) : null;
      if (outer != null) {
        implied.put(cell, outer);
      } else if (!Shape.isJdk(owner)) {
        String name = cell.field.getName();
        while (byName.containsKey(name)) {
          name += "'";
        }
        byName.put(name, cell);
      }
    }
    names = listed != null ? listed : List.copyOf(byName.keySet());
    for (String name : names) {
      Cell cell = byName.remove(name);
      if (cell == null) {
        throw Unreadable.recompiled("the fields of " + type.getName());
      }
      cells.add(cell);
    }
    if (byName.keySet().stream().anyMatch(MethodCode::isCompilers)) {
      throw Unreadable.recompiled("the fields of " + type.getName());
    }
  }

  private static @Nullable Form inheritedBy(Class<?> type) {
    Class<?> base = type;
    while (!Shape.isJdk(base)) {
      base = Objects.requireNonNull(base.getSuperclass());
    }
    if (Cell.allOf(base).isEmpty() || base.getName().startsWith("java.util.Abstract")) {
      return null;
    }
    Form form = Forms.of(base);
    if (form == null || !form.isFilled()) {
      throw new Unsavable("extends " + base.getName() + ", which a checkpoint cannot hold");
    }
    return form;
  }

  @Override
  public List<String> description() {
    return Stream.concat(Stream.of("object", type.getName()), names.stream()).toList();
  }

  @Override
  public List<?> partsOf(Object object) {
    List<@Nullable Object> parts = new ArrayList<>(cells.size());
    cells.forEach(cell -> parts.add(cell.get(object)));
    if (inherited != null) {
      parts.addAll(inherited.partsOf(object));
    }
    return parts;
  }

  @Override
  public String step(int part) {
    return part < names.size() ? "." + names.get(part) : "[" + (part - names.size()) + "]";
  }

  @Override
  public Object shell(int parts) {
    Object shell = Trusted.instantiate(type);
    implied.forEach((cell, outer) -> cell.set(shell, outer));
    if (shell instanceof Lp) {
      Unused unused = new Unused();
      KERNEL_CELLS.forEach(cell -> cell.set(shell, cell.get(unused)));
    }
    return shell;
  }

  @Override
  public void link(Object shell, int index, @Nullable Object part) {
    if (index < cells.size()) {
      cells.get(index).set(shell, part);
    }
  }

  @Override
  public Object complete(@Nullable Object shell, List<@Nullable Object> parts) {
    return inherited == null
        ? Objects.requireNonNull(shell)
        : inherited.complete(shell, parts.subList(cells.size(), parts.size()));
  }
}
