// Python 3.8 to 3.14. Only the set of legal programs matters here, so operators have no precedence.
// The rules are those of the newest version; VersionGate holds a file to an older one.
//
// A parser cannot know that `(a, b.c)` is being assigned to until it sees the `=`. So every
// expression is read as exactly one of two sorts: a `target`, which may be assigned to, or a value,
// which may not. The rules named `value_...` derive only the second sort.

%require "3.8"
%define api.prefix {python_}
%define api.token.raw
%expect 0

%token Name "name" Number "number" Imaginary "imaginary number" String "string" Bytes "bytes"
%token LineEnd "end of line" Indent "indented block" Dedent "end of block"
%token FormatStart "f-string" TemplateStart "t-string" FormatText "f-string text"
%token FormatEnd "closing quote" Conversion "conversion field" FormatColon "format specifier"
%token And "and" As "as" Assert "assert" Async "async" Await "await" Break "break" Case "case"
%token Class "class" Continue "continue" Def "def" Del "del" Elif "elif" Else "else"
%token Except "except" False "False" Finally "finally" For "for" From "from" Global "global"
%token If "if" Import "import" In "in" Is "is" Lambda "lambda" Match "match" None "None"
%token Nonlocal "nonlocal" Not "not" Or "or" Pass "pass" Raise "raise" Return "return" True "True"
%token Try "try" Type "type" While "while" With "with" Yield "yield"
%token LeftParenthesis "(" RightParenthesis ")" LeftBracket "[" RightBracket "]"
%token LeftBrace "{" RightBrace "}"
%token Comma "," Semicolon ";" Colon ":" Dot "." Ellipsis "..." Arrow "->" Assign "=" Walrus ":="
%token Equal "==" NotEqual "!=" Less "<" LessEqual "<=" Greater ">" GreaterEqual ">="
%token Plus "+" Minus "-" Star "*" DoubleStar "**" Slash "/" DoubleSlash "//" Percent "%" At "@"
%token Ampersand "&" Bar "|" Caret "^" Tilde "~" ShiftLeft "<<" ShiftRight ">>"
%token PlusAssign "+=" MinusAssign "-=" StarAssign "*=" DoubleStarAssign "**=" SlashAssign "/="
%token DoubleSlashAssign "//=" PercentAssign "%=" AtAssign "@=" AmpersandAssign "&="
%token BarAssign "|=" CaretAssign "^=" ShiftLeftAssign "<<=" ShiftRightAssign ">>="

%%

file: %empty | statements;
statements: statement | statements statement;
statement: simple_line | compound_statement;
block: ":" simple_line | ":" LineEnd Indent statements Dedent;

// Simple statements

simple_line: simple_statements LineEnd | simple_statements ";" LineEnd;
simple_statements: simple_statement | simple_statements ";" simple_statement;

simple_statement
  : result
  | assigned result
  | single_target augmented result
  | single_target ":" expression
  | single_target ":" expression "=" result
  | "type" Name type_parameters "=" expression
  | "pass" | "break" | "continue"
  | "return" | "return" expressions
  | "raise" | "raise" expression | "raise" expression "from" expression
  | "assert" expression | "assert" expression "," expression
  | "del" deleted | "del" deleted ","
  | "global" names | "nonlocal" names
  | "import" modules
  | "from" origin "import" imported
  ;

result: expressions | yield;
yield: "yield" | "yield" expressions | "yield" "from" expression;
assigned: target_list "=" | assigned target_list "=";
augmented
  : "+=" | "-=" | "*=" | "**=" | "/=" | "//=" | "%=" | "@=" | "&=" | "|=" | "^=" | "<<=" | ">>="
  ;
deleted: target | deleted "," target;
names: Name | names "," Name;

modules: module | modules "," module;
module: dotted_name | dotted_name "as" Name;
dotted_name: Name | dotted_name "." Name;
origin: dotted_name | dots | dots dotted_name;
dots: "." | "..." | dots "." | dots "...";
imported: "*" | aliases | "(" aliases ")" | "(" aliases "," ")";
aliases: alias | aliases "," alias;
alias: Name | Name "as" Name;

// Compound statements

compound_statement
  : if_branches else_branch
  | "while" named_expression block else_branch
  | for_statement | "async" for_statement
  | with_statement | "async" with_statement
  | try_statement
  | definition | decorators definition
  | "match" subject ":" LineEnd Indent cases Dedent
  ;

if_branches: "if" named_expression block | if_branches "elif" named_expression block;
else_branch: %empty | "else" block;
for_statement: "for" target_list "in" expressions block else_branch;

// Without an `as`, items in parentheses are read as a tuple.
with_statement
  : "with" with_items block
  | "with" "(" enclosed_with_items ")" block
  | "with" "(" enclosed_with_items "," ")" block
  ;
