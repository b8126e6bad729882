package allocgrade.similar;

/**
 * Two hand-ins that look alike, by their ids.
 *
 * @param reason a phrase in lower case
 */
public record SimilarPair(String first, String second, String reason) {
  /** Returns the one that is not this one. */
  public String other(String id) {
    return id.equals(first) ? second : first;
  }
}
