# Writes the manual page from the program's own help, so that the two cannot differ.
#   cmake -DPROGRAM=emend -DOUTPUT=emend.1 -DVERSION=1.0.0 -P WriteManual.cmake

# Sets `result` to the help that the arguments ask for, as text that roff leaves alone.
function(read_help result)
  execute_process(COMMAND "${PROGRAM}" ${ARGN} --help OUTPUT_VARIABLE text
                  COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  string(REPLACE "\n." "\n\\&." text "${text}")
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

# Sets `result` to the subsection for one command.
function(describe_command result command)
  read_help(text ${command})
  string(REGEX REPLACE "^([^\n]*)\nUsage: ([^\n]*)\n\nOptions:\n" ".SS \"\\2\"\n\\1.\n" text "${text}")
  # An option's help stands in a second column, or below it if the option is long.
  string(REGEX REPLACE "\n  (\\\\-[^ \n]+( [^ \n]+)?)[ \n]+" "\n.TP\n.B \\1\n" text "${text}")
  string(REGEX REPLACE "(\n  [^\n]+)+" "\n.EX\\0\n.EE" text "${text}")
  string(REGEX REPLACE "\n\n+" "\n.PP\n" text "${text}")
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

read_help(overview)
string(REGEX MATCH "^[^\n]*" summary "${overview}")
set(page ".TH EMEND 1 \"\" \"Emend ${VERSION}\" \"User Commands\"
.SH NAME
emend \\- repair syntax errors with the cheapest edits
.SH SYNOPSIS
.B emend
.I COMMAND
[\\fIOPTIONS\\fR] [\\fIOPERANDS\\fR]
.SH DESCRIPTION
${summary}
.SH COMMANDS
")
string(REGEX MATCHALL "\n  [a-z]+" commands "${overview}")
foreach(command IN LISTS commands)
  string(STRIP "${command}" command)
  describe_command(section ${command})
  string(APPEND page "${section}")
endforeach()
string(APPEND page ".SH EXIT STATUS
.TP
0
All input was legal.
.TP
1
Something needed repair.
.TP
2
Something could not be processed.
.SH ENVIRONMENT
.TP
.B BISON
The program that is run on a .y file, in place of \\fBbison\\fR.
.TP
.B FLEX
The program that is run on a lexer's patterns, in place of \\fBflex\\fR.
.TP
.B NO_COLOR
Turns colour off.
.SH SEE ALSO
.BR bison (1),
.BR flex (1)
")
file(WRITE "${OUTPUT}" "${page}")
