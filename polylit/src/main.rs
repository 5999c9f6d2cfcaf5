//! The command. Its code is a library, so that the fuzzer can reach it.

fn main() -> std::process::ExitCode {
    polylit::main()
}
