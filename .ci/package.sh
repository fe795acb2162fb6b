#!/usr/bin/env bash
# Installs Lanternfish outside the checkout in both ways that a host might, and runs test/package.test.ts on each.
# The git install takes the last commit, not the working tree.
set -euo pipefail
cd "$(dirname "$0")/.."

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

check() {
  local project=$folder/$1
  mkdir "$project"
  echo '{ "private": true }' >"$project/package.json"
  (cd "$project" && npm install --no-audit --no-fund --prefer-offline "$2")
  TEST_INSTALLED_PROGRAM=$project/node_modules/.bin/lanternfish npx vitest run test/package.test.ts
}

npm pack --silent --pack-destination "$folder"
check tarball "$folder"/lanternfish-*.tgz

# A repository of its own, since the checkout may be shallow or on no branch.
git init --quiet --bare --initial-branch=main "$folder/lanternfish.git"
git -C "$folder/lanternfish.git" fetch --quiet --update-shallow "$PWD" HEAD:main
check git "git+file://$folder/lanternfish.git"
