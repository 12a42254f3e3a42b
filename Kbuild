# SPDX-License-Identifier: GPL-2.0

obj-m := max7219.o

max7219-y := probe.o $(addprefix driver/, \
	attributes.o chain.o chardev.o charset.o delay.o display.o font.o \
	font-narrow.o font-normal.o gpio.o lamp.o layout.o line.o message.o name.o \
	node.o parser.o screen.o scroll.o seg7.o state.o sysfs.o terminal.o typeface.o \
	zero-width.o)
max7219-$(if $(CONFIG_LEDS_CLASS),y) += driver/led.o
max7219-$(CONFIG_SPI_MASTER) += driver/spi.o

# kbuild cannot name a part after its module.
$(obj)/probe.o: $(src)/max7219.c FORCE
	$(call if_changed_rule,cc_o_c)
