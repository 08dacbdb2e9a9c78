package org.jruntest.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites a jar so that its lambdas are ordinary classes, and its records have plain methods. The
 * JVM links each lambda at its first use, which for the hundreds that define our commands is a
 * third of the start; and without its C2 compiler it is slow to make one that captures.
 */
public final class LambdaClasses {
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final List<LambdaGroup> groups = new ArrayList<>();

  private LambdaClasses() {}

  /** The argument is the jar. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
      new LambdaClasses().rewrite(jar.getPath("/"));
    }
  }

  private void rewrite(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    classes.values().forEach(this::replaceLambdas);
    classes.values().forEach(RecordMethods::spellOut);
    for (ClassNode type : classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      Files.write(root.resolve(type.name + ".class"), writer.toByteArray());
    }
    for (LambdaGroup group : groups) {
      Files.write(root.resolve(group.name() + ".class"), group.toBytes());
    }
  }

  private void replaceLambdas(ClassNode type) {
    Map<String, LambdaGroup> byShape = new HashMap<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getName().equals("metafactory")) {
          LambdaGroup group =
              byShape.computeIfAbsent(
                  site.desc + site.name + site.bsmArgs[0], unused -> newGroup(type, site));
          method.instructions.insertBefore(site, new LdcInsnNode(group.add(site)));
          method.instructions.set(
              site,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC,
                  group.name(),
                  LambdaGroup.FACTORY,
                  group.factoryDescriptor()));
        }
      }
    }
  }

  /** It joins the class's nest, since the lambdas' bodies are private. */
  private LambdaGroup newGroup(ClassNode type, InvokeDynamicInsnNode site) {
    ClassNode nestHost =
        Objects.requireNonNull(
            classes.get(type.nestHostClass == null ? type.name : type.nestHostClass));
    LambdaGroup group =
        new LambdaGroup(type.name + "$Lambdas" + groups.size(), nestHost.name, site);
    nestHost.visitNestMember(group.name());
    groups.add(group);
    return group;
  }
}
