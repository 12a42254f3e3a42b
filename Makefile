# SPDX-License-Identifier: GPL-2.0
# The commands for users and developers; "make help" lists them. kbuild reads Kbuild instead.

top := $(patsubst %/,%,$(dir $(abspath $(lastword $(MAKEFILE_LIST)))))

# KERNEL_SRC is what Yocto calls it.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
PREFIX ?= /usr/local
GROUP ?= video
FUZZ_SECONDS ?= 600
# udev reads only certain folders, whatever PREFIX is.
UDEV_RULES ?= $(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)/udev/rules.d

# With BUILD=, or with "make -f" from another folder, nothing is written to the source.
BUILD := $(if $(filter $(realpath $(top)),$(CURDIR)),build,.)
module_folder := $(if $(filter file:build,$(origin BUILD):$(BUILD)),$(CURDIR),$(abspath $(BUILD)))

overlays := $(patsubst $(top)/dts/%-overlay.dts,$(BUILD)/%.dtbo,$(wildcard $(top)/dts/*-overlay.dts))
abi := Documentation/ABI/testing/sysfs-class-misc-max7219
installer = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' GROUP='$(GROUP)' UDEV_RULES='$(UDEV_RULES)' \
	PYTHON_FOLDER='$(PYTHON_FOLDER)' tools/packaging/install
kbuild = $(MAKE) -C '$(KDIR)' M='$(module_folder)'

modules: ## max7219.ko, for the running kernel or for KDIR, with ARCH and CROSS_COMPILE
	@test -d '$(KDIR)' || { echo 'No kernel headers in $(KDIR): install them, or set KDIR.'; false; }
ifneq ($(realpath $(module_folder)),$(realpath $(top)))
	@mkdir -p '$(module_folder)'
	ln -sf $(addprefix '$(top)'/,Kbuild VERSION driver max7219.c) '$(module_folder)'
endif
	+$(kbuild) modules

modules_install: ## the module alone, without DKMS; takes DESTDIR
	+$(kbuild) $(if $(DESTDIR),INSTALL_MOD_PATH='$(abspath $(DESTDIR))') modules_install

tools: ## max7219ctl and the examples, in build/
	$(MAKE) -C '$(top)/tools' O='$(abspath $(BUILD))'

max7219ctl: ## the tool alone
	$(MAKE) -C '$(top)/tools' O='$(abspath $(BUILD))' '$(abspath $(BUILD))/max7219ctl'

install-tools: max7219ctl ## only the tool, its man page and the udev rules; takes DESTDIR, PREFIX, GROUP
	install -D -m 755 '$(BUILD)/max7219ctl' '$(DESTDIR)$(PREFIX)/bin/max7219ctl'
	install -D -m 644 '$(top)/tools/ctl/max7219ctl.1' '$(DESTDIR)$(PREFIX)/share/man/man1/max7219ctl.1'
	for rules in 60-max7219.rules 90-max7219-saved.rules; do \
		sed 's/@GROUP@/$(GROUP)/g; s|@PREFIX@|$(PREFIX)|g' '$(top)/tools/packaging/'$$rules >'$(BUILD)/'$$rules && \
		install -D -m 644 '$(BUILD)/'$$rules '$(DESTDIR)$(UDEV_RULES)/'$$rules || exit; \
	done

overlays: $(overlays) ## the Raspberry Pi overlays, in build/

$(BUILD)/%.dtbo: $(top)/dts/%-overlay.dts $(wildcard $(top)/dts/*.dtsi)
	@command -v dtc >/dev/null || \
		{ echo "No dtc: $$($(top)/tools/packaging/how-to-get device-tree-compiler)"; false; }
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
	@HANG_SECONDS=1800 selftests/run soak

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
	$(if $(wildcard $(KDIR)),$(kbuild) clean)
	rm -rf build

help:
	@sed -n 's/^\([a-z0-9_-]*\):.* ## /\1\t/p' Makefile | expand -t 17

.PHONY: modules modules_install tools max7219ctl install-tools overlays install uninstall deb demo test \
	test-more test-soak test-newest coverage mutants fuzz lint bench pictures unicode-tables attribute-tables clean help
