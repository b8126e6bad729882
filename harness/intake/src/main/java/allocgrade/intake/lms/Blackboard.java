package allocgrade.intake.lms;

import static java.util.Objects.requireNonNull;

import allocgrade.intake.files.Item;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blackboard: {@code Lab 3_aexample_attempt_2026-03-01-20-50-44_Heap.java}, and a receipt that ends
 * in {@code .txt} after the time. The word before the time is in the user's language.
 */
final class Blackboard implements Layout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<stem>.+?_.+?)_[^_]+_(?<date>\\d{4}-\\d\\d-\\d\\d)-(?<time>\\d\\d-\\d\\d-\\d\\d)(\\.txt|_(?<file>.+))");
  private static final Pattern RECEIPT_HEAD =
      Pattern.compile("[^:：\\n]+[:：]\\h*(?<name>.*?)\\h*\\((?<user>[^()\\n]+)\\)\\h*(\\R|$)");
  private static final int RECEIPT_BYTES = 16 * 1024;

  @Override
  public String name() {
    return "blackboard";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    List<Item> named = items.stream().filter(item -> NAME.matcher(item.name()).matches()).toList();
    Map<String, Person> byStem = new HashMap<>();
    named.forEach(item -> fromReceipt(item).ifPresent(person -> byStem.put(stem(item), person)));
    List<String> stems = named.stream().map(Blackboard::stem).distinct().toList();
    int title = titleLength(stems, byStem);
    for (String stem : stems) {
      String user =
          stem.substring(title > 0 && title < stem.length() ? title : stem.lastIndexOf('_') + 1);
      byStem.putIfAbsent(stem, new Person(user, "", user, user));
    }
    return named.stream()
        .map(item -> upload(item, requireNonNull(byStem.get(stem(item)))))
        .toList();
  }

  /**
   * Both the assignment's title and a user name may hold underscores. A receipt tells them apart;
   * failing that, the title is what all students' files start with.
   */
  private static int titleLength(List<String> stems, Map<String, Person> receipts) {
    String title = stems.isEmpty() ? "" : stems.get(0);
    for (String stem : stems) {
      Person known = receipts.get(stem);
      if (known != null) {
        return stem.length() - known.login().length();
      }
      int differs = Arrays.mismatch(title.toCharArray(), stem.toCharArray());
      title = differs < 0 ? title : title.substring(0, differs);
    }
    return title.lastIndexOf('_') + 1;
  }

  private static Upload upload(Item item, Person student) {
    Matcher parts = parts(item);
    String submitted = parts.group("date") + "T" + parts.group("time").replace('-', ':');
    String file = parts.group("file");
    return file == null
        ? new Upload(item, List.of(), List.of(student), submitted, false, 0)
        : Upload.of(item, file, List.of(student), submitted);
  }

  private static Optional<Person> fromReceipt(Item item) {
    if (parts(item).group("file") != null || !(item instanceof Item.File receipt)) {
      return Optional.empty();
    }
    try {
      Matcher head = RECEIPT_HEAD.matcher(TextFiles.decode(receipt.read(RECEIPT_BYTES)).text());
      if (!head.lookingAt() || !stem(item).endsWith("_" + head.group("user"))) {
        return Optional.empty();
      }
      String user = head.group("user");
      return Optional.of(new Person(user, head.group("name"), user, user));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static String stem(Item item) {
    return parts(item).group("stem");
  }

  private static Matcher parts(Item item) {
    return Optional.of(NAME.matcher(item.name())).filter(Matcher::matches).orElseThrow();
  }
}
