package allocgrade.c.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.c.runtime.Image;
import allocgrade.c.wasm.InvalidModuleException;
import allocgrade.c.wasm.ModuleParser;
import allocgrade.c.wasm.ObjectFile;
import allocgrade.c.wasm.WasmModule;
import allocgrade.finding.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Links objects into one module. Whatever the SPI's functions cannot reach is dropped. */
final class Linker {
  /** As on Linux. */
  private static final int STACK_BYTES = 8 << 20;

  private static final Pattern UNDEFINED = Pattern.compile("undefined symbol: (.{1,200})");

  /** A line of the link map: address, offset and size, and then an output or an input section. */
  private static final Pattern SECTION =
      Pattern.compile(
          "(?m)^ *([0-9a-f]{1,15}) +[0-9a-f]+ +([0-9a-f]{1,15}) (?:(\\S.*)| {8}(\\w+)\\.o:\\((.*)\\))$");

  private static final String STUDENTS = "student";
  private static final String CONSTANTS = ".rodata";

  /**
   * A module, and where its data lies.
   *
   * @param globals the bytes of each of the student's. A function's own is {@code function.name}.
   */
  record Linked(WasmModule module, Image.Layout layout, Map<String, Long> globals) {}

  private Linker() {}

  /** Links. A name that is defined twice is the adapter's, or else that of the first object. */
  static Linked link(
      Toolchain toolchain,
      int pointerBytes,
      Workspace workspace,
      List<ObjectFile> students,
      List<ObjectFile> adapter)
      throws Blocked {
    List<String> command = new ArrayList<>();
    // Links to the program were followed, so it cannot tell by its name which linker to be.
    Collections.addAll(
        command, toolchain.linker(), "-flavor", "wasm", "-mwasm" + Byte.SIZE * pointerBytes);
    Collections.addAll(command, "--no-entry", "--import-undefined", "--threads=1", "--no-demangle");
    Collections.addAll(command, "--stack-first", "-z", "stack-size=" + STACK_BYTES);
    Collections.addAll(command, "--Map=map.txt", "-o", "out.wasm", "--export=" + Spi.CONSTRUCTORS);
    Spi.ALL.forEach(name -> command.add("--export-if-defined=" + name));
    // These would be dropped if the adapter calls them with other types than they have.
    adapter.stream()
        .flatMap(object -> object.needed().stream())
        .filter(name -> students.stream().anyMatch(object -> object.defined().contains(name)))
        .forEach(name -> command.add("--export=" + name));
    Set<String> taken = new HashSet<>();
    adapter.forEach(object -> taken.addAll(object.defined()));
    for (ObjectFile object : students) {
      add(command, workspace, STUDENTS, object.yielding(taken));
      taken.addAll(object.defined());
    }
    adapter.forEach(object -> add(command, workspace, "adapter", object.yielding(Set.of())));
    Workspace.Ending ending = workspace.run(command, "");
    if (ending.status() != 0) {
      Optional<String> undefined =
          UNDEFINED
              .matcher(ending.log())
              .results()
              .map(match -> match.group(1))
              .sorted()
              .findFirst();
      Finding finding = undefined.map(Blockers::undefined).orElseGet(Blockers::unsupported);
      throw new Blocked(finding.withHostDetail(Diagnostics.shown(ending.log().lines())));
    }
    WasmModule module = ModuleParser.parse(workspace.read("out.wasm"));
    return withLayout(module, pointerBytes, new String(workspace.read("map.txt"), UTF_8));
  }

  private static void add(List<String> command, Workspace workspace, String prefix, byte[] object) {
    String name = prefix + command.size() + ".o";
    workspace.write(name, object);
    command.add(name);
  }

  private static Linked withLayout(WasmModule module, int pointerBytes, String map) {
    int constantsEnd = module.stackTop();
    int globalsEnd = module.stackTop();
    String output = "";
    Map<String, Long> globals = new TreeMap<>();
    for (MatchResult section : SECTION.matcher(map).results().toList()) {
      long bytes = Long.parseLong(section.group(2), 16);
      long end = Long.parseLong(section.group(1), 16) + bytes;
      InvalidModuleException.check(
          end <= ModuleParser.MAX_MEMORY_BYTES, "the globals are too large");
      globalsEnd = Math.max(globalsEnd, (int) end);
      if (section.group(3) != null) {
        output = section.group(3);
        constantsEnd = output.equals(CONSTANTS) ? (int) end : constantsEnd;
      } else if (section.group(4).startsWith(STUDENTS) && !output.equals(CONSTANTS)) {
        globals.merge(section.group(5).replaceFirst("^\\.(data|bss)\\.", ""), bytes, Long::sum);
      }
    }
    for (WasmModule.Segment segment : module.data()) {
      InvalidModuleException.check(
          segment.address() >= module.stackTop()
              && segment.address() + segment.bytes().length <= globalsEnd,
          "the link map and the module differ");
    }
    globals.remove("errno");
    Image.Layout layout =
        new Image.Layout(pointerBytes, module.stackTop(), constantsEnd, globalsEnd, module.data());
    return new Linked(module, layout, globals);
  }
}
