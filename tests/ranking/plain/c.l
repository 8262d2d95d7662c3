/* The lexer that goes with c.y. It skips directives and keeps no table of typedefs, so the only type
   names are a few from the standard library. */
%option noyywrap
%x COMMENT
DIGIT [0-9]
EXPONENT [eE][-+]?{DIGIT}+
%%
#.* ;
[ \t\r\n\f\v]+ ;
"//".* ;
"/*" BEGIN(COMMENT);
<COMMENT>"*/" BEGIN(INITIAL);
<COMMENT>.|\n ;
"auto" return AUTO;
"break" return BREAK;
"case" return CASE;
"char" return CHAR;
"const" return CONST;
"continue" return CONTINUE;
"default" return DEFAULT;
"do" return DO;
"double" return DOUBLE;
"else" return ELSE;
"enum" return ENUM;
"extern" return EXTERN;
"float" return FLOAT;
"for" return FOR;
"goto" return GOTO;
"if" return IF;
"inline" return INLINE;
"int" return INT;
"long" return LONG;
"register" return REGISTER;
"return" return RETURN;
"short" return SHORT;
"signed" return SIGNED;
"sizeof" return SIZEOF;
"static" return STATIC;
"struct" return STRUCT;
"switch" return SWITCH;
"typedef" return TYPEDEF;
"union" return UNION;
"unsigned" return UNSIGNED;
"void" return VOID;
"volatile" return VOLATILE;
"while" return WHILE;
"_Bool" return BOOL;
size_t|FILE|bool return TYPE_NAME;
[A-Za-z_][A-Za-z0-9_]* return IDENTIFIER;
(0[xX][0-9a-fA-F]+|{DIGIT}+)[uUlL]* return INTEGER;
({DIGIT}*\.{DIGIT}+|{DIGIT}+\.){EXPONENT}?[fFlL]? return FLOATING;
{DIGIT}+{EXPONENT}[fFlL]? return FLOATING;
'(\\.|[^\\'\n])+' return CHARACTER;
\"(\\.|[^\\"\n])*\" return STRING;
"->" return ARROW;
"++" return INCREMENT;
"--" return DECREMENT;
"<<" return SHIFT_LEFT;
">>" return SHIFT_RIGHT;
"<=" return LESS_EQUAL;
">=" return GREATER_EQUAL;
"==" return EQUAL;
"!=" return NOT_EQUAL;
"&&" return AND;
"||" return OR;
"..." return ELLIPSIS;
"+=" return ADD_TO;
"-=" return SUBTRACT_FROM;
"*=" return MULTIPLY_BY;
"/=" return DIVIDE_BY;
"%=" return MODULO_BY;
"<<=" return SHIFT_LEFT_BY;
">>=" return SHIFT_RIGHT_BY;
"&=" return AND_WITH;
"|=" return OR_WITH;
"^=" return XOR_WITH;
. return yytext[0];
