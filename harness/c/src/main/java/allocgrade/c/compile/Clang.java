package allocgrade.c.compile;

import allocgrade.c.wasm.ObjectFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compiles one file at a time to a WebAssembly object. */
final class Clang {
  private static final List<String> FLAGS =
      List.of(
          // Unoptimised code makes the same heap accesses and loop iterations in every version.
          "-O0",
          "-mcpu=mvp",
          // Students write for old gcc.
          "-std=gnu11",
          "-fgnu89-inline",
          "-fno-strict-aliasing",
          "-fwrapv",
          "-Wno-everything",
          // Under its own name, main would be kept, with all that it uses.
          "-Dmain=student_main",
          // What a variable holds before it is set must not depend on the layout of the stack.
          "-ftrivial-auto-var-init=pattern",
          "-fno-stack-protector",
          // So that all of the stack that is in use lies above the stack pointer.
          "-Xclang",
          "-disable-red-zone",
          "-D__DATE__=\"Jan  1 1970\"",
          "-D__TIME__=\"00:00:00\"",
          "-D__TIMESTAMP__=\"Thu Jan  1 00:00:00 1970\"",
          "-fmacro-prefix-map=" + VirtualFiles.HAND_IN + "=",
          // The assembler's .incbin and .include would go round the overlay.
          "-fno-gnu-inline-asm",
          "-ffreestanding",
          "-nostdinc",
          "-fno-crash-diagnostics",
          "-gline-tables-only",
          "-gdwarf-4",
          "-fdebug-compilation-dir=.",
          "-ferror-limit=5000",
          "-fno-caret-diagnostics",
          "-fno-show-column",
          "-fno-color-diagnostics");

  /** The link map leaves out all variables unless the program has at least one byte of data. */
  private static final String ANCHOR = "__attribute__((used, weak)) const char __anchor = 1;\n";

  /**
   * What came of compiling a file.
   *
   * @param object null if it did not compile
   */
  record Result(@Nullable ObjectFile object, Diagnostics diagnostics) {}

  private final Workspace workspace;
  private final VirtualFiles files;
  private final List<String> command = new ArrayList<>();

  /** Prepares to compile, with the C library and the course's files in view. */
  Clang(
      Toolchain toolchain,
      Course course,
      LibcHeaders libc,
      Workspace workspace,
      VirtualFiles files) {
    this.workspace = workspace;
    this.files = files;
    libc.files().forEach(file -> files.put(VirtualFiles.LIBC, file));
    course.files().forEach(file -> files.put(VirtualFiles.RUBRIC, file));
    command.add(toolchain.clang());
    command.add("--target=wasm" + Byte.SIZE * course.pointerBytes());
    command.addAll(FLAGS);
    command.addAll(Diagnostics.flags());
    Collections.addAll(command, "-I" + VirtualFiles.RUBRIC, "-isystem", VirtualFiles.LIBC);
  }

  /** Makes {@code #include "..."} look in this folder too. */
  void search(String folder) {
    Collections.addAll(command, "-iquote", folder);
  }

  /** Compiles these files, as if each included the next. */
  Result compile(List<String> paths) {
    // The driver looks for an input file on the real disk, so it gets its input as text.
    String input =
        paths.stream().map(path -> "#include \"" + path + "\"\n").collect(Collectors.joining());
    List<String> all = new ArrayList<>(command);
    Collections.addAll(all, "-ivfsoverlay", files.overlay(), "-c", "-x", "c", "-", "-o", "out.o");
    Workspace.Ending ending = workspace.run(all, ANCHOR + input);
    ObjectFile object = ending.status() == 0 ? new ObjectFile(workspace.read("out.o")) : null;
    return new Result(object, new Diagnostics(ending.log(), files::handInPath));
  }
}
