check:
  image: eclipse-temurin:@JDK@-jdk
  timeout: 10 minutes
  script:
#C#    - apt-get update && apt-get install -y --no-install-recommends clang lld
    # It fails under the rubric's pass mark. Add --min-score N for another.
    - sh allocgrade check
  artifacts:
    when: always
    paths: [allocgrade-out]
    reports:
      junit: allocgrade-out/junit.xml
