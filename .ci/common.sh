# shellcheck shell=bash
# What the scripts in this folder share. They source it from the checkout's root.

refuse() {
  echo "error: $*" >&2
  exit 2
}

# pip asks git for a partial clone. From a shallow repository, git then starts fetches without end.
refuse_a_shallow_repository() {
  local is_shallow
  is_shallow=$(git rev-parse --is-shallow-repository)
  [[ $is_shallow == false ]] || refuse "this repository is shallow. Fetch its whole history with: git fetch --unshallow"
}

# Sets `is_quick` from a script's arguments.
read_options() {
  [[ $* == "" || $* == --quick ]] || refuse "the only option is --quick"
  # shellcheck disable=SC2034 # the caller reads it
  is_quick=$#
}

# Clones the last commit into the folder $1, on a branch even if the checkout is on none.
clone_the_commit() {
  refuse_a_shallow_repository
  git clone --quiet . "$1"
  git -C "$1" switch --quiet --force-create installed
}

# The packages are built in a target folder that stays, so that other people's crates are compiled once.
checkout=$PWD
packages_target=$checkout/target/packages

# Cargo judges our crates by their files' times, which an archive does not keep. So they never stay in that folder.
remove_our_builds() {
  local names=() crate profile
  for crate in "$checkout"/crates/*; do
    names+=(--package "${crate##*/}")
  done
  for profile in dev release; do
    cargo clean --quiet --manifest-path "$checkout/Cargo.toml" --target-dir "$packages_target" --profile "$profile" "${names[@]}"
  done
}
