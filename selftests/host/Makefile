# SPDX-License-Identifier: GPL-2.0
# Programs made of the driver's pure parts, for the host. O is where they go.

top := ../..
pure := $(patsubst %,$(top)/driver/%.c,attributes charset font font-narrow font-normal lamp \
	layout line message parser screen scroll seg7 state terminal typeface zero-width) \
	kernel.c model_display.c
headers := $(wildcard *.h $(top)/driver/*.h)

# kernel.h stands in for all of these.
emptied := $(patsubst %,$(O)/include/linux/%.h,bitops bitrev cache init jhash kernel ktime \
	limits minmax mm string sysfs types)

flags := -g -O1 -Wall -Werror -Wno-gnu-folding-constant -D_GNU_SOURCE
with_kernel := $(flags) -include kernel.h -I$(O)/include
sanitized := -fsanitize=address,undefined -fno-sanitize-recover=all

$(emptied):
	@mkdir -p $(@D)
	@touch $@

$(O)/show-file: show-file.c
$(O)/specimen: $(top)/tools/pictures/specimen.c
$(O)/show-file $(O)/specimen: $(pure) $(headers) | $(emptied)
	clang $(with_kernel) $(sanitized) -o $@ $(filter %.c,$^)

$(O)/fuzz-text: ../fuzz/text.c
$(O)/fuzz-attributes: ../fuzz/attributes.c
$(O)/fuzz-text $(O)/fuzz-attributes: $(pure) $(headers) ../fuzz/fuzz.h | $(emptied)
	clang $(with_kernel) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

$(O)/fuzz-pbm: ../fuzz/pbm.c $(wildcard $(top)/tools/ctl/pbm.*)
$(O)/fuzz-lines: ../fuzz/lines.c $(wildcard $(top)/tools/ctl/lines.*)
$(O)/fuzz-pbm $(O)/fuzz-lines:
	@mkdir -p $(@D)
	clang $(flags) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)
