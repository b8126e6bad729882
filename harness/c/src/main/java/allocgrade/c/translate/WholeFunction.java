package allocgrade.c.translate;

import allocgrade.c.wasm.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a function as one method. */
final class WholeFunction extends StatementWriter {
  private boolean frameDeclared;

  WholeFunction(MethodVisitor method, Source source) {
    super(method, source);
  }

  void writeAll() {
    code.visitCode();
    markLine(source.body().firstLine());
    source.enter(code);
    List<ValueType> lasting = source.slots().lasting();
    int parameters = source.signature().parameters().size();
    int slot = Jvm.slot(source.signature(), parameters);
    for (ValueType type : lasting.subList(parameters, lasting.size())) {
      Jvm.constant(code, type, 0);
      assign(slot, type);
      slot += Jvm.type(type).getSize();
    }
    source.body().statements().forEach(this::write);
    code.visitMaxs(0, 0);
  }

  @Override
  void read(int slot, ValueType type) {
    code.load(slot, Jvm.type(type));
  }

  @Override
  void assign(int slot, ValueType type) {
    code.store(slot, Jvm.type(type));
  }

  @Override
  void place(Label label) {
    if (frameDeclared) {
      Jvm.place(code, label);
      return;
    }
    List<Object> frame = new ArrayList<>(List.of(Jvm.INSTANCE.getInternalName()));
    for (ValueType type : source.slots().lasting()) {
      frame.add(
          switch (type) {
            case I64 -> Opcodes.LONG;
            case F32 -> Opcodes.FLOAT;
            case F64 -> Opcodes.DOUBLE;
            default -> Opcodes.INTEGER;
          });
    }
    code.mark(label);
    code.visitFrame(Opcodes.F_FULL, frame.size(), frame.toArray(), 0, null);
    frameDeclared = true;
  }

  @Override
  void leave() {
    source.leave(code);
  }
}
