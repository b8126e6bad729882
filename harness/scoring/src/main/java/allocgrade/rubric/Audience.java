package allocgrade.rubric;

/** Who may see a criterion. */
enum Audience {
  EVERYONE,
  STAFF
}
