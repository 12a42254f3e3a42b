# SPDX-License-Identifier: GPL-2.0
# Builds programs for the host from those parts of the driver that need no kernel.
# O is the folder where they go.

top := ../..
ctl := $(top)/tools/ctl

include $(top)/tools/host/driver.mk

pure := $(text_sources) $(wildcard $(driver)/interfaces/attributes-*.c) \
	$(addprefix $(driver)/,chips/layout.c chips/tables.c interfaces/values.c) \
	$(addprefix $(driver)/display/,lighting.c post-requests.c requests.c settings.c state.c \
	stream.c) display.c
headers := display.h $(driver_headers)

flags := -g -O1 -Wall -Werror -Wno-gnu-folding-constant -std=gnu2x -D_GNU_SOURCE
with_kernel := $(flags) $(as_in_kernel)
sanitized := -fsanitize=address,undefined -fno-sanitize-recover=all

$(O)/show-file: show-file.c
$(O)/draw-text: draw-text.c
$(O)/specimen: $(wildcard $(top)/tools/pictures/*.[ch])
$(O)/show-file $(O)/draw-text $(O)/specimen: $(pure) $(headers) | $(emptied)
	clang $(with_kernel) $(sanitized) -o $@ $(filter %.c,$^)

printed := $(ctl)/text/printed.c $(driver)/text/parser.c $(wildcard $(driver)/unicode/*.c) \
	$(top)/tools/host/kernel.c
$(O)/is-blank: is-blank.c $(printed) $(headers) | $(emptied)
	clang $(with_kernel) $(sanitized) -o $@ $(filter %.c,$^)

$(O)/fuzz-lines: ../fuzz/lines.c $(wildcard $(ctl)/text/lines.* $(ctl)/common/utf8.*) $(printed) \
		$(headers) | $(emptied)
	clang $(with_kernel) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

$(O)/fuzz-text: ../fuzz/text.c
$(O)/fuzz-attributes: ../fuzz/attributes.c
$(O)/fuzz-psf: ../fuzz/psf.c
$(O)/fuzz-text $(O)/fuzz-attributes $(O)/fuzz-psf: $(pure) $(headers) ../fuzz/fuzz.h | $(emptied)
	clang $(with_kernel) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

$(O)/fuzz-description: ../fuzz/description.c $(driver)/attach/description.c \
		$(driver)/board/words.c $(top)/tools/host/kernel.c $(headers) | $(emptied)
	clang $(with_kernel) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

$(O)/fuzz-images: ../fuzz/images.c $(wildcard $(ctl)/common/c-*) \
	$(filter-out %/image.c %/memory.c,$(wildcard $(ctl)/image/*))
$(O)/fuzz-images: private libraries := -DHAVE_GIFLIB -lgif -lm
$(O)/fuzz-arduino: ../fuzz/arduino.c \
	$(wildcard $(addprefix $(ctl)/,common/c-* common/utf8.* font/adafruit.* font/arduino* \
	font/charset.* font/glyphs.* font/md-table.* font/placing.*))
$(O)/fuzz-console-font: ../fuzz/console-font.c \
	$(wildcard $(addprefix $(ctl)/,font/bdf.* font/charset.* font/glyphs.* font/placing.* \
	font/psf.* common/utf8.*))
$(O)/fuzz-images $(O)/fuzz-arduino $(O)/fuzz-console-font:
	@mkdir -p $(@D)
	clang $(flags) $(sanitized) -fsanitize=fuzzer -o $@ $(filter %.c,$^) $(libraries)
