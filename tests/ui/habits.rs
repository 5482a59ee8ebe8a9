//! What users of other generators write from habit.

lrgen::grammar! {
    grammar Yacc;
    %token NUM
    %left '+' '-'
    %start expr
    %expect 1;
    %%
    %type <int> expr
    %define parse.error verbose
    pub rule expr {
        expr '+' expr | expr '-' expr,
        '-' expr %prec NEG,
        %empty,
        NUM { 1 },
    }
    term : NUM | '(' expr ')' ;
}

lrgen::grammar! {
    grammar Lalrpop;
    use std::str::FromStr;
    match { "+" }
    pub Expr: i32 = { <a:Expr> "+" <b:Term> => a + b, Term };
    Term: i32 = { "1" => 1 };
    rule Factor -> i32 {
        "(" <e:Expr> ")" => e,
        "[" <Expr> "]",
        start:@L "2" => 2,
        "3" =>? Ok(3),
        ! => 0,
    }
}

lrgen::grammar! {
    grammar Others;
    left "+", "-";
    pub sum -> i32 { a:sum "+" b:atom => a + b; a:sum "-" b:atom => a - b; }
    atom -> i32 { "1" => 1 | "2" => 2 }
    rule option { "a" ["b"] }
    rule pair { "a" "b"; "c" -> 1, "d" #[prec(X)] "e" }
    rule list = { "a"* }
}

fn main() {
    let _: i32 = Lalrpop::Expr().parse("1").unwrap();
    let _: i32 = Others::sum().parse("1").unwrap();
}
