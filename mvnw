#!/bin/sh
# Runs Maven: the installed one if it is new enough, else the one pinned in .mvn/maven.properties,
# which is fetched once. Needs a JDK, 17 or later.
#   MVNW_REPOURL     the repository to fetch Maven from (https:, http: or file:); Maven Central if unset
#   MVNW_USERNAME    with MVNW_PASSWORD, the login for that repository; else the one in its address
#   MAVEN_USER_HOME  where to keep it; ~/.m2 if unset
set -eu

# The plugins in pom.xml need Maven 3.6.3.
installed_is_new_enough() {
  version=$(mvn -B -v 2>/dev/null </dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')
  case $version in
    '' | [0-2].* | 3.[0-5].* | 3.6.[0-2]) return 1 ;;
  esac
}

if installed_is_new_enough; then
  exec mvn "$@"
fi

support=$(dirname "$0")/.mvn
pinned=$(sed -n 's/^version=\([0-9A-Za-z.-]*\).*/\1/p' "$support/maven.properties")
maven=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/keelsat/apache-maven-$pinned
if [ ! -d "$maven" ]; then
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  if ! command -v "$java" >/dev/null; then
    echo "mvnw: $java not found: install a JDK, 17 or later, or point JAVA_HOME at one" >&2
    exit 1
  fi
  "$java" "$support/FetchMaven.java" "$support/maven.properties" "$maven" </dev/null
fi
exec sh "$maven/bin/mvn" "$@"
