// SPDX-License-Identifier: GPL-2.0
/*
 * Shows the Nth Fibonacci number after N presses of a button, or -1 once the
 * number has more than eight digits. Holding the button for a second starts over.
 * The overlay fibonacci-button.dtso sets the button up.
 *
 * Usage: fibonacci /dev/input/eventN [/sys/class/misc/max7219/digits]
 */

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#define HOLD_MS		1000
#define TOO_LARGE	100000000

int main(int argc, char **argv)
{
	const char *path = argc > 2 ? argv[2] : "/sys/class/misc/max7219/digits";
	struct pollfd button = { .events = POLLIN };
	long current = 0, next = 1;
	struct input_event event;
	int digits, timeout = -1;

	if (argc < 2)
		errx(2, "which button? Name its /dev/input/eventN");

	button.fd = open(argv[1], O_RDONLY);
	if (button.fd < 0)
		err(1, "%s", argv[1]);

	digits = open(path, O_WRONLY);
	while (digits >= 0 && dprintf(digits, "%ld\n", current < TOO_LARGE ? current : -1) > 0) {
		if (!poll(&button, 1, timeout)) {
			current = 0;
			next = 1;
			timeout = -1;
		} else if (read(button.fd, &event, sizeof(event)) < 0) {
			err(1, "%s", argv[1]);
		} else if (event.type == EV_KEY) {
			timeout = event.value ? HOLD_MS : -1;
			if (event.value == 1 && current < TOO_LARGE) {
				next += current;
				current = next - current;
			}
		}
	}

	err(1, "%s", path);
}
