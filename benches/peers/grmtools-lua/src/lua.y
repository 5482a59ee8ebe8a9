/* The Lua example's grammar, with its shorthand written out. */
%start block
%left "or"
%left "and"
%left "<" ">" "<=" ">=" "~=" "=="
%left "|"
%left "~"
%left "&"
%left "<<" ">>"
%right ".."
%left "+" "-"
%left "*" "/" "//" "%"
%nonassoc "UNARY"
%right "^"
%nonassoc "END_OF_PREFIX"
%nonassoc "("
%%
block: stats | stats "return" optional_exprs | stats "return" optional_exprs ";";
stats: | stats stat;
stat: ";"
    | vars "=" exprs
    | call %prec "END_OF_PREFIX"
    | "::" "NAME" "::"
    | "break"
    | "goto" "NAME"
    | do_block
    | "while" expr do_block
    | "repeat" block "until" expr
    | "if" branches "end"
    | "if" branches "else" block "end"
    | "for" "NAME" "=" expr "," expr do_block
    | "for" "NAME" "=" expr "," expr "," expr do_block
    | "for" names "in" exprs do_block
    | "function" path function
    | "function" path ":" "NAME" function
    | "local" "function" "NAME" function
    | "local" locals
    | "local" locals "=" exprs;
do_block: "do" block "end";
branches: expr "then" block | branches "elseif" expr "then" block;
path: "NAME" | path "." "NAME";
local: "NAME" | "NAME" "<" "NAME" ">";
locals: local | locals "," local;
names: "NAME" | names "," "NAME";
vars: var | vars "," var;
exprs: expr | exprs "," expr;
optional_exprs: | exprs;
expr: "nil" | "false" | "true" | "..." | "NUMBER" | string | table
    | "function" function
    | var %prec "END_OF_PREFIX"
    | call %prec "END_OF_PREFIX"
    | "(" expr ")" %prec "END_OF_PREFIX"
    | unary_op expr %prec "UNARY"
    | expr "or" expr
    | expr "and" expr
    | expr "<" expr
    | expr ">" expr
    | expr "<=" expr
    | expr ">=" expr
    | expr "~=" expr
    | expr "==" expr
    | expr "|" expr
    | expr "~" expr
    | expr "&" expr
    | expr "<<" expr
    | expr ">>" expr
    | expr ".." expr
    | expr "+" expr
    | expr "-" expr
    | expr "*" expr
    | expr "/" expr
    | expr "//" expr
    | expr "%" expr
    | expr "^" expr;
unary_op: "-" | "not" | "#" | "~";
var: "NAME" | var index | call index | "(" expr ")" index;
index: "[" expr "]" | "." "NAME";
call: var invocation | call invocation | "(" expr ")" invocation;
invocation: arguments | ":" "NAME" arguments;
arguments: "(" optional_exprs ")" | string | table;
function: "(" parameters ")" block "end";
parameters: | "..." | names | names "," "...";
string: "STRING" | "LONG_STRING";
table: "{" "}" | "{" fields "}" | "{" fields field_end "}";
fields: field | fields field_end field;
field_end: "," | ";";
field: "[" expr "]" "=" expr | "NAME" "=" expr | expr;
