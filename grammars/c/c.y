// C with GNU extensions, before preprocessing. Only the set of legal programs matters here, so
// operators have no precedence. The lexer tells type names from other names, and takes out
// directives and attributes.
//
// The rules are those of C17. What C23 adds, and a function inside a function, the lexer finds
// where the user wrote it and passes on as tokens that these rules take. So no repair can make one
// up, and a missing brace cannot look legal. A declaration with no specifier at all is left out
// for the same reason.
//
// Dialects.cmake makes the grammars of C89 and C23 from this file, by the comments that end or
// start some of its lines.

%require "3.8"
%define api.prefix {c_}
%define api.token.raw
%expect 0

// Kinds.h takes ranges of these, so their order matters.
%token Name "name" TypeName "type name" Number "number" Character "character" String "string"
// A macro whose arguments may be types, such as va_arg, or that is the head of a function.
%token Macro "macro name"
// GNU's unary &&, which the lexer finds by the label after it.
%token LabelAddress "label address"
// The colon of a label that no statement follows, as C23 allows.
%token LabelEnd "label end"

%token Short "short" Long "long" Signed "signed" Unsigned "unsigned" Complex "_Complex"
%token Void "void" Char "char" Int "int" Float "float" Double "double" Bool "_Bool"
// __int128, _Float64 and the like.
%token ExtendedType "extended type"
%token Struct "struct" Union "union" Enum "enum" Typeof "typeof"
%token Const "const" Volatile "volatile" Restrict "restrict" Atomic "_Atomic" Alignas "_Alignas"
%token Typedef "typedef" Extern "extern" Static "static" Auto "auto" Register "register"
%token ThreadLocal "_Thread_local" Inline "inline" Noreturn "_Noreturn"
%token If "if" Else "else" Switch "switch" Case "case" Default "default" While "while" Do "do"
%token For "for" Goto "goto" Continue "continue" Break "break" Return "return"
%token Sizeof "sizeof" Alignof "_Alignof" Generic "_Generic" StaticAssert "_Static_assert"
%token Asm "asm" LocalLabel "__label__" Real "__real__" Imaginary "__imag__"

%token LeftParenthesis "(" RightParenthesis ")" LeftBracket "[" RightBracket "]"
%token LeftBrace "{" RightBrace "}"
%token Semicolon ";" Comma "," Colon ":" Question "?" Dot "." Arrow "->" Ellipsis "..."
%token Plus "+" Minus "-" Star "*" Slash "/" Percent "%" Increment "++" Decrement "--"
%token Ampersand "&" Bar "|" Caret "^" Tilde "~" ShiftLeft "<<" ShiftRight ">>"
%token Not "!" And "&&" Or "||"
%token Equal "==" NotEqual "!=" Less "<" LessEqual "<=" Greater ">" GreaterEqual ">="
%token Assign "=" PlusAssign "+=" MinusAssign "-=" StarAssign "*=" SlashAssign "/="
%token PercentAssign "%=" AmpersandAssign "&=" BarAssign "|=" CaretAssign "^="
%token ShiftLeftAssign "<<=" ShiftRightAssign ">>="

// An "else" belongs to the nearest "if", and "_Atomic" before "(" names a type.
%precedence Complete
%precedence "else" "("

%%

file: %empty | file external ;

external
  : declaration
  | ";"
  | "asm" "(" strings ")" ";"
  | specifiers definition
  | untyped_head block // not in C23
  | "macro name" block
  ;

definition
  : function block
  | old_function block // not in C23
  | old_function old_declarations block // not in C23
  ;

old_declarations: declaration | old_declarations declaration ; // not in C23

// As in `main() { ... }`.
untyped_head: "name" parameter_list | "name" "(" names ")" ; // not in C23
untyped_head: "name" "(" names ")" old_declarations ; // not in C23

// Declarations

declaration
  : specifiers ";"
  | specifiers declared_list ";"
  | assertion
  ;

assertion
  : "_Static_assert" "(" conditional "," strings ")" ";"
  | "_Static_assert" "(" conditional ")" ";"
  ;

declared_list: declared | declared_list "," declared ;
declared: labelled_declarator | labelled_declarator "=" initializer ;
labelled_declarator: declarator | declarator "asm" "(" strings ")" ;

// A type has one main word such as "int", and words such as "long" around it, or it has a name.
specifiers: modifiers | sized_specifiers | basic_specifiers | named_specifiers ;
modifiers: modifier | modifiers modifier ;
sized_specifiers: size | modifiers size | sized_specifiers size | sized_specifiers modifier ;
basic_specifiers
  : basic_type | modifiers basic_type | sized_specifiers basic_type
  | basic_specifiers size | basic_specifiers modifier
  ;
named_specifiers: named_type | modifiers named_type | named_specifiers modifier ;

// The same without storage classes, for members and casts.
type: qualifiers | sized_types | basic_types | named_types ;
qualifiers: qualifier | qualifiers qualifier ;
sized_types: size | qualifiers size | sized_types size | sized_types qualifier ;
basic_types
  : basic_type | qualifiers basic_type | sized_types basic_type
  | basic_types size | basic_types qualifier
  ;
named_types: named_type | qualifiers named_type | named_types qualifier ;

modifier
  : qualifier
  | "typedef" | "extern" | "static" | "auto" | "register" | "_Thread_local" | "inline" | "_Noreturn"
  ;

qualifier
  : "const" | "volatile" | "restrict"
  | "_Atomic" %prec Complete
  | "_Alignas" "(" type_or_value ")"
  ;

size: "short" | "long" | "signed" | "unsigned" | "_Complex" ;
basic_type: "void" | "char" | "int" | "float" | "double" | "_Bool" | "extended type" ;

