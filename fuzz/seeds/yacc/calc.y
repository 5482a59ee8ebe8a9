%{ int x = '}'; /* %} */ %}
%define api.value.type {union}
%define lr.type ielr
%code requires { char *s = "}"; }
%union { int n; }
%token <n> NUM 258 "number" ID
%token END 0 PLUS "+"
%type <a<b>> e
%left "+" '-'
%right '^'
%nonassoc '<'
%precedence NEG
%destructor { free($$); } <*>
%expect 1
%start s
%%
s: %empty | s e[v] '\n' { p($v); } | s error ';'
e[r]: e PLUS e | e '-' { mid(); } e | e '^' e | e '<' e
  | '-' e %prec NEG | "number" | ID '\x41' %dprec 1 ; // c
%%
int main() {}
