# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Helpers for the checks. A check is a script that runs on the host, and passes if it exits with 0.

# shellcheck source=tools/qemu/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tools/qemu/common.sh"
# shellcheck source=tools/qemu/guest.sh
. "$top/tools/qemu/guest.sh"

GUEST_SECONDS=300

make_scratch

# expect WHAT EXPECTED ACTUAL
expect() {
	[ "$2" = "$3" ] || die "$1: expected '$2', got '$3'"
}

# expect_line PATTERN FILE
expect_line() {
	grep -qaE -- "$1" "$2" || { tail -n 40 "$2" >&2; die "no line matches '$1'"; }
}

# copy_checkout FOLDER: copies the sources there as they are now, committed or not.
copy_checkout() {
	need git
	mkdir -p "$1"
	git -C "$top" ls-files -z --cached --others --exclude-standard |
		tar -C "$top" --null -T - --ignore-failed-read -c | tar -C "$1" -x
}

# demo_root: sets $kernel to the stock kernel's folder, and $root to a new root file system that
# holds the driver and the simulator.
demo_root() {
	local modules

	need_guest_tools
	kernel=$("$top/tools/qemu/kernel" 6.12)
	modules=$(build_modules "$kernel")
	root=$scratch/root
	new_root "$root"
	cp "$modules/max7219.ko" "$modules/selftests/max7219-sim.ko" "$root/modules"
}

# set_main: saves standard input as the script that the guest will run.
set_main() {
	{ printf '#!/bin/sh -e\n' && cat; } >"$root/main"
	chmod +x "$root/main"
}

# run_guest OVERLAY: boots $root. The console goes to $scratch/console.
run_guest() {
	virt_tree "$scratch/tree" "$top/$1"
	boot $GUEST_SECONDS "$root" "$kernel" "$scratch/tree" '' "${VIRT[@]}" </dev/null |
		tr -d '\r' >"$scratch/console"
}
