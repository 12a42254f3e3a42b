// SPDX-License-Identifier: GPL-2.0
/* Tests that max7219ctl setup ends in a right display after a wrong answer, and harms no other. */

#include "../helpers/test.h"

#include "../helpers/attaching.h"
#include "../helpers/commands.h"
#include "../helpers/newcomer.h"

#define RANDOM_BOARDS	24
#define COUNT		"How many modules"
#define KIND		"[d]igits"

static void check_setup(struct __test_metadata *_metadata, struct user *user, const char *name)
{
	ASSERT_EQ(0, run_setup(user))
		TH_LOG("%s", user->said);
	ASSERT_TRUE(works_from_what_is_saved(user, name))
		TH_LOG("%s", user->said);
}

static void check_wrong_answer(struct __test_metadata *_metadata, struct user *user,
			       const char *question, const char *answer)
{
	user->wires = NAMES;
	user->errs_at = question;
	user->wrong_answer = answer;
	attaching_prepare(user->chips);
	check_setup(_metadata, user, "max7219");
	EXPECT_FALSE(user->errs_at);
	EXPECT_FALSE(strstr(user->said, "maybe") || strstr(get("device/attached_with"), "speed"));
}

TEST(too_many_modules)
{
	struct user user = { .chips = 4 };

	check_wrong_answer(_metadata, &user, COUNT, "8");
	TH_LOG("%s", user.said);
}

TEST(a_board_of_four_is_taken_for_one_module)
{
	check_wrong_answer(_metadata, &(struct user) { .chips = 4 }, COUNT, "1");
}

TEST(matrices_are_taken_for_digits)
{
	check_wrong_answer(_metadata, &(struct user) { .chips = 4 }, KIND, "d");
}

TEST(wrong_rows_and_wrong_digits)
{
	check_wrong_answer(_metadata, &(struct user) { .chips = 4 }, "how many rows", "2");
	check_wrong_answer(_metadata, &(struct user) { .chips = 4, .mounting.rows = 2 },
			   "how many rows", "1");
	check_wrong_answer(_metadata, &(struct user) { .has_digits = true, .chips = 1 },
			   "How many digits", "4");
	check_wrong_answer(_metadata,
			   &(struct user) { .has_digits = true, .chips = 2, .digits = 4 },
			   "How many digits", "8");
}

LONG_TEST(each_question_about_the_leds_takes_nothing_and_something_else, 300)
{
	static const char * const questions[] = {
		"Does a line blink", KIND, "which end", "which edge", "Does it show", NULL
	};
	const char * const *question;
	unsigned int i;

	for (question = questions; *question; question++) {
		for (i = 0; i < 2; i++) {
			struct user user = { .chips = 2, .wires = NAMES, .errs_at = *question,
					     .wrong_answer = i ? "nothing" : "something else" };

			attaching_prepare(user.chips);
			check_setup(_metadata, &user, "max7219");
			EXPECT_STREQ(ON_SIM ",chips=2,matrix,wiring=parola",
				     get("device/attached_with"));
		}
	}
}

static void make_up_board(struct user *user)
{
	unsigned int rows = 1 + random_below(5) / 2 * random_below(2);

	*user = (struct user) {
		.has_digits = random_below(2),
		.dig0_is_left = random_below(2),
		.chips = rows * (1 + random_below(rows > 1 ? 4 : 9)),
		.mounting = { 0, rows, &wirings[random_below(WIRINGS)], random_below(2),
			      random_below(2), random_below(2) },
		.wires = NAMES,
	};
	if (user->has_digits && random_below(2))
		user->digits = 4 + 2 * random_below(2);
}

LONG_TEST(random_boards_with_one_wrong_answer, 900)
{
	static const char * const orders[] = {
		"0 1 2", "0 2 1", "1 0 2", "2 1 0", "1 2 0", "2 0 1"
	};
	unsigned int questions = 0, most = 0, kinds = 0, too_many = 0, count, i;
	struct user user;

	for (i = 0; i < RANDOM_BOARDS; i++) {
		make_up_board(&user);
		count = 1 + random_below(2 * user.chips + 1);
		user.errs_at = count == user.chips || i % 3 == 0 ? KIND : COUNT;
		if (strcmp(user.errs_at, KIND)) {
			user.wrong_answer = text("%u", count);
			too_many += count > user.chips;
		} else {
			user.wrong_answer = user.has_digits ? "m" : "d";
			kinds++;
		}

		attaching_prepare(user.chips);
		chips_control(text("wire %s 0 0", orders[random_below(ARRAY_SIZE(orders))]));
		check_setup(_metadata, &user, "max7219");
		questions += user.questions;
		most = user.questions > most ? user.questions : most;
	}

	TH_LOG("%u wrong kinds, %u counts too high, %u too low; %u questions, at most %u for one",
	       kinds, too_many, i - kinds - too_many, questions, most);
}

