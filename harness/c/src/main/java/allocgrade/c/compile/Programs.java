package allocgrade.c.compile;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for programs on the {@code PATH}, under plain and versioned names. */
final class Programs {
  /** Homebrew keeps its LLVM off the path. */
  private static final List<String> HOMEBREW =
      List.of("/opt/homebrew/opt/llvm/bin", "/usr/local/opt/llvm/bin");

  private final Map<String, String> environment;
  private final List<File> folders = new ArrayList<>();

  Programs(Map<String, String> environment) {
    this.environment = environment;
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    Stream.concat(Stream.of(path.split(File.pathSeparator, -1)), HOMEBREW.stream())
        .map(File::new)
        .filter(File::isAbsolute)
        .forEach(folders::add);
  }

  /** Returns the clang that the user chose; else plain {@code clang} first, then the newest. */
  List<String> clangs() {
    String chosen = choice(Toolchain.CLANG_VARIABLE);
    return chosen.isEmpty() ? inAnyVersion("clang") : named(chosen);
  }

  /** Returns the linker that the user chose; else that of the same release; else any. */
  Optional<String> linkerFor(String clang) {
    String chosen = choice(Toolchain.LINKER_VARIABLE);
    if (!chosen.isEmpty()) {
      return named(chosen).stream().findFirst();
    }
    List<String> beside = named(new File(new File(clang).getParentFile(), "wasm-ld").getPath());
    return (beside.isEmpty() ? inAnyVersion("wasm-ld") : beside).stream().findFirst();
  }

  /** Says that a program was not found. */
  String absence(String name, String variable) {
    return choice(variable).isEmpty()
        ? name + " is not on the PATH"
        : variable + " names " + choice(variable) + ", and there is no such program";
  }

  /** Returns the programs of a name, or the one at a path. */
  List<String> named(String name) {
    Stream<File> files =
        new File(name).getParent() == null
            ? folders.stream().map(folder -> new File(folder, name))
            : Stream.of(new File(name).getAbsoluteFile());
    return files
        .flatMap(file -> Stream.of(file, new File(file + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(Programs::withoutLinks)
        .distinct()
        .toList();
  }

  private String choice(String variable) {
    return environment.getOrDefault(variable, "").strip();
  }

  private List<String> inAnyVersion(String name) {
    Stream<String> versioned =
        folders.stream()
            .flatMap(folder -> Stream.ofNullable(folder.list()).flatMap(Stream::of))
            .filter(
                file -> file.startsWith(name) && file.substring(name.length()).matches("-?\\d\\d"))
            .sorted(Comparator.reverseOrder());
    return Stream.concat(Stream.of(name), versioned)
        .flatMap(each -> named(each).stream())
        .distinct()
        .toList();
  }

  /** Follows links to where LLVM is installed, but not to a wrapper such as ccache. */
  private static String withoutLinks(File program) {
    try {
      File real = program.getCanonicalFile();
      return real.getName().matches("(clang|lld|wasm-ld).*") ? real.getPath() : program.getPath();
    } catch (IOException e) {
      return program.getPath();
    }
  }
}
