//! The one table of keys. Dispatch, the footer and the help all read it.

use strum::VariantArray;
use tui_input::InputRequest as Request;

use self::Context::*;
use super::action::Action::{self, Open, Select, Show, Step, View};
use super::event::Key::{self, Alt, Ctrl, Plain};
use super::event::KeyCode;

use super::action::{Effect, Input, Movement, ScreenKind, SelectionChange, ToolKind, ViewChange};
use crate::layout::{Referent, Sentence};
use crate::walkthrough::Stride;
use crate::walkthrough::Travel::{self, Back, Forward};

/// Who has the keyboard: a screen, a text field or a dialog.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Context {
    Build,
    Check,
    Proof,
    Compare,
    Quiz,
    BlockList,
    /// A tile of a picture is being chosen.
    Map,
    Block,
    SourceField,
    MessageField,
    BitsField,
    AdaptiveMessageField,
    AdaptiveBitsField,
    WordField,
    /// A question of the quiz that has just been come to, where a letter starts the answer.
    Question,
    /// The answer is still empty, and so the arrows pick trees.
    Picking,
    AnswerField,
    FindField,
    NameField,
    PathField,
    CodeField,
    Overwriting,
    ByHand,
    Examples,
    Settings,
    Help,
    /// A long job shows its progress.
    Busy,
    BusyInField,
}

pub const SELECT_KEYS: &str = "↑↓";
pub const PAN_KEYS: &str = "H J K L";
const PAN_ROWS: i64 = 4;

const SCREENS: &[Context] = &[Build, Check, Proof, Compare, Quiz, BlockList, Block];
const LESSONS: &[Context] = &[Build, Check, Proof, Compare, Quiz];
const TREES: &[Context] = &[Build, Check, Proof, Quiz, Block];
const STEPPED: &[Context] = &[Build, Proof, Block];
const FIELDS: &[Context] = &[
    SourceField,
    MessageField,
    BitsField,
    AdaptiveMessageField,
    AdaptiveBitsField,
    WordField,
    AnswerField,
    FindField,
    NameField,
    PathField,
    CodeField,
];

/// Leaving these fields keeps what was typed. That is all but the source's, which comes first.
const KEPT_FIELDS: &[Context] = FIELDS.split_at(1).1;

impl Context {
    pub fn is_field(self) -> bool {
        FIELDS.contains(&self) || self == Picking
    }

    /// Says whether a character that is bound to nothing is typed.
    pub fn takes_text(self) -> bool {
        self.is_field() || self == Question
    }
}

pub struct Binding {
    pub contexts: &'static [Context],
    pub label: &'static str,
    /// The footer shows this. It is empty for a key that only the help lists.
    pub hint: &'static str,
    /// This is empty for a key that is too plain to list.
    pub help: &'static str,
    pub keys: &'static [(Key, Action)],
}

impl Binding {
    /// Returns the action of its first key.
    pub fn action(&self) -> Action {
        self.keys[0].1
    }
}

pub fn bindings(context: Context) -> impl Iterator<Item = &'static Binding> {
    BINDINGS
        .iter()
        .filter(move |binding| binding.contexts.contains(&context))
}

/// Returns the bindings that the footer may show.
pub fn hints(context: Context) -> impl Iterator<Item = &'static Binding> {
    bindings(context).filter(|binding| !binding.hint.is_empty())
}

/// Returns the bindings that the help lists.
pub fn help(context: Context) -> impl Iterator<Item = &'static Binding> {
    bindings(context).filter(|binding| !binding.help.is_empty())
}

pub fn action(context: Context, key: Key) -> Option<Action> {
    bindings(context)
        .flat_map(|binding| binding.keys)
        .find(|&&(bound, _)| bound == key)
        .map(|&(_, action)| action)
}

/// Returns the name of the first key that does this, so that no sentence need spell one.
pub fn key_for(action: Action) -> String {
    let mut keys = BINDINGS.iter().flat_map(|binding| binding.keys);
    keys.find(|&&(_, bound)| bound == action)
        .map_or_else(String::new, |(key, _)| key.to_string())
}

/// Returns [`key_for`] as a part of a sentence.
pub fn mention_key(action: Action) -> Sentence {
    Sentence::naming(key_for(action), Referent::Key)
}

