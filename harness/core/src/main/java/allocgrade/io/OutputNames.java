package allocgrade.io;

import allocgrade.Internal;
import java.util.Set;

/** The names of an output folder and of what is in it. */
@Internal
public final class OutputNames {
  public static final String RESULT = "result.json";
  public static final String REPORT = "report.html";
  public static final String CLASS_PAGE = "index.html";
  public static final String GRADES = "grades.csv";
  public static final String MARKS = "marks.csv";
  public static final String JUNIT = "junit.xml";
  public static final String SUBMISSIONS = "submissions";
  public static final String FORMER = "former";
  public static final String SIMILAR = "similar.csv";
  public static final String SIMILAR_PAGES = "similar";
  public static final String MENDS = "mends";
  public static final String FEEDBACK = "feedback.zip";
  public static final String FEEDBACK_BY_HAND = "feedback-by-hand.zip";
  public static final String STATE = ".allocgrade";
  public static final String DEFAULT_FOLDER = "allocgrade-out";

  /** The names that no file of the staff's may take. */
  public static final Set<String> RESERVED =
      Set.of(
          RESULT,
          REPORT,
          CLASS_PAGE,
          GRADES,
          MARKS,
          JUNIT,
          SUBMISSIONS,
          FORMER,
          SIMILAR,
          SIMILAR_PAGES,
          MENDS,
          FEEDBACK,
          FEEDBACK_BY_HAND);

  private OutputNames() {}
}
