# SPDX-License-Identifier: GPL-2.0
# Builds programs for the host from those parts of the driver that need no kernel.
# O is the folder where they go.

top := ../..
driver := $(top)/driver
pure := $(wildcard $(addprefix $(driver)/,text/*.c fonts/*.c unicode/*.c interfaces/attributes-*.c)) \
	$(addprefix $(driver)/,chips/layout.c chips/tables.c interfaces/values.c) \
	$(addprefix $(driver)/display/,font-name.c lighting.c requests.c settings.c state.c stream.c) \
	kernel.c display.c
headers := $(wildcard *.h $(driver)/*/*.h)

# These headers of the kernel become empty files, because kernel.h stands in for them all.
emptied := $(patsubst %,$(O)/include/linux/%.h,align bitops bitrev bsearch build_bug cache \
	compiler ctype device hrtimer init jhash kernel kref ktime limits minmax miscdevice mm mutex slab \
	sort spinlock string sysfs types workqueue)

flags := -g -O1 -Wall -Werror -Wno-gnu-folding-constant -D_GNU_SOURCE
with_kernel := $(flags) -fshort-wchar -Wno-c2x-extensions -include kernel.h -I$(O)/include
sanitized := -fsanitize=address,undefined -fno-sanitize-recover=all

$(emptied):
	@mkdir -p $(@D)
	@touch $@

$(O)/show-file: show-file.c
$(O)/specimen: $(wildcard $(top)/tools/pictures/*.[ch])
$(O)/show-file $(O)/specimen: $(pure) $(headers) | $(emptied)
	clang $(with_kernel) $(sanitized) -o $@ $(filter %.c,$^)

$(O)/fuzz-text: ../fuzz/text.c
$(O)/fuzz-attributes: ../fuzz/attributes.c
$(O)/fuzz-psf: ../fuzz/psf.c
$(O)/fuzz-text $(O)/fuzz-attributes $(O)/fuzz-psf: $(pure) $(headers) ../fuzz/fuzz.h | $(emptied)
	clang $(with_kernel) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

$(O)/fuzz-pbm: ../fuzz/pbm.c $(wildcard $(top)/tools/ctl/pbm.*)
$(O)/fuzz-lines: ../fuzz/lines.c $(wildcard $(top)/tools/ctl/lines.* $(top)/tools/ctl/utf8.*)
$(O)/fuzz-console-font: ../fuzz/console-font.c \
	$(wildcard $(addprefix $(top)/tools/ctl/,glyphs.* psf.* utf8.*))
$(O)/fuzz-pbm $(O)/fuzz-lines $(O)/fuzz-console-font:
	@mkdir -p $(@D)
	clang $(flags) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)
