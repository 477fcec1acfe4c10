//! The manual page, which is made from the help.

use std::io::Write;

use anyhow::Result;
use clap::builder::StyledStr;
use clap::{Arg, Command, CommandFactory};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};
use itertools::Itertools;

use super::args::Cli;

const EXIT_STATUSES: [(&str, &str); 3] = [
    ("0", "The command has done its work."),
    (
        "1",
        "check has found the code wrong, or inspect --expect has found a difference.",
    ),
    (
        "2",
        "The options or the input were wrong, or a file could not be read or written.",
    ),
];

/// Writes one page for all the commands, so each lists just its own options.
pub fn write(out: &mut dyn Write) -> Result<()> {
    let mut cli = Cli::command();
    cli.build();
    let page = Man::new(cli.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;

    let mut roff = Roff::new();
    roff.control("SH", ["SYNOPSIS"]);
    roff.text([bold("huffscope"), roman(" [OPTIONS] [TEXT]")]);
    roff.control("br", []);
    roff.text([bold("huffscope"), roman(" COMMAND [OPTIONS]")]);
    roff.control("SH", ["DESCRIPTION"]);
    add_paragraphs(&mut roff, cli.get_long_about(), "PP");
    roff.control("SH", ["COMMANDS"]);
    for command in cli.get_subcommands() {
        add_command(&mut roff, command);
    }
    roff.to_writer(out)?;

    page.render_options_section(out)?;

    let mut roff = Roff::new();
    roff.control("SH", ["EXIT STATUS"]);
    for (status, meaning) in EXIT_STATUSES {
        roff.control("TP", []).text([bold(status)]);
        roff.text([roman(meaning)]);
    }
    roff.control("SH", ["EXAMPLES"]).control("nf", []);
    let examples = cli.get_after_help().unwrap_or_default().to_string();
    for example in examples.lines().skip(1) {
        roff.text([roman(example.trim_start())]);
    }
    Ok(roff.control("fi", []).to_writer(out)?)
}

fn add_command(roff: &mut Roff, command: &Command) {
    roff.control("SS", [command.get_name()]);
    add_paragraphs(roff, command.get_long_about().or(command.get_about()), "PP");
    let is_own = |option: &&Arg| option.get_help_heading().is_none() && option.get_id() != "help";
    for option in command.get_arguments().filter(is_own) {
        let short = option.get_short().map(|short| format!("-{short}, "));
        roff.control("TP", []);
        roff.text([bold(format!("{}{option}", short.unwrap_or_default()))]);
        add_paragraphs(roff, option.get_long_help().or(option.get_help()), "IP");
        let values = option.get_possible_values();
        if option.get_action().takes_values() && !values.is_empty() {
            let names = values.iter().map(|value| value.get_name()).join(", ");
            roff.text([roman(format!("[possible values: {names}]"))]);
        }
        if let [default] = option.get_default_values()
            && option.get_action().takes_values()
        {
            roff.text([roman(format!("[default: {}]", default.display()))]);
        }
    }
}

/// `request` is the one that starts a new paragraph at this place.
fn add_paragraphs(roff: &mut Roff, text: Option<&StyledStr>, request: &str) {
    let text = text.unwrap_or_default().to_string();
    for (nth, paragraph) in text.split("\n\n").enumerate() {
        if nth > 0 {
            roff.control(request, []);
        }
        roff.text([roman(paragraph)]);
    }
}
