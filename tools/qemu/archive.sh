# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Downloads from Debian's archive with a private apt state, so that packages of
# other architectures and suites never enter the host's package database.

# mirror [-security]: prints the URI from which the host's apt gets Debian's main archive, or its
# security archive.
mirror() {
	local codename

	codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	# shellcheck disable=SC2016
	apt-get indextargets --no-release-info --format '$(RELEASE) $(COMPONENT) $(REPO_URI)' |
		awk -v suite="^($codename|(old)*stable)${1:-}\$" \
			'$1 ~ suite && $2 == "main" && !found++ { print $3 }' | grep .
}

# open_archive ARCH SUITE: makes the functions below use the packages of that architecture and
# suite.
open_archive() {
	local arch=$1 suite=$2 state=$cache/apt/$2-$1 uri security
	local key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'

	need debian-archive-keyring
	mkdir -p "$state"/{lists,cache/archives}/partial "$state/none"
	touch "$state/status"
	uri=$(mirror) || die "apt has no source for Debian's main archive"
	echo "deb $key $uri $suite main" >"$state/sources.list"
	if [[ $suite != *-backports ]]; then
		security=$(mirror -security) || security=${uri%/}-security
		echo "deb $key $security $suite-security main" >>"$state/sources.list"
	fi
	apt_options=(-o "APT::Architecture=$arch" -o "APT::Architectures::=$arch"
		-o "APT::Architectures::=$(dpkg --print-architecture)"
		-o Acquire::Languages=none -o Acquire::Retries=3 -o "APT::Sandbox::User=$(id -un)"
		-o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none"
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache")
	step "Reading Debian's list of $arch packages in $suite" \
		apt-get "${apt_options[@]}" --error-on=any update ||
		die "apt needs working sources for Debian's main and security archives"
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