with_items: with_item | with_items "," with_item;
with_item: expression | bound_item;
bound_item: expression "as" star_target;
enclosed_with_items
  : bound_item
  | targets "," bound_item
  | value_elements "," bound_item
  | enclosed_with_items "," with_item
  ;

try_statement
  : "try" block "finally" block
  | "try" block handlers else_branch finally_branch
  | "try" block group_handlers else_branch finally_branch
  ;
handlers: handler | handlers handler;
handler: "except" block | "except" caught block;
group_handlers: "except" "*" caught block | group_handlers "except" "*" caught block;
caught: expression "as" Name | exceptions | exceptions ",";
exceptions: expression | exceptions "," expression;
finally_branch: %empty | "finally" block;

decorators: "@" named_expression LineEnd | decorators "@" named_expression LineEnd;
definition
  : function | "async" function
  | "class" Name type_parameters block
  | "class" Name type_parameters "(" arguments ")" block
  ;
function
  : "def" Name type_parameters "(" parameters ")" block
  | "def" Name type_parameters "(" parameters ")" "->" expression block
  ;

type_parameters: %empty | "[" type_parameter_list "]" | "[" type_parameter_list "," "]";
type_parameter_list: type_parameter | type_parameter_list "," type_parameter;
type_parameter
  : parameter | defaulted
  | "*" Name | "*" Name "=" star_expression
  | "**" Name | "**" Name "=" expression
  ;

// Parameters. Each list is named for the last thing that it has seen.

parameters
  : %empty | plain | defaults | plain_after_slash | defaults_after_slash
  | positional | starred_parameters | positional starred_parameters
  ;
positional: plain "," | defaults "," | plain_after_slash "," | defaults_after_slash ",";
plain: parameter | plain "," parameter;
defaults: defaulted | plain "," defaulted | defaults "," defaulted;
plain_after_slash: plain "," "/" | plain_after_slash "," parameter;
defaults_after_slash
  : defaults "," "/" | plain_after_slash "," defaulted | defaults_after_slash "," defaulted
  ;
starred_parameters
  : keyword_only | keyword_only "," | keyword_only "," other_keywords | other_keywords
  ;
keyword_only
  : "*" Name | "*" Name ":" star_expression
  | "*" "," parameter | "*" "," defaulted
  | keyword_only "," parameter | keyword_only "," defaulted
  ;
other_keywords: "**" parameter | "**" parameter ",";
parameter: Name | Name ":" expression;
defaulted: parameter "=" expression;

// The same without annotations.

lambda_parameters
  : %empty | lambda_plain | lambda_defaults | lambda_plain_after_slash
  | lambda_defaults_after_slash | lambda_positional | lambda_starred
  | lambda_positional lambda_starred
  ;
lambda_positional
  : lambda_plain "," | lambda_defaults "," | lambda_plain_after_slash ","
  | lambda_defaults_after_slash ","
  ;
lambda_plain: Name | lambda_plain "," Name;
lambda_defaults: keyword | lambda_plain "," keyword | lambda_defaults "," keyword;
lambda_plain_after_slash: lambda_plain "," "/" | lambda_plain_after_slash "," Name;
lambda_defaults_after_slash
  : lambda_defaults "," "/" | lambda_plain_after_slash "," keyword
  | lambda_defaults_after_slash "," keyword
  ;
lambda_starred
  : lambda_keyword_only | lambda_keyword_only "," | lambda_keyword_only "," lambda_other_keywords
  | lambda_other_keywords
  ;
lambda_keyword_only
  : "*" Name | "*" "," Name | "*" "," keyword
  | lambda_keyword_only "," Name | lambda_keyword_only "," keyword
  ;
lambda_other_keywords: "**" Name | "**" Name ",";

// Patterns

subject: named_expression | elements "," | elements "," element;
cases: case | cases case;
case: "case" case_pattern block | "case" case_pattern "if" named_expression block;
case_pattern: pattern | open_sequence;
open_sequence: sequence_items "," | sequence_items "," sequence_item;
sequence_items: sequence_item | sequence_items "," sequence_item;
sequence_item: pattern | "*" Name;
pattern: alternatives | alternatives "as" Name;
alternatives: closed_pattern | alternatives "|" closed_pattern;
closed_pattern
  : literal_pattern
  | dotted_name
  | dotted_name "(" ")" | dotted_name "(" class_items ")"
  | "(" ")" | "(" case_pattern ")"
  | "[" "]" | "[" sequence_item "]" | "[" open_sequence "]"
  | "{" "}" | "{" mapping_items "}"
  ;
literal_pattern
  : real | Imaginary | "-" Imaginary | real "+" Imaginary | real "-" Imaginary
  | strings | "None" | "True" | "False"
  ;
