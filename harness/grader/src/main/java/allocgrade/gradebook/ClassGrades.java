package allocgrade.gradebook;

import java.math.BigDecimal;
import java.util.List;

/**
 * The scores of a class.
 *
 * @param layout of the download, which tells what the students' LMS ids mean
 */
public record ClassGrades(String layout, BigDecimal maxScore, List<Grade> grades) {}
