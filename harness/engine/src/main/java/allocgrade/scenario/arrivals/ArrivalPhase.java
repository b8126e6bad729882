package allocgrade.scenario.arrivals;

import java.util.Locale;

/** The distributions of {@link Arrivals}. Each keeps the mean demand about the same. */
enum ArrivalPhase {
  UNIFORM(0.75),
  EXPONENTIAL(64.0 / 387),
  QUADRATIC(0.5);

  private final double departureRate;

  ArrivalPhase(double departureRate) {
    this.departureRate = departureRate;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the largest request, which is a little more than the memory could ever grant. */
  static int maxWords(int memoryWords) {
    return memoryWords + memoryWords / 128;
  }

  int drawWords(Drand48 random, int memoryWords) {
    int most = maxWords(memoryWords);
    long words;
    do {
      double u = random.next();
      double size =
          switch (this) {
            case UNIFORM -> most * u;
            case EXPONENTIAL -> memoryWords / 9.0 * -StrictMath.log(u + 1e-9);
            case QUADRATIC -> most * u * u;
          };
      words = Math.max(1, (long) (size + 1));
    } while (words > most);
    return (int) words;
  }

  double drawLifetime(Drand48 random) {
    return 2 * random.next() / departureRate;
  }
}
