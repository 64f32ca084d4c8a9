package io.gtw.internal.checkpoint;

import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.ClassFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The fields, methods and lambdas of a class, as a checkpoint hashes and names them. Unlike the
 * checks, it keeps no instructions. Immutable once read.
 */
final class ClassCode {
  /**
   * A lambda or method reference in the code.
   *
   * @param name the method that holds it and its place there, which no compiler varies
   */
  record Site(String name, String method, String factory, List<Object> arguments) {
    Handle body() {
      return (Handle) arguments.get(1);
    }
  }

  private static final ClassValue<ClassCode> OF_CLASS = new ClassCache<>(ClassCode::new);

  /** By name and descriptor. */
  final Map<String, MethodCode> methods = new TreeMap<>();

  /** The name and descriptor of each instance field and enum constant. */
  final List<String> fields = new ArrayList<>();

  final List<Site> sites = new ArrayList<>();
  private final String name;

  private ClassCode(Class<?> type) {
    name = Type.getInternalName(type);
    ClassNode node = ClassFiles.parse(type);
    for (FieldNode field : node.fields) {
      boolean own = (field.access & Opcodes.ACC_STATIC) == 0 && !MethodCode.isCompilers(field.name);
      if (own || (field.access & Opcodes.ACC_ENUM) != 0) {
        fields.add(field.name + " " + field.desc);
      }
    }
    for (MethodNode method : node.methods) {
      methods.put(method.name + method.desc, new MethodCode(method));
    }
    methods.forEach(
        (key, method) -> {
          if (!method.isSynthetic()) {
            nameSites(key, method);
          }
        });
  }

  static ClassCode of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** The hash of a method, and of the lambdas written within it. */
  long hashOf(MethodCode method) {
    long hash = method.hash;
    for (Site site : method.sites) {
      MethodCode body = lambdaBody(site);
      hash = Fingerprint.combine(hash, body == null ? 0 : hashOf(body));
    }
    return hash;
  }

  /** Tells a site by what it does, wherever it stands. */
  String hashOf(Site site) {
    MethodCode body = lambdaBody(site);
    Object does = body == null ? site.body().getOwner() + site.body().getName() : hashOf(body);
    return Long.toHexString(
        Checksums.ofText(
            0, "" + Type.getReturnType(site.factory()) + site.arguments().get(2) + does));
  }

  private void nameSites(String within, MethodCode method) {
    for (int i = 0; i < method.sites.size(); i++) {
      Site site = method.sites.get(i);
      sites.add(new Site(within + "#" + i, site.method(), site.factory(), site.arguments()));
      MethodCode body = lambdaBody(site);
      if (body != null) {
        nameSites(within + "#" + i, body);
      }
    }
  }

  private @Nullable MethodCode lambdaBody(Site site) {
    Handle body = site.body();
    MethodCode method = methods.get(body.getName() + body.getDesc());
    return body.getOwner().equals(name) && method != null && method.isSynthetic() ? method : null;
  }
}
