# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154

# build_for_host PROGRAM...: into $work/host.
build_for_host() {
	need make clang libclang-rt-dev libgif-dev
	step "Building $* for the host" make -s -C "$top/selftests/host" -j "$(nproc)" \
		O="$work/host" "${@/#/$work/host/}"
}
