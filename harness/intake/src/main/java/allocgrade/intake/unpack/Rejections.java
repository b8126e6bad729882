package allocgrade.intake.unpack;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Repairs;
import java.util.List;

/** The findings for a hand-in that gives the compiler nothing to work on. */
final class Rejections {
  private static final String READABLE =
      "A hand-in must be a folder, a Java file, or a zip, tar or 7z archive that opens.";
  private static final Rule HOLDS_SOURCE =
      new Rule(
          FindingKind.NO_ALLOCATOR,
          "A hand-in must hold the Java source of an allocator.",
          "The source folder was probably left out when the hand-in was packed.");

  private Rejections() {}

  static Finding badArchive(String name, ArchiveException cause) {
    String fix =
        switch (cause.reason()) {
          case DAMAGED -> "Pack it again, check that it opens, and let the upload finish.";
          case ENCRYPTED -> "Pack it again without a password.";
          case UNSUPPORTED ->
              "Pack the files as an ordinary zip; renaming a file does not convert it.";
          case OVER_LIMIT ->
              "That is over the limit: hand in one ordinary zip of only the sources and the files asked for.";
        };
    String hint =
        cause.reason() == ArchiveException.Reason.OVER_LIMIT
            ? "Data files, recordings and downloaded libraries are the usual bulk."
            : "Unpack your own archive into an empty folder before you hand it in.";
    return new Rule(FindingKind.BAD_ARCHIVE, READABLE, hint)
        .broken(
            name + " " + cause.problem() + ". " + fix,
            "a hand-in that can be unpacked",
            "one that " + cause.problem());
  }

  static Finding noSubfolder(String path) {
    return HOLDS_SOURCE.broken(
        "The hand-in has no folder named "
            + path
            + ", and only that folder is graded. Put your work there.",
        "a folder " + path,
        "no such folder");
  }

  static Finding noSource(List<String> otherFiles) {
    if (otherFiles.stream().anyMatch(path -> FileNames.extension(path).equals("class"))) {
      return HOLDS_SOURCE.broken(
          "The hand-in holds compiled .class files but no source. Hand in the .java files.",
          ".java files",
          "only .class files");
    }
    String found = otherFiles.isEmpty() ? "no files" : "only " + Repairs.list(otherFiles);
    return HOLDS_SOURCE.broken(
        "The hand-in holds "
            + found
            + ". Hand in the .java files of your allocator themselves, not links to them.",
        ".java files",
        found);
  }
}
