#!/bin/sh
# embed.sh PAGE.html STYLE.css MODULE.js...: writes them as C arrays.
# The modules become one, in the order given, so their top-level names must differ, and each
# import must be on one line.
set -eu

bytes() {
    echo "const unsigned char $1[] = {"
    od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
}

for file; do
    test -r "$file" || { echo "$0: cannot read $file" >&2; exit 1; }
done
echo '#include "render/player/assets.h"'
bytes sp_player_html <"$1"
bytes sp_player_css <"$2"
shift 2
LC_ALL=C sed -e '/^import /d' -e 's/^export //' "$@" | bytes sp_player_js
