# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Downloads from Debian's archive with a private apt state, so that packages of
# other architectures and suites never enter the host's package database.

# Prints "ORIGIN|LABEL|URI" for each source whose list of packages apt has downloaded.
list_sources() {
	# shellcheck disable=SC2016
	apt-get "$@" indextargets --format '$(ORIGIN)|$(LABEL)|$(REPO_URI)' 'Created-By: Packages'
}

# Lists the host's sources. Only a downloaded source tells its origin, and a new container may have
# downloaded none. Then this does so in the cache, which needs no root.
host_sources() {
	local lists=$cache/apt/host

	list_sources | grep . && return
	mkdir -p "$lists/partial"
	set -- -o "Dir::State::Lists=$lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
		-o "APT::Sandbox::User=$(id -un)"
	step "Reading this machine's package sources" apt-get "$@" update || true
	list_sources "$@"
}

# source_labelled LABEL: takes the host's sources on standard input, and prints the URI of the first
# that is Debian's and has that label. Other vendors call their suites "stable main" too, so the
# name of a suite says nothing.
source_labelled() {
	awk -F '|' -v label="$1" '$1 == "Debian" && $2 == label && $3 !~ /^cdrom:/ && !found++ { print $3 }'
}

debootstrap_mirror() {
	need debootstrap
	sed -n 's/^DEF_MIRROR="\(.*\)"$/\1/p' "$(command -v debootstrap)" | grep . ||
		die "apt has no source for Debian; set MAX7219_MIRROR to the address of a Debian mirror"
}

# Prints the URIs of Debian's main archive and of its security archive.
find_mirrors() {
	local sources main security

	sources=$(host_sources)
	main=$(source_labelled Debian <<<"$sources")
	security=$(source_labelled Debian-Security <<<"$sources")
	[ -n "$main" ] || main=${MAX7219_MIRROR:-$(debootstrap_mirror)}
	echo "$main ${security:-${main%/}-security}"
}

# open_archive ARCH SUITE: makes the functions below use the packages of that architecture and
# suite.
open_archive() {
	local arch=$1 suite=$2 state=$cache/apt/$2-$1 mirrors
	local key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'

	need debian-archive-keyring
	mkdir -p "$state"/{lists,cache/archives}/partial "$state/none"
	touch "$state/status"
	mirrors=$(find_mirrors)
	echo "deb $key ${mirrors% *} $suite main" >"$state/sources.list"
	[[ $suite == *-backports ]] ||
		echo "deb $key ${mirrors#* } $suite-security main" >>"$state/sources.list"

	# The host's preferences are meant for its own release, and must not apply here.
	apt_options=(-o "APT::Architecture=$arch" -o "APT::Architectures::=$arch"
		-o "APT::Architectures::=$(dpkg --print-architecture)"
		-o Acquire::Languages=none -o Acquire::Retries=3 -o "APT::Sandbox::User=$(id -un)"
		-o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none"
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Etc::Preferences=$state/no-preferences" -o "Dir::Etc::PreferencesParts=$state/none"
		-o APT::Default-Release= -o "Dir::Cache=$state/cache")
	step "Reading Debian's list of $arch packages in $suite" \
		apt-get "${apt_options[@]}" --error-on=any update ||
		die "cannot read Debian's main and security archives at $mirrors"
}

# dependency PACKAGE PREFIX: prints the dependency of PACKAGE whose name starts with PREFIX.
dependency() {
	apt-cache "${apt_options[@]}" depends "$1" | grep -E '^ *\|?Depends' |
		grep -oE "$2[^ :>]*" | tail -n 1 || die "$1 does not depend on any $2*"
}

# unpack FOLDER PACKAGE...
unpack() {
	mkdir -p "$1/debs"
	step "Downloading $(echo "${@:2}" | cut -c-200)" \
		env -C "$1/debs" apt-get "${apt_options[@]}" download "${@:2}"
	say "Unpacking"
	printf '%s\0' "$1"/debs/*.deb | xargs -0 -I{} -P "$(nproc)" dpkg-deb -x {} "$1"
	rm -r "$1/debs"
}
