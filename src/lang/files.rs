//! The one door to the user's files.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Error, Result};
use crate::math::limits;

/// The folder that a document's snippets may use, and what they have done there.
#[derive(Debug, Default)]
pub(crate) struct Confinement {
    folder: PathBuf,
    /// The files that no snippet may replace.
    pub sources: Vec<PathBuf>,
    /// Whether writing a file only checks that it holds that text already.
    pub is_checking: bool,
    touched: Mutex<BTreeMap<PathBuf, Touched>>,
}

/// A file that a snippet read or wrote.
#[derive(Debug, Clone)]
pub(crate) struct Touched {
    /// `None` if it could not be read.
    pub text: Option<String>,
    /// Whether it was read before any snippet wrote it.
    pub is_input: bool,
}

impl Confinement {
    pub fn new(folder: &Path) -> Self {
        Self { folder: locate(folder).unwrap_or_else(|| folder.to_owned()), ..Self::default() }
    }

    /// The files so far, by their paths from the folder.
    pub fn touched(&self) -> MutexGuard<'_, BTreeMap<PathBuf, Touched>> {
        self.touched.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn inner<'a>(&self, real: &'a Path) -> &'a Path {
        real.strip_prefix(&self.folder).unwrap_or(real)
    }

    /// Hidden files and `latexmkrc` hold commands that git and latexmk would run.
    fn allow_writing(&self, real: &Path) -> Result<()> {
        let inner = self.inner(real);
        let is_setting = inner.iter().any(|part| {
            part.as_encoded_bytes().starts_with(b".") || part.eq_ignore_ascii_case("latexmkrc")
        });
        let is_source = self.sources.iter().any(|path| is_same(path, real))
            || self.touched().get(inner).is_some_and(|file| file.is_input);
        let what = match (is_setting, is_source) {
            (true, _) => "a hidden file or one with settings",
            (_, true) => "a file that the document reads",
            _ => return Ok(()),
        };
        Err(Error::new(format!("a document may not write `{}`, {what}", inner.display()))
            .hint("write to another name; a block that ends in a value shows it without a file"))
    }
}

/// Reads a file as text with `\n` line ends, however it was saved.
///
/// Fails if it cannot be read, is not text, is too large, or lies outside the confining folder.
pub(crate) fn read(path: &Path, confine: Option<&Confinement>) -> Result<String> {
    let (name, real) = (path.display().to_string(), permit(path, confine)?);
    let file = File::open(&real).map_err(|error| failure("read", &name, &error));
    let text = file.and_then(|file| read_from(file, &name));
    if let Some(confine) = confine {
        let file = || Touched { text: text.clone().ok(), is_input: true };
        confine.touched().entry(confine.inner(&real).to_owned()).or_insert_with(file);
    }
    text
}

/// Writes a file for a script. Fails as [`replace`] does, and where the confinement forbids it.
pub(crate) fn write(path: &Path, text: &str, confine: Option<&Confinement>) -> Result<()> {
    let Some(folder) = confine else { return replace(path, text.as_bytes()) };
    let (real, written) = (permit(path, confine)?, unix_line_ends(text));
    folder.allow_writing(&real)?;
    if !folder.is_checking {
        replace(path, text.as_bytes())?;
    } else if read(&real, None).ok().as_ref() != Some(&written) {
        return Err(Error::new(format!("`{}` is out of date", path.display()))
            .hint("run `cyclo paper` without `--check` to write it"));
    }
    let file = Touched { text: Some(written), is_input: false };
    folder.touched().insert(folder.inner(&real).to_owned(), file);
    Ok(())
}

