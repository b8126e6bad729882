package allocgrade.intake.unpack;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Repairs;
import java.util.List;

/** The findings for a hand-in that gives the compiler nothing to work on. */
final class Rejections {

  private Rejections() {}

  static Finding badArchive(String name, ArchiveException cause, SourceLanguage language) {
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
    String readable =
        "A hand-in must be a folder, a "
            + language.title()
            + " file, or a zip, tar or 7z archive that opens.";
    return new Rule(FindingKind.BAD_ARCHIVE, readable, hint)
        .broken(
            name + " " + cause.problem() + ". " + fix,
            "a hand-in that can be unpacked",
            "one that " + cause.problem());
  }

  static Finding noSubfolder(String path, SourceLanguage language) {
    return holdsSource(language)
        .broken(
            "The hand-in has no folder named "
                + path
                + ", and only that folder is graded. Put your work there.",
            "a folder " + path,
            "no such folder");
  }

  static Finding noSource(List<String> otherFiles, SourceLanguage language) {
    if (language == SourceLanguage.JAVA
        && otherFiles.stream().anyMatch(path -> FileNames.extension(path).equals("class"))) {
      return holdsSource(language)
          .broken(
              "The hand-in holds compiled .class files but no source. Hand in the .java files.",
              ".java files",
              "only .class files");
    }
    String found = otherFiles.isEmpty() ? "no files" : "only " + Repairs.list(otherFiles);
    String wanted = language.suffix() + " files";
    return holdsSource(language)
        .broken(
            "The hand-in holds "
                + found
                + ". Hand in the "
                + wanted
                + " of your allocator themselves, not links to them.",
            wanted,
            found)
        .withHostDetail(
            otherFiles.stream()
                .flatMap(path -> SourceLanguage.ofFile(path).stream())
                .findFirst()
                .map(
                    other ->
                        "It has %s files. To grade those, choose a rubric for %1$s."
                            .formatted(other.title()))
                .orElse(""));
  }

  private static Rule holdsSource(SourceLanguage language) {
    return new Rule(
        FindingKind.NO_ALLOCATOR,
        "A hand-in must hold the " + language.title() + " source of an allocator.",
        "The source folder was probably left out when the hand-in was packed.");
  }
}
