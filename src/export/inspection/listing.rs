//! What the listings share: they are written as the file is read.

use std::io::Read;

use serde_json::Value;

use crate::formats::{BlockOutline, Damage, Detail, FieldLine, FileFormat, Listener};

/// One way to list a file.
pub trait Listing {
    type Error;

    fn wants(&self) -> Detail;

    fn entry(&mut self, _title: String) -> Result<(), Self::Error> {
        Ok(())
    }

    fn field(&mut self, _field: FieldLine) -> Result<(), Self::Error> {
        Ok(())
    }

    fn block(&mut self, _block: BlockOutline) -> Result<(), Self::Error> {
        Ok(())
    }

    fn block_json(&mut self, _block: Value) -> Result<(), Self::Error> {
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

#[derive(Default)]
pub struct Listed {
    pub notices: Vec<String>,
    pub damage: Option<Damage>,
    pub(super) total: Value,
}

/// It stops reading once the listing cannot be written.
pub fn list<L: Listing>(
    format: &dyn FileFormat,
    mut file: impl Read,
    listing: L,
) -> Result<Listed, L::Error> {
    let mut relay = Relay {
        listing,
        listed: Listed::default(),
        outcome: Ok(()),
    };
    relay.listed.damage = format.read(&mut file, &mut relay).err();
    relay.outcome?;
    relay.listing.finish()?;
    Ok(relay.listed)
}

struct Relay<L: Listing> {
    listing: L,
    listed: Listed,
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
    fn wants(&self) -> Detail {
        self.listing.wants()
    }

    fn entry(&mut self, title: String) {
        self.write(|listing| listing.entry(title));
    }

    fn notice(&mut self, notice: String) {
        self.listed.notices.push(notice);
    }

    fn field(&mut self, field: FieldLine) {
        self.write(|listing| listing.field(field));
    }

    fn block(&mut self, block: BlockOutline) {
        self.write(|listing| listing.block(block));
    }

    fn block_json(&mut self, block: Value) {
        self.write(|listing| listing.block_json(block));
    }

    fn total_json(&mut self, total: Value) {
        self.listed.total = total;
    }

    fn has_enough(&self) -> bool {
        self.outcome.is_err()
    }
}
