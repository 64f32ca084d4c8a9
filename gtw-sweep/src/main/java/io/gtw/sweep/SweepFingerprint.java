package io.gtw.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.internal.platform.WholeFile;
import io.gtw.loader.internal.model.ModelCodeSource;
import io.gtw.loader.internal.text.Format;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Hashes all that a sweep's results depend on, so that it never resumes another's journal. */
final class SweepFingerprint {
  static final String MODEL = "model";
  static final String CODE = "model's code";

  private final MessageDigest hash;

  private SweepFingerprint() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Each aspect under the name that a refusal calls it by.
   *
   * @param isOutput what the sweep itself writes, which may lie in a directory of its input
   */
  static Map<String, String> of(Plan plan, Predicate<Path> isOutput) {
    Design design = plan.design;
    SweepFingerprint parts = new SweepFingerprint();
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put(MODEL, plan.codeSource.className());
    identity.put(CODE, parts.code(plan.codeSource));
    design.grid().fixed().forEach(parts::add);
    identity.put("fixed parameters", parts.take());
    for (Grid.Axis axis : design.grid().axes()) {
      axis.values().forEach(words -> parts.add(axis.name(), words));
    }
    identity.put("grid", parts.take());
    plan.inputs().forEach(input -> parts.addFiles(input, isOutput.negate()));
    identity.put("input files", parts.take());
    identity.put("replications", Integer.toString(design.replications()));
    identity.put("seed", Long.toString(design.seed()));
    identity.put("end time", time(design.endTime()));
    identity.put("warm-up", time(design.warmUp()));
    return identity;
  }

  private static String time(@Nullable Double given) {
    return given == null ? "the model's" : Format.exact(given);
  }

  private String code(ModelCodeSource codeSource) {
    new TreeMap<>(codeSource.compiled()).values().forEach(hash::update);
    for (String entry : codeSource.classPath()) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path)) {
        addFiles(path, file -> file.toString().endsWith(".class"));
      } else {
        addJar(path);
      }
    }
    return take();
  }

  /** By its entries' checksums, so that a jar built again from the same source is the same. */
  private void addJar(Path jar) {
    try (ZipFile entries = new ZipFile(jar.toFile())) {
      entries.stream()
          .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .sorted()
          .forEach(this::add);
    } catch (IOException e) {
      throw unreadable(jar, e);
    }
  }

  private void addFiles(Path root, Predicate<Path> counts) {
    try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).filter(counts).sorted().toList()) {
        add(root.relativize(file) + " " + Files.size(file));
        try (InputStream bytes = new FileInputStream(file.toFile())) {
          bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
        }
      }
    } catch (IOException e) {
      throw unreadable(root, e);
    } catch (UncheckedIOException e) {
      throw unreadable(root, new IOException(e.getMessage(), e));
    }
  }

  private void add(String name, List<String> words) {
    add(name + " " + words.size());
    words.forEach(this::add);
  }

  private void add(String text) {
    hash.update((text.length() + " " + text).getBytes(UTF_8));
  }

  private String take() {
    return HexFormat.of().formatHex(hash.digest(), 0, 12);
  }

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException(file + " cannot be read: " + WholeFile.reasonFor(cause), cause);
  }
}