real: Number | "-" Number;
class_items: patterns | patterns "," | keyword_patterns | keyword_patterns ",";
patterns: pattern | patterns "," pattern;
keyword_patterns
  : Name "=" pattern | patterns "," Name "=" pattern | keyword_patterns "," Name "=" pattern
  ;
mapping_items: key_patterns | key_patterns "," | other_keys | key_patterns "," other_keys;
key_patterns: key_pattern | key_patterns "," key_pattern;
key_pattern: literal_pattern ":" pattern | dotted_name "." Name ":" pattern;
other_keys: "**" Name | "**" Name ",";

// Targets

target: single_target | target_group;
single_target: Name | primary "." Name | primary "[" subscripts "]" | "(" single_target ")";
target_group
  : "(" ")" | "(" target_group ")" | "(" targets "," ")" | "(" targets "," star_target ")"
  | "[" "]" | "[" target_list "]"
  ;
star_target: target | "*" target;
targets: star_target | targets "," star_target;
target_list: targets | targets ",";

// Lists of expressions. An element, which stands in brackets, may also be `name := value`.

expressions: target_list | value_items | value_items ",";
value_items: value_item | targets "," value_item | value_items "," star_expression;
value_item: value_expression | "*" value_operation;
star_expression: expression | "*" operation;

value_elements: value_element | targets "," value_element | value_elements "," element;
value_element: value_item | naming;
elements: element | elements "," element;
element: named_expression | "*" operation;

// Expressions

named_expression: expression | naming;
naming: Name ":=" expression;

expression: target | value_expression;
value_expression
  : value_condition
  | condition "if" condition "else" expression
  | "lambda" lambda_parameters ":" expression
  ;

condition: target | value_condition;
value_condition: value_inversion | condition "and" inversion | condition "or" inversion;

inversion: target | value_inversion;
value_inversion: value_comparison | "not" inversion;

comparison: target | value_comparison;
value_comparison: value_operation | comparison comparator operation;
comparator: "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not" "in" | "is" | "is" "not";

operation: target | value_operation;
value_operation: value_factor | operation operator factor;
operator: "+" | "-" | "*" | "**" | "/" | "//" | "%" | "@" | "&" | "|" | "^" | "<<" | ">>";

factor: target | value_factor;
value_factor: value_primary | "await" primary | "+" factor | "-" factor | "~" factor;

primary: target | value_primary;
value_primary
  : Number | Imaginary | strings | "None" | "True" | "False" | "..."
  | primary "(" arguments ")"
  | primary "(" named_expression generators ")"
  | "(" value_expression ")" | "(" naming ")" | "(" yield ")"
  | "(" value_elements "," ")" | "(" value_elements "," element ")"
  | "(" targets "," value_element ")"
  | "(" named_expression generators ")"
  | "[" value_elements "]" | "[" value_elements "," "]"
  | "[" named_expression generators "]"
  | "{" "}" | "{" elements "}" | "{" elements "," "}" | "{" entries "}" | "{" entries "," "}"
  | "{" named_expression generators "}"
  | "{" expression ":" expression generators "}"
  ;

entries: entry | entries "," entry;
entry: expression ":" expression | "**" operation;

generators: generator | generators generator | generators "if" condition;
generator: "for" target_list "in" condition | "async" "for" target_list "in" condition;

subscripts: slices | slices ",";
slices: slice | slices "," slice;
slice: named_expression | "*" expression | bound ":" bound | bound ":" bound ":" bound;
bound: %empty | expression;

// A keyword ends the plain arguments, and a `**` ends those with a `*`.
arguments
  : %empty
  | plain_arguments | plain_arguments ","
  | keyword_arguments | keyword_arguments ","
  | unpacked_arguments | unpacked_arguments ","
  ;
plain_arguments: plain_argument | plain_arguments "," plain_argument;
plain_argument: named_expression | "*" expression;
keyword_arguments
  : keyword | plain_arguments "," keyword
  | keyword_arguments "," keyword | keyword_arguments "," "*" expression
  ;
unpacked_arguments
  : "**" expression | plain_arguments "," "**" expression | keyword_arguments "," "**" expression
  | unpacked_arguments "," "**" expression | unpacked_arguments "," keyword
  ;
keyword: Name "=" expression;

// Strings. Only those of one type may stand side by side.

strings: texts | bytes | templates;
texts: text | texts text;
text: String | FormatStart format FormatEnd;
bytes: Bytes | bytes Bytes;
templates: TemplateStart format FormatEnd | templates TemplateStart format FormatEnd;
format: %empty | format FormatText | format field;
field: "{" converted "}" | "{" converted FormatColon format "}";
converted: shown | shown Conversion;
// Until 3.12 a field was read as if it stood in parentheses, so it could be a generator.
shown: result | result "=" | expression generators;
