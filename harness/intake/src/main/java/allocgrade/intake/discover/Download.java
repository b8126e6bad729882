package allocgrade.intake.discover;

import allocgrade.intake.Unused;
import allocgrade.intake.identity.Attempt;
import allocgrade.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The hand-ins of a class. It keeps their archives open until it is closed.
 *
 * @param layout the name of the layout that was seen; several are joined by commas
 * @param submissions sorted by id
 * @param skipped the inputs that are nobody's hand-in
 * @param notices what staff should check about the way it was read, a sentence each
 */
public record Download(
    String layout,
    List<Submission> submissions,
    List<Unused> skipped,
    List<String> notices,
    Runnable closer)
    implements AutoCloseable {
  /** Returns every input that is no part of a hand-in, sorted by name. */
  public List<Unused> unused() {
    return Stream.concat(
            skipped.stream(),
            submissions.stream().flatMap(submission -> submission.unused().stream()))
        .sorted(Comparator.comparing(Unused::input))
        .toList();
  }

  /**
   * Makes each extra file a newer attempt of the hand-in that it is for, if there is one.
   *
   * @param earlier finds that hand-in, which is no extra file itself
   * @throws InputException if two with code are for one hand-in, as nothing tells which is newer
   */
  public Download withExtrasJoined(Function<Submission, Optional<Submission>> earlier) {
    IdentityHashMap<Submission, List<Submission>> extras = new IdentityHashMap<>();
    List<Submission> kept = new ArrayList<>();
    for (Submission submission : submissions) {
      boolean isExtra = submission.attempts().get(0).source() == Attempt.Source.EXTRA;
      (isExtra ? earlier.apply(submission) : Optional.<Submission>empty())
          .ifPresentOrElse(
              owner -> extras.computeIfAbsent(owner, absent -> new ArrayList<>()).add(submission),
              () -> kept.add(submission));
    }
    kept.replaceAll(owner -> joined(owner, extras.getOrDefault(owner, List.of())));
    return new Download(layout, List.copyOf(kept), skipped, notices, closer);
  }

  private static Submission joined(Submission owner, List<Submission> extras) {
    List<Submission> withCode =
        Stream.concat(
                Stream.of(owner).filter(first -> first.cameAs(Attempt.Source.EXTRA)),
                extras.stream())
            .filter(Submission::holdsCode)
            .toList();
    if (withCode.size() > 1) {
      throw new InputException(
          withCode.stream()
                  .flatMap(extra -> extra.inputs().stream())
                  .collect(Collectors.joining(" and "))
              + " would each replace the hand-in of "
              + owner.student().id()
              + ". Give only the newest, or put the files of one attempt into one folder.");
    }
    return extras.stream()
        .sorted(Comparator.comparing(extra -> !extra.holdsCode()))
        .reduce(owner, Submission::followedBy);
  }

  @Override
  public void close() {
    closer.run();
  }
}
