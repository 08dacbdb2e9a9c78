#!/bin/sh
# Stands in for @TOOL@, so that the sample tests have something to run.

answer() {
  case $1 in
    greet) echo "Hello, $2" ;;
    *) echo "unknown command: $1"; return 1 ;;
  esac
}

if [ $# -gt 0 ]; then
  answer "$@"
  exit
fi
while printf '> ' && read -r command argument; do
  answer "$command" "$argument"
done
