//! `cc` runs after the build here, when Cargo no longer tells it the target.

fn main() -> Result<(), std::env::VarError> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-env=RTLFFT_TARGET={}", std::env::var("TARGET")?);
    Ok(())
}
