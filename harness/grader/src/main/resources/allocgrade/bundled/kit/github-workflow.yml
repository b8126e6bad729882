name: check
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: @JDK@
      # It fails under the rubric's pass mark. Add --min-score N for another.
      - run: sh allocgrade check
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: report
          path: allocgrade-out
