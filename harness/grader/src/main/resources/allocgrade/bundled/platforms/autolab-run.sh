#!/bin/sh
# Grades the hand-in in the current folder, whatever its name. Autolab reads the last line printed.

# The last line if the run fails or is stopped. It has no score, and Autolab then shows a 0.
no_score='{"scores":{}}'

give_up() {
  echo "The grader failed, so there is no score yet. This is not your fault: tell the course staff."
  echo "Autolab shows 0 until they grade it again. That 0 is not your grade."
  echo "$no_score"
  exit 0
}

hand_in=
for file in *; do
  case $file in
    Makefile | autograde-Makefile | autograde.tar | autograder | settings.json) ;;
    *) hand_in=./$file ;;
  esac
done

# CI stops the launcher from preparing a faster start for runs that never come.
export CI=true ALLOCGRADE_JAVA_OPTS=-Xmx192m
sh autograder/allocgrade --version 2>&1 || give_up
echo "If no feedback follows, the grader was stopped. A 0 is then not your grade: tell the course staff."
echo "$no_score"

# Students see all that is printed, and the grader's own errors can name hidden criteria.
mkdir -p autograder/nothing
sh autograder/allocgrade autograde autolab "${hand_in:-autograder/nothing}" \
  --whole-rubric autograder/whole-rubric >autograder/results 2>autograder/errors || give_up
cat autograder/results
