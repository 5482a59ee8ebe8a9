//! The names that errors use, as a static.

use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::pack::Packed;
use lrgen_syntax::ast::Atom;
use lrgen_syntax::named::NamedRule;
use lrgen_syntax::scope::TokenOrigin;
use lrgen_syntax::{Compiled, printable};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The static `VOCABULARY`, for a module that imports the runtime's names.
pub(crate) fn emit(compiled: &Compiled, named: &[NamedRule], packed: &Packed) -> TokenStream {
    let tokens = &compiled.lowered.scope.tokens;
    let infos = tokens.ids().map(|terminal| token(compiled, terminal));
    let rules = named.iter().map(|NamedRule { name, first, inner, states }| {
        let states =
            bits(states.iter().filter_map(|&state| packed.states[state]).map(|code| code as usize));
        let covers = bits(
            first.iter().map(Id::index).chain(inner.iter().map(|rule| tokens.len() + 1 + rule)),
        );
        quote!(NamedRule { name: #name, states: #states, covers: #covers })
    });
    quote! {
        pub static VOCABULARY: Vocabulary = Vocabulary {
            tokens: &[
                #(#infos,)*
                TokenInfo { spelling: Spelling::End, name: "end of input", insertion: None },
            ],
            rules: &[#(#rules),*],
        };
    }
}

fn token(Compiled { ast, lowered, lexicon, .. }: &Compiled, terminal: TerminalId) -> TokenStream {
    let token = &lowered.scope.tokens[terminal];
    let text = &token.atom.word().text;
    let (spelling, plain_name) = match &token.atom {
        _ if token.origin == TokenOrigin::Error => (quote!(Error), text.clone()),
        Atom::Name(_) => (quote!(Ident(#text)), text.clone()),
        Atom::Literal(_) => (quote!(Literal(#text)), format!("`{}`", printable(text))),
    };
    let name = token.attributes(ast).and_then(|it| it.name.clone()).unwrap_or(plain_name);
    let insertion = match (token.origin, &ast.external) {
        (TokenOrigin::Error, _) => None,
        // Only the user's lexer can make a value, or a token to run an expression on.
        (TokenOrigin::Extern(id), Some(external)) => {
            external.entries[id].value.is_none().then_some("")
        }
        _ => lexicon.as_ref().and_then(|it| it.lexer.sample(terminal)),
    };
    let insertion = insertion.map_or_else(|| quote!(None), |text| quote!(Some(#text)));
    quote!(TokenInfo { spelling: Spelling::#spelling, name: #name, insertion: #insertion })
}

fn bits(members: impl Iterator<Item = usize>) -> Literal {
    let mut bytes = Vec::new();
    for member in members {
        bytes.resize(bytes.len().max(member / 8 + 1), 0);
        bytes[member / 8] |= 1 << (member % 8);
    }
    Literal::byte_string(&bytes)
}
