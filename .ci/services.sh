# shellcheck shell=bash
# Source this from bash. It installs the Debian packages that the tests use, starts Redis and PostgreSQL on loopback,
# exports TEST_REDIS_URL and TEST_POSTGRES_URL, and stops both when the shell exits.

postgres_programs() { find /usr/lib/postgresql -maxdepth 2 -name bin 2>/dev/null | sort -V | tail -n 1; }

install_missing_packages() {
  local package missing=() as_root=()
  for package in redis-server postgresql graphviz chromium frotz inform6-compiler; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}

free_port() {
  node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })"
}

# PostgreSQL refuses to run as root.
as_postgres_owner() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

start_redis() {
  local folder=$services_folder/redis port
  port=$(free_port) && mkdir "$folder" || return
  redis-server --bind 127.0.0.1 --port "$port" --dir "$folder" --requirepass "$services_password" \
    --appendonly yes --appendfsync always --save '' >"$folder/log" 2>&1 &
  redis_process=$!
  for _ in $(seq 200); do
    if grep -qs 'Ready to accept' "$folder/log"; then
      export TEST_REDIS_URL="redis://:$services_password@127.0.0.1:$port"
      return
    fi
    sleep 0.1
  done
  cat "$folder/log" >&2
  return 1
}

start_postgres() {
  local folder=$services_folder/postgres port
  port=$(free_port) && mkdir -m 700 "$folder" && echo "$services_password" >"$folder/password" || return
  [ "$(id -u)" != 0 ] || chown -R postgres "$folder"
  as_postgres_owner "$(postgres_programs)/initdb" -D "$folder/data" -U lanternfish --pwfile "$folder/password" \
    --auth scram-sha-256 --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null || return
  if ! as_postgres_owner "$(postgres_programs)/pg_ctl" start -s -w -D "$folder/data" -l "$folder/log" \
    -o "-h 127.0.0.1 -p $port -k $folder"; then
    cat "$folder/log" >&2
    return 1
  fi
  export TEST_POSTGRES_URL="postgres://lanternfish:$services_password@127.0.0.1:$port/postgres"
}

stop_services() {
  if [ -n "${redis_process:-}" ]; then kill "$redis_process" && wait "$redis_process" || true; fi
  if [ -f "$services_folder/postgres/data/postmaster.pid" ]; then
    as_postgres_owner "$(postgres_programs)/pg_ctl" stop -s -m immediate -D "$services_folder/postgres/data" || true
  fi
  rm -rf "$services_folder"
}

install_missing_packages || return
services_folder=$(mktemp -d) && chmod 711 "$services_folder" || return
services_password=$(node -p "crypto.randomBytes(12).toString('hex')")
trap stop_services EXIT
start_redis && start_postgres
