fn main() -> std::process::ExitCode {
    cyclo::main()
}
