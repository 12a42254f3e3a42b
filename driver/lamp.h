/* SPDX-License-Identifier: GPL-2.0 */
/* Whether the display is lit, and how brightly, whatever it shows. */
#ifndef MAX7219_LAMP_H
#define MAX7219_LAMP_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "layout.h"

/**
 * struct max7219_lamp - the display's light
 * @enable: it is switched on
 * @test: display test
 * @intensity: of each module, in reading order
 * @dimmed: the lowest intensity stands in for @intensity
 * @flash_end: until then, the highest does; MAX7219_NEVER without a flash
 * @blink_ms: the time on and the time off, or 0
 * @blink_dark: this is the time off
 * @blink_since: when the present one began
 */
struct max7219_lamp {
	bool enable;
	bool test;
	u8 intensity[MAX7219_MAX_CHIPS];
	bool dimmed;
	ktime_t flash_end;
	unsigned int blink_ms;
	bool blink_dark;
	ktime_t blink_since;
};

void max7219_lamp_init(struct max7219_lamp *lamp, unsigned int intensity);
void max7219_lamp_enable(struct max7219_lamp *lamp, bool enable, ktime_t now);
void max7219_lamp_blink(struct max7219_lamp *lamp, unsigned int ms, ktime_t now);
void max7219_lamp_set_intensity(struct max7219_lamp *lamp, const u8 *values, unsigned int count);
void max7219_lamp_dim(struct max7219_lamp *lamp, bool dimmed);
void max7219_lamp_flash(struct max7219_lamp *lamp, ktime_t now);

ktime_t max7219_lamp_due(const struct max7219_lamp *lamp);
void max7219_lamp_advance(struct max7219_lamp *lamp, ktime_t now);

void max7219_lamp_registers(const struct max7219_lamp *lamp, unsigned int module,
			    struct max7219_registers *regs);

#endif
