/** Shows each criterion of the rubric as a test. Put tests of your own beside this one. */
class GradeTest extends allocgrade.junit.RubricTests {}
