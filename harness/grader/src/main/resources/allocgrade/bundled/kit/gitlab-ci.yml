check:
  image: eclipse-temurin:@JDK@-jdk
  timeout: 10 minutes
  script:
    # It fails under the rubric's pass mark. Add --min-score N for another.
    - sh allocgrade check
  artifacts:
    when: always
    paths: [allocgrade-out]
    reports:
      junit: allocgrade-out/junit.xml
