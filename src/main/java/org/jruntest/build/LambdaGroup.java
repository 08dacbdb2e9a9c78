package org.jruntest.build;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * One class for those lambdas of a class that have the same interface and capture the same types.
 * An object's last field says which of them it is.
 */
final class LambdaGroup {
  static final String FACTORY = "make";

  private static final Type OBJECT = Type.getType(Object.class);

  private final Type self;
  private final String nestHost;
  private final Type implemented;
  private final Method method;
  private final Type[] fields;
  private final List<InvokeDynamicInsnNode> sites = new ArrayList<>();

  LambdaGroup(String name, String nestHost, InvokeDynamicInsnNode example) {
    this.self = Type.getObjectType(name);
    this.nestHost = nestHost;
    this.implemented = Type.getReturnType(example.desc);
    this.method = new Method(example.name, ((Type) example.bsmArgs[0]).getDescriptor());
    this.fields =
        Stream.concat(Stream.of(Type.getArgumentTypes(example.desc)), Stream.of(Type.INT_TYPE))
            .toArray(Type[]::new);
  }

  String name() {
    return self.getInternalName();
  }

  /** Returns the number that the factory takes after the captured values. */
  int add(InvokeDynamicInsnNode site) {
    sites.add(site);
    return sites.size() - 1;
  }

  String factoryDescriptor() {
    return Type.getMethodDescriptor(implemented, fields);
  }

  byte[] toBytes() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name(),
        null,
        OBJECT.getInternalName(),
        new String[] {implemented.getInternalName()});
    writer.visitNestHost(nestHost);
    Method constructor = new Method("<init>", Type.VOID_TYPE, fields);
    writeConstructor(writer, constructor);
    writeFactory(writer, constructor);
    writeMethod(writer);
    writer.visitEnd();
    return writer.toByteArray();
  }

  private void writeConstructor(ClassWriter writer, Method constructor) {
    GeneratorAdapter code =
        new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, writer);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int i = 0; i < fields.length; i++) {
      writer.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          "field" + i,
          fields[i].getDescriptor(),
          null,
          null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "field" + i, fields[i]);
    }
    code.returnValue();
    code.endMethod();
  }

  private void writeFactory(ClassWriter writer, Method constructor) {
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_STATIC, new Method(FACTORY, factoryDescriptor()), null, null, writer);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
    code.endMethod();
  }

  private void writeMethod(ClassWriter writer) {
    GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, writer);
    Label[] cases = Stream.generate(Label::new).limit(sites.size()).toArray(Label[]::new);
    if (cases.length > 1) {
      loadField(code, fields.length - 1);
      code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    }
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      writeCall(code, (Handle) sites.get(i).bsmArgs[1], (Type) sites.get(i).bsmArgs[2]);
    }
    code.endMethod();
  }

  private void loadField(GeneratorAdapter code, int index) {
    code.loadThis();
    code.getField(self, "field" + index, fields[index]);
  }

  /** The last argument is the interface's method, with its type variables filled in. */
  private void writeCall(GeneratorAdapter code, Handle body, Type instantiated) {
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    int captured = fields.length - 1;
    for (int i = 0; i < captured; i++) {
      loadField(code, i);
    }
    for (int i = captured; i < parameters.size(); i++) {
      Type given = instantiated.getArgumentTypes()[i - captured];
      code.loadArg(i - captured);
      convert(code, method.getArgumentTypes()[i - captured], given);
      convert(code, given, parameters.get(i));
    }
    code.visitMethodInsn(
        opcodeOf(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (method.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(body.getDesc()), method.getReturnType());
    }
    code.returnValue();
  }

  private static int opcodeOf(Handle body) {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
