# SPDX-License-Identifier: GPL-2.0
# The commands for users and developers; "make help" lists them. kbuild reads Kbuild instead.

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
GROUP ?= video
FUZZ_SECONDS ?= 600

BUILD := build
overlays := $(patsubst dts/%-overlay.dts,$(BUILD)/%.dtbo,$(wildcard dts/*-overlay.dts))
abi := Documentation/ABI/testing/sysfs-class-misc-max7219
installer = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' GROUP='$(GROUP)' tools/packaging/install

modules: ## max7219.ko, for the running kernel or for KDIR, with ARCH and CROSS_COMPILE
	@test -d '$(KDIR)' || { echo 'No kernel headers in $(KDIR): install them, or set KDIR.'; false; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

modules_install: ## the module alone, without DKMS
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules_install

tools: ## max7219ctl and the examples, in build/
	$(MAKE) -C tools O='$(abspath $(BUILD))'

overlays: $(overlays) ## the Raspberry Pi overlays, in build/

$(BUILD)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v dtc >/dev/null || \
		{ echo "No dtc: $$(tools/packaging/how-to-get device-tree-compiler)"; false; }
	@mkdir -p $(@D)
	dtc -@ -W no-unit_address_vs_reg -W no-label_is_string -O dtb -o $@ $<

install: ## module through DKMS, overlays, udev rule, tool; takes DESTDIR, PREFIX, GROUP
	@$(installer) install

uninstall: ## the reverse
	@$(installer) uninstall

deb: ## Debian packages of the same, in build/
	@tools/packaging/build-debs

demo: ## simulated displays and a shell, in QEMU
	@tools/qemu/demo

test: ## the tests, in QEMU; takes ONLY=suite or ONLY=suite.test, KERNEL and BUS
	@selftests/run $(if $(ONLY)$(KERNEL)$(BUS),only '$(KERNEL)' '$(BUS)' $(ONLY),usual)

test-more: ## the slow tests: other kernels and boards, the install, the recipes
	@selftests/run more

test-soak: ## the slowest tests: 32-bit, minimal and built-in kernels, the slowest display
	@selftests/run soak

test-newest: ## the tests on the newest kernel that Debian has
	@selftests/run newest

coverage: ## the lines of the driver that the kselftests reach
	@selftests/coverage

mutants: ## break the driver in deliberate ways, and see the tests catch each
	@selftests/mutants/run

fuzz: ## fuzz the parsers for FUZZ_SECONDS
	@selftests/fuzz/run $(FUZZ_SECONDS)

lint: ## checkpatch, sparse, W=1, shellcheck, dt-schema, flake8, mypy
	@selftests/run lint

bench: ## instructions for an update, beside other ways to drive the chip
	@tools/bench/run

pictures: ## the pictures in the manual
	@tools/pictures/run

unicode-tables: ## the driver's tables of characters, from Python's Unicode data
	python3 tools/unicode/zero_width.py >driver/unicode/zero-width-table.h
	python3 tools/unicode/compositions.py >driver/unicode/composition-table.h
	python3 tools/unicode/letter_forms.py >driver/unicode/letter-forms-table.h

attribute-tables: ## the tools' tables of attributes, from Documentation/ABI/
	python3 tools/attributes/tables.py c <$(abi) >tools/ctl/common/attributes.c
	python3 tools/attributes/tables.py python <$(abi) >tools/python/max7219dev/_attributes.py

clean: ## remove what has been built in the checkout
	$(if $(wildcard $(KDIR)),$(MAKE) -C '$(KDIR)' M='$(CURDIR)' clean)
	rm -rf build

help:
	@sed -n 's/^\([a-z_-]*\):.* ## /\1\t/p' Makefile | expand -t 17

.PHONY: modules modules_install tools overlays install uninstall deb demo test test-more \
	test-soak test-newest coverage mutants fuzz lint bench pictures unicode-tables attribute-tables clean help
