package allocgrade.plan;

import java.util.List;

/**
 * What is worked out to explain lost points. None of it changes a score.
 *
 * @param suspects whether findings name the lines to look at first
 * @param nearMisses whether the edit behind the likeliest suspect is graded too, for staff
 * @param profiledProbes the ids of the probes that record where their bytes and steps went
 */
public record Diagnosis(boolean suspects, boolean nearMisses, List<String> profiledProbes) {
  public static final Diagnosis DEFAULT = new Diagnosis(true, false, List.of());
}
