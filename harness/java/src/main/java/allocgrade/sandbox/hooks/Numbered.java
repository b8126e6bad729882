package allocgrade.sandbox.hooks;

/** Added to a student's class that would otherwise inherit {@code Object.hashCode}. */
public interface Numbered {
  /** The name of the one method. */
  String METHOD = "identityNumber$";

  /** Returns the object's repeatable identity hash code. */
  int identityNumber$();
}
