# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# Says how to build for a guest's CPU, and how to emulate it. That is arm64, unless a script calls
# use_architecture_of.

# use_architecture_of KERNEL: takes the name of a kernel, as the script "kernel" does.
use_architecture_of() {
	if [ "$1" = arm32 ]; then
		kernel_arch=arm kernel_image=zImage debian_arch=armhf cross=arm-linux-gnueabihf-
		QEMU=(qemu-system-arm)
		VIRT=(-M 'virt,highmem=off' -cpu cortex-a15 -smp 2 -m 512)
	else
		kernel_arch=arm64 kernel_image=Image debian_arch=arm64 cross=aarch64-linux-gnu-
		QEMU=(qemu-system-aarch64)
		VIRT=(-M virt -cpu cortex-a53 -smp 2 -m 1024)
	fi

	QEMU+=(-display none -monitor none -nic none -no-reboot)
	# The programs for guests are built here.
	programs=$work/bin-$debian_arch
}

use_architecture_of 6.12
