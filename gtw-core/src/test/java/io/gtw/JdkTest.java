package io.gtw;

import static io.gtw.Jvm.THIS_JDK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A program that embeds GTW, on JVMs that deny it their internals or have other ones. */
@Tag("slow")
class JdkTest {
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED";
  private static final String DENY = "--sun-misc-unsafe-memory-access=deny";
  private static final String WITHOUT_OLD_UNSAFE = "--limit-modules=java.base";

  @TempDir Path folder;

  record Parcel(int weight) {}

  static final class Depot extends LogicalProcess<Parcel> {
    private final Map<Integer, Parcel> stock = new HashMap<>();
    private final byte[] marks = new byte[3];
    private Comparator<Parcel> order = Comparator.comparingInt(Parcel::weight);
    private Parcel best = new Parcel(0);

    @Override
    protected void start() {
      send(id(), 1, new Parcel(id()));
    }

    @Override
    protected void handle(Parcel parcel) {
      stock.put(parcel.weight() << 16, parcel);
      marks[parcel.weight() % marks.length]++;
      best = order.compare(parcel, best) > 0 ? parcel : best;
      order = order.reversed();
      int weight = stock.values().iterator().next().weight() + random().nextInt(50);
      send(random().nextInt(8), 0.5 + random().nextDouble(), new Parcel(weight % 50));
    }
  }

  /** Prints the digest of a parallel run, and then of one that is saved half way and resumed. */
  static final class Program {
    public static void main(String[] arguments) {
      try {
        System.out.println(model().mode(Mode.OPTIMISTIC).workers(2).runUntil(100).digest());
        Path file = Path.of("half.checkpoint");
        model().checkpoint(Checkpointing.to(file)).runUntil(50);
        System.out.println(model().resume(Checkpoint.read(file)).runUntil(100).digest());
      } catch (SimulationException e) {
        System.out.println(e.getMessage());
      }
    }

    static Simulation model() {
      return Simulation.of(8, id -> new Depot()).workers(1).onWarning(warning -> {});
    }
  }

  @Test
  void aJvmWithoutTheOldUnsafeIsToldTheFlagThatItNeeds() throws Exception {
    assertThat(run(THIS_JDK, WITHOUT_OLD_UNSAFE)).singleElement().asString().endsWith(EXPORT);
  }

  @Test
  void withThatFlagItRunsSavesAndResumes() throws Exception {
    assertThat(run(THIS_JDK, WITHOUT_OLD_UNSAFE, EXPORT)).containsExactly(digest(), digest());
  }

  @Test
  void aJvmThatDeniesTheOldUnsafeIsToldTheFlagThatItNeeds() throws Exception {
    assertThat(run(jdk25(), DENY)).singleElement().asString().endsWith(EXPORT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseCompactObjectHeaders", "-XX:-UseCompressedOops"})
  void everyLayoutOfObjectsGivesTheSameAnswerWhereTheOldUnsafeIsDenied(String layout)
      throws Exception {
    assertThat(run(jdk25(), DENY, EXPORT, layout)).containsExactly(digest(), digest());
  }

  @Test
  void aJdkWhoseArraysBeginElsewhereIsRefused() throws Exception {
    String patch =
        patch(
            Class.forName("sun.misc.Unsafe"),
            "arrayBaseOffset",
            code ->
                new MethodVisitor(Opcodes.ASM9, code) {
                  @Override
                  public void visitInsn(int opcode) {
                    if (opcode == Opcodes.IRETURN) {
                      super.visitInsn(Opcodes.ICONST_4);
                      super.visitInsn(Opcodes.ISUB);
                    }
                    super.visitInsn(opcode);
                  }
                });

    assertThat(run(THIS_JDK, patch))
        .singleElement()
        .asString()
        .startsWith("GTW cannot run on ")
        .contains(Runtime.version().toString(), "arrays");
  }

  @Test
  void aJdkWhoseHashMapSpreadsKeysOtherwiseRunsButWritesNoCheckpoint() throws Exception {
    String patch =
        patch(
            HashMap.class,
            "hash",
            code ->
                new MethodVisitor(Opcodes.ASM9, code) {
                  @Override
                  public void visitIntInsn(int opcode, int shift) {
                    super.visitIntInsn(opcode, shift - 1);
                  }
                });

    List<String> lines = run(THIS_JDK, patch);

    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).matches("\\p{XDigit}+");
    assertThat(lines.get(1))
        .startsWith("GTW cannot write or read checkpoints on ")
        .contains("java.util.HashMap");
    assertThat(folder.resolve("half.checkpoint")).doesNotExist();
  }

  private static String digest() {
    return Program.model().mode(Mode.SEQUENTIAL).runUntil(100).digest();
  }

  private static Path jdk25() throws IOException {
    if (Runtime.version().feature() >= 25) {
      return THIS_JDK;
    }
    try (Stream<Path> siblings = Files.list(THIS_JDK.getParent())) {
      Optional<Path> found =
          siblings
              .filter(home -> home.getFileName().toString().matches("\\D*25\\b.*"))
              .filter(home -> Files.isExecutable(home.resolve("bin/java")))
              .findFirst();
      assumeTrue(found.isPresent(), "it takes a JDK 25 beside this one");
      return found.orElseThrow();
    }
  }

  /** Gives the option for a JVM in which one method of the JDK's has been edited. */
  private String patch(Class<?> type, String method, UnaryOperator<MethodVisitor> edit)
      throws IOException {
    String name = type.getName().replace('.', '/') + ".class";
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    try (InputStream bytes = type.getModule().getResourceAsStream(name)) {
      ClassVisitor editor =
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access, String each, String descriptor, String signature, String[] thrown) {
              MethodVisitor code = super.visitMethod(access, each, descriptor, signature, thrown);
              return each.equals(method) ? edit.apply(code) : code;
            }
          };
      new ClassReader(bytes).accept(editor, 0);
    }
    Path file = folder.resolve("patch").resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, writer.toByteArray());
    return "--patch-module=" + type.getModule().getName() + "=" + folder.resolve("patch");
  }

  private List<String> run(Path jdk, String... options) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-Xlog:disable", "-cp", Jvm.CLASS_PATH, Program.class.getName()));
    Jvm child = Jvm.run(jdk, folder, 110, arguments);
    assertThat(child.exitCode()).as(child.err()).isZero();
    return child.out().lines().toList();
  }
}
