//! The `packlab` command.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let args: Vec<String> = std::env::args().collect();
    if args[1] == "generate" {
        println!("{}", packlab::generate(&args[2], args[3].parse()?, 1)?.to_json());
        return Ok(());
    }
    let instance = packlab::Instance::from_json(&std::fs::read_to_string(&args[1])?)?;
    let options = serde_json::from_str(&args[2])?;
    let solution = packlab::solve(&instance, &options)?;
    println!("{}", solution.trace_to_json().unwrap_or_else(|| solution.to_json()));
    Ok(())
}

#[cfg(target_arch = "wasm32")]
fn main() {}
