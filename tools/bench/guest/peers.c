// SPDX-License-Identifier: GPL-2.0
/*
 * Runs the workloads without the driver: through /dev/floor, spidev and the GPIO
 * character device. Only the sending is measured, not the work of turning a frame into
 * the chips' words.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../../selftests/guest/helpers/bind.h"
#include "../../../selftests/guest/helpers/files.h"
#include "clock.h"
#include "peers.h"

enum { DIN, CLK, LOAD, PINS };

/* A refresh also sends these registers: decode, intensity, scan limit, shutdown and test. */
static const uint8_t settings[][2] = { { 9, 0 }, { 10, 7 }, { 11, 7 }, { 12, 1 }, { 15, 0 } };

#define MAX_LATCHES (8 + ARRAY_SIZE(settings))

/* @size and @bytes are laid out as a write to /dev/floor needs them. */
struct latches {
	uint16_t size;
	uint8_t bytes[MAX_LATCHES * 2 * MAX_CHIPS];
	unsigned int count;
};

static void add_latch(struct latches *latches, unsigned int reg, const uint8_t *values)
{
	uint8_t *word = latches->bytes + latches->count++ * latches->size;
	unsigned int i;

	for (i = 0; i < latches->size / 2U; i++) {
		*word++ = reg;
		*word++ = values[i];
	}
}

/* If @before is not NULL, only the registers that differ from it are sent, as the driver does. */
static void make_latches(struct latches *latches, const struct workload *workload,
			 const uint8_t *frame, const uint8_t *before)
{
	unsigned int chips = workload->chips, i, chip;
	uint8_t values[MAX_CHIPS];

	latches->size = 2 * chips;
	latches->count = 0;

	for (i = 0; i < 8; i++) {
		const uint8_t *row = frame + i * chips;
		uint8_t *words = latches->bytes + latches->count * latches->size;

		if (!before || memcmp(row, before + i * chips, chips))
			add_latch(latches, i + 1, row);
		for (chip = 0; before && chip < chips; chip++)
			if (row[chip] == before[i * chips + chip])
				memset(words + 2 * chip, 0, 2);
	}

	for (i = 0; workload->how == BY_REFRESH && i < ARRAY_SIZE(settings); i++)
		add_latch(latches, settings[i][0], memset(values, settings[i][1], chips));
}

static double measure(const struct workload *workload, int fd, bool only_changes,
		      void (*send)(int fd, const struct latches *latches))
{
	uint8_t frame[8 * MAX_CHIPS], before[8 * MAX_CHIPS];
	static struct latches latches;
	uint64_t total = 0, start;
	unsigned int update;

	workload->next(before, workload->chips, 0);
	for (update = 1; update <= workload->updates; update++) {
		workload->next(frame, workload->chips, update);
		make_latches(&latches, workload, frame, only_changes ? before : NULL);
		memcpy(before, frame, sizeof(before));

		start = instructions();
		send(fd, &latches);
		total += instructions() - start;
	}

	close(fd);
	return (double)total / workload->updates;
}

static void send_floor(int fd, const struct latches *latches)
{
	must_write_fd(fd, latches, sizeof(latches->size) + latches->count * latches->size);
}

double by_floor(const struct workload *workload)
{
	double mean;

	must_bind("platform", "floor", "floor");
	mean = measure(workload, must_open("/dev/floor", O_WRONLY), workload->how != BY_REFRESH,
		       send_floor);
	must_unbind("platform", "floor", "floor");

	return mean;
}

/* Each latch gets its own write(). In one message, the SPI core would wait 10 us between them. */
static void send_spidev(int fd, const struct latches *latches)
{
	unsigned int i;

	for (i = 0; i < latches->count; i++)
		must_write_fd(fd, latches->bytes + i * latches->size, latches->size);
}

double by_spidev(const struct workload *workload)
{
	double mean;

	must_bind("platform", "spi_gpio", "spi");
	mean = measure(workload, must_open("/dev/spidev0.0", O_WRONLY), false, send_spidev);
	must_unbind("platform", "spi_gpio", "spi");

	return mean;
}

static void set_line(int fd, int line, bool level)
{
	struct gpio_v2_line_values values = { .bits = level << line, .mask = 1 << line };

	if (ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "setting a line");
}

static void send_chardev(int fd, const struct latches *latches)
{
	unsigned int bits = 8 * latches->size, bit;

	for (bit = 0; bit < latches->count * bits; bit++) {
		if (bit % bits == 0)
			set_line(fd, LOAD, 0);
		set_line(fd, DIN, latches->bytes[bit / 8] << bit % 8 & 0x80);
		set_line(fd, CLK, 1);
		set_line(fd, CLK, 0);
		if (bit % bits == bits - 1)
			set_line(fd, LOAD, 1);
	}
}

double by_gpio_chardev(const struct workload *workload)
{
	struct gpio_v2_line_request request = {
		.offsets = { DIN, CLK, LOAD },
		.num_lines = PINS,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip = must_open("/dev/gpiochip0", O_RDWR);

	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "requesting the lines");
	close(chip);

	return measure(workload, request.fd, false, send_chardev);
}
