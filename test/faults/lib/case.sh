# Sourced by each script. Its last line is "ok", or all that went wrong.
set -u
FAULTS=
fault() { FAULTS+="${FAULTS:+; }$*"; }
verdict() { echo "${FAULTS:-ok}"; [ -z "$FAULTS" ]; exit; }
stop() { fault "$*"; verdict; }
why() { { grep -iE -m2 'error|problem|invalid|cannot|could not' "$1" || grep -m1 . "$1"; } | tr -s '\n ' ' ' | cut -c1-200; }

# put PATH [LINE...]: a file of the wiki, from the lines or else from standard input.
put() { local path=wiki/$1; shift; mkdir -p "${path%/*}"; if [ $# = 0 ]; then cat; else printf '%s\n' "$@"; fi >"$path"; }
# comment PATH TEXT [DATE]
comment() { put "$1" '[[!comment format=mdwn' ' subject="A comment"' " date=\"${3:-2020-06-01T10:00:00Z}\"" ' content="""' "$2" '"""]]'; }
# setup LINE...: the wiki's setup file.
setup() { printf '%s\n' '# IkiWiki::Setup::Yaml - YAML formatted setup file' "$@" >wiki.setup; }

# import_wiki HOST: makes the site ./HOST, and leaves what was printed in HOST.said.
import_wiki() {
  HOST=$1 DIST=$1/dist
  [ -e wiki/index.mdwn ] || put index.mdwn Home
  cardfile import ikiwiki wiki $1 --host $1 --packages scoped $([ -e wiki.setup ] && echo --setup wiki.setup) >$1.said 2>&1
}
# build HOST: imports and builds. The checks below then look at $DIST.
build() {
  import_wiki $1 || { fault "$1: the import failed: $(why $1.said)"; return 1; }
  (cd $1 && if [ $1 = astro ]; then astro build; else eleventy --quiet; fi) >$1.log 2>&1 || { fault "$1: the build failed: $(why $1.log)"; return 1; }
}

# published FILE...
published() { local file bad=; for file; do [ -f "$DIST/$file" ] || bad+=" $file"; done; [ -z "$bad" ] || fault "$HOST lacks$bad"; }
# withheld FILE...
withheld() { local file bad=; for file; do [ ! -e "$DIST/$file" ] || bad+=" $file"; done; [ -z "$bad" ] || fault "$HOST publishes$bad"; }
# nowhere TEXT: no published file holds it.
nowhere() { local bad; bad=$(cd $DIST && grep -rlF -- "$1" . | cut -c3- | sort | paste -sd' '); [ -z "$bad" ] || fault "$HOST publishes $1 in $bad"; }
# shows PAGE TEXT
shows() { grep -qsF -- "$2" "$DIST/$1/index.html" || fault "$HOST: $1 lacks $2"; }
# inert PAGE...: each is built, still says "Kept", and has nothing live that ikiwiki's htmlscrubber removes.
inert() { local bad; bad=$(node "$LIB/html.mjs" inert $DIST "$@" 2>&1) || fault "$HOST: $bad"; }
# has PAGE ELEMENT...: an element is `tag`, `tag attribute=value` or `tag text`, where the value or text may be a part.
has() { local bad; bad=$(node "$LIB/html.mjs" has $DIST "$@" 2>&1) || fault "$HOST: $bad"; }
# inside: nothing named outside* has been written, except in a site's own dist, content or public.
inside() {
  local bad; bad=$(find ../.. -regex '.*/here/\(wiki\|\(eleventy\|astro\)/\(dist\|content\|public\)\)' -prune -o -name 'outside*' -print -prune)
  [ -z "$bad" ] || fault "$HOST wrote outside the site:" $(sed 's|^\.\./\.\./b/here/||' <<<"$bad" | sort)
}
