package allocgrade.review;

import allocgrade.intake.Attachment;
import allocgrade.intake.HandIn;
import allocgrade.intake.files.FileNames;
import allocgrade.io.Checksums;
import allocgrade.io.TextFiles;
import allocgrade.report.model.ModelFields;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A hand-in's files besides its source. What a file is, its bytes tell, and not its name. */
final class FilesView {
  private static final String PDF = "application/pdf";
  private static final int MAX_FILES = 100;
  private static final int MAX_TEXT_BYTES = 100_000;
  private static final int HEAD_BYTES = 1024;
  private static final Pattern DOCUMENT = Pattern.compile("(?i).*\\.(pdf|docx?|odt|rtf|pages|tex)");
  private static final Pattern REPORT =
      Pattern.compile("(?i)(.*/)?[^/]*(report|write-?up|readme|documentation)[^/]*");

  private final List<Attachment> files;
  private final UnaryOperator<String> mask;

  FilesView(HandIn handIn, UnaryOperator<String> mask) {
    this.mask = mask;
    files =
        handIn.attachments().stream()
            .filter(file -> !file.path().endsWith(".class"))
            .sorted(
                Comparator.comparing((Attachment file) -> !type(file).equals(PDF))
                    .thenComparing(file -> !DOCUMENT.matcher(file.path()).matches())
                    .thenComparing(file -> !REPORT.matcher(file.path()).matches()))
            .limit(MAX_FILES)
            .toList();
  }

  List<Map<String, Object>> json() {
    return files.stream().map(this::file).toList();
  }

  /** Says what there is in place of a PDF; empty if there is a PDF. */
  String missingReport() {
    if (files.stream().anyMatch(file -> type(file).equals(PDF))) {
      return "";
    }
    return files.stream()
        .filter(file -> mayBeReport(file.path()))
        .findFirst()
        .map(
            file ->
                problem(file).isEmpty()
                    ? "The report may be " + file.path() + ", which is in another format."
                    : problem(file))
        .map(mask)
        .orElse("This hand-in holds no report.");
  }

  private Map<String, Object> file(Attachment file) {
    return new ModelFields()
        .put("key", Keys.of(file.path()))
        .put("path", mask.apply(file.path()))
        .put("content", Checksums.of(file.content()))
        .put("kept", file.content().length > 0)
        .put("mayBeReport", mayBeReport(file.path()))
        .put("type", type(file))
        .put("problem", mask.apply(problem(file)))
        .put("text", text(file).map(mask).orElse(null))
        .map();
  }

  boolean holdsDocument() {
    return files.stream().anyMatch(file -> DOCUMENT.matcher(file.path()).matches());
  }

  static boolean mayBeReport(String name) {
    return DOCUMENT.matcher(name).matches() || REPORT.matcher(name).matches();
  }

  private static String problem(Attachment file) {
    if (file.bytes() == 0) {
      return file.path() + " is empty.";
    }
    if (file.content().length == 0) {
      return file.path() + " was too large to keep, or is damaged. Look in the download.";
    }
    return FileNames.extension(file.path()).equals("pdf") && !type(file).equals(PDF)
        ? file.path() + " has the name of a PDF, but is none."
        : "";
  }

  /** Returns the type of a file that a browser can show without running it; else empty text. */
  private static String type(Attachment file) {
    String head = head(file);
    if (head.startsWith("%PDF-")
        || (head.contains("%PDF-") && FileNames.extension(file.path()).equals("pdf"))) {
      return PDF;
    }
    return head.startsWith("\u0089PNG")
        ? "image/png"
        : head.startsWith("\u00FF\u00D8\u00FF") ? "image/jpeg" : "";
  }

  private static Optional<String> text(Attachment file) {
    byte[] content = file.content();
    if (content.length == 0
        || content.length > MAX_TEXT_BYTES
        || !type(file).isEmpty()
        || head(file).startsWith("{\\rtf")) {
      return Optional.empty();
    }
    return Optional.of(TextFiles.decode(content).text().replace("\r\n", "\n"))
        .filter(text -> text.chars().noneMatch(c -> c < '\t'));
  }

  private static String head(Attachment file) {
    byte[] content = file.content();
    return new String(
        content, 0, Math.min(HEAD_BYTES, content.length), StandardCharsets.ISO_8859_1);
  }
}
