package allocgrade.c.wasm;

import static allocgrade.c.wasm.InvalidModuleException.check;
import static allocgrade.c.wasm.ValueType.F32;
import static allocgrade.c.wasm.ValueType.F64;
import static allocgrade.c.wasm.ValueType.I32;
import static allocgrade.c.wasm.ValueType.I64;
import static allocgrade.c.wasm.ValueType.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Decodes the instructions of one function, for a {@link BodyBuilder} to check and collect. */
final class BodyDecoder {
  private static final int MAX_LOCALS = 500_000;
  private static final int FIRST_LOAD = 0x28;
  private static final int FIRST_STORE = 0x36;
  private static final int EMPTY_BLOCK = 0x40;

  /** The loads and then the stores, in the order of their opcodes. */
  private static final List<Access> ACCESSES =
      List.of(
          new Access(I32, 4, true),
          new Access(I64, 8, true),
          new Access(F32, 4, true),
          new Access(F64, 8, true),
          new Access(I32, 1, true),
          new Access(I32, 1, false),
          new Access(I32, 2, true),
          new Access(I32, 2, false),
          new Access(I64, 1, true),
          new Access(I64, 1, false),
          new Access(I64, 2, true),
          new Access(I64, 2, false),
          new Access(I64, 4, true),
          new Access(I64, 4, false),
          new Access(I32, 4, true),
          new Access(I64, 8, true),
          new Access(F32, 4, true),
          new Access(F64, 8, true),
          new Access(I32, 1, true),
          new Access(I32, 2, true),
          new Access(I64, 1, true),
          new Access(I64, 2, true),
          new Access(I64, 4, true));

  private record Access(ValueType type, int bytes, boolean signed) {}

  /** What code can refer to. Each global is given by its first value. */
  record Context(
      List<Signature> types, List<Signature> functions, List<Node> globals, ValueType pointer) {}

  private final Context context;
  private final Input input;
  private final IntFunction<LineTable.Position> positions;
  private final List<ValueType> declared;
  private final BodyBuilder body;

  BodyDecoder(
      Context context,
      Signature signature,
      Input input,
      IntFunction<LineTable.Position> positions) {
    this.context = context;
    this.input = input;
    this.positions = positions;
    declared = new ArrayList<>(signature.parameters());
    for (int groups = input.count(); groups > 0; groups--) {
      // A variable that is used at all takes an instruction, which bounds their number.
      int count = input.below(Math.min(MAX_LOCALS, 1000 + input.remaining()) - declared.size());
      declared.addAll(Collections.nCopies(count, ValueType.of(input.u8())));
    }
    body = new BodyBuilder(declared, signature.result());
  }

  Body decode() {
    while (body.isOpen()) {
      body.moveTo(positions.apply(input.position()));
      instruction(input.u8());
    }
    check(!input.hasMore(), "a function goes on after its end");
    return body.build();
  }

  static Node constant(int opcode, Input input) {
    return switch (opcode) {
      case 0x41 -> Node.constant(I32, input.signed() << Integer.SIZE >> Integer.SIZE);
      case 0x42 -> Node.constant(I64, input.signed());
      case 0x43 -> Node.constant(F32, input.fixed(4));
      case 0x44 -> Node.constant(F64, input.fixed(8));
      default -> throw new InvalidModuleException("an initial value is not a constant");
    };
  }

  private void instruction(int opcode) {
    switch (opcode) {
      case 0x00 -> body.trap();
      case 0x01 -> {}
      case 0x02 -> body.beginBlock(blockType());
      case 0x03 -> body.beginLoop(blockType());
      case 0x04 -> body.beginIf(blockType());
      case 0x05 -> body.beginElse();
      case 0x0B -> body.end();
      case 0x0C -> body.branch(depth());
      case 0x0D -> body.branchIf(depth());
      case 0x0E -> {
        List<Integer> depths = input.vector(this::depth);
        depths.add(depth());
        body.branchByIndex(depths);
      }
      case 0x0F -> body.leave();
      case 0x10 -> {
        int function = input.below(context.functions().size());
        Signature callee = context.functions().get(function);
        body.apply(new Action.Call(function), callee.parameters(), callee.result());
      }
      case 0x11 -> callIndirect(context.types().get(input.below(context.types().size())));
      case 0x1A -> body.drop();
      case 0x1B -> body.select();
      case 0x20 -> body.read(input.below(declared.size()));
      case 0x21 -> body.assign(input.below(declared.size()));
      case 0x22 -> {
        int local = input.below(declared.size());
        body.assign(local);
        body.read(local);
      }
      case 0x23 -> readGlobal(input.below(context.globals().size()));
      case 0x24 -> {
        check(input.unsigned() == 0, "only the stack pointer can be written");
        body.apply(Action.Plain.WRITE_STACK_POINTER, List.of(context.pointer()), VOID);
      }
      case 0x41, 0x42, 0x43, 0x44 -> body.push(constant(opcode, input));
      case 0xFC -> compute(Numeric.saturating(input.below(8)));
      default -> {
        if (opcode >= FIRST_LOAD && opcode < FIRST_LOAD + ACCESSES.size()) {
          access(opcode);
        } else {
          compute(Numeric.of(opcode));
        }
      }
    }
  }

  private ValueType blockType() {
    int code = input.u8();
    return code == EMPTY_BLOCK ? VOID : ValueType.of(code);
  }

  private int depth() {
    return input.below(body.depth());
  }

  private void callIndirect(Signature callee) {
    check(input.unsigned() == 0, "there is only one table");
    List<ValueType> operands = new ArrayList<>(callee.parameters());
    // Versions of clang differ in whether they cut a 64-bit function pointer down first.
    operands.add(body.topType() == I64 ? I64 : I32);
    body.apply(new Action.CallIndirect(callee), operands, callee.result());
  }

  private void readGlobal(int index) {
    if (index == 0) {
      body.apply(Action.Plain.READ_STACK_POINTER, List.of(), context.pointer());
    } else {
      body.push(context.globals().get(index));
    }
  }

  private void access(int opcode) {
    Access access = ACCESSES.get(opcode - FIRST_LOAD);
    input.below(Integer.numberOfTrailingZeros(access.bytes()) + 1); // The alignment is only a hint.
    long offset = input.unsigned();
    ValueType pointer = context.pointer();
    if (opcode < FIRST_STORE) {
      Action load = new Action.Load(access.bytes(), access.signed(), offset, false);
      body.apply(load, List.of(pointer), access.type());
    } else {
      body.apply(new Action.Store(access.bytes(), offset), List.of(pointer, access.type()), VOID);
    }
  }

  private void compute(Numeric operation) {
    List<ValueType> operands = Collections.nCopies(operation.arity(), operation.operand());
    body.apply(new Action.Compute(operation), operands, operation.result());
  }
}
