// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "beat.h"
#include "lamp.h"

#define FLASH_MS 4000

/* One value is for all modules. */
void max7219_lamp_set_intensity(struct max7219_lamp *lamp, const u8 *values, unsigned int count)
{
	memset(lamp->intensity, values[0], sizeof(lamp->intensity));
	memcpy(lamp->intensity, values, count);
	max7219_lamp_dim(lamp, false);
}

void max7219_lamp_init(struct max7219_lamp *lamp, unsigned int intensity)
{
	u8 value = intensity;

	*lamp = (struct max7219_lamp) { .enable = true };
	max7219_lamp_set_intensity(lamp, &value, 1);
}

static void restart_blinking(struct max7219_lamp *lamp, ktime_t now)
{
	lamp->blink_dark = false;
	lamp->blink_since = now;
}

void max7219_lamp_enable(struct max7219_lamp *lamp, bool enable, ktime_t now)
{
	if (lamp->enable != enable)
		restart_blinking(lamp, now);
	lamp->enable = enable;
}

void max7219_lamp_blink(struct max7219_lamp *lamp, unsigned int ms, ktime_t now)
{
	if (lamp->blink_ms != ms)
		restart_blinking(lamp, now);
	lamp->blink_ms = ms;
}

void max7219_lamp_dim(struct max7219_lamp *lamp, bool dimmed)
{
	lamp->dimmed = dimmed;
	lamp->flash_end = MAX7219_NEVER;
}

void max7219_lamp_flash(struct max7219_lamp *lamp, ktime_t now)
{
	lamp->flash_end = ktime_add_ms(now, FLASH_MS);
}

static ktime_t blink_due(const struct max7219_lamp *lamp)
{
	if (!lamp->enable || !lamp->blink_ms)
		return MAX7219_NEVER;

	return ktime_add_ms(lamp->blink_since, lamp->blink_ms);
}

ktime_t max7219_lamp_due(const struct max7219_lamp *lamp)
{
	return min(blink_due(lamp), lamp->flash_end);
}

void max7219_lamp_advance(struct max7219_lamp *lamp, ktime_t now)
{
	ktime_t due = blink_due(lamp);

	if (now >= due) {
		lamp->blink_dark = !lamp->blink_dark;
		lamp->blink_since = max7219_beat(due, now);
	}

	if (now >= lamp->flash_end)
		lamp->flash_end = MAX7219_NEVER;
}

void max7219_lamp_registers(const struct max7219_lamp *lamp, unsigned int module,
			    struct max7219_registers *regs)
{
	regs->at[MAX7219_REG_SHUTDOWN] = lamp->enable && !lamp->blink_dark;
	regs->at[MAX7219_REG_DISPLAY_TEST] = lamp->test;

	if (lamp->flash_end != MAX7219_NEVER)
		regs->at[MAX7219_REG_INTENSITY] = MAX7219_MAX_INTENSITY;
	else
		regs->at[MAX7219_REG_INTENSITY] = lamp->dimmed ? 0 : lamp->intensity[module];
}
