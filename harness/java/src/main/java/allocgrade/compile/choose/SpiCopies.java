package allocgrade.compile.choose;

import allocgrade.compile.javac.Javac;
import allocgrade.compile.message.RepairNotes;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.SpiNames;
import allocgrade.compile.source.Trait;
import allocgrade.compile.source.TypeOutline;
import allocgrade.intake.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Takes a hand-in's own copy of the SPI out of it. Where the copy was moved to another package, the
 * files that used it are pointed at the real one, without moving any line.
 */
public final class SpiCopies {

  private SpiCopies() {}

  /** Returns the outlines that remain, and adds a sentence to {@code repairs} if any does not. */
  public static List<Outline> remove(List<Outline> outlines, Javac javac, List<String> repairs) {
    Set<String> moved = new TreeSet<>();
    for (Outline file : outlines) {
      if (!file.packageName().equals(SpiNames.PACKAGE) && isCopiedInterface(file)) {
        moved.add(file.packageName());
      }
    }
    List<Outline> kept = new ArrayList<>();
    List<String> copies = new ArrayList<>();
    for (Outline file : outlines) {
      boolean besideSpi =
          file.packageName().equals(SpiNames.PACKAGE) || moved.contains(file.packageName());
      if (besideSpi && declaresOnlySpiTypes(file)) {
        copies.add(file.path());
      } else {
        kept.add(file);
      }
    }
    if (!copies.isEmpty()) {
      repairs.add("Used the course's own SPI in place of " + RepairNotes.some(copies) + ".");
    }
    return moved.isEmpty()
        ? kept
        : javac.outline(kept.stream().map(file -> redirect(file, moved, kept)).toList());
  }

  private static boolean isCopiedInterface(Outline file) {
    for (TypeOutline type : file.types()) {
      if (type.nestedName().equals("Allocator")
          && type.has(Trait.INTERFACE)
          && type.supertypes().isEmpty()
          && type.methodNames().containsAll(List.of("init", "allocate", "free"))) {
        return declaresOnlySpiTypes(file);
      }
    }
    return false;
  }

  private static boolean declaresOnlySpiTypes(Outline file) {
    return !file.types().isEmpty()
        && file.types().stream()
            .filter(TypeOutline::isTopLevel)
            .allMatch(
                type -> SpiNames.TYPES.contains(type.nestedName()) && type.supertypes().isEmpty());
  }

  private static SourceFile redirect(Outline file, Set<String> moved, List<Outline> kept) {
    String text = file.source().text();
    String importAll = "import " + SpiNames.PACKAGE + ".*;";
    if (moved.contains(file.packageName())) {
      String code = file.source().code();
      int at = file.packageName().isEmpty() ? 0 : code.indexOf(';') + 1;
      text = text.substring(0, at) + importAll + text.substring(at);
    }
    for (String old : moved) {
      if (!old.isEmpty()) {
        String prefix = "(?<![\\w.])" + Pattern.quote(old) + "\\.";
        boolean stillExists = kept.stream().anyMatch(other -> other.packageName().equals(old));
        text =
            text.replaceAll(
                    prefix + "(" + String.join("|", SpiNames.TYPES) + ")\\b",
                    SpiNames.PACKAGE + ".$1")
                .replaceAll(
                    "import[ \\t]+" + prefix + "\\*[ \\t]*;",
                    (stillExists ? "$0" : "") + importAll);
      }
    }
    return new SourceFile(file.path(), text);
  }
}
