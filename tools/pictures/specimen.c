// SPDX-License-Identifier: GPL-2.0
/*
 * Writes one of the manual's pictures of text, as a PPM.
 *
 * Usage: specimen specimen|languages|sizes|hallway
 */

#include "sheet.h"

#define LINES(...) ((const char * const[]) { __VA_ARGS__, NULL })

static void section(const char *heading, const char *font, const char * const *lines)
{
	sheet_heading(heading);
	for (; *lines; lines++)
		sheet_matrix(SHEET_LEDS / 8, 1, font, *lines);
}

static void all_characters(void)
{
	section("The normal font: ASCII and symbols", "normal", LINES
		("ABCDEFGHIJKLMNOPQRSTUVWXYZ",
		 "abcdefghijklmnopqrstuvwxyz 0123456789",
		 "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ 漢",
		 "¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¼½¾¿×÷€",
		 "…•‹›™℃←↑→↓▲▼♥✓ ₀₁₂₃₄₅₆₇₈₉",
		 "№₽₹₺₴₿₩₪′″≈≤≥↖↗↘↙"));
	section("Icons", "normal", LINES
		("☀ ⛅ ☁ ☂ 🌧 ⛈ 🌨 🌫 ❄ ⚡ 🌙 🌡 💧 💨 🔥 🌲",
		 "🏠 🚪 🔒 🔓 🔑 💡 🔋 🔌 ✉ ☎ 📦 🎁 🗑 🚗 ☕ 📅",
		 "🔔 ⏰ ⌛ ⚠ ⛔ ★ ♪ ✗ 👍 👎 🙂 😐 🙁 😮 👤 ⚑",
		 "📶 🔊 ● ○ ■ □ ▶ ◀ ⏸ 🦑",
		 "🔴 🟠 🟡 🟢 🟥 🟧 🟨 🟩 📬 📭 🪫 🔕 🔅 🔉 🔈 🔇",
		 "⏳ ☆ ♡ ⚐ 🧺 👕 🪟 ♻ 🛒 💊 🍽 🌱",
		 "🛏 🛁 📺 🐶 🐱 👏 🚌 🚆 ✈ 🚲"));
	section("Block elements", "normal", LINES
		("▁▂▃▄▅▆▇█ ███▌ ▏ ▍ ▋ ▐ ▀",
		 "░░▒▒▓▓ ▖▗▘▙▚▛▜▝▞▟"));
	section("Latin", "normal", LINES
		("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞß",
		 "àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
		 "ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğ",
		 "ĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿŀŁł",
		 "ŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţ",
		 "ŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ",
		 "ȘșȚț ƠơƯư ẞ Əə"));
	section("Greek", "normal", LINES
		("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ ΆΈΉΊΌΎΏ",
		 "αβγδεζηθικλμνξοπρσςτυφχψω άέήίόύώ",
		 "ΪΫϊϋΐΰ"));
	section("Cyrillic", "normal", LINES
		("АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
		 "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
		 "ҐЄІЇЎЂЈЉЊЋЏЃЅЌЀЍ ґєіїўђјљњћџѓѕќѐѝ"));
	section("The narrow font", "narrow", LINES
		("ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 23:59:59",
		 "abcdefghijklmnopqrstuvwxyz 漢",
		 "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~°"));

	sheet_heading("Seven segments");
	sheet_digits("!\"#$%&'()*+,-./01234");
	sheet_digits("56789:;<=>?@ABCDEFGH");
	sheet_digits("IJKLMNOPQRSTUVWXYZ[\\");
	sheet_digits("]^_`abcdefghijklmnop");
	sheet_digits("qrstuvwxyz{|}~°μΓΠΞΑ");
	sheet_digits("АБВГЕЗИНОПРСТУЧЬгип");
}

static void languages(void)
{
	static const char * const samples[][2] = {
		{ "English", "Quick fjord, 21.5°C → 23℃ ✓ Il1 O0 S5" },
		{ "French", "Où est l'Île ? À côté du cœur" },
		{ "German", "Öl, Übung, Ärger: schöne Grüße" },
		{ "Portuguese, Spanish", "SÃO JOÃO, avô, ¿mañana? AÑO" },
		{ "Czech", "Příliš žluťoučký kůň. ŽÁDNÉ ŘEČI" },
		{ "Slovak", "Ľudia, ďakujem za vŕbu a stôl" },
		{ "Polish", "Łódź: proszę wziąć żółty ser" },
		{ "Hungarian", "Őszi eső, sűrű köd. ŰRHAJÓ" },
		{ "Romanian", "Țara și mâine: În Brașov plouă" },
		{ "Turkish", "İyi günler, yağış başlıyor. DAĞ" },
		{ "Latvian, Lithuanian", "Rīgā ķēniņš ļoti. Ačiū, ąžuolų" },
		{ "Croatian, Maltese", "Đaci će doći. Ħobż, ġobon, ċaw" },
		{ "Vietnamese", "Đường phố Việt Nam mưa rơi" },
		{ "Greek", "Καλημέρα! Ώρα για ψωμί και ξύδι" },
		{ "Russian", "Привет! Ещё чашку чая? Подъезд 3" },
		{ "Ukrainian", "Їжак з'їв ґудзик. Є щастя" },
		{ "Belarusian", "Заўтра ў горадзе дождж і вецер" },
		{ "Bulgarian", "Щъркелът лети над България" },
		{ "Serbian", "Ђак, љубав, њива, кућа, џеп, међа" },
		{ "Macedonian", "Ѓорѓи ќе види ѕвезда" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(samples); i++)
		section(samples[i][0], "normal", LINES(samples[i][1]));
}

static void sizes(void)
{
	sheet_heading("normal");
	sheet_matrix(4, 2, "normal", "12:34\nСреда");
	sheet_heading("narrow");
	sheet_matrix(4, 2, "narrow", "12:34:56\n-12.5°C");
	sheet_heading("tall");
	sheet_matrix(4, 2, "tall", "12:34");
	sheet_heading("large");
	sheet_matrix(8, 2, "large", "12:34");
}

static void hallway(void)
{
	static const struct sheet_sign in_turn[] = {
		{ "normal", "18:45" }, { "narrow", "🌡21.5°C" }, { "normal", "💧48%" },
		{ "normal", "⚡350W" }, { "normal", "✓Wash" }, { }
	};

	sheet_heading("In turn: clock, values and washing");
	sheet_signs(in_turn);
	sheet_heading("At once, also at night: the doorbell");
	sheet_matrix(4, 1, "normal", "🔔Door");
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "specimen"))
		all_characters();
	else if (argc == 2 && !strcmp(argv[1], "languages"))
		languages();
	else if (argc == 2 && !strcmp(argv[1], "sizes"))
		sizes();
	else if (argc == 2 && !strcmp(argv[1], "hallway"))
		hallway();
	else
		return 2;

	sheet_print();
	return 0;
}
