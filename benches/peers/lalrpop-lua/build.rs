#[path = "../lalrpop_back_ends.rs"]
mod back_ends;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    back_ends::generate("lua")
}
