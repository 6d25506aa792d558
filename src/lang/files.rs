//! The one door to the user's files.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Error, Result};
use crate::math::limits;

/// Reads a file as text with `\n` line ends, however it was saved.
///
/// Fails if it cannot be read, is not text, is too large, or lies outside the folder `confine`.
pub(crate) fn read(path: &Path, confine: Option<&Path>) -> Result<String> {
    let name = path.display().to_string();
    let file = File::open(permit(path, confine)?).map_err(|error| unreadable(&name, &error))?;
    read_from(file, &name)
}

/// As [`read`], from an open stream such as standard input.
pub(crate) fn read_from(stream: impl Read, name: &str) -> Result<String> {
    let mut bytes = Vec::new();
    let mut stream = stream.take(limits::TEXT.max as u64 + 1);
    stream.read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
    if bytes.len() > limits::TEXT.max {
        return Err(limits::TEXT.exceeded(format!("more for `{name}`")).into());
    }
    decode(&bytes).ok_or_else(|| {
        Error::new(format!("`{name}` is not a text file"))
            .hint("save it as plain text in UTF-8, UTF-16 or Windows-1252")
    })
}

/// The path to open for `path`, which need not exist yet.
///
/// Fails if it leads outside the folder `confine`, by `..` or by a link.
pub(crate) fn permit(path: &Path, confine: Option<&Path>) -> Result<PathBuf> {
    let Some(folder) = confine else { return Ok(path.to_owned()) };
    match (locate(path), locate(folder)) {
        (Some(real), Some(folder)) if real.starts_with(&folder) => Ok(real),
        _ => Err(Error::new(format!("`{}` is outside the document's folder", path.display()))
            .hint("a document may use only the files in its own folder; copy the file there")),
    }
}

/// The real location of a path whose last parts may be missing. A dangling link has none.
fn locate(path: &Path) -> Option<PathBuf> {
    let path = std::path::absolute(Path::new(".").join(path)).ok()?;
    let existing = path.ancestors().find(|part| part.symlink_metadata().is_ok())?;
    let missing = path.strip_prefix(existing).ok()?;
    let mut real = existing.canonicalize().ok()?;
    for part in missing.components() {
        let Component::Normal(name) = part else { return None };
        real.push(name);
    }
    Some(real)
}

fn unreadable(name: &str, error: &io::Error) -> Error {
    let cause = match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        io::ErrorKind::IsADirectory => "it is a folder".to_owned(),
        kind => kind.to_string(),
    };
    Error::new(format!("cannot read `{name}`: {cause}"))
}

fn decode(bytes: &[u8]) -> Option<String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..])?;
    (!text.contains('\0')).then(|| unix_line_ends(&text))
}

/// Text holds no zero byte, except in UTF-16, where each ASCII character brings one.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |from| bytes.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > even && 4 * odd > bytes.len() => UTF_16LE,
        (even, _) if 4 * even > bytes.len() => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

pub(crate) fn unix_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "2·x²\r\ny\rz";
        let units = |bytes: fn(u16) -> [u8; 2], text: &str| -> Vec<u8> {
            text.encode_utf16().flat_map(bytes).collect()
        };
        let marked = format!("\u{feff}{text}");
        for bytes in [
            text.as_bytes().to_vec(),
            marked.as_bytes().to_vec(),
            units(u16::to_le_bytes, text),
            units(u16::to_be_bytes, text),
            units(u16::to_le_bytes, &marked),
            units(u16::to_be_bytes, &marked),
            WINDOWS_1252.encode(text).0.into_owned(),
        ] {
            assert_eq!(decode(&bytes).as_deref(), Some("2·x²\ny\nz"));
        }
        assert_eq!(decode(b"\x7fELF\x02\x01\0\0\0\0\0\0"), None);
    }

    #[test]
    fn a_confined_path_cannot_leave_its_folder() {
        let root = tempfile::tempdir().unwrap();
        let inner = root.path().join("inner");
        std::fs::create_dir(&inner).unwrap();
        std::fs::write(root.path().join("outside"), "").unwrap();
        let allowed = |name: &str| permit(&inner.join(name), Some(&inner)).is_ok();
        assert!(allowed("new.txt") && allowed("new/deeper.txt") && allowed("../inner/a"));
        assert!(!allowed("../outside") && !allowed("new/../../outside"));
        #[cfg(unix)]
        for target in ["outside", "missing"] {
            std::os::unix::fs::symlink(root.path().join(target), inner.join(target)).unwrap();
            assert!(!allowed(target));
        }
    }
}
