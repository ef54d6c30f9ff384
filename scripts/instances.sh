#!/usr/bin/env bash
# Writes the generated instances on which defaults are chosen, so that no public benchmark has a say in them.
# Usage: scripts/instances.sh FOLDER [SEED]. It fills tours/ and large/ (OPLib's layout), teams/ (TOP) and windows/ (TOPTW).
set -euo pipefail
mkdir -p "$1"/{tours,large,teams,windows}

# Places n points in a square: in that many clusters, or evenly for 0.
scatter='
  function random() { state = (state * 48271) % 2147483647; return state / 2147483647 }
  function scatter(side,  c, i, left, top, width) {
    state = 1000003 * n + salt
    for (c = 0; c < clusters; c++) { left[c] = 0.85 * side * random(); top[c] = 0.85 * side * random() }
    for (i = 1; i <= n; i++) {
      c = clusters ? i % clusters : 0; width = clusters ? 0.15 * side : side
      x[i] = left[c] + width * random(); y[i] = top[c] + width * random()
    }
  }
  function away(i) { return sqrt((x[i] - x[1]) ^ 2 + (y[i] - y[1]) ^ 2) }'
salt=$((7919 * ${2:-0}))

# Scores follow one of OPLib's rules: 1 equal, 2 random, 3 by distance. The share is of a full tour.
for kind in "60 0 2 0.5" "100 0 3 0.5" "130 5 1 0.5" "160 0 2 0.85" "200 4 3 0.5" "240 12 2 0.5" "300 0 1 0.5" "380 0 3 0.9" \
  "1000 0 2 0.5" "2000 30 3 0.5" "6000 12 2 0.35"; do
  read -r places clusters rule share <<<"$kind"
  awk -v salt="$salt" -v n="$places" -v clusters="$clusters" -v rule="$rule" -v share="$share" "$scatter"'
    BEGIN {
      scatter(1000)
      printf "TYPE : OP\nDIMENSION : %d\nCOST_LIMIT : %d\n", n, share * (clusters ? 520 : 760) * sqrt(n)
      print "EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION"
      for (i = 1; i <= n; i++) printf "%d %d %d\n", i, x[i], y[i]
      print "NODE_SCORE_SECTION"
      for (i = 1; i <= n; i++) printf "%d %d\n", i, rule == 1 ? 1 : 1 + (rule == 2 ? 99 * random() : away(i) / 12)
      print "DEPOT_SECTION\n1\n-1\nEOF"
    }' >"$1/$( ((places < 1000)) && echo tours || echo large)/tuning-$places.oplib"
done

# The last point is the end.
for kind in "64 0 3 1 60" "66 0 3 2 110" "70 0 2 3 90" "96 0 2 2 200" "98 0 2 3 150" "100 0 2 4 130" "102 9 2 2 170" "104 0 3 4 110" "106 0 2 2 300" "108 14 2 3 160"; do
  read -r places clusters rule routes limit <<<"$kind"
  awk -v salt="$salt" -v n="$places" -v clusters="$clusters" -v rule="$rule" -v routes="$routes" -v limit="$limit" "$scatter"'
    BEGIN {
      scatter(80); x[1] = 30; y[1] = 45; x[n] = 50; y[n] = 25
      printf "n %d\nm %d\ntmax %d\n", n, routes, limit
      for (i = 1; i <= n; i++) printf "%.2f %.2f %d\n", x[i], y[i], i == 1 || i == n ? 0 : 1 + (rule == 2 ? 30 * random() : away(i) / 2)
    }' >"$1/teams/team-$places.txt"
done

# A visit of 0 stands for random ones. Windows are from half to one and a half times the width.
for kind in "101 10 90 1200 90 400" "102 0 70 230 10 70" "103 0 70 900 10 350" "104 8 90 950 10 200" "150 0 140 1000 0 130" "200 0 140 1000 0 280" "240 16 160 1000 0 130" "290 20 160 1000 0 280"; do
  read -r places clusters side limit visit width <<<"$kind"
  awk -v salt="$salt" -v n="$places" -v clusters="$clusters" -v side="$side" -v limit="$limit" -v visit="$visit" -v width="$width" "$scatter"'
    BEGIN {
      scatter(side); x[1] = y[1] = side / 2
      printf "4 1 %d 1\n0 0\n0 %.3f %.3f 0 0 0 0 0 %d\n", n - 1, x[1], y[1], limit
      for (i = 2; i <= n; i++) {
        span = width * (0.5 + random()); opens = (0.9 * limit - span) * random()
        printf "%d %.3f %.3f %d %d 1 1 1 %d %d\n", i - 1, x[i], y[i], visit ? visit : 1 + 25 * random(), 1 + 25 * random(), opens, opens + span
      }
    }' >"$1/windows/window-$places.txt"
done
