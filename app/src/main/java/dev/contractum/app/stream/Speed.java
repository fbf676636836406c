package dev.contractum.app.stream;

/** How fast the animation plays. The fastest speeds move by whole terms. */
enum Speed {
  SLOW("Slow", 2000, 1000, 0),
  NORMAL("Normal", 1100, 500, 0),
  FAST("Fast", 400, 60, 0),
  TERM("By term", 300, 60, 1),
  TEN_TERMS("By 10 terms", 120, 0, 10);

  final String title;
  final int movingMillis;
  final int restingMillis;

  /** Terms for each move of the animation; 0 for a single transform. */
  final int terms;

  Speed(String title, int movingMillis, int restingMillis, int terms) {
    this.title = title;
    this.movingMillis = movingMillis;
    this.restingMillis = restingMillis;
    this.terms = terms;
  }
}
