#!/usr/bin/env bash
# Runs a command while a freshly seeded Redmine serves the loopback address: ./dev test-redmine. The server is a copy of
# Debian's in a temporary folder, so it needs no root, and touches no Redmine that the machine may have in use.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
installed=$(dirname "$(dpkg -L redmine | grep '/Gemfile$')")
work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$work"' EXIT

cp -a "$installed/." "$work"
rm "$work"/{instances,Gemfile.lock,config/database.yml}
sed -i "s|$installed|$work|" "$work/Gemfile"
instance=$work/instances/default
mkdir -p "$instance"/{config,files,log,tmp}
printf 'production:\n  adapter: sqlite3\n  database: %s\n' "$instance/redmine.sqlite3" |
    tee "$work/config/database.yml" >"$instance/config/database.yml"
openssl rand -hex 16 >"$instance/config/secret_key.txt"

(cd "$work" && RAILS_ENV=production exec /usr/bin/ruby "$here/serve.rb" "$work/listening") >"$work/server.log" 2>&1 &
server=$!
until [[ -s $work/listening ]]; do
    if ! kill -0 $server 2>/dev/null || ((SECONDS > 600)); then
        echo "Redmine did not start:" >&2
        tail -n 30 "$work/server.log" >&2
        exit 1
    fi
    sleep 0.5
done
read -r REDMINE_ORIGIN REDMINE_KEY <"$work/listening"
export REDMINE_ORIGIN REDMINE_KEY
"$@"
