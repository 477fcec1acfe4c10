//! What the listings share: they are written as the file is read.

use std::io::Read;

use crate::formats::deflate::read::{Block, Damage, Field, Listener, Start, inspect};

/// One way to list a file.
pub trait Listing {
    type Error;

    fn stream(&mut self, title: String) -> Result<(), Self::Error>;

    fn block(&mut self, _block: &Block) -> Result<(), Self::Error> {
        Ok(())
    }

    fn wants_fields(&self) -> bool {
        false
    }

    fn field(&mut self, _field: &Field) -> Result<(), Self::Error> {
        Ok(())
    }

    fn finish(self, damage: Option<&Damage>) -> Result<(), Self::Error>;
}

#[derive(Default)]
pub struct Listed {
    pub notices: Vec<String>,
    pub damage: Option<Damage>,
}

/// It stops reading once the listing cannot be written.
pub fn list<L: Listing>(file: impl Read, start: Start, listing: L) -> Result<Listed, L::Error> {
    let mut relay = Relay {
        listing,
        notices: Vec::new(),
        outcome: Ok(()),
    };
    let damage = inspect(file, start, &mut relay).err();
    relay.outcome?;
    relay.listing.finish(damage.as_ref())?;
    Ok(Listed {
        notices: relay.notices,
        damage,
    })
}

struct Relay<L: Listing> {
    listing: L,
    notices: Vec<String>,
    outcome: Result<(), L::Error>,
}

impl<L: Listing> Relay<L> {
    fn write(&mut self, write: impl FnOnce(&mut L) -> Result<(), L::Error>) {
        if self.outcome.is_ok() {
            self.outcome = write(&mut self.listing);
        }
    }
}

impl<L: Listing> Listener for Relay<L> {
    fn stream(&mut self, title: String) {
        self.write(|listing| listing.stream(title));
    }

    fn notice(&mut self, notice: String) {
        self.notices.push(notice);
    }

    fn begin_block(&mut self, _history: &[u8]) -> bool {
        self.listing.wants_fields()
    }

    fn field(&mut self, field: Field) {
        self.write(|listing| listing.field(&field));
    }

    fn block(&mut self, block: Block) {
        self.write(|listing| listing.block(&block));
    }

    fn has_enough(&self) -> bool {
        self.outcome.is_err()
    }
}
