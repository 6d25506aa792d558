//! Lists stdlib/*.cc for the binary to include, so that adding a file edits no list.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=stdlib");
    let mut names = Vec::new();
    for entry in fs::read_dir("stdlib")? {
        names.extend(entry?.file_name().into_string().ok().filter(|name| name.ends_with(".cc")));
    }
    names.sort();
    let mut list = String::from("&[\n");
    for name in names {
        let path = format!("/stdlib/{name}");
        let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))");
        writeln!(list, "({:?}, {text}),", name.trim_end_matches(".cc"))?;
    }
    list.push(']');
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("stdlib.rs"), list)?)
}
