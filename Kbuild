# SPDX-License-Identifier: GPL-2.0
# Tells kbuild what max7219.ko is made of.

# Outside the kernel's tree, nobody has been asked the question in Kconfig.
ifdef KBUILD_EXTMOD
CONFIG_MAX7219 := m
endif

obj-$(CONFIG_MAX7219) := max7219.o

max7219-y := probe.o
max7219-y += $(addprefix driver/attach/, attachment.o carrier-platform.o description.o files.o \
	nodes.o)
max7219-y += $(addprefix driver/interfaces/, attributes-hardware.o attributes-layout.o \
	attributes-lighting.o attributes-notices.o attributes-scrolling.o attributes-text.o \
	chardev.o name.o sysfs.o values.o)
max7219-y += $(addprefix driver/display/, display.o font-file.o lighting.o requests.o settings.o \
	state.o stream.o)
max7219-y += $(addprefix driver/board/, board.o node.o properties.o words.o)
max7219-y += $(addprefix driver/text/, content.o editor.o line.o line-view.o message.o notices.o \
	parser.o scroll.o words.o)
max7219-y += $(addprefix driver/fonts/, font.o font-name.o glyphs.o glyphs-ascii.o \
	glyphs-blocks.o glyphs-cyrillic.o glyphs-greek.o glyphs-icons.o glyphs-latin.o \
	glyphs-narrow.o glyphs-symbols.o psf.o psf-metrics.o seg7.o shape.o)
max7219-y += $(addprefix driver/unicode/, composition.o emoji.o letter-forms.o stand-ins.o utf8.o \
	zero-width.o)
max7219-y += $(addprefix driver/chips/, chain.o layout.o refresh.o sender.o shadow.o \
	single-leds.o tables.o)
max7219-y += $(addprefix driver/bus/, controller.o delay.o gpio.o line.o pins.o virtual.o)

max7219-$(if $(CONFIG_LEDS_CLASS),y) += driver/interfaces/led.o
max7219-$(CONFIG_SPI_MASTER) += driver/attach/carrier-spi.o driver/bus/spi.o

# Some kernels have a second callback for setting several GPIOs; see driver/compat/gpio.h.
ccflags-y += $(shell grep -qw set_multiple_rv $(srctree)/include/linux/gpio/driver.h && \
	echo -DHAVE_SET_MULTIPLE_RV)

# The name max7219.o is taken by the whole module, so max7219.c is compiled under another.
# The rule has a pattern because kbuild finds an object's module by the pattern's stem.
$(obj)/probe.o: $(obj)/%.o: $(src)/max7219.c FORCE
	$(call if_changed_rule,cc_o_c)
