package allocgrade.c.wasm;

import static allocgrade.c.wasm.InvalidModuleException.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a linked module. It accepts what a C program needs: one memory, and a stack pointer. */
public final class ModuleParser {
  /** The most that the stack and the globals may take together. */
  public static final int MAX_MEMORY_BYTES = 64 << 20;

  private static final int PAGE_BYTES = 1 << 16;
  private static final int MAX_PARAMETERS = 120;
  private static final int MAX_FUNCTIONS = 2000;
  private static final int MAX_CODE_BYTES = 8 << 20;
  private static final int FUNCTION = 0;
  private static final int HAS_MAXIMUM = 1;
  private static final int IS_64_BIT = 4;

  private final Map<Integer, Input> sections = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final LineTable lines = new LineTable();
  private final List<Signature> functions = new ArrayList<>();
  private ValueType pointer = ValueType.I32;
  private int memoryBytes;

  private ModuleParser() {}

  /**
   * Parses and validates a module.
   *
   * @throws InvalidModuleException whatever is wrong with it
   */
  public static WasmModule parse(byte[] file) {
    return new ModuleParser().read(Input.ofSections(file));
  }

  private WasmModule read(Input file) {
    while (file.hasMore()) {
      int id = file.u8();
      Input section = file.sized();
      if (id == 0) {
        custom(section);
      } else {
        check(id <= 12 && id != 8, "a section is not supported");
        check(sections.put(id, section) == null, "a section occurs twice");
      }
    }
    List<Signature> types = items(1, ModuleParser::signature);
    List<WasmModule.Routine> routines = items(2, input -> imported(input, types));
    routines.forEach(routine -> functions.add(routine.signature()));
    functions.addAll(items(3, input -> types.get(input.below(types.size()))));
    check(functions.size() <= MAX_FUNCTIONS, "too many functions");
    check(items(5, this::memory).size() == 1, "there must be one memory");
    List<Node> globals = items(6, ModuleParser::global);
    check(!globals.isEmpty() && globals.get(0).type() == pointer, "there is no stack pointer");
    addBodies(routines, new BodyDecoder.Context(types, functions, globals, pointer));
    return new WasmModule(
        address(globals.get(0)), routines, exports(), table(), items(11, this::segment));
  }

  private <T> List<T> items(int sectionId, Function<Input, T> item) {
    Input section = sections.get(sectionId);
    if (section == null) {
      return new ArrayList<>();
    }
    List<T> items = section.vector(() -> item.apply(section));
    check(!section.hasMore(), "a section is longer than its contents");
    return items;
  }

  private void custom(Input section) {
    String name = section.name();
    if (name.equals(".debug_line")) {
      lines.read(section);
    }
    while (name.equals("name") && section.hasMore()) {
      boolean ofFunctions = section.u8() == 1;
      Input part = section.sized();
      for (int left = ofFunctions ? part.count() : 0; left > 0; left--) {
        names.put(part.below(Integer.MAX_VALUE), part.name());
      }
    }
  }

  private static Signature signature(Input input) {
    check(input.u8() == 0x60, "a type is not a function's");
    List<ValueType> parameters = input.vector(() -> ValueType.of(input.u8()));
    List<ValueType> results = input.vector(() -> ValueType.of(input.u8()));
    check(parameters.size() <= MAX_PARAMETERS && results.size() <= 1, "too many parameters");
    return new Signature(parameters, results.isEmpty() ? ValueType.VOID : results.get(0));
  }

  private static WasmModule.Routine imported(Input input, List<Signature> types) {
    input.sized(); // The module that it is from.
    String name = input.name();
    check(input.u8() == FUNCTION, "only functions can be imported");
    return new WasmModule.Routine(name, types.get(input.below(types.size())), null);
  }

  private int memory(Input input) {
    int flags = input.u8();
    check((flags & ~(HAS_MAXIMUM | IS_64_BIT)) == 0, "shared memory is not supported");
    pointer = (flags & IS_64_BIT) == 0 ? ValueType.I32 : ValueType.I64;
    memoryBytes = input.below(MAX_MEMORY_BYTES / PAGE_BYTES + 1) * PAGE_BYTES;
    if ((flags & HAS_MAXIMUM) != 0) {
      input.unsigned();
    }
    return memoryBytes;
  }

  private static Node global(Input input) {
    ValueType type = ValueType.of(input.u8());
    input.below(2); // Whether it is mutable. Code may write only the stack pointer.
    Node value = initialiser(input);
    check(value.type() == type, "a global has a value of another type");
    return value;
  }

  private static Node initialiser(Input input) {
    Node value = BodyDecoder.constant(input.u8(), input);
    check(input.u8() == 0x0B, "an initial value is not a constant");
    return value;
  }

  private int address(Node constant) {
    long address = ((Action.Constant) constant.action()).bits();
    check(address >= 0 && address <= memoryBytes, "an address is outside the memory");
    return (int) address;
  }

  private void addBodies(List<WasmModule.Routine> routines, BodyDecoder.Context context) {
    Input code = sections.get(10);
    int start = code == null ? 0 : code.position();
    check(code == null || code.remaining() <= MAX_CODE_BYTES, "too much code");
    List<Input> bodies = items(10, Input::sized);
    check(routines.size() + bodies.size() == functions.size(), "functions and bodies differ");
    for (Input input : bodies) {
      Signature signature = functions.get(routines.size());
      Body body = new BodyDecoder(context, signature, input, at -> lines.at(at - start)).decode();
      routines.add(
          new WasmModule.Routine(names.getOrDefault(routines.size(), ""), signature, body));
    }
  }

  private Map<String, Integer> exports() {
    Map<String, Integer> exports = new TreeMap<>();
    for (Map<String, Integer> export : items(7, this::export)) {
      exports.putAll(export);
    }
    return exports;
  }

  private Map<String, Integer> export(Input input) {
    String name = input.name();
    if (input.u8() == FUNCTION) {
      return Map.of(name, input.below(functions.size()));
    }
    input.unsigned();
    return Map.of();
  }

  private Map<Integer, Integer> table() {
    Map<Integer, Integer> table = new TreeMap<>();
    for (Map<Integer, Integer> elements : items(9, this::elements)) {
      table.putAll(elements);
    }
    check(table.size() <= MAX_FUNCTIONS, "too many function pointers");
    return table;
  }

  private Map<Integer, Integer> elements(Input input) {
    check(input.u8() == 0, "passive elements are not supported");
    int first = address(initialiser(input));
    Map<Integer, Integer> elements = new HashMap<>();
    for (int left = input.count(); left > 0; left--) {
      elements.put(first + elements.size(), input.below(functions.size()));
    }
    return elements;
  }

  private WasmModule.Segment segment(Input input) {
    check(input.u8() == 0, "passive data is not supported");
    int address = address(initialiser(input));
    byte[] bytes = input.sized().rest();
    check(bytes.length <= memoryBytes - address, "data is outside the memory");
    return new WasmModule.Segment(address, bytes);
  }
}
