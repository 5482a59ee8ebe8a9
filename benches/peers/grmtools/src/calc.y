%start Prog
%left '+' '-'
%left '*'
%%
Prog -> i64: { 0 } | Prog Expr ';' { $1.wrapping_add($2) } ;
Expr -> i64:
      Expr '+' Expr { $1.wrapping_add($3) }
    | Expr '-' Expr { $1.wrapping_sub($3) }
    | Expr '*' Expr { $1.wrapping_mul($3) }
    | '-' Expr %prec '*' { $2.wrapping_neg() }
    | '(' Expr ')' { $2 }
    | 'INT' { common::integer($lexer.span_str($span).as_bytes()) }
    ;
