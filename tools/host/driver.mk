# SPDX-License-Identifier: GPL-2.0
# Lets a Makefile build the driver's pure parts into a program. It sets top and O first.

driver := $(top)/driver

# All that turns text into a frame.
text_sources := $(wildcard $(addprefix $(driver)/,text/*.c fonts/*.c unicode/*.c)) \
	$(top)/tools/host/kernel.c
driver_headers := $(wildcard $(top)/tools/host/*.h $(driver)/*/*.h)

# These headers of the kernel become empty files, because kernel.h stands in for them all. Those
# that the C library has too, such as linux/types.h, must not be among them.
emptied := $(patsubst %,$(O)/include/linux/%.h,align bitops bitrev bsearch build_bug cache \
	compiler ctype device hrtimer init jhash kconfig kref ktime minmax miscdevice mm mutex nls rwsem slab \
	sort spinlock sysfs workqueue)

# As in the kernel, char is unsigned and pointers may alias.
as_in_kernel := -include $(top)/tools/host/kernel.h -I$(O)/include -funsigned-char \
	-fno-strict-aliasing

$(emptied):
	@mkdir -p $(@D)
	@touch $@
