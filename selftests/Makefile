# SPDX-License-Identifier: GPL-2.0
# Builds the kselftests into the folder O. KSRC is a kernel source tree, which has their harness.

CFLAGS = -O1 -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -D_GNU_SOURCE -isystem $(KSRC)/tools/testing/selftests

tests := $(patsubst guest/%.c,$(O)/%,$(wildcard guest/*_test.c))
shared := $(patsubst guest/%.c,$(O)/%.o,$(filter-out %_test.c,$(wildcard guest/*.c)))

all: $(tests)

$(O)/%.o: guest/%.c $(wildcard guest/*.h)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(tests): %: %.o $(shared)
	$(CC) $(LDFLAGS) -o $@ $^

.PHONY: all
