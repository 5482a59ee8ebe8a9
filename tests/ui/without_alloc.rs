//! What `grammar!` stands for when the feature `alloc` is off.

lrgen_macros::grammar_without_alloc! {
    lrgen
    grammar Lists;
    pub rule count -> usize { items:"a"* => items.len(), "b"+ => 0 }
}

fn main() {
    let _: usize = Lists::count().parse("a").unwrap();
}
