//! Whatever slips a grammar has, the front end ends, and gives either tables or an error.

use fastrand::Rng;
use lrgen_syntax::warnings::warnings;
use lrgen_syntax::{Compiled, Heap, compile};

/// Every part of the language, with spaces wherever a slip may fall.
const GRAMMARS: [&str; 2] = [
    r#"#[algorithm(lalr)] pub grammar G < 'a , T : Copy > ( env : &'a mut Vec < T > ) where T : Eq ;
    type Error = std :: fmt :: Error ; #[extend(f)] skip "_" ; #[name="n"] token N = "[0-9]" ;
    left "+" "-" ; precedence NEG ;
    pub rule e -> i64 { a : e ( "+" | "-" ) b : e => a + b , #[prec(NEG)] "-" e , atom ,
        "[" xs : sep < atom , "," > "]" s : @ => { f ( xs , s ) }
        ( k , v ) : pair < "x" , N > => v }
    #[inline] rule atom -> i64 { t : N => t . parse :: < i64 > ( ) ? , error "!" => 0 }
    rule pair < K , V > -> ( K , V ) { K "=" V }
    pub rule all { ( e ";" ) * "." ? }"#,
    r#"#[conflicts(shift_reduce=1)] grammar G ; extern Tok < 'input > { "+" = Tok :: Plus ,
        N : i64 = Tok :: Num ( n ) if * n > 0 => n , }
    pub rule s { s "+" s , spanned < N > + }"#,
];

const STRAYS: [&str; 14] =
    ["%", "|", "#", "!", "_", "self", "r#rule", "\"\"", "1", "()", "{}", "[]", "::", "'_"];

#[test]
fn on_random_slips() {
    let mut rng = Rng::with_seed(1);
    let (mut sound, mut faulty) = (0, 0);
    for round in 0..1500 {
        let mut words: Vec<&str> = GRAMMARS[round % 2].split_whitespace().collect();
        for _ in 0..rng.usize(1..4) {
            let (at, other) = (rng.usize(..words.len()), rng.usize(..words.len()));
            match rng.usize(..5) {
                0 => drop(words.remove(at)),
                1 => words.swap(at, other),
                2 => words[at] = words[other],
                3 => words.insert(at, words[other]),
                _ => words.insert(at, STRAYS[other % STRAYS.len()]),
            }
        }
        let text = words.join(" ");
        // The compiler itself refuses brackets that do not match.
        let Ok(tokens) = text.parse() else { continue };
        println!("{text}");
        let mut errors = Vec::new();
        let compiled = compile(tokens, Heap::Available, &mut errors);
        if errors.is_empty() {
            let Compiled { ast, lowered, tables, .. } = compiled.unwrap();
            let (expansion, tables) = (lowered.expansion.unwrap(), tables.unwrap());
            warnings(&ast, &lowered.scope, &lowered.definitions, &expansion, &tables.table);
            sound += 1;
        } else {
            faulty += 1;
        }
    }
    assert!(sound > 20 && faulty > 500, "{sound} sound and {faulty} faulty");
}
