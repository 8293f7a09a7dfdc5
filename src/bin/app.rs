fn main() {
    weave_atlas::web::start();
}