named_type
  : "type name"
  | aggregate "name"
  | aggregate tag "{" members "}"
  | "enum" "name"
  | "enum" tag "{" enumerators "}"
  | "enum" tag "{" enumerators "," "}" // not in C89
  | "_Atomic" "(" type_name ")"
  | "typeof" "(" type_name ")"
  | "typeof" "(" expression ")"
  ;

aggregate: "struct" | "union" ;
tag: %empty | "name" ;

members: %empty | members member ;
member: ";" | type ";" | type fields ";" | assertion ;
fields: field | fields "," field ;
field: declarator | declarator ":" conditional | ":" conditional ;

enumerators: enumerator | enumerators "," enumerator ;
enumerator: "name" | "name" "=" conditional ;

// Declarators are sorted by what they declare, since only a function may have a body.

declarator
  : plain | object | function
  | old_function // not in C23
  ;

plain: "name" | "(" plain ")" ;

object: direct_object | pointer plain | pointer object ;
direct_object: plain dimension | "(" object ")" | direct_object suffix ;

function: direct_function | pointer function ;
direct_function: plain parameter_list | "(" function ")" | direct_function suffix ;

old_function: direct_old_function | pointer old_function ; // not in C23
direct_old_function: plain "(" names ")" | "(" old_function ")" ; // not in C23
direct_old_function: direct_old_function suffix ; // not in C23

abstract: direct_abstract | pointer | pointer abstract ;
direct_abstract: suffix | "(" abstract ")" | direct_abstract suffix ;

pointer: "*" | pointer pointer_qualifier ;
pointer_qualifier: "const" | "volatile" | "restrict" | "_Atomic" ;

suffix: dimension | parameter_list ;

dimension
  : "[" bound_qualifiers "]"
  | "[" bound_qualifiers "*" "]" // not in C89
  | "[" bound_qualifiers assignment "]"
  | "[" bound_qualifiers "static" bound_qualifiers assignment "]" // not in C89
  ;

bound_qualifiers
  : %empty
  | bound_qualifiers pointer_qualifier // not in C89
  ;

parameter_list: "(" ")" | "(" parameters ")" | "(" parameters "," "..." ")" ;
parameters: parameter | parameters "," parameter ;
parameter: specifiers | specifiers declarator | specifiers abstract ;
names: "name" | names "," "name" ;

type_name: type | type abstract ;
type_or_value: type_name | assignment ;

initializer: assignment | braced_list ;
braced_list: "{" "}" | "{" elements "}" | "{" elements "," "}" ;
elements: element | elements "," element ;
element
  : initializer
  | designators "=" initializer | "name" ":" initializer // not in C89
  ;
designators: designator | designators designator ; // not in C89
designator: "." "name" | "[" range "]" ; // not in C89
range: conditional | conditional "..." conditional ;

// Statements

block: "{" items "}" ;
items
  : local_labels
  | items declaration // not in C89
  | items statement
  ;
local_labels
  : %empty
  | local_labels "__label__" names ";"
  // only in C89: | local_labels declaration
  ;

statement
  : block
  | optional_expression ";"
  | "name" ":" statement
  | "case" range ":" statement
  | "default" ":" statement
  | "name" "label end" | "case" range "label end" | "default" "label end"
  | "if" condition statement %prec Complete
  | "if" condition statement "else" statement
  | "switch" condition statement
  | "while" condition statement
  | "do" statement "while" condition ";"
  | "for" "(" for_start optional_expression ";" optional_expression ")" statement
  | "goto" "name" ";"
  | "goto" "*" expression ";"
  | "continue" ";"
  | "break" ";"
  | "return" optional_expression ";"
  | "asm" asm_qualifiers "(" asm_sections ")" ";"
  ;

condition: "(" expression ")" ;
for_start
  : optional_expression ";"
  | declaration // not in C89
  ;

asm_qualifiers
  : %empty | asm_qualifiers "volatile" | asm_qualifiers "inline" | asm_qualifiers "goto" ;
asm_sections: strings | asm_sections ":" | asm_sections ":" asm_operands ;
asm_operands: asm_operand | asm_operands "," asm_operand ;
asm_operand: "name" | strings | strings condition | "[" "name" "]" strings condition ;

// Expressions

optional_expression: %empty | expression ;
expression: assignment | expression "," assignment ;
assignment: conditional | unary assignment_operator assignment ;
conditional: binary | binary "?" optional_expression ":" conditional ;
binary: cast | binary binary_operator cast ;
cast: unary | "(" type_name ")" cast ;

unary
  : postfix
  | step unary
  | unary_operator cast
  | measure unary
  | measure "(" type_name ")"
  | "label address" "name"
  ;

postfix
  : "name" | "number" | "character" | strings
  | "(" expression ")"
  | "(" block ")"
  | "(" type_name ")" braced_list // not in C89
  | "_Generic" "(" assignment "," associations ")"
  | "macro name" "(" macro_arguments ")"
  | postfix "[" expression "]"
  | postfix "(" optional_expression ")"
  | postfix "." "name"
  | postfix "->" "name"
  | postfix step
  ;

strings: "string" | strings "string" ;
associations: association | associations "," association ;
association: type_name ":" assignment | "default" ":" assignment ;
macro_arguments: type_or_value | macro_arguments "," type_or_value ;

step: "++" | "--" ;
measure: "sizeof" | "_Alignof" ;
unary_operator: "&" | "*" | "+" | "-" | "~" | "!" | "__real__" | "__imag__" ;

binary_operator
  : "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<" | ">" | "<=" | ">=" | "==" | "!="
  | "&" | "^" | "|" | "&&" | "||"
  ;

assignment_operator: "=" | "*=" | "/=" | "%=" | "+=" | "-=" | "<<=" | ">>=" | "&=" | "^=" | "|=" ;
