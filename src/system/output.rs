//! The one way that a file is written: it appears only once it is complete.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{ending, platform};

/// Linux follows this many links. More than that is a loop.
const MOST_LINKS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IfExists {
    /// The write fails with [`ErrorKind::AlreadyExists`].
    Refuse,
    Replace,
}

pub struct Destination<'a> {
    pub path: &'a Path,
    pub if_exists: IfExists,
    /// The file whose permissions and time it takes. `None` keeps the permissions of the file that
    /// is replaced, if there is one.
    pub original: Option<Metadata>,
}

/// Has `fill` write the file. A link is followed, and a device or a pipe is written in place.
pub fn write_file<T, E: From<io::Error>>(
    destination: Destination,
    fill: impl FnOnce(&File) -> Result<T, E>,
) -> Result<T, E> {
    ending::watch(None)?;
    if let Some(stream) = platform::open_stream(destination.path)? {
        return fill(&stream);
    }
    let path = follow_links(destination.path)?;
    let existing = fs::metadata(&path).ok();
    if existing.is_some() && destination.if_exists == IfExists::Refuse {
        return Err(io::Error::from(ErrorKind::AlreadyExists).into());
    }

    let temporary = temporary_beside(&path)?;
    let _registered = Registered(temporary.path().to_owned());
    if let Some(model) = destination.original.as_ref().or(existing.as_ref()) {
        // Some volumes keep no permissions at all.
        _ = platform::copy_permissions(temporary.as_file(), &model.permissions());
    }
    let result = fill(temporary.as_file())?;
    if let Some(Ok(time)) = destination.original.map(|original| original.modified()) {
        // Some file systems refuse, and the contents matter more than their date.
        _ = temporary.as_file().set_modified(time);
    }
    match destination.if_exists {
        IfExists::Refuse => persist_as_new(temporary, &path)?,
        IfExists::Replace => _ = temporary.persist(&path).map_err(io::Error::from)?,
    }
    Ok(result)
}

/// Some volumes have no rename that refuses to replace. There an empty file claims the name first.
fn persist_as_new(temporary: NamedTempFile, path: &Path) -> io::Result<()> {
    let Err(refused) = temporary.persist_noclobber(path) else {
        return Ok(());
    };
    File::create_new(path)?;
    let persisted = refused
        .file
        .persist(path)
        .inspect_err(|_| _ = fs::remove_file(path));
    Ok(persisted.map(drop)?)
}

/// Returns where the links lead, whether or not a file is there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its links lead round in a circle"))
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// The file is made beside the result, because a rename is atomic only within one file system.
fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut files = ending::temporary_files();
    let temporary = tempfile::Builder::new()
        .prefix(".huffscope-")
        .make_in(folder_of(path), |path| File::create_new(path))?;
    files.push(temporary.path().to_owned());
    Ok(temporary)
}

/// A temporary file that the end of the program would remove, until this is dropped.
struct Registered(PathBuf);

impl Drop for Registered {
    fn drop(&mut self) {
        // After a failure the file is still there, and must not outlast its entry.
        _ = fs::remove_file(&self.0);
        ending::temporary_files().retain(|path| *path != self.0);
    }
}
