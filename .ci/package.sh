#!/usr/bin/env bash
# Installs Lanternfish outside the checkout in each way that a host might, and tries it.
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
  TEST_INSTALLED_PROGRAM=$project/node_modules/.bin/lanternfish npx vitest run --mode long test/package.long.test.ts
}

npm pack --silent --pack-destination "$folder"
check tarball "$folder"/lanternfish-*.tgz

# A repository of its own, since the checkout may be shallow or on no branch.
git init --quiet --bare --initial-branch=main "$folder/lanternfish.git"
git -C "$folder/lanternfish.git" fetch --quiet --update-shallow "$PWD" HEAD:main
check git "git+file://$folder/lanternfish.git"

# A clone without the development tools builds, plays, and does not get them back.
git clone --quiet "$folder/lanternfish.git" "$folder/clone"
cd "$folder/clone"
npm ci --omit=dev --no-audit --no-fund --prefer-offline
echo north | env -u DISCORD_TOKEN npm start | grep 'Depot Gate' >/dev/null
test ! -e node_modules/vitest