/// Names the keys that scroll a pane, which must first have the focus.
pub fn scroll_keys(has_focus: bool) -> String {
    let keys = format!(
        "{} {}",
        key_for(pan(0, PAN_ROWS)),
        key_for(pan(0, -PAN_ROWS))
    );
    if has_focus {
        keys
    } else {
        format!("{}, {keys}", key_for(View(ViewChange::NextPane)))
    }
}

pub fn key_for_input(input: Input) -> String {
    key_for(Action::Input(input))
}

/// Returns [`key_for_input`] as a part of a sentence.
pub fn mention_input(input: Input) -> Sentence {
    mention_key(Action::Input(input))
}

const fn key(character: char) -> Key {
    Plain(KeyCode::Char(character))
}

const fn ctrl(character: char) -> Key {
    Ctrl(KeyCode::Char(character))
}

const fn input(input: Input) -> Action {
    Action::Input(input)
}

const fn edit(request: Request) -> Action {
    Action::Edit(request)
}

const fn pan(columns: i64, rows: i64) -> Action {
    View(ViewChange::Pan(columns, rows))
}

const fn bind(
    contexts: &'static [Context],
    [label, hint, help]: [&'static str; 3],
    keys: &'static [(Key, Action)],
) -> Binding {
    Binding {
        contexts,
        label,
        hint,
        help,
        keys,
    }
}

type Keys = &'static [(Key, Action)];

const ENTER: Keys = &[(Plain(KeyCode::Enter), input(Input::Confirm))];
const ESC: Keys = &[(Plain(KeyCode::Esc), input(Input::Close))];
const TAB: Keys = &[(Plain(KeyCode::Tab), input(Input::Switch))];
const UP_DOWN: Keys = &[
    (Plain(KeyCode::Up), input(Input::Move(Movement::Down(-1)))),
    (Plain(KeyCode::Down), input(Input::Move(Movement::Down(1)))),
    (key('k'), input(Input::Move(Movement::Down(-1)))),
    (key('j'), input(Input::Move(Movement::Down(1)))),
];
const LEFT_RIGHT: Keys = &[
    (Plain(KeyCode::Right), input(Input::Change(1))),
    (Plain(KeyCode::Left), input(Input::Change(-1))),
    (key('l'), input(Input::Change(1))),
    (key('h'), input(Input::Change(-1))),
];

const SELECT: Keys = &[
    (Plain(KeyCode::Up), Select(SelectionChange::Move(-1))),
    (Plain(KeyCode::Down), Select(SelectionChange::Move(1))),
    (key('k'), Select(SelectionChange::Move(-1))),
    (key('j'), Select(SelectionChange::Move(1))),
];
const FAR_IN_LIST: Keys = &[
    (Plain(KeyCode::Home), input(Input::Move(Movement::ToFirst))),
    (Plain(KeyCode::End), input(Input::Move(Movement::ToLast))),
    (key('g'), input(Input::Move(Movement::ToFirst))),
    (key('G'), input(Input::Move(Movement::ToLast))),
    (
        Plain(KeyCode::PageUp),
        input(Input::Move(Movement::Down(-10))),
    ),
    (
        Plain(KeyCode::PageDown),
        input(Input::Move(Movement::Down(10))),
    ),
];
const TO_SCREEN: Keys = &[
    (key('1'), Show(ScreenKind::Build)),
    (key('2'), Show(ScreenKind::Check)),
    (key('3'), Show(ScreenKind::Proof)),
    (key('4'), Show(ScreenKind::Compare)),
    (key('5'), Show(ScreenKind::Quiz)),
    (key('6'), Show(ScreenKind::File)),
];
const BY_MERGE: Keys = &[
    (key(']'), Step(Forward(Stride::Merge))),
    (key('['), Step(Back(Stride::Merge))),
    (Plain(KeyCode::PageDown), Step(Forward(Stride::Merge))),
    (Plain(KeyCode::PageUp), Step(Back(Stride::Merge))),
];

/// The footer shows as many hints as fit, in this order.
#[rustfmt::skip]
pub static BINDINGS: &[Binding] = &[
    bind(STEPPED, ["→", "next", "one step on (also l)"], &[
        (Plain(KeyCode::Right), Step(Forward(Stride::Operation))),
        (key('l'), Step(Forward(Stride::Operation))),
    ]),
    bind(STEPPED, ["←", "back", "one step back (also h)"], &[
        (Plain(KeyCode::Left), Step(Back(Stride::Operation))),
        (key('h'), Step(Back(Stride::Operation))),
    ]),
    bind(&[Build], ["[ ]", "", "one merge (also PgUp PgDn)"], BY_MERGE),
    bind(&[Proof], ["[ ]", "", "one pair (also PgUp PgDn)"], BY_MERGE),
    bind(&[Block], ["[ ]", "jump", "one part, or 8×8 block"], BY_MERGE),
    bind(STEPPED, ["Space", "play", "play or pause"], &[(key(' '), Action::Play)]),
    bind(&[Build], ["{ }", "", "one chapter"], &[
        (key('}'), Step(Travel::NextChapter)), (key('{'), Step(Travel::PreviousChapter)),
    ]),
    bind(STEPPED, ["+ -", "", "play faster, slower"], &[
        (key('+'), Action::Speed(1)), (key('='), Action::Speed(1)), (key('-'), Action::Speed(-1)),
    ]),
    bind(STEPPED, ["Home End", "", "start, finish (also g G)"], &[
        (Plain(KeyCode::Home), Step(Travel::Start)), (key('g'), Step(Travel::Start)),
        (Plain(KeyCode::End), Step(Travel::End)), (key('G'), Step(Travel::End)),
    ]),

    bind(&[Check], ["Enter", "type a code", "edit the selected code"], ENTER),
    bind(&[Check], ["0", "", ""], &[(key('0'), input(Input::EarlyBit))]),
    bind(&[Check], ["↑↓", "select", "select (also k j)"], SELECT),
    bind(&[Compare], ["←→", "page", "another page (also h l)"], LEFT_RIGHT),
    bind(&[Compare, BlockList], ["↑↓", "select", "select (also k j)"], UP_DOWN),
    bind(&[Check], ["a", "paste a code", "enter a whole code or tree"], &[(key('a'), Open(ToolKind::WholeCode))]),
    bind(&[Check], ["m", "merge by hand", "merge by hand"], &[(key('m'), Open(ToolKind::ByHand))]),
    bind(&[Check], ["s", "swap", "pick, then swap, two nodes"], &[(key('s'), input(Input::Swap))]),
    bind(&[Check], ["u", "undo", "undo"], &[(key('u'), input(Input::Undo))]),
    bind(&[Check], ["b", "copy from Build", "fill in Build's code"], &[(key('b'), input(Input::CopyBuild))]),
    bind(&[Compare], ["Enter", "watch it built", "open this row in Build"], ENTER),
    bind(&[Question, Picking], ["←→", "choose a tree", ""], LEFT_RIGHT.split_at(2).0),
    bind(&[Question, Picking], ["Enter", "pick", ""], ENTER),
    bind(&[Question, Picking], ["Esc", "other keys", ""], ESC),
    bind(&[Question], ["1 to 5", "", ""], TO_SCREEN),
    bind(&[Quiz], ["Enter", "go on", "answer, or go on"], ENTER),
    bind(&[Quiz], ["n", "new exercise", "a new random exercise"], &[(key('n'), input(Input::Restart))]),
    bind(&[BlockList], ["Enter", "open", "open the selected row"], ENTER),
    bind(&[Map], ["←→", "across", "left, right (also h l)"], LEFT_RIGHT),
    bind(&[Map], ["↑↓", "up, down", "up, down (also k j)"], UP_DOWN),
    bind(&[Map], [PAN_KEYS, "far", "far left, down, up, right"], &[
        (key('H'), input(Input::Leap(-1, 0))), (key('J'), input(Input::Leap(0, 1))),
        (key('K'), input(Input::Leap(0, -1))), (key('L'), input(Input::Leap(1, 0))),
    ]),
    bind(&[Map], ["Enter", "read it", "step through it"], ENTER),
    bind(&[Map], ["Esc", "list", "back to the list"], ESC),
    bind(&[BlockList], ["/", "find", "find an entry or an offset"], &[(key('/'), input(Input::Search))]),
    bind(&[BlockList, Map, Block], ["f", "", "go to the fault"], &[(key('f'), input(Input::GoToFault))]),
    bind(&[BlockList], ["Home End", "", "first, last (also g G)"], FAR_IN_LIST),
    bind(&[Block], ["v", "next tree", "view the next code's tree"], &[(key('v'), input(Input::NextCode))]),
    bind(&[Block], ["Esc", "close", "back to the list or map"], ESC),
    bind(&[Block], ["Enter", "open in Build", "open this code in Build"], ENTER),

    bind(LESSONS, ["i", "your text", "type a text, or weights"], &[(key('i'), Open(ToolKind::Source))]),
    bind(LESSONS, ["e", "encode", "encode a message"], &[(key('e'), Open(ToolKind::Encode))]),
    bind(LESSONS, ["d", "decode", "decode some bits"], &[(key('d'), Open(ToolKind::Decode))]),
    bind(&[Build, Check, Proof, Compare, Quiz, SourceField], ["Ctrl-O", "", "open a file"], &[
        (ctrl('o'), Open(ToolKind::File)),
    ]),
    bind(&[Build, Proof, Compare, Quiz], ["m", "merge by hand", "merge by hand"], &[(key('m'), Open(ToolKind::ByHand))]),
    bind(LESSONS, ["x", "examples", "pick an example"], &[(key('x'), Open(ToolKind::Examples))]),
    bind(LESSONS, ["t", "settings", "settings: ties, method"], &[(key('t'), Open(ToolKind::Settings))]),
    bind(&[Build], [", .", "small step", "one comparison or count"], &[
        (key('.'), Step(Forward(Stride::Comparison))), (key(','), Step(Back(Stride::Comparison))),
    ]),
    bind(&[Build, Check, Proof, Compare, Quiz, Block], ["w", "save", "save this to a file"], &[
        (key('w'), Open(ToolKind::Write)),
    ]),

    bind(&[Build, Proof, Quiz, Block], ["↑↓", "select", "select (also k j)"], SELECT),
    bind(TREES, ["p", "", "select the parent node"], &[(key('p'), Select(SelectionChange::ToParent))]),
    bind(TREES, ["/", "", "find a symbol"], &[(key('/'), Open(ToolKind::Find))]),
    bind(TREES, ["c", "", "fold or unfold a subtree"], &[(key('c'), Select(SelectionChange::Fold))]),
    bind(TREES, ["o", "", "turn the tree, or as arrays"], &[(key('o'), View(ViewChange::TreeStyle))]),
    bind(&[Build], ["f", "", "trees in their final places"], &[(key('f'), View(ViewChange::ForestOrder))]),
    bind(TREES, ["r", "", "sort rows by weight or code"], &[(key('r'), View(ViewChange::RowOrder))]),
    bind(SCREENS, ["Tab", "", "next pane"], &[(Plain(KeyCode::Tab), View(ViewChange::NextPane))]),
    bind(SCREENS, ["z", "zoom", "zoom the pane"], &[(key('z'), View(ViewChange::Zoom))]),
    bind(SCREENS, [PAN_KEYS, "", "pan or scroll the pane"], &[
        (key('H'), pan(-8, 0)), (key('J'), pan(0, PAN_ROWS)), (key('K'), pan(0, -PAN_ROWS)), (key('L'), pan(8, 0)),
    ]),
    bind(LESSONS, ["Esc", "", "unzoom, unselect"], ESC),
    bind(&[BlockList], ["Esc", "", "unzoom"], ESC),
    bind(LESSONS, ["1 to 5", "", "the screens named above"], TO_SCREEN),
    bind(&[ByHand, Examples, Settings, Help], ["1 to 5", "", ""], TO_SCREEN),
    bind(&[BlockList, Map, Block], ["1 to 6", "", "the screens named above"], TO_SCREEN),

    bind(&[SourceField], ["Enter", "done", ""], ENTER),
    bind(&[SourceField], ["Esc", "undo", ""], ESC),
    bind(&[SourceField], ["Ctrl-J", "new line", ""], &[
        (Key::CTRL_J, edit(Request::InsertChar('\n'))),
        (Alt(KeyCode::Enter), edit(Request::InsertChar('\n'))),
    ]),
    bind(&[SourceField], ["Tab", "text or weights", ""], TAB),
    bind(&[MessageField, AdaptiveMessageField], ["Tab", "decode these bits", ""], TAB),
    bind(&[MessageField, AdaptiveMessageField], ["Ctrl-S", "build its tree", ""], &[(ctrl('s'), input(Input::MakeSource))]),
    bind(&[BitsField, AdaptiveBitsField], ["Tab", "encode", ""], TAB),
    bind(&[BitsField, AdaptiveBitsField], ["f", "flip a bit", ""], &[
        (key('f'), input(Input::FlipBit)), (ctrl('f'), input(Input::FlipBit)),
    ]),
    bind(&[BitsField], ["Ctrl-T", "look-up table", ""], &[(ctrl('t'), input(Input::SwitchDecoder))]),
    bind(&[AdaptiveMessageField, AdaptiveBitsField], ["Ctrl-T", "other start", ""], &[(ctrl('t'), input(Input::SwitchStart))]),
    bind(&[WordField], ["Enter", "next symbol", ""], ENTER),
    bind(&[WordField], ["↑↓", "other symbols", ""], &[
        (Plain(KeyCode::Up), Select(SelectionChange::Move(-1))),
        (Plain(KeyCode::Down), Select(SelectionChange::Move(1))),
        (Plain(KeyCode::BackTab), Select(SelectionChange::Move(-1))),
        (Plain(KeyCode::Tab), Select(SelectionChange::Move(1))),
    ]),
    bind(&[AnswerField], ["Enter", "answer", ""], ENTER),
    bind(&[CodeField], ["Enter", "check it", ""], ENTER),
    bind(&[CodeField], ["Tab", "next form", ""], TAB),
    bind(&[PathField], ["Enter", "open", ""], ENTER),
    bind(&[PathField], ["Tab", "table or text", ""], TAB),
    bind(&[NameField], ["Enter", "save", ""], ENTER),
    bind(&[NameField], ["Tab", "tree or table", ""], TAB),
    bind(&[FindField], ["Enter", "done", ""], ENTER),
    bind(&[MessageField, AdaptiveMessageField, BitsField, AdaptiveBitsField], ["Enter", "", ""], ENTER),
    bind(KEPT_FIELDS, ["Esc", "leave the field", ""], ESC),
    bind(FIELDS, ["Ctrl-U", "clear", ""], &[(ctrl('u'), edit(Request::DeleteLine))]),
    bind(FIELDS, ["Backspace Delete Ctrl-A Ctrl-B Ctrl-E Ctrl-K Ctrl-W Ctrl-Y Alt-B Alt-F Alt-D Alt-Backspace", "", ""], &[
        (Plain(KeyCode::Left), edit(Request::GoToPrevChar)), (Plain(KeyCode::Right), edit(Request::GoToNextChar)),
        (Ctrl(KeyCode::Left), edit(Request::GoToPrevWord)), (Ctrl(KeyCode::Right), edit(Request::GoToNextWord)),
        (Plain(KeyCode::Home), edit(Request::GoToStart)), (Plain(KeyCode::End), edit(Request::GoToEnd)),
        (ctrl('b'), edit(Request::GoToPrevChar)), (ctrl('y'), edit(Request::Yank)),
        (ctrl('a'), edit(Request::GoToStart)), (ctrl('e'), edit(Request::GoToEnd)),
        (Plain(KeyCode::Backspace), edit(Request::DeletePrevChar)),
        (Plain(KeyCode::Delete), edit(Request::DeleteNextChar)),
        (ctrl('w'), edit(Request::DeletePrevWord)), (ctrl('k'), edit(Request::DeleteTillEnd)),
        (Alt(KeyCode::Char('b')), edit(Request::GoToPrevWord)), (Alt(KeyCode::Char('f')), edit(Request::GoToNextWord)),
        (Alt(KeyCode::Left), edit(Request::GoToPrevWord)), (Alt(KeyCode::Right), edit(Request::GoToNextWord)),
        (Alt(KeyCode::Char('d')), edit(Request::DeleteNextWord)), (Alt(KeyCode::Backspace), edit(Request::DeletePrevWord)),
    ]),

    bind(&[ByHand], ["←→", "choose", ""], LEFT_RIGHT),
    bind(&[ByHand], ["Enter", "pick", ""], &[(Plain(KeyCode::Enter), input(Input::Confirm)), (key(' '), input(Input::Confirm))]),
    bind(&[ByHand], ["u", "undo", ""], &[(key('u'), input(Input::Undo)), (Plain(KeyCode::Backspace), input(Input::Undo))]),
    bind(&[ByHand], ["n", "start again", ""], &[(key('n'), input(Input::Restart))]),
    bind(&[ByHand], ["Esc", "close", ""], &[(Plain(KeyCode::Esc), input(Input::Close)), (key('m'), input(Input::Close))]),
    bind(&[Overwriting], ["y", "replace it", ""], &[(key('y'), input(Input::Overwrite))]),
    bind(&[Overwriting], ["n", "keep it", ""], &[
        (key('n'), input(Input::Close)), (Plain(KeyCode::Esc), input(Input::Close)),
    ]),
    bind(&[Examples, Settings], ["↑↓", "select", ""], UP_DOWN),
    bind(&[Help], ["Tab", "keys or terms", ""], TAB),
    bind(&[Help], ["↑↓", "scroll", ""], UP_DOWN),
    bind(&[Examples, Settings, Help], ["Home End", "", ""], FAR_IN_LIST),
    bind(&[Examples], ["Enter", "open", ""], ENTER),
    bind(&[Settings], ["←→", "change", ""], LEFT_RIGHT),
    bind(&[Settings], ["Space", "", ""], &[(key(' '), input(Input::Change(1)))]),
    bind(&[Settings, Help], ["Enter", "", ""], ENTER),
    bind(&[Examples, Settings, Help], ["Esc", "close", ""], ESC),
    bind(&[Examples], ["x", "", ""], &[(key('x'), input(Input::Close))]),
    bind(&[Settings], ["t", "", ""], &[(key('t'), input(Input::Close))]),
    bind(&[Help], ["?", "", ""], &[(key('?'), input(Input::Close))]),

    bind(&[Busy, BusyInField], ["Esc", "cancel", ""], ESC),
    bind(Context::VARIANTS, ["Ctrl-L", "", "redraw the screen"], &[(ctrl('l'), Action::Host(Effect::Redraw))]),
    bind(Context::VARIANTS, ["Ctrl-Z", "", "suspend"], &[(ctrl('z'), Action::Host(Effect::Suspend))]),
    bind(Context::VARIANTS, ["Ctrl-C", "", "quit, from anywhere"], &[(Key::CTRL_C, Action::Host(Effect::Quit))]),
    bind(&[Question, Map], ["?", "help", ""], &[(key('?'), Open(ToolKind::Help))]),
    bind(SCREENS, ["?", "help", ""], &[(key('?'), Open(ToolKind::Help))]),
    bind(&[Build, Check, Proof, Compare, Quiz, BlockList, Map, Block, ByHand, Examples, Settings, Help, Busy], ["q", "quit", "quit"], &[
        (key('q'), Action::Host(Effect::Quit)),
    ]),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_is_bound_twice_and_no_field_of_text_loses_a_character() {
        for &context in Context::VARIANTS {
            let keys: Vec<_> = bindings(context)
                .flat_map(|binding| binding.keys)
                .map(|&(key, _)| key)
                .collect();
            for (at, key) in keys.iter().enumerate() {
                assert!(!keys[..at].contains(key), "{key:?} in {context:?}");
                assert!(
                    !context.is_field()
                        || matches!(context, BitsField | AdaptiveBitsField)
                        || !matches!(key, Plain(KeyCode::Char(_))),
                    "{key:?} in {context:?}"
                );
            }
        }
    }

    #[test]
    fn the_manual_lists_every_key() {
        let manual = include_str!("../../docs/keys.md");
        for binding in BINDINGS {
            let names = binding
                .label
                .replace("←→", "← →")
                .replace("↑↓", "↑ ↓")
                .replace(" to ", " ");
            assert!(
                names
                    .split(' ')
                    .all(|name| manual.contains(&format!("`{name}`"))),
                "{}",
                binding.label
            );
        }
    }
}
