# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# Completion for max7219ctl. The commands, options and settings are taken from its own help.

_max7219ctl_offer() {
	mapfile -t COMPREPLY < <(compgen -W "$*" -- "$cur")
}

_max7219ctl_fonts() {
	"${words[0]}" font list 2>/dev/null | cut -d ' ' -f 1
}

_max7219ctl_displays() {
	compgen -G '/sys/class/misc/max7219*' | sed 's,.*/,,; s/^max7219-//' | sort
}

_max7219ctl_commands() {
	"${words[0]}" help | sed -n 's/^  \([a-z]\+\) .*/\1/p'
}

# Completes NAME=VALUE. It has values to offer only where the help lists them, as in "left or right".
_max7219ctl_assignment() {
	local name=${cur%%=*} help

	help=$("${words[0]}" help set | sed '1,/^$/d; /(read-only)/d')
	if [[ $cur != *=* ]]; then
		_max7219ctl_offer "$(sed -n 's/^  \([a-z_]\+\) .*/\1=/p' <<<"$help")"
		compopt -o nospace 2>/dev/null
		return
	fi

	cur=${cur#*=}
	if [ "$name" = font ]; then
		_max7219ctl_offer "$(_max7219ctl_fonts)"
	else
		_max7219ctl_offer "$(grep -F -- "  $name " <<<"$help" | cut -c 21- |
			sed -En '/^(\w+, )*\w+,? or (\w+$|a name)/ { s/or a name.*//; s/,| or / /g; p }')"
	fi
}

_max7219ctl_words_of_attach() {
	_max7219ctl_offer matrix virtual zone led "$("${words[0]}" help attach | grep -o '[a-z]\+=' | sort -u)"
	[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
}

_max7219ctl_argument() {
	case $1:$prev in
	:* | help:help) _max7219ctl_offer "$(_max7219ctl_commands)" ;;
	set:*) _max7219ctl_assignment ;;
	get:get) _max7219ctl_offer "$("${words[0]}" help get | sed '1,/^$/d' | cut -c -19)" ;;
	forget:*) _max7219ctl_offer "$("${words[0]}" saved 2>/dev/null | sed -n '/\/settings\//,$ s/^  \([a-z_]*\).*/\1/p')" ;;
	detach:*) _max7219ctl_offer "$(_max7219ctl_displays)" ;;
	attach:*) _max7219ctl_words_of_attach ;;
	page:page | page:--remove) _max7219ctl_offer "$("${words[0]}" page 2>/dev/null | cut -d ' ' -f 1)" ;;
	alert:--remove) _max7219ctl_offer "$("${words[0]}" get posts 2>/dev/null | sed -n 's/^alert \([^ -][^ ]*\).*/\1/p')" ;;
	font:font) _max7219ctl_offer add list remove ;;
	font:remove) _max7219ctl_offer "$(_max7219ctl_fonts | tail -n +5)" ;;
	font:* | image:*) _filedir ;;
	esac
}

_max7219ctl() {
	local cur prev words cword command='' i

	_init_completion -n = || return
	for ((i = 1; i < cword; i++)); do
		case ${words[i]} in
		-d | --display) ((i++)) ;;
		-*) ;;
		*) command=${command:-${words[i]}} ;;
		esac
	done

	case $prev in
	-d | --display) _max7219ctl_offer "$(_max7219ctl_displays)" ;;
	--effect) _max7219ctl_offer roll wipe dissolve ;;
	--background) _max7219ctl_offer black white transparent ;;
	--font) _max7219ctl_offer "$(_max7219ctl_fonts)" ;;
	--encoding) _max7219ctl_offer "$(iconv -l | tr -d /)" ;;
	--align) _max7219ctl_offer left center right ;;
	--bar | --for | --fps | --life | --name | --pin | --row | --size | --until) ;;
	*)
		if [[ $cur != -* ]]; then
			_max7219ctl_argument "$command"
		elif [ -n "$command" ]; then
			_max7219ctl_offer --display "$("${words[0]}" help "$command" 2>/dev/null | grep -o -- '^ *--[a-z-]*')"
		else
			_max7219ctl_offer --display --help --version
		fi
		;;
	esac
}

complete -F _max7219ctl max7219ctl
