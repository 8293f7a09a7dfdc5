# shellcheck shell=bash
# Sourced by the other scripts.
# Each need_ function installs what is missing, says so, and is quick when nothing is.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Outside the checkout, so that a second clone does not build the tools again.
tools=${WEAVE_ATLAS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/weave-atlas}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
export PATH="$tools/bin:$PATH:$HOME/.cargo/bin"

# A first build has five steps, and `step` holds the number of the one under way.
say() { printf '==> %s%s\n' "${step:+Step $step of 5: }" "$*" >&2; }
has() { command -v "$1" >/dev/null; }
give_up() {
  printf 'Cannot go on without %s.\n' "$1" >&2
  exit 1
}

# Runs a command beside the rest of the script. If the script ends first, so does the command.
start_in_background() {
  set -m
  "$@" </dev/null &
  background=$!
  set +m
  trap 'kill -- "-$background" 2>/dev/null || true' EXIT
}

wait_for_background() {
  wait "$background"
  trap - EXIT
}

# Usage: apt_install WHAT_TO_ASK_FOR_OTHERWISE PACKAGE...
apt_install() {
  local advice=$1 as_root=(env DEBIAN_FRONTEND=noninteractive)
  shift
  has apt-get || give_up "$advice"
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  say "Installing $* with apt"
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@" >/dev/null ||
    give_up "$advice"
}

need_rust() {
  has cargo || give_up "Rust 1.88 or later: see https://rustup.rs"
  has cc || apt_install "a C compiler, which Rust uses to link" build-essential
}

need_node() {
  local advice="Node.js 20.19 or later: see https://nodejs.org"
  has node || apt_install "$advice" nodejs npm
  printf '%s\n' v20.19 "$(node --version)" | sort -V -C || give_up "$advice"
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing the npm packages"
    npm ci --no-audit --no-fund --loglevel=error || give_up "the npm packages"
  fi
}

need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target $wasm)" ] && return
  if [ ! -e "$tools/rust/ready" ]; then
    say "Installing Rust's $wasm target with rustup"
    has rustup && rustup target add $wasm && return
    has apt-get || give_up "Rust's $wasm target: rustup could not add it"
    say "rustup could not add it, so building it from Debian's packages in $tools/rust"
    scripts/lib/wasm-std-from-debian "$tools/rust" ||
      give_up "Rust's $wasm target: neither rustup nor Debian's packages (as root) gave it"
  fi
  export PATH="$tools/rust/bin:$PATH"
}

# Usage: need_cargo_tool COMMAND CRATE VERSION OPT_LEVEL [FLAG...]
need_cargo_tool() {
  local command=$1 crate=$2 version=$3 opt_level=$4
  shift 4
  has "$command" && [[ $("$command" --version) == *" $version"* ]] && return
  say "Installing $crate $version in $tools (a few minutes, once)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt_level \
    CARGO_PROFILE_RELEASE_LTO=false \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 \
    cargo install --quiet --force --root "$tools" --version "$version" --bin "$command" \
    "$@" "$crate" || give_up "$crate $version"
}

# Compiling Trunk is the longest step of all, and conda-forge has it built.
need_trunk() {
  if ! has trunk && has micromamba; then
    say "Installing trunk $trunk_version from conda-forge in $tools"
    if micromamba create --quiet --yes --prefix "$tools/conda" \
      --override-channels --channel conda-forge "trunk=$trunk_version" >/dev/null; then
      mkdir -p "$tools/bin"
      ln -sf "$tools/conda/bin/trunk" "$tools/bin/trunk"
    fi
  fi
  need_cargo_tool trunk trunk $trunk_version 0 --locked --no-default-features --features rustls
}

need_compilers() {
  step=1 need_rust
  step=1 need_node
  step=2 need_wasm_target
}

need_site_tools() {
  # It must be the very version of the library.
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)
  need_trunk
  need_cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version" 1
}

need_browser_tools() {
  if [ -z "${CHROMIUM:-}" ]; then
    has chromium || has chromium-browser || has google-chrome ||
      apt_install "Chromium, on PATH or named by CHROMIUM" chromium
    CHROMIUM=$(command -v chromium || command -v chromium-browser || command -v google-chrome)
  fi
  export CHROMIUM
}

need_webkit() {
  { has WebKitWebDriver && has xvfb-run && has xauth; } ||
    apt_install "WebKitWebDriver, xvfb-run and xauth" webkit2gtk-driver xvfb xauth
  if [ -z "${WEBKIT_BROWSER:-}" ]; then
    WEBKIT_BROWSER=$(find /usr/lib* -maxdepth 3 -name MiniBrowser -print -quit)
  fi
  export WEBKIT_BROWSER
}

need_test_tools() {
  need_browser_tools
  [ "$(uname)" != Linux ] || need_webkit
  if [ -z "${FIREFOX:-}" ]; then
    has firefox-esr || has firefox ||
      apt_install "Firefox, on PATH or named by FIREFOX" firefox-esr
    FIREFOX=$(command -v firefox-esr || command -v firefox)
  fi
  has shellcheck || apt_install "ShellCheck" shellcheck
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt || give_up rustfmt
  # rustfmt leaves `html!` alone; this runs rustfmt and then formats that too.
  need_cargo_tool yew-fmt yew-fmt 0.6.3 0
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy || give_up clippy
  if ! cmp -s tests/peers/requirements.txt "$tools/python/requirements.txt"; then
    say "Installing the Python packages that check our files, in $tools/python"
    python3 -c 'import ensurepip' 2>/dev/null ||
      apt_install "Python 3.11 or later, with venv" python3-venv
    python3 -m venv --clear "$tools/python"
    "$tools/python/bin/pip" install --quiet --disable-pip-version-check \
      -r tests/peers/requirements.txt || give_up "the packages in tests/peers/requirements.txt"
    cp tests/peers/requirements.txt "$tools/python/"
  fi
  export FIREFOX PATH="$tools/python/bin:$PATH"
}
