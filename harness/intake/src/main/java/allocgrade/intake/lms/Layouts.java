package allocgrade.intake.lms;

import java.util.List;

/** The learning management systems whose downloads are recognised. */
public final class Layouts {
  /** The loosest pattern comes last, as the first wins a tie. */
  public static final List<Layout> ALL =
      List.of(new Moodle(), new Blackboard(), new Brightspace(), new Gradescope(), new Canvas());

  private Layouts() {}
}
