use cfgrammar::yacc::YaccKind;
use lrlex::CTLexerBuilder;
use lrpar::RecoveryKind;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for name in ["json", "calc"] {
        CTLexerBuilder::new()
            .lrpar_config(move |parser| {
                let parser = parser.yacckind(YaccKind::Grmtools).recoverer(RecoveryKind::None);
                parser.grammar_in_src_dir(format!("{name}.y")).expect("the grammar is in src")
            })
            .lexer_in_src_dir(format!("{name}.l"))?
            .build()?;
    }
    Ok(())
}
