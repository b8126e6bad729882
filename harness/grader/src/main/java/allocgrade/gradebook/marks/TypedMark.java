package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.io.Decimals;
import allocgrade.report.text.VisibleText;

/**
 * The points and comment of one row, either of which may be empty. Two that mean the same are
 * equal, however a spreadsheet has spelt the number.
 */
public record TypedMark(String points, String comment) {
  public static final TypedMark NONE = new TypedMark("", "");

  public TypedMark {
    points =
        Amount.parse(Cells.trim(points))
            .map(
                amount ->
                    Decimals.plain(amount.number())
                        + (amount.unit() == Amount.Unit.PERCENT ? "%" : ""))
            .orElse(Cells.trim(points));
    comment = VisibleText.of(Cells.trim(comment).replace("\r\n", "\n").replace('\r', '\n'));
  }

  String describe() {
    return equals(NONE) ? "nothing" : Cells.quote((points + " " + comment).strip());
  }
}