/// Gives a file these bytes, all at once: after a failure it holds what it held before.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let attempt = || {
        let old = fs::metadata(path).ok();
        // A device or a pipe must stay what it is.
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return fs::write(path, bytes);
        }
        if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let real = locate(path).ok_or(io::ErrorKind::NotFound)?;
        let folder = real.parent().ok_or(io::ErrorKind::NotFound)?;
        let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
        draft.write_all(bytes)?;
        old.map_or(Ok(()), |old| draft.as_file().set_permissions(old.permissions()))?;
        draft.as_file().sync_data()?;
        draft.persist(&real).map(drop).map_err(|failed| failed.error)
    };
    attempt().map_err(|error| failure("write", &path.display().to_string(), &error))
}

/// Whether two paths, which need not exist, lead to one place.
pub(crate) fn is_same(a: &Path, b: &Path) -> bool {
    locate(a).is_some_and(|a| Some(a) == locate(b))
}

/// As [`read`], from an open stream such as standard input.
pub(crate) fn read_from(stream: impl Read, name: &str) -> Result<String> {
    let mut bytes = Vec::new();
    let mut stream = stream.take(limits::TEXT.max as u64 + 1);
    stream.read_to_end(&mut bytes).map_err(|error| failure("read", name, &error))?;
    if bytes.len() > limits::TEXT.max {
        return Err(limits::TEXT.exceeded(format!("more for `{name}`")).into());
    }
    if let Some(line) = stray_byte(&bytes) {
        return Err(Error::new(format!("`{name}` is UTF-8, but a byte on line {line} is not"))
            .hint("the file mixes two encodings; type that character again and save it as UTF-8"));
    }
    decode(&bytes).ok_or_else(|| {
        Error::new(format!("`{name}` is not a text file"))
            .hint("save it as plain text in UTF-8, UTF-16 or Windows-1252")
    })
}

/// The path to open for `path`, which need not exist yet.
///
/// Fails if it leads outside the confining folder, by `..` or by a link.
pub(crate) fn permit(path: &Path, confine: Option<&Confinement>) -> Result<PathBuf> {
    let Some(confine) = confine else { return Ok(path.to_owned()) };
    match locate(path) {
        Some(real) if real.starts_with(&confine.folder) => Ok(real),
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

fn failure(verb: &str, name: &str, error: &io::Error) -> Error {
    let cause = match error.kind() {
        io::ErrorKind::NotFound if verb == "write" => "there is no such folder".to_owned(),
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        io::ErrorKind::IsADirectory => "it is a folder".to_owned(),
        kind => kind.to_string(),
    };
    Error::new(format!("cannot {verb} `{name}`: {cause}"))
}

/// The line of the first byte that is not UTF-8, in a text that has UTF-8 beyond ASCII too.
fn stray_byte(bytes: &[u8]) -> Option<usize> {
    let first = bytes.utf8_chunks().next().filter(|chunk| !chunk.invalid().is_empty())?;
    let is_mixed =
        !bytes.contains(&0) && bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    is_mixed.then(|| unix_line_ends(first.valid()).matches('\n').count() + 1)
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
    fn a_file_in_two_encodings_is_refused_at_its_line() {
        let mixed = ["x − 1\r\n".as_bytes(), b"# caf\xe9"].concat();
        assert!(read_from(&mixed[..], "a").unwrap_err().message().contains("line 2"));
        assert_eq!(read_from(&b"1\n# caf\xe9"[..], "a").unwrap(), "1\n# café");
    }

    #[test]
    fn a_confined_path_cannot_leave_its_folder() {
        let root = tempfile::tempdir().unwrap();
        let inner = root.path().join("inner");
        std::fs::create_dir(&inner).unwrap();
        std::fs::write(root.path().join("outside"), "").unwrap();
        let allowed =
            |name: &str| permit(&inner.join(name), Some(&Confinement::new(&inner))).is_ok();
        assert!(allowed("new.txt") && allowed("new/deeper.txt") && allowed("../inner/a"));
        assert!(!allowed("../outside") && !allowed("new/../../outside"));
        #[cfg(unix)]
        for target in ["outside", "missing"] {
            std::os::unix::fs::symlink(root.path().join(target), inner.join(target)).unwrap();
            assert!(!allowed(target));
        }
    }
}
