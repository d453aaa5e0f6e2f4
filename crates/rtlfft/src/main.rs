//! The `rtlfft` command.

fn main() -> std::process::ExitCode {
    rtlfft::main(std::env::args_os().skip(1).collect(), "rtlfft").into()
}
