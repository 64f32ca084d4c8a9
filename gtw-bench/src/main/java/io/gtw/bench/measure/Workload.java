package io.gtw.bench.measure;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Simulation;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;

/** A model, by the name of its class, and the numeric parameters that are not at their defaults. */
public record Workload(String name, String type, Map<String, Double> parameters) {
  public static Workload of(Class<? extends Model> type, Map<String, Double> parameters) {
    return new Workload(plain(type.getSimpleName()), type.getName(), parameters);
  }

  /** The registered model of this name, at its defaults. */
  public static Workload named(String name) {
    List<Workload> usable =
        ServiceLoader.load(Model.class).stream()
            .map(ServiceLoader.Provider::type)
            .filter(Workload::hasDefaults)
            .map(type -> of(type, Map.of()))
            .toList();
    for (Workload workload : usable) {
      if (workload.name.equals(plain(name))) {
        return workload;
      }
    }
    throw new InputException(
        "there is no model '%s' that runs without options; name one of %s"
            .formatted(name, String.join(", ", usable.stream().map(Workload::name).toList())));
  }

  private static boolean hasDefaults(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .map(field -> field.getAnnotation(Parameter.class))
        .noneMatch(parameter -> parameter != null && parameter.required());
  }

  private static String plain(String name) {
    return name.replace("-", "").toLowerCase(Locale.ROOT);
  }

  public Simulation build() {
    try {
      Model model = Class.forName(type).asSubclass(Model.class).getConstructor().newInstance();
      for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
        Field field = model.getClass().getDeclaredField(parameter.getKey());
        field.setAccessible(true);
        if (field.getType() == int.class) {
          field.setInt(model, parameter.getValue().intValue());
        } else {
          field.setDouble(model, parameter.getValue());
        }
      }
      return model.build();
    } catch (ReflectiveOperationException e) {
      throw new MeasurementException("the model " + name + " cannot be made: " + e, e);
    }
  }
}
