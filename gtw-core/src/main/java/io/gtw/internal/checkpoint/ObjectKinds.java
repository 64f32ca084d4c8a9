package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Forms;
import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.reflect.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the {@link ObjectKind} of a class, or of a description in a file. */
final class ObjectKinds {
  /** An object that is not written, since the resumed run has made it again. */
  static final ObjectKind KEPT =
      Form.built(
          "kept",
          Object.class,
          object -> List.of(),
          parts -> {
            throw Unreadable.malformed("a kept object has no origin");
          });

  private final ModelClasses classes;
  private final OuterInstances outers;
  private final KeyVersion version;
  private final Form ofClasses;
  private final Map<Class<?>, ObjectKind> byClass = new HashMap<>();

  ObjectKinds(ModelClasses classes, OuterInstances outers, KeyVersion version) {
    this.version = version;
    this.outers = outers;
    this.classes = classes;
    ofClasses =
        Form.built(
            "class", Class.class, type -> List.of(known(type).getName()), p -> named(p.take()));
  }

  /** Throws {@link Unsavable} if the class has none. */
  ObjectKind of(Class<?> type) {
    return byClass.computeIfAbsent(type, this::find);
  }

  private ObjectKind find(Class<?> type) {
    Form form = type == Class.class ? ofClasses : version.formOf(type);
    if (form != null) {
      return form;
    }
    if (LambdaForms.isLambda(type)) {
      Class<?> host = LambdaForms.hostOf(type);
      return Classes.isJdk(host)
          ? ComposedFunctions.of(type, host, version)
          : LambdaForms.of(type, known(host), outers);
    }
    if (type.isArray()) {
      return new ArrayKind(known(type));
    }
    if (Enum.class.isAssignableFrom(type)) {
      return ofEnum(known(type.isEnum() ? type : Objects.requireNonNull(type.getSuperclass())));
    }
    if (Classes.isJdk(type) && !isException(type)) {
      throw Unsavable.of(type);
    }
    return new FieldsKind(known(type), null, outers, version);
  }

  ObjectKind described(List<String> words) {
    return switch (words.get(0)) {
      case "kept" -> KEPT;
      case "class" -> ofClasses;
      case "array" -> new ArrayKind(named(words.get(1)));
      case "enum" -> ofEnum(named(words.get(1)));
      case "object" -> {
        Class<?> type = named(words.get(1));
        yield new FieldsKind(
            isException(type) ? type : notOfJdk(words.get(1)),
            words.subList(2, words.size()),
            outers,
            version);
      }
      case "lambda" -> LambdaForms.at(notOfJdk(words.get(1)), words.get(2), words.get(3), outers);
      case "function" -> ComposedFunctions.named(words.get(1));
      default -> {
        Form form = Forms.described(words);
        if (form == null) {
          throw new Unreadable("it holds a " + words.get(0) + ", which needs a later GTW");
        }
        yield form;
      }
    };
  }

  private static boolean isException(Class<?> type) {
    return Throwable.class.isAssignableFrom(type) && type.getName().startsWith("java.");
  }

  private static ObjectKind ofEnum(Class<?> type) {
    Map<String, Object> constants = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(((Enum<?>) constant).name(), constant);
    }
    return Form.built(
            "",
            Enum.class,
            constant -> List.of(constant.name()),
            p -> Objects.requireNonNull(constants.get(p.<String>take())))
        .describedAs("enum", type.getName());
  }

  /** What could not be read is not written. */
  private Class<?> known(Class<?> type) {
    if (classes.named(type.getName()) != type) {
      throw new Unsavable(
          "is a %s, a class that the code of the LPs never mentions".formatted(type.getTypeName()));
    }
    return type;
  }

  private Class<?> named(String name) {
    Class<?> type = classes.named(name);
    if (type == null) {
      throw foreign(name);
    }
    return type;
  }

  private Class<?> notOfJdk(String name) {
    Class<?> type = named(name);
    if (Classes.isJdk(type) || type.isArray()) {
      throw foreign(name);
    }
    return type;
  }

  private static Unreadable foreign(String name) {
    return new Unreadable("it holds a " + name + ", which is no class of this model's state");
  }
}
