#!/bin/sh
# Gradescope runs this once, as root, when it builds the autograder's image.
set -e
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-@JDK@-jdk-headless
#C#DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends clang lld
