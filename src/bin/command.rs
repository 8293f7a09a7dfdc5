fn main() -> std::process::ExitCode {
    #[cfg(not(target_arch = "wasm32"))]
    return weave_atlas::cli::run();
    #[cfg(target_arch = "wasm32")]
    std::process::ExitCode::FAILURE
}
