# SPDX-License-Identifier: GPL-2.0
# Builds the kselftests into the folder OUTPUT. KSRC is a kernel's source, which has lib.mk and the
# harness.

CFLAGS += -O1 -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -isystem $(selfdir)

TEST_GEN_PROGS := $(basename $(wildcard driver/*_test.c tool/*_test.c))
LOCAL_HDRS := $(wildcard helpers/*.h)
EXTRA_CLEAN = $(helpers)

include $(KSRC)/tools/testing/selftests/lib.mk

helpers := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard helpers/*.c))
$(shell mkdir -p $(sort $(dir $(TEST_GEN_PROGS) $(helpers))))

$(TEST_GEN_PROGS): $(helpers)

$(OUTPUT)/helpers/%.o: helpers/%.c $(LOCAL_HDRS)
	$(call msg,CC,,$@)
	$(Q)$(COMPILE.c) $< -o $@