TEST(a_saved_display_with_a_wrong_count_or_kind_is_corrected)
{
	static const char * const shapes[] = { "matrix", "chips=8 matrix", "chips=4 digits=8" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(shapes); i++) {
		attaching_prepare(4);
		run(text("max7219ctl attach --save " ON_SIM " %s", shapes[i]));
		check_setup(_metadata, &(struct user) { .chips = 4 }, "max7219");
		EXPECT_STREQ(ON_SIM ",chips=4,matrix,wiring=parola",
			     read_text("/etc/max7219/chains.conf"));
	}
}

TEST(a_second_display_leaves_the_first_its_name)
{
	static const struct sample labels[] = { { "", "max7219-1" }, { "hall", "max7219-hall" } };
	struct user user;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(labels); i++) {
		user = (struct user) { .chips = 4, .wires = NAMES, .label = labels[i].written,
				       .errs_at = "Its name", .wrong_answer = "4 me" };
		attaching_prepare(user.chips);
		run("max7219ctl attach --save virtual && max7219ctl text 12");
		check_setup(_metadata, &user, labels[i].expected);
		EXPECT_TRUE(has_said(&user, "1: max7219, 1 module with digits"));
		EXPECT_TRUE(has_said(&user, "Please type a letter"));
		EXPECT_STREQ("12", get("message"));

		detach_all();
		run("max7219ctl restore");
		EXPECT_STREQ("virtual", get("device/attached_with"));
	}

	TH_LOG("%s", user.said);
}

static void add_posts(void)
{
	set("post", "page,name=outside,ms=2000,bar=40 21\x1f.5");
	set("post", "notice,ms=3600000 Wash");
	set("post", "alert,hold,name=smoke Smoke");
}

static const char *posts_in_full(void)
{
	return run("tr -s '\\0' '|' <" SYSFS "posts_in_full");
}

LONG_TEST(posts_outlast_the_questions_and_the_search, 300)
{
	const char *before;
	unsigned int at;
	int status = 1;

	for (at = 2; status; at++) {
		struct user user = { .chips = 2, .quits_at = at, .signal = SIGINT };

		attaching_prepare(user.chips);
		chips_control("wire 0 2 1 0 0");
		run("max7219ctl attach " ON_SIM " chips=2 matrix");
		user.complaint = "nothing";
		add_posts();
		before = posts_in_full();
		status = run_setup(&user);
		EXPECT_STREQ(before, posts_in_full());
	}

	EXPECT_STREQ(text("%s|%s|%s|", "page,name=outside,ms=2000,bar=40 21\x1f.5",
			  "notice,ms=3600000 Wash", "alert,hold,name=smoke,ms=3000 Smoke"), before);
}

/* Another program writes, and setup puts its pattern back while it waits for the answer. */
static void disturb(void)
{
	const char *pattern = frame_hex();

	set("post", "alert,hold,name=door,life_ms=3600000 Door");
	set("message", "12:34");
	while (strcmp(pattern, frame_hex()) || strstr(get("posts"), "showing"))
		usleep(10000);
	wait_for_writes();
}

TEST(neither_a_held_alert_nor_a_clock_covers_the_patterns)
{
	struct user user = { .chips = 4, .meanwhile = disturb };
	unsigned int life_ms;

	attaching_prepare(user.chips);
	run("max7219ctl attach " ON_SIM " chips=4 matrix");
	add_posts();
	ASSERT_EQ(0, run_setup(&user))
		TH_LOG("%s", user.said);
	EXPECT_EQ(5, user.questions);
	EXPECT_STREQ("parola", get("wiring"));
	EXPECT_STREQ("page outside\nnotice -\nalert smoke\nalert door showing", get("posts"));

	ASSERT_TRUE(sscanf(strstr(posts_in_full(), "life_ms="), "life_ms=%u", &life_ms) == 1);
	EXPECT_TRUE(life_ms > 3500000 && life_ms < 3600000);
}

TEST_HARNESS_MAIN
