package org.jruntest.tcl.eval;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jruntest.tcl.value.Value;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the {@code eval} method of a new kind of {@link Node}, and loads it. */
final class Assembler {
  private static final String NODE = Type.getInternalName(Node.class);
  private static final String NAME = NODE + "Compiled";
  private static final String HANDLES = Type.getInternalName(MethodHandles.class);
  private static final String LOOKUP = Type.getDescriptor(MethodHandles.Lookup.class);

  /** A variable of the method. */
  record Local(Type type, int index) {}

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor body;
  private final List<Object> constants = new ArrayList<>();
  private final List<Type> constantTypes = new ArrayList<>();
  private int nextLocal = 2;
  private int instructions;

  Assembler() {
    writer.visit(V17, ACC_FINAL, NAME, null, NODE, null);
    body =
        writer.visitMethod(
            ACC_PUBLIC,
            "eval",
            Type.getMethodDescriptor(Type.getType(Value.class), Type.getType(Interp.class)),
            null,
            null);
  }

  /** The one method of the class that has the name. */
  static Method method(Class<?> owner, String name) {
    List<Method> found =
        Stream.of(owner.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .toList();
    if (found.size() != 1) {
      throw new IllegalStateException(owner + " has " + found.size() + " methods named " + name);
    }
    return found.get(0);
  }

  int instructions() {
    return instructions;
  }

  private MethodVisitor next() {
    instructions++;
    return body;
  }

  Assembler interp() {
    next().visitVarInsn(ALOAD, 1);
    return this;
  }

  /** Pushes the object from a static final field, so that the JVM knows its class. */
  <T> Assembler constant(Class<T> type, T object) {
    Type fieldType = Type.getType(type);
    next().visitFieldInsn(GETSTATIC, NAME, "c" + constants.size(), fieldType.getDescriptor());
    constants.add(object);
    constantTypes.add(fieldType);
    return this;
  }

  Assembler call(Method method) {
    Class<?> owner = method.getDeclaringClass();
    int opcode =
        Modifier.isStatic(method.getModifiers())
            ? INVOKESTATIC
            : owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    next()
        .visitMethodInsn(
            opcode,
            Type.getInternalName(owner),
            method.getName(),
            Type.getMethodDescriptor(method),
            owner.isInterface());
    return this;
  }

  Local store(Class<?> type) {
    Local local = new Local(Type.getType(type), nextLocal);
    nextLocal += local.type().getSize();
    next().visitVarInsn(local.type().getOpcode(ISTORE), local.index());
    return local;
  }

  Assembler load(Local local) {
    next().visitVarInsn(local.type().getOpcode(ILOAD), local.index());
    return this;
  }

  Assembler number(int number) {
    next().visitLdcInsn(number);
    return this;
  }

  Assembler duplicate() {
    next().visitInsn(DUP);
    return this;
  }

  void drop() {
    next().visitInsn(POP);
  }

  /** Pushes an array of values, each of which the action pushes. */
  void values(int count, IntConsumer element) {
    number(count).next().visitTypeInsn(ANEWARRAY, Type.getInternalName(Value.class));
    for (int i = 0; i < count; i++) {
      duplicate().number(i);
      element.accept(i);
      next().visitInsn(AASTORE);
    }
  }

  void jump(Label target) {
    next().visitJumpInsn(GOTO, target);
  }

  /** Takes a boolean off the stack. */
  void jumpIf(boolean truth, Label target) {
    next().visitJumpInsn(truth ? IFNE : IFEQ, target);
  }

  void mark(Label label) {
    body.visitLabel(label);
  }

  /** Takes a boolean off the stack. */
  void branch(Runnable ifTrue, Runnable ifFalse) {
    Label otherwise = new Label();
    Label end = new Label();
    jumpIf(false, otherwise);
    ifTrue.run();
    jump(end);
    mark(otherwise);
    ifFalse.run();
    mark(end);
  }

  /** The handler gets whatever the attempt throws, and pushes what is thrown in its place. */
  void guard(Runnable attempt, Consumer<Local> handler) {
    Label start = new Label();
    Label failed = new Label();
    Label end = new Label();
    mark(start);
    attempt.run();
    jump(end);
    mark(failed);
    // Only now, since inner handlers must come first in the table.
    body.visitTryCatchBlock(start, failed, failed, null);
    handler.accept(store(Throwable.class));
    next().visitInsn(ATHROW);
    mark(end);
  }

  /** Ends the method, which returns what is on the stack. The class goes when the node does. */
  Node finish() {
    end(body, ARETURN);
    writeConstructor();
    writeInitializer();
    Object[] data = Arrays.copyOf(constants.toArray(), constants.size() + 1);
    try {
      MethodHandles.lookup().defineHiddenClassWithClassData(writer.toByteArray(), data, true);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return (Node) data[constants.size()];
  }

  private void writeConstructor() {
    MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, NODE, "<init>", "()V", false);
    end(code, RETURN);
  }

  /** It takes the constants from the class's data, and puts the one instance after them. */
  private void writeInitializer() {
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    code.visitMethodInsn(INVOKESTATIC, HANDLES, "lookup", "()" + LOOKUP, false);
    code.visitLdcInsn("_");
    code.visitLdcInsn(Type.getType(Object.class));
    code.visitMethodInsn(
        INVOKESTATIC,
        HANDLES,
        "classData",
        "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
        false);
    code.visitTypeInsn(CHECKCAST, Type.getInternalName(Object[].class));
    for (int i = 0; i < constants.size(); i++) {
      Type type = constantTypes.get(i);
      writer.visitField(ACC_STATIC | ACC_FINAL, "c" + i, type.getDescriptor(), null, null);
      code.visitInsn(DUP);
      code.visitLdcInsn(i);
      code.visitInsn(AALOAD);
      code.visitTypeInsn(CHECKCAST, type.getInternalName());
      code.visitFieldInsn(PUTSTATIC, NAME, "c" + i, type.getDescriptor());
    }
    code.visitLdcInsn(constants.size());
    code.visitTypeInsn(NEW, NAME);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, NAME, "<init>", "()V", false);
    code.visitInsn(AASTORE);
    end(code, RETURN);
  }

  private static void end(MethodVisitor code, int lastOpcode) {
    code.visitInsn(lastOpcode);
    code.visitMaxs(0, 0);
  }
}
