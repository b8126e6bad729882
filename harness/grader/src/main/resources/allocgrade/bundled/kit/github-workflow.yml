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
#C#      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends clang lld
      # It fails under the rubric's pass mark. Add --min-score N for another.
      - run: sh allocgrade check
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: report
          path: allocgrade-out
