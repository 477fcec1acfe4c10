//! A file that appears only once it is complete.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

pub struct OutputFile(Target);

enum Target {
    Staged {
        temporary: NamedTempFile,
        path: PathBuf,
        may_replace: bool,
    },
    /// A device or a pipe, which must be written to and not replaced.
    Special(File),
}

impl OutputFile {
    /// Fails with [`ErrorKind::AlreadyExists`] unless the path is free or `may_replace` is set.
    pub fn create(
        path: &Path,
        may_replace: bool,
        permissions: Option<Permissions>,
    ) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing
            .as_ref()
            .is_some_and(|existing| !existing.is_file())
        {
            return Ok(Self(Target::Special(
                File::options().write(true).open(path)?,
            )));
        }
        if !may_replace && fs::symlink_metadata(path).is_ok() {
            return Err(ErrorKind::AlreadyExists.into());
        }
        // Beside the result, because a rename is atomic only within one file system.
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let temporary = tempfile::Builder::new()
            .prefix(".huffscope-")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(permissions) = permissions.or(existing.map(|existing| existing.permissions())) {
            temporary.as_file().set_permissions(permissions)?;
        }
        Ok(Self(Target::Staged {
            temporary,
            path: path.into(),
            may_replace,
        }))
    }

    pub fn file(&self) -> &File {
        match &self.0 {
            Target::Staged { temporary, .. } => temporary.as_file(),
            Target::Special(file) => file,
        }
    }

    /// What must be removed if the program is killed. Dropping removes it too.
    pub fn temporary_path(&self) -> Option<&Path> {
        if let Target::Staged { temporary, .. } = &self.0 {
            Some(temporary.path())
        } else {
            None
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self.0 {
            Target::Staged {
                temporary,
                path,
                may_replace: true,
            } => _ = temporary.persist(path)?,
            Target::Staged {
                temporary,
                path,
                may_replace: false,
            } => _ = temporary.persist_noclobber(path)?,
            Target::Special(_) => {}
        }
        Ok(())
    }
}
