// SPDX-License-Identifier: GPL-2.0
/* Opens the input of the command "text", in the encoding that the user has named. */

#include <err.h>
#include <poll.h>
#include <sys/stat.h>

#include "../common/command.h"
#include "../common/utf8.h"
#include "encoding.h"
#include "input.h"

static FILE *open_words(char **words)
{
	size_t len;
	char *text;
	FILE *file = open_memstream(&text, &len);

	if (!file)
		err(1, "cannot hold the text");

	for (; *words; words++)
		fprintf(file, "%s%c", *words, words[1] ? ' ' : '\n');
	if (fclose(file))
		err(1, "cannot hold the text");

	file = fmemopen(text, len, "r");
	if (!file)
		err(1, "cannot hold the text");

	return file;
}

void input_open(struct input *input, char **words, const char *encoding)
{
	FILE *file = *words ? open_words(words) : stdin;

	*input = (struct input) { .file = file, .lines.in = file };
	if (!encoding)
		return;

	input->lines.encoding = BYTES;
	input->lines.in = open_as_utf8(file, encoding);
	if (!input->lines.in)
		errx(USAGE_ERROR, "no encoding \"%s\": \"iconv -l\" lists them", encoding);
}

bool input_next(struct input *input, char line[MAX_LINE])
{
	if (!lines_next(&input->lines, line))
		return false;

	remove_anchors(line);
	if (!input->has_warned_of_encoding && !utf8_is_valid(line)) {
		warnx("the input is not UTF-8, so it is read as Windows-1252; %s",
		      "--encoding names another");
		input->has_warned_of_encoding = true;
	}

	return true;
}

bool input_is_complete(const struct input *input, int timeout_ms)
{
	struct pollfd hangup = { fileno(input->file), POLLRDHUP, 0 };
	struct stat info;

	if (fstat(hangup.fd, &info) || S_ISREG(info.st_mode))
		return true;

	return poll(&hangup, 1, timeout_ms) > 0;
}
