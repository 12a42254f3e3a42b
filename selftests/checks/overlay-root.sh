# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Makes $root a throwaway overlay of / that looks like a Raspberry Pi with one kernel. It has a copy of
# $scratch/max7219 in /src. The script that includes this runs as root, in a mount namespace of its own,
# and has set $scratch, $kernel and $release.

layers=$scratch/layers
root=$layers/root

inside() {
	chroot "$root" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive \
		bash -ec "cd /src; $1"
}

fail() {
	echo "$*" >&2
	exit 1
}

mkdir -p "$layers"
mount -t tmpfs none "$layers"
mkdir "$layers"/{upper,work,root}
mount -t overlay none -o "lowerdir=/,upperdir=$layers/upper,workdir=$layers/work" "$root"
mkdir -p "$root"/{lib/modules,boot,var/lib/dkms} "$root$kernel"
for folder in lib/modules boot var/lib/dkms; do
	mount -t tmpfs -o mode=755 none "$root/$folder"
done
mount --rbind /dev "$root/dev"
mount -t proc none "$root/proc"
mount --bind -o ro "$kernel" "$root$kernel"
cp -r "$scratch/max7219" "$root/src"
echo 'APT::Get::Assume-Yes "true";' >"$root/etc/apt/apt.conf.d/99yes"

# The kernel is for arm64, whatever this machine is.
mkdir -p "$root/lib/modules/$release" "$root/boot/firmware/overlays"
cp "$kernel/lib/modules/$release"/modules.* "$root/lib/modules/$release"
# DKMS 3.2 leaves out depmod unless the kernel has a module of its own, as every real one has.
find "$kernel/lib/modules" -name 'evdev.ko*' -exec cp -t "$root/lib/modules/$release" {} +
inside "depmod $release"
ln -s "$kernel/build" "$root/lib/modules/$release/build"
touch "$root/boot/vmlinuz-$release"
echo untouched >"$root/boot/firmware/config.txt"

# Debian 12's headers call their compiler by its version. Any version builds the module.
inside 'command -v aarch64-linux-gnu-gcc-12 || ln -s aarch64-linux-gnu-gcc /usr/bin/aarch64-linux-gnu-gcc-12'
