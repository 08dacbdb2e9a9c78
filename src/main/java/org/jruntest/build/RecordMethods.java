package org.jruntest.build;

import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * Spells out a record's {@code equals} and {@code hashCode}, which the JVM would put together at
 * run time.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final ClassNode record;
  private final Type self;
  private final GeneratorAdapter code;

  private RecordMethods(ClassNode record, MethodNode method) {
    this.record = record;
    this.self = Type.getObjectType(record.name);
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    method.instructions.clear();
    method.localVariables = null;
  }

  static void spellOut(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (type.recordComponents != null && isGenerated(method)) {
        switch (method.name) {
          case "equals" -> new RecordMethods(type, method).writeEquals();
          case "hashCode" -> new RecordMethods(type, method).writeHashCode();
          default -> {}
        }
      }
    }
  }

  private static boolean isGenerated(MethodNode method) {
    return Stream.of(method.instructions.toArray())
        .anyMatch(
            instruction ->
                instruction instanceof InvokeDynamicInsnNode site
                    && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
  }

  private void writeEquals() {
    Label differ = new Label();
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, differ);
    for (RecordComponentNode component : record.recordComponents) {
      code.loadThis();
      loadBoxed(component);
      code.loadArg(0);
      code.checkCast(self);
      loadBoxed(component);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differ);
    }
    code.push(true);
    code.returnValue();
    code.mark(differ);
    code.visitFrame(
        Opcodes.F_NEW, 2, new Object[] {record.name, "java/lang/Object"}, 0, new Object[0]);
    code.push(false);
    code.returnValue();
  }

  private void writeHashCode() {
    code.push(0);
    for (RecordComponentNode component : record.recordComponents) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      loadBoxed(component);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void loadBoxed(RecordComponentNode component) {
    Type type = Type.getType(component.descriptor);
    code.getField(self, component.name, type);
    code.valueOf(type);
  }
}
