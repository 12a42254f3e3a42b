# SPDX-License-Identifier: GPL-2.0
# Builds max7219ctl and the examples into the folder O.

O ?= ../build
CFLAGS ?= -O2
flags = -Wall -Wextra -Wno-missing-field-initializers -D_GNU_SOURCE \
	-DVERSION='"$(file < ../VERSION)"' $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)

all: $(addprefix $(O)/,max7219ctl counter fibonacci)

# The extra programs of these two targets run only inside QEMU guests.
guest: all $(O)/watch-chips
bench: $(O)/bench

$(O)/max7219ctl: $(wildcard ctl/*.[ch]) ../VERSION
$(O)/counter: examples/counter.c
$(O)/fibonacci: examples/fibonacci.c
$(O)/watch-chips: qemu/watch-chips.c ctl/draw.c ctl/draw.h
$(O)/bench: $(wildcard bench/guest/*.[ch] $(addprefix ../selftests/guest/,bind.[ch] files.[ch]))

$(addprefix $(O)/,max7219ctl counter fibonacci watch-chips bench):
	@mkdir -p $(@D)
	$(CC) $(flags) -o $@ $(filter %.c,$^)

.PHONY: all guest bench
